// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C driver, for a panel that is behind an I/O expander board (a "backpack"), or whose
 * controller has I2C built in.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "base/compat.h"
#include "core.h"
#include "hw/backlight.h"

/**
 * struct textlcd_pin_list - a device-tree property that lists pins of the I/O expander
 * @name: the name of the property
 * @least: the fewest pins that the property may list
 * @most: the most pins that the property may list
 * @in_words: the allowed number of pins, as text for an error message
 * @bits: where to store a bit mask for each listed pin
 */
struct textlcd_pin_list {
	const char *name;
	int least;
	int most;
	const char *in_words;
	u8 *bits;
};

/*
 * Reads the pin numbers of the property that @list describes, and stores each as a bit mask.
 * *@taken collects the pins of all properties, so that a pin that is used twice is refused.
 */
static int textlcd_i2c_pins(struct device *dev, const struct textlcd_pin_list *list, u8 *taken)
{
	const char *name = list->name;
	int count = device_property_present(dev, name) ? device_property_count_u32(dev, name) : 0;
	u32 numbers[4];
	int i;

	if (count < list->least || count > list->most)
		return textlcd_refuse(dev, "%s must list %s", name, list->in_words);
	if (count)
		device_property_read_u32_array(dev, name, numbers, count);

	for (i = 0; i < count; i++) {
		if (numbers[i] >= BITS_PER_BYTE)
			return textlcd_refuse(dev, "%s must name pins from 0 to 7", name);
		if (*taken & BIT(numbers[i]))
			return textlcd_refuse(dev, "%s names pin %u, which has another use", name,
					      numbers[i]);
		list->bits[i] = BIT(numbers[i]);
		*taken |= list->bits[i];
	}

	return 0;
}

static int textlcd_i2c_probe_backpack(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct textlcd_config config = {};
	struct textlcd_pins pins = {};
	const struct textlcd_pin_list lists[] = {
		{ "data-pins", 4, 4, "4 pins", pins.data },
		{ "rs-pin", 1, 1, "1 pin", &pins.rs },
		{ "enable-pins", 1, 2, "1 or 2 pins", pins.enable },
		{ "rw-pin", 0, 1, "at most 1 pin", &pins.rw },
		{ "backlight-pin", 0, 1, "at most 1 pin", &pins.backlight },
	};
	const char *expander = "pcf8574";
	u8 taken = 0;
	int i, ret;

	for (i = 0; i < ARRAY_SIZE(lists); i++) {
		ret = textlcd_i2c_pins(dev, &lists[i], &taken);
		if (ret)
			return ret;
	}

	device_property_read_string(dev, "expander", &expander);
	pins.on_mcp23008 = !strcmp(expander, "mcp23008");
	if (!pins.on_mcp23008 && strcmp(expander, "pcf8574"))
		return textlcd_refuse(dev, "expander must be pcf8574 or mcp23008");

	pins.backlight_active_low = device_property_read_bool(dev, "backlight-active-low");
	config.wiring.readable = device_property_read_bool(dev, "bus-readable");
	if (config.wiring.readable && !pins.rw)
		return textlcd_refuse(dev, "bus-readable may only be set together with rw-pin");
	if (config.wiring.readable && pins.on_mcp23008)
		return textlcd_refuse(dev, "bus-readable may only be set on a PCF8574");

	config.wiring.bus_width = ARRAY_SIZE(pins.data);
	config.wiring.controllers = pins.enable[1] ? 2 : 1;
	ret = textlcd_config_read(dev, &config);
	if (ret)
		return ret;

	return textlcd_probe(dev, &config,
			     devm_textlcd_backpack_bus(client, &config.wiring, &pins));
}

static const struct textlcd_geometry textlcd_1602 = { .columns = 16, .rows = 2 };
static const struct textlcd_geometry textlcd_2004 = { .columns = 20, .rows = 4 };

/*
 * The device names that a user can write to an I2C adapter's new_device file in sysfs.
 * "lcdctl doctor" and "lcdctl detect" use the same names.
 */
static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ .name = "textlcd-1602", .driver_data = (kernel_ulong_t)&textlcd_1602 },
	{ .name = "textlcd-2004", .driver_data = (kernel_ulong_t)&textlcd_2004 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

/*
 * Probes a device that was created by name, and so has no device-tree node. Assumes the common
 * PCF8574 expander board, with the same pins as in the textlcd-i2c overlay.
 */
static int textlcd_i2c_probe_by_name(struct i2c_client *client, const struct i2c_device_id *id)
{
	static const struct textlcd_pins pins = {
		.data		= { BIT(4), BIT(5), BIT(6), BIT(7) },
		.rs		= BIT(0),
		.rw		= BIT(1),
		.enable		= { BIT(2) },
		.backlight	= BIT(3),
	};
	struct textlcd_config config = {
		.geometry	= *(const struct textlcd_geometry *)id->driver_data,
		.wiring		= { .controllers = 1, .bus_width = ARRAY_SIZE(pins.data) },
	};
	int ret;

	ret = textlcd_config_read(&client->dev, &config);
	if (ret)
		return ret;

	return textlcd_probe(&client->dev, &config,
			     devm_textlcd_backpack_bus(client, &config.wiring, &pins));
}

static int textlcd_i2c_probe(struct i2c_client *client)
{
	struct textlcd_config config = { .wiring = { .controllers = 1, .bus_width = 8 } };
	const struct i2c_device_id *id = i2c_match_id(textlcd_i2c_ids, client);
	struct device *dev = &client->dev;
	int ret;

	if (id && !dev_fwnode(dev))
		return textlcd_i2c_probe_by_name(client, id);
	if (!textlcd_config_model(dev)->has_i2c)
		return textlcd_i2c_probe_backpack(client);

	if (device_property_read_bool(dev, "bus-readable"))
		return textlcd_refuse(dev, "bus-readable may not be set with I2C built in");

	ret = textlcd_config_read(dev, &config);
	if (ret)
		return ret;

	config.wiring.backlight_chip = devm_textlcd_backlight_chip(client);
	if (IS_ERR(config.wiring.backlight_chip))
		return PTR_ERR(config.wiring.backlight_chip);

	return textlcd_probe(dev, &config, devm_textlcd_built_in_bus(client, &config.wiring));
}

static void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static struct i2c_driver textlcd_i2c_driver = {
	.TEXTLCD_I2C_PROBE	= textlcd_i2c_probe,
	.shutdown		= textlcd_i2c_shutdown,
	.id_table		= textlcd_i2c_ids,
	.driver			= {
		.name		= "textlcd",
		.of_match_table	= textlcd_of_match,
		.pm		= pm_sleep_ptr(&textlcd_pm_ops),
	},
};

int textlcd_i2c_register(void)
{
	return i2c_add_driver(&textlcd_i2c_driver);
}

void textlcd_i2c_unregister(void)
{
	i2c_del_driver(&textlcd_i2c_driver);
}
