/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BOARD_H
#define TEXTLCD_BOARD_H

#include <linux/device.h>

/*
 * Returns -EINVAL if the panel's node names a GPIO line that a Raspberry Pi uses itself, such as a
 * Wi-Fi line. Call this before requesting any line, since a request already drives the line.
 */
int textlcd_board_check_lines(struct device *dev);

#endif
