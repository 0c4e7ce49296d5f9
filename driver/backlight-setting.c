// SPDX-License-Identifier: GPL-2.0

#include <linux/jiffies.h>

#include "backlight-setting.h"

#define FLASH_MS	4000

static unsigned long textlcd_jiffies_left(u64 until)
{
	return max_t(s64, until - get_jiffies_64(), 0);
}

void textlcd_backlight_set_level(struct textlcd_backlight_setting *setting, u8 percent)
{
	textlcd_backlight_switch(setting, percent);
	setting->flash_until = 0;
}

void textlcd_backlight_hold(struct textlcd_backlight_setting *setting, u8 percent, u32 color,
			    u32 ms)
{
	setting->held_percent = percent;
	setting->held_color = color;
	setting->held_until = get_jiffies_64() + msecs_to_jiffies(ms);
	setting->flash_until = 0;
}

void textlcd_backlight_flash(struct textlcd_backlight_setting *setting)
{
	setting->flash_until = get_jiffies_64() + msecs_to_jiffies(FLASH_MS);
}

static u8 textlcd_backlight_unflashed(const struct textlcd_backlight_setting *setting)
{
	return textlcd_jiffies_left(setting->held_until) ? setting->held_percent : setting->percent;
}

u8 textlcd_backlight_percent(const struct textlcd_backlight_setting *setting)
{
	u8 percent = textlcd_backlight_unflashed(setting);

	if (!percent && textlcd_jiffies_left(setting->flash_until))
		return setting->lit_percent;

	return percent;
}

u32 textlcd_backlight_color(const struct textlcd_backlight_setting *setting)
{
	return textlcd_jiffies_left(setting->held_until) ? setting->held_color : setting->color;
}

unsigned long textlcd_backlight_next_change(const struct textlcd_backlight_setting *setting)
{
	unsigned long hold = textlcd_jiffies_left(setting->held_until);
	unsigned long flash = textlcd_jiffies_left(setting->flash_until);

	return min_not_zero(hold, flash);
}

unsigned long textlcd_backlight_held_for(const struct textlcd_backlight_setting *setting)
{
	unsigned long flash = textlcd_jiffies_left(setting->flash_until);

	if (flash && !textlcd_backlight_unflashed(setting))
		return flash;

	return textlcd_jiffies_left(setting->held_until);
}
