/* SPDX-License-Identifier: GPL-2.0 */
/* Handlers for the control characters and ANSI escape sequences that the driver supports. */
#ifndef TEXTLCD_ANSI_H
#define TEXTLCD_ANSI_H

#include "screen.h"
#include "sequence.h"

/**
 * struct textlcd_ansi - the terminal state that is private to one open file; initially all zero
 * @last: the character that this file printed last, for the repeat sequence and accents; or 0
 * @line_drawing: for each of the character sets G0 and G1, whether it is the line-drawing set
 * @set: the character set in use: 0 for G0, or 1 for G1
 * @full_screen: the file has set a scrolling region, as curses does at start-up. Such a program
 *	tracks the display's contents itself, so it gets a terminal's exact behaviour. For example,
 *	a newline scrolls at once, instead of at the next character as suits echo.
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
 * Returns whether @byte is a control character. Bytes 0 to 7 normally are not, because they print
 * the custom characters. But curses sends 7 (BEL) only to beep, so for a full-screen program 7 is a
 * control character.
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

/* Carries out the sequence ESC [, the parameters in @csi, @final. Unknown ones are ignored. */
void textlcd_ansi_csi(struct textlcd_ansi *ansi, struct textlcd_screen *screen,
		      const struct textlcd_csi *csi, u8 final);

#endif
