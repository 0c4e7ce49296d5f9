// SPDX-License-Identifier: GPL-2.0
/* A backlight of red, green and blue LEDs that stay in sysfs, as on Adafruit's plate. */

#include <linux/leds.h>
#include <linux/of.h>

#include "lamp.h"
#include "line.h"

#define COLORS	3

/* Clones of the plate have a white one in place of the three. It is lit by any colour. */
struct textlcd_lamp_leds {
	struct textlcd_lamp lamp;
	struct led_classdev *leds[COLORS + 1];
	int count;
};

static int textlcd_lamp_leds_set(struct textlcd_lamp *common, u32 color, u8 percent)
{
	struct textlcd_lamp_leds *lamp = container_of(common, struct textlcd_lamp_leds, lamp);
	u8 brightest = 1;
	int i, ret = 0;

	for (i = 0; i < COLORS; i++)
		brightest = max(brightest, textlcd_color_part(color, i));

	for (i = 0; i < lamp->count && !ret; i++) {
		struct led_classdev *led = lamp->leds[i];
		/* They are only switched: on for a part of at least half the brightest. */
		bool on = percent && (i == COLORS || 2 * textlcd_color_part(color, i) >= brightest);

		if (led->brightness_set_blocking && !READ_ONCE(led->blink_delay_on))
			ret = led_set_brightness_sync(led, on ? led->max_brightness : 0);
		else
			led_set_brightness(led, on ? led->max_brightness : 0);
	}

	return ret;
}

static u32 textlcd_lamp_leds_get(struct textlcd_lamp *common)
{
	struct textlcd_lamp_leds *lamp = container_of(common, struct textlcd_lamp_leds, lamp);
	u32 color = 0;
	int i;

	for (i = 0; i < lamp->count; i++) {
		if (READ_ONCE(lamp->leds[i]->brightness))
			color |= i == COLORS ? TEXTLCD_LAMP_PLAIN : 0xff0000 >> i * BITS_PER_BYTE;
	}

	return color;
}

struct textlcd_lamp *devm_textlcd_lamp_leds(struct device *dev)
{
	int i, count = of_count_phandle_with_args(dev->of_node, "leds", NULL);
	struct textlcd_lamp_leds *lamp;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || count == -ENOENT)
		return NULL;
	if (count != COLORS && count != COLORS + 1)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "leds must list 3 LEDs, or 4\n"));

	lamp = devm_kzalloc(dev, sizeof(*lamp), GFP_KERNEL);
	if (!lamp)
		return ERR_PTR(-ENOMEM);

	for (i = 0; i < count; i++) {
		lamp->leds[i] = devm_of_led_get(dev, i);
		if (IS_ERR(lamp->leds[i]))
			return ERR_PTR(dev_err_probe(dev, PTR_ERR(lamp->leds[i]),
						     "leds must name LEDs that have a driver\n"));
		textlcd_depend_on(dev, lamp->leds[i]->dev->parent);
	}

	lamp->count = count;
	lamp->lamp.set = textlcd_lamp_leds_set;
	lamp->lamp.get = textlcd_lamp_leds_get;
	lamp->lamp.capabilities = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_COLOR;

	return &lamp->lamp;
}
