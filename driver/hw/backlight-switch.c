// SPDX-License-Identifier: GPL-2.0
/* Backlights that are only on or off, switched by a pin of an I2C expander or by a GPIO line. */

#include "backlight.h"
#include "line.h"

struct textlcd_backlight_pin {
	struct textlcd_backlight backlight;
	struct textlcd_bus *bus;
};

struct textlcd_backlight_gpio {
	struct textlcd_backlight backlight;
	struct gpio_desc *line;
};

static int textlcd_backlight_pin_set(struct textlcd_backlight *backlight, u8 percent, u32 color)
{
	struct textlcd_bus *bus =
		container_of(backlight, struct textlcd_backlight_pin, backlight)->bus;

	bus->ops->set_backlight(bus, percent > 0);

	return bus->error;
}

static const struct textlcd_backlight_ops textlcd_backlight_pin_ops = {
	.path	= TEXTLCD_BACKLIGHT_ON_BUS,
	.set	= textlcd_backlight_pin_set,
};

struct textlcd_backlight *devm_textlcd_backlight_pin(struct device *dev, struct textlcd_bus *bus)
{
	struct textlcd_backlight_pin *pin;

	if (!bus->has_backlight)
		return NULL;

	pin = devm_kzalloc(dev, sizeof(*pin), GFP_KERNEL);
	if (!pin)
		return ERR_PTR(-ENOMEM);

	pin->backlight.ops = &textlcd_backlight_pin_ops;
	pin->backlight.capabilities = TEXTLCD_CAP_BACKLIGHT;
	pin->bus = bus;

	return &pin->backlight;
}

static int textlcd_backlight_gpio_set(struct textlcd_backlight *backlight, u8 percent, u32 color)
{
	struct gpio_desc *line =
		container_of(backlight, struct textlcd_backlight_gpio, backlight)->line;

	/* Not gpiod_set_value(), which reports no errors on older kernels. */
	return gpiod_direction_output(line, percent > 0);
}

static const struct textlcd_backlight_ops textlcd_backlight_gpio_ops = {
	.path	= TEXTLCD_BACKLIGHT_BESIDE_BUS,
	.set	= textlcd_backlight_gpio_set,
};

struct textlcd_backlight *devm_textlcd_backlight_gpio(struct device *dev)
{
	struct gpio_desc *line = devm_textlcd_line_get(dev, "backlight", 0);
	struct textlcd_backlight_gpio *gpio;

	if (!line)
		return NULL;
	if (IS_ERR(line))
		return ERR_CAST(line);

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->backlight.ops = &textlcd_backlight_gpio_ops;
	gpio->backlight.capabilities = TEXTLCD_CAP_BACKLIGHT;
	gpio->line = line;

	return &gpio->backlight;
}
