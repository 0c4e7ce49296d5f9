// SPDX-License-Identifier: GPL-2.0

#include "charmap.h"
#include "font.h"
#include "rom.h"
#include "slots.h"

/*
 * Returns the controller's character code for *@ch. If neither the ROM nor CGRAM has that
 * character, replaces *@ch with the closest available substitute, and returns the substitute's
 * code.
 */
static u8 textlcd_charmap_encode(const struct textlcd_screen *screen, u32 *ch)
{
	int code;

	if (textlcd_in_every_rom(*ch))
		return *ch;
	if (textlcd_is_glyph_code(*ch) && screen->geometry->model->no_glyph_aliases)
		return *ch % LCD_GLYPH_CODES;
	if (textlcd_is_direct(*ch))
		return *ch - TEXTLCD_DIRECT_BASE;

	code = textlcd_slots_code(screen, *ch);
	if (code >= 0)
		return code;

	*ch = textlcd_slots_stand_in(screen, *ch);

	return textlcd_slots_code(screen, *ch);
}

/*
 * Fills @rows with the dot rows of @font_char from the driver's font. If @font_char is 0, uses the
 * picture that a user has defined for CGRAM @slot instead.
 */
static void textlcd_charmap_slot_rows(const struct textlcd_screen *screen, unsigned int slot,
				      u32 font_char, u8 *rows)
{
	unsigned int start = lcd_slot_code(screen->function, slot) * LCD_GLYPH_ROWS;

	memset(rows, 0, TEXTLCD_MAX_GLYPH_ROWS);
	if (font_char)
		memcpy(rows, textlcd_font_glyph(font_char), TEXTLCD_FONT_ROWS);
	else
		memcpy(rows, screen->user_cgram + start, lcd_glyph_rows(screen->function));
}

static void textlcd_charmap_render_glyphs(const struct textlcd_screen *screen,
					  struct textlcd_image *image)
{
	unsigned int user_slots = textlcd_slots_of_users(screen);
	u8 rows[TEXTLCD_MAX_GLYPH_ROWS];
	unsigned int slot, start, i;

	textlcd_image_fill(image, TEXTLCD_CGRAM_START, TEXTLCD_CGRAM_SIZE, TEXTLCD_ANY);
	for (slot = 0; slot < textlcd_screen_slots(screen); slot++) {
		if (!(user_slots & BIT(slot)) && !screen->font_chars[slot])
			continue;

		textlcd_charmap_slot_rows(screen, slot, screen->font_chars[slot], rows);
		start = lcd_slot_code(screen->function, slot) * LCD_GLYPH_ROWS;
		for (i = 0; i < lcd_glyph_rows(screen->function); i++)
			image->ram[TEXTLCD_CGRAM_START + start + i] = rows[i];
	}
}

/*
 * Returns true if the driver keeps every cell of @screen in DDRAM, even the cells that are out of
 * view. That works only if the controller's shift instruction matches textlcd_screen_shift(). Both
 * must rotate each row as a ring: a cell that leaves one end of the row enters at the other end.
 *
 * If the result is false, the driver leaves the controller unshifted, and writes only the visible
 * cells.
 */
static bool textlcd_charmap_holds_rings(const struct textlcd_screen *screen)
{
	return textlcd_geometry_has_whole_lines(screen->geometry) &&
	       !screen->geometry->model->long_lines &&
	       lcd_line_cells(screen->function) == screen->row_cells;
}

static void textlcd_charmap_render_text(const struct textlcd_screen *screen,
					struct textlcd_image *images)
{
	bool rings = textlcd_charmap_holds_rings(screen);
	int width = rings ? screen->row_cells : screen->geometry->columns;
	int cursor = textlcd_screen_ring(screen, screen->cursor.column);
	struct textlcd_image *image;
	struct textlcd_place place;
	int row, column, index;
	u32 ch;

	for (row = 0; row < screen->geometry->rows; row++) {
		for (column = 0; column < width; column++) {
			index = textlcd_screen_ring(screen, column + images->shift);
			place = textlcd_geometry_place(screen->geometry, row, index);
			image = &images[place.controller];
			index = TEXTLCD_DDRAM_START + place.index;

			ch = textlcd_screen_cell(screen, row, column)->ch;
			image->ram[index] = textlcd_charmap_encode(screen, &ch);

			if (row != screen->cursor.row || column != cursor)
				continue;

			image->cursor = index;
			if (screen->modes & TEXTLCD_MODE_UNDERLINE)
				image->display |= LCD_DISPLAY_UNDERLINE;
			if (screen->modes & TEXTLCD_MODE_BLINK)
				image->display |= LCD_DISPLAY_BLINK;
		}
	}
}

void textlcd_charmap_render(const struct textlcd_screen *screen, struct textlcd_image *images)
{
	images->model = screen->geometry->model;
	images->setup = (struct textlcd_setup){};
	images->function = screen->function | textlcd_screen_charset(screen).bits;
	images->entry = LCD_ENTRY | LCD_ENTRY_INCREMENT;
	images->display = LCD_DISPLAY | (screen->modes & TEXTLCD_MODE_DISPLAY ? LCD_DISPLAY_ON : 0);
	images->shift = textlcd_charmap_holds_rings(screen) ? screen->shift : 0;
	images->cursor = TEXTLCD_ANY;
	textlcd_image_fill(images, TEXTLCD_DDRAM_START, TEXTLCD_DDRAM_SIZE, ' ');
	textlcd_charmap_render_glyphs(screen, images);
	if (screen->geometry->controllers == 2)
		images[1] = images[0];

	textlcd_charmap_render_text(screen, images);
}

/*
 * Returns the character that read() reports for a cell that holds @ch. Writing the reported
 * character back gives the same picture on the panel.
 */
static u32 textlcd_charmap_shown(const struct textlcd_screen *screen, u32 ch)
{
	u8 code = textlcd_charmap_encode(screen, &ch);

	if (textlcd_is_glyph_code(ch))
		return TEXTLCD_DIRECT_BASE + lcd_code_slot(screen->function, code);
	if (textlcd_is_direct(ch))
		return textlcd_rom_decode(textlcd_screen_charset(screen).rom, code) ?: ch;

	return ch;
}

size_t textlcd_charmap_text(const struct textlcd_screen *screen, u8 *text)
{
	size_t length = 0;
	int row, column;
	u32 ch;

	for (row = 0; row < screen->geometry->rows; row++) {
		for (column = 0; column < screen->geometry->columns; column++) {
			ch = textlcd_screen_cell(screen, row, column)->ch;
			length += textlcd_utf8_encode(textlcd_charmap_shown(screen, ch),
						      text + length);
		}
		text[length++] = '\n';
	}

	return length;
}

void textlcd_charmap_glyph(const struct textlcd_screen *screen, struct textlcd_glyph *glyph)
{
	u32 font_char = screen->font_chars[glyph->slot];

	/*
	 * If a user has defined a glyph for this slot, report the user's glyph, even while the slot
	 * holds @font_char from the driver's font.
	 */
	if (screen->user_codes & textlcd_screen_slot_codes(screen, glyph->slot)) {
		glyph->owner = TEXTLCD_OWNER_USER;
		font_char = 0;
	} else {
		glyph->owner = font_char ? TEXTLCD_OWNER_FONT : TEXTLCD_OWNER_NONE;
	}

	textlcd_charmap_slot_rows(screen, glyph->slot, font_char, glyph->rows);
}
