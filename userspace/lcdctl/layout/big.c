// SPDX-License-Identifier: GPL-2.0
#include "big.h"
#include "parse/chars.h"
#include "parse/error.h"
#include "parse/text.h"

#define DEGREE		0xb0
#define CELSIUS		0x2103
#define FAHRENHEIT	0x2109

/*
 * One letter is one cell:  # full   ^ upper half   v lower half   o a ring   * a dot
 *                          T a bar at the top      _ at the bottom      = at both
 *                          [ right half            ] left half
 * A reading needs at most eight of them, which is how many glyph slots there are.
 */
static const char letters[] = "#^vo*T_=[] +,";
static const u32 blocks[] = {
	0x2588, 0x2580, 0x2584, 0x25a1, 0x2022, 0x1fb82, 0x2582, 0x268c, 0x2590, 0x258c,
	' ', '+', ',',
};

/* From the widest. Tight signs have no gaps around them, and narrow digits none either. */
enum face { ROOMY, TIGHT, NARROW, FACES };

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

/* With no column to spare, these stay clear of their neighbours. */
static const struct big_char tight_chars[] = {
	{ ':',  { "*", "*" },       { " ", "*", "*", " " } },
	{ '.',  { " ", "*" },       { " ", " ", " ", "*" } },
	{ 0xb0, { "o", " " },       { "o", " ", " ", " " } },
};

static const struct big_char narrow_plus = { '+', { "+", " " }, { " ", "+", " ", " " } };

/* Programs have several ways to print these. The apostrophe is vcgencmd's. */
static u32 usual_form(u32 ch)
{
	if (ch == '\'' || ch == 0xba || ch == 0x2da)
		return DEGREE;
	if (ch == 0x2212)
		return '-';
	return is_blank(ch) ? ' ' : ch;
}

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

static bool is_solid(u32 ch)
{
	return has_two_sides(ch) || ch == '%' || ch == '+';
}

/* A narrow digit has only the uprights of its sides, at half their width. That leaves a gap. */
static char narrowed(char letter, size_t column)
{
	if (column == 1)
		return letter == '#' ? ']' : letter;
	if (letter != '#')
		return ' ';
	return column ? ']' : '[';
}

static void draw_char(const struct big_char *big, int height, enum face face, bool gap,
		      struct buffer *rows)
{
	for (int row = 0; row < height; row++) {
		const char *cells = height == 2 ? big->low[row] : big->tall[row];

		if (gap)
			cells_append(&rows[row], ' ');
		for (size_t column = 0; cells[column]; column++) {
			char letter = cells[column];

			if (face == NARROW && has_two_sides(big->ch))
				letter = narrowed(letter, column);
			cells_append(&rows[row], blocks[strchr(letters, letter) - letters]);
		}
	}
}

static void draw(const struct buffer *chars, int height, enum face face, struct buffer *rows)
{
	for (int row = 0; row < height; row++)
		rows[row].length = 0;

	for (size_t i = 0; i < cells_count(chars); i++) {
		const u32 *ch = cells_at(chars, i);
		bool gap = i && face == ROOMY;

		gap |= i && face == TIGHT && is_solid(ch[-1]) && is_solid(*ch);
		draw_char(find(*ch, face), height, face, gap, rows);
	}
}

static int take_chars(struct line text, struct buffer *chars)
{
	while (!line_is_empty(&text)) {
		const char *start = text.start;
		u32 ch = usual_form(utf8_next(&text.start, text.end));

		if (ch == CELSIUS || ch == FAHRENHEIT) {
			cells_append(chars, DEGREE);
			ch = ch == CELSIUS ? 'C' : 'F';
		}
		if (!find(ch, ROOMY))
			return misuse("big has only digits and : . , + - %% ° C F, not '%.*s'",
				      (int)(text.start - start), start);
		cells_append(chars, ch);
	}
	return 0;
}

int big_lay_out(struct line text, int height, int width, struct buffer *rows)
{
	struct buffer chars __free_buffer = {};

	if (take_chars(text, &chars))
		return EXIT_USAGE;

	for (enum face face = ROOMY; face < FACES; face++) {
		draw(&chars, height, face, rows);
		if (cells_count(rows) <= (size_t)width)
			return 0;
	}

	return misuse("'%.*s' needs %zu columns in big digits, and there are %d",
		      (int)min(text.end - text.start, 40), text.start, cells_count(rows), width);
}
