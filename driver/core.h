/* SPDX-License-Identifier: GPL-2.0 */
/* The interface between core.c and its two front ends: platform.c for GPIO, and i2c.c for I2C. */
#ifndef TEXTLCD_CORE_H
#define TEXTLCD_CORE_H

#include <linux/mod_devicetable.h>

#include "config.h"

extern const struct of_device_id textlcd_of_match[];
extern const struct dev_pm_ops textlcd_pm_ops;

/*
 * Creates a panel, starts it, and makes it visible to user space. @bus is the bus that the GPIO or
 * I2C front end has created. If @bus is an ERR_PTR(), that error is returned.
 */
int textlcd_probe(struct device *dev, const struct textlcd_config *config, struct textlcd_bus *bus);
void textlcd_shutdown(struct device *dev);

extern struct platform_driver textlcd_platform_driver;

#if IS_ENABLED(CONFIG_I2C)
int textlcd_i2c_register(void);
void textlcd_i2c_unregister(void);
#else
static inline int textlcd_i2c_register(void)
{
	return 0;
}

static inline void textlcd_i2c_unregister(void)
{
}
#endif

#endif
