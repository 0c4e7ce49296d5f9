/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A screen is the in-memory copy of what users want the panel to show. Writes and ioctls edit the
 * screen; nothing here knows what the controller holds.
 *
 * Each row is a circular buffer (a ring) of character cells, which may be longer than the panel is
 * wide. Shifting the display rotates the rings. Columns count from the panel's left edge, whatever
 * the shift. A hidden cell can be reached by counting in either direction: with 16 visible columns
 * in a ring of 40, column 39 and column -1 are the same cell.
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
 * struct textlcd_cell - the contents of one character position
 * @ch: a Unicode code point, or %TEXTLCD_DIRECT_BASE plus a raw character code of the controller
 * @arrival: a sequence number that tells when @ch was stored. When characters compete for the
 *	controller's few CGRAM slots and are otherwise equal, the older one wins.
 */
struct textlcd_cell {
	u32 ch;
	u32 arrival;
};

/**
 * struct textlcd_cursor - where the next character goes
 * @row: the row of the panel, from 0
 * @column: the column, from 0 at the panel's left edge. A negative column is out of view, to the
 *	left of the panel. In left-to-right writing, each printed character adds 1 to @column, so
 *	the cursor comes into view when @column reaches 0.
 * @at_edge: the cursor is on the last cell of its row and has just filled that cell, so the next
 *	character wraps or is dropped
 * @pending_scrolls: the number of newlines received on the bottom row. Scrolling for them is
 *	deferred until the next character is printed.
 */
struct textlcd_cursor {
	int row;
	int column;
	bool at_edge;
	int pending_scrolls;
};

/**
 * struct textlcd_backlight_setting - the backlight that users have asked for
 * @percent: the normal brightness; 0 is off
 * @lit_percent: the last value of @percent that was not 0, for switching the backlight back on
 * @held_percent: the brightness during a hold. A hold is a timed override of the normal brightness
 *	and colour.
 * @color: the normal colour, as 0xRRGGBB
 * @held_color: the colour during a hold, as 0xRRGGBB
 * @held_until: when the hold ends, in jiffies; 0 for no hold. See backlight-setting.c.
 * @flash_until: when the flash ends, in jiffies; 0 for no flash. A flash lasts a few seconds, and
 *	lights the backlight at @lit_percent if the backlight would otherwise be off.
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
 * struct textlcd_screen - the text, cursor, modes and custom characters that a panel should show
 * @geometry: the size and layout of the panel
 * @row_cells: the number of cells in each row, including those hidden beyond the panel's edge
 * @cells: the rows, one after another. Each row is a circular buffer, rotated by @shift.
 * @newest: the cell that was printed last, which a combining accent may still change; or NULL
 * @arrivals: the number of characters stored so far, which may overflow. Each new character takes
 *	its &textlcd_cell.arrival from this counter.
 * @shift: the index, within each row of @cells, of the cell that is shown in column 0
 * @cursor: where the next character goes
 * @saved_cursor: the cursor that ESC 7 saved, and that ESC 8 restores
 * @top: the first row of the scrolling region
 * @bottom: the last row of the scrolling region
 * @inserting: insert mode is on, so a new character pushes the rest of its row to the right
 * @modes: flags from &enum textlcd_mode
 * @cursor_style: the underline and blink flags of @modes when the cursor was last visible
 * @function: the Function Set instruction. ESC [ L codes can change its bits for the number of
 *	lines and for the font.
 * @rom: the controller's character ROM, according to the configuration or to a user
 * @backlight: the setting of the backlight while this screen is shown
 * @user_cgram: the pictures of the custom characters that users defined, laid out as in CGRAM
 * @user_codes: bit n is set while the 8 bytes of CGRAM for character code n are reserved for a
 *	picture that a user has defined
 * @font_chars: for each CGRAM slot, the character loaded from the driver's own font, or 0
 * @cleared: the screen was cleared since the CGRAM slots were last allocated. When characters tie
 *	for a slot, a character already in @font_chars normally wins. @cleared suspends that rule.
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

/*
 * Returns the value to store in a cell when a user writes @ch. Only custom characters are
 * converted. A user writes TEXTLCD_DIRECT_BASE plus the CGRAM slot's number. A cell holds
 * TEXTLCD_DIRECT_BASE plus the slot's character code. With the 5x11 font, a slot's number and its
 * code differ.
 */
static inline u32 textlcd_screen_import(const struct textlcd_screen *screen, u32 ch)
{
	if (!textlcd_is_glyph_code(ch))
		return ch;

	return TEXTLCD_DIRECT_BASE + lcd_slot_code(screen->function, ch - TEXTLCD_DIRECT_BASE);
}

/*
 * Returns @column modulo the length of a row, in the range 0 to row_cells - 1. @column must be no
 * more than one row's length outside that range.
 */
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

/*
 * Returns whether text wraps to the next row at the panel's edge. In autoshift mode the text moves
 * instead of the cursor, so the cursor never reaches an edge.
 */
static inline bool textlcd_screen_wraps(const struct textlcd_screen *screen)
{
	return (screen->modes & (TEXTLCD_MODE_WRAP | TEXTLCD_MODE_AUTOSHIFT)) == TEXTLCD_MODE_WRAP;
}

/* The functions in screen.c, which edit the text, modes and custom characters. */

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry,
			 enum textlcd_rom rom);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_home(struct textlcd_screen *screen);

