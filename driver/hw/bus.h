/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wires to a panel and their timing, one E pulse at a time.
 *
 * The first error sticks: everything after it does nothing and reads as 0,
 * until the caller clears it. So callers run a whole sequence and check once.
 *
 * A bus may queue pulses, so it has a clock of its own, which all times here are
 * on. Two edges are never closer on the wires than they are by that clock.
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/ktime.h>

#include "wiring.h"

/**
 * struct textlcd_bus - what all buses have
 * @ops: the rest
 * @name: what the log calls its lines
 * @width: 4 or 8
 * @pulse_ns: the shortest E pulse, which the other times are in proportion to
 * @has_backlight: it has a pin for the backlight
 * @lost_power: this is the cause of @error
 * @error: 0, or the first error
 * @cause: words for it, where its number would mislead; or NULL
 * @lag: how far its clock is behind the kernel's, while nothing is queued
 * @latched_at: no earlier than the last fall of E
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
 * struct textlcd_bus_ops - one way to reach a panel
 * @reset: drives every line low, whatever state it is in
 * @reinit: before a refresh, for a bus that may have lost its settings unnoticed; or NULL
 * @ping: looks whether the panel is still there, if that can be seen; or NULL
 * @write: one pulse, whose E falls no earlier than @earliest; @value has a bit for each data line
 * @read: one pulse, whose E rises no earlier than @earliest
 * @loop_back: drives the data lines, with no pulse, and returns the levels on the pins
 * @set_backlight: switches the backlight; only for a bus with a pin for that
 * @flush: sends what is queued; NULL for a bus that queues nothing
 * @finish: ends a run of the above, and looks for an error that went unreported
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

/* E is high, then low, for this long: a cycle is two and a half pulses. */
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

/* Sends what is queued, and sleeps until @until. Returns the time then. No signal ends it. */
ktime_t textlcd_bus_wait(struct textlcd_bus *bus, ktime_t until);

#endif
