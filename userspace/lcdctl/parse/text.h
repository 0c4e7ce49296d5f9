/* SPDX-License-Identifier: GPL-2.0 */
/* From lines of text to what the driver is given. No control character gets through. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "lines.h"

/* Replaces \0 to \7, \xHH, \n, \t and \\ in @text. */
int text_unescape(struct buffer *text);

/* Appends @line to @bytes as UTF-8 for write(). Tabs are left to the driver. */
void text_to_bytes(const struct line *line, struct buffer *bytes);

/* Appends one u32 to @cells for each cell that the driver would give @line. */
void text_to_cells(const struct line *line, struct buffer *cells);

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
