// SPDX-License-Identifier: GPL-2.0

#include <linux/perf_event.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "bench.h"

#define TRACING	"/sys/kernel/tracing"

uint64_t cpu_ns(void)
{
	static struct perf_event_attr attr = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(attr),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	static int counter;
	uint64_t count;

	if (!counter)
		counter = syscall(SYS_perf_event_open, &attr, -1, 0, -1, 0);
	if (counter < 0 || read(counter, &count, sizeof(count)) != sizeof(count))
		die("cannot count instructions");

	return count;
}

void trace_start(const char *const *events)
{
	if (shell(": > " TRACING "/trace")->status)
		die("cannot empty the trace");

	for (; *events; events++) {
		if (put_file("1", TRACING "/events/%s/enable", *events))
			die("cannot trace %s", *events);
	}
}

FILE *trace_stop(void)
{
	FILE *trace;

	if (put_file("0", TRACING "/events/enable"))
		die("cannot stop tracing");

	trace = fopen(TRACING "/trace", "r");
	if (!trace)
		die("cannot read the trace");

	return trace;
}

double shown_after_ms(const struct lcd *lcd, uint64_t start_ns)
{
	/* The emulator changes the picture when a write arrives; a controller takes this long. */
	double write_ns = 43e3 * 270e3 / lcd_emulator(lcd).config.oscillator_hz;
	uint64_t changed = lcd_last_change_ns(lcd);

	return changed ? (changed - start_ns + write_ns) / NS_PER_MS : 0;
}
