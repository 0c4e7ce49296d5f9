/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the user wants to see. Everything that users do is an edit of this;
 * nothing here knows what the controller holds.
 *
 * Each row is a ring of cells. A column counts from the left edge of the glass,
 * wherever the ring has been shifted to. So the columns past the right edge and
 * the negative ones are two names for the same hidden cells.
 */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include "base/geometry.h"

#define TEXTLCD_MODE_CURSOR	(TEXTLCD_MODE_UNDERLINE | TEXTLCD_MODE_BLINK)
#define TEXTLCD_MODE_ALL	(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_WRAP | \
				 TEXTLCD_MODE_LEFTWARD | TEXTLCD_MODE_AUTOSHIFT)

#define TEXTLCD_FULL_BRIGHTNESS	100
#define TEXTLCD_WHITE		0xffffff

/**
 * struct textlcd_cell - one character
 * @ch: a code point, or %TEXTLCD_DIRECT_BASE plus the controller's own code
 * @arrival: when it was stored; of equal claims to a glyph slot, the older wins
 */
struct textlcd_cell {
	u32 ch;
	u32 arrival;
};

/**
 * struct textlcd_cursor - where the next character goes
 * @row: on the glass
 * @column: negative if it left the glass by the left edge, where text brings it back
 * @at_edge: its cell was just filled and the row ends there, so the next
 *	character wraps or is dropped
 * @pending_scrolls: newlines past the last row that wait for a character
 */
struct textlcd_cursor {
	int row;
	int column;
	bool at_edge;
	int pending_scrolls;
};

/**
 * struct textlcd_backlight_setting - a screen's backlight; backlight-setting.c keeps its times, which are 0 for none
 * @percent: its level
 * @lit_percent: its level when it was last on
 * @held_percent: what it is at instead, until @held_until
 * @color: as 0xRRGGBB
 * @held_color: and that of the hold
 * @held_until: in jiffies
 * @flash_until: until then it is not dark
 */
struct textlcd_backlight_setting {
	u8 percent;
	u8 lit_percent;
	u8 held_percent;
	u32 color;
	u32 held_color;
	u64 held_until;
	u64 flash_until;
};

/**
 * struct textlcd_screen - text, cursor, modes and glyphs
 * @geometry: the panel's
 * @row_cells: length of each ring
 * @cells: the rings, one after another
 * @newest: the cell that was printed last, or NULL
 * @arrivals: the clock for &textlcd_cell.arrival; it may wrap
 * @shift: which cell of each ring is in column 0
 * @cursor: the cursor
 * @saved_cursor: for ESC 7 and ESC 8
 * @top: the first row of the scrolling region
 * @bottom: its last row
 * @inserting: a character pushes the rest of its row to the right
 * @modes: flags from &enum textlcd_mode
 * @cursor_style: the cursor's flags when it was last visible
 * @function: Function Set, which the charlcd protocol can override
 * @rom: the character ROM that the user has named
 * @backlight: the setting of the backlight while this screen is shown
 * @user_cgram: the users' pictures, laid out as in the controller
 * @user_codes: bit n is set while a user owns the 8 bytes of code n
 * @font_chars: the character whose glyph from the driver's font is in each slot, or 0
 * @cleared: since the last deal of slots, so no character has a claim to its old one
 */
struct textlcd_screen {
	const struct textlcd_geometry *geometry;
	int row_cells;
	struct textlcd_cell cells[TEXTLCD_MAX_CELLS];
	struct textlcd_cell *newest;
	u32 arrivals;
	int shift;

	struct textlcd_cursor cursor;
	struct textlcd_cursor saved_cursor;
	int top;
	int bottom;
	bool inserting;

	u32 modes;
	u32 cursor_style;
	u8 function;
	enum textlcd_rom rom;
	struct textlcd_backlight_setting backlight;

	u8 user_cgram[TEXTLCD_CGRAM_SIZE];
	u8 user_codes;
	u32 font_chars[LCD_GLYPH_CODES];
	bool cleared;
};

static inline bool textlcd_is_direct(u32 ch)
{
	return ch >= TEXTLCD_DIRECT_BASE && ch <= TEXTLCD_DIRECT_BASE + 0xff;
}

static inline bool textlcd_is_glyph_code(u32 ch)
{
	return ch >= TEXTLCD_DIRECT_BASE && ch < TEXTLCD_DIRECT_BASE + LCD_FIRST_ROM_CODE;
}

static inline unsigned int textlcd_screen_slots(const struct textlcd_screen *screen)
{
	return lcd_glyph_slots(screen->function) - screen->geometry->missing_slots;
}

static inline struct textlcd_charset textlcd_screen_charset(const struct textlcd_screen *screen)
{
	const struct textlcd_geometry *geometry = screen->geometry;

	if (!geometry->model->charsets)
		return (struct textlcd_charset){ screen->rom };

	return geometry->model->charsets[geometry->wide_bus][screen->rom];
}

