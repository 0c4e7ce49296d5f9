/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The hardware of one panel: its controllers, bus, backlight and supply.
 * The rest of the driver uses these functions, and no member of the struct.
 *
 * The caller serialises all calls, unless they say otherwise. A failed bus is
 * -EIO, whatever its driver said.
 */
#ifndef TEXTLCD_HW_H
#define TEXTLCD_HW_H

#include <linux/ratelimit.h>

#include "backlight.h"
#include "controller.h"
#include "text/screen.h"

/**
 * struct textlcd_hw - private to this folder
 * @dev: the device that the driver is bound to
 * @bus: the wires
 * @backlight: never NULL, even on a panel that has no backlight control
 * @supply: the regulator, or NULL
 * @wiring: outlives this
 * @controllers: as many are there as that says
 * @supplied: @supply is switched on
 * @unknown: nothing is known about the hardware, not even the levels of the lines
 * @failing: the log's last word on the bus is that it failed
 * @cause: and this was the bus's cause then
 * @log_limit: for a loose contact
 * @damaged: the current refresh has found something wrong
 * @wanted: an image for each controller
 * @ping_requested: the next update is to use the bus even if it has nothing to send
 * @refreshes: see &struct textlcd_health
 * @repairs: see &struct textlcd_health
 * @bus_errors: see &struct textlcd_health
 */
struct textlcd_hw {
	struct device *dev;
	struct textlcd_bus *bus;
	struct textlcd_backlight *backlight;
	struct regulator *supply;
	const struct textlcd_wiring *wiring;
	struct textlcd_controller controllers[TEXTLCD_MAX_CONTROLLERS];

	bool supplied;
	bool unknown;
	bool failing;
	const char *cause;
	struct ratelimit_state log_limit;
	bool damaged;

	struct textlcd_image *wanted;
	bool ping_requested;

	atomic_t refreshes;
	atomic_t repairs;
	atomic_t bus_errors;
};

/**
 * struct textlcd_health - how the hardware has fared since probe
 * @clock_hz: the oscillator speed that the first controller's waits are timed for
 * @refreshes: refreshes completed
 * @repairs: refreshes and updates that found a controller wrong
 * @bus_errors: attempts to use the bus that failed
 */
struct textlcd_health {
	u32 clock_hz;
	u32 refreshes;
	u32 repairs;
	u32 bus_errors;
};

int devm_textlcd_hw_init(struct device *dev, struct textlcd_hw *hw, struct textlcd_bus *bus,
			 const struct textlcd_wiring *wiring);

/* Flags from &enum textlcd_capability. */
static inline u32 textlcd_hw_capabilities(const struct textlcd_hw *hw)
{
	return hw->backlight->capabilities |
	       (hw->wiring->readable ? TEXTLCD_CAP_READ : 0) |
	       (hw->wiring->model->has_contrast ? TEXTLCD_CAP_CONTRAST : 0);
}

/* At any time. */
static inline struct textlcd_health textlcd_hw_health(const struct textlcd_hw *hw)
{
	return (struct textlcd_health){
		.clock_hz = READ_ONCE(hw->controllers[0].clock_hz),
		.refreshes = atomic_read(&hw->refreshes),
		.repairs = atomic_read(&hw->repairs),
		.bus_errors = atomic_read(&hw->bus_errors),
	};
}

/* Whether textlcd_hw_request_ping() can find that the panel was unplugged. */
static inline bool textlcd_hw_can_ping(const struct textlcd_hw *hw)
{
	return hw->bus->ops->ping;
}

/* These two only say what the next update is to do. */
static inline void textlcd_hw_request_ping(struct textlcd_hw *hw)
{
	hw->ping_requested = textlcd_hw_can_ping(hw);
}

void textlcd_hw_request_screen(struct textlcd_hw *hw, const struct textlcd_screen *screen,
			       u8 contrast_percent);

/*
 * Has the next update set the backlight, if it differs from this or a retry is due. With @force
 * the update sets it in any case. The caller must also exclude textlcd_hw_poll_backlight().
 */
void textlcd_hw_request_backlight(struct textlcd_hw *hw, u8 percent, u32 color, bool force);

/* Lets the next refresh look for a light chip, even if the driver had given up on finding one. */
void textlcd_hw_request_backlight_search(struct textlcd_hw *hw);

/*
 * If somebody has changed the backlight through its own sysfs files since the last call, returns
 * the new percentage and may update *@color. Otherwise returns -1. This may run during an update,
 * but not at the same time as textlcd_hw_request_backlight().
 */
int textlcd_hw_poll_backlight(struct textlcd_hw *hw, u32 *color);

/* Whether this brightness and colour are those that were last requested. */
static inline bool textlcd_hw_backlight_is(const struct textlcd_hw *hw, u8 percent, u32 color)
{
	return hw->backlight->percent == percent && hw->backlight->color == color;
}

/* Whether the last attempt to set the backlight failed by itself. This may run during an update. */
static inline bool textlcd_hw_backlight_failed(const struct textlcd_hw *hw)
{
	return READ_ONCE(hw->backlight->failed);
}

/* For a backlight that has failed: the time from which a request makes the driver try again. */
static inline ktime_t textlcd_hw_backlight_retry_at(const struct textlcd_hw *hw)
{
	return hw->backlight->retry_at;
}

/*
 * The functions below these two may be called only between them. If the supply
 * fails to come on, each update tries it again. Before powering down, the caller
 * requests a backlight of 0 percent.
 */
int textlcd_hw_power_up(struct textlcd_hw *hw);
void textlcd_hw_power_down(struct textlcd_hw *hw);

/* Returns when the glass shows what is wanted. A light that fails by itself is no error here. */
int textlcd_hw_update(struct textlcd_hw *hw);

/*
 * A refresh is the steps from 0 up to textlcd_hw_refresh_steps(), in order.
 * Each is short and leaves the glass right, so updates may come between them.
 * It needs an update just before, though not one that succeeded.
 */
unsigned int textlcd_hw_refresh_steps(const struct textlcd_hw *hw);
int textlcd_hw_refresh(struct textlcd_hw *hw, unsigned int step);

/*
 * These need a readable bus, a checked argument, and an update just before.
 * They leave the glass right.
 */
int textlcd_hw_read_status(struct textlcd_hw *hw, struct textlcd_status *status);
int textlcd_hw_read_ram(struct textlcd_hw *hw, struct textlcd_ram *ram);
int textlcd_hw_selftest(struct textlcd_hw *hw, struct textlcd_selftest *test);

#endif
