/* SPDX-License-Identifier: GPL-2.0 */
/* Which characters get a glyph slot, and what the others make do with. */
#ifndef TEXTLCD_SLOTS_H
#define TEXTLCD_SLOTS_H

#include "text/screen.h"

/*
 * Call this after each edit. The slots go to the characters whose stand-ins would be
 * worst. Among equals, one that has a slot keeps it, and then the oldest wins.
 * When no slot is free, those of users' glyphs that no cell shows are borrowed.
 */
void textlcd_slots_allocate(struct textlcd_screen *screen);

/* Slots that users own, and those that a cell still shows after they were freed; a bit each. */
unsigned int textlcd_slots_of_users(const struct textlcd_screen *screen);

/* The code that shows @ch itself, from the ROM or a slot; or -ENOENT. */
int textlcd_slots_code(const struct textlcd_screen *screen, u32 ch);

/* The nearest other character that has such a code. */
u32 textlcd_slots_stand_in(const struct textlcd_screen *screen, u32 ch);

#endif
