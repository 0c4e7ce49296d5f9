// SPDX-License-Identifier: GPL-2.0
/*
 * What is valid UTF-8 is taken as that, and any other byte as Latin-1. But LCDd
 * scrolls by the byte, so either end of a string may be the stump of a character.
 */
#include "frame.h"
#include "parse/chars.h"

/* A minute. A scroller has shown the character whole within a pass. */
#define PASS_FRAMES	480

/* For each row, the last frame in which each byte was a part of a whole character, or 0. */
static unsigned long long last_in_utf8[TEXTLCD_MAX_ROWS][256];

static bool is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/* As utf8_decode(). In Latin-1, «CAFÉ» and »Gruß« end in valid UTF-8 by chance. */
static int decode(const u8 *text, const u8 *end, u32 *ch)
{
	int length = utf8_decode(text, end - text, ch);

	if (length > 1 && (*text == 0xc9 || *text >= 0xdf) &&
	    strspn((const char *)text + 1, "\xa0\xab\xbb") >= length - 1U)
		return -EILSEQ;
	return length;
}

/* Returns whether there is any whole character beyond ASCII. */
static bool note_utf8(int row, const u8 *text, const u8 *end)
{
	bool found = false;
	u32 ch;

	for (; text < end; text++) {
		int length = isascii(*text) ? 0 : decode(text, end, &ch);

		for (int i = 0; i < length; i++)
			last_in_utf8[row][text[i]] = frame_number;
		found |= length > 0;
	}
	return found;
}

static bool was_in_utf8(int row, u8 byte)
{
	return last_in_utf8[row][byte] && frame_number - last_in_utf8[row][byte] <= PASS_FRAMES;
}

/* The commonest stumps are Â, â and Ã, of which only the last ends words, in capitals. */
static bool is_unlikely_word_end(u8 before, u8 byte)
{
	return byte == 0xc2 || byte == 0xe2 || (byte == 0xc3 && !isupper(before));
}

void lcdd_string(void *driver, int x, int y, const char *text)
{
	const u8 *next = (const u8 *)text, *end = next + strlen(text);
	int row = clamp(y, 1, TEXTLCD_MAX_ROWS) - 1;
	bool is_utf8 = note_utf8(row, next, end);
	struct textlcd_shaper shaper = {};
	long long at = x;

	while (is_continuation(*next) && (is_utf8 || was_in_utf8(row, *next)))
		next++;

	while (next < end) {
		struct textlcd_shape shape;
		u32 ch;
		int length = decode(next, end, &ch);

		if (!length && (is_utf8 || was_in_utf8(row, *next) ||
				(at > x && is_unlikely_word_end(next[-1], *next))))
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
