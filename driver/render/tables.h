/* SPDX-License-Identifier: GPL-2.0 */
/* The tables of rom.c, font.c and lookalike.c. Only those files and the tests use them. */
#ifndef TEXTLCD_TABLES_H
#define TEXTLCD_TABLES_H

#include "font.h"
#include "rom.h"

/*
 * A run maps @count consecutive Unicode characters to consecutive codes of a character ROM. @first
 * is the first character, and @code is its code. Each ROM's table of runs is sorted by @first.
 */
struct textlcd_rom_run {
	u32 first : 17;
	u32 code : 8;
	u32 count : 6;
	u32 alias : 1;	/* the ROM's picture is of another character, which looks close enough */
};

struct textlcd_rom_table {
	const struct textlcd_rom_run *runs;
	size_t count;
};

extern const struct textlcd_rom_table textlcd_rom_tables[TEXTLCD_ROM_TABLES];

#define TEXTLCD_STRIP_GLYPHS	8

struct textlcd_font_strip {
	u32 chars[TEXTLCD_STRIP_GLYPHS];
	u8 glyphs[TEXTLCD_STRIP_GLYPHS][TEXTLCD_FONT_ROWS];
};

extern const struct textlcd_font_strip textlcd_font_strips[];
extern const size_t textlcd_font_strip_count;

#define TEXTLCD_ASCII_ROW_LENGTH	16

struct textlcd_stand_in {
	u32 ch : 24;
	u32 other : 24;
} __packed;

/*
 * The ASCII substitutes for 16 consecutive characters, starting at @first. A space in @others means
 * that the character has none.
 */
struct textlcd_ascii_row {
	u16 first;
	char others[TEXTLCD_ASCII_ROW_LENGTH + 1];
};

extern const struct textlcd_stand_in textlcd_twins[];
extern const size_t textlcd_twin_count;

extern const struct textlcd_stand_in textlcd_near_lookalikes[];
extern const size_t textlcd_near_lookalike_count;

extern const struct textlcd_ascii_row textlcd_ascii_rows[];
extern const size_t textlcd_ascii_row_count;

/*
 * The Cyrillic and Greek letters whose substitute in textlcd_ascii_rows[] has nearly the same
 * shape. The list ends with 0.
 */
extern const u16 textlcd_near_ascii[];

#endif
