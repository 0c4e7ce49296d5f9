/* SPDX-License-Identifier: GPL-2.0 */
/* What a screen's backlight does over time. All of these need the panel's lock. */
#ifndef TEXTLCD_BACKLIGHT_SETTING_H
#define TEXTLCD_BACKLIGHT_SETTING_H

#include "text/screen.h"

/* Both end any hold and any flash. */
void textlcd_backlight_set_level(struct textlcd_backlight_setting *setting, u8 percent);
void textlcd_backlight_hold(struct textlcd_backlight_setting *setting, u8 percent, u32 color,
			    u32 ms);

/* Lights it for a few seconds if it is dark. A hold goes on beneath. */
void textlcd_backlight_flash(struct textlcd_backlight_setting *setting);

/* What it should be at now. */
u8 textlcd_backlight_percent(const struct textlcd_backlight_setting *setting);
u32 textlcd_backlight_color(const struct textlcd_backlight_setting *setting);

/* In jiffies, or 0 with no hold or flash: until either ends; until the one that is seen does. */
unsigned long textlcd_backlight_next_change(const struct textlcd_backlight_setting *setting);
unsigned long textlcd_backlight_held_for(const struct textlcd_backlight_setting *setting);

#endif
