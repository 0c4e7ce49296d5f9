/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs as editors and programs hold them: a list of numbers, among whatever code. */
#ifndef LCDCTL_LISTING_H
#define LCDCTL_LISTING_H

#include "parse/lines.h"

/**
 * struct listing - a list of a glyph's rows
 * @rows: the first of them
 * @count: how many the list has
 * @line: where it starts, from 1; after a failure, where the fault is
 * @hex_array: the NAME in NAME[] = { 0x..., if the list is written so; else empty
 * @is_drawn: it has a row of dots without quotes
 * @warning: why it may have been meant otherwise, or NULL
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
 * Finds the one glyph in @text; a list that is too short for one will do if there
 * is nothing better. With no list at all, it succeeds with a @listing->count of 0.
 */
int listing_find(struct line text, struct listing *listing);

#endif
