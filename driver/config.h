/* SPDX-License-Identifier: GPL-2.0 */
/* What the device tree says about a panel. */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include "base/geometry.h"
#include "base/property.h"
#include "hw/wiring.h"

/**
 * struct textlcd_config - a node that has passed every check
 * @geometry: rows and columns
 * @wiring: the bus and its timing
 * @rom: the character ROM at probe
 * @refresh_ms: the time between refreshes at probe, or 0
 * @contrast: in percent at probe, for a controller that sets it; else 0
 * @boot_text: shown from probe on, or NULL; valid while the driver is bound
 * @shutdown_text: shown at halt, or NULL; valid for as long
 * @label: empty if there is none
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

/* There is no match data when driver_override forced the binding. */
static inline const struct textlcd_model *textlcd_config_model(struct device *dev)
{
	return device_get_match_data(dev) ?: &textlcd_any_clone;
}

/*
 * Reads all but the wires, which are in @config already. If @config has rows and columns too,
 * the properties for them are optional.
 */
int textlcd_config_read(struct device *dev, struct textlcd_config *config);

#endif
