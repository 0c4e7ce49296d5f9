// SPDX-License-Identifier: GPL-2.0
/* A panel whose node is on an I2C bus, and names pins of a PCF8574 or PCF8574A there. */

#include <linux/i2c.h>
#include <linux/property.h>

#include "base/compat.h"
#include "core.h"

/* Turns from @least to @most pin numbers into bits, and adds them to those that are @taken. */
static int textlcd_i2c_pins(struct device *dev, const char *name, int least, int most, u8 *bits,
			    u8 *taken)
{
	int count = device_property_present(dev, name) ? device_property_count_u32(dev, name) : 0;
	u32 numbers[4];
	int i;

	if (count < least || count > most)
		return textlcd_refuse(dev, "%s must list %s%d pin%s", name,
				      least == most ? "" : least ? "1 or " : "at most ", most,
				      most > 1 ? "s" : "");
	if (count)
		device_property_read_u32_array(dev, name, numbers, count);

	for (i = 0; i < count; i++) {
		if (numbers[i] >= BITS_PER_BYTE)
			return textlcd_refuse(dev, "%s must name pins from 0 to 7", name);
		if (*taken & BIT(numbers[i]))
			return textlcd_refuse(dev, "%s names pin %u, which has another use", name,
					      numbers[i]);
		bits[i] = BIT(numbers[i]);
		*taken |= bits[i];
	}

	return 0;
}

static int textlcd_i2c_wires(struct device *dev, struct textlcd_wiring *wiring)
{
	struct textlcd_pins *pins = &wiring->pins;
	u8 taken = 0;
	int ret;

	ret = textlcd_i2c_pins(dev, "data-pins", 4, 4, pins->data, &taken) ?:
	      textlcd_i2c_pins(dev, "rs-pin", 1, 1, &pins->rs, &taken) ?:
	      textlcd_i2c_pins(dev, "enable-pins", 1, 2, pins->enable, &taken) ?:
	      textlcd_i2c_pins(dev, "rw-pin", 0, 1, &pins->rw, &taken) ?:
	      textlcd_i2c_pins(dev, "backlight-pin", 0, 1, &pins->backlight, &taken);
	if (ret)
		return ret;

	pins->backlight_active_low = device_property_read_bool(dev, "backlight-active-low");
	wiring->readable = device_property_read_bool(dev, "bus-readable");

	if (wiring->readable && !pins->rw)
		return textlcd_refuse(dev, "bus-readable may only be set together with rw-pin");

	wiring->bus = &textlcd_backpack_bus;
	wiring->bus_width = ARRAY_SIZE(pins->data);
	wiring->controllers = pins->enable[1] ? 2 : 1;

	return 0;
}

static int textlcd_i2c_probe(struct i2c_client *client)
{
	struct textlcd_config config = {};

	return textlcd_i2c_wires(&client->dev, &config.wiring) ?:
	       textlcd_probe(&client->dev, "enable-pins", &config);
}

static void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static struct i2c_driver textlcd_i2c_driver = {
	.TEXTLCD_I2C_PROBE	= textlcd_i2c_probe,
	.shutdown		= textlcd_i2c_shutdown,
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
