// SPDX-License-Identifier: GPL-2.0
#include <dirent.h>
#include <endian.h>

#include "tree.h"

struct buffer node_property(const struct node *node, const char *name)
{
	return file_bytes(formatted(TREE "%s/%s", node->path, name));
}

struct cells node_cells(const struct node *node, const char *name)
{
	struct buffer bytes = node_property(node, name);
	u32 *values = (u32 *)bytes.data;
	size_t count = bytes.length / sizeof(*values);

	for (size_t i = 0; i < count; i++)
		values[i] = be32toh(values[i]);
	return (struct cells){ values, count };
}

bool node_lists(const struct node *node, const char *property, const char *string)
{
	struct buffer list = node_property(node, property);

	for (size_t at = 0; at < list.length; at += strlen(list.data + at) + 1)
		if (!strcmp(list.data + at, string))
			return true;
	return false;
}

bool node_is_enabled(const struct node *node)
{
	const char *status = node_property(node, "status").data;

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

/*
 * Reads the node at @path and all its descendants, and appends them to a list. @link points to the
 * NULL pointer that ends the list. Returns the address of the pointer that now ends the list.
 */
static struct node **add_nodes(struct node **link, const struct node *parent, const char *path)
{
	DIR *folder = opendir(formatted(TREE "%s", path));
	const struct dirent *entry;
	struct cells phandle;
	struct node *node;

	if (!folder)
		return link;

	node = copy_of(&(struct node){ .path = path, .parent = parent }, sizeof(*node));
	phandle = node_cells(node, "phandle");
	node->phandle = phandle.count ? phandle.values[0] : 0;
	node->pin_groups = node_cells(node, "pinctrl-0");

	*link = node;
	link = &node->next;
	while ((entry = readdir(folder)))
		if (entry->d_type == DT_DIR && entry->d_name[0] != '.')
			link = add_nodes(link, node, formatted("%s/%s", path, entry->d_name));

	closedir(folder);
	return link;
}

/*
 * Sets each node's ->device to the sysfs directory of the platform or I2C device that belongs to
 * the node. Some nodes, such as an I2C controller's, have both a platform device and an I2C device.
 * The platform device is found first and is kept.
 */
static void add_devices(struct node *root)
{
	for (char **each = files_matching("/sys/bus/{platform,i2c}/devices/*"); *each; each++) {
		const char *path = realpath(formatted("%s/of_node", *each), NULL);

		for (struct node *node = root; node && path; node = node->next)
			if (!node->device && !strcmp(path + strlen(TREE), node->path))
				node->device = *each;
	}
}

const struct node *tree_root(void)
{
	static struct node *root;

	if (!root) {
		add_nodes(&root, NULL, "");
		add_devices(root);
	}
	return root;
}

const struct node *node_with_phandle(u32 phandle)
{
	for_each_node(node)
		if (phandle && node->phandle == phandle)
			return node;
	return NULL;
}

bool node_is_within(const struct node *node, const struct node *ancestor)
{
	while (node && node != ancestor)
		node = node->parent;
	return node;
}

const char *tree_path_of(const char *name)
{
	return file_bytes(formatted(TREE "/aliases/%s", name)).data ?:
	       file_bytes(formatted(TREE "/__symbols__/%s", name)).data;
}

const char *board_model(void)
{
	return file_text(TREE "/model");
}

bool board_is_a_pi(void)
{
	return strstr(board_model(), "Raspberry Pi");
}

bool board_takes_i2c_overlays(void)
{
	return board_is_a_pi() && tree_path_of("i2c_arm");
}
