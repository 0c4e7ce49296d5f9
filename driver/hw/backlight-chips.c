// SPDX-License-Identifier: GPL-2.0

#include "backlight-chips.h"

static const struct textlcd_chip_write pca963x_init[] = {
	{ .reg = 0x00, .value = 0x00 },	/* MODE1: leave sleep mode */
	{ .reg = 0x08, .value = 0xaa },	/* LEDOUT: per-output PWM, with no group dimming */
	{ .reg = 0x01, .value = 0x20 },	/* MODE2: the value in the vendors' libraries */
};

static const struct textlcd_chip_write sgm31323_reset = { .reg = 0x00, .value = 0x07 };

static const struct textlcd_chip_write sn3193_reset = { .reg = 0x2f, .value = 0x00 };
static const struct textlcd_chip_write sn3193_latch = { .reg = 0x07, .value = 0x00 };

static const struct textlcd_chip_write sn3193_init_10ma[] = {
	{ .reg = 0x00, .value = 0x20 },	/* enable the outputs */
	{ .reg = 0x01, .value = 0x00 },	/* no breathing effect */
	{ .reg = 0x02, .value = 0x01 },	/* the outputs follow the level registers */
	{ .reg = 0x03, .value = 0x04 },	/* a current of 10 mA */
};

static const struct textlcd_chip_write sn3193_init_42ma[] = {
	{ .reg = 0x00, .value = 0x20 },
	{ .reg = 0x01, .value = 0x00 },
	{ .reg = 0x02, .value = 0x01 },
	{ .reg = 0x03, .value = 0x00 },	/* a current of 42 mA */
};

/*
 * A chip has one entry for each way that boards wire the chip. Auto-detection cannot tell those
 * boards apart, so only one entry for each chip sets .detection. That entry suits every board:
 * "pca9633" drives all three colour outputs, and "sn3193" uses the lower LED current.
 */
const struct textlcd_chip_type textlcd_chip_types[] = {
	{
		.name		= "pca9632",
		.address	= 0x62,
		.detection	= TEXTLCD_DETECT_BY_ALLCALL,
		.level_regs	= { 4, 3, 2 },
		.max_level	= 255,
		.init		= pca963x_init,
		.init_count	= ARRAY_SIZE(pca963x_init),
	}, {
		.name		= "pca9633",
		.address	= 0x60,
		.detection	= TEXTLCD_DETECT_BY_ALLCALL,
		.level_regs	= { 4, 3, 2 },
		.max_level	= 255,
		.init		= pca963x_init,
		.init_count	= ARRAY_SIZE(pca963x_init),
	}, {
		.name		= "pca9633-mono",
		.address	= 0x60,
		.level_regs	= { 2 },
		.max_level	= 255,
		.init		= pca963x_init,
		.init_count	= ARRAY_SIZE(pca963x_init),
	}, {
		.name		= "sgm31323",
		.address	= 0x30,
		.detection	= TEXTLCD_DETECT_BY_ACK,
		.level_regs	= { 6, 7, 8 },
		.max_level	= 192,
		.enable_reg	= 4,
		.reset		= &sgm31323_reset,
	}, {
		.name		= "sn3193",
		.address	= 0x6b,
		.detection	= TEXTLCD_DETECT_BY_BLANK_READS,
		.level_regs	= { 4 },
		.max_level	= 255,
		.reset		= &sn3193_reset,
		.init		= sn3193_init_10ma,
		.init_count	= ARRAY_SIZE(sn3193_init_10ma),
		.latch		= &sn3193_latch,
	}, {
		.name		= "sn3193-42ma",
		.address	= 0x6b,
		.level_regs	= { 4 },
		.max_level	= 255,
		.reset		= &sn3193_reset,
		.init		= sn3193_init_42ma,
		.init_count	= ARRAY_SIZE(sn3193_init_42ma),
		.latch		= &sn3193_latch,
	}, {
		.name		= "sn3193-rgb",
		.address	= 0x6b,
		.level_regs	= { 6, 5, 4 },
		.max_level	= 255,
		.reset		= &sn3193_reset,
		.init		= sn3193_init_10ma,
		.init_count	= ARRAY_SIZE(sn3193_init_10ma),
		.latch		= &sn3193_latch,
	}, {
		.name		= "dfrobot-v2",
		.address	= 0x2d,
		.detection	= TEXTLCD_DETECT_BY_BLANK_READS,
		.readable_regs	= 4,
		.level_regs	= { 1, 2, 3 },
		.max_level	= 255,
	},
	{ }
};
