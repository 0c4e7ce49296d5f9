/* SPDX-License-Identifier: GPL-2.0 */
/* Splits decoded text into lines, while more text may still be arriving. */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include "buffer.h"
#include "portable.h"

/* A line that reaches this many bytes without ending is returned in parts, to limit memory use. */
#define LONGEST_HELD_LINE	65536

/*
 * The decoder puts this byte at the end of a line that could not be decoded. The byte never occurs
 * in UTF-8. lines_next() skips such a line, but still advances the line number.
 */
#define BAD_LINE_MARK		((char)0xff)

/**
 * struct lines - a text that lines_next() returns line by line
 * @text: valid UTF-8; may be appended to between calls
 * @ended: nothing more will be appended
 * @eager: return the start of a line without waiting for its end
 * @keep_blanks: do not remove blanks from the ends of lines
 * @taken: the number of bytes of @text that have been returned
 * @mid_line: the line returned last was incomplete, and has more to come
 * @number: the number of the line returned last, counted from 1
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
 * struct line - a whole or partial line in a text buffer; valid until the buffer changes
 * @start: the first byte
 * @end: just past the last byte, not counting the newline and trailing blanks
 * @continued: an earlier part of the same line has already been returned
 * @terminated: a newline follows @end, so the line is complete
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

/*
 * Returns whether @ch is a space, a tab or a no-break space. Text pasted from editors and web pages
 * often has no-break spaces, which look just like spaces.
 */
static inline bool is_blank(u32 ch)
{
	return ch == ' ' || ch == '\t' || ch == 0xa0;
}

/* Sets @line to the next line. Returns false if there is none until more text is appended. */
bool lines_next(struct lines *lines, struct line *line);

/*
 * Sets @line to the incomplete last line, without consuming it, and returns whether there is one.
 * Call only after lines_next() has returned false.
 */
bool lines_peek(const struct lines *lines, struct line *line);

void line_skip_blanks(struct line *line);

#endif
