/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel's backlight. There are five kinds of backlight, and each kind implements
 * &struct textlcd_backlight_ops. backlight.c keeps track of what is pending, what has failed, and
 * when to try again. Colours are 0xRRGGBB.
 */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/device.h>

#include "bus.h"

struct textlcd_hw;

/**
 * enum textlcd_backlight_path - how a backlight relates to the bus that carries the panel's text
 * @TEXTLCD_BACKLIGHT_ON_BUS: the backlight is a pin of that bus. It is set along with the text, and
 *	its errors count as bus errors.
 * @TEXTLCD_BACKLIGHT_BESIDE_BUS: the backlight may share a chip or wires with that bus, so the
 *	backlight is set only while the bus works
 * @TEXTLCD_BACKLIGHT_INDEPENDENT: the backlight is set even while that bus fails
 */
enum textlcd_backlight_path {
	TEXTLCD_BACKLIGHT_ON_BUS,
	TEXTLCD_BACKLIGHT_BESIDE_BUS,
	TEXTLCD_BACKLIGHT_INDEPENDENT,
};

/**
 * struct textlcd_backlight - the part that every kind of backlight embeds
 * @ops: the operations for this kind of backlight
 * @capabilities: what this backlight can do, as flags from &enum textlcd_capability
 * @percent: the brightness that was last requested
 * @color: the colour that was last requested
 * @pending: the hardware has yet to be set to @percent and @color
 * @failed: the last attempt to set the hardware failed
 * @logged: the current failure has been logged
 * @retry_at: if @failed, when the driver tries again by itself
 * @backoff_until: after a timeout, the driver makes no attempt before this time, even if a user
 *	asks for a change
 */
struct textlcd_backlight {
	const struct textlcd_backlight_ops *ops;
	u32 capabilities;

	u8 percent;
	u32 color;
	bool pending;
	bool failed;
	bool logged;
	ktime_t retry_at;
	ktime_t backoff_until;
};

/**
 * struct textlcd_backlight_ops - one kind of backlight
 * @path: how the backlight relates to the bus that carries the panel's text
 * @set: sets the hardware, and returns 0 or a negative errno
 * @poll: optional, for a backlight with its own sysfs files. If a user has changed the backlight
 *	through sysfs since the last @set or @poll, returns the new percentage and may update
 *	*@color. Otherwise returns -1. Must not sleep.
 * @allow_searches: optional, for a backlight that auto-detects its chip. Such a backlight counts
 *	how many searches are left. While no chip is known and searches are left, each call of @set
 *	searches once. If @count is 0, this callback sets the searches left to 0. Otherwise the
 *	callback makes sure that at least @count searches are left.
 */
struct textlcd_backlight_ops {
	enum textlcd_backlight_path path;
	int (*set)(struct textlcd_backlight *backlight, u8 percent, u32 color);
	int (*poll)(struct textlcd_backlight *backlight, u32 *color);
	void (*allow_searches)(struct textlcd_backlight *backlight, unsigned int count);
};

/* Returns one channel of @color. @index is 0 for red, 1 for green and 2 for blue. */
static inline u8 textlcd_color_channel(u32 color, int index)
{
	return color >> (2 - index) * BITS_PER_BYTE;
}

/*
 * Each of these functions creates one kind of backlight. It returns NULL if the panel's node does
 * not describe that kind, or an ERR_PTR() whose cause it has logged.
 */
struct textlcd_backlight *devm_textlcd_backlight_pin(struct device *dev, struct textlcd_bus *bus);
struct textlcd_backlight *devm_textlcd_backlight_gpio(struct device *dev);
struct textlcd_backlight *devm_textlcd_backlight_class(struct device *dev);
struct textlcd_backlight *devm_textlcd_backlight_leds(struct device *dev);
struct textlcd_backlight *devm_textlcd_backlight_chip(struct i2c_client *client);

/* The functions from here on are in backlight.c, and are only for the files of hw/. */

/* Sets hw->backlight. A panel with no backlight control gets a dummy backlight. */
int devm_textlcd_backlight_init(struct textlcd_hw *hw);

/*
 * Makes the next update set the backlight again, because the hardware may have lost its state.
 * @bus_was_reset is true after power-up or a bus failure, and false for a routine refresh.
 */
void textlcd_backlight_invalidate(struct textlcd_backlight *backlight, bool bus_was_reset);

/*
 * Applies a pending change to a backlight that is a pin of the panel's own bus. Returns whether the
 * bus was used.
 */
bool textlcd_backlight_update_pin(struct textlcd_backlight *backlight);

/*
 * Applies a pending change to the backlight. For a %TEXTLCD_BACKLIGHT_ON_BUS backlight, call
 * textlcd_backlight_update_pin() instead.
 *
 * @bus_works says whether the panel's bus has just updated the display successfully. If @bus_works
 * is false, only a %TEXTLCD_BACKLIGHT_INDEPENDENT backlight is set.
 *
 * Returns -EIO if setting the backlight fails and the panel's bus then proves to have failed too.
 * Otherwise returns 0. A failure of the backlight alone is only recorded.
 */
int textlcd_backlight_update(struct textlcd_hw *hw, bool bus_works);

/* Tries once to switch the backlight off for a power-down. Ignores any retry delay. */
void textlcd_backlight_power_down(struct textlcd_backlight *backlight);

#endif
