/* SPDX-License-Identifier: GPL-2.0 */
/* What a cell of the glass looks like, and what a person would read there. The ROM is a00. */
#ifndef VIEWER_CELLS_H
#define VIEWER_CELLS_H

#include "emu.h"
#include "portable.h"

#define DOT_COLUMNS	5

/* A visible cursor is part of the dots. */
void cell_dots(const struct emu_picture *picture, int row, int column, u8 dots[EMU_DOT_ROWS]);

/* A glyph that is not from the driver's font is its slot's number, as a subscript. */
u32 cell_char(const struct emu_picture *picture, int row, int column);

void rom_dots(u8 code, u8 dots[EMU_DOT_ROWS]);

#endif
