/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel's backlight. Each of its five kinds implements &struct textlcd_backlight_ops, and
 * backlight.c keeps track of what is pending, what has failed, and when to try again.
 * Colours are 0xRRGGBB.
 */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/device.h>

#include "bus.h"

struct textlcd_hw;

/**
 * enum textlcd_backlight_path - how a backlight relates to the bus that carries the panel's text
 * @TEXTLCD_BACKLIGHT_ON_BUS: it is a pin of that bus, so it is set along with the text, and its
 *	errors are the bus's errors
 * @TEXTLCD_BACKLIGHT_BESIDE_BUS: it may share a chip or wires with that bus, so it is set only
 *	while the bus works
 * @TEXTLCD_BACKLIGHT_INDEPENDENT: it is set even while that bus fails
 */
enum textlcd_backlight_path {
	TEXTLCD_BACKLIGHT_ON_BUS,
	TEXTLCD_BACKLIGHT_BESIDE_BUS,
	TEXTLCD_BACKLIGHT_INDEPENDENT,
};

/**
 * struct textlcd_backlight - the part that every kind of backlight embeds
 * @ops: the operations of its kind
 * @capabilities: flags from &enum textlcd_capability, which the kind sets
 * @percent: the brightness that was last requested
 * @color: the colour that was last requested
 * @pending: the hardware has yet to be set to @percent and @color
 * @failed: the last attempt to set the hardware failed
 * @logged: the current failure has been logged
 * @retry_at: if @failed, when the driver tries again by itself
 * @backoff_until: after a timeout, no attempt is made before this time, even for a user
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
 * @path: how this kind relates to the panel's bus
 * @set: sets the hardware, and returns 0 or a negative errno
 * @poll: optional, for a kind that has sysfs files of its own. If somebody has changed the
 *	backlight through those since the last @set or @poll, it returns the new percentage and
 *	may update *@color. Otherwise it returns -1. It must not sleep.
 * @allow_searches: optional, for a kind that looks for its chip. It lets at least the next
 *	@count calls of @set search for a chip that is still missing. A @count of 0 ends the
 *	search.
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

/* Sets hw->backlight. A panel with no backlight control gets one that does nothing. */
int devm_textlcd_backlight_init(struct textlcd_hw *hw);

/*
 * Has the next update set the backlight again, because its hardware may have lost its state.
 * @bus_was_reset is true after a start or a bus failure, and false for a routine refresh.
 */
void textlcd_backlight_invalidate(struct textlcd_backlight *backlight, bool bus_was_reset);

/*
 * Applies a pending change to a backlight that is a pin of the panel's own bus. Returns whether the
 * bus was used.
 */
bool textlcd_backlight_update_pin(struct textlcd_backlight *backlight);

/*
 * Applies a pending change to a backlight that is not a pin of the panel's bus. @bus_works says
 * whether the text has just been sent successfully. Returns -EIO only if the attempt shows that the
 * panel's bus has failed too.
 */
int textlcd_backlight_update(struct textlcd_hw *hw, bool bus_works);

/* Makes one attempt to switch the backlight off, even during a back-off, for a power-down. */
void textlcd_backlight_power_down(struct textlcd_backlight *backlight);

#endif
