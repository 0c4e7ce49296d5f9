// SPDX-License-Identifier: GPL-2.0
/* The first way in: follows any chip's lines through gpiolib's tracepoints. */
#include <linux/of_gpio.h>
#include <linux/tracepoint.h>
#include <linux/xarray.h>

#include "lcdemu.h"

/* Global GPIO number to wire. */
static DEFINE_XARRAY(lcdemu_watched);

static void lcdemu_see_value(void *unused, unsigned int gpio, int get, int value)
{
	const struct lcdemu_wire *wire = get ? NULL : xa_load(&lcdemu_watched, gpio);
	struct lcdemu *emu;
	u32 level;

	if (!wire)
		return;

	emu = wire->emu;
	level = ((value ? ~0 : 0) ^ emu->inverted) & wire->pin;

	guard(spinlock_irqsave)(&emu->lock);
	emu_drive(&emu->panel, ktime_get_ns(), (emu->panel.levels & ~wire->pin) | level,
		  emu->panel.driven | wire->pin);
}

/* A line that turns to output is traced as a value too. */
static void lcdemu_see_direction(void *unused, unsigned int gpio, int in, int err)
{
	const struct lcdemu_wire *wire = in && !err ? xa_load(&lcdemu_watched, gpio) : NULL;
	struct lcdemu *emu;

	if (!wire)
		return;

	emu = wire->emu;

	guard(spinlock_irqsave)(&emu->lock);
	emu_drive(&emu->panel, ktime_get_ns(), emu->panel.levels, emu->panel.driven & ~wire->pin);
}

static void lcdemu_unwatch(void *emu)
{
	const struct lcdemu_wire *wire;
	unsigned long gpio;

	xa_for_each(&lcdemu_watched, gpio, wire)
		if (wire->emu == emu)
			xa_erase(&lcdemu_watched, gpio);

	/* Probes run with preemption off. */
	synchronize_rcu_expedited();
}

int lcdemu_add_watch(struct lcdemu *emu)
{
	int err = devm_add_action(emu->dev, lcdemu_unwatch, emu);

	if (err)
		return err;

	for (unsigned int i = 0; i < emu->wire_count; i++) {
		struct lcdemu_wire *wire = &emu->wires[i];
		int gpio = of_get_named_gpio(emu->dev->of_node, wire->property, wire->index);

		err = gpio < 0 ? gpio : xa_insert(&lcdemu_watched, gpio, wire, GFP_KERNEL);
		if (err)
			return dev_err_probe(emu->dev, err, "cannot watch %s\n", wire->property);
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
