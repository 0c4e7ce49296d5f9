/* SPDX-License-Identifier: GPL-2.0 */
/*
 * These helpers claim GPIO lines for a bus or a backlight. They also tell the kernel that the panel
 * depends on another device, such as a GPIO chip.
 */
#ifndef TEXTLCD_LINE_H
#define TEXTLCD_LINE_H

#include "base/compat.h"

/* Adds a device link, so that @dev is unbound and suspended before @provider is. */
void textlcd_depend_on(struct device *dev, struct device *provider);

/*
 * Requests entry @index of the property "@name-gpios" as a low output. Returns the line, or NULL if
 * the property has no such entry. On failure, logs the cause and returns an ERR_PTR().
 */
struct gpio_desc *devm_textlcd_line_get(struct device *dev, const char *name, unsigned int index);

/*
 * Returns whether the GPIO chip of @desc supports inputs. gpiolib has no call that asks this.
 * Simply trying is no good, because gpiolib logs a warning each time on an output-only chip.
 */
static inline bool textlcd_line_chip_has_inputs(struct gpio_desc *desc)
{
	const struct gpio_chip *chip = gpiod_to_chip(desc);

	return chip && chip->get && chip->direction_input;
}

#endif
