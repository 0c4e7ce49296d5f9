// SPDX-License-Identifier: GPL-2.0
/*
 * What is valid UTF-8 is taken as that, and any other byte as Latin-1. But LCDd
 * scrolls by the byte, so either end of a string may be the stump of a character.
 */
#include "frame.h"
#include "parse/chars.h"

/* A character that scrolls out was whole a step ago, and a step is rarely longer. */
#define STEP_FRAMES	16

/* The last frame in which each byte was a part of a whole character, or 0. */
static unsigned long long whole_in[256];

static bool is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Returns whether there is any whole character beyond ASCII. */
static bool note_utf8(const u8 *text, const u8 *end)
{
	bool found = false;
	u32 ch;

	for (; text < end; text++) {
		int length = isascii(*text) ? 0 : utf8_decode(text, end - text, &ch);

		for (int i = 0; i < length; i++)
			whole_in[text[i]] = frame_number;
		found |= length > 0;
	}
	return found;
}

static bool was_just_whole(u8 byte)
{
	return whole_in[byte] && frame_number - whole_in[byte] <= STEP_FRAMES;
}

void lcdd_string(void *driver, int x, int y, const char *text)
{
	const u8 *next = (const u8 *)text, *end = next + strlen(text);
	bool is_utf8 = note_utf8(next, end);
	struct textlcd_shaper shaper = {};
	long long at = x;

	while (is_continuation(*next) && (is_utf8 || was_just_whole(*next)))
		next++;

	while (next < end) {
		struct textlcd_shape shape;
		u32 ch;
		int length = utf8_decode(next, end - next, &ch);

		if (!length && (is_utf8 || whole_in[*next]))
			break;
		if (length <= 0)
			ch = *next;
		next += max(length, 1);

		shape = textlcd_shape(&shaper, max(ch, (u32)' '));
		if (shape.amended)
			frame_put(at - 1, y, shape.amended);
		for (unsigned int i = 0; i < shape.count; i++)
			frame_put(at++, y, shape.cells[i]);
	}
}
