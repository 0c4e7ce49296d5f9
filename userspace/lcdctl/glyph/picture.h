/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs as text: a line of '#' and '.' for each row of dots. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "parse/lines.h"

#define GLYPH_WIDTH	5

/* The height of a capital. Fewer rows are more likely a cut-off picture than a small one. */
#define MIN_GLYPH_ROWS	7

/* A row on the command line: a picture, five or eight binary digits, or a number. */
int picture_parse_word(const char *word, u8 *row);

/*
 * Reads a picture, or else a listing, from the whole of a file called @name into @height @rows.
 * It may spoil the text. *@warning is as in &struct listing.
 */
int picture_parse(struct lines *lines, const char *name, unsigned int height, u8 *rows,
		  const char **warning);

int picture_check_height(unsigned int count, unsigned int height);

void picture_format(const u8 *rows, unsigned int height, struct buffer *text);

#endif
