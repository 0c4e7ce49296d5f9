/* SPDX-License-Identifier: GPL-2.0 */
/* Works out the instructions and data that take a controller from one state to another. */
#ifndef TEXTLCD_PLANNER_H
#define TEXTLCD_PLANNER_H

#include "image.h"

/* The maximum number of operations (instructions or data bytes) of each kind in one update. */
enum {
	/* Every byte of CGRAM may be written, with a Set Address for each custom character. */
	TEXTLCD_PLAN_GLYPHS	= TEXTLCD_CGRAM_SIZE + LCD_GLYPH_CODES,
	/* Each DDRAM cell may be blanked and then written, with a Set Address both times. */
	TEXTLCD_PLAN_CELLS	= 4 * TEXTLCD_DDRAM_SIZE,
	/* A row is shifted the shorter way round, so by half of its length at most. */
	TEXTLCD_PLAN_SHIFTS	= TEXTLCD_DDRAM_SIZE / 2,
	/*
	 * One each of Function Set, Entry Mode, Clear, Home and the cursor's Set Address, plus
	 * three Display On/Off instructions.
	 */
	TEXTLCD_PLAN_OTHERS	= 8,

	TEXTLCD_PLAN_MAX	= TEXTLCD_PLAN_GLYPHS + TEXTLCD_PLAN_CELLS + TEXTLCD_PLAN_SHIFTS +
				  TEXTLCD_PLAN_OTHERS + TEXTLCD_MAX_SETUP,
};

struct textlcd_plan {
	unsigned int count;
	u16 operations[TEXTLCD_PLAN_MAX];
};

/*
 * Fills @plan with the instructions and data that take a controller from its current state, @held,
 * to the state @wanted. Updates @held to the state that the controller will have after @plan.
 */
void textlcd_plan(struct textlcd_plan *plan, struct textlcd_image *held,
		  const struct textlcd_image *wanted);

#endif
