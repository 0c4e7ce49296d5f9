// SPDX-License-Identifier: GPL-2.0
/* The panel's supply as a regulator, and its backlight as a dimmable device. */
#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "lcdemu.h"

/* Not 100, so that a driver must convert its percentages. */
#define LCDEMU_MAX_BRIGHTNESS	255

static int lcdemu_enable(struct regulator_dev *regulator)
{
	struct lcdemu *emu = rdev_get_drvdata(regulator);

	if (READ_ONCE(emu->panel.faults[EMU_FAULT_SUPPLY]))
		return -EIO;

	lcdemu_supply(emu, true);
	return 0;
}

static int lcdemu_disable(struct regulator_dev *regulator)
{
	lcdemu_supply(rdev_get_drvdata(regulator), false);
	return 0;
}

static int lcdemu_is_enabled(struct regulator_dev *regulator)
{
	struct lcdemu *emu = rdev_get_drvdata(regulator);

	guard(spinlock_irqsave)(&emu->lock);
	return emu->panel.supplied;
}

static const struct regulator_ops lcdemu_regulator_ops = {
	.enable = lcdemu_enable,
	.disable = lcdemu_disable,
	.is_enabled = lcdemu_is_enabled,
};

static const struct regulator_desc lcdemu_regulator = {
	.name = "lcdemu",
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
	.ops = &lcdemu_regulator_ops,
};

static const struct regulator_init_data lcdemu_regulator_data = {
	.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
};

int lcdemu_add_supply(struct lcdemu *emu)
{
	struct regulator_config config = {
		.dev = emu->dev,
		.of_node = emu->dev->of_node,
		.init_data = &lcdemu_regulator_data,
		.driver_data = emu,
	};

	if (of_property_read_bool(emu->dev->of_node, "switched-supply"))
		return PTR_ERR_OR_ZERO(devm_regulator_register(emu->dev, &lcdemu_regulator,
							       &config));

	lcdemu_supply(emu, true);
	return 0;
}

static int lcdemu_update_brightness(struct backlight_device *backlight)
{
	struct lcdemu *emu = bl_get_data(backlight);
	int brightness = backlight_get_brightness(backlight);

	if (!mutex_is_locked(&backlight->ops_lock))
		dev_warn(emu->dev, "the backlight was changed without its lock\n");

	if (READ_ONCE(emu->panel.faults[EMU_FAULT_DIMMER]) > 1)
		msleep(MSEC_PER_SEC);

	guard(spinlock_irqsave)(&emu->lock);
	if (emu->panel.faults[EMU_FAULT_DIMMER])
		return -EIO;

	emu_dim(&emu->panel, lcdemu_now(emu),
		DIV_ROUND_CLOSEST(brightness * 100, LCDEMU_MAX_BRIGHTNESS));
	return 0;
}

static const struct backlight_ops lcdemu_backlight_ops = {
	.update_status = lcdemu_update_brightness,
};

int lcdemu_add_dimmer(struct lcdemu *emu)
{
	struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.max_brightness = LCDEMU_MAX_BRIGHTNESS,
	};
	struct device *dev = emu->dev;

	if (!of_property_read_bool(dev->of_node, "dimmable-backlight"))
		return 0;

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, dev_name(dev), dev, emu,
							      &lcdemu_backlight_ops, &properties));
}
