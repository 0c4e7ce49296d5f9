// SPDX-License-Identifier: GPL-2.0
/* Inserting and deleting cells in the cursor's row. */

#include "screen.h"

/* Inserting pushes only the cells on the cursor's side of the glass's edges. */
struct textlcd_span {
	int first;
	int length;
	int cursor;	/* from @first */
};

static struct textlcd_span textlcd_cursor_span(const struct textlcd_screen *screen)
{
	int column = textlcd_screen_ring(screen, screen->cursor.column);
	int columns = screen->geometry->columns;

	if (column < columns)
		return (struct textlcd_span){ 0, columns, column };

	return (struct textlcd_span){ columns, screen->row_cells - columns, column - columns };
}

/* Within the glass, or within the hidden cells; in as many pieces as the ring's end makes. */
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

/* Nothing crosses the edge of the glass, or deleting would bring lost text back. */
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
