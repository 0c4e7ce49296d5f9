/* SPDX-License-Identifier: GPL-2.0 */
/* Opens and uses a panel's device. Each failure sets an error message that says what to do. */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include "parse/buffer.h"
#include "portable.h"

#define PANEL_PATH_FORMAT	"/dev/lcd%u"

/**
 * struct panel - an open panel
 * @fd: the open device
 * @path: the device's path, for error messages
 * @info: the panel's size and capabilities
 * @ignore_bus_errors: do not fail when a change cannot be sent over the bus; the driver stores the
 *	change, and updates the panel when the bus works again
 * @had_bus_error: a bus error has been ignored, and a warning has been printed
 */
struct panel {
	int fd;
	char path[32];
	struct textlcd_info info;
	bool ignore_bus_errors;
	bool had_bus_error;
};

/*
 * Opens the panel that @device names by path, number or label. If @device is NULL, opens the panel
 * in $LCDCTL_DEVICE, or else panel 0.
 */
int panel_open(struct panel *panel, const char *device, bool read_only);

int panel_ioctl(struct panel *panel, unsigned long number, void *argument);
int panel_write(struct panel *panel, const char *bytes, size_t count);

/* Waits until every change made so far has reached the display. */
int panel_sync(struct panel *panel);

/* Returns a failure if a bus error was ignored earlier and the bus still does not work. */
int panel_check_recovery(struct panel *panel);

/* Appends the visible rows to @text, each ended by a newline. */
int panel_read(struct panel *panel, struct buffer *text);

/*
 * Returns how many values of enum textlcd_rom are valid for this panel. The last value,
 * TEXTLCD_ROM_ST7032, needs an ST7032, the only controller that has TEXTLCD_CAP_CONTRAST.
 */
static inline unsigned int panel_roms(const struct textlcd_info *info)
{
	return TEXTLCD_ROM_COUNT - !(info->capabilities & TEXTLCD_CAP_CONTRAST);
}

struct stat;

/* Returns advice for a user who has no permission to open the device file @node. */
const char *panel_permission_advice(const struct stat *node);

#endif
