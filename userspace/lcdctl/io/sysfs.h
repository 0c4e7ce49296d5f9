/* SPDX-License-Identifier: GPL-2.0 */
/* What sysfs says about the panels. It needs no permission on the devices. */
#ifndef LCDCTL_SYSFS_H
#define LCDCTL_SYSFS_H

#include "parse/buffer.h"
#include "portable.h"

struct panel_summary {
	unsigned int number;
	unsigned int rows;
	unsigned int columns;
	char label[TEXTLCD_LABEL_SIZE];
};

/* Returns how many panels there are, and a list in order of number that the caller frees. */
size_t sysfs_list_panels(struct panel_summary **panels);

int sysfs_read_number(unsigned int panel, const char *attribute, unsigned long long *value);

/* What to do when there is no panel at all. */
const char *sysfs_no_panel_advice(void);

/*
 * The process that has taken the panel over: 0 if it is out of sight, and -1 for none. An older
 * driver, which runs until the reboot after an upgrade, tells of none, and of no messages.
 */
long sysfs_taken_over_by(unsigned int panel);
unsigned int sysfs_messages(unsigned int panel);

#endif
