/* SPDX-License-Identifier: GPL-2.0 */
/* What detect prints: lines for config.txt where our overlays apply, or an overlay's source. */
#ifndef LCDCTL_DETECT_PRINT_H
#define LCDCTL_DETECT_PRINT_H

#include "board.h"

/* One line that is a comment in either. */
__attribute__((__format__(printf, 1, 2)))
void print_remark(const char *format, ...);

/* Returns false if the bus is not in the device tree, so that nothing can name it. */
bool print_set_up(const struct backpack *backpack, int bus, unsigned int address);

/* For 0x3e, where nothing can be tried. */
void print_built_in_choices(void);

/* The command that makes a panel of it with no device tree. Returns whether there is one. */
bool print_device_name(const struct backpack *backpack, int bus, unsigned int address);

/* After the last backpack. */
void print_size_advice(void);

#endif
