/* SPDX-License-Identifier: GPL-2.0 */
/* Reads glyph files, and prints glyphs as pictures: a line of '#' and '.' for each row of dots. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "parse/lines.h"

#define GLYPH_WIDTH	5

/*
 * The fewest rows that a glyph may have. Seven rows is the height of a capital letter. A shorter
 * glyph is probably incomplete.
 */
#define MIN_GLYPH_ROWS	7

/* Parses one row of a glyph: five dots like "#...#", five or eight binary digits, or a number. */
int picture_parse_word(const char *word, u8 *row);

/*
 * Parses the glyph file in @lines, and stores the glyph in the array @rows, which has @height
 * elements. @name is the file's name, for error messages. The text in @lines may be overwritten.
 * Sets *@warning to a message if the file may have been misread, or else to NULL.
 */
int picture_parse(struct lines *lines, const char *name, unsigned int height, u8 *rows,
		  const char **warning);

int picture_check_height(unsigned int count, unsigned int height);

void picture_format(const u8 *rows, unsigned int height, struct buffer *text);

#endif
