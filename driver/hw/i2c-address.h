/* SPDX-License-Identifier: GPL-2.0 */
/*
 * This header declares the check that keeps the driver from writing to an I2C address that an
 * unrelated device uses.
 */
#ifndef TEXTLCD_I2C_ADDRESS_H
#define TEXTLCD_I2C_ADDRESS_H

#include <linux/i2c.h>

/* Whether a transfer to @address on @adapter could reach a device that the kernel knows of. */
bool textlcd_i2c_is_taken(struct i2c_adapter *adapter, u8 address);

#endif
