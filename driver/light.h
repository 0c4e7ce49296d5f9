/* SPDX-License-Identifier: GPL-2.0 */
/* What a screen's backlight does over time. All of these need the panel's lock. */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include "text/screen.h"

/* Both end any hold and any flash. */
void textlcd_light_set(struct textlcd_light *light, u8 percent);
void textlcd_light_hold(struct textlcd_light *light, u8 percent, u32 color, u32 ms);

/* Lights it for a few seconds if it is dark. A hold goes on beneath. */
void textlcd_light_flash(struct textlcd_light *light);

/* What it should be at now. */
u8 textlcd_light_percent(const struct textlcd_light *light);
u32 textlcd_light_color(const struct textlcd_light *light);

/* In jiffies, or 0 with no hold or flash: until either ends; until the one that is seen does. */
unsigned long textlcd_light_next_change(const struct textlcd_light *light);
unsigned long textlcd_light_held_for(const struct textlcd_light *light);

#endif
