// SPDX-License-Identifier: GPL-2.0

#include "geometry.h"

u8 textlcd_geometry_function(const struct textlcd_geometry *geometry)
{
	if (geometry->rows > 1 || geometry->split)
		return LCD_FUNCTION | LCD_FUNCTION_TWO_LINES;

	return LCD_FUNCTION | (geometry->tall ? LCD_FUNCTION_TALL : 0);
}

bool textlcd_geometry_has_whole_lines(const struct textlcd_geometry *geometry)
{
	return !geometry->split && geometry->rows <= 2 * geometry->controllers;
}

struct textlcd_place textlcd_geometry_place(const struct textlcd_geometry *geometry,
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
