/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Converts code points into display cells of one character each. lcdctl also uses this code, to
 * measure the width of text.
 */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include "base/types.h"

/* The most cells that one code point can expand to, as when it is spelled "VIII" or "kcal". */
#define TEXTLCD_SHAPE_CELLS	4

/**
 * struct textlcd_shaper - the state that textlcd_shape() keeps from one code point to the next
 * @last: the character in the last cell, with which an accent would combine; 0 if there is none
 * @flags: private to unicode.c
 *
 * Zero the struct at the start of the text, and after a control character or escape sequence.
 */
struct textlcd_shaper {
	u32 last;
	u32 flags;
};

/**
 * struct textlcd_shape - the changes that one code point makes to the display's cells
 * @amended: if not 0, a character that replaces the one printed last, to give it an accent
 * @count: the number of new cells to print
 * @cells: the characters of the new cells
 */
struct textlcd_shape {
	u32 amended;
	unsigned int count;
	u32 cells[TEXTLCD_SHAPE_CELLS];
};

/*
 * Converts @code_point into the characters to print, one for each cell. A combining accent can
 * instead change the character that was printed last. @shaper remembers the earlier text for that
 * purpose, and this function updates @shaper. @code_point is a Unicode scalar value from U+0020 up.
 */
struct textlcd_shape textlcd_shape(struct textlcd_shaper *shaper, u32 code_point);

/*
 * Returns the plain character that replaces @ch, such as A for a mathematical bold A. Returns 0 if
 * @ch has no replacement, or is replaced by several characters.
 */
u32 textlcd_plain_form(u32 ch);

/*
 * Returns @ch without its accent, such as 'e' for 'é'. Returns 0 if @ch is not one of the accented
 * characters in textlcd_compositions[].
 */
u32 textlcd_unaccented(u32 ch);

#endif
