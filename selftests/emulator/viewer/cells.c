// SPDX-License-Identifier: GPL-2.0
#include <stdint.h>

#include "cells.h"

#define LAST_CODE_POINT	0x1ffff
#define SUBSCRIPT_ZERO	0x2080

static const u32 readings[256] = {
	/* They are Japanese marks and Greek letters too, but fewer people mean those. */
	[0xa5] = L'·', [0xdf] = L'°', [0xe2] = L'ß', [0xe4] = L'µ',
	/* The driver never chooses these, so it has no character for them. */
	[0xe7] = 'g', [0xe9] = L'¹', [0xea] = 'j', [0xf0] = 'p', [0xf1] = 'q', [0xf8] = 'x',
	[0xf9] = 'y',
};

/* Of characters with the same picture, the lowest. */
static u32 font_char(const u8 *dots)
{
	static u32 chars[2048];
	static size_t count;

	for (u32 ch = count ? UINT32_MAX : 0; ch <= LAST_CODE_POINT; ch++)
		if (textlcd_font_glyph(ch) && count < ARRAY_SIZE(chars))
			chars[count++] = ch;

	for (size_t i = 0; i < count; i++)
		if (!memcmp(textlcd_font_glyph(chars[i]), dots, TEXTLCD_FONT_ROWS))
			return chars[i];
	return 0;
}

u32 cell_char(const struct emu_picture *picture, int row, int column)
{
	const u8 *dots = emu_dots(picture, row, column);
	u8 code = picture->cells[row][column];

	if (dots)
		return font_char(dots) ?: SUBSCRIPT_ZERO + code % EMU_GLYPHS;
	return readings[code] ?: textlcd_rom_decode(TEXTLCD_ROM_A00, code) ?: ' ';
}

void cell_dots(const struct emu_picture *picture, int row, int column, u8 dots[EMU_DOT_ROWS])
{
	const u8 *glyph = emu_dots(picture, row, column);

	if (glyph)
		memcpy(dots, glyph, EMU_DOT_ROWS);
	else
		rom_dots(picture->cells[row][column], dots);

	if (!picture->cursors || row != picture->cursor_row || column != picture->cursor_column)
		return;

	for (int i = picture->blink ? 0 : picture->dot_rows - 1; i < picture->dot_rows; i++)
		dots[i] = LCD_GLYPH_DOTS;
}
