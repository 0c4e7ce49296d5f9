/* SPDX-License-Identifier: GPL-2.0 */
/* The layout of a panel: which controller and DDRAM cell show each row and column. */
#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#include "model.h"

#define TEXTLCD_MAX_CONTROLLERS	2

/**
 * struct textlcd_geometry - the size of a panel, and how it is connected to its controllers
 * @rows: visible rows
 * @columns: visible columns
 * @controllers: number of controllers, 1 or 2. With two, each drives two rows.
 * @lower_rows_start: on a four-row panel with one controller, rows 2 and 3 continue the DDRAM lines
 *	of rows 0 and 1. This is the offset in those lines at which rows 2 and 3 start.
 * @split: the panel has one row, whose right half shows the second DDRAM line
 * @tall: the panel's characters are 11 dots high instead of 8
 * @wide_bus: all eight data lines are wired
 * @missing_slots: how many of the eight CGRAM slots for custom characters this panel lacks. An
 *	ST7032's option pins decide the number.
 * @model: the type of the controllers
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

/*
 * The location of a character in display RAM (DDRAM). @index counts the cells of @controller from 0
 * to 79, leaving out the gap in addresses between the two DDRAM lines.
 */
struct textlcd_place {
	int controller;
	int index;
};

/* Returns the Function Set instruction for the panel's layout, without the bus-width bit. */
static inline u8 textlcd_geometry_function(const struct textlcd_geometry *geometry)
{
	if (geometry->rows > 1 || geometry->split)
		return LCD_FUNCTION | LCD_FUNCTION_TWO_LINES;

	return LCD_FUNCTION | (geometry->tall ? LCD_FUNCTION_TALL : 0);
}

/*
 * Returns whether each row of the panel has a whole DDRAM line to itself. Only then can the
 * controller's shift instruction rotate the rows without moving text between them.
 */
static inline bool textlcd_geometry_has_whole_lines(const struct textlcd_geometry *geometry)
{
	return !geometry->split && geometry->rows <= 2 * geometry->controllers;
}

/*
 * Returns the controller and the DDRAM cell that show @row and @column, when the controller's
 * display shift is 0. @column may be past the last visible column only if
 * textlcd_geometry_has_whole_lines() is true.
 */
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
