/* SPDX-License-Identifier: GPL-2.0 */
/* An open panel. Every failure is recorded with advice on what to do. */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include "parse/buffer.h"
#include "portable.h"

#define PANEL_PATH_FORMAT	"/dev/lcd%u"

/**
 * struct panel - an open panel
 * @fd: its file
 * @path: for messages
 * @info: what kind it is
 * @ignore_bus_errors: a change that the bus fails to carry is no failure, since the driver
 *	keeps it and shows it when the bus is back
 * @had_bus_error: that has happened, and was warned of
 */
struct panel {
	int fd;
	char path[32];
	struct textlcd_info info;
	bool ignore_bus_errors;
	bool had_bus_error;
};

/* @device is a path, number or label; NULL means $LCDCTL_DEVICE, or else panel 0. */
int panel_open(struct panel *panel, const char *device, bool read_only);

int panel_ioctl(struct panel *panel, unsigned long number, void *argument);
int panel_write(struct panel *panel, const char *bytes, size_t count);

/* Waits until the glass shows every change. */
int panel_sync(struct panel *panel);

/* A failure if the bus has failed, and is not back yet. */
int panel_check_recovery(struct panel *panel);

/* Appends the visible rows to @text, each ended by a newline. */
int panel_read(struct panel *panel, struct buffer *text);

/* How many ROMs it may have. The last is the ST7032's, and only that sets its own contrast. */
static inline unsigned int panel_roms(const struct textlcd_info *info)
{
	return TEXTLCD_ROM_COUNT - !(info->capabilities & TEXTLCD_CAP_CONTRAST);
}

struct stat;

/* What a user who may not open the device file @node should do. */
const char *panel_permission_advice(const struct stat *node);

#endif
