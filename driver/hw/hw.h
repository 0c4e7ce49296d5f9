/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The hardware of one panel: its controllers, bus, backlight and supply. Code outside hw/ uses only
 * these functions, and no member of &struct textlcd_hw.
 *
 * The caller serialises all calls, unless a function's comment says otherwise. A failed bus is
 * reported as -EIO, whatever error the GPIO or I2C driver gave.
 */
#ifndef TEXTLCD_HW_H
#define TEXTLCD_HW_H

#include <linux/ratelimit.h>

#include "backlight.h"
#include "controller.h"
#include "text/screen.h"

/**
 * struct textlcd_hw - the hardware of one panel; its members are private to hw/
 * @dev: the device that the driver is bound to
 * @bus: the GPIO or I2C bus to the controllers
 * @backlight: the backlight; never NULL, even on a panel that has no backlight control
 * @supply: the panel's regulator, or NULL
 * @wiring: how the panel is connected; must outlive this struct
 * @controllers: the controllers, of which the first wiring->controllers are in use
 * @supplied: the driver has enabled @supply
 * @unknown: nothing is known about the hardware's state, not even the levels of the lines, so the
 *	next update must set everything up again
 * @failing: a bus failure has been logged, and the bus has not recovered yet
 * @cause: the value of bus->cause when the last failure was logged
 * @log_limit: rate-limits the error messages, which a loose contact could repeat endlessly
 * @damaged: the current refresh has found a controller's state to be wrong
 * @wanted: for each controller, the registers and RAM that it should contain
 * @ping_requested: the next update must check that the panel is there, even if the update has
 *	nothing to send
 * @refreshes: the number of refreshes completed
 * @repairs: the number of refreshes and updates that found a controller's state to be wrong
 * @bus_errors: the number of failed attempts to use the bus or to set the backlight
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
 * @clock_hz: the oscillator speed that the driver assumes for the first controller
 * @refreshes: the number of completed refreshes. A refresh resends the controllers' whole state.
 * @repairs: the number of refreshes and updates that found a controller's state to be wrong
 * @bus_errors: the number of failed attempts to use the bus or to set the backlight
 */
struct textlcd_health {
	u32 clock_hz;
	u32 refreshes;
	u32 repairs;
	u32 bus_errors;
};

int devm_textlcd_hw_init(struct device *dev, struct textlcd_hw *hw, struct textlcd_bus *bus,
			 const struct textlcd_wiring *wiring);

/* Returns what the hardware can do, as flags from &enum textlcd_capability. */
static inline u32 textlcd_hw_capabilities(const struct textlcd_hw *hw)
{
	return hw->backlight->capabilities |
	       (hw->wiring->readable ? TEXTLCD_CAP_READ : 0) |
	       (hw->wiring->model->has_contrast ? TEXTLCD_CAP_CONTRAST : 0);
}

/* Returns the hardware's statistics. This may be called at any time, without a lock. */
static inline struct textlcd_health textlcd_hw_health(const struct textlcd_hw *hw)
{
	return (struct textlcd_health){
		.clock_hz = READ_ONCE(hw->controllers[0].clock_hz),
		.refreshes = atomic_read(&hw->refreshes),
		.repairs = atomic_read(&hw->repairs),
		.bus_errors = atomic_read(&hw->bus_errors),
	};
}

/* Returns whether textlcd_hw_request_ping() can detect that the panel was unplugged. */
static inline bool textlcd_hw_can_ping(const struct textlcd_hw *hw)
{
	return hw->bus->ops->ping;
}

/* Makes the next textlcd_hw_update() check that the panel is still there, if the bus can tell. */
static inline void textlcd_hw_request_ping(struct textlcd_hw *hw)
{
	hw->ping_requested = textlcd_hw_can_ping(hw);
}

/*
 * Sets the display contents (@screen) and the contrast for the next textlcd_hw_update(). Does no
 * I/O.
 */
void textlcd_hw_request_screen(struct textlcd_hw *hw, const struct textlcd_screen *screen,
			       u8 contrast_percent);

/*
 * Requests a brightness and colour. The next textlcd_hw_update() sets the backlight if the values
 * have changed, if a failed attempt is due for a retry, or if @force is set. The caller must keep
 * textlcd_hw_poll_backlight() from running at the same time.
 */
void textlcd_hw_request_backlight(struct textlcd_hw *hw, u8 percent, u32 color, bool force);

/* Lets the next refresh look for a backlight chip, even if the driver has stopped looking. */
void textlcd_hw_request_backlight_search(struct textlcd_hw *hw);

/*
 * Checks whether a user has changed the backlight through the backlight's own sysfs files since the
 * last call. If so, returns the new percentage and may update *@color. Otherwise returns -1. This
 * function may run during an update, but not at the same time as textlcd_hw_request_backlight().
 */
int textlcd_hw_poll_backlight(struct textlcd_hw *hw, u32 *color);

/* Returns whether @percent and @color are what was last requested for the backlight. */
static inline bool textlcd_hw_backlight_is(const struct textlcd_hw *hw, u8 percent, u32 color)
{
	return hw->backlight->percent == percent && hw->backlight->color == color;
}

/*
 * Returns whether the last attempt to set the backlight failed. A failure of the panel's bus does
 * not count. It is safe to call this function while an update is running.
 */
static inline bool textlcd_hw_backlight_failed(const struct textlcd_hw *hw)
{
	return READ_ONCE(hw->backlight->failed);
}

/* Returns the earliest time at which the driver retries a failed backlight. */
static inline ktime_t textlcd_hw_backlight_retry_at(const struct textlcd_hw *hw)
{
	return hw->backlight->retry_at;
}

/*
 * Switches the panel's supply on, and makes the next update set the controllers up. If the
 * regulator fails, each update tries to enable the regulator again. Updates, refreshes and reads
 * are allowed only between this call and textlcd_hw_power_down().
 */
int textlcd_hw_power_up(struct textlcd_hw *hw);

/*
 * Switches the display, the backlight and the supply off. The caller must first request a backlight
 * of 0 percent, with textlcd_hw_request_backlight().
 */
void textlcd_hw_power_down(struct textlcd_hw *hw);

/*
 * Sends the requested display contents and backlight setting to the hardware, and waits until they
 * are shown. Returns 0, or -EIO if the bus or the supply has failed. If only the backlight fails,
 * the result is 0, and textlcd_hw_backlight_failed() reports the failure.
 */
int textlcd_hw_update(struct textlcd_hw *hw);

/* Returns the number of steps in a refresh. A refresh resends the controllers' whole state. */
unsigned int textlcd_hw_refresh_steps(const struct textlcd_hw *hw);

/*
 * Runs one step of a refresh, which resends the controllers' whole state. The caller runs the steps
 * in order, from 0 to textlcd_hw_refresh_steps() - 1. Each step is short and leaves the display
 * correct, so updates may come between steps. Call textlcd_hw_update() directly before each step;
 * that update need not succeed.
 */
int textlcd_hw_refresh(struct textlcd_hw *hw, unsigned int step);

/*
 * These three functions implement the ioctls that read a controller. Each function needs a readable
 * bus and a validated argument, and must directly follow a textlcd_hw_update(). Afterwards the
 * display still shows the requested contents.
 */
int textlcd_hw_read_status(struct textlcd_hw *hw, struct textlcd_status *status);
int textlcd_hw_read_ram(struct textlcd_hw *hw, struct textlcd_ram *ram);
int textlcd_hw_selftest(struct textlcd_hw *hw, struct textlcd_selftest *test);

#endif
