/* SPDX-License-Identifier: GPL-2.0 */
/* Substitutes for characters that the panel cannot show exactly. */
#ifndef TEXTLCD_LOOKALIKE_H
#define TEXTLCD_LOOKALIKE_H

#include "base/types.h"

/*
 * Returns the twin of @ch: another character that has the same picture in 5x8 dots, such as Latin A
 * for Cyrillic A. Returns @ch if there is none. Showing the twin loses nothing, and can save a
 * CGRAM slot.
 */
u32 textlcd_twin(u32 ch);

/*
 * Returns a look-alike of @ch: a plainer character that a reader would accept instead. Returns 0 if
 * there is none. A look-alike may have a look-alike of its own, but every such chain ends.
 */
u32 textlcd_lookalike(u32 ch);

/* How much a reader loses when a character is shown by a substitute, from least to most. */
enum textlcd_loss {
	TEXTLCD_LOSES_ACCENT,	/* the same letter, but without its accent or in another case */
	TEXTLCD_LOSES_SCRIPT,	/* a character of another script, but of a similar shape */
	TEXTLCD_LOSES_SHAPE,
	TEXTLCD_LOSES_ALL,
};

enum textlcd_loss textlcd_loss(u32 ch, u32 stand_in);

#endif
