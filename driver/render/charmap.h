/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Converts a screen (the in-memory copy of a panel's text) to the controller's character codes and
 * CGRAM contents. The conversion uses the CGRAM slots that textlcd_slots_allocate() last assigned.
 */
#ifndef TEXTLCD_CHARMAP_H
#define TEXTLCD_CHARMAP_H

#include "image.h"
#include "text/screen.h"
#include "text/utf8.h"

#define TEXTLCD_TEXT_SIZE	(TEXTLCD_MAX_ROWS * (LCD_LINE_CELLS * TEXTLCD_UTF8_MAX + 1))

/*
 * Computes the register values and RAM contents that make the panel show @screen. Stores them in
 * @images, which has one entry for each controller.
 */
void textlcd_charmap_render(const struct textlcd_screen *screen, struct textlcd_image *images);

/*
 * Writes the visible rows to @text as UTF-8, each ending in a newline, and returns the length.
 * @text must have room for %TEXTLCD_TEXT_SIZE bytes.
 */
size_t textlcd_charmap_text(const struct textlcd_screen *screen, u8 *text);

/*
 * Fills in @glyph for CGRAM slot @glyph->slot. @glyph->rows gets the picture. @glyph->owner says
 * who uses the slot: a user, the driver's font, or nobody.
 */
void textlcd_charmap_glyph(const struct textlcd_screen *screen, struct textlcd_glyph *glyph);

#endif
