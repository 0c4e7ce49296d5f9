/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight that may have colours. Each colour is 0xRRGGBB. */
#ifndef TEXTLCD_LAMP_H
#define TEXTLCD_LAMP_H

#include <linux/device.h>

#include "base/types.h"

struct i2c_client;

/*
 * A light chip is looked for at start-up and at the next two refreshes, in case a transfer is
 * lost. After that only a user's refresh looks, so unrelated chips at its addresses are left alone.
 */
#define TEXTLCD_LAMP_SEARCHES	3

/* Beside a colour that is shown: the plain light is on, which some boards have instead. */
#define TEXTLCD_LAMP_PLAIN	BIT(24)

/**
 * struct textlcd_lamp - what both kinds have
 * @set: shows a colour at a level
 * @get: the colour that it shows, if others can set it too; or NULL
 * @capabilities: flags from &enum textlcd_capability; none if it was looked for in vain
 * @searches: how often it has been looked for since the panel started
 */
struct textlcd_lamp {
	int (*set)(struct textlcd_lamp *lamp, u32 color, u8 percent);
	u32 (*get)(struct textlcd_lamp *lamp);
	u32 capabilities;
	unsigned int searches;
};

/* From 0 for red to 2 for blue. */
static inline u8 textlcd_color_part(u32 color, int index)
{
	return color >> (2 - index) * BITS_PER_BYTE;
}

/* These give NULL if the node has no backlight-chip, or no leds. They log the cause of an error. */
struct textlcd_lamp *devm_textlcd_lamp_chip(struct i2c_client *client);
struct textlcd_lamp *devm_textlcd_lamp_leds(struct device *dev);

#endif
