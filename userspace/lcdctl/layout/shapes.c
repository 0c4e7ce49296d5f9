// SPDX-License-Identifier: GPL-2.0
#include "shapes.h"

/*
 * This file spells out each big character in ASCII, with one symbol from letters[] for each cell.
 * blocks[] has the Unicode character for each symbol, in the same order. The symbols mean:
 *
 *	# full block		^ upper half		v lower half
 *	T bar at the top	_ bar at the bottom	= both bars
 *	[ right half		] left half		o ring		* dot
 *
 * A reading such as a temperature, including its unit, uses at most eight different shapes. The
 * shapes therefore fit in the controller's eight slots for user-defined characters.
 */
static const char letters[] = "#^vo*T_=[] +,";
static const u32 blocks[] = {
	0x2588, 0x2580, 0x2584, 0x25a1, 0x2022, 0x1fb82, 0x2582, 0x268c, 0x2590, 0x258c,
	' ', '+', ',',
};

struct big_char {
	u32 ch;
	const char *low[2];
	const char *tall[4];
};

static const struct big_char big_chars[] = {
	{ '0',  { "#T#", "#_#" },   { "#^#", "# #", "# #", "#v#" } },
	{ '1',  { "T# ", "_#_" },   { "v# ", " # ", " # ", "v#v" } },
	{ '2',  { "==#", "#__" },   { "^^#", "vv#", "#  ", "#vv" } },
	{ '3',  { "T=#", "__#" },   { "^^#", " v#", "  #", "vv#" } },
	{ '4',  { "#_#", "  #" },   { "# #", "#v#", "  #", "  #" } },
	{ '5',  { "#==", "__#" },   { "#^^", "#vv", "  #", "vv#" } },
	{ '6',  { "#==", "#_#" },   { "#^^", "#vv", "# #", "#v#" } },
	{ '7',  { "TT#", "  #" },   { "^^#", "  #", "  #", "  #" } },
	{ '8',  { "#=#", "#_#" },   { "#^#", "#v#", "# #", "#v#" } },
	{ '9',  { "#=#", "__#" },   { "#^#", "#v#", "  #", "vv#" } },
	{ 'C',  { "#TT", "#__" },   { "#^^", "#  ", "#  ", "#vv" } },
	{ 'F',  { "#==", "#  " },   { "#^^", "#vv", "#  ", "#  " } },
	{ '+',  { "_v_", "T^T" },   { "   ", "v#v", " ^ ", "   " } },
	{ ',',  { " ", "," },       { " ", " ", " ", "," } },
	{ ':',  { "*", "*" },       { " ", "^", "v", " " } },
	{ '.',  { " ", "v" },       { " ", " ", " ", "v" } },
	{ '-',  { "__", "  " },     { "  ", "vv", "  ", "  " } },
	{ '%',  { "o v^", "v^ o" }, { "#  v", "  # ", " #  ", "^  #" } },
	{ 0xb0, { "o", " " },       { "#^#", "^^^", "   ", "   " } },
	{ ' ',  { " ", " " },       { " ", " ", " ", " " } },
};

/* Punctuation for the TIGHT and NARROW styles, shaped so as not to touch the digits beside it. */
static const struct big_char tight_chars[] = {
	{ ':',  { "*", "*" },       { " ", "*", "*", " " } },
	{ '.',  { " ", "*" },       { " ", " ", " ", "*" } },
	{ 0xb0, { "o", " " },       { "o", " ", " ", " " } },
};

static const struct big_char narrow_plus = { '+', { "+", " " }, { " ", "+", " ", " " } };

static const struct big_char *find(u32 ch, enum face face)
{
	if (face == NARROW && ch == narrow_plus.ch)
		return &narrow_plus;
	for (size_t i = 0; face != ROOMY && i < ARRAY_SIZE(tight_chars); i++)
		if (tight_chars[i].ch == ch)
			return &tight_chars[i];
	for (size_t i = 0; i < ARRAY_SIZE(big_chars); i++)
		if (big_chars[i].ch == ch)
			return &big_chars[i];
	return NULL;
}

static bool has_two_sides(u32 ch)
{
	return (ch >= '0' && ch <= '9') || ch == 'C' || ch == 'F';
}

/*
 * Converts one cell of a big digit to the NARROW style. @letter is the cell's symbol from
 * letters[], and @column is 0 to 2. A full block becomes a half block. Any other shape in an outer
 * column becomes a space. Neighbouring digits then stay apart without a blank column between them.
 */
static char narrowed(char letter, size_t column)
{
	if (column == 1)
		return letter == '#' ? ']' : letter;
	if (letter != '#')
		return ' ';
	return column ? ']' : '[';
}

u32 big_cell(u32 ch, enum face face, int height, int row, size_t column)
{
	const struct big_char *big = find(ch, face);
	const char *cells;
	char letter;

	if (!big)
		return 0;
	cells = height == 2 ? big->low[row] : big->tall[row];
	if (column >= strlen(cells))
		return 0;

	letter = cells[column];
	if (face == NARROW && has_two_sides(ch))
		letter = narrowed(letter, column);
	return blocks[strchr(letters, letter) - letters];
}

u32 bar_cell(int dots)
{
	static const u32 steps[CELL_DOTS + 1] = { ' ', 0x258f, 0x258d, 0x258c, 0x258a, 0x2588 };

	return steps[clamp(dots, 0, CELL_DOTS)];
}
