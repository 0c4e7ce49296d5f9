/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wires to a panel and their timing, one E pulse at a time.
 *
 * The first error is sticky. Until the caller clears bus->error, writes do nothing and reads return
 * 0. So callers run a whole sequence and check once.
 *
 * A bus may queue pulses and send them later, so ktime_get() cannot tell when a pulse happens. Each
 * bus therefore keeps a virtual clock. Each queued pulse advances that clock by the least time that
 * the pulse can take. All times in this file are virtual. The real gap between two edges is never
 * shorter than the virtual gap.
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/ktime.h>

#include "wiring.h"

/**
 * struct textlcd_bus - the part that every kind of bus to a panel embeds
 * @ops: the operations of this kind of bus
 * @name: what log messages call the bus's lines, such as "the GPIO lines"
 * @width: the number of data lines, 4 or 8
 * @pulse_ns: the shortest E pulse. The set-up, hold and cycle times scale with this value.
 * @has_backlight: the bus has a pin that switches the backlight
 * @lost_power: the cause of @error is that the bus's expander lost power
 * @error: the first error since the last reset, or 0
 * @cause: text to log in place of @error, where the errno would mislead; or NULL
 * @lag: how far the bus's "virtual clock" is behind ktime_get(). Each bus times its operations by
 *	its own virtual clock. That clock counts only the least time that each transfer can take, so
 *	the clock falls behind real time. @lag is valid only once all queued transfers are sent.
 * @latched_at: when E last fell, on the virtual clock. An I2C bus also updates this time for writes
 *	in which E does not fall.
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	const char *name;
	unsigned int width;
	u32 pulse_ns;
	bool has_backlight;
	bool lost_power;
	int error;
	const char *cause;
	ktime_t lag;
	ktime_t latched_at;
};

/**
 * struct textlcd_bus_ops - the operations of one kind of bus
 * @reset: drives every line low, whatever state the bus is in
 * @reinit: optional; before a refresh, restores settings that the bus may have lost unnoticed
 * @ping: optional; checks that the panel is still there, and sets the bus's error if not
 * @write: makes one write pulse. E falls no earlier than @earliest. @value has a bit for each data
 *	line.
 * @read: makes one read pulse, and returns the data lines. E rises no earlier than @earliest.
 * @loop_back: drives the data lines with no pulse on E, and returns the levels on the pins
 * @set_backlight: switches the backlight; only for a bus that has a backlight pin
 * @flush: sends what is queued; NULL for a bus that queues nothing
 * @finish: ends a series of operations, and looks for an error that went unreported
 */
struct textlcd_bus_ops {
	void (*reset)(struct textlcd_bus *bus);
	void (*reinit)(struct textlcd_bus *bus);
	void (*ping)(struct textlcd_bus *bus);
	void (*write)(struct textlcd_bus *bus, ktime_t earliest, unsigned int controller, bool rs,
		      u8 value);
	u8 (*read)(struct textlcd_bus *bus, ktime_t earliest, unsigned int controller, bool rs);
	u8 (*loop_back)(struct textlcd_bus *bus, u8 value);
	void (*set_backlight)(struct textlcd_bus *bus, bool on);
	void (*flush)(struct textlcd_bus *bus);
	void (*finish)(struct textlcd_bus *bus);
};

static inline void textlcd_bus_init(struct textlcd_bus *bus, const struct textlcd_bus_ops *ops,
				    const char *name, const struct textlcd_wiring *wiring)
{
	bus->ops = ops;
	bus->name = name;
	bus->width = wiring->bus_width;
	bus->pulse_ns = wiring->pulse_ns;
}

/*
 * Returns half of an E cycle, in ns. E stays high for this time, and then low for the same time. A
 * whole cycle must last 2.5 times the minimum pulse width.
 */
static inline u32 textlcd_bus_half_cycle(const struct textlcd_bus *bus)
{
	return bus->pulse_ns * 5 / 4;
}

static inline void textlcd_bus_note(struct textlcd_bus *bus, int ret)
{
	if (ret < 0)
		bus->error = ret;
}

static inline void textlcd_bus_reset(struct textlcd_bus *bus)
{
	bus->error = 0;
	bus->cause = NULL;
	bus->lost_power = false;
	bus->ops->reset(bus);
}

/*
 * Sends what is queued, sleeps until @until, and returns the current time. @until and the return
 * value are on the bus's own clock, which runs @bus->lag behind ktime_get() (see
 * &struct textlcd_bus). Signals do not end the sleep. @until is a deadline, so any work done since
 * the last operation shortens the sleep.
 */
ktime_t textlcd_bus_wait(struct textlcd_bus *bus, ktime_t until);

#endif
