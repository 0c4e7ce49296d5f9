/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's own 5x8 font, for characters that the ROM lacks. */
#ifndef TEXTLCD_FONT_H
#define TEXTLCD_FONT_H

#include "base/types.h"

#define TEXTLCD_FONT_ROWS	8

/* Returns the 8 dot rows of @ch, top first, with bit 4 leftmost; or NULL if the font lacks @ch. */
const u8 *textlcd_font_glyph(u32 ch);

#endif
