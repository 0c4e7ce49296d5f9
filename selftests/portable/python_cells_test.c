// SPDX-License-Identifier: GPL-2.0
/* The Python package counts cells itself. They must be those that lcdctl gets from the driver. */
#include "kselftest_harness.h"
#include "parse/chars.h"
#include "parse/text.h"

/* No character past this, but for the tags, has cells other than itself. */
#define LAST_KNOWN	0x1fbff
#define STRINGS		20000

/* Reads pairs of lines, a text and its cells. Fails at a difference, or if there are few. */
#define CHECKER	"PYTHONPATH='" PYTHON_PACKAGE "' python3 -B -c '\n"			\
	"import sys; from textlcd._cells import line_cells\n"				\
	"lines = sys.stdin.buffer.read().decode().split(chr(10))\n"			\
	"for text, cells in zip(lines[::2], lines[1::2]):\n"				\
	"    assert line_cells(text) == cells, ascii((text, line_cells(text), cells))\n"	\
	"assert len(lines) > 20000'"

static void send_pair(FILE *checker, const u32 *chars, size_t count)
{
	struct buffer text __free_buffer = {}, cells __free_buffer = {};

	for (size_t i = 0; i < count; i++)
		utf8_append(&text, chars[i]);
	text_to_cells(&(struct line){ text.data, text.data + text.length }, &cells);

	buffer_append_byte(&text, '\n');
	for (size_t i = 0; i < cells_count(&cells); i++)
		utf8_append(&text, *cells_at(&cells, i));
	buffer_append_byte(&text, '\n');
	fwrite(text.data, 1, text.length, checker);
}

TEST(of_every_character)
{
	FILE *checker = popen(CHECKER, "w");

	for (u32 ch = 0; ch <= 0xe1000; ch = ch == LAST_KNOWN ? 0xe0000 : ch + 1)
		if (is_scalar_value(ch) && ch != '\n')
			send_pair(checker, (u32[]){ ch, '1', ch, 'e', ch, 0x301 }, 6);
	EXPECT_EQ(0, pclose(checker));
}

TEST(of_characters_that_depend_on_their_neighbours)
{
	static const u32 chars[] = {
		'e', 'c', '1', '<', ' ', '\t', 1, 0xa0, 0xe7, 0xea, 0x1ec7, 0x438, 0x301, 0x302,
		0x306, 0x323, 0x326, 0x327, 0x338, 0x344, 0x200d, 0x2152, 0x2154, 0x2264, 0x2764,
		0x30ab, 0x3099, 0x309a, 0xfb03, 0xfe0f, 0x1f1e9, 0x1f3fd, 0x1f468,
	};
	FILE *checker = popen(CHECKER, "w");
	unsigned short seed[3] = { 5 };
	u32 text[6];

	for (int i = 0; i < STRINGS; i++) {
		for (size_t at = 0; at < ARRAY_SIZE(text); at++)
			text[at] = chars[nrand48(seed) % ARRAY_SIZE(chars)];
		send_pair(checker, text, ARRAY_SIZE(text));
	}
	EXPECT_EQ(0, pclose(checker));
}

TEST_HARNESS_MAIN
