// SPDX-License-Identifier: GPL-2.0
/* A backlight of red, green and blue LED class devices, as on Adafruit's RGB LCD Pi Plate. */

#include <linux/leds.h>
#include <linux/of.h>
#include <linux/property.h>

#include "backlight.h"
#include "line.h"

#define COLORS		3

/* In the result of textlcd_backlight_leds_state(), this bit means that the white LED is on. */
#define WHITE_LED_ON	BIT(24)

/**
 * struct textlcd_backlight_leds - LEDs that are switched on or off, and never dimmed
 * @backlight: the state common to all kinds of backlight
 * @leds: red, green, blue, and optionally white. Clones of Adafruit's LCD board have a white LED in
 *	place of the coloured LEDs, so any colour switches the white LED on.
 * @count: how many of @leds there are
 * @last_seen: the state of the LEDs when we last set or polled them
 */
struct textlcd_backlight_leds {
	struct textlcd_backlight backlight;
	struct led_classdev *leds[COLORS + 1];
	int count;
	u32 last_seen;
};

static struct textlcd_backlight_leds *to_textlcd_backlight_leds(struct textlcd_backlight *common)
{
	return container_of(common, struct textlcd_backlight_leds, backlight);
}

/* Returns the colour that the LEDs show, plus %WHITE_LED_ON if the white one is lit. */
static u32 textlcd_backlight_leds_state(const struct textlcd_backlight_leds *rgb)
{
	u32 state = 0;
	int i;

	for (i = 0; i < rgb->count; i++) {
		if (READ_ONCE(rgb->leds[i]->brightness))
			state |= i == COLORS ? WHITE_LED_ON : 0xff0000 >> i * BITS_PER_BYTE;
	}

	return state;
}

static int textlcd_backlight_led_switch(struct led_classdev *led, bool on)
{
	unsigned int brightness = on ? led->max_brightness : 0;

	/* Prefer led_set_brightness_sync(), which reports errors. It refuses a blinking LED. */
	if (led->brightness_set_blocking && !READ_ONCE(led->blink_delay_on) &&
	    !READ_ONCE(led->blink_delay_off))
		return led_set_brightness_sync(led, brightness);

	led_set_brightness(led, brightness);

	return 0;
}

static int textlcd_backlight_leds_set(struct textlcd_backlight *backlight, u8 percent, u32 color)
{
	struct textlcd_backlight_leds *rgb = to_textlcd_backlight_leds(backlight);
	u8 brightest = 1;
	int i, ret = 0;

	for (i = 0; i < COLORS; i++)
		brightest = max(brightest, textlcd_color_channel(color, i));

	for (i = 0; i < rgb->count && !ret; i++) {
		/* A coloured LED is on if its channel of @color is at least half of @brightest. */
		bool wanted = i == COLORS || 2 * textlcd_color_channel(color, i) >= brightest;

		ret = textlcd_backlight_led_switch(rgb->leds[i], percent && wanted);
	}
	rgb->last_seen = textlcd_backlight_leds_state(rgb);

	return ret;
}

static int textlcd_backlight_leds_poll(struct textlcd_backlight *backlight, u32 *color)
{
	struct textlcd_backlight_leds *rgb = to_textlcd_backlight_leds(backlight);
	u32 state = textlcd_backlight_leds_state(rgb);
	u32 changed = state ^ rgb->last_seen, shown = state & ~WHITE_LED_ON;

	if (!changed)
		return -1;

	rgb->last_seen = state;
	if (shown)
		*color = shown;

	/*
	 * If the user switched only the white LED, assume a board that has no coloured LEDs. The
	 * white LED alone then says whether the backlight is on.
	 */
	if (changed == WHITE_LED_ON)
		return state & WHITE_LED_ON ? 100 : 0;

	return shown ? 100 : 0;
}

static const struct textlcd_backlight_ops textlcd_backlight_leds_ops = {
	.path	= TEXTLCD_BACKLIGHT_BESIDE_BUS,
	.set	= textlcd_backlight_leds_set,
	.poll	= textlcd_backlight_leds_poll,
};

struct textlcd_backlight *devm_textlcd_backlight_leds(struct device *dev)
{
	int i, count = of_count_phandle_with_args(dev->of_node, "leds", NULL);
	struct textlcd_backlight_leds *rgb;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !device_property_present(dev, "leds"))
		return NULL;
	if (count != COLORS && count != COLORS + 1)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "leds must list 3 LEDs, or 4\n"));

	rgb = devm_kzalloc(dev, sizeof(*rgb), GFP_KERNEL);
	if (!rgb)
		return ERR_PTR(-ENOMEM);

	for (i = 0; i < count; i++) {
		rgb->leds[i] = devm_of_led_get(dev, i);
		if (IS_ERR(rgb->leds[i]))
			return ERR_PTR(dev_err_probe(dev, PTR_ERR(rgb->leds[i]),
						     "leds must name LEDs that have a driver\n"));
		textlcd_depend_on(dev, rgb->leds[i]->dev->parent);
	}

	rgb->count = count;
	rgb->backlight.ops = &textlcd_backlight_leds_ops;
	rgb->backlight.capabilities = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_COLOR;

	return &rgb->backlight;
}
