/* SPDX-License-Identifier: GPL-2.0 */
/* Finds a glyph in source code that lists its rows as numbers, as glyph editors export it. */
#ifndef LCDCTL_LISTING_H
#define LCDCTL_LISTING_H

#include "parse/lines.h"

/**
 * struct listing - a glyph's rows, parsed from a list in source code
 * @rows: the values of the rows, as many as fit
 * @count: the number of rows in the list, which may be more than @rows holds
 * @line: the line on which the list starts, counted from 1; after a failure, the line of the error
 * @hex_array: the array's name, if the list is a C array that starts with a hex number, like
 *	"NAME[] = { 0x04, ... }"; or else empty. Used to recognise an X bitmap, which is in hex.
 * @is_drawn: a row starts with '.' and is not in quotes, like "..#..". The text may then be a
 *	picture, whose rows that start with '#' were skipped as comments.
 * @warning: a message that says why the list may have been misread, or NULL
 */
struct listing {
	u8 rows[TEXTLCD_MAX_GLYPH_ROWS];
	unsigned int count;
	unsigned long line;
	struct line hex_array;
	bool is_drawn;
	const char *warning;
};

/*
 * Finds the list of a glyph's rows in @text, and stores it in @listing. Fails if @text has several
 * glyphs. If every list is too short for a glyph, stores the longest list. If @text has no list,
 * succeeds and sets @listing->count to 0.
 */
int listing_find(struct line text, struct listing *listing);

#endif
