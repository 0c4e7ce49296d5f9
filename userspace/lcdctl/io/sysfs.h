/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reads the panels' attributes from sysfs. This works even for a user who may not open /dev/lcdN.
 */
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

/* Returns the number of panels. Sets *@panels to an array sorted by number; the caller frees it. */
size_t sysfs_list_panels(struct panel_summary **panels);

int sysfs_read_number(unsigned int panel, const char *attribute, unsigned long long *value);

/* Returns advice for the user when the system has no panel at all. */
const char *sysfs_no_panel_advice(void);

/*
 * Returns the PID of the process that has taken @panel over, which means that the panel shows that
 * process's private screen. Returns 0 if the process is in another PID namespace. Returns -1 if
 * there is no such process, or if the driver is too old to report one.
 */
long sysfs_taken_over_by(unsigned int panel);
/*
 * Returns the number of messages (temporary notifications that cover the screen) that @panel is
 * showing or has queued. Returns 0 if the driver is too old to report the number.
 */
unsigned int sysfs_messages(unsigned int panel);

#endif
