/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An image is a copy of one controller's registers and RAM. The "wanted" image is what the
 * controller should contain, and the "held" image is what it is known to contain now.
 */
#ifndef TEXTLCD_IMAGE_H
#define TEXTLCD_IMAGE_H

#include "base/model.h"

/*
 * A value for a register or a RAM byte. It means "don't care" in an image of what the controller
 * should contain, and "unknown" in an image of what the controller contains now.
 */
#define TEXTLCD_ANY		(-1)

/* CGRAM and DDRAM share one array, so that one loop can write, read or invalidate both. */
#define TEXTLCD_CGRAM_START	0
#define TEXTLCD_DDRAM_START	TEXTLCD_CGRAM_SIZE
#define TEXTLCD_RAM_SIZE	(TEXTLCD_CGRAM_SIZE + TEXTLCD_DDRAM_SIZE)

/**
 * struct textlcd_image - a copy of a controller's registers and RAM, either current or wanted
 * @model: the type of controller; set only in an image of the wanted state
 * @setup: the set-up instructions that only this model needs; empty if there are none, or if the
 *	controller may have lost them
 * @function: the Function Set instruction, without the bus-width bit
 * @entry: the Entry Mode Set instruction
 * @display: the Display On/Off instruction
 * @shift: how many cells the display has been shifted to the left since Return Home
 * @cursor: the index in @ram at which the address counter points
 * @ram: CGRAM, then DDRAM without the gap in addresses between its lines
 *
 * Each number may be %TEXTLCD_ANY: "unknown" in the current state, "don't care" in the wanted one.
 */
struct textlcd_image {
	const struct textlcd_model *model;
	struct textlcd_setup setup;
	s16 function;
	s16 entry;
	s16 display;
	s16 shift;
	s16 cursor;
	s16 ram[TEXTLCD_RAM_SIZE];
};

static inline void textlcd_image_forget_registers(struct textlcd_image *image)
{
	image->setup = (struct textlcd_setup){};
	image->function = TEXTLCD_ANY;
	image->entry = TEXTLCD_ANY;
	image->display = TEXTLCD_ANY;
	image->shift = TEXTLCD_ANY;
	image->cursor = TEXTLCD_ANY;
}

static inline void textlcd_image_fill(struct textlcd_image *image, int start, int count, s16 value)
{
	while (count--)
		image->ram[start++] = value;
}

static inline void textlcd_image_forget(struct textlcd_image *image)
{
	textlcd_image_forget_registers(image);
	textlcd_image_fill(image, 0, TEXTLCD_RAM_SIZE, TEXTLCD_ANY);
}

/*
 * Returns whether RAM @index starts a DDRAM line, and the model has @long_lines set, as the WS0010
 * does. Such a model has unused cells at the end of each line. The address counter moves into the
 * unused cells instead of the next line, so a write to @index always needs a Set Address.
 */
static inline bool textlcd_image_starts_line(const struct textlcd_image *wanted, int index)
{
	return wanted->model->long_lines && index >= TEXTLCD_DDRAM_START &&
	       (index - TEXTLCD_DDRAM_START) % lcd_line_cells(wanted->function) == 0;
}

/* Returns the Set Address instruction for the byte at @index of &textlcd_image.ram. */
static inline u8 textlcd_image_address(u8 function, int index)
{
	int cells = lcd_line_cells(function);

	if (index < TEXTLCD_DDRAM_START)
		return LCD_SET_CGRAM | index;

	index -= TEXTLCD_DDRAM_START;

	return LCD_SET_DDRAM | (index < cells ? index : LCD_SECOND_LINE + index - cells);
}

#endif
