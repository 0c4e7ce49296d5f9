/* SPDX-License-Identifier: GPL-2.0 */
/* From what a controller holds and what it should hold, to the operations between. */
#ifndef TEXTLCD_PLANNER_H
#define TEXTLCD_PLANNER_H

#include "image.h"

/*
 * At worst: CGRAM with an address for each slot, every cell twice with its own
 * address, half a turn of shifts, and the registers.
 */
#define TEXTLCD_PLAN_MAX	(TEXTLCD_CGRAM_SIZE + LCD_GLYPH_CODES + 4 * TEXTLCD_DDRAM_SIZE + \
				 TEXTLCD_DDRAM_SIZE / 2 + 17)

struct textlcd_plan {
	unsigned int count;
	u16 operations[TEXTLCD_PLAN_MAX];
};

/* Afterwards @held is what the controller will hold once it has run @plan. */
void textlcd_plan(struct textlcd_plan *plan, struct textlcd_image *held,
		  const struct textlcd_image *wanted);

#endif
