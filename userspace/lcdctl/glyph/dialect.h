/* SPDX-License-Identifier: GPL-2.0 */
/* What other programs' files of glyphs have beyond a picture or a list of rows. */
#ifndef LCDCTL_DIALECT_H
#define LCDCTL_DIALECT_H

#include "listing.h"

/*
 * If the @glyph that was found in @text is an X bitmap, its width in dots; else 0.
 * An X bitmap has its leftmost dot in the lowest bit.
 */
unsigned long dialect_xbm_width(const char *text, const struct listing *glyph);

/* Whether it is plainly Klipper's or ESPHome's, whose other lists are no glyphs. */
bool dialect_is_configuration(const char *text);

/*
 * Klipper and ESPHome have the rows under a line "data:". If there is one such block,
 * this blanks all else but the newlines. Returns how many there are.
 */
unsigned int dialect_keep_data_block(char *text);

/* Whether @name is that of a list of pins, which may well be eight small numbers. */
bool dialect_names_pins(struct line name);

/* Takes the marks of a type, and those between digits, out of a number: 0x04u, 0b_00100. */
void dialect_plain_number(char *word);

#endif
