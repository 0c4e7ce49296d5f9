/* SPDX-License-Identifier: GPL-2.0 */
/* Other drivers' lines, for a bus or a backlight. */
#ifndef TEXTLCD_LINE_H
#define TEXTLCD_LINE_H

#include "base/compat.h"

/* Has @dev unbound, and suspended, before @provider is. */
void textlcd_depend_on(struct device *dev, struct device *provider);

/* A line as a low output, or NULL if there is none. Logs the cause of an error. */
struct gpio_desc *devm_textlcd_line_get(struct device *dev, const char *name, unsigned int index);

/*
 * Whether the chip of @desc has inputs at all. gpiolib has no call for this question,
 * and logs a warning at each attempt to make an input on a chip that has none.
 */
static inline bool textlcd_line_chip_has_inputs(struct gpio_desc *desc)
{
	const struct gpio_chip *chip = gpiod_to_chip(desc);

	return chip && chip->get && chip->direction_input;
}

#endif
