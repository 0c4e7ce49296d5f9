// SPDX-License-Identifier: GPL-2.0
/* A picture or listing is refused with its line, or gives a glyph that can be printed and read. */
#include "fuzz_lcdctl.h"
#include "glyph/picture.h"

static void assert_round_trip(const u8 *rows, unsigned int height)
{
	struct lines printed = { .ended = true };
	u8 again[TEXTLCD_MAX_GLYPH_ROWS] = {};
	const char *warning;
	int status;

	picture_format(rows, height, &printed.text);
	status = picture_parse(&printed, "printed", height, again, &warning);
	assert(!status && !warning && !memcmp(rows, again, sizeof(again)));
	buffer_free(&printed.text);
}

int fuzz_one_input(const u8 *data, size_t size)
{
	unsigned int height = size % 2 ? 11 : 8;
	u8 rows[TEXTLCD_MAX_GLYPH_ROWS] = {};
	struct lines lines;
	const char *warning;

	if (decode_file(data, size, &lines)) {
		if (picture_parse(&lines, "file", height, rows, &warning))
			assert(error_names_a_line());
		else
			assert_round_trip(rows, height);
	}

	buffer_free(&lines.text);
	return 0;
}
