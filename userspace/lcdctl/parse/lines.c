// SPDX-License-Identifier: GPL-2.0
#include "chars.h"
#include "lines.h"

static const char *without_trailing_blanks(const char *next, const char *end)
{
	const char *kept = next;

	while (next < end)
		if (!is_blank(utf8_next(&next, end)))
			kept = next;
	return kept;
}

void line_skip_blanks(struct line *line)
{
	const char *next = line->start;

	while (next < line->end && is_blank(utf8_next(&next, line->end)))
		line->start = next;
}

/*
 * Sets @line to the next line of @lines, or to a part of that line. @left is the number of unread
 * bytes. Returns the number of bytes to consume, or 0 if more text must arrive first.
 */
static size_t cut(const struct lines *lines, size_t left, struct line *line)
{
	const char *start = lines->text.data + lines->taken;
	const char *newline = memchr(start, '\n', left);
	const char *end = newline ?: start + left;

	line->start = start;
	line->end = lines->keep_blanks ? end : without_trailing_blanks(start, end);
	line->continued = lines->mid_line;
	line->terminated = newline;

	if (newline)
		return newline + 1 - start;
	if (lines->ended)
		return left;
	if (left < LONGEST_HELD_LINE && !lines->eager)
		return 0;
	if (left >= LONGEST_HELD_LINE && line_is_empty(line))
		return left;

	/*
	 * Do not consume the blanks after line->end yet. They must be dropped if a newline comes
	 * next, and kept if more text does.
	 */
	return line->end - start;
}

bool lines_next(struct lines *lines, struct line *line)
{
	bool is_bad;

	do {
		size_t left = lines->text.length - lines->taken;
		size_t used = left ? cut(lines, left, line) : 0;

		if (!used) {
			if (!lines->ended) {
				buffer_drop_front(&lines->text, lines->taken);
				lines->taken = 0;
			}
			return false;
		}

		lines->taken += used;
		lines->number += !line->continued;
		lines->mid_line = !line->terminated;

		is_bad = !line_is_empty(line) && line->end[-1] == BAD_LINE_MARK;
		if (is_bad)
			line->end = line->start;
		/*
		 * Skip a bad line, unless an earlier call has returned the first part of the line.
		 * In that case return @line empty, so that the caller sees the line end.
		 */
	} while (is_bad && !line->continued);

	return true;
}

bool lines_peek(const struct lines *lines, struct line *line)
{
	size_t left = lines->text.length - lines->taken;

	if (!left || lines->mid_line)
		return false;

	cut(lines, left, line);
	return !line_is_empty(line);
}
