/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight: a line, a pin of the bus, a backlight device, a lamp, or nothing. */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include "bus.h"
#include "lamp.h"

/**
 * struct textlcd_backlight - at most one of @line, @on_bus, @device and @lamp is set
 * @line: switches it
 * @on_bus: the bus switches it
 * @device: dims it
 * @lamp: may colour it
 * @percent: what it is to be at
 * @color: and in which colour
 * @pending: it has yet to be set to that
 * @brightness: @device's when it was last seen; negative if it was powered down. Or @lamp's colour.
 * @their_percent: what others last set @device to, or negative
 * @their_brightness: the same in its own steps, which may be finer
 * @their_power: and its power then
 */
struct textlcd_backlight {
	struct gpio_desc *line;
	bool on_bus;
	struct backlight_device *device;
	struct textlcd_lamp *lamp;

	u8 percent;
	u32 color;
	bool pending;

	int brightness;
	int their_percent;
	int their_brightness;
	int their_power;
};

int devm_textlcd_backlight_init(struct device *dev, struct textlcd_backlight *backlight,
				const struct textlcd_bus *bus, struct textlcd_lamp *lamp);

/* Flags from &enum textlcd_capability. */
u32 textlcd_backlight_capabilities(const struct textlcd_backlight *backlight);

/* Returns whether there is anything to do, as there always is if the caller is to @insist. */
bool textlcd_backlight_want(struct textlcd_backlight *backlight, u8 percent, u32 color,
			    bool insist);

/* Its chip may have lost its settings: unnoticed, or with a bus that has been @restarted. */
void textlcd_backlight_doubt(struct textlcd_backlight *backlight, bool restarted);

/* Allows one more search for a light chip that has not been found. */
static inline void textlcd_backlight_search_again(struct textlcd_backlight *backlight)
{
	if (backlight->lamp && backlight->lamp->searches == TEXTLCD_LAMP_SEARCHES)
		backlight->lamp->searches--;
}

/* The percentage that others have set it to since the last call, or -1; and any new @color. */
int textlcd_backlight_follow(struct textlcd_backlight *backlight, u32 *color);

/* For a pin, whose errors stick in @bus. Returns whether there was anything to do. */
bool textlcd_backlight_switch(struct textlcd_backlight *backlight, struct textlcd_bus *bus);

/* For the other kinds, whether it is pending or not. */
int textlcd_backlight_set(struct textlcd_backlight *backlight);

#endif
