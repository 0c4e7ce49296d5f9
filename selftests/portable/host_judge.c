// SPDX-License-Identifier: GPL-2.0
/* Whether the glass shows the screen, decided without the charmap or the planner. */

#include "host_panel.h"

static int rom_code(enum textlcd_rom rom, u32 ch)
{
	int code = textlcd_rom_encode(rom, ch);

	return code < 0 ? textlcd_rom_encode(rom, textlcd_twin(ch)) : code;
}

/* Whether some cell has each slot. A user's glyph that none has is no excuse for a stand-in. */
static bool slots_are_full(const struct host_panel *panel, const struct emu_picture *picture)
{
	const struct textlcd_screen *screen = &panel->screen;
	unsigned int used = 0;

	for (int row = 0; row < picture->rows; row++) {
		for (int column = 0; column < screen->row_cells; column++) {
			u32 direct = textlcd_screen_cell(screen, row, column)->ch - 0xf000;

			if (direct < 16)
				used |= 1 << direct % 8;
			if (column < picture->columns && emu_dots(picture, row, column))
				used |= 1 << picture->cells[row][column] % 8;
		}
	}

	return panel->geometry.tall ? ((used | used >> 1) & 0x55) == 0x55 : used == 0xff;
}

static bool shows_glyph(const struct emu_picture *picture, int row, int column, u32 ch)
{
	const u8 *dots = emu_dots(picture, row, column);
	const u8 *glyph = textlcd_font_glyph(textlcd_twin(ch));
	u8 padded[EMU_DOT_ROWS] = {};

	if (glyph)
		memcpy(padded, glyph, TEXTLCD_FONT_ROWS);
	return glyph && dots && !memcmp(dots, padded, picture->dot_rows);
}

/* A user's glyph does not count, even if it has the same picture. */
static bool glyph_is_on_glass(const struct textlcd_screen *screen,
			      const struct emu_picture *picture, u32 ch)
{
	for (int row = 0; row < picture->rows; row++)
		for (int column = 0; column < picture->columns; column++)
			if (textlcd_screen_cell(screen, row, column)->ch - 0xf000 >= 16 &&
			    shows_glyph(picture, row, column, ch))
				return true;
	return false;
}

static bool can_be_shown(const struct textlcd_screen *screen, const struct emu_picture *picture,
			 u32 ch)
{
	return rom_code(screen->rom, ch) >= 0 || glyph_is_on_glass(screen, picture, ch);
}

/* The bar that can be shown and is nearest to @ch in length, unless '_' or '|' is nearer; or 0. */
static u32 nearest_bar(const struct textlcd_screen *screen, const struct emu_picture *picture,
		       u32 ch)
{
	static const u32 series[2][8] = {
		{ U'▁', U'▂', U'▃', U'▄', U'▅', U'▆', U'▇', U'█' },
		{ U'▏', U'▍', U'▌', U'▊', U'█' },
	};
	static const int furthest[2][8] = { { 0, 1, 2, 4, 4, 4, 4, 4 }, { 0, 1, 2, 2, 2 } };
	const int kind = ch > U'█';
	const u32 *bars = series[kind];
	int own = 0;

	while (own < 8 && bars[own] != textlcd_twin(ch))
		own++;
	for (int off = 0; own < 8 && off <= furthest[kind][own]; off++)
		for (int other = 0; other < 8 && bars[other]; other++)
			if (abs(other - own) == off && can_be_shown(screen, picture, bars[other]))
				return bars[other];
	return 0;
}

static const char *cell_fault(const struct host_panel *panel, const struct emu_picture *picture,
			      int row, int column)
{
	const struct textlcd_screen *screen = &panel->screen;
	u32 ch = textlcd_screen_cell(screen, row, column)->ch, best, base;
	const u8 *dots = emu_dots(picture, row, column);
	int code = picture->cells[row][column];

	if (ch >= 0xf000 && ch < 0xf010) {
		const u8 *glyph = screen->user_cgram + 8 * (ch & (panel->geometry.tall ? 6 : 7));

		return dots && !memcmp(dots, glyph, picture->dot_rows) ? NULL : "wrong user glyph";
	}
	if (ch >= 0xf010 && ch < 0xf100)
		return code == (int)ch - 0xf000 ? NULL : "wrong direct code";

	for (best = ch; !can_be_shown(screen, picture, best);
	     best = textlcd_lookalike(best) ?: '?') {
		if (textlcd_font_glyph(textlcd_twin(best)) && !slots_are_full(panel, picture))
			return "a stand-in although a slot is free";
	}

	if (best != ch)
		best = nearest_bar(screen, picture, ch) ?: best;
	base = best != ch && best < 0x80 ? textlcd_unaccented(ch) : 0;
	if (base && can_be_shown(screen, picture, base))
		best = base;

	if (rom_code(screen->rom, best) >= 0)
		return code == rom_code(screen->rom, best) ? NULL : "wrong ROM code";
	return shows_glyph(picture, row, column, best) ? NULL : "wrong font glyph";
}

static const char *cursor_fault(const struct textlcd_screen *screen,
				const struct emu_picture *picture)
{
	int column = (screen->cursor.column + screen->row_cells) % screen->row_cells;

	if (!(screen->modes & TEXTLCD_MODE_CURSOR) || column >= picture->columns)
		return picture->cursors ? "a cursor that should not be seen" : NULL;
	if (picture->cursors != 1 || picture->cursor_row != screen->cursor.row ||
	    picture->cursor_column != column)
		return "the cursor is not in its place";
	if (picture->underline != !!(screen->modes & TEXTLCD_MODE_UNDERLINE) ||
	    picture->blink != !!(screen->modes & TEXTLCD_MODE_BLINK))
		return "wrong cursor style";

	return NULL;
}

const char *host_panel_fault(const struct host_panel *panel)
{
	const struct textlcd_screen *screen = &panel->screen;
	struct emu_picture picture = host_panel_look(panel);
	const char *fault;

	if (emu_total_breaches(&panel->emulator.counts))
		return "a breach";
	if (picture.on != !!(screen->modes & TEXTLCD_MODE_DISPLAY))
		return "the display is not on or off as it should be";

	/* The charlcd codes can ask for a mode that does not suit the glass. */
	if (!picture.on || screen->function != textlcd_geometry_function(&panel->geometry))
		return NULL;
	if (picture.wrong_mode)
		return "wrong number of lines, or wrong font";

	for (int row = 0; row < picture.rows; row++) {
		for (int column = 0; column < picture.columns; column++) {
			fault = cell_fault(panel, &picture, row, column);
			if (fault)
				return fault;
		}
	}

	return cursor_fault(screen, &picture);
}