/* Stores @ch in the cell at @row and @column. The cursor is neither used nor moved. */
void textlcd_screen_store(struct textlcd_screen *screen, int row, int column, u32 ch);

/* Blanks the columns of @row from @start up to, but not including, @end. The cursor stays. */
void textlcd_screen_erase(struct textlcd_screen *screen, int row, int start, int end);

/* Prints @ch at the cursor. If the row is full and does not wrap, drops @ch and returns false. */
bool textlcd_screen_print(struct textlcd_screen *screen, u32 ch);

/*
 * Adds an accent to the last printed character, by replacing @old_ch with @new_ch. Does nothing if
 * the last printed character is no longer @old_ch.
 */
void textlcd_screen_amend(struct textlcd_screen *screen, u32 old_ch, u32 new_ch);

/* Inserts @count blank rows at the cursor, or deletes rows if negative. The cursor stays. */
void textlcd_screen_insert_rows(struct textlcd_screen *screen, int count);

/*
 * Scrolls the scrolling region up by @count rows, or down if @count is negative. A newline on the
 * bottom row leaves its scroll pending until the next character. This function does any pending
 * scroll first, even if @count is 0.
 */
void textlcd_screen_scroll(struct textlcd_screen *screen, int count);

/* Sets the scrolling region to rows @top to @bottom, or to all rows if that range is empty. */
void textlcd_screen_set_region(struct textlcd_screen *screen, int top, int bottom);

/* Switches insert mode off, and resets the scrolling region to the whole panel. */
void textlcd_screen_end_editing(struct textlcd_screen *screen);

/* Rotates every row, and the cursor with it, by @steps cells. Positive is to the right. */
void textlcd_screen_shift(struct textlcd_screen *screen, int steps);

void textlcd_screen_set_modes(struct textlcd_screen *screen, u32 mask, u32 values);

/*
 * Sets the backlight's permanent brightness to @percent, and cancels any temporary brightness (a
 * "hold"). If ESC [ L * has lit the backlight for a few seconds (a "flash"), the flash carries on,
 * as in the kernel's charlcd driver.
 */
void textlcd_backlight_switch(struct textlcd_backlight_setting *setting, u8 percent);

/*
 * Stores @count dot rows as the user's custom character for @code. The caller ensures that @code is
 * below %LCD_GLYPH_CODES, and that the rows end within CGRAM.
 */
void textlcd_screen_define(struct textlcd_screen *screen, u8 code, const u8 *rows,
			   unsigned int count);

/*
 * Returns a mask of the character codes that show CGRAM @slot. Bit n stands for code n, as in
 * &textlcd_screen.user_codes.
 */
u8 textlcd_screen_slot_codes(const struct textlcd_screen *screen, unsigned int slot);

/* The functions in insert.c, which insert and delete cells within a row. */

/*
 * Inserts @count blank cells at the cursor, or deletes cells if @count is negative. The cursor
 * stays. No text moves between the visible cells and those hidden beyond the panel's edge, so
 * deleting cannot bring back text that an insertion pushed out.
 */
void textlcd_screen_insert_cells(struct textlcd_screen *screen, int count);

/* Moves the cells at and after the cursor right by @count. The caller must fill the gap. */
void textlcd_screen_push(struct textlcd_screen *screen, int count);

/*
 * The functions in cursor.c, which move the cursor. After a row is filled, the next character
 * normally wraps to the next row. Moving the cursor cancels that wrap.
 */

/*
 * Puts the cursor at @row and @column. A newline on the bottom row leaves its scroll pending until
 * the next character. This function cancels any such scroll.
 */
void textlcd_screen_move(struct textlcd_screen *screen, int row, int column);

/*
 * Puts the cursor at @column of its current row. Unlike textlcd_screen_move(), this function keeps
 * any scroll that is pending from a newline on the bottom row.
 */
void textlcd_screen_move_in_row(struct textlcd_screen *screen, int column);

/*
 * Moves the cursor right by @steps, but not past column @last. A negative @steps moves the cursor
 * left, but not past column 0.
 */
void textlcd_screen_step(struct textlcd_screen *screen, int steps, int last);

/* Moves the cursor down by @steps rows, or up if negative, as far as the panel's edge. */
void textlcd_screen_step_rows(struct textlcd_screen *screen, int steps);

/*
 * Moves the cursor down one row. At the bottom of the scrolling region the text scrolls up instead,
 * but not until the next character is printed.
 */
void textlcd_screen_line_feed(struct textlcd_screen *screen);

/* Moves the cursor up one row. At the top of the scrolling region, scrolls the text down. */
void textlcd_screen_reverse_feed(struct textlcd_screen *screen);

void textlcd_screen_tab(struct textlcd_screen *screen);
void textlcd_screen_back_tab(struct textlcd_screen *screen, int stops);
void textlcd_screen_save_cursor(struct textlcd_screen *screen);
void textlcd_screen_restore_cursor(struct textlcd_screen *screen);

/* Moves the cursor past the cell that was just filled, in the direction of writing. */
void textlcd_screen_advance(struct textlcd_screen *screen);

/*
 * If the cursor is beyond the last visible column, moves the cursor back to that column. The last
 * column is the rightmost, or the leftmost when writing leftward. After such a move, sets
 * @screen->cursor.at_edge, so that the next character wraps or is dropped.
 */
void textlcd_screen_clamp_cursor(struct textlcd_screen *screen);

#endif
