// SPDX-License-Identifier: GPL-2.0

#include "screen.h"

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry,
			 enum textlcd_rom rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = geometry;
	screen->row_cells = geometry->rows == 1 ? TEXTLCD_MAX_ROW_CELLS : LCD_LINE_CELLS;
	screen->rom = rom;
	screen->backlight.color = TEXTLCD_WHITE;
	textlcd_backlight_switch(&screen->backlight, TEXTLCD_FULL_BRIGHTNESS);
	textlcd_screen_reset(screen);
}

void textlcd_screen_reset(struct textlcd_screen *screen)
{
	screen->modes = TEXTLCD_MODE_DISPLAY;
	if (screen->geometry->rows > 1)
		screen->modes |= TEXTLCD_MODE_WRAP;
	screen->cursor_style = TEXTLCD_MODE_UNDERLINE;
	screen->function = textlcd_geometry_function(screen->geometry);
	screen->saved_cursor = (struct textlcd_cursor){};
	textlcd_screen_clear(screen);
}

static void textlcd_screen_blank(struct textlcd_cell *cells, int count)
{
	while (count--)
		cells++->ch = ' ';
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_blank(screen->cells, screen->geometry->rows * screen->row_cells);
	screen->shift = 0;
	screen->cleared = true;
	textlcd_screen_end_editing(screen);
	textlcd_screen_move(screen, 0, 0);
}

void textlcd_screen_home(struct textlcd_screen *screen)
{
	textlcd_screen_shift(screen, screen->shift);
	textlcd_screen_move(screen, 0, 0);
}

static void textlcd_screen_fill(struct textlcd_screen *screen, struct textlcd_cell *cell, u32 ch)
{
	cell->ch = ch;
	cell->arrival = ++screen->arrivals;
}

void textlcd_screen_store(struct textlcd_screen *screen, int row, int column, u32 ch)
{
	textlcd_screen_fill(screen, &screen->cells[textlcd_screen_index(screen, row, column)], ch);
}

void textlcd_screen_erase(struct textlcd_screen *screen, int row, int start, int end)
{
	struct textlcd_cell *ring = &screen->cells[row * screen->row_cells];
	int first = textlcd_screen_ring(screen, start + screen->shift);
	int count = clamp(end - start, 0, screen->row_cells);
	int head = min(count, screen->row_cells - first);

	textlcd_screen_blank(ring + first, head);
	textlcd_screen_blank(ring, count - head);
}

/*
 * Scrolls the rows between row @top and the bottom of the scrolling region. The text moves up by
 * @count rows, or down if @count is negative. The vacated rows are blanked.
 */
static void textlcd_screen_move_rows(struct textlcd_screen *screen, int top, int count)
{
	struct textlcd_cell *cells = &screen->cells[top * screen->row_cells];
	int rows = screen->bottom + 1 - top;
	int gone = min(abs(count), rows) * screen->row_cells;
	int kept = rows * screen->row_cells - gone;

	memmove(cells + (count > 0 ? 0 : gone), cells + (count > 0 ? gone : 0),
		kept * sizeof(*cells));
	textlcd_screen_blank(cells + (count > 0 ? kept : 0), gone);
	screen->newest = NULL;
}

void textlcd_screen_scroll(struct textlcd_screen *screen, int count)
{
	int *saved = &screen->saved_cursor.pending_scrolls;
	int pending = screen->cursor.pending_scrolls;

	if (pending) {
		textlcd_screen_move_rows(screen, screen->top, pending);
		screen->cursor.pending_scrolls = 0;
		*saved = max(*saved - pending, 0);
	}
	if (count)
		textlcd_screen_move_rows(screen, screen->top, count);
}

void textlcd_screen_insert_rows(struct textlcd_screen *screen, int count)
{
	const struct textlcd_cursor *cursor = &screen->cursor;

	if (!cursor->pending_scrolls && cursor->row >= screen->top && cursor->row <= screen->bottom)
		textlcd_screen_move_rows(screen, cursor->row, -count);
}

void textlcd_screen_set_region(struct textlcd_screen *screen, int top, int bottom)
{
	int last = screen->geometry->rows - 1;

	bottom = min(bottom, last);
	screen->top = top <= bottom ? top : 0;
	screen->bottom = top <= bottom ? bottom : last;
	screen->saved_cursor.pending_scrolls = 0;
}

void textlcd_screen_end_editing(struct textlcd_screen *screen)
{
	/*
	 * If the scrolling region is only part of the panel, carry out any pending scroll now. Once
	 * the region is reset below, the scroll would move every row.
	 */
	if (screen->top || screen->bottom != screen->geometry->rows - 1)
		textlcd_screen_scroll(screen, 0);

	textlcd_screen_set_region(screen, 0, TEXTLCD_MAX_ROWS);
	screen->inserting = false;
}

