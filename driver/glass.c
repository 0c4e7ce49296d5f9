// SPDX-License-Identifier: GPL-2.0

#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "glass.h"
#include "planner.h"

/* Few enough that a write waits little, and a visible cursor is soon back. */
#define REFRESH_BYTES	16
/* For each controller: its registers, then its RAM piece by piece. */
#define REFRESH_STEPS	(1 + TEXTLCD_RAM_SIZE / REFRESH_BYTES)

static_assert(TEXTLCD_CGRAM_SIZE % REFRESH_BYTES == 0 && TEXTLCD_DDRAM_SIZE % REFRESH_BYTES == 0);

/* Returns whether there was anything to send. */
static noinline_for_stack bool textlcd_chip_update(struct textlcd_chip *chip)
{
	struct textlcd_plan plan;
	unsigned int i;

	textlcd_plan(&plan, &chip->held, chip->wanted);
	for (i = 0; i < plan.count && !chip->controller.bus->error; i++)
		textlcd_controller_send(&chip->controller, plan.operations[i]);

	return plan.count;
}

/* A lost or stray operation all but surely leaves the address counter elsewhere. */
static bool textlcd_chip_in_step(struct textlcd_chip *chip)
{
	const struct textlcd_image *held = &chip->held;

	return held->cursor == TEXTLCD_ANY ||
	       textlcd_controller_is_at(&chip->controller,
					textlcd_image_address(held->function, held->cursor));
}

/* Leaves the registers forgotten, but for those that the measurement set. */
static bool textlcd_chip_measure(struct textlcd_chip *chip)
{
	struct textlcd_speed speed;

	textlcd_image_forget_registers(&chip->held);
	if (!textlcd_controller_answers(&chip->controller) ||
	    !textlcd_controller_calibrate(&chip->controller, &speed))
		return false;

	chip->held.shift = 0;
	chip->held.cursor = TEXTLCD_DDRAM_START;

	return true;
}

static void textlcd_chip_resync(struct textlcd_glass *glass, struct textlcd_chip *chip)
{
	bool answered = chip->answers;

	textlcd_controller_resync(&chip->controller, chip->wanted->function);
	textlcd_image_forget_registers(&chip->held);

	chip->answers = glass->readable && textlcd_chip_measure(chip);
	chip->held.function = chip->wanted->function;

	if (answered && !chip->answers && !glass->bus.error)
		dev_warn_ratelimited(glass->dev, "the controller does not answer reads; using timed writes\n");
}

static void textlcd_chip_restart(struct textlcd_glass *glass, struct textlcd_chip *chip)
{
	textlcd_image_forget(&chip->held);
	textlcd_chip_resync(glass, chip);
}

int textlcd_glass_finish(struct textlcd_glass *glass)
{
	int error = textlcd_bus_check(&glass->bus);
	struct textlcd_chip *chip;

	for (chip = glass->chips; chip < glass->chips + glass->chip_count; chip++)
		textlcd_controller_wait(&chip->controller);

	if (error) {
		atomic_inc(&glass->health.bus_errors);
		if (!glass->failing)
			dev_err_ratelimited(glass->dev, "cannot drive the GPIO lines: %pe\n",
					    ERR_PTR(error));
		glass->lost = true;
	} else if (glass->failing) {
		dev_info_ratelimited(glass->dev, "the GPIO lines work again\n");
	}
	glass->failing = error;

	return error ? -EIO : 0;
}

static int textlcd_glass_supply(struct textlcd_glass *glass)
{
	int ret = 0;

	if (glass->supply && !glass->supplied) {
		ret = regulator_enable(glass->supply);
		glass->supplied = !ret;
	}

	return ret;
}

static void textlcd_glass_recover(struct textlcd_glass *glass)
{
	struct textlcd_chip *chip;

	textlcd_bus_reset(&glass->bus);
	glass->backlight.percent = -1;
	glass->lost = false;

	for (chip = glass->chips; chip < glass->chips + glass->chip_count; chip++)
		textlcd_controller_power_on(&chip->controller);
	for (chip = glass->chips; chip < glass->chips + glass->chip_count; chip++)
		textlcd_chip_restart(glass, chip);
}

int textlcd_glass_update(struct textlcd_glass *glass)
{
	struct textlcd_chip *chip;
	bool sent = false;
	int ret;

	if (textlcd_glass_supply(glass))
		return -EIO;
	if (glass->lost)
		textlcd_glass_recover(glass);

	for (chip = glass->chips; chip < glass->chips + glass->chip_count; chip++) {
		if (!textlcd_chip_update(chip))
			continue;

		sent = true;
		if (!chip->answers || textlcd_chip_in_step(chip) || glass->bus.error)
			continue;

		atomic_inc(&glass->health.repairs);
		textlcd_chip_restart(glass, chip);
		textlcd_chip_update(chip);
	}

	ret = sent ? textlcd_glass_finish(glass) : 0;
	if (ret)
		return ret;

	ret = textlcd_backlight_set(&glass->backlight, glass->wanted_backlight);
	if (ret)
		atomic_inc(&glass->health.bus_errors);

	return ret ? -EIO : 0;
}

