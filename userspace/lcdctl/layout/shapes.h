/* SPDX-License-Identifier: GPL-2.0 */
/* The cells of big characters and of bars, from the driver's font. LCDd's module has them too. */
#ifndef LCDCTL_SHAPES_H
#define LCDCTL_SHAPES_H

#include "portable.h"

#define CELL_DOTS	5

/* From the widest. Tight signs have no gaps around them, and narrow digits none either. */
enum face { ROOMY, TIGHT, NARROW, FACES };

/* @height is 2 or 4. Returns 0 past the last column, and for a character that has no big form. */
u32 big_cell(u32 ch, enum face face, int height, int row, size_t column);

/* The cell of a level bar that has @dots columns still to go. */
u32 bar_cell(int dots);

#endif
