/* SPDX-License-Identifier: GPL-2.0 */
/* Cuts decoded text, which may still be arriving, into lines. */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include "buffer.h"
#include "portable.h"

/* An unfinished line of this many bytes is handed out in parts, to bound memory. */
#define LONGEST_HELD_LINE	65536

/* No UTF-8 has this byte. A line that ends in it is counted, and not handed out. */
#define BAD_LINE_MARK		((char)0xff)

/**
 * struct lines - text, and how much of it has been handed out
 * @text: valid UTF-8; may be appended to between calls
 * @ended: nothing more will be appended
 * @eager: hand out the start of a line without waiting for its end
 * @keep_blanks: do not trim the ends of lines
 * @taken: bytes of @text handed out
 * @mid_line: the last line handed out has more to come
 * @number: of that line, from 1
 */
struct lines {
	struct buffer text;
	bool ended;
	bool eager;
	bool keep_blanks;
	size_t taken;
	bool mid_line;
	unsigned long number;
};

/**
 * struct line - a line or a part of one; valid until its text is next changed
 * @start: its first byte
 * @end: past its last byte, without the newline and trailing blanks
 * @continued: this is not the first part
 * @terminated: a newline followed it
 */
struct line {
	const char *start;
	const char *end;
	bool continued;
	bool terminated;
};

static inline bool line_is_empty(const struct line *line)
{
	return line->start == line->end;
}

/* Editors and web pages slip in no-break spaces, and nobody can see the difference. */
static inline bool is_blank(u32 ch)
{
	return ch == ' ' || ch == '\t' || ch == 0xa0;
}

/* Returns false when there is nothing to hand out until more text comes. */
bool lines_next(struct lines *lines, struct line *line);

/* Once that has returned false: the start of a line that is yet to end, if there is one. */
bool lines_peek(const struct lines *lines, struct line *line);

void line_skip_blanks(struct line *line);

#endif
