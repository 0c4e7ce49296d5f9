// SPDX-License-Identifier: GPL-2.0
/*
 * The drawing functions that LCDd calls. They draw into the frame, a buffer of one screenful. Bars,
 * big digits and icons are stored as Unicode characters. The kernel driver loads custom glyphs for
 * those characters.
 */
#include "frame.h"
#include "layout/shapes.h"

#define CELL_DOT_ROWS	8
#define DIGIT_COLUMNS	3

struct textlcd_block frame;
unsigned long long frame_number = 1;

void frame_put(long long x, long long y, u32 ch)
{
	if (ch < ' ' || (ch >= 0x7f && ch < 0xa0))
		ch = ' ';
	if (x >= 1 && x <= frame.columns && y >= 1 && y <= frame.rows)
		frame.chars[(y - 1) * frame.columns + x - 1] = ch;
}

int lcdd_width(void *driver)
{
	return frame.columns;
}

int lcdd_height(void *driver)
{
	return frame.rows;
}

void lcdd_clear(void *driver)
{
	frame_number++;
	for (u32 i = 0; i < frame.rows * frame.columns; i++)
		frame.chars[i] = ' ';
}

void lcdd_chr(void *driver, int x, int y, char ch)
{
	frame_put(x, y, (u8)ch);
}

/*
 * Returns the length in dots of a bar that fills @promille thousandths of @cells. LCDd computed
 * @promille from a client's length in dots, and rounded down. Adding 500 rounds to the nearest dot,
 * which recovers the client's length.
 */
static int bar_dots(int cells, int dots_per_cell, int promille)
{
	int most = clamp(cells, 0, TEXTLCD_MAX_CELLS) * dots_per_cell;

	return (most * clamp(promille, 0, 1000) + 500) / 1000;
}

void lcdd_hbar(void *driver, int x, int y, int cells, int promille, int pattern)
{
	int dots = bar_dots(cells, CELL_DOTS, promille);

	for (long long at = x; dots > 0; dots -= CELL_DOTS)
		frame_put(at++, y, bar_cell(dots));
}

void lcdd_vbar(void *driver, int x, int y, int cells, int promille, int pattern)
{
	int dots = bar_dots(cells, CELL_DOT_ROWS, promille);

	for (long long at = y; dots > 0; dots -= CELL_DOT_ROWS)
		frame_put(x, at--, L'▁' - 1 + min(dots, CELL_DOT_ROWS));
}

/*
 * Draws a big digit, or a colon, from column @x. LCDd's clients leave no blank column between
 * digits, so use the NARROW font, whose digits do not touch even then.
 */
void lcdd_num(void *driver, int x, int digit)
{
	u32 ch = digit == LCDD_COLON ? ':' : '0' + digit;
	int height = frame.rows & ~1;

	if (!height)
		frame_put(x + (long long)(digit != LCDD_COLON), 1, ch);

	for (int i = 0; i < height * DIGIT_COLUMNS; i++) {
		int row = i / DIGIT_COLUMNS, column = i % DIGIT_COLUMNS;
		u32 cell = big_cell(ch, NARROW, height, row, column);

		if (cell)
			frame_put((long long)x + column, 1 + row, cell);
	}
}

/* Draws one of LCDd's icons. Returns -1 for an unknown icon, which LCDd then draws in ASCII. */
int lcdd_icon(void *driver, int x, int y, int icon)
{
	static const struct {
		int icon;
		u32 ch;
	} icons[] = {
		{ 0x100, L'█' }, { 0x108, L'♡' }, { 0x109, L'♥' },
		{ 0x110, L'↑' }, { 0x111, L'↓' }, { 0x112, L'←' }, { 0x113, L'→' },
		{ 0x120, L'□' }, { 0x121, L'✓' }, { 0x122, L'▒' }, { 0x130, L'…' },
		{ 0x200, L'⏹' }, { 0x201, L'⏸' }, { 0x202, L'▶' }, { 0x203, L'◀' },
		{ 0x204, L'⏩' }, { 0x205, L'⏪' }, { 0x206, L'⏭' }, { 0x207, L'⏮' },
		{ 0x208, L'⏺' },
	};

	for (size_t i = 0; i < ARRAY_SIZE(icons); i++) {
		if (icons[i].icon == icon) {
			frame_put(x, y, icons[i].ch);
			return 0;
		}
	}
	return -1;
}
