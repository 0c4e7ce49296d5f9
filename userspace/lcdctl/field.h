/* SPDX-License-Identifier: GPL-2.0 */
/* A part of one row that is replaced in one update, disturbing nothing else. */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "panel.h"
#include "parse/lines.h"

enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/**
 * struct field - where text goes
 * @row: its row
 * @column: its first cell
 * @width: the visible cells, within which text is aligned
 * @length: the cells that are replaced: @width, and perhaps the hidden ones after them
 * @align: one of &enum alignment
 */
struct field {
	int row;
	int column;
	int width;
	int length;
	unsigned int align;
};

/* Where a text of @count cells starts within the field. One that is too long starts at 0. */
int field_indent(const struct field *field, size_t count);

/* Both blank the rest of the field, and drop what does not fit. */
int field_show_cells(struct panel *panel, const struct field *field, const u32 *chars,
		     size_t count);
int field_show_line(struct panel *panel, const struct field *field, const struct line *line);

#endif
