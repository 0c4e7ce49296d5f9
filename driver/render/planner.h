/* SPDX-License-Identifier: GPL-2.0 */
/* From what a controller holds and what it should hold, to the operations between. */
#ifndef TEXTLCD_PLANNER_H
#define TEXTLCD_PLANNER_H

#include "image.h"

/* The most operations that a plan can need, by their kind. */
enum {
	/* Every byte of CGRAM, and an address for each slot. */
	TEXTLCD_PLAN_GLYPHS	= TEXTLCD_CGRAM_SIZE + LCD_GLYPH_CODES,
	/* Each cell may be blanked and then written, with an address both times. */
	TEXTLCD_PLAN_CELLS	= 4 * TEXTLCD_DDRAM_SIZE,
	/* A row is shifted the shorter way round, so by half of its length at most. */
	TEXTLCD_PLAN_SHIFTS	= TEXTLCD_DDRAM_SIZE / 2,
	/* Function Set, Entry Mode, Clear, Home, the cursor's address, and Display three times. */
	TEXTLCD_PLAN_OTHERS	= 8,

	TEXTLCD_PLAN_MAX	= TEXTLCD_PLAN_GLYPHS + TEXTLCD_PLAN_CELLS + TEXTLCD_PLAN_SHIFTS +
				  TEXTLCD_PLAN_OTHERS + TEXTLCD_MAX_SETUP,
};

struct textlcd_plan {
	unsigned int count;
	u16 operations[TEXTLCD_PLAN_MAX];
};

/* Afterwards @held is what the controller will hold once it has run @plan. */
void textlcd_plan(struct textlcd_plan *plan, struct textlcd_image *held,
		  const struct textlcd_image *wanted);

#endif
