/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The backlight setting of a screen, and how it changes over time. Besides the lasting level, there
 * can be a "hold", which is another level and colour for a given time, and a "flash", which
 * switches a dark backlight on for a few seconds. All of these functions need the panel's lock.
 */
#ifndef TEXTLCD_BACKLIGHT_SETTING_H
#define TEXTLCD_BACKLIGHT_SETTING_H

#include "text/screen.h"

/* Sets the lasting brightness, and cancels any temporary level (a hold) and any flash. */
void textlcd_backlight_set_level(struct textlcd_backlight_setting *setting, u8 percent);

/*
 * Overrides the lasting brightness and colour with @percent and @color for the next @ms. This
 * replaces any earlier override, and cancels any flash.
 */
void textlcd_backlight_hold(struct textlcd_backlight_setting *setting, u8 percent, u32 color,
			    u32 ms);

/*
 * Starts a flash: for a few seconds the backlight is on whenever it would otherwise be dark. The
 * time of a temporary level from textlcd_backlight_hold() keeps running meanwhile.
 */
void textlcd_backlight_flash(struct textlcd_backlight_setting *setting);

/* Returns the brightness that is due now, allowing for any temporary level (a hold) or flash. */
u8 textlcd_backlight_percent(const struct textlcd_backlight_setting *setting);

/* Returns the colour that is due now: the temporary one during a hold, or else the lasting one. */
u32 textlcd_backlight_color(const struct textlcd_backlight_setting *setting);

/*
 * Returns the jiffies until a temporary level (a hold) or a flash ends, whichever ends sooner.
 * Returns 0 if neither is running.
 */
unsigned long textlcd_backlight_next_change(const struct textlcd_backlight_setting *setting);

/*
 * Returns the jiffies left of the temporary setting that is visible now: the flash if it is what
 * keeps the backlight on, or else the hold. Returns 0 if the lasting setting is visible.
 */
unsigned long textlcd_backlight_held_for(const struct textlcd_backlight_setting *setting);

#endif
