// SPDX-License-Identifier: GPL-2.0
/* The second way in: a GPIO chip that never sleeps, and through which reads work. */
#include "compat.h"
#include "lcdemu.h"

#define LCDEMU_POSTED_WRITES	16

struct lcdemu_pins {
	u32 levels;
	u32 driven;
};

/**
 * struct lcdemu_chip - the chip, guarded by its panel's lock
 * @gpio: what gpiolib sees
 * @emu: the panel
 * @pin_of: the panel's pin for each line, or 0
 * @latest: what the host wrote last
 * @posted: writes wait in @queue, as behind PCIe
 * @refuses_inputs: its lines are outputs for good, as a MAX7320's
 * @queue: writes that have not reached the pins
 * @queued: how many
 */
struct lcdemu_chip {
	struct gpio_chip gpio;
	struct lcdemu *emu;
	u32 pin_of[LCDEMU_MAX_WIRES];
	struct lcdemu_pins latest;
	bool posted;
	bool refuses_inputs;
	struct lcdemu_pins queue[LCDEMU_POSTED_WRITES];
	unsigned int queued;
};

/* The worst that posting can do: the writes keep their order and lose their gaps. */
static void lcdemu_flush(struct lcdemu_chip *chip, u64 now)
{
	for (unsigned int i = 0; i < chip->queued; i++)
		emu_drive(&chip->emu->panel, now, chip->queue[i].levels ^ chip->emu->inverted,
			  chip->queue[i].driven);
	chip->queued = 0;
}

static void lcdemu_write(struct lcdemu_chip *chip, u32 pins, u32 levels, u32 to_output,
			 u32 to_input)
{
	guard(spinlock_irqsave)(&chip->emu->lock);

	chip->latest.levels = (chip->latest.levels & ~pins) | (levels & pins);
	chip->latest.driven = (chip->latest.driven | to_output) & ~to_input;
	chip->queue[chip->queued++] = chip->latest;

	/* Real writes land in the end, and nobody flushes for the backlight. */
	if (!chip->posted || chip->queued == LCDEMU_POSTED_WRITES || pins == EMU_BACKLIGHT)
		lcdemu_flush(chip, ktime_get_ns());
}

static u32 lcdemu_read(struct lcdemu_chip *chip, u32 pins)
{
	u64 now;

	guard(spinlock_irqsave)(&chip->emu->lock);

	now = ktime_get_ns();
	lcdemu_flush(chip, now);
	return (emu_sample(&chip->emu->panel, now, pins) ^ chip->emu->inverted) & pins;
}

static int lcdemu_get(struct gpio_chip *gpio, unsigned int line)
{
	struct lcdemu_chip *chip = gpiochip_get_data(gpio);

	return !!lcdemu_read(chip, chip->pin_of[line]);
}

static int lcdemu_get_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	struct lcdemu_chip *chip = gpiochip_get_data(gpio);
	u32 levels = lcdemu_read(chip, lcdemu_pins_of(chip->emu, *mask));

	*bits = (*bits & ~*mask) | lcdemu_lines_of(chip->emu, levels);
	return 0;
}

static LCDEMU_SET_RESULT lcdemu_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct lcdemu_chip *chip = gpiochip_get_data(gpio);

	lcdemu_write(chip, chip->pin_of[line], value ? ~0 : 0, 0, 0);
	return (LCDEMU_SET_RESULT)0;
}

static LCDEMU_SET_RESULT lcdemu_set_multiple(struct gpio_chip *gpio, unsigned long *mask,
					     unsigned long *bits)
{
	struct lcdemu_chip *chip = gpiochip_get_data(gpio);
	u32 pins = 0, levels = 0;
	unsigned int line;

	for_each_set_bit(line, mask, LCDEMU_MAX_WIRES) {
		pins |= chip->pin_of[line];
		if (*bits & BIT(line))
			levels |= chip->pin_of[line];
	}
	lcdemu_write(chip, pins, levels, 0, 0);
	return (LCDEMU_SET_RESULT)0;
}

static int lcdemu_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct lcdemu_chip *chip = gpiochip_get_data(gpio);

	guard(spinlock_irqsave)(&chip->emu->lock);
	return chip->latest.driven & chip->pin_of[line] ? GPIO_LINE_DIRECTION_OUT :
							  GPIO_LINE_DIRECTION_IN;
}

static int lcdemu_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	struct lcdemu_chip *chip = gpiochip_get_data(gpio);

	if (chip->refuses_inputs)
		return -EACCES;

	lcdemu_write(chip, 0, 0, 0, chip->pin_of[line]);
	return 0;
}

static int lcdemu_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct lcdemu_chip *chip = gpiochip_get_data(gpio);

	lcdemu_write(chip, chip->pin_of[line], value ? ~0 : 0, chip->pin_of[line], 0);
	return 0;
}

int lcdemu_add_gpio_chip(struct lcdemu *emu)
{
	struct lcdemu_chip *chip;

	chip = devm_kzalloc(emu->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	for (unsigned int i = 0; i < emu->wire_count; i++) {
		const struct lcdemu_wire *wire = &emu->wires[i];

		if (wire->offset >= LCDEMU_MAX_WIRES)
			return dev_err_probe(emu->dev, -EINVAL, "%s: the chip has %d lines\n",
					     wire->property, LCDEMU_MAX_WIRES);
		chip->pin_of[wire->offset] = wire->pin;
	}

	chip->emu = emu;
	chip->posted = of_property_read_bool(emu->dev->of_node, "posted-writes");
	chip->refuses_inputs = of_property_read_bool(emu->dev->of_node, "refuses-inputs");
	chip->gpio = (struct gpio_chip){
		.label = dev_name(emu->dev),
		.parent = emu->dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = LCDEMU_MAX_WIRES,
		.can_sleep = chip->refuses_inputs,
		.get = lcdemu_get,
		.get_multiple = lcdemu_get_multiple,
		.set = lcdemu_set,
		.set_multiple = lcdemu_set_multiple,
		.get_direction = lcdemu_get_direction,
		.direction_input = lcdemu_direction_input,
		.direction_output = lcdemu_direction_output,
	};
	return devm_gpiochip_add_data(emu->dev, &chip->gpio, chip);
}
