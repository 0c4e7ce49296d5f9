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

int field_show_cells(struct panel *panel, const struct field *field, const u32 *chars,
		     size_t count)
{
	struct textlcd_cells cells = {
		.row = field->row,
		.column = field->column,
		.count = field->length,
	};
	size_t indent = field_indent(field, count);

	for (size_t i = 0; i < cells.count; i++)
		cells.chars[i] = i >= indent && i - indent < count ? chars[i - indent] : ' ';

	return panel_ioctl(panel, TEXTLCD_IOC_SET_CELLS, &cells);
}

int field_show_line(struct panel *panel, const struct field *field, const struct line *line)
{
	struct buffer cells __free_buffer = {};

	text_to_cells(line, &cells);
	return field_show_cells(panel, field, (u32 *)cells.data, cells_count(&cells));
}
