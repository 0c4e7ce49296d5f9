/* SPDX-License-Identifier: GPL-2.0 */
/* What the device tree says about a panel. */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include "base/geometry.h"
#include "base/property.h"
#include "hw/wiring.h"

/**
 * struct textlcd_config - a panel's device-tree properties, after they have been validated
 * @geometry: the panel's rows and columns, and how they map to the controller's RAM
 * @wiring: how the panel is connected, and the timing of its bus
 * @rom: the character ROM to assume at first
 * @refresh_ms: the initial time between refreshes, which resend the whole display; 0 for none
 * @contrast: the initial contrast in percent, or 0 if the controller cannot set its contrast
 * @boot_text: the text to show from probe on, or NULL; valid while the driver is bound
 * @shutdown_text: the text to show at halt, or NULL; valid while the driver is bound
 * @label: the panel's name for users, or an empty string
 */
struct textlcd_config {
	struct textlcd_geometry geometry;
	struct textlcd_wiring wiring;
	enum textlcd_rom rom;
	u32 refresh_ms;
	u32 contrast;
	const char *boot_text;
	const char *shutdown_text;
	char label[TEXTLCD_LABEL_SIZE];
};

static inline bool textlcd_is_refresh_interval(u32 ms)
{
	return !ms || (ms >= TEXTLCD_MIN_REFRESH_MS && ms <= TEXTLCD_MAX_REFRESH_MS);
}

/*
 * Returns the controller model that matches @dev's compatible string. A binding forced through
 * driver_override has no match data, and gets a generic model that suits any HD44780 clone.
 */
static inline const struct textlcd_model *textlcd_config_model(struct device *dev)
{
	return device_get_match_data(dev) ?: &textlcd_any_clone;
}

/*
 * Reads and validates the panel's properties into @config. Returns 0, or logs the cause and returns
 * a negative errno.
 *
 * The caller must first fill in the bus width, the number of controllers and whether the bus is
 * readable. The caller may also fill in default rows and columns, which makes those two properties
 * optional.
 */
int textlcd_config_read(struct device *dev, struct textlcd_config *config);

#endif
