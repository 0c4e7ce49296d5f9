/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The backlight setting of a screen (the display's contents in memory). The setting has a permanent
 * brightness and colour, and two timed overrides. A "hold" replaces the brightness and colour for a
 * given time. A "flash" switches a dark backlight on for a few seconds. All of these functions need
 * the panel's lock.
 */
#ifndef TEXTLCD_BACKLIGHT_SETTING_H
#define TEXTLCD_BACKLIGHT_SETTING_H

#include "text/screen.h"

/* Sets the permanent brightness, and cancels any timed override. */
void textlcd_backlight_set_level(struct textlcd_backlight_setting *setting, u8 percent);

/*
 * Starts a "hold": @percent and @color override the permanent brightness and colour for @ms
 * milliseconds. Any earlier timed override is cancelled.
 */
void textlcd_backlight_hold(struct textlcd_backlight_setting *setting, u8 percent, u32 color,
			    u32 ms);

/*
 * Starts a "flash": for a few seconds, the backlight is on even if its brightness is set to 0. The
 * flash also wins over a temporary brightness of 0 from textlcd_backlight_hold(). The timer of that
 * temporary brightness keeps running during the flash.
 */
void textlcd_backlight_flash(struct textlcd_backlight_setting *setting);

/* Returns the brightness to show now, with any timed override applied. */
u8 textlcd_backlight_percent(const struct textlcd_backlight_setting *setting);

/* Returns the colour to show now, with any timed override applied. */
u32 textlcd_backlight_color(const struct textlcd_backlight_setting *setting);

/* Returns the jiffies until the next timed override expires, or 0 if no override is running. */
unsigned long textlcd_backlight_next_change(const struct textlcd_backlight_setting *setting);

/*
 * If a flash is lighting a backlight that would otherwise be dark, returns the jiffies until the
 * flash ends. Otherwise returns the jiffies until the hold ends, or 0 if there is no hold.
 */
unsigned long textlcd_backlight_held_for(const struct textlcd_backlight_setting *setting);

#endif
