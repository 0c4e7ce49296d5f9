/* SPDX-License-Identifier: GPL-2.0 */
/* The glass as letters, for pictures that are made of blocks. */
#ifndef SELFTESTS_BLOCKS_H
#define SELFTESTS_BLOCKS_H

#include "lcdctl.h"

#define FULL_BLOCK	0xff

/* A letter for a cell's dots, as in userspace/lcdctl/layout/shapes.c; ? for any others. */
static inline char letter_of(const struct emu_picture *picture, int row, int column)
{
	static const struct {
		char letter;
		uint8_t dots[8];
	} known[] = {
		{ '^', { 31, 31, 31, 31 } },
		{ 'v', { 0, 0, 0, 0, 31, 31, 31, 31 } },
		{ 'T', { 31, 31 } },
		{ '_', { 0, 0, 0, 0, 0, 0, 31, 31 } },
		{ '=', { 31, 31, 0, 0, 0, 0, 31, 31 } },
		{ '[', { 3, 3, 3, 3, 3, 3, 3, 3 } },
		{ ']', { 28, 28, 28, 28, 28, 28, 28, 28 } },
	};
	const uint8_t *dots = emu_dots(picture, row, column);
	uint8_t code = picture->cells[row][column];

	for (size_t i = 0; dots && i < ARRAY_SIZE(known); i++)
		if (!memcmp(dots, known[i].dots, sizeof(known[i].dots)))
			return known[i].letter;
	return code == FULL_BLOCK ? '#' : code >= ' ' && code <= 'z' ? code : '?';
}

/* Each row ends in a bar. */
static inline const char *seen(const struct lcd *lcd)
{
	static char text[EMU_ROWS * (EMU_COLUMNS + 1) + 1];
	struct emu_picture picture = lcd_look(lcd);
	char *end = text;

	for (int row = 0; row < picture.rows; row++) {
		for (int column = 0; column < picture.columns; column++)
			*end++ = letter_of(&picture, row, column);
		*end++ = '|';
	}
	*end = '\0';
	return text;
}

#endif
