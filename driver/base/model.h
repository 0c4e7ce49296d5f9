/* SPDX-License-Identifier: GPL-2.0 */
/* How a model of controller differs from the plain HD44780. docs/design.md says how to add one. */
#ifndef TEXTLCD_MODEL_H
#define TEXTLCD_MODEL_H

#include "instructions.h"

/* Every known controller's oscillator runs at least this fast, at any rated temperature. */
#define TEXTLCD_CAUTIOUS_HZ	100000

#define TEXTLCD_ROM_COUNT	(TEXTLCD_ROM_ST7032 + 1)

/*
 * The WS0010's Western European I font. The driver has a table for this font, but enum textlcd_rom
 * has no value for it, so users cannot ask for it by name.
 */
#define TEXTLCD_ROM_WESTERN_1	TEXTLCD_ROM_COUNT
#define TEXTLCD_ROM_TABLES	(TEXTLCD_ROM_COUNT + 1)

/* The maximum number of model-specific set-up instructions. */
#define TEXTLCD_MAX_SETUP	8

struct device;
struct textlcd_controller;

/**
 * struct textlcd_charset - one of the fonts of a controller that has several built in
 * @rom: the driver's table of that font, as an &enum textlcd_rom or %TEXTLCD_ROM_WESTERN_1
 * @bits: the bits of the Function Set instruction that select the font
 */
struct textlcd_charset {
	u8 rom;
	u8 bits;
};

/**
 * struct textlcd_setup - the instructions that only one model needs, sent after Function Set
 * @instructions: in order. Unused entries at the end are 0, which is not an instruction.
 */
struct textlcd_setup {
	u8 instructions[TEXTLCD_MAX_SETUP];
};

/**
 * struct textlcd_model_options - what a model has read from its own device-tree properties
 * @missing_slots: how many of the eight slots for custom characters this panel lacks
 * @default_contrast: the contrast in percent, if the device-tree node sets none
 * @flags: private to the model; passed on to its &textlcd_model.setup callback
 */
struct textlcd_model_options {
	int missing_slots;
	u32 default_contrast;
	u32 flags;
};

/**
 * struct textlcd_model - one model of controller. Zero in an optional field means "as an HD44780".
 * @slowest_hz: the oscillator frequency from which the driver computes its delays, unless the
 *	device-tree node gives another frequency
 * @power_on_us: how long the controller needs after power-on before it takes instructions
 * @clear_us: the least time to allow for Clear and Return Home, however fast the oscillator is
 * @settling_us: how long the display must stay off after the first set-up
 * @has_i2c: the controller has an I2C interface, and no parallel bus
 * @has_contrast: @setup sets the contrast, so users can change it
 * @no_tall_font: the controller lacks the 5x11 font, so ESC [ L F must not select it
 * @no_glyph_aliases: character codes 8 to 15 do not repeat the custom characters 0 to 7
 * @long_lines: each DDRAM line has more cells than the driver uses. The address counter moves into
 *	those extra cells instead of the next line, and the shift instruction brings them into view.
 * @function_set_needs_display_off: the controller takes a new Function Set only while its
 *	display is off
 * @no_speed_measurement: the driver normally times a Return Home, and shortens all its delays if
 *	the controller proves fast. This flag forbids the shortening, because Return Home says
 *	nothing about the speed of this model's other instructions.
 * @rom: the usual character ROM, as an &enum textlcd_rom
 * @charsets: for a controller with several built-in fonts, a table of which font to select. The
 *	first index is 0 for a 4-bit bus and 1 for an 8-bit bus, because some fonts work only on an
 *	8-bit bus. The second index is the requested character ROM, as an &enum textlcd_rom.
 * @read_options: reads the model's own device-tree properties, and logs the cause of any error
 * @setup: returns the model's own set-up instructions. @function is the current Function Set. The
 *	driver sends the instructions whenever they change, and whenever it resends the controller's
 *	whole state.
 * @resync_4bit: makes a controller on a 4-bit bus expect the first half of a byte. This callback
 *	replaces the usual three Function Sets.
 */
struct textlcd_model {
	u32 slowest_hz;
	u32 power_on_us;
	u32 clear_us;
	u32 settling_us;

	bool has_i2c;
	bool has_contrast;
	bool no_tall_font;
	bool no_glyph_aliases;
	bool long_lines;
	bool function_set_needs_display_off;
	bool no_speed_measurement;

	u8 rom;
	const struct textlcd_charset (*charsets)[TEXTLCD_ROM_COUNT];

	int (*read_options)(struct device *dev, struct textlcd_model_options *options);
	struct textlcd_setup (*setup)(const struct textlcd_model_options *options, u8 function,
				      u8 contrast_percent);
	void (*resync_4bit)(struct textlcd_controller *controller);
};

/* These three models need no callbacks, and are defined together in models.c. */
extern const struct textlcd_model textlcd_any_clone, textlcd_st7066u, textlcd_aip31068;

/* Each of these models needs code of its own, and is defined in a file in hw/. */
extern const struct textlcd_model textlcd_st7032i, textlcd_ws0010;

/* Returns whether users may choose @rom: @model's usual ROM, or A00, A02, 0B or Cyrillic. */
static inline bool textlcd_model_may_have(const struct textlcd_model *model, u32 rom)
{
	return rom <= TEXTLCD_ROM_CYRILLIC || rom == model->rom;
}

#endif
