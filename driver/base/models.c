// SPDX-License-Identifier: GPL-2.0
/* This file describes the controller models that take the HD44780's instructions unchanged. */

#include "model.h"

const struct textlcd_model textlcd_any_clone = {
	.slowest_hz	= TEXTLCD_CAUTIOUS_HZ,
	.power_on_us	= 40000,
};

const struct textlcd_model textlcd_st7066u = {
	.slowest_hz	= 190000,
	.power_on_us	= 40000,
};

const struct textlcd_model textlcd_aip31068 = {
	.slowest_hz	= 190000,
	/* The chip's datasheet asks for 15 ms after power-on, but DFRobot's module needs 50. */
	.power_on_us	= 50000,
	.has_i2c	= true,
};
