// SPDX-License-Identifier: GPL-2.0
#include "i2c-bus.h"
#include "tree.h"

#define BUSES	"/sys/bus/i2c/devices/i2c-"

const char *i2c_bus_node(int bus)
{
	const char *node = realpath(formatted(BUSES "%d/of_node", bus), NULL);

	return node ? node + strlen(TREE) : NULL;
}

const char *i2c_bus_name(int bus)
{
	const char *node = i2c_bus_node(bus);

	for (char **alias = files_matching(TREE "/aliases/i2c[0-9]*"); *alias; alias++)
		if (!strcmp(file_text(*alias), node))
			return strrchr(*alias, '/') + 1;
	return node;
}

const char *i2c_header_node(void)
{
	static const char *const controllers[] = {
		"/i2c@7e804000",	/* up to the Pi 4 */
		"/i2c@74000",		/* a Pi 5, in Raspberry Pi's own tree */
		"/i2c@40074000",	/* a Pi 5, in a mainline tree */
	};
	const char *labelled = tree_path_of("i2c_arm");

	if (labelled)
		return labelled;

	for_each_node(node)
		for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
			if (node->parent && !strcmp(strrchr(node->path, '/'), controllers[i]))
				return node->path;
	return NULL;
}

int i2c_header_bus(void)
{
	const char *header = i2c_header_node();

	for (char **each = files_matching(BUSES "[0-9]*"); header && *each; each++) {
		int bus = atoi(*each + strlen(BUSES));

		if (i2c_bus_node(bus) && !strcmp(i2c_bus_node(bus), header))
			return bus;
	}
	return -1;
}
