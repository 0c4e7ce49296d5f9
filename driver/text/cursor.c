// SPDX-License-Identifier: GPL-2.0
/* Cursor movement on a screen, the in-memory copy of what the panel shows. */

#include "screen.h"

#define TAB_STOP	8

void textlcd_screen_move_in_row(struct textlcd_screen *screen, int column)
{
	screen->cursor.column = column;
	screen->cursor.at_edge = false;
	screen->newest = NULL;
}

void textlcd_screen_move(struct textlcd_screen *screen, int row, int column)
{
	screen->cursor.row = row;
	screen->cursor.pending_scrolls = 0;
	textlcd_screen_move_in_row(screen, column);
}

void textlcd_screen_step(struct textlcd_screen *screen, int steps, int last)
{
	int column = screen->cursor.column;
	/* A cursor outside columns 0 to @last can step towards that range, but not away from it. */
	int most_left = min(-column, 0), most_right = max(last - column, 0);

	textlcd_screen_move_in_row(screen, column + clamp(steps, most_left, most_right));
}

void textlcd_screen_step_rows(struct textlcd_screen *screen, int steps)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	int last = screen->geometry->rows - 1;
	/*
	 * pending_scrolls counts newlines on the bottom row that have yet to scroll the text. Each
	 * step up undoes one of those newlines. Only the remaining steps move the cursor.
	 */
	int undone = clamp(-steps, 0, cursor->pending_scrolls);

	if (steps > 0 && cursor->row < last)
		textlcd_screen_scroll(screen, 0);

	cursor->pending_scrolls -= undone;
	cursor->row = clamp(cursor->row + steps + undone, 0, last);
	textlcd_screen_move_in_row(screen, cursor->column);
}

void textlcd_screen_line_feed(struct textlcd_screen *screen)
{
	struct textlcd_cursor *cursor = &screen->cursor;

	if (cursor->row == screen->bottom)
		cursor->pending_scrolls = min(cursor->pending_scrolls + 1, screen->geometry->rows);
	else if (cursor->row < screen->geometry->rows - 1)
		cursor->row++;
	textlcd_screen_move_in_row(screen, cursor->column);
}

void textlcd_screen_reverse_feed(struct textlcd_screen *screen)
{
	bool at_top = screen->cursor.row == screen->top && !screen->cursor.pending_scrolls;

	if (at_top)
		textlcd_screen_scroll(screen, -1);
	textlcd_screen_step_rows(screen, at_top ? 0 : -1);
}

/*
 * Returns the last column that left-to-right text can fill. A row can continue out of view, beyond
 * the panel's right edge. If wrapping is on and the cursor is not past that edge, text stops at the
 * edge. Otherwise text runs to the end of the whole row.
 */
static int textlcd_screen_right_edge(const struct textlcd_screen *screen)
{
	if (textlcd_screen_wraps(screen) && screen->cursor.column < screen->geometry->columns)
		return screen->geometry->columns - 1;

	return screen->row_cells - 1;
}

static int textlcd_screen_left_edge(const struct textlcd_screen *screen)
{
	if (textlcd_screen_wraps(screen) && screen->cursor.column >= 0)
		return 0;

	return screen->geometry->columns - screen->row_cells;
}

void textlcd_screen_tab(struct textlcd_screen *screen)
{
	int column = screen->cursor.column;
	int stop = column < 0 ? 0 : (column / TAB_STOP + 1) * TAB_STOP;
	int edge = textlcd_screen_right_edge(screen);

	/*
	 * Do not move a cursor that is already in the edge column. Any move clears cursor.at_edge,
	 * so in a full row the next character would overwrite the last cell instead of wrapping.
	 */
	if (column != edge)
		textlcd_screen_move_in_row(screen, min(stop, edge));
}

void textlcd_screen_back_tab(struct textlcd_screen *screen, int stops)
{
	int column = screen->cursor.column;
	int passed = (column + TAB_STOP - 1) / TAB_STOP;

	textlcd_screen_step(screen, (passed - stops) * TAB_STOP - column, 0);
}

void textlcd_screen_save_cursor(struct textlcd_screen *screen)
{
	screen->saved_cursor = screen->cursor;
}

void textlcd_screen_restore_cursor(struct textlcd_screen *screen)
{
	screen->cursor = screen->saved_cursor;
	screen->newest = NULL;

	/*
	 * at_edge means that the cursor could not advance, because its row ended. Since the cursor
	 * was saved, a change of screen->modes may have moved the row's end. So clear at_edge, and
	 * try to advance again.
	 */
	screen->cursor.at_edge = false;
	if (screen->saved_cursor.at_edge && !(screen->modes & TEXTLCD_MODE_AUTOSHIFT))
		textlcd_screen_advance(screen);
}

void textlcd_screen_advance(struct textlcd_screen *screen)
{
	bool leftward = screen->modes & TEXTLCD_MODE_LEFTWARD;
	struct textlcd_cursor *cursor = &screen->cursor;
	int column = cursor->column;

	if (screen->modes & TEXTLCD_MODE_AUTOSHIFT) {
		textlcd_screen_shift(screen, leftward ? 1 : -1);
		cursor->column = column;
	} else if (leftward && column > textlcd_screen_left_edge(screen)) {
		cursor->column--;
	} else if (!leftward && column < textlcd_screen_right_edge(screen)) {
		cursor->column++;
	} else {
		cursor->at_edge = true;
	}
}

void textlcd_screen_clamp_cursor(struct textlcd_screen *screen)
{
	bool leftward = screen->modes & TEXTLCD_MODE_LEFTWARD;
	int edge = leftward ? 0 : screen->geometry->columns - 1;

	if (leftward ? screen->cursor.column >= edge : screen->cursor.column <= edge)
		return;

	textlcd_screen_move_in_row(screen, edge);
	screen->cursor.at_edge = true;
}
