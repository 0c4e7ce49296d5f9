/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the running kernel's device tree from sysfs, which needs no privileges. */
#ifndef LCDCTL_TREE_H
#define LCDCTL_TREE_H

#include "files.h"
#include "portable.h"

#define TREE	"/sys/firmware/devicetree/base"

struct cells {
	const u32 *values;
	size_t count;
};

/**
 * struct node - a node of the kernel's device tree; caches a few properties for fast lookup
 * @path: the node's path in the tree; "" for the root
 * @phandle: the node's phandle, or 0 if it has none
 * @pin_groups: the phandles in the node's pinctrl-0 property
 * @device: the sysfs directory of the node's platform or I2C device, or NULL
 * @parent: the parent node; NULL for the root
 * @next: the next node in depth-first order
 */
struct node {
	const char *path;
	u32 phandle;
	struct cells pin_groups;
	const char *device;
	const struct node *parent;
	struct node *next;
};

/* Returns the root node, whose ->next chain visits every other node; NULL if there is no tree. */
const struct node *tree_root(void);

#define for_each_node(each)	for (const struct node *each = tree_root(); each; each = each->next)

const struct node *node_with_phandle(u32 phandle);
bool node_is_within(const struct node *node, const struct node *ancestor);

struct buffer node_property(const struct node *node, const char *name);
struct cells node_cells(const struct node *node, const char *name);
bool node_lists(const struct node *node, const char *property, const char *string);

/* Returns whether @node's own status property enables it. Its parents are not checked. */
bool node_is_enabled(const struct node *node);

/* Returns the path of the node that has the alias or label @name, or NULL. */
const char *tree_path_of(const char *name);

/* Returns the board's model name from the device tree, or "" if the tree has none. */
const char *board_model(void);
bool board_is_a_pi(void);

/*
 * Returns whether this machine is a Raspberry Pi whose device tree has the label i2c_arm, which the
 * textlcd I2C overlays need. The trees of mainline kernels, such as Debian's, lack that label.
 */
bool board_takes_i2c_overlays(void);

#endif
