// SPDX-License-Identifier: GPL-2.0
/*
 * The protocol of the kernel's charlcd driver, which this driver offers on /dev/lcd.
 *
 * In that protocol, the x coordinate is a position in the controller's DDRAM. Shifting the display
 * therefore changes the column in which a given x appears. Several functions here take a parameter
 * @origin, which is the x that appears in column 0. On /dev/lcd, @origin is the current shift.
 *
 * The protocol's ESC [ L codes also work on /dev/lcdN. There @origin is 0, so x is the column
 * itself. A negative x means that the cursor is out of view, to the left of column 0. Only
 * /dev/lcdN allows a negative x.
 */

#include "charlcd.h"

#define COORDINATE_MAX	255

/*
 * Returns the cursor's x coordinate. If @legacy is true (the file is /dev/lcd), x is the cursor's
 * position in the DDRAM line. Otherwise x is the cursor's column. Once the row is full, x is one
 * past the last cell.
 */
static int textlcd_charlcd_x(const struct textlcd_screen *screen, bool legacy)
{
	int x = screen->cursor.column;

	if (legacy)
		x = textlcd_screen_ring(screen, x + screen->shift);

	return x + screen->cursor.at_edge;
}

static int textlcd_charlcd_column(const struct textlcd_screen *screen, int origin, int x)
{
	return x < 0 ? x : textlcd_screen_ring(screen, x - origin);
}

static void textlcd_charlcd_goto(struct textlcd_screen *screen, int origin, int x, int y)
{
	const struct textlcd_geometry *geometry = screen->geometry;
	int reach = geometry->rows > 2 ? geometry->columns : max(geometry->columns, LCD_LINE_CELLS);

	textlcd_screen_move(screen, min(y, geometry->rows - 1),
			    textlcd_charlcd_column(screen, origin, min(x, reach - 1)));
	screen->cursor.at_edge = x >= reach;
}

/*
 * The kernel's charlcd driver keeps its own count of the print position, called x. After some
 * commands, charlcd moves the controller's cursor to x. This function imitates that move, but only
 * if @legacy is true (the file is /dev/lcd).
 *
 * The move matters only after a character is printed in the last visible column. charlcd then
 * advances x, but keeps the cursor in that column. So the move takes the cursor one cell right, out
 * of view.
 */
static void textlcd_charlcd_readdress(struct textlcd_screen *screen, bool legacy)
{
	if (legacy)
		textlcd_charlcd_goto(screen, screen->shift, textlcd_charlcd_x(screen, true),
				     screen->cursor.row);
}

/*
 * Blanks the cursor's row from @x up to, but not including, @end. Both are x coordinates of the
 * charlcd protocol, and @origin is the x that appears in column 0. The protocol never blanks an x
 * at or beyond the panel's width, even when the display is shifted.
 */
static void textlcd_charlcd_blank(struct textlcd_screen *screen, int origin, int x, int end)
{
	textlcd_screen_erase(screen, screen->cursor.row, x - origin,
			     min(end, screen->geometry->columns) - origin);
}

static void textlcd_charlcd_print(struct textlcd_screen *screen, int x, u8 code)
{
	int last = screen->geometry->columns - 1;

	if (x > last)
		return;

	textlcd_screen_store(screen, screen->cursor.row,
			     textlcd_charlcd_column(screen, screen->shift, x),
			     TEXTLCD_DIRECT_BASE + code);
	textlcd_charlcd_goto(screen, screen->shift, min(x + 1, last), screen->cursor.row);
	screen->cursor.at_edge = x == last;
}

void textlcd_charlcd_byte(struct textlcd_screen *screen, u8 byte)
{
	int origin = screen->shift;
	int x = textlcd_charlcd_x(screen, true);

	switch (byte) {
	case '\b':
		x = max(x - 1, 0);
		textlcd_charlcd_blank(screen, origin, x, x + 1);
		textlcd_charlcd_goto(screen, origin, x, screen->cursor.row);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\n':
		textlcd_charlcd_blank(screen, origin, x, screen->row_cells);
		textlcd_charlcd_goto(screen, origin, 0,
				     (screen->cursor.row + 1) % screen->geometry->rows);
		break;
	case '\r':
		textlcd_charlcd_goto(screen, origin, 0, screen->cursor.row);
		break;
	default:
		textlcd_charlcd_print(screen, x, byte == '\t' ? ' ' : byte);
	}
}

bool textlcd_charlcd_csi(struct textlcd_screen *screen, const struct textlcd_csi *csi, u8 final)
{
	if (final == 'H' && !csi->started)
		textlcd_charlcd_goto(screen, screen->shift, 0, 0);
	else if (final == 'J' && csi->params[0] == 2 && !csi->leader && !csi->unsupported)
		textlcd_screen_clear(screen);
	else
		return false;

	return true;
}

