// SPDX-License-Identifier: GPL-2.0
/* The platform driver, for a panel whose device-tree node names GPIO lines. */

#include <linux/gpio/consumer.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "core.h"

static int textlcd_platform_wires(struct device *dev, struct textlcd_wiring *wiring)
{
	int data = gpiod_count(dev, "data");
	int enable = gpiod_count(dev, "enable");
	int rw = gpiod_count(dev, "rw");

	wiring->readable = device_property_read_bool(dev, "bus-readable");

	if (textlcd_config_model(dev)->has_i2c)
		return textlcd_refuse(dev, "this controller's node belongs on an I2C bus");
	if (data != 4 && data != 8)
		return textlcd_refuse(dev, "data-gpios must list 4 lines (DB4-DB7) or 8 (DB0-DB7)");
	if (enable != 1 && enable != 2)
		return textlcd_refuse(dev, "enable-gpios must list 1 line, or 2 for a 40x4");
	if (gpiod_count(dev, "rs") != 1)
		return textlcd_refuse(dev, "rs-gpios must list 1 line");
	if (rw > 1)
		return textlcd_refuse(dev, "rw-gpios must list 1 line, or be left out");
	if (wiring->readable && rw != 1)
		return textlcd_refuse(dev, "bus-readable may only be set together with rw-gpios");
	if (gpiod_count(dev, "backlight") > 1)
		return textlcd_refuse(dev, "backlight-gpios must list 1 line, or be left out");

	wiring->bus_width = data;
	wiring->controllers = enable;

	return 0;
}

static int textlcd_platform_probe(struct platform_device *pdev)
{
	struct textlcd_config config = {};
	struct device *dev = &pdev->dev;
	int ret;

	ret = textlcd_platform_wires(dev, &config.wiring);
	if (ret)
		return ret;

	ret = textlcd_config_read(dev, &config);
	if (ret)
		return ret;

	return textlcd_probe(dev, &config, devm_textlcd_gpio_bus(dev, &config.wiring));
}

static void textlcd_platform_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

struct platform_driver textlcd_platform_driver = {
	.probe		= textlcd_platform_probe,
	.shutdown	= textlcd_platform_shutdown,
	.driver		= {
		.name		= "textlcd",
		.of_match_table	= textlcd_of_match,
		.pm		= pm_sleep_ptr(&textlcd_pm_ops),
	},
};
