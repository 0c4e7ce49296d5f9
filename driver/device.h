/* SPDX-License-Identifier: GPL-2.0 */
/* How user space finds a panel: /dev/lcdN, /dev/lcd and sysfs. */
#ifndef TEXTLCD_DEVICE_H
#define TEXTLCD_DEVICE_H

#include <linux/fs.h>
#include <linux/major.h>

#include "panel.h"

extern const struct attribute_group *textlcd_groups[];

int textlcd_class_register(void);
void textlcd_class_unregister(void);

/* The panel has its number, and is not visible yet. */
struct textlcd_panel *devm_textlcd_device_alloc(struct device *parent,
						const struct textlcd_config *config);
int devm_textlcd_device_add(struct textlcd_panel *panel);

/* Whether this is /dev/lcd, which stands for the panel with the lowest number. */
static inline bool textlcd_device_is_legacy(const struct inode *inode)
{
	return imajor(inode) == MISC_MAJOR;
}

/* A new reference to the panel behind a device file that is being opened, or NULL. */
struct textlcd_panel *textlcd_device_get(struct inode *inode);

#endif
