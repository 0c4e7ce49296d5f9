// SPDX-License-Identifier: GPL-2.0

#include "ansi.h"

#define ERASE_TO_END		0
#define ERASE_FROM_START	1
#define ERASE_ALL		2

#define MODE_INSERT		4
#define PRIVATE_MODE_WRAP	7
#define PRIVATE_MODE_CURSOR	25

/*
 * Returns the Unicode character that @byte stands for in the line-drawing character set: the
 * VT100's lines, corners and signs, and the arrows and blocks that the Linux console adds. Any
 * other byte stands for itself.
 */
u32 textlcd_line_drawing_char(u8 byte)
{
	static const char bytes[] = "+,-.0_`afghjklmnopqrstuvwxyz{|}~";
	static const u16 chars[] = {
		0x2192, 0x2190, 0x2191, 0x2193, 0x2588, 0x0020, 0x25c6, 0x2592,
		0x00b0, 0x00b1, 0x2591, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
		0x00af, 0x2500, 0x2500, 0x2500, 0x005f, 0x251c, 0x2524, 0x2534,
		0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
	};
	const char *found = strchr(bytes, byte);

	return found ? chars[found - bytes] : byte;
}

static void textlcd_ansi_line_feed(const struct textlcd_ansi *ansi, struct textlcd_screen *screen)
{
	textlcd_screen_line_feed(screen);
	if (ansi->full_screen)
		textlcd_screen_scroll(screen, 0);
}

void textlcd_ansi_control(struct textlcd_ansi *ansi, struct textlcd_screen *screen, u8 byte)
{
	switch (byte) {
	case '\b':
		textlcd_screen_step(screen, -1, 0);
		break;
	case '\t':
		textlcd_screen_tab(screen);
		break;
	case '\n':
		textlcd_screen_move_in_row(screen, 0);
		textlcd_ansi_line_feed(ansi, screen);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\r':
		textlcd_screen_move_in_row(screen, 0);
		break;
	case ASCII_SO:
	case ASCII_SI:
		ansi->set = byte == ASCII_SO;
		break;
	}
}

static void textlcd_ansi_plain_escape(struct textlcd_ansi *ansi, struct textlcd_screen *screen,
				      u8 final)
{
	switch (final) {
	case '7':
		textlcd_screen_save_cursor(screen);
		break;
	case '8':
		textlcd_screen_restore_cursor(screen);
		break;
	case 'D':
		textlcd_ansi_line_feed(ansi, screen);
		break;
	case 'E':
		textlcd_ansi_control(ansi, screen, '\n');
		break;
	case 'M':
		textlcd_screen_reverse_feed(screen);
		break;
	case 'c':
		memset(ansi, 0, sizeof(*ansi));
		textlcd_screen_reset(screen);
		break;
	}
}

void textlcd_ansi_escape(struct textlcd_ansi *ansi, struct textlcd_screen *screen, u8 intermediate,
			 u8 final)
{
	if (!intermediate)
		textlcd_ansi_plain_escape(ansi, screen, final);
	else if (intermediate == '(' || intermediate == ')')
		ansi->line_drawing[intermediate - '('] = final == '0';
}

/*
 * Blanks @count cells from the cursor on, but stops at the end of the row. The row includes any
 * cells that are out of view beyond the panel's right edge.
 */
static void textlcd_ansi_erase_cells(struct textlcd_screen *screen, int count)
{
	int start = screen->cursor.column + screen->cursor.at_edge;

	/* If a scroll is pending, the cursor's row has yet to scroll in, and is already blank. */
	if (!screen->cursor.pending_scrolls)
		textlcd_screen_erase(screen, screen->cursor.row, start,
				     min(start + count, screen->row_cells));
}

static void textlcd_ansi_erase_in_row(struct textlcd_screen *screen, int extent)
{
	const struct textlcd_cursor *cursor = &screen->cursor;

	if (extent == ERASE_TO_END)
		textlcd_ansi_erase_cells(screen, screen->row_cells - cursor->column);
	else if (extent <= ERASE_ALL && !cursor->pending_scrolls)
		textlcd_screen_erase(screen, cursor->row, 0,
				     extent == ERASE_ALL ? screen->row_cells : cursor->column + 1);
}

static void textlcd_ansi_erase(struct textlcd_screen *screen, int extent)
{
	int rows_above = screen->cursor.row + !!screen->cursor.pending_scrolls;
	int row;

	for (row = 0; row < screen->geometry->rows; row++) {
		if (extent == ERASE_ALL || (extent == ERASE_TO_END && row > screen->cursor.row) ||
		    (extent == ERASE_FROM_START && row < rows_above))
			textlcd_screen_erase(screen, row, 0, screen->row_cells);
	}
	textlcd_ansi_erase_in_row(screen, extent);
}

