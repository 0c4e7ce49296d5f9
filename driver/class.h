/* SPDX-License-Identifier: GPL-2.0 */
/* How user space finds a panel: /dev/lcdN, /dev/lcd and sysfs. */
#ifndef TEXTLCD_CLASS_H
#define TEXTLCD_CLASS_H

#include <linux/fs.h>
#include <linux/major.h>

#include "panel.h"

/* The class behind /sys/class/textlcd. It is defined in sysfs.c, with its attributes. */
extern struct class textlcd_class;

int textlcd_class_register(void);
void textlcd_class_unregister(void);

/*
 * Allocates a panel and reserves the N of its /dev/lcdN, or returns an ERR_PTR(). User space cannot
 * see the panel until devm_textlcd_class_add().
 */
struct textlcd_panel *devm_textlcd_class_alloc(struct device *parent,
					       const struct textlcd_config *config);

/* Makes the panel visible to user space, as /dev/lcdN and in sysfs. */
int devm_textlcd_class_add(struct textlcd_panel *panel);

/* Returns whether @inode is /dev/lcd, which stands for the panel with the lowest number. */
static inline bool textlcd_is_legacy_inode(const struct inode *inode)
{
	return imajor(inode) == MISC_MAJOR;
}

/*
 * Returns the panel behind a device file that is being opened, or NULL if there is none. The caller
 * gets a reference, and must drop it with put_device().
 */
struct textlcd_panel *textlcd_class_find(struct inode *inode);

#endif
