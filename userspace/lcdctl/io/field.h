/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A field is a rectangle of the screen. One update replaces the whole field, and leaves the rest of
 * the screen unchanged.
 */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "panel.h"

enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/**
 * struct field - the rectangle of the screen in which text is placed
 * @row: the top row
 * @rows: the number of rows
 * @column: the leftmost column
 * @width: the number of visible cells in a row, within which text is aligned
 * @length: the number of cells replaced in a row: @width, plus any off-screen cells to be cleared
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

/*
 * Returns the column, counted from the left edge of @field, at which an aligned text of @count
 * cells starts. Returns 0 if the text is too long for @field.
 */
int field_indent(const struct field *field, size_t count);

/* The characters for one row of a field. field_row_set() drops those that do not fit. */
struct field_row {
	u32 chars[TEXTLCD_MAX_ROW_CELLS];
	size_t count;
};

void field_row_set(struct field_row *row, const u32 *chars, size_t count);

/*
 * Fills @cells with one row of @field. Aligns the @count characters in @chars, and pads the row
 * with spaces.
 */
void field_lay_out(const struct field *field, const u32 *chars, size_t count, u32 *cells);

/* Shows the @count characters in @chars in the one-row @field, and blanks the rest of @field. */
int field_show_cells(struct panel *panel, const struct field *field, const u32 *chars,
		     size_t count);
/* Shows @rows[i] in row i of @field, for every row of @field. A short row is padded with spaces. */
int field_show_rows(struct panel *panel, const struct field *field, const struct field_row *rows);

#endif
