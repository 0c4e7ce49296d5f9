/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The hardware of one panel, and the one place that makes it equal the wanted
 * images. Probe, resume, a returning bus and a refresh are all the same thing:
 * forget some of what the controllers hold, and update.
 *
 * The caller serialises all calls. A failed bus is -EIO, whatever its driver said.
 */
#ifndef TEXTLCD_GLASS_H
#define TEXTLCD_GLASS_H

#include "backlight.h"
#include "controller.h"
#include "image.h"

/**
 * struct textlcd_chip - a controller and what is known about it
 * @controller: the way to it
 * @held: what it holds
 * @wanted: what it should hold
 * @answers: it can be read, as far as is known
 */
struct textlcd_chip {
	struct textlcd_controller controller;
	struct textlcd_image held;
	const struct textlcd_image *wanted;
	bool answers;
};

/* These are read without a lock. See docs/recovery.md. */
struct textlcd_health {
	atomic_t refreshes;
	atomic_t repairs;
	atomic_t bus_errors;
};

/**
 * struct textlcd_glass - everything on the far side of the GPIO lines
 * @dev: the platform device
 * @bus: the lines
 * @backlight: the light
 * @supply: the regulator, or NULL
 * @chips: the controllers
 * @chip_count: how many there are
 * @readable: R/W may rise
 * @powered: between power up and power down; nothing else may be called outside
 * @supplied: @supply is switched on
 * @lost: nothing is known about the hardware, not even the levels of the lines
 * @failing: the last attempt to use the bus failed
 * @wanted: for the caller to fill in, one for each controller
 * @wanted_backlight: likewise, in percent
 * @refresh_step: the next step of the refresh; 0 if none is under way
 * @damaged: this refresh has found something wrong
 * @health: the counters in sysfs
 */
struct textlcd_glass {
	struct device *dev;
	struct textlcd_bus bus;
	struct textlcd_backlight backlight;
	struct regulator *supply;
	struct textlcd_chip chips[TEXTLCD_MAX_CONTROLLERS];
	unsigned int chip_count;
	bool readable;

	bool powered;
	bool supplied;
	bool lost;
	bool failing;

	struct textlcd_image *wanted;
	u8 wanted_backlight;

	unsigned int refresh_step;
	bool damaged;
	struct textlcd_health health;
};

int devm_textlcd_glass_init(struct device *dev, struct textlcd_glass *glass,
			    const struct textlcd_config *config);

/* If this fails, each update tries the supply again. */
int textlcd_glass_power_up(struct textlcd_glass *glass);
void textlcd_glass_power_down(struct textlcd_glass *glass);

/* Returns when the glass shows what is wanted. */
int textlcd_glass_update(struct textlcd_glass *glass);

/*
 * Does one short step of a refresh, after which the picture is right again.
 * The refresh is over when &textlcd_glass.refresh_step is back at 0; after an
 * error it is for the caller to put it there.
 */
int textlcd_glass_refresh(struct textlcd_glass *glass);

/* Ends a direct use of the controllers. */
int textlcd_glass_finish(struct textlcd_glass *glass);

#endif
