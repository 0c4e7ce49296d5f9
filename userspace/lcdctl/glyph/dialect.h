/* SPDX-License-Identifier: GPL-2.0 */
/* Special cases for the glyph formats of other programs: X bitmaps, Klipper and ESPHome. */
#ifndef LCDCTL_DIALECT_H
#define LCDCTL_DIALECT_H

#include "listing.h"

/*
 * Returns the width in dots if @glyph, which was found in @text, is an X bitmap; or else 0. The
 * caller must mirror an X bitmap's rows, which have the leftmost dot in the lowest bit.
 */
unsigned long dialect_xbm_width(const char *text, const struct listing *glyph);

/*
 * Returns whether @text is clearly a Klipper or ESPHome configuration. Such a file has other lists
 * of numbers, which must not be taken for glyphs.
 */
bool dialect_is_configuration(const char *text);

/*
 * Prepares a Klipper or ESPHome configuration, @text, for parsing as one glyph. Looks for glyphs
 * under "data:" keys. The result depends on what is found:
 *  - No glyph, or several: leaves @text unchanged, and returns the number of glyphs.
 *  - One glyph in brackets: leaves @text unchanged and returns 0, because listing_find() can parse
 *    such a glyph without help.
 *  - One glyph without brackets: overwrites all other text with spaces, so that only the glyph is
 *    parsed, and returns 1. Newlines are kept, so that line numbers stay correct.
 */
unsigned int dialect_keep_data_block(char *text);

/*
 * Returns whether the identifier @name contains the word "pins". A list of eight pin numbers looks
 * just like a glyph, and can be recognised only by its name.
 */
bool dialect_names_pins(struct line name);

/* Removes type suffixes and digit separators from the number in @word, as in 0x04u or 0b_00100. */
void dialect_plain_number(char *word);

#endif
