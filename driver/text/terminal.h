/* SPDX-License-Identifier: GPL-2.0 */
/* From the bytes of one open file to edits of a screen. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include "ansi.h"
#include "charlcd.h"
#include "screen.h"
#include "unicode.h"
#include "utf8.h"

/**
 * struct textlcd_terminal - what belongs to one stream; all zero at first
 * @sequence: the start of an escape sequence; set its legacy for /dev/lcd
 * @utf8: the start of a character
 * @shaper: what an accent would combine with
 * @ansi: what earlier sequences have set
 */
struct textlcd_terminal {
	struct textlcd_sequence sequence;
	struct textlcd_utf8 utf8;
	struct textlcd_shaper shaper;
	struct textlcd_ansi ansi;
};

/*
 * Applies @bytes to @screen, and returns how many it has used. That is all of them, unless repeat
 * sequences have printed thousands of characters: then it stops early, so that the caller can
 * release its lock for a moment. Adds flags from &enum textlcd_request to *@requests.
 */
size_t textlcd_terminal_write_some(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
				   const u8 *bytes, size_t count, unsigned int *requests);

/* Applies all of @bytes to @screen, and ignores any request for a refresh or a flash. */
void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const u8 *bytes, size_t count);

/*
 * No more will come: the start of a character is shown as ROM codes, and an
 * ESC [ L inserts its row. Returns whether there was either.
 */
bool textlcd_terminal_flush(struct textlcd_terminal *terminal, struct textlcd_screen *screen);

#endif
