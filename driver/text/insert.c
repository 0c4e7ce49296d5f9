// SPDX-License-Identifier: GPL-2.0
/* Inserting and deleting cells in the cursor's row. */

#include "screen.h"

/*
 * The range of columns that an insertion or deletion can move. If the cursor is in a visible
 * column, the range is the visible columns. Otherwise the range is the hidden columns beyond the
 * panel's edge.
 */
struct textlcd_span {
	int first;
	int length;
	int cursor;	/* the cursor's column, relative to @first */
};

static struct textlcd_span textlcd_cursor_span(const struct textlcd_screen *screen)
{
	int column = textlcd_screen_ring(screen, screen->cursor.column);
	int columns = screen->geometry->columns;

	if (column < columns)
		return (struct textlcd_span){ 0, columns, column };

	return (struct textlcd_span){ columns, screen->row_cells - columns, column - columns };
}

/*
 * Moves @count cells of the cursor's row from column @from to column @to. The row is a circular
 * buffer, so the move is split wherever a range crosses the end of the buffer.
 *
 * Both ranges must lie within one &struct textlcd_span: the visible columns, or the columns beyond
 * the panel's edge. The function picks the direction of copying by comparing @to with @from, which
 * fails if a range wraps round to column 0.
 */
static void textlcd_row_move(struct textlcd_screen *screen, int to, int from, int count)
{
	struct textlcd_cell *ring = &screen->cells[screen->cursor.row * screen->row_cells];
	int source, target, piece;

	for (; count && to > from; count -= piece) {
		source = textlcd_screen_ring(screen, from + count - 1 + screen->shift) + 1;
		target = textlcd_screen_ring(screen, to + count - 1 + screen->shift) + 1;
		piece = min(count, min(source, target));
		memmove(ring + target - piece, ring + source - piece, piece * sizeof(*ring));
	}
	for (; count; count -= piece, from += piece, to += piece) {
		source = textlcd_screen_ring(screen, from + screen->shift);
		target = textlcd_screen_ring(screen, to + screen->shift);
		piece = min(count, screen->row_cells - max(source, target));
		memmove(ring + target, ring + source, piece * sizeof(*ring));
	}
}

void textlcd_screen_push(struct textlcd_screen *screen, int count)
{
	struct textlcd_span span = textlcd_cursor_span(screen);
	int start = span.first + span.cursor;

	textlcd_row_move(screen, start + count, start, span.length - span.cursor - count);
}

void textlcd_screen_insert_cells(struct textlcd_screen *screen, int count)
{
	struct textlcd_span span = textlcd_cursor_span(screen);
	int start = span.first + span.cursor, end = span.first + span.length;
	int gone = min(abs(count), end - start);

	if (screen->cursor.pending_scrolls || screen->cursor.at_edge)
		return;

	if (count > 0) {
		textlcd_screen_push(screen, gone);
		textlcd_screen_erase(screen, screen->cursor.row, start, start + gone);
	} else {
		textlcd_row_move(screen, start, start + gone, end - start - gone);
		textlcd_screen_erase(screen, screen->cursor.row, end - gone, end);
	}
	screen->newest = NULL;
}
