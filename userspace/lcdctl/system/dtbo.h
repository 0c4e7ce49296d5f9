/* SPDX-License-Identifier: GPL-2.0 */
/* A compiled overlay, as a tree in memory that can be edited. */
#ifndef LCDCTL_DTBO_H
#define LCDCTL_DTBO_H

#include "files.h"
#include "portable.h"

/* Stands in a node's content for each phandle, since those are given out at boot. */
#define ANY_PHANDLE	0xffffffff

/* The data of @value is NULL while the node lacks it. */
struct dtbo_property {
	const char *name;
	struct buffer value;
	struct dtbo_property *next;
};

/* @origin is for the tree's user. */
struct dtbo_node {
	const char *name;
	const char *origin;
	struct dtbo_property *properties;
	struct dtbo_node *children;
	struct dtbo_node *next;
};

#define for_each_child(each, node)							\
	for (struct dtbo_node *each = (node)->children; each; each = each->next)
#define for_each_property(each, node)							\
	for (struct dtbo_property *each = (node)->properties; each; each = each->next)

/* NULL if the file is missing or damaged. */
struct dtbo_node *dtbo_read(const char *path);

/* These add what is missing: an empty node, or a property that the node lacks. */
struct dtbo_node *dtbo_child(struct dtbo_node *node, const char *name);
struct buffer *dtbo_value(struct dtbo_node *node, const char *name);

struct dtbo_node *dtbo_with_phandle(struct dtbo_node *root, u32 phandle);

/* Reading past the end gives 0, and writing there lengthens @value. */
u32 cell_at(const struct buffer *value, size_t offset);
void set_cell(struct buffer *value, size_t offset, u32 cell);

#endif
