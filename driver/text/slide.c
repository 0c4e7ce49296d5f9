// SPDX-License-Identifier: GPL-2.0
/*
 * Edits of many cells of the cursor's row. A few bytes can ask for hundreds,
 * under the panel's lock, so these take a run of cells at a time.
 */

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

static void textlcd_move_cells(struct textlcd_cell *to, const struct textlcd_cell *from, int count)
{
	if (count > 0)
		memmove(to, from, count * sizeof(*to));
}

static void textlcd_set_cells(struct textlcd_cell *to, struct textlcd_cell cell, int count)
{
	while (count--)
		*to++ = cell;
}

/* A straight copy of a part of the ring, and back. */
static void textlcd_row_load(const struct textlcd_screen *screen, int column,
			     struct textlcd_cell *line, int count)
{
	const struct textlcd_cell *ring = &screen->cells[screen->cursor.row * screen->row_cells];
	int first = textlcd_screen_ring(screen, column + screen->shift);
	int head = min(count, screen->row_cells - first);

	textlcd_move_cells(line, ring + first, head);
	textlcd_move_cells(line + head, ring, count - head);
}

static void textlcd_row_store(struct textlcd_screen *screen, int column,
			      const struct textlcd_cell *line, int count)
{
	struct textlcd_cell *ring = &screen->cells[screen->cursor.row * screen->row_cells];
	int first = textlcd_screen_ring(screen, column + screen->shift);
	int head = min(count, screen->row_cells - first);

	textlcd_move_cells(ring + first, line, head);
	textlcd_move_cells(ring, line + head, count - head);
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
		textlcd_move_cells(ring + target - piece, ring + source - piece, piece);
	}
	for (; count; count -= piece, from += piece, to += piece) {
		source = textlcd_screen_ring(screen, from + screen->shift);
		target = textlcd_screen_ring(screen, to + screen->shift);
		piece = min(count, screen->row_cells - max(source, target));
		textlcd_move_cells(ring + target, ring + source, piece);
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

/* Leftward, each new cell goes in before another old one, so the two take turns. */
static void textlcd_interleave(struct textlcd_cell *line, int length, struct textlcd_cell cell,
			       int count)
{
	int end = min(2 * count, length);
	struct textlcd_cell *to = line + end, *from = line + end / 2;

	textlcd_move_cells(to, line + count, length - end);
	if (end % 2)
		*--to = cell;
	while (to > line) {
		*--to = *--from;
		*--to = cell;
	}
}

/* Up to @count cells, as far as the span goes. Returns how many. */
static int textlcd_repeat_along(struct textlcd_screen *screen, struct textlcd_cell *line,
				struct textlcd_cell cell, int count)
{
	bool leftward = screen->modes & TEXTLCD_MODE_LEFTWARD;
	struct textlcd_span span = textlcd_cursor_span(screen);
	int start, length;

	count = min(count, leftward ? span.cursor + 1 : span.length - span.cursor);
	start = leftward ? span.cursor + 1 - count : span.cursor;
	length = screen->inserting ? span.length - start : count;

	if (screen->inserting && leftward) {
		textlcd_row_load(screen, span.first + start, line, length);
		textlcd_interleave(line, length, cell, count);
	} else {
		textlcd_row_load(screen, span.first + start, line + count, length - count);
		textlcd_set_cells(line, cell, count);
	}
	textlcd_row_store(screen, span.first + start, line, length);

	screen->cursor.column += leftward ? 1 - count : count - 1;
	screen->newest = &screen->cells[textlcd_screen_index(screen, screen->cursor.row,
							     screen->cursor.column)];
	textlcd_screen_advance(screen);

	return count;
}

/*
 * Leftward under autoshift, a cell moves right by two for each new one while it
 * is among the @pushed, and else by one. So on a track where the others take two
 * places each, all move by two. New cells come in at the odd places before 0.
 */
static struct textlcd_cell textlcd_track_cell(const struct textlcd_cell *line, int ring,
					      int pushed, int place, struct textlcd_cell cell)
{
	while (place < 0 && !(place & 1))
		place += 2 * ring - pushed;
	if (place < 0)
		return cell;

	return line[place > pushed ? (place + pushed) >> 1 : place];
}

/* Under autoshift: the cursor stands, and the rings turn past it. */
static void textlcd_repeat_in_place(struct textlcd_screen *screen, struct textlcd_cell *line,
				    struct textlcd_cell cell, int count)
{
	struct textlcd_span span = textlcd_cursor_span(screen);
	int pushed = screen->inserting ? span.length - span.cursor : 1;
	int column = span.first + span.cursor, ring = screen->row_cells;
	struct textlcd_cell *cells = &screen->cells[screen->cursor.row * ring];
	int at, place, i;

	textlcd_row_load(screen, column, line, ring);

	if (screen->modes & TEXTLCD_MODE_LEFTWARD) {
		screen->shift = textlcd_screen_ring(screen, screen->shift - count % ring);
		at = textlcd_screen_ring(screen, column + screen->shift);
		for (i = 0, place = -2 * count; i < ring; place += i++ < pushed ? 1 : 2) {
			cells[at] = textlcd_track_cell(line, ring, pushed, place, cell);
			at = at + 1 < ring ? at + 1 : 0;
		}
		return;
	}

	/* What is pushed right is shifted back, and stays. The rest moves left. */
	screen->shift = textlcd_screen_ring(screen, screen->shift + count % ring);
	at = pushed - 1;
	count = min(count, ring - at);
	textlcd_move_cells(line + at, line + at + count, ring - at - count);
	textlcd_set_cells(line + ring - count, cell, count);
	textlcd_row_store(screen, column, line, ring);
}

/* Once the cursor can go no lower, more whole rows than it takes to settle change nothing. */
static int textlcd_repeat_shorten(const struct textlcd_screen *screen, int count)
{
	const struct textlcd_geometry *geometry = screen->geometry;
	int enough;

	if (screen->cursor.row == screen->bottom)
		enough = geometry->rows * geometry->columns;
	else if (screen->cursor.row == geometry->rows - 1)
		enough = fls(geometry->columns) * geometry->columns;
	else
		return count;

	return count > enough ? enough + (count - enough) % geometry->columns : count;
}

void textlcd_screen_repeat(struct textlcd_screen *screen, u32 ch, int count)
{
	struct textlcd_cell cell = { ch, ++screen->arrivals };
	struct textlcd_cell line[TEXTLCD_MAX_ROW_CELLS];

	while (count) {
		if (screen->cursor.at_edge)
			count = textlcd_repeat_shorten(screen, count);
		if (!textlcd_screen_make_room(screen))
			return;

		if (screen->modes & TEXTLCD_MODE_AUTOSHIFT) {
			if (count > 1)
				textlcd_repeat_in_place(screen, line, cell, count - 1);
			textlcd_screen_print(screen, ch);
			return;
		}
		count -= textlcd_repeat_along(screen, line, cell, count);
	}
}
