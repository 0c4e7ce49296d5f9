/* SPDX-License-Identifier: GPL-2.0 */
/* I2C buses by their nodes in the device tree, since their numbers differ between kernels. */
#ifndef LCDCTL_I2C_BUS_H
#define LCDCTL_I2C_BUS_H

/* The path of /dev/i2c-@bus's node, or NULL. */
const char *i2c_bus_node(int bus);

/* Its alias, which outlasts a new kernel as a path may not; or else its path. */
const char *i2c_bus_name(int bus);

/* The path of the bus on a Raspberry Pi's header, on or off; NULL if the tree lacks it. */
const char *i2c_header_node(void);

/* The number of that bus, or -1 if it is off. */
int i2c_header_bus(void);

/* The names by which the driver takes the common backpack without a node. */
#define NAME_OF_16X2	"textlcd-1602"
#define NAME_OF_20X4	"textlcd-2004"

#endif
