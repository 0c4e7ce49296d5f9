/* SPDX-License-Identifier: GPL-2.0 */
/* A part of one row, or of several, that is replaced in one update, disturbing nothing else. */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "panel.h"

enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/**
 * struct field - where text goes
 * @row: its first row
 * @rows: how many it has
 * @column: its first cell
 * @width: the visible cells, within which text is aligned
 * @length: the cells that are replaced: @width, and perhaps the hidden ones after them
 * @align: one of &enum alignment
 */
struct field {
	int row;
	int rows;
	int column;
	int width;
	int length;
	unsigned int align;
};

/* Where a text of @count cells starts within the field. One that is too long starts at 0. */
int field_indent(const struct field *field, size_t count);

/* The cells of one row of a field. What does not fit is dropped. */
struct field_row {
	u32 chars[TEXTLCD_MAX_ROW_CELLS];
	size_t count;
};

void field_row_set(struct field_row *row, const u32 *chars, size_t count);

/* Fills the @cells of one row of @field with these @chars, aligned, and with blanks. */
void field_lay_out(const struct field *field, const u32 *chars, size_t count, u32 *cells);

/* Both blank the rest of the field. The first is for a field of one row. */
int field_show_cells(struct panel *panel, const struct field *field, const u32 *chars,
		     size_t count);
int field_show_rows(struct panel *panel, const struct field *field, const struct field_row *rows);

#endif
