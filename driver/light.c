// SPDX-License-Identifier: GPL-2.0

#include <linux/jiffies.h>

#include "light.h"

#define FLASH_MS	4000

static unsigned long textlcd_light_left(u64 until)
{
	return max_t(s64, until - get_jiffies_64(), 0);
}

void textlcd_light_set(struct textlcd_light *light, u8 percent)
{
	textlcd_light_switch(light, percent);
	light->flash_until = 0;
}

void textlcd_light_hold(struct textlcd_light *light, u8 percent, u32 color, u32 ms)
{
	light->held_percent = percent;
	light->held_color = color;
	light->held_until = get_jiffies_64() + msecs_to_jiffies(ms);
	light->flash_until = 0;
}

void textlcd_light_flash(struct textlcd_light *light)
{
	light->flash_until = get_jiffies_64() + msecs_to_jiffies(FLASH_MS);
}

static u8 textlcd_light_unflashed(const struct textlcd_light *light)
{
	return textlcd_light_left(light->held_until) ? light->held_percent : light->percent;
}

u8 textlcd_light_percent(const struct textlcd_light *light)
{
	u8 percent = textlcd_light_unflashed(light);

	return !percent && textlcd_light_left(light->flash_until) ? light->lit_percent : percent;
}

u32 textlcd_light_color(const struct textlcd_light *light)
{
	return textlcd_light_left(light->held_until) ? light->held_color : light->color;
}

unsigned long textlcd_light_next_change(const struct textlcd_light *light)
{
	unsigned long hold = textlcd_light_left(light->held_until);
	unsigned long flash = textlcd_light_left(light->flash_until);

	return min_not_zero(hold, flash);
}

unsigned long textlcd_light_held_for(const struct textlcd_light *light)
{
	unsigned long flash = textlcd_light_left(light->flash_until);

	if (flash && !textlcd_light_unflashed(light))
		return flash;

	return textlcd_light_left(light->held_until);
}
