// SPDX-License-Identifier: GPL-2.0

#include "terminal.h"

/*
 * textlcd_terminal_write_some() returns early after printing this many cells, so that its caller
 * can release its lock. The limit is for the repeat sequence: ESC [ 255 b prints 255 characters, so
 * a short write can cause a great deal of work. Other text prints at most 4 cells for every 3
 * bytes, so an ordinary 4096-byte write never reaches the limit.
 */
#define MAX_CELLS_AT_ONCE	6144

static void textlcd_terminal_interrupt(struct textlcd_terminal *terminal)
{
	memset(&terminal->shaper, 0, sizeof(terminal->shaper));
}

static void textlcd_terminal_print_cell(struct textlcd_terminal *terminal,
					struct textlcd_screen *screen, u32 ch)
{
	terminal->ansi.last = textlcd_screen_import(screen, ch);
	textlcd_screen_print(screen, terminal->ansi.last);
}

static void textlcd_terminal_print_code(struct textlcd_terminal *terminal,
					struct textlcd_screen *screen, u8 code)
{
	textlcd_terminal_interrupt(terminal);
	textlcd_terminal_print_cell(terminal, screen, TEXTLCD_DIRECT_BASE + code);
}

static void textlcd_terminal_print(struct textlcd_terminal *terminal,
				   struct textlcd_screen *screen, u32 code_point)
{
	struct textlcd_shape shape = textlcd_shape(&terminal->shaper, code_point);
	unsigned int i;

	if (shape.amended) {
		textlcd_screen_amend(screen, terminal->ansi.last, shape.amended);
		terminal->ansi.last = shape.amended;
	}
	for (i = 0; i < shape.count; i++)
		textlcd_terminal_print_cell(terminal, screen, shape.cells[i]);
}

static bool textlcd_terminal_flush_utf8(struct textlcd_terminal *terminal,
					struct textlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < terminal->utf8.count; i++)
		textlcd_terminal_print_code(terminal, screen, terminal->utf8.bytes[i]);
	terminal->utf8.count = 0;

	return i;
}

bool textlcd_terminal_flush(struct textlcd_terminal *terminal, struct textlcd_screen *screen)
{
	if (!textlcd_sequence_may_insert_row(&terminal->sequence))
		return textlcd_terminal_flush_utf8(terminal, screen);

	terminal->sequence.state = TEXTLCD_IN_TEXT;
	textlcd_screen_insert_rows(screen, 1);

	return true;
}

static void textlcd_terminal_text(struct textlcd_terminal *terminal,
				  struct textlcd_screen *screen, u8 byte)
{
	u32 code_point;

	if (terminal->sequence.legacy) {
		textlcd_charlcd_byte(screen, byte);
	} else if (byte >= ' ' && byte <= ASCII_DEL) {
		textlcd_terminal_print(terminal, screen, textlcd_ansi_char(&terminal->ansi, byte));
	} else if (textlcd_ansi_is_control(&terminal->ansi, byte)) {
		textlcd_terminal_interrupt(terminal);
		textlcd_ansi_control(&terminal->ansi, screen, byte);
	} else if (textlcd_utf8_accepts(&terminal->utf8, byte)) {
		code_point = textlcd_utf8_add(&terminal->utf8, byte);
		if (code_point)
			textlcd_terminal_print(terminal, screen, code_point);
	} else {
		textlcd_terminal_print_code(terminal, screen, byte);
	}
}

/*
 * Handles a byte that starts, continues or aborts an escape sequence. Returns what the caller still
 * has to do, as flags from &enum textlcd_request.
 */
static unsigned int textlcd_terminal_sequence(struct textlcd_terminal *terminal,
					      struct textlcd_screen *screen, u8 byte)
{
	struct textlcd_sequence *sequence = &terminal->sequence;

	textlcd_terminal_interrupt(terminal);
	if (textlcd_sequence_may_insert_row(sequence) && !textlcd_starts_charlcd_code(byte))
		textlcd_screen_insert_rows(screen, 1);

	switch (textlcd_sequence_add(sequence, byte)) {
	case TEXTLCD_BYTE_TEXT:
		textlcd_terminal_text(terminal, screen, byte);
		break;
	case TEXTLCD_BYTE_SWALLOWED:
		break;
	case TEXTLCD_BYTE_ENDS_ESCAPE:
		textlcd_ansi_escape(&terminal->ansi, screen, sequence->intermediate, byte);
		break;
	case TEXTLCD_BYTE_ENDS_CSI:
		if (!sequence->legacy || !textlcd_charlcd_csi(screen, &sequence->csi, byte))
			textlcd_ansi_csi(&terminal->ansi, screen, &sequence->csi, byte);
		break;
	case TEXTLCD_BYTE_ENDS_CHARLCD_CODE:
		return textlcd_charlcd_run(screen, &sequence->code, sequence->legacy);
	}

	return 0;
}

/*
 * The fast path, which skips the Unicode tables. If @byte is printable ASCII and the current
 * character set leaves it unchanged, prints @byte and returns true. On /dev/lcd, prints nothing and
 * returns false.
 */
static bool textlcd_terminal_try_ascii(struct textlcd_terminal *terminal,
				       struct textlcd_screen *screen, u8 byte)
{
	if (byte < ' ' || byte >= ASCII_DEL || terminal->sequence.legacy ||
	    textlcd_ansi_char(&terminal->ansi, byte) != byte)
		return false;

	terminal->shaper = (struct textlcd_shaper){ .last = byte };
	terminal->ansi.last = byte;
	textlcd_screen_print(screen, byte);

	return true;
}

size_t textlcd_terminal_write_some(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
				   const u8 *bytes, size_t count, unsigned int *requests)
{
	u32 first_arrival = screen->arrivals;
	size_t used = 0;
	u8 byte;

	while (used < count) {
		byte = bytes[used++];
		if (terminal->utf8.count && !textlcd_utf8_accepts(&terminal->utf8, byte))
			textlcd_terminal_flush_utf8(terminal, screen);

		if (terminal->sequence.state == TEXTLCD_IN_TEXT && byte != ASCII_ESC) {
			if (!textlcd_terminal_try_ascii(terminal, screen, byte))
				textlcd_terminal_text(terminal, screen, byte);
			continue;
		}

		*requests |= textlcd_terminal_sequence(terminal, screen, byte);
		if (screen->arrivals - first_arrival >= MAX_CELLS_AT_ONCE)
			break;
	}

	return used;
}

void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const u8 *bytes, size_t count)
{
	unsigned int requests = 0;
	size_t done = 0;

	while (done < count)
		done += textlcd_terminal_write_some(terminal, screen, bytes + done, count - done,
						    &requests);
}
