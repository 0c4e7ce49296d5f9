/* SPDX-License-Identifier: GPL-2.0 */
/* Identifies I2C buses by their device tree nodes, since bus numbers differ between kernels. */
#ifndef LCDCTL_I2C_BUS_H
#define LCDCTL_I2C_BUS_H

/* Returns the device tree path of /dev/i2c-@bus, or NULL if the bus has no node. */
const char *i2c_bus_node(int bus);

/*
 * Returns the device tree alias of I2C bus number @bus. If the bus has no alias, returns the bus's
 * device tree path. An alias is preferred, because a new kernel may change the path.
 */
const char *i2c_bus_name(int bus);

/*
 * Returns the device tree path of the I2C bus on a Raspberry Pi's pin header, whether or not the
 * bus is enabled. Returns NULL if the tree has no such node.
 */
const char *i2c_header_node(void);

/* Returns the number of the I2C bus on a Raspberry Pi's pin header, or -1 if it is disabled. */
int i2c_header_bus(void);

#endif
