/* SPDX-License-Identifier: GPL-2.0 */
/* Helpers for reading a panel's device-tree properties. */
#ifndef TEXTLCD_PROPERTY_H
#define TEXTLCD_PROPERTY_H

#include <linux/device.h>
#include <linux/property.h>

/*
 * Logs why a device-tree node is invalid, and evaluates to -EINVAL. dev_err_probe() starts the
 * message with "error ". "lcdctl doctor" searches the kernel log for that prefix, and shows the
 * message to the user.
 */
#define textlcd_refuse(dev, format, ...) dev_err_probe(dev, -EINVAL, format "\n", ##__VA_ARGS__)

/*
 * Returns the value of the property @name, or @fallback if the node lacks that property.
 * A property that is not a number gives U32_MAX, which fails every caller's range check.
 */
static inline u32 textlcd_property_u32(struct device *dev, const char *name, u32 fallback)
{
	u32 value = U32_MAX;

	if (!device_property_present(dev, name))
		return fallback;

	device_property_read_u32(dev, name, &value);

	return value;
}

#endif
