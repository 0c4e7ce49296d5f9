/* SPDX-License-Identifier: GPL-2.0 */
/* Handlers for the control characters and ANSI escape sequences that the driver supports. */
#ifndef TEXTLCD_ANSI_H
#define TEXTLCD_ANSI_H

#include "screen.h"
#include "sequence.h"

/**
 * struct textlcd_ansi - the terminal state that is private to one open file; initially all zero
 * @last: the character that this file printed last, or 0. ESC [ n b repeats this character, and a
 *	combining accent modifies it.
 * @line_drawing: for each of the character sets G0 and G1, whether it is the line-drawing set
 * @set: the character set in use: 0 for G0, or 1 for G1
 * @full_screen: the file has set a scrolling region, as curses does at start-up. Such a program
 *	tracks the display's contents itself, so the driver must behave exactly like a terminal. For
 *	example, a newline on the bottom row scrolls at once. For other files, that scroll waits for
 *	the next character, so that echo's final newline does not waste a row.
 */
struct textlcd_ansi {
	u32 last;
	bool line_drawing[2];
	u8 set;
	bool full_screen;
};

u32 textlcd_line_drawing_char(u8 byte);

/* Returns the character that the printable ASCII @byte stands for in the current character set. */
static inline u32 textlcd_ansi_char(const struct textlcd_ansi *ansi, u8 byte)
{
	return ansi->line_drawing[ansi->set] ? textlcd_line_drawing_char(byte) : byte;
}

/*
 * Returns whether @byte is a control character. Bytes 0 to 7 normally print the custom characters,
 * so they are not control characters. The exception is 7 (BEL) from a full-screen program, because
 * curses sends that byte only to beep.
 */
static inline bool textlcd_ansi_is_control(const struct textlcd_ansi *ansi, u8 byte)
{
	return byte < ' ' && byte >= (ansi->full_screen ? ASCII_BEL : LCD_GLYPH_CODES);
}

/* Carries out the control character @byte. Unknown ones are ignored. */
void textlcd_ansi_control(struct textlcd_ansi *ansi, struct textlcd_screen *screen, u8 byte);

/* Carries out the sequence ESC, @intermediate (0 if none), @final. Unknown ones are ignored. */
void textlcd_ansi_escape(struct textlcd_ansi *ansi, struct textlcd_screen *screen, u8 intermediate,
			 u8 final);

/*
 * Carries out an ESC [ sequence with the parameters @csi and the last byte @final. Ignores an
 * unknown sequence.
 */
void textlcd_ansi_csi(struct textlcd_ansi *ansi, struct textlcd_screen *screen,
		      const struct textlcd_csi *csi, u8 final);

#endif
