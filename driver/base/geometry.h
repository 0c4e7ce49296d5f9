/* SPDX-License-Identifier: GPL-2.0 */
/* Which controller and which DDRAM cell is behind each place on the glass. */
#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#include "model.h"

#define TEXTLCD_MAX_CONTROLLERS	2

/**
 * struct textlcd_geometry - the rows and columns of a panel that can exist
 * @rows: visible rows
 * @columns: visible columns
 * @controllers: with two, each drives two rows
 * @lower_rows_start: with one, where rows 2 and 3 start in the DDRAM lines
 * @split: the right half of the only row is the second DDRAM line
 * @tall: the glass has 11 dot rows
 * @wide_bus: all eight data lines are wired
 * @missing_slots: how many of the eight the glass is strapped to do without
 * @model: of the controllers
 */
struct textlcd_geometry {
	int rows;
	int columns;
	int controllers;
	int lower_rows_start;
	bool split;
	bool tall;
	bool wide_bus;
	int missing_slots;
	const struct textlcd_model *model;
};

/* @index counts DDRAM cells from 0 to 79, without the gap between the lines. */
struct textlcd_place {
	int controller;
	int index;
};

/* The Function Set that suits the glass, but for the bus width. */
static inline u8 textlcd_geometry_function(const struct textlcd_geometry *geometry)
{
	if (geometry->rows > 1 || geometry->split)
		return LCD_FUNCTION | LCD_FUNCTION_TWO_LINES;

	return LCD_FUNCTION | (geometry->tall ? LCD_FUNCTION_TALL : 0);
}

/* Whether each row is a whole DDRAM line, so that the controller can shift it. */
static inline bool textlcd_geometry_has_whole_lines(const struct textlcd_geometry *geometry)
{
	return !geometry->split && geometry->rows <= 2 * geometry->controllers;
}

/* With the controller unshifted. Only whole lines have places past the last column. */
static inline struct textlcd_place textlcd_geometry_place(const struct textlcd_geometry *geometry,
							  int row, int column)
{
	struct textlcd_place place = { .index = row % 2 * LCD_LINE_CELLS + column };
	int half = geometry->columns / 2;

	if (geometry->split && column >= half)
		place.index += LCD_LINE_CELLS - half;
	else if (row >= 2 && geometry->controllers == 2)
		place.controller = 1;
	else if (row >= 2)
		place.index += geometry->lower_rows_start;

	return place;
}

#endif
