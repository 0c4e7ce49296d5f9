// SPDX-License-Identifier: GPL-2.0
#include "chars.h"
#include "error.h"
#include "text.h"

#define GLYPH_BYTES	8
#define TAB_STOP	8

#define FIGURE_SPACE		0x2007
#define ZERO_WIDTH_SPACE	0x200b
#define NARROW_NO_BREAK_SPACE	0x202f

/*
 * Parses the escape sequence that follows a backslash, and stores its character in *@ch. Returns
 * the length of the sequence without the backslash, or 0 if the sequence is invalid.
 */
static size_t parse_escape(const char *escape, u32 *ch)
{
	switch (escape[0]) {
	case '0' ... '7':
		*ch = TEXTLCD_DIRECT_BASE + escape[0] - '0';
		return 1;
	case 'x':
		if (!isxdigit((u8)escape[1]) || !isxdigit((u8)escape[2]))
			return 0;
		*ch = TEXTLCD_DIRECT_BASE + strtoul((char[]){ escape[1], escape[2], 0 }, NULL, 16);
		return 3;
	case 'n':
		*ch = '\n';
		return 1;
	case 't':
		*ch = '\t';
		return 1;
	case '\\':
		*ch = '\\';
		return 1;
	default:
		return 0;
	}
}

int text_unescape(struct buffer *text)
{
	struct buffer plain = {};

	for (size_t i = 0; i < text->length; i++) {
		size_t length;
		u32 ch;

		if (text->data[i] != '\\') {
			buffer_append_byte(&plain, text->data[i]);
			continue;
		}

		length = parse_escape(text->data + i + 1, &ch);
		if (!length) {
			buffer_free(&plain);
			return misuse("a backslash must start \\0 to \\7, \\xHH, \\n, \\t or \\\\");
		}
		utf8_append(&plain, ch);
		i += length;
	}

	buffer_free(text);
	*text = plain;
	return 0;
}

void text_drop_sequences(struct textlcd_sequence *sequence, struct buffer *text, size_t start)
{
	size_t kept = start;

	for (size_t i = start; i < text->length; i++) {
		char byte = text->data[i];

		if (byte == BAD_LINE_MARK ||
		    textlcd_sequence_add(sequence, byte) == TEXTLCD_BYTE_TEXT)
			text->data[kept++] = byte;
	}

	if (kept < text->length) {
		text->length = kept;
		text->data[kept] = '\0';
	}
}

/*
 * Consumes and returns the next tab, user-defined glyph or printable character of @rest, skipping
 * other control characters. Returns 0 at the end of the line.
 */
static u32 next_shown(struct line *rest)
{
	while (!line_is_empty(rest)) {
		u32 ch = utf8_next(&rest->start, rest->end);

		if (ch < GLYPH_BYTES)
			return TEXTLCD_DIRECT_BASE + ch;
		if (ch == '\t' || (ch >= ' ' && ch < 0x7f) || ch >= 0xa0)
			return ch;
	}

	return 0;
}

void text_to_bytes(const struct line *line, struct buffer *bytes)
{
	struct line rest = *line;
	u32 ch;

	while ((ch = next_shown(&rest)))
		utf8_append(bytes, ch);
}

void cells_to_bytes(const u32 *chars, size_t count, struct buffer *bytes)
{
	for (size_t i = 0; i < count; i++) {
		utf8_append(bytes, chars[i]);
		/*
		 * A flag emoji is a pair of "regional indicator" characters, which are above
		 * 0xffff. @chars holds only the first indicator of each flag. So with two flags
		 * side by side, the driver would take their two indicators for one flag.
		 * ZERO_WIDTH_SPACE keeps the indicators apart.
		 */
		if (chars[i] > 0xffff)
			utf8_append(bytes, ZERO_WIDTH_SPACE);
	}
}

void cells_append(struct buffer *cells, u32 ch)
{
	buffer_append(cells, &ch, sizeof(ch));
}

void text_to_cells(const struct line *line, struct buffer *cells)
{
	size_t first = cells_count(cells);
	struct textlcd_shaper shaper = {};
	struct line rest = *line;
	u32 ch;

	while ((ch = next_shown(&rest))) {
		struct textlcd_shape shape;

		if (ch == '\t') {
			shaper = (struct textlcd_shaper){};
			do
				cells_append(cells, ' ');
			while ((cells_count(cells) - first) % TAB_STOP);
			continue;
		}

		shape = textlcd_shape(&shaper, ch);
		if (ch == NO_BREAK_SPACE || ch == FIGURE_SPACE || ch == NARROW_NO_BREAK_SPACE)
			shape.cells[0] = NO_BREAK_SPACE;
		if (shape.amended)
			*cells_at(cells, cells_count(cells) - 1) = shape.amended;
		for (unsigned int i = 0; i < shape.count; i++)
			cells_append(cells, shape.cells[i]);
	}
}
