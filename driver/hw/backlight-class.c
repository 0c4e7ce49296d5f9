// SPDX-License-Identifier: GPL-2.0
/* A backlight that is a device of the kernel's backlight class, such as pwm-backlight. */

#include <linux/backlight.h>
#include <linux/fb.h>
#include <linux/math64.h>

#include "backlight.h"
#include "line.h"

/**
 * struct textlcd_backlight_class - a backlight class device, which users can also set in sysfs
 * @backlight: the state common to all kinds of backlight
 * @device: the class device
 * @last_seen: the device's brightness when we last set or polled it; -1 if it was powered down
 * @sysfs_percent: the percentage that a user last set through sysfs, or -1 if none has
 * @sysfs_brightness: @sysfs_percent in the device's own steps, which may be finer than percent
 * @sysfs_power: the device's bl_power when the user set @sysfs_percent
 */
struct textlcd_backlight_class {
	struct textlcd_backlight backlight;
	struct backlight_device *device;
	int last_seen;
	int sysfs_percent;
	int sysfs_brightness;
	int sysfs_power;
};

static struct textlcd_backlight_class *to_textlcd_backlight_class(struct textlcd_backlight *common)
{
	return container_of(common, struct textlcd_backlight_class, backlight);
}

static int textlcd_backlight_class_set(struct textlcd_backlight *backlight, u8 percent, u32 color)
{
	struct textlcd_backlight_class *class = to_textlcd_backlight_class(backlight);
	struct backlight_device *device = class->device;
	int brightness, power;

	if (percent == class->sysfs_percent) {
		/* Restore the exact values set through sysfs; @percent is only approximate. */
		brightness = class->sysfs_brightness;
		power = class->sysfs_power;
	} else if (percent) {
		/* Round up, so that the lowest percentages are not dark. */
		brightness = DIV_ROUND_UP_ULL((u64)device->props.max_brightness * percent, 100);
		power = FB_BLANK_UNBLANK;
	} else {
		/*
		 * Switch off by setting props.power, which is bl_power in sysfs. Do not use
		 * backlight_disable(): users could not then switch the device on through sysfs.
		 */
		brightness = READ_ONCE(device->props.brightness);
		power = FB_BLANK_POWERDOWN;
	}
	class->last_seen = power ? -1 : brightness;

	/* No backlight API sets props.power. Set it directly, under ops_lock as sysfs does. */
	scoped_guard(mutex, &device->ops_lock)
		WRITE_ONCE(device->props.power, power);

	return backlight_device_set_brightness(device, brightness);
}

static int textlcd_backlight_class_poll(struct textlcd_backlight *backlight, u32 *color)
{
	struct textlcd_backlight_class *class = to_textlcd_backlight_class(backlight);
	const struct backlight_properties *props = &class->device->props;
	int brightness = READ_ONCE(props->brightness);
	int power = READ_ONCE(props->power);
	int seen = power ? -1 : brightness;

	if (seen == class->last_seen)
		return -1;

	class->last_seen = seen;
	class->sysfs_brightness = brightness;
	class->sysfs_power = power;
	class->sysfs_percent = 0;
	if (seen > 0)
		class->sysfs_percent = clamp_val(div_u64(seen * 100ULL, props->max_brightness),
						 1, 100);

	return class->sysfs_percent;
}

static const struct textlcd_backlight_ops textlcd_backlight_class_ops = {
	.path	= TEXTLCD_BACKLIGHT_INDEPENDENT,
	.set	= textlcd_backlight_class_set,
	.poll	= textlcd_backlight_class_poll,
};

struct textlcd_backlight *devm_textlcd_backlight_class(struct device *dev)
{
	struct backlight_device *device = devm_of_find_backlight(dev);
	struct textlcd_backlight_class *class;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) || !device)
		return NULL;
	if (IS_ERR(device)) {
		dev_err_probe(dev, PTR_ERR(device),
			      "backlight must be the phandle of a backlight device\n");
		return ERR_CAST(device);
	}

	class = devm_kzalloc(dev, sizeof(*class), GFP_KERNEL);
	if (!class)
		return ERR_PTR(-ENOMEM);

	textlcd_depend_on(dev, device->dev.parent);
	class->device = device;
	class->sysfs_percent = -1;
	class->backlight.ops = &textlcd_backlight_class_ops;
	class->backlight.capabilities = TEXTLCD_CAP_BACKLIGHT;
	if (device->props.max_brightness > 1)
		class->backlight.capabilities |= TEXTLCD_CAP_DIMMING;

	return &class->backlight;
}
