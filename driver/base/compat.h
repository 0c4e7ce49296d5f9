/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernels from 6.1 on. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/mutex.h>
#include <linux/version.h>

/* Before 6.1.79 there is no <linux/cleanup.h>. The driver guards only mutexes. */
#ifndef guard
static inline struct mutex *textlcd_guard_lock(struct mutex *lock)
{
	mutex_lock(lock);

	return lock;
}

static inline void textlcd_guard_unlock(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define TEXTLCD_GUARD(name)	\
	struct mutex *(name) __attribute__((__cleanup__(textlcd_guard_unlock))) = textlcd_guard_lock
#define guard(type)		TEXTLCD_GUARD(__UNIQUE_ID(guard))
#define scoped_guard(type, lock)	\
	for (TEXTLCD_GUARD(scope)(lock), *done = NULL; !done; done = scope)

/* A guard is a declaration, and stands wherever the lock is to be taken. */
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"
#endif

/* The device whose driver provides @desc, or NULL. */
static inline struct device *textlcd_gpiod_provider(struct gpio_desc *desc)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
	return gpiod_to_chip(desc)->parent;
#else
	return gpio_device_to_device(gpiod_to_gpio_device(desc))->parent;
#endif
}

/* This call returns its error from 6.15 on, and in some older kernels by a backport. */
static inline int textlcd_gpiod_set(struct gpio_desc *desc, bool level)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, level), int),
				     gpiod_set_value_cansleep(desc, level),
				     (gpiod_set_value_cansleep(desc, level), 0));
}

/* Whether @desc is a proxy for a line that several nodes name. Only GPIO_SHARED makes those. */
static inline bool textlcd_gpiod_is_shared(const struct gpio_desc *desc)
{
#ifdef CONFIG_GPIO_SHARED
	return gpiod_is_shared(desc);
#else
	return false;
#endif
}

/* Unlike most of <linux/of.h>, this has no stub for a kernel without a device tree. */
#ifndef CONFIG_OF
#define of_find_all_nodes(previous)	((void)(previous), NULL)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define TEXTLCD_I2C_PROBE	probe_new
#else
#define TEXTLCD_I2C_PROBE	probe
#endif

#endif
