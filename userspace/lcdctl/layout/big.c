// SPDX-License-Identifier: GPL-2.0
#include "big.h"
#include "parse/chars.h"
#include "parse/error.h"
#include "parse/text.h"

#define MINUS_SIGN	0x2212

/*
 * One letter is one cell:  # full   ^ upper half   v lower half   o a ring   * a dot
 *                          T a bar at the top      _ at the bottom      = at both
 * Each height needs at most eight of them, which is how many glyph slots there are.
 */
static const char letters[] = "#^vo*T_= ";
static const u32 blocks[] = {
	0x2588, 0x2580, 0x2584, 0x25a1, 0x2022, 0x1fb82, 0x2582, 0x268c, ' ',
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
	{ ':',  { "*", "*" },       { " ", "^", "v", " " } },
	{ '.',  { " ", "v" },       { " ", " ", " ", "v" } },
	{ '-',  { "__", "  " },     { "  ", "vv", "  ", "  " } },
	{ '%',  { "o v^", "v^ o" }, { "#  v", "  # ", " #  ", "^  #" } },
	{ 0xb0, { "o", " " },       { "#^#", "^^^", "   ", "   " } },
	{ ' ',  { " ", " " },       { " ", " ", " ", " " } },
};

/* With no column to spare, these stay clear of their neighbours. */
static const struct big_char tight_chars[] = {
	{ ':',  { "*", "*" },       { " ", "*", "*", " " } },
	{ '.',  { " ", "*" },       { " ", " ", " ", "*" } },
	{ 0xb0, { "o", " " },       { "o", " ", " ", " " } },
};

static const struct big_char *find(u32 ch, bool tight)
{
	for (size_t i = 0; tight && i < ARRAY_SIZE(tight_chars); i++)
		if (tight_chars[i].ch == ch)
			return &tight_chars[i];
	for (size_t i = 0; i < ARRAY_SIZE(big_chars); i++)
		if (big_chars[i].ch == (ch == MINUS_SIGN ? '-' : is_blank(ch) ? ' ' : ch))
			return &big_chars[i];
	return NULL;
}

static bool is_solid(u32 ch)
{
	return (ch >= '0' && ch <= '9') || ch == '%';
}

/* Solid characters always need a column between them. With @tight, nothing else gets one. */
static int draw(struct line text, int height, bool tight, struct buffer *rows)
{
	const struct big_char *big, *last = NULL;

	for (int row = 0; row < height; row++)
		rows[row].length = 0;

	for (; text.start < text.end; last = big) {
		const char *start = text.start;

		big = find(utf8_next(&text.start, text.end), tight);
		if (!big)
			return misuse("big has only digits and : . - %% °, not '%.*s'",
				      (int)(text.start - start), start);

		for (int row = 0; row < height; row++) {
			const char *cell = height == 2 ? big->low[row] : big->tall[row];

			if (last && (!tight || (is_solid(last->ch) && is_solid(big->ch))))
				cells_append(&rows[row], ' ');
			for (; *cell; cell++)
				cells_append(&rows[row], blocks[strchr(letters, *cell) - letters]);
		}
	}
	return 0;
}

int big_lay_out(struct line text, int height, int width, struct buffer *rows)
{
	for (int tight = 0; tight <= 1; tight++) {
		if (draw(text, height, tight, rows))
			return EXIT_USAGE;
		if (cells_count(rows) <= (size_t)width)
			return 0;
	}

	return misuse("'%.*s' needs %zu columns in big digits, and there are %d",
		      (int)min(text.end - text.start, 40), text.start, cells_count(rows), width);
}
