/* SPDX-License-Identifier: GPL-2.0 */
/* The state of one controller: what it should hold, or what it is known to. */
#ifndef TEXTLCD_IMAGE_H
#define TEXTLCD_IMAGE_H

#include "base/model.h"

/* In a wanted image, anything will do. In a held one, it could be anything. */
#define TEXTLCD_ANY		(-1)

/* Both memories are one array, so that one loop can write, read or forget them. */
#define TEXTLCD_CGRAM_START	0
#define TEXTLCD_DDRAM_START	TEXTLCD_CGRAM_SIZE
#define TEXTLCD_RAM_SIZE	(TEXTLCD_CGRAM_SIZE + TEXTLCD_DDRAM_SIZE)

/**
 * struct textlcd_image - registers and memory, each a value or %TEXTLCD_ANY
 * @model: the kind of controller; only a wanted image has this
 * @setup: the model's own instructions; empty if it has none, or if they may have been lost
 * @function: as the Function Set instruction, but for the bus width
 * @entry: as the Entry Mode Set instruction
 * @display: as the Display On/Off instruction
 * @shift: display shifts to the left since Return Home
 * @cursor: where in @ram the address counter points
 * @ram: CGRAM, then DDRAM without the gap between its lines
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

/* Whether the address counter fails to arrive at @index from the byte before, as in a WS0010. */
static inline bool textlcd_image_starts_line(const struct textlcd_image *wanted, int index)
{
	return wanted->model->long_lines && index >= TEXTLCD_DDRAM_START &&
	       (index - TEXTLCD_DDRAM_START) % lcd_line_cells(wanted->function) == 0;
}

/* The instruction that points the address counter at @index of the RAM. */
static inline u8 textlcd_image_address(u8 function, int index)
{
	int cells = lcd_line_cells(function);

	if (index < TEXTLCD_DDRAM_START)
		return LCD_SET_CGRAM | index;

	index -= TEXTLCD_DDRAM_START;

	return LCD_SET_DDRAM | (index < cells ? index : LCD_SECOND_LINE + index - cells);
}

#endif
