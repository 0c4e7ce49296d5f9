/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Panels that have no device tree node. The user creates such a "named device" by writing a name
 * and an address to an I2C bus's new_device file. Below, @device is a device's sysfs directory.
 */
#ifndef LCDCTL_NAMED_H
#define LCDCTL_NAMED_H

#include <stdbool.h>

/* The names that the driver accepts. Both mean a panel on the common PCF8574 adapter board. */
#define NAME_OF_16X2	"textlcd-1602"
#define NAME_OF_20X4	"textlcd-2004"

bool is_named_device(const char *device);

/* Returns the sysfs directories of all named devices. The list ends with NULL. */
const char **named_devices(void);

const char *named_device_name(const char *device);

/* Returns words such as "0x27 on bus 1". */
const char *named_device_place(const char *device);

/* Returns the shell command that deletes @device. */
const char *removal_command(const char *device);

#endif
