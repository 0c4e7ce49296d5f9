/* SPDX-License-Identifier: GPL-2.0 */
/* What differs, for the emulator, between the kernels from 6.1 on. */
#ifndef LCDEMU_COMPAT_H
#define LCDEMU_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/version.h>

/* A GPIO chip's set() and set_multiple() return an error code from 6.17 on. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define LCDEMU_SET_RESULT	void
#else
#define LCDEMU_SET_RESULT	int
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#include <linux/of_gpio.h>

#define lcdemu_gpio_number	of_get_named_gpio
#else
/* The global number, which the tracepoints use, of the line at @index in @property. */
static inline int lcdemu_gpio_number(const struct device_node *node, const char *property,
				     int index)
{
	struct of_phandle_args line;
	struct gpio_device *chip;
	int ret;

	ret = of_parse_phandle_with_args(node, property, "#gpio-cells", index, &line);
	if (ret)
		return ret;

	chip = gpio_device_find_by_fwnode(of_fwnode_handle(line.np));
	of_node_put(line.np);
	if (!chip)
		return -EPROBE_DEFER;

	ret = gpio_device_get_base(chip) + line.args[0];
	gpio_device_put(chip);
	return ret;
}
#endif

#endif