/*
 * Moves the cursor for an ESC [ L code such as "x5y1;". @text holds any number of xN and yN, and
 * ends in a semicolon. If @text is malformed, the cursor does not move.
 */
static void textlcd_charlcd_position(struct textlcd_screen *screen, int origin, int x,
				     const u8 *text)
{
	int y = screen->cursor.row;
	int *value;

	while (*text != ';') {
		if ((*text != 'x' && *text != 'y') || !isdigit(text[1]))
			return;

		value = *text++ == 'x' ? &x : &y;
		for (*value = 0; isdigit(*text); text++)
			*value = min(*value * 10 + *text - '0', COORDINATE_MAX);
	}

	textlcd_charlcd_goto(screen, origin, x, y);
}

/*
 * Defines a custom character from the @text of an ESC [ L G code: one digit that selects the
 * character, then two hex digits for each dot row, then a semicolon. On /dev/lcd (@legacy) the
 * first digit selects 8 bytes of CGRAM, whatever the font. On /dev/lcdN it selects one whole
 * character of the current font, which may be 5x11.
 */
static void textlcd_charlcd_define(struct textlcd_screen *screen, const u8 *text, bool legacy)
{
	u8 function = legacy ? LCD_FUNCTION : screen->function;
	u8 rows[LCD_TALL_GLYPH_ROWS] = {};
	unsigned int slot = *text++ - '0';
	unsigned int digits;

	if (slot >= lcd_glyph_slots(function) - screen->geometry->missing_slots)
		return;

	for (digits = 0; *text != ';' && digits < 2 * lcd_glyph_rows(function); text++) {
		if (!isxdigit(*text))
			continue;

		rows[digits / 2] <<= 4;
		rows[digits++ / 2] |= isdigit(*text) ? *text - '0' : tolower(*text) - 'a' + 10;
	}

	textlcd_screen_define(screen, lcd_slot_code(function, slot), rows, digits / 2);
	textlcd_charlcd_readdress(screen, legacy);
}

/*
 * Carries out an ESC [ L code that switches a setting on (capital @letter) or off (small @letter).
 * Returns false if @letter is not such a code.
 */
static bool textlcd_charlcd_switch(struct textlcd_screen *screen, u8 letter)
{
	u32 on = isupper(letter) ? ~0U : 0;
	u32 mode = 0;
	u8 function = 0;

	switch (tolower(letter)) {
	case 'd':
		mode = TEXTLCD_MODE_DISPLAY;
		break;
	case 'c':
		mode = TEXTLCD_MODE_UNDERLINE;
		break;
	case 'b':
		mode = TEXTLCD_MODE_BLINK;
		break;
	case 'f':
		function = screen->geometry->model->no_tall_font ? 0 : LCD_FUNCTION_TALL;
		break;
	case 'n':
		function = LCD_FUNCTION_TWO_LINES;
		break;
	default:
		return false;
	}

	textlcd_screen_set_modes(screen, mode, on);
	screen->function = (screen->function & ~function) | (function & on);

	return true;
}

unsigned int textlcd_charlcd_run(struct textlcd_screen *screen,
				 const struct textlcd_charlcd_code *code, bool legacy)
{
	bool terminated = code->bytes[code->length - 1] == ';';
	int origin = legacy ? screen->shift : 0;
	int x = textlcd_charlcd_x(screen, legacy);
	u8 letter = code->bytes[0];

	if (textlcd_charlcd_switch(screen, letter))
		return 0;

	switch (letter) {
	case '+':
	case '-':
		textlcd_backlight_switch(&screen->backlight,
					 letter == '+' ? screen->backlight.lit_percent : 0);
		return TEXTLCD_REQUEST_BACKLIGHT;
	case '*':
		return TEXTLCD_REQUEST_FLASH;
	case 'l':
		textlcd_charlcd_goto(screen, origin, x > 0 ? x - 1 : x, screen->cursor.row);
		break;
	case 'r':
		if (x < screen->geometry->columns)
			textlcd_charlcd_goto(screen, origin, x + 1, screen->cursor.row);
		break;
	case 'L':
	case 'R':
		textlcd_screen_shift(screen, letter == 'R' ? 1 : -1);
		break;
	case 'k':
		if (!screen->cursor.pending_scrolls)
			textlcd_charlcd_blank(screen, origin, x, screen->row_cells);
		textlcd_charlcd_readdress(screen, legacy);
		break;
	case 'I':
		textlcd_screen_reset(screen);
		textlcd_screen_set_modes(screen, TEXTLCD_MODE_CURSOR, TEXTLCD_MODE_CURSOR);
		return TEXTLCD_REQUEST_REFRESH;
	case 'G':
		if (terminated)
			textlcd_charlcd_define(screen, code->bytes + 1, legacy);
		break;
	case 'x':
	case 'y':
		if (terminated)
			textlcd_charlcd_position(screen, origin, x, code->bytes);
		break;
	}

	return 0;
}
