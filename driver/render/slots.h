/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controller has up to eight CGRAM slots for custom characters. This code loads them with
 * characters that the ROM lacks, from the driver's font, and picks substitutes for the rest.
 */
#ifndef TEXTLCD_SLOTS_H
#define TEXTLCD_SLOTS_H

#include "text/screen.h"

/*
 * Allocates the CGRAM slots to visible characters that the ROM lacks. Call it after each edit of
 * @screen. The slots go to the characters whose substitutes would be worst. Among equals, a
 * character that already has a slot keeps it, and then the oldest wins. When no slot is free, the
 * slots of user-defined characters that no cell shows are borrowed.
 */
void textlcd_slots_allocate(struct textlcd_screen *screen);

/*
 * Returns the mask of the CGRAM slots that hold users' custom characters: the slots that users have
 * defined, and those that a cell still shows although they were freed.
 */
unsigned int textlcd_slots_of_users(const struct textlcd_screen *screen);

/* Returns the character code that shows @ch exactly, from the ROM or from CGRAM; or -ENOENT. */
int textlcd_slots_code(const struct textlcd_screen *screen, u32 ch);

/* Returns the closest substitute for @ch that the ROM or CGRAM has; '?' if there is no better. */
u32 textlcd_slots_stand_in(const struct textlcd_screen *screen, u32 ch);

#endif
