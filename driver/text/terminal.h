/* SPDX-License-Identifier: GPL-2.0 */
/* The terminal emulator, which applies the bytes written to a file to the in-memory screen. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include "ansi.h"
#include "charlcd.h"
#include "screen.h"
#include "unicode.h"
#include "utf8.h"

/**
 * struct textlcd_terminal - the parser state of one open file; initially all zero
 * @sequence: the escape sequence received so far. For /dev/lcd, the caller must set
 *	@sequence.legacy.
 * @utf8: the bytes received so far of an incomplete UTF-8 character
 * @shaper: the previous character, with which a following accent would combine
 * @ansi: the settings that earlier escape sequences have made for this file
 */
struct textlcd_terminal {
	struct textlcd_sequence sequence;
	struct textlcd_utf8 utf8;
	struct textlcd_shaper shaper;
	struct textlcd_ansi ansi;
};

/*
 * Applies @bytes to @screen, and returns the number of bytes used. Normally the function uses all
 * @count bytes. It stops early if repeat sequences (ESC [ n b) have printed thousands of
 * characters, so that the caller can release its lock for a moment. Adds flags from &enum
 * textlcd_request to *@requests.
 */
size_t textlcd_terminal_write_some(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
				   const u8 *bytes, size_t count, unsigned int *requests);

/*
 * Applies all of @bytes to @screen. Ignores requests that need the hardware, such as resending the
 * panel's contents or briefly lighting the backlight.
 */
void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const u8 *bytes, size_t count);

/*
 * Finishes any incomplete input. Call this function when no more bytes will come. Returns true if
 * the function printed bytes or inserted a row.
 *
 * The bytes of an incomplete UTF-8 character are printed as raw character codes. A final ESC [ L is
 * also incomplete, because the next byte could have made it a charlcd code. With no next byte,
 * ESC [ L has its ANSI meaning and inserts a row.
 */
bool textlcd_terminal_flush(struct textlcd_terminal *terminal, struct textlcd_screen *screen);

#endif
