// SPDX-License-Identifier: GPL-2.0

#include "model.h"

const struct textlcd_model textlcd_any_clone = {
	.slowest_hz	= TEXTLCD_CAUTIOUS_HZ,
	.power_on_us	= 40000,
};

const struct textlcd_model textlcd_st7066u = {
	.slowest_hz	= 190000,
	.power_on_us	= 40000,
};

/* The two Western fonts are forbidden on a 4-bit bus, which gets the Japanese one for them. */
static const struct textlcd_charset textlcd_ws0010_charsets[2][TEXTLCD_ROM_COUNT] = {
	{
		[TEXTLCD_ROM_CYRILLIC]	= { TEXTLCD_ROM_CYRILLIC, 2 },
	}, {
		[TEXTLCD_ROM_A02]	= { TEXTLCD_ROM_WESTERN_1, 1 },
		[TEXTLCD_ROM_0B]	= { TEXTLCD_ROM_0B, 3 },
		[TEXTLCD_ROM_CYRILLIC]	= { TEXTLCD_ROM_CYRILLIC, 2 },
	},
};

const struct textlcd_model textlcd_ws0010 = {
	.slowest_hz	= TEXTLCD_CAUTIOUS_HZ,
	.power_on_us	= 500000,
	.clear_us	= 6200,
	.resync_zeros	= 5,
	.text_mode	= 0x17,
	.charsets	= textlcd_ws0010_charsets,
};

/* The chip needs 15 ms, but DFRobot's module 50. */
const struct textlcd_model textlcd_aip31068 = {
	.slowest_hz	= 190000,
	.power_on_us	= 50000,
	.has_i2c	= true,
};

const struct textlcd_model textlcd_st7032i = {
	.slowest_hz	= 350000,
	.power_on_us	= 40000,
	.has_i2c	= true,
	.settling_us	= 200000,
	.second_table	= true,
	.rom		= TEXTLCD_ROM_ST7032,
};
