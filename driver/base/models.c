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

const struct textlcd_model textlcd_ws0010 = {
	.slowest_hz	= TEXTLCD_CAUTIOUS_HZ,
	.power_on_us	= 500000,
	.clear_us	= 6200,
	.resync_zeros	= 5,
	.text_mode	= 0x17,
	.fonts		= { 0, 1, 3, 2 },
};
