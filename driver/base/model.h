/* SPDX-License-Identifier: GPL-2.0 */
/* All that sets one kind of controller apart from the others. */
#ifndef TEXTLCD_MODEL_H
#define TEXTLCD_MODEL_H

#include "instructions.h"

/* Slow enough for every known controller, over its whole temperature range. */
#define TEXTLCD_CAUTIOUS_HZ	100000

#define TEXTLCD_ROM_COUNT	(TEXTLCD_ROM_ST7032 + 1)

/* A ROM that has a table, but no name for users. */
#define TEXTLCD_ROM_WESTERN_1	TEXTLCD_ROM_COUNT
#define TEXTLCD_ROM_TABLES	(TEXTLCD_ROM_COUNT + 1)

/* The @rom that a controller really has, once Function Set has these @bits. */
struct textlcd_charset {
	u8 rom;
	u8 bits;
};

/**
 * struct textlcd_model - what a compatible says
 * @slowest_hz: the oscillator to allow for, unless the node knows better
 * @power_on_us: how long it needs once it has power
 * @clear_us: if not 0, Clear takes this long whatever the oscillator
 * @resync_zeros: if not 0, this many zeros put a 4-bit bus in step, and the usual way garbles it
 * @text_mode: an instruction that it needs to show text, or 0. Such a one has longer DDRAM lines.
 * @has_i2c: built in, so that its bus cannot fall out of step
 * @settling_us: if not 0, it makes its own drive voltage, which needs this long after a start
 * @second_table: it has the ST7032's instructions, which leave no tall font and no codes 8-15
 * @rom: the usual one, as an &enum textlcd_rom
 * @charsets: if it has several, the one for each &enum textlcd_rom; on a 4-bit bus, then on 8
 */
struct textlcd_model {
	u32 slowest_hz;
	u32 power_on_us;
	u32 clear_us;
	u8 resync_zeros;
	u8 text_mode;
	bool has_i2c;
	u32 settling_us;
	bool second_table;
	u8 rom;
	const struct textlcd_charset (*charsets)[TEXTLCD_ROM_COUNT];
};

extern const struct textlcd_model textlcd_any_clone, textlcd_st7066u, textlcd_ws0010;
extern const struct textlcd_model textlcd_aip31068, textlcd_st7032i;

/* Any controller may have one of the HD44780's family. */
static inline bool textlcd_model_may_have(const struct textlcd_model *model, u32 rom)
{
	return rom <= TEXTLCD_ROM_CYRILLIC || rom == model->rom;
}

#endif
