/* SPDX-License-Identifier: GPL-2.0 */
/* Which controller and which DDRAM cell is behind each place on the glass. */
#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#include "instructions.h"

#define TEXTLCD_MAX_CONTROLLERS	2

/**
 * struct textlcd_geometry - a panel that can exist; config.c checks that
 * @rows: visible rows
 * @columns: visible columns
 * @controllers: with two, each drives two rows
 * @lower_rows_start: with one, where rows 2 and 3 start in the DDRAM lines
 * @split: the right half of the only row is the second DDRAM line
 * @tall: the glass has 11 dot rows
 */
struct textlcd_geometry {
	int rows;
	int columns;
	int controllers;
	int lower_rows_start;
	bool split;
	bool tall;
};

/* @index counts DDRAM cells from 0 to 79, without the gap between the lines. */
struct textlcd_place {
	int controller;
	int index;
};

/* The Function Set that suits the glass, but for the bus width. */
u8 textlcd_geometry_function(const struct textlcd_geometry *geometry);

/* Whether each row is a whole DDRAM line, so that the controller can shift it. */
bool textlcd_geometry_has_whole_lines(const struct textlcd_geometry *geometry);

/* With the controller unshifted. Only whole lines have places past the last column. */
struct textlcd_place textlcd_geometry_place(const struct textlcd_geometry *geometry,
					    int row, int column);

#endif