static void textlcd_ansi_modes(const struct textlcd_ansi *ansi, struct textlcd_screen *screen,
			       const struct textlcd_csi *csi, bool on)
{
	unsigned int i;

	for (i = 0; i <= csi->last; i++) {
		if (!csi->leader && csi->params[i] == MODE_INSERT) {
			screen->inserting = on;
		} else if (csi->leader && csi->params[i] == PRIVATE_MODE_CURSOR) {
			textlcd_screen_set_modes(screen, TEXTLCD_MODE_CURSOR,
						 on ? screen->cursor_style : 0);
		} else if (csi->leader && csi->params[i] == PRIVATE_MODE_WRAP) {
			/*
			 * A curses program (@ansi->full_screen) switches wrapping off to fill the
			 * bottom right cell. When the program switches wrapping on again, the next
			 * character must not wrap, so clear @at_edge.
			 */
			bool resuming = on && !(screen->modes & TEXTLCD_MODE_WRAP);

			textlcd_screen_set_modes(screen, TEXTLCD_MODE_WRAP,
						 on ? TEXTLCD_MODE_WRAP : 0);
			if (resuming && ansi->full_screen)
				screen->cursor.at_edge = false;
		}
	}
}

/*
 * Carries out an ESC [ sequence that moves the cursor. @final is the sequence's last byte. @first
 * and @second are its parameters; rows and columns count from 1. Returns false if the sequence is
 * not a cursor movement.
 */
static bool textlcd_ansi_move(struct textlcd_screen *screen, u8 final, int first, int second)
{
	int last_column = screen->geometry->columns - 1;
	int row = min(first, screen->geometry->rows) - 1;

	switch (final) {
	case 'A':
	case 'B':
		textlcd_screen_step_rows(screen, final == 'A' ? -first : first);
		break;
	case 'C':
	case 'D':
		textlcd_screen_step(screen, final == 'D' ? -first : first, last_column);
		break;
	case 'E':
	case 'F':
		textlcd_screen_step_rows(screen, final == 'F' ? -first : first);
		textlcd_screen_move_in_row(screen, 0);
		break;
	case 'G':
	case '`':
		textlcd_screen_move_in_row(screen, min(first - 1, last_column));
		break;
	case 'H':
	case 'f':
		textlcd_screen_move(screen, row, min(second - 1, last_column));
		break;
	case 'Z':
		textlcd_screen_back_tab(screen, first);
		break;
	case 'd':
		textlcd_screen_move(screen, row, screen->cursor.column);
		break;
	default:
		return false;
	}

	return true;
}

static void textlcd_ansi_edit(struct textlcd_ansi *ansi, struct textlcd_screen *screen,
			      const struct textlcd_csi *csi, u8 final)
{
	int count = csi->params[0] ?: 1;

	switch (final) {
	case '@':
	case 'P':
		textlcd_screen_insert_cells(screen, final == 'P' ? -count : count);
		break;
	case 'J':
		textlcd_ansi_erase(screen, csi->params[0]);
		break;
	case 'K':
		textlcd_ansi_erase_in_row(screen, csi->params[0]);
		break;
	case 'L':
	case 'M':
		textlcd_screen_insert_rows(screen, final == 'M' ? -count : count);
		break;
	case 'S':
	case 'T':
		textlcd_screen_scroll(screen, final == 'T' ? -count : count);
		break;
	case 'X':
		textlcd_ansi_erase_cells(screen, count);
		break;
	case 'b':
		while (ansi->last && count && textlcd_screen_print(screen, ansi->last))
			count--;
		break;
	case 'r':
		ansi->full_screen = csi->started;
		textlcd_screen_set_region(screen, count - 1,
					  (csi->params[1] ?: TEXTLCD_MAX_ROWS) - 1);
		textlcd_screen_move(screen, 0, 0);
		break;
	case 's':
	case 'u':
		if (!csi->started)
			textlcd_ansi_plain_escape(ansi, screen, final == 's' ? '7' : '8');
		break;
	}
}

void textlcd_ansi_csi(struct textlcd_ansi *ansi, struct textlcd_screen *screen,
		      const struct textlcd_csi *csi, u8 final)
{
	if (csi->unsupported)
		return;

	if (csi->leader == '!') {
		if (final == 'p') {
			memset(ansi, 0, sizeof(*ansi));
			textlcd_screen_end_editing(screen);
		}
	} else if (final == 'h' || final == 'l') {
		textlcd_ansi_modes(ansi, screen, csi, final == 'h');
	} else if (!csi->leader &&
		   !textlcd_ansi_move(screen, final, csi->params[0] ?: 1, csi->params[1] ?: 1)) {
		textlcd_ansi_edit(ansi, screen, csi, final);
	}
}
