/* SPDX-License-Identifier: GPL-2.0 */
/* Wrappers for the kernel APIs that have changed since Linux 6.1. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/mutex.h>
#include <linux/version.h>

/*
 * Kernels before 6.1.79 lack <linux/cleanup.h>, so define guard() and scoped_guard() here. These
 * versions handle only mutexes, which are the only locks that the driver guards.
 */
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

/* guard() expands to a declaration, and must be usable in the middle of a block. */
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"
#endif

/* Returns the device whose driver provides the GPIO line @desc, or NULL. */
static inline struct device *textlcd_gpiod_provider(struct gpio_desc *desc)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
	return gpiod_to_chip(desc)->parent;
#else
	return gpio_device_to_device(gpiod_to_gpio_device(desc))->parent;
#endif
}

/*
 * Sets the GPIO line @desc, and returns 0 or an error. gpiod_set_value_cansleep() returns int since
 * Linux 6.15, and in some backports, so test the return type instead of the kernel version. If the
 * return type is void, this wrapper returns 0.
 */
static inline int textlcd_gpiod_set(struct gpio_desc *desc, bool level)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, level), int),
				     gpiod_set_value_cansleep(desc, level),
				     (gpiod_set_value_cansleep(desc, level), 0));
}

/*
 * Returns whether @desc is a proxy for a shared GPIO line. A line is shared if several device-tree
 * nodes refer to it. Only kernels with CONFIG_GPIO_SHARED create such proxies.
 */
static inline bool textlcd_gpiod_is_shared(const struct gpio_desc *desc)
{
#ifdef CONFIG_GPIO_SHARED
	return gpiod_is_shared(desc);
#else
	return false;
#endif
}

/* <linux/of.h> has no stub of of_find_all_nodes() for kernels without CONFIG_OF. */
#ifndef CONFIG_OF
#define of_find_all_nodes(previous)	((void)(previous), NULL)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define TEXTLCD_I2C_PROBE	probe_new
#else
#define TEXTLCD_I2C_PROBE	probe
#endif

#endif
