// SPDX-License-Identifier: GPL-2.0
#include "big.h"
#include "parse/chars.h"
#include "parse/error.h"
#include "parse/text.h"
#include "shapes.h"

#define DEGREE		0xb0
#define CELSIUS		0x2103
#define FAHRENHEIT	0x2109

/*
 * Maps the variants of the degree sign, the minus sign and the space to the forms that have big
 * shapes. An apostrophe counts as a degree sign, because vcgencmd prints temperatures as 42.0'C.
 */
static u32 usual_form(u32 ch)
{
	if (ch == '\'' || ch == 0xba || ch == 0x2da)
		return DEGREE;
	if (ch == 0x2212)
		return '-';
	return is_blank(ch) ? ' ' : ch;
}

static bool is_solid(u32 ch)
{
	return isascii(ch) && strchr("0123456789CF%+", ch);
}

static void draw_char(u32 ch, int height, enum face face, bool gap, struct buffer *rows)
{
	for (int row = 0; row < height; row++) {
		if (gap)
			cells_append(&rows[row], ' ');
		for (size_t column = 0; big_cell(ch, face, height, row, column); column++)
			cells_append(&rows[row], big_cell(ch, face, height, row, column));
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
		draw_char(*ch, height, face, gap, rows);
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
		if (!big_cell(ch, ROOMY, 2, 0, 0))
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