/* What to store for a character from a user, to whom a low code means a slot. */
static inline u32 textlcd_screen_import(const struct textlcd_screen *screen, u32 ch)
{
	if (!textlcd_is_glyph_code(ch))
		return ch;

	return TEXTLCD_DIRECT_BASE + lcd_slot_code(screen->function, ch - TEXTLCD_DIRECT_BASE);
}

/* @column modulo the ring, from 0 up; it is within one turn of that range. */
static inline int textlcd_screen_ring(const struct textlcd_screen *screen, int column)
{
	if (column < 0)
		return column + screen->row_cells;

	return column < screen->row_cells ? column : column - screen->row_cells;
}

static inline int textlcd_screen_index(const struct textlcd_screen *screen, int row, int column)
{
	return row * screen->row_cells + textlcd_screen_ring(screen, column + screen->shift);
}

static inline const struct textlcd_cell *textlcd_screen_cell(const struct textlcd_screen *screen,
							     int row, int column)
{
	return &screen->cells[textlcd_screen_index(screen, row, column)];
}

/* Under autoshift the cursor never travels, so there is no edge to wrap at. */
static inline bool textlcd_screen_wraps(const struct textlcd_screen *screen)
{
	return (screen->modes & (TEXTLCD_MODE_WRAP | TEXTLCD_MODE_AUTOSHIFT)) == TEXTLCD_MODE_WRAP;
}

/* screen.c: the text, and all that is not the cursor */

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry,
			 enum textlcd_rom rom);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_home(struct textlcd_screen *screen);

/* Edits that neither use nor move the cursor. Erasing stops before @end. */
void textlcd_screen_store(struct textlcd_screen *screen, int row, int column, u32 ch);
void textlcd_screen_erase(struct textlcd_screen *screen, int row, int start, int end);

/* Prints @ch at the cursor. Returns false if the row is full and does not wrap, which drops @ch. */
bool textlcd_screen_print(struct textlcd_screen *screen, u32 ch);
void textlcd_screen_amend(struct textlcd_screen *screen, u32 old_ch, u32 new_ch);

/* At the cursor, which stays. A negative @count deletes. */
void textlcd_screen_insert_rows(struct textlcd_screen *screen, int count);

/* Carries out any pending scroll, then scrolls the region up by @count more, or down. */
void textlcd_screen_scroll(struct textlcd_screen *screen, int count);

/* Rows that make no region give the whole glass. */
void textlcd_screen_set_region(struct textlcd_screen *screen, int top, int bottom);

/* Ends insert mode and the scrolling region. */
void textlcd_screen_end_editing(struct textlcd_screen *screen);

/* Positive is to the right. */
void textlcd_screen_shift(struct textlcd_screen *screen, int steps);

void textlcd_screen_set_modes(struct textlcd_screen *screen, u32 mask, u32 values);

/* Ends a hold. As with the in-tree driver, a flash runs its course. */
void textlcd_backlight_switch(struct textlcd_backlight_setting *setting, u8 percent);

/* @code is below %LCD_GLYPH_CODES, and the @count rows end within CGRAM. */
void textlcd_screen_define(struct textlcd_screen *screen, u8 code, const u8 *rows,
			   unsigned int count);

/* The bits of &textlcd_screen.user_codes that belong to @slot. */
u8 textlcd_screen_slot_codes(const struct textlcd_screen *screen, unsigned int slot);

/* insert.c: inserting and deleting cells */

/* At the cursor, which stays. A negative @count deletes. */
void textlcd_screen_insert_cells(struct textlcd_screen *screen, int count);

/* Moves the cells from the cursor on to the right, and leaves the gap to be filled. */
void textlcd_screen_push(struct textlcd_screen *screen, int count);

/* cursor.c: each move cancels a pending wrap, and only the first a pending scroll */

void textlcd_screen_move(struct textlcd_screen *screen, int row, int column);
void textlcd_screen_move_in_row(struct textlcd_screen *screen, int column);

/* Positive is to the right, as far as column @last; or down. */
void textlcd_screen_step(struct textlcd_screen *screen, int steps, int last);
void textlcd_screen_step_rows(struct textlcd_screen *screen, int steps);

/* One row down or up; at the end of the scrolling region, the text moves instead. */
void textlcd_screen_line_feed(struct textlcd_screen *screen);
void textlcd_screen_reverse_feed(struct textlcd_screen *screen);

void textlcd_screen_tab(struct textlcd_screen *screen);
void textlcd_screen_back_tab(struct textlcd_screen *screen, int stops);
void textlcd_screen_save_cursor(struct textlcd_screen *screen);
void textlcd_screen_restore_cursor(struct textlcd_screen *screen);

/* Steps past the cell that was just filled, in the direction of writing. */
void textlcd_screen_advance(struct textlcd_screen *screen);

/* Brings a cursor that is past the glass, in the direction of writing, back to its edge. */
void textlcd_screen_clamp_cursor(struct textlcd_screen *screen);

#endif
