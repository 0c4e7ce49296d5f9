// SPDX-License-Identifier: GPL-2.0

#include <linux/backlight.h>
#include <linux/fb.h>
#include <linux/math64.h>

#include "backlight.h"
#include "line.h"

int devm_textlcd_backlight_init(struct device *dev, struct textlcd_backlight *backlight,
				const struct textlcd_bus *bus, struct textlcd_lamp *lamp)
{
	backlight->pending = true;
	backlight->their_percent = -1;
	backlight->on_bus = bus->has_light;

	backlight->lamp = lamp ?: devm_textlcd_lamp_leds(dev);
	if (IS_ERR(backlight->lamp))
		return PTR_ERR(backlight->lamp);

	backlight->line = devm_textlcd_line_get(dev, "backlight", 0);
	if (IS_ERR(backlight->line))
		return PTR_ERR(backlight->line);

	backlight->device = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(dev, PTR_ERR(backlight->device),
				     "backlight must be the phandle of a backlight device\n");

	return 0;
}

u32 textlcd_backlight_capabilities(const struct textlcd_backlight *backlight)
{
	if (backlight->lamp)
		return backlight->lamp->capabilities;
	if (backlight->device && backlight->device->props.max_brightness > 1)
		return TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING;
	if (backlight->device || backlight->line || backlight->on_bus)
		return TEXTLCD_CAP_BACKLIGHT;

	return 0;
}

bool textlcd_backlight_want(struct textlcd_backlight *backlight, u8 percent, u32 color, bool insist)
{
	if (insist || percent != backlight->percent || color != backlight->color)
		WRITE_ONCE(backlight->pending, true);
	backlight->percent = percent;
	backlight->color = color;

	return backlight->pending;
}

void textlcd_backlight_doubt(struct textlcd_backlight *backlight, bool restarted)
{
	struct textlcd_lamp *lamp = backlight->lamp;

	/* What others can set too has a driver of its own. */
	if (backlight->device || (lamp && lamp->get))
		return;

	if (restarted && lamp)
		lamp->searches = 0;
	if (restarted || !backlight->on_bus)
		backlight->pending = true;
}

static int textlcd_backlight_follow_lamp(struct textlcd_backlight *backlight, u32 *color)
{
	u32 shown = backlight->lamp->get(backlight->lamp);
	u32 changed = shown ^ backlight->brightness, colored = shown & ~TEXTLCD_LAMP_PLAIN;

	if (!changed)
		return -1;

	/* Whoever switches the plain light alone has a board with no other. */
	backlight->brightness = shown;
	backlight->percent = (changed == TEXTLCD_LAMP_PLAIN ? shown & changed : colored) ? 100 : 0;
	*color = colored ?: *color;
	backlight->color = *color;

	return backlight->percent;
}

int textlcd_backlight_follow(struct textlcd_backlight *backlight, u32 *color)
{
	struct backlight_device *device = backlight->device;
	int brightness;

	/* Pairs with textlcd_backlight_set(), lest our own change pass for another's. */
	if (smp_load_acquire(&backlight->pending))
		return -1;
	if (backlight->lamp && backlight->lamp->get)
		return textlcd_backlight_follow_lamp(backlight, color);
	if (!device)
		return -1;

	brightness = READ_ONCE(device->props.power) ? -1 : READ_ONCE(device->props.brightness);
	if (brightness == backlight->brightness)
		return -1;

	backlight->percent = 0;
	if (brightness > 0)
		backlight->percent = clamp_val(div_u64(brightness * 100ULL,
						       device->props.max_brightness), 1, 100);
	backlight->brightness = brightness;
	backlight->their_brightness = READ_ONCE(device->props.brightness);
	backlight->their_power = READ_ONCE(device->props.power);
	backlight->their_percent = backlight->percent;

	return backlight->percent;
}

bool textlcd_backlight_switch(struct textlcd_backlight *backlight, struct textlcd_bus *bus)
{
	if (!backlight->pending || !backlight->on_bus)
		return false;

	bus->ops->light(bus, backlight->percent);
	backlight->pending = false;

	return true;
}

static int textlcd_backlight_dim(struct textlcd_backlight *backlight)
{
	struct backlight_device *device = backlight->device;
	u64 scaled = (u64)device->props.max_brightness * backlight->percent;
	/* Rounded up, so that only 0 is dark. */
	int brightness = DIV_ROUND_UP_ULL(scaled, 100) ?: READ_ONCE(device->props.brightness);
	/* Not backlight_disable(), after which nothing in sysfs could light it again. */
	int power = backlight->percent ? FB_BLANK_UNBLANK : FB_BLANK_POWERDOWN;

	if (backlight->percent == backlight->their_percent) {
		brightness = backlight->their_brightness;
		power = backlight->their_power;
	}
	backlight->brightness = power ? -1 : brightness;
	WRITE_ONCE(device->props.power, power);

	return backlight_device_set_brightness(device, brightness);
}

static int textlcd_backlight_tint(struct textlcd_backlight *backlight)
{
	struct textlcd_lamp *lamp = backlight->lamp;
	int ret = lamp->set(lamp, backlight->color, backlight->percent);

	if (lamp->get)
		backlight->brightness = lamp->get(lamp);

	return ret;
}

int textlcd_backlight_set(struct textlcd_backlight *backlight)
{
	int ret = 0;

	/* Unlike setting the value, setting the direction reports an error on every kernel. */
	if (backlight->line)
		ret = gpiod_direction_output(backlight->line, backlight->percent > 0);
	else if (backlight->lamp)
		ret = textlcd_backlight_tint(backlight);
	else if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) && backlight->device)
		ret = textlcd_backlight_dim(backlight);

	/* See textlcd_backlight_follow(). */
	smp_store_release(&backlight->pending, false);

	return ret;
}
