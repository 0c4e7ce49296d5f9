// SPDX-License-Identifier: GPL-2.0
/* The first way in: follows any chip's lines through gpiolib's tracepoints. */
#include <linux/tracepoint.h>

#include "compat.h"
#include "lcdemu.h"

/* By global GPIO number. An array, as the benchmark pays for each look-up. */
static const struct lcdemu_wire *lcdemu_watched[4096];

static const struct lcdemu_wire *lcdemu_wire_at(unsigned int gpio)
{
	return gpio < ARRAY_SIZE(lcdemu_watched) ? READ_ONCE(lcdemu_watched[gpio]) : NULL;
}

static void lcdemu_see_value(void *unused, unsigned int gpio, int get, int value)
{
	const struct lcdemu_wire *wire = get ? NULL : lcdemu_wire_at(gpio);
	struct lcdemu *emu;
	u32 level;

	if (!wire)
		return;

	emu = wire->emu;
	level = ((value ? ~0 : 0) ^ emu->inverted) & wire->pin;

	guard(spinlock_irqsave)(&emu->lock);
	if ((emu->panel.driven & wire->pin) && (emu->panel.levels & wire->pin) == level)
		return;
	emu_drive(&emu->panel, ktime_get_ns(), (emu->panel.levels & ~wire->pin) | level,
		  emu->panel.driven | wire->pin);
}

/* A line that turns to output is traced as a value too. */
static void lcdemu_see_direction(void *unused, unsigned int gpio, int in, int err)
{
	const struct lcdemu_wire *wire = in && !err ? lcdemu_wire_at(gpio) : NULL;
	struct lcdemu *emu;

	if (!wire)
		return;

	emu = wire->emu;

	guard(spinlock_irqsave)(&emu->lock);
	emu_drive(&emu->panel, ktime_get_ns(), emu->panel.levels, emu->panel.driven & ~wire->pin);
}

static void lcdemu_unwatch(void *data)
{
	const struct lcdemu *emu = data;

	for (unsigned int gpio = 0; gpio < ARRAY_SIZE(lcdemu_watched); gpio++) {
		const struct lcdemu_wire *wire = lcdemu_wire_at(gpio);

		if (wire >= emu->wires && wire < emu->wires + emu->wire_count)
			WRITE_ONCE(lcdemu_watched[gpio], NULL);
	}

	/* Probes run with preemption off. */
	synchronize_rcu_expedited();
}

static int lcdemu_watch_wire(const struct lcdemu_wire *wire)
{
	int gpio = lcdemu_gpio_number(wire->emu->dev->of_node, wire->property, wire->index);

	if (gpio < 0)
		return gpio;
	if (gpio >= ARRAY_SIZE(lcdemu_watched))
		return -ERANGE;
	return cmpxchg(&lcdemu_watched[gpio], NULL, wire) ? -EBUSY : 0;
}

int lcdemu_add_watch(struct lcdemu *emu)
{
	int err = devm_add_action(emu->dev, lcdemu_unwatch, emu);

	if (err)
		return err;

	for (unsigned int i = 0; i < emu->wire_count; i++) {
		err = lcdemu_watch_wire(&emu->wires[i]);
		if (err)
			return dev_err_probe(emu->dev, err, "cannot watch %s\n",
					     emu->wires[i].property);
	}
	return 0;
}

/* These tracepoints are not exported, so they are found by name. */
static struct tracepoint *lcdemu_value_point, *lcdemu_direction_point;

static void lcdemu_match_tracepoint(struct tracepoint *point, void *unused)
{
	if (!strcmp(point->name, "gpio_value"))
		lcdemu_value_point = point;
	else if (!strcmp(point->name, "gpio_direction"))
		lcdemu_direction_point = point;
}

int lcdemu_watch_init(void)
{
	int err;

	for_each_kernel_tracepoint(lcdemu_match_tracepoint, NULL);
	if (!lcdemu_value_point || !lcdemu_direction_point) {
		pr_err("lcdemu: this kernel has no GPIO tracepoints\n");
		return -ENODEV;
	}

	err = tracepoint_probe_register(lcdemu_value_point, lcdemu_see_value, NULL);
	if (err)
		return err;

	err = tracepoint_probe_register(lcdemu_direction_point, lcdemu_see_direction, NULL);
	if (err) {
		tracepoint_probe_unregister(lcdemu_value_point, lcdemu_see_value, NULL);
		tracepoint_synchronize_unregister();
	}
	return err;
}

void lcdemu_watch_exit(void)
{
	tracepoint_probe_unregister(lcdemu_direction_point, lcdemu_see_direction, NULL);
	tracepoint_probe_unregister(lcdemu_value_point, lcdemu_see_value, NULL);
	tracepoint_synchronize_unregister();
}
