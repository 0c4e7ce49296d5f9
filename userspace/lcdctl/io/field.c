// SPDX-License-Identifier: GPL-2.0
#include "field.h"
#include "parse/text.h"

int field_indent(const struct field *field, size_t count)
{
	size_t width = field->width;
	int spare = width - min(count, width);

	switch (field->align) {
	case ALIGN_CENTER:
		return spare / 2;
	case ALIGN_RIGHT:
		return spare;
	default:
		return 0;
	}
}

void field_row_set(struct field_row *row, const u32 *chars, size_t count)
{
	row->count = min(count, ARRAY_SIZE(row->chars));
	if (count)
		memcpy(row->chars, chars, row->count * sizeof(*chars));
}

void field_lay_out(const struct field *field, const u32 *chars, size_t count, u32 *cells)
{
	size_t indent = field_indent(field, count);

	for (size_t i = 0; i < (size_t)field->length; i++) {
		bool is_text = i >= indent && i - indent < count;

		cells[i] = is_text && chars[i - indent] != NO_BREAK_SPACE ? chars[i - indent] : ' ';
	}
}

int field_show_cells(struct panel *panel, const struct field *field, const u32 *chars,
		     size_t count)
{
	struct textlcd_cells cells = {
		.row = field->row,
		.column = field->column,
		.count = field->length,
	};

	field_lay_out(field, chars, count, cells.chars);
	return panel_ioctl(panel, TEXTLCD_IOC_SET_CELLS, &cells);
}

int field_show_rows(struct panel *panel, const struct field *field, const struct field_row *rows)
{
	struct textlcd_block block = {
		.row = field->row,
		.column = field->column,
		.rows = field->rows,
		.columns = field->length,
	};

	/*
	 * For a single row, avoid TEXTLCD_IOC_SET_BLOCK, which driver 1.0 lacks. After an upgrade,
	 * driver 1.0 may still be loaded until the next reboot.
	 */
	if (field->rows == 1)
		return field_show_cells(panel, field, rows->chars, rows->count);

	for (int i = 0; i < field->rows; i++)
		field_lay_out(field, rows[i].chars, rows[i].count, block.chars + i * field->length);
	return panel_ioctl(panel, TEXTLCD_IOC_SET_BLOCK, &block);
}
