/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a compiled overlay (.dtbo) into a tree in memory that can be edited. */
#ifndef LCDCTL_DTBO_H
#define LCDCTL_DTBO_H

#include "files.h"
#include "portable.h"

/* The placeholder for each phandle in an overlay. The real values are assigned at boot. */
#define ANY_PHANDLE	0xffffffff

/* A property of a node. If @value.data is NULL, this is a placeholder for an absent property. */
struct dtbo_property {
	const char *name;
	struct buffer value;
	struct dtbo_property *next;
};

/*
 * A node of an overlay. "lcdctl doctor" uses @origin to record which line of config.txt created the
 * node. dtbo.c does not use @origin.
 */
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

/* Reads the overlay at @path, and returns its root; NULL if the file is missing or damaged. */
struct dtbo_node *dtbo_read(const char *path);

/* Returns the child of @node called @name. If there is none, adds an empty child first. */
struct dtbo_node *dtbo_child(struct dtbo_node *node, const char *name);
/* Returns the value of @node's property @name. If there is none, adds one whose data is NULL. */
struct buffer *dtbo_value(struct dtbo_node *node, const char *name);

struct dtbo_node *dtbo_with_phandle(struct dtbo_node *root, u32 phandle);

/* Returns the big-endian 32-bit cell at byte @offset of @value, or 0 if that is past the end. */
u32 cell_at(const struct buffer *value, size_t offset);
/* Stores @cell in big-endian order at byte @offset, and lengthens @value if necessary. */
void set_cell(struct buffer *value, size_t offset, u32 cell);

#endif