/* The modes and the shift cannot be read, so they are sent again in any case. */
static void textlcd_chip_refresh_registers(struct textlcd_glass *glass, struct textlcd_chip *chip)
{
	if (chip->answers) {
		textlcd_controller_slow_down(&chip->controller);
		if (textlcd_chip_in_step(chip) && textlcd_chip_measure(chip))
			return;

		glass->damaged = true;
	}

	textlcd_chip_resync(glass, chip);
}

/* Returns whether it used the bus. */
static bool textlcd_chip_refresh_ram(struct textlcd_glass *glass, struct textlcd_chip *chip,
				     int start)
{
	u8 mask = start < TEXTLCD_DDRAM_START ? LCD_GLYPH_DOTS : 0xff;
	const s16 *wanted = &chip->wanted->ram[start];
	s16 *held = &chip->held.ram[start];
	u8 bytes[REFRESH_BYTES];
	bool in_use = false;
	int i;

	textlcd_image_fill(&chip->held, start, REFRESH_BYTES, TEXTLCD_ANY);
	for (i = 0; i < REFRESH_BYTES; i++)
		in_use |= wanted[i] != TEXTLCD_ANY;
	if (!in_use || !chip->answers)
		return in_use;

	textlcd_controller_read(&chip->controller,
				textlcd_image_address(chip->held.function, start),
				bytes, REFRESH_BYTES);
	chip->held.cursor = TEXTLCD_DDRAM_START;

	for (i = 0; i < REFRESH_BYTES; i++) {
		held[i] = bytes[i] & mask;
		glass->damaged |= wanted[i] != TEXTLCD_ANY && wanted[i] != held[i];
	}

	return true;
}

int textlcd_glass_refresh(struct textlcd_glass *glass)
{
	struct textlcd_chip *chip = &glass->chips[glass->refresh_step / REFRESH_STEPS];
	unsigned int step = glass->refresh_step % REFRESH_STEPS;
	int ret;

	if (!glass->refresh_step)
		glass->damaged = false;

	if (!step)
		textlcd_chip_refresh_registers(glass, chip);

	if (!step || textlcd_chip_refresh_ram(glass, chip, (step - 1) * REFRESH_BYTES)) {
		textlcd_chip_update(chip);
		ret = textlcd_glass_finish(glass);
		if (ret)
			return ret;
	}

	if (++glass->refresh_step == glass->chip_count * REFRESH_STEPS) {
		glass->refresh_step = 0;
		atomic_add(glass->damaged, &glass->health.repairs);
		atomic_inc(&glass->health.refreshes);
	}

	return 0;
}

int textlcd_glass_power_up(struct textlcd_glass *glass)
{
	int ret = textlcd_glass_supply(glass);

	glass->powered = true;
	glass->lost = true;

	return ret ? dev_err_probe(glass->dev, ret, "power-supply cannot be switched on\n") : 0;
}

void textlcd_glass_power_down(struct textlcd_glass *glass)
{
	struct textlcd_chip *chip;

	if (!glass->powered)
		return;

	/* The supply may be shared, and stale text is worse than none. */
	if (!glass->lost) {
		for (chip = glass->chips; chip < glass->chips + glass->chip_count; chip++) {
			textlcd_controller_send(&chip->controller, LCD_DISPLAY);
			textlcd_controller_wait(&chip->controller);
		}
	}
	textlcd_backlight_set(&glass->backlight, 0);

	/* A line left high would feed the controller through its input diodes. */
	textlcd_bus_reset(&glass->bus);
	if (glass->supplied)
		regulator_disable(glass->supply);

	glass->supplied = false;
	glass->powered = false;
	glass->refresh_step = 0;
}

int devm_textlcd_glass_init(struct device *dev, struct textlcd_glass *glass,
			    const struct textlcd_config *config)
{
	struct textlcd_chip *chip;

	glass->dev = dev;
	glass->readable = config->readable;
	glass->chip_count = config->geometry.controllers;

	glass->wanted = devm_kcalloc(dev, glass->chip_count, sizeof(*glass->wanted), GFP_KERNEL);
	if (!glass->wanted)
		return -ENOMEM;

	for (chip = glass->chips; chip < glass->chips + glass->chip_count; chip++) {
		chip->controller.bus = &glass->bus;
		chip->controller.index = chip - glass->chips;
		chip->controller.cautious_hz = config->clock_hz;
		textlcd_controller_slow_down(&chip->controller);
		chip->wanted = &glass->wanted[chip->controller.index];
		chip->answers = glass->readable;
	}

	glass->supply = devm_regulator_get_optional(dev, "power");
	if (glass->supply == ERR_PTR(-ENODEV))
		glass->supply = NULL;
	if (IS_ERR(glass->supply))
		return dev_err_probe(dev, PTR_ERR(glass->supply),
				     "power-supply must be the phandle of a regulator\n");

	return devm_textlcd_bus_init(dev, &glass->bus, config) ?:
	       devm_textlcd_backlight_init(dev, &glass->backlight);
}
