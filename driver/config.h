/* SPDX-License-Identifier: GPL-2.0 */
/* What the device tree says about a panel. */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include "geometry.h"

struct device;

/* Slow enough for every known controller, over its whole temperature range. */
#define TEXTLCD_CAUTIOUS_HZ	100000
#define TEXTLCD_FASTEST_HZ	350000

/**
 * struct textlcd_config - a node that has passed every check
 * @geometry: the glass
 * @rom: the character ROM at probe
 * @bus_width: 4 or 8
 * @readable: R/W may rise
 * @clock_hz: the slowest oscillator to allow for
 * @pulse_ns: the shortest E pulse
 * @boot_text: NULL if there is none; valid while the driver is bound
 * @shutdown_text: likewise
 * @label: empty if there is none
 */
struct textlcd_config {
	struct textlcd_geometry geometry;
	enum textlcd_rom rom;
	unsigned int bus_width;
	bool readable;
	u32 clock_hz;
	u32 pulse_ns;
	const char *boot_text;
	const char *shutdown_text;
	char label[TEXTLCD_LABEL_SIZE];
};

/* @clock_hz is the controller's default. Logs one line if the node is bad. */
int textlcd_config_read(struct device *dev, u32 clock_hz, struct textlcd_config *config);

#endif
