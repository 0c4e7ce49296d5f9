/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controller has up to eight CGRAM slots for custom characters. When the ROM lacks a character,
 * this code loads the character from the driver's font into a slot. If a character gets no slot,
 * this code picks a substitute.
 */
#ifndef TEXTLCD_SLOTS_H
#define TEXTLCD_SLOTS_H

#include "text/screen.h"

/*
 * Allocates the CGRAM slots to visible characters that the ROM lacks. Call this function after each
 * edit of @screen.
 *
 * A character without a slot is shown as a substitute, such as 'e' for 'é', or '?'. The slots go
 * to the characters that would lose the most meaning that way. In a tie, a character that already
 * has a slot wins. If that does not decide, the character that was printed first wins. When no slot
 * is free, the driver borrows the slot of a user-defined character that no cell shows.
 */
void textlcd_slots_allocate(struct textlcd_screen *screen);

/*
 * Returns the mask of the CGRAM slots that hold user-defined characters. The mask includes a slot
 * that a user has freed, as long as a cell still shows that slot.
 */
unsigned int textlcd_slots_of_users(const struct textlcd_screen *screen);

/* Returns the character code that shows @ch exactly, from the ROM or from CGRAM; or -ENOENT. */
int textlcd_slots_code(const struct textlcd_screen *screen, u32 ch);

/* Returns the closest substitute for @ch in the ROM or CGRAM. The last resort is '?'. */
u32 textlcd_slots_stand_in(const struct textlcd_screen *screen, u32 ch);

#endif
