/* SPDX-License-Identifier: GPL-2.0 */
/* Converts lines of text to bytes or cells for the driver, and removes control characters. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "lines.h"

#define NO_BREAK_SPACE	0xa0

/* Replaces the escapes \0 to \7, \xHH, \n, \t and \\ in @text with their characters. */
int text_unescape(struct buffer *text);

/*
 * Removes terminal escape sequences from @text, starting at byte @start. @sequence keeps the state
 * between calls, since a sequence may be split across two reads.
 */
void text_drop_sequences(struct textlcd_sequence *sequence, struct buffer *text, size_t start);

/* Appends @line to @bytes as UTF-8 for write(). Tabs are left to the driver. */
void text_to_bytes(const struct line *line, struct buffer *bytes);

/*
 * Appends to @cells one u32 for each display cell that the driver would use for @line. Every kind
 * of no-break space becomes NO_BREAK_SPACE, so that word wrapping can recognise it.
 */
void text_to_cells(const struct line *line, struct buffer *cells);

/*
 * Appends @count cells from @chars to @bytes as UTF-8. Adds a zero-width space after each character
 * above 0xffff. Without that space, the driver would read two adjacent flag emoji as a single flag.
 */
void cells_to_bytes(const u32 *chars, size_t count, struct buffer *bytes);

void cells_append(struct buffer *cells, u32 ch);

static inline size_t cells_count(const struct buffer *cells)
{
	return cells->length / sizeof(u32);
}

static inline u32 *cells_at(const struct buffer *cells, size_t index)
{
	return (u32 *)cells->data + index;
}

#endif
