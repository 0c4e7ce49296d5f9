/* SPDX-License-Identifier: GPL-2.0 */
/* The protocol of the kernel's charlcd driver: the device /dev/lcd, and the ESC [ L codes. */
#ifndef TEXTLCD_CHARLCD_H
#define TEXTLCD_CHARLCD_H

#include "request.h"
#include "screen.h"
#include "sequence.h"

/* Handles a byte that was written to /dev/lcd and is not part of an escape sequence. */
void textlcd_charlcd_byte(struct textlcd_screen *screen, u8 byte);

/*
 * Carries out an ESC [ sequence that has a special meaning in the kernel's charlcd protocol, for
 * /dev/lcd. Returns false for any other sequence, which the caller then treats as ANSI.
 */
bool textlcd_charlcd_csi(struct textlcd_screen *screen, const struct textlcd_csi *csi, u8 final);

/*
 * Carries out the ESC [ L code @code. @legacy is true if it was written to /dev/lcd rather than
 * /dev/lcdN. Returns what the caller still has to do, as flags from &enum textlcd_request.
 */
unsigned int textlcd_charlcd_run(struct textlcd_screen *screen,
				 const struct textlcd_charlcd_code *code, bool legacy);

#endif
