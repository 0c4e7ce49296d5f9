/* SPDX-License-Identifier: GPL-2.0 */
/* Finds a glyph that is written as a list of numbers in source code, as glyph editors export it. */
#ifndef LCDCTL_LISTING_H
#define LCDCTL_LISTING_H

#include "parse/lines.h"

/**
 * struct listing - a list of a glyph's rows
 * @rows: the values of the rows, as many as fit
 * @count: the number of rows in the list, which may be more than @rows holds
 * @line: the line on which the list starts, counted from 1; after a failure, the line of the error
 * @hex_array: the NAME in NAME[] = { 0x..., if the list is written that way; or else empty
 * @is_drawn: the list has a row that is drawn with dots and is not in quotes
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
 * Finds the list of a glyph's rows in @text, and fails if there are several. If no list is long
 * enough for a glyph, the longest is returned. If there is no list at all, succeeds with a
 * @listing->count of 0.
 */
int listing_find(struct line text, struct listing *listing);

#endif
