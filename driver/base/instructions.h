/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction set that the ST7066U, SPLC780D and HD44780U share. */
#ifndef TEXTLCD_INSTRUCTIONS_H
#define TEXTLCD_INSTRUCTIONS_H

#include "types.h"

/*
 * Each transfer to the controller is encoded as the byte on DB0-DB7, with the RS line as bit 8. So
 * instructions have their datasheet values, and a byte for RAM has LCD_DATA added.
 */
#define LCD_CLEAR		0x01
#define LCD_HOME		0x02

#define LCD_ENTRY		0x04
#define LCD_ENTRY_INCREMENT	0x02

#define LCD_DISPLAY		0x08
#define LCD_DISPLAY_ON		0x04
#define LCD_DISPLAY_UNDERLINE	0x02
#define LCD_DISPLAY_BLINK	0x01
#define LCD_DISPLAY_CURSOR	(LCD_DISPLAY_UNDERLINE | LCD_DISPLAY_BLINK)

#define LCD_SHIFT_LEFT		0x18
#define LCD_SHIFT_RIGHT		0x1c

#define LCD_FUNCTION		0x20
#define LCD_FUNCTION_8BIT	0x10
#define LCD_FUNCTION_TWO_LINES	0x08
#define LCD_FUNCTION_TALL	0x04

#define LCD_SET_CGRAM		0x40
#define LCD_SET_DDRAM		0x80
#define LCD_DATA		0x100

#define LCD_STATUS_BUSY		0x80

/*
 * The length of a DDRAM line, and the address of the second line, in two-line mode. One-line mode
 * has a single line of twice the length.
 */
#define LCD_LINE_CELLS		40
#define LCD_SECOND_LINE		0x40

/*
 * Character codes below LCD_FIRST_ROM_CODE show custom characters (glyphs), whose pictures start at
 * byte 8 * (code % 8) of CGRAM.
 */
#define LCD_FIRST_ROM_CODE	0x10
#define LCD_GLYPH_CODES		8
#define LCD_GLYPH_ROWS		8
#define LCD_TALL_GLYPH_ROWS	11
#define LCD_GLYPH_DOTS		0x1f

/* Returns whether every supported character ROM has the character @ch at its ASCII code. */
static inline bool textlcd_in_every_rom(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

/*
 * Returns whether the Function Set instruction @function selects the 5x11 font. The controller
 * ignores the font bit in two-line mode.
 */
static inline bool lcd_is_tall(u8 function)
{
	return (function & (LCD_FUNCTION_TALL | LCD_FUNCTION_TWO_LINES)) == LCD_FUNCTION_TALL;
}

/*
 * Returns how many character codes share one custom character. A 5x11 character takes the CGRAM of
 * two codes, and either code shows it.
 */
static inline unsigned int lcd_codes_per_glyph(u8 function)
{
	return lcd_is_tall(function) ? 2 : 1;
}

static inline unsigned int lcd_glyph_slots(u8 function)
{
	return LCD_GLYPH_CODES / lcd_codes_per_glyph(function);
}

static inline unsigned int lcd_glyph_rows(u8 function)
{
	return lcd_is_tall(function) ? LCD_TALL_GLYPH_ROWS : LCD_GLYPH_ROWS;
}

/* Returns the CGRAM slot that the character @code shows. @code is below LCD_FIRST_ROM_CODE. */
static inline unsigned int lcd_code_slot(u8 function, u8 code)
{
	return code % LCD_GLYPH_CODES / lcd_codes_per_glyph(function);
}

static inline u8 lcd_slot_code(u8 function, unsigned int slot)
{
	return slot % lcd_glyph_slots(function) * lcd_codes_per_glyph(function);
}

static inline unsigned int lcd_line_cells(u8 function)
{
	return function & LCD_FUNCTION_TWO_LINES ? LCD_LINE_CELLS : TEXTLCD_DDRAM_SIZE;
}

#endif
