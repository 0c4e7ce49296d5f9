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

static bool is_on_the_header(const char *node)
{
	const char *named = tree_path_of("i2c_arm"), *name = strrchr(node, '/');

	/* Debian's trees have no such name. These are the controllers up to the Pi 4, and after. */
	return named ? !strcmp(node, named) :
		       !strcmp(name, "/i2c@7e804000") || !strcmp(name, "/i2c@74000");
}

int i2c_header_bus(void)
{
	for (char **each = files_matching(BUSES "[0-9]*"); *each; each++) {
		int bus = atoi(*each + strlen(BUSES));

		if (i2c_bus_node(bus) && is_on_the_header(i2c_bus_node(bus)))
			return bus;
	}
	return -1;
}
