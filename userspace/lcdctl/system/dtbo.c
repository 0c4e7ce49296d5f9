// SPDX-License-Identifier: GPL-2.0
#include <endian.h>

#include "dtbo.h"

#define MAGIC		0xd00dfeed
#define DEEPEST_NODE	32
#define CELL		sizeof(u32)

enum { STRUCTURE_OFFSET = 8, STRINGS_OFFSET = 12, SIZE_OFFSET = 4 };
enum { BEGIN_NODE = 1, END_NODE, PROPERTY };

u32 cell_at(const struct buffer *value, size_t offset)
{
	u32 cell = 0;

	if (offset < value->length && value->length - offset >= CELL)
		memcpy(&cell, value->data + offset, CELL);
	return be32toh(cell);
}

void set_cell(struct buffer *value, size_t offset, u32 cell)
{
	while (value->length < offset + CELL)
		buffer_append_byte(value, 0);
	cell = htobe32(cell);
	memcpy(value->data + offset, &cell, CELL);
}

struct dtbo_node *dtbo_child(struct dtbo_node *node, const char *name)
{
	struct dtbo_node **link = &node->children;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link)
		*link = copy_of(&(struct dtbo_node){ name }, sizeof(**link));
	return *link;
}

struct buffer *dtbo_value(struct dtbo_node *node, const char *name)
{
	struct dtbo_property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link)
		*link = copy_of(&(struct dtbo_property){ name }, sizeof(**link));
	return &(*link)->value;
}

struct dtbo_node *dtbo_with_phandle(struct dtbo_node *root, u32 phandle)
{
	struct dtbo_node *found = NULL;

	if (phandle && cell_at(dtbo_value(root, "phandle"), 0) == phandle)
		return root;
	for_each_child(child, root)
		found = found ?: dtbo_with_phandle(child, phandle);
	return found;
}

/*
 * Reads the properties and children of @node from the flattened tree @blob, starting at offset @at,
 * just after the node's name. Returns the offset after the node, or 0 if @blob is damaged.
 */
static size_t read_node(struct dtbo_node *node, const struct buffer *blob, size_t at, int depth)
{
	while (at && at + 3 * CELL <= blob->length + CELL && depth < DEEPEST_NODE) {
		u32 token = cell_at(blob, at), length = cell_at(blob, at + CELL);
		u32 name = cell_at(blob, STRINGS_OFFSET) + cell_at(blob, at + 2 * CELL);
		const char *text = blob->data + at + CELL;

		if (token == END_NODE)
			return at + CELL;

		if (token == BEGIN_NODE) {
			at += CELL + (strlen(text) / CELL + 1) * CELL;
			at = read_node(dtbo_child(node, text), blob, at, depth + 1);
		} else if (token == PROPERTY && name < blob->length &&
			   at + 3ULL * CELL + length <= blob->length) {
			buffer_append(dtbo_value(node, blob->data + name), text + 2 * CELL, length);
			at += 3 * CELL + (length + CELL - 1) / CELL * CELL;
		} else {
			break;
		}
	}
	return 0;
}

/*
 * Replaces every phandle in @node and its children with ANY_PHANDLE. @fixups is the matching node
 * under __local_fixups__, whose properties list the offsets of the phandles.
 */
static void blank_phandles(struct dtbo_node *node, struct dtbo_node *fixups)
{
	for_each_property(each, fixups) {
		struct buffer *value = dtbo_value(node, each->name);

		for (size_t at = 0; at < each->value.length; at += CELL)
			if (cell_at(&each->value, at) < value->length)
				set_cell(value, cell_at(&each->value, at), ANY_PHANDLE);
	}
	for_each_child(child, fixups)
		blank_phandles(dtbo_child(node, child->name), child);
}

struct dtbo_node *dtbo_read(const char *path)
{
	struct buffer blob = file_bytes(path);
	struct dtbo_node top = {}, *root = dtbo_child(&top, "");
	u32 start = cell_at(&blob, STRUCTURE_OFFSET);

	if (cell_at(&blob, 0) != MAGIC || cell_at(&blob, SIZE_OFFSET) > blob.length ||
	    start > blob.length || !read_node(root, &blob, start + 2 * CELL, 0))
		return NULL;

	for_each_child(fragment, dtbo_child(root, "__local_fixups__"))
		for_each_child(content, fragment)
			blank_phandles(dtbo_child(dtbo_child(root, fragment->name), content->name),
				       content);
	return root;
}
