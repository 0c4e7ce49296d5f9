/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The output of "lcdctl detect": lines for config.txt on a machine that can use the textlcd
 * overlays, or else the source of an overlay.
 */
#ifndef LCDCTL_DETECT_PRINT_H
#define LCDCTL_DETECT_PRINT_H

#include "board.h"

/* Prints one line as a comment: after "#" for config.txt, or after "//" for an overlay's source. */
__attribute__((__format__(printf, 1, 2)))
void print_remark(const char *format, ...);

/*
 * Prints the config.txt line or the overlay source that sets up @backpack. Returns false if @bus is
 * not in the device tree, because an overlay cannot then refer to @bus.
 */
bool print_set_up(const struct backpack *backpack, int bus, unsigned int address);

/* Prints the possible set-ups for a chip at 0x3e, an address that is not safe to probe. */
void print_built_in_choices(void);

/*
 * Prints a shell command that registers the panel through the I2C bus's new_device file in sysfs.
 * That method needs no device tree, but supports only the default wiring. For any other wiring,
 * prints nothing and returns false.
 */
bool print_device_name(const struct backpack *backpack, int bus, unsigned int address);

/*
 * Tells the user how to read the panel's size from the column numbers that "lcdctl detect" has put
 * on the panel, and how to configure the size. Call once, after all other output.
 */
void print_size_advice(void);

#endif
