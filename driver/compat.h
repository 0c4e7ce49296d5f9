/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernels from 6.1 on. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/version.h>

/* The device whose driver provides @desc, or NULL. */
static inline struct device *textlcd_gpio_provider(struct gpio_desc *desc)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
	return gpiod_to_chip(desc)->parent;
#else
	return gpio_device_to_device(gpiod_to_gpio_device(desc))->parent;
#endif
}

static inline int textlcd_gpio_set(struct gpio_desc *desc, bool level)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)
	gpiod_set_value_cansleep(desc, level);
	return 0;
#else
	return gpiod_set_value_cansleep(desc, level);
#endif
}

#endif
