/* SPDX-License-Identifier: GPL-2.0 */
/* The device tree that the kernel runs on. Anybody may read it. */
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
 * struct node - one node, with what is asked of all of them
 * @path: as the tree has it; the root's is ""
 * @phandle: or 0
 * @pin_groups: the phandles in its pinctrl-0
 * @device: the folder in sysfs of its platform or I2C device, or NULL
 * @parent: NULL for the root
 * @next: its first child, or else what follows it
 */
struct node {
	const char *path;
	u32 phandle;
	struct cells pin_groups;
	const char *device;
	const struct node *parent;
	struct node *next;
};

/* The root, from which @next leads to every other node; NULL if there is no tree. */
const struct node *tree_root(void);

#define for_each_node(each)	for (const struct node *each = tree_root(); each; each = each->next)

const struct node *node_with_phandle(u32 phandle);
bool node_is_within(const struct node *node, const struct node *ancestor);

struct buffer node_property(const struct node *node, const char *name);
struct cells node_cells(const struct node *node, const char *name);
bool node_lists(const struct node *node, const char *property, const char *string);

/* By its own status. */
bool node_is_enabled(const struct node *node);

/* The path that an alias or a label stands for, or NULL. */
const char *tree_path_of(const char *name);

/* "" if the tree does not say. */
const char *board_model(void);
bool board_is_a_pi(void);

/*
 * Whether it is a Raspberry Pi whose tree has the label i2c_arm, without which our I2C overlays
 * cannot be applied. The trees of mainline kernels, such as Debian's, do not define it.
 */
bool board_takes_i2c_overlays(void);

#endif
