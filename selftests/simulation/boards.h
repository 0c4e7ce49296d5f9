/* SPDX-License-Identifier: GPL-2.0 */
/* The panels of the simulation. What is left out is the usual. */
#ifndef SIMULATION_BOARDS_H
#define SIMULATION_BOARDS_H

#include "hw/wiring.h"

/* One with @real_hz is on I2C, and that is the speed of its bus. */
struct board {
	const char *name;
	struct emu_config glass;
	struct textlcd_wiring wiring;
	u32 real_hz;
	struct textlcd_pins pins;
	bool undeclared;
	u32 functionality;
};

#define COMMON		{ { 0x10, 0x20, 0x40, 0x80 }, 0x01, 0x02, { 0x04 }, 0x08 }
#define MJKDZ		{ { 0x01, 0x02, 0x04, 0x08 }, 0x40, 0x20, { 0x10 }, 0x80, true }
#define TWO_ENABLES	{ { 0x10, 0x20, 0x40, 0x80 }, 0x01, 0, { 0x04, 0x02 }, 0x08 }

static const struct board boards[] = {
	{ "gpio_16x2", { 2, 16 }, { .clock_hz = 190000 } },
	{ "gpio_20x4_8bit", { 4, 20 }, { .bus_width = 8 } },
	{ "gpio_16x1_split", { 1, 16, .split_row = true } },
	{ "gpio_40x4", { 4, 40, .controllers = 2 } },
	{ "gpio_20x4_read", { 4, 20 }, { .readable = true } },
	{ "gpio_40x4_read8", { 4, 40, .controllers = 2 }, { .bus_width = 8, .readable = true } },
	{ "gpio_tall_read", { 1, 16, .dot_rows = 11 }, { .readable = true } },
	{ "gpio_ws0010", { 4, 20, .ws0010 = true } },
	{ "gpio_ws0010_8bit", { 2, 16, .ws0010 = true }, { .bus_width = 8 } },
	{ "gpio_ws0010_read", { 2, 16, .ws0010 = true }, { .readable = true } },

	{ "backpack_16x2", { 2, 16 }, {}, 100000, COMMON },
	{ "backpack_40x4", { 4, 40, .controllers = 2 }, {}, 100000, TWO_ENABLES },
	{ "backpack_400k", { 4, 20 }, { .clock_hz = 190000 }, 400000, COMMON },
	{ "backpack_1m", { 4, 20 }, {}, 1000000, MJKDZ },
	{ "backpack_undeclared", { 2, 16 }, {}, 3400000, COMMON, .undeclared = true },
	{ "backpack_smbus", { 2, 16 }, {}, 400000, COMMON,
	  .functionality = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK },
	{ "backpack_bytes_only", { 2, 16 }, {}, 100000, COMMON,
	  .functionality = I2C_FUNC_SMBUS_BYTE },
	{ "backpack_long_cable", { 2, 16, .cable_factor = 100 }, {}, 400000, COMMON,
	  .functionality = I2C_FUNC_SMBUS_BYTE },
	{ "backpack_read", { 4, 20 }, { .readable = true }, 100000, COMMON },
	{ "backpack_read_400k", { 2, 16 }, { .readable = true }, 400000, MJKDZ },
	{ "backpack_ws0010", { 2, 16, .ws0010 = true, .as_in_datasheet = true }, {}, 400000,
	  COMMON },

	{ "aip31068_100k", { 2, 16, .aip31068 = true }, {}, 100000 },
	{ "aip31068_20x4_400k", { 4, 20, .aip31068 = true }, {}, 400000 },
	{ "st7032_100k", { 2, 16, .st7032 = true }, {}, 100000 },
	{ "st7032_5v_400k", { 2, 8, .st7032 = true, .supply_mv = 5500, .missing_glyphs = 2 },
	  {}, 400000 },
	{ "st7032_undeclared", { 2, 16, .st7032 = true }, {}, 400000, .undeclared = true,
	  .functionality = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK },
};

#endif