/*
 * Carries out any line wrap or scroll that was deferred until the next character is printed.
 * Returns false if the row is full and wrapping is off, so that the character has no room.
 */
static bool textlcd_screen_make_room(struct textlcd_screen *screen)
{
	struct textlcd_cursor *cursor = &screen->cursor;

	if (cursor->at_edge) {
		screen->newest = NULL;
		if (!textlcd_screen_wraps(screen))
			return false;

		cursor->column = screen->modes & TEXTLCD_MODE_LEFTWARD ?
				 screen->geometry->columns - 1 : 0;
		textlcd_screen_line_feed(screen);
	}
	textlcd_screen_scroll(screen, 0);

	return true;
}

bool textlcd_screen_print(struct textlcd_screen *screen, u32 ch)
{
	struct textlcd_cursor *cursor = &screen->cursor;

	if ((cursor->at_edge || cursor->pending_scrolls) && !textlcd_screen_make_room(screen))
		return false;
	if (screen->inserting)
		textlcd_screen_push(screen, 1);

	screen->newest = &screen->cells[textlcd_screen_index(screen, cursor->row, cursor->column)];
	textlcd_screen_fill(screen, screen->newest, ch);
	textlcd_screen_advance(screen);

	return true;
}

void textlcd_screen_amend(struct textlcd_screen *screen, u32 old_ch, u32 new_ch)
{
	/*
	 * Another process may have printed after @old_ch was printed. @screen->newest then points
	 * to a different cell.
	 */
	if (screen->newest && screen->newest->ch == old_ch)
		screen->newest->ch = new_ch;
}

void textlcd_screen_shift(struct textlcd_screen *screen, int steps)
{
	steps %= screen->row_cells;
	screen->shift = textlcd_screen_ring(screen, screen->shift - steps);

	/*
	 * The cursor moves with the text, even out of view. Rows are circular, so a cursor that has
	 * passed all of the hidden cells reappears on the panel's opposite side. Adding or
	 * subtracting row_cells gives its column there.
	 */
	screen->cursor.column += steps;
	if (screen->cursor.column >= screen->row_cells)
		screen->cursor.column -= screen->row_cells;
	else if (screen->cursor.column < screen->geometry->columns - screen->row_cells)
		screen->cursor.column += screen->row_cells;
}

void textlcd_screen_set_modes(struct textlcd_screen *screen, u32 mask, u32 values)
{
	u32 changed = (screen->modes ^ values) & mask;

	screen->modes ^= changed;
	if (screen->modes & TEXTLCD_MODE_CURSOR)
		screen->cursor_style = screen->modes & TEXTLCD_MODE_CURSOR;

	/*
	 * at_edge means that the cursor could not advance, because its row ended. The three modes
	 * below decide where a row ends, so clear at_edge if any of them changes.
	 *
	 * If only wrapping changed, text still flows the same way, so retry the advance that
	 * failed. A change of the other two modes makes an advance a different move, so do not
	 * retry then.
	 */
	if (screen->cursor.at_edge &&
	    changed & (TEXTLCD_MODE_WRAP | TEXTLCD_MODE_LEFTWARD | TEXTLCD_MODE_AUTOSHIFT)) {
		screen->cursor.at_edge = false;
		if (changed == TEXTLCD_MODE_WRAP && !(screen->modes & TEXTLCD_MODE_AUTOSHIFT))
			textlcd_screen_advance(screen);
	}

	/*
	 * When wrapping is switched on, the cursor may be beyond the panel's edge. Move the cursor
	 * back to the edge, so that new text is visible.
	 */
	if (changed & TEXTLCD_MODE_WRAP && textlcd_screen_wraps(screen))
		textlcd_screen_clamp_cursor(screen);
}

void textlcd_backlight_switch(struct textlcd_backlight_setting *setting, u8 percent)
{
	setting->percent = percent;
	if (percent)
		setting->lit_percent = percent;
	setting->held_until = 0;
}

void textlcd_screen_define(struct textlcd_screen *screen, u8 code, const u8 *rows,
			   unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		screen->user_cgram[code * LCD_GLYPH_ROWS + i] = rows[i] & LCD_GLYPH_DOTS;
	screen->user_codes |= BIT(code);
}

u8 textlcd_screen_slot_codes(const struct textlcd_screen *screen, unsigned int slot)
{
	return (BIT(lcd_codes_per_glyph(screen->function)) - 1) <<
	       lcd_slot_code(screen->function, slot);
}
