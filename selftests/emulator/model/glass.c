// SPDX-License-Identifier: GPL-2.0
/* From the controllers' memories to what a person sees. */
#include "internal.h"

#define CGRAM_CODES	16
#define DOT_COLUMNS	0x1f

/* Below the datasheet's range, an ST7032's glass is blank. */
#define LOWEST_DRIVE_MV	2700
/* Stands for whatever its ROM has at the codes that are no glyphs. */
#define SOME_SIGN	0x10

static unsigned int controller_of(unsigned int controllers, unsigned int row)
{
	return controllers == 2 ? row / 2 : 0;
}

/* The DDRAM byte behind a cell, and its address. False if nothing scans the cell. */
static bool locate(const struct emu_config *config, const struct emu_controller *c,
		   unsigned int row, unsigned int column, __u8 *code, unsigned int *address)
{
	unsigned int line = row % 2, cell = column;

	if (config->split_row) {
		line = column / (config->columns / 2);
		cell = column % (config->columns / 2);
	} else if (row >= 2 && config->controllers == 1) {
		cell += config->lower_rows_at;
	}

	if (c->two_lines ? cell >= emu_line_cells(c) : line)
		return false;

	cell = (cell + c->shifted_left) % emu_line_cells(c);
	*code = emu_cell(c, line, cell);
	if (config->st7032 && *code < CGRAM_CODES && *code >= EMU_GLYPHS - config->missing_glyphs)
		*code = SOME_SIGN;
	*address = line * EMU_SECOND_LINE + cell;
	return true;
}

static void look_at_row(const struct emu_config *config, const struct emu_controller *c,
			unsigned int row, struct emu_picture *picture)
{
	unsigned int address;

	for (unsigned int column = 0; column < config->columns; column++) {
		if (!locate(config, c, row, column, &picture->cells[row][column], &address))
			continue;

		/* The cursor follows the counter even while that points into CGRAM. */
		if (address != c->address || !(c->underline || c->blink) || picture->cursors++)
			continue;
		picture->cursor_row = row;
		picture->cursor_column = column;
		picture->underline = c->underline;
		picture->blink = c->blink;
	}
}

static void look_at_glyphs(const struct emu_config *config, const struct emu_controller *c,
			   __u8 glyphs[EMU_GLYPHS][EMU_DOT_ROWS])
{
	unsigned int rows = c->tall_font ? config->dot_rows : 8;

	for (unsigned int code = 0; code < EMU_GLYPHS; code++) {
		const __u8 *dots = &c->cgram[c->tall_font ? code / 2 * 16 : code * 8];

		for (unsigned int row = 0; row < rows; row++)
			glyphs[code][row] = dots[row] & DOT_COLUMNS;
	}
}

void emu_look(const struct emu_panel *panel, struct emu_picture *picture)
{
	const struct emu_config *config = &panel->config;
	bool two_lines = config->rows > 1 || config->split_row;
	bool tall_font = config->dot_rows == EMU_DOT_ROWS;

	*picture = (struct emu_picture){
		.rows = config->rows,
		.columns = config->columns,
		.dot_rows = config->dot_rows,
		.controllers = config->controllers,
		.backlight = panel->backlight,
		.on = true,
	};
	memset(picture->cells, ' ', sizeof(picture->cells));

	for (unsigned int i = 0; i < config->controllers; i++) {
		const struct emu_controller *c = &panel->controllers[i];

		if (!panel->powered || !c->display || c->graphics || c->converter_off ||
		    (config->st7032 && emu_drive_mv(panel) < LOWEST_DRIVE_MV)) {
			picture->on = false;
			continue;
		}
		if (c->two_lines != two_lines || c->tall_font != tall_font || c->double_height ||
		    c->bias != 0x4)
			picture->wrong_mode = true;
		picture->font = config->st7032 ? EMU_FONT_ST7032 : c->font;
		look_at_glyphs(config, c, picture->glyphs[i]);
		for (unsigned int row = 0; row < config->rows; row++)
			if (controller_of(config->controllers, row) == i)
				look_at_row(config, c, row, picture);
	}
}

const __u8 *emu_dots(const struct emu_picture *picture, unsigned int row, unsigned int column)
{
	__u8 code = picture->cells[row][column];

	if (code >= CGRAM_CODES)
		return NULL;
	return picture->glyphs[controller_of(picture->controllers, row)][code % EMU_GLYPHS];
}

bool emu_same_cell(const struct emu_picture *a, const struct emu_picture *b,
		   unsigned int row, unsigned int column)
{
	const __u8 *dots_a = emu_dots(a, row, column), *dots_b = emu_dots(b, row, column);

	if (dots_a && dots_b)
		return !memcmp(dots_a, dots_b, EMU_DOT_ROWS);
	return a->cells[row][column] == b->cells[row][column];
}

bool emu_same_picture(const struct emu_picture *a, const struct emu_picture *b)
{
	if (memcmp(a, b, offsetof(struct emu_picture, cells)))
		return false;

	for (unsigned int row = 0; row < a->rows; row++)
		for (unsigned int column = 0; column < a->columns; column++)
			if (!emu_same_cell(a, b, row, column))
				return false;
	return true;
}
