// SPDX-License-Identifier: GPL-2.0
/* This file holds the code that every kind of bus uses to wait between operations on the panel. */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"

/*
 * A sleep ends this long before its deadline, because waking up takes a few microseconds. Any time
 * that is left is spent in a busy-wait.
 */
#define WAKE_EARLY_NS		4000

ktime_t textlcd_bus_wait(struct textlcd_bus *bus, ktime_t until)
{
	ktime_t wake_at, now;

	if (bus->ops->flush)
		bus->ops->flush(bus);

	until += bus->lag;
	wake_at = ktime_sub_ns(until, WAKE_EARLY_NS);

	for (now = ktime_get(); ktime_before(now, until) && !bus->error; now = ktime_get()) {
		if (ktime_before(now, wake_at)) {
			set_current_state(TASK_UNINTERRUPTIBLE);
			schedule_hrtimeout(&wake_at, HRTIMER_MODE_ABS);
		} else {
			ndelay(until - now);
		}
	}

	return now - bus->lag;
}
