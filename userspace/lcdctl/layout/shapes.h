/* SPDX-License-Identifier: GPL-2.0 */
/* The characters from which big digits and bars are drawn. The LCDd module uses this file too. */
#ifndef LCDCTL_SHAPES_H
#define LCDCTL_SHAPES_H

#include "portable.h"

#define CELL_DOTS	5

/*
 * The styles of big text, from the widest to the narrowest. ROOMY has a blank column between all
 * characters. TIGHT has none around punctuation. NARROW has none at all, and thinner digits.
 */
enum face { ROOMY, TIGHT, NARROW, FACES };

/*
 * Returns the character for one cell of the big form of @ch, which is @height (2 or 4) rows tall.
 * Returns 0 if @column is past the last column, or if @ch has no big form.
 */
u32 big_cell(u32 ch, enum face face, int height, int row, size_t column);

/*
 * Returns the character for one cell of a horizontal bar. @dots is the number of dot columns to
 * fill, from the left. @dots is clamped to the range 0 to 5.
 */
u32 bar_cell(int dots);

#endif
