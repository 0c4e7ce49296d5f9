// SPDX-License-Identifier: GPL-2.0
/*
 * Decodes the strings of LCDd's clients: valid UTF-8 as UTF-8, and any other byte as Latin-1.
 * LCDd scrolls text byte by byte, so a string may start or end with a fragment of a UTF-8
 * character. Such fragments are dropped.
 */
#include "frame.h"
#include "parse/chars.h"

/*
 * How long an entry in last_in_utf8[] below stays valid, in frames (screen refreshes). This is one
 * minute at LCDd's 8 frames a second. A minute should be enough for scrolling text to come round
 * again, which renews the entry.
 */
#define PASS_FRAMES	480

/*
 * LCDd scrolls text byte by byte, and so can cut a UTF-8 character in two. The leftover bytes look
 * like Latin-1. But if the same row recently had those bytes in a complete UTF-8 character,
 * lcdd_string() takes the bytes for leftovers and drops them.
 *
 * last_in_utf8[row][byte] is the number of the last frame (screen refresh) in which the row had
 * that byte in a complete UTF-8 character. 0 means never.
 */
static unsigned long long last_in_utf8[TEXTLCD_MAX_ROWS][256];

static bool is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/*
 * Decodes one UTF-8 character. Returns its length, 0 if @end cuts it short, or -EILSEQ.
 *
 * Latin-1 can be valid UTF-8 by chance, as in the last two bytes of «CAFÉ» and »Gruß«. So
 * this function also returns -EILSEQ for some Latin-1 letters when 0xa0 (no-break space), 0xab («)
 * or 0xbb (») follows. The caller then reads those bytes as Latin-1.
 */
static int decode(const u8 *text, const u8 *end, u32 *ch)
{
	int length = utf8_decode(text, end - text, ch);

	if (length > 1 && (*text == 0xc9 || *text >= 0xdf) &&
	    strspn((const char *)text + 1, "\xa0\xab\xbb") >= length - 1U)
		return -EILSEQ;
	return length;
}

/*
 * Returns whether @text has a complete multi-byte UTF-8 character. For each byte of such a
 * character, sets last_in_utf8[@row][byte] to @frame_number. If scrolling later cuts the character
 * in two, lcdd_string() can then recognise the leftover bytes.
 */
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

/*
 * @byte is the last byte of a string, and @before is the byte before @byte. @byte is either a
 * Latin-1 character or the start of a truncated UTF-8 character. Returns true if UTF-8 is likelier.
 *
 * The commonest first bytes in UTF-8 are 0xc2, 0xe2 and 0xc3. In Latin-1 they are Â, â and Ã,
 * which hardly ever end a word. However, Ã can end a word in capitals, such as IRMÃ.
 */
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
