// SPDX-License-Identifier: GPL-2.0
/* Initialises a panel's hardware layer, and powers the panel up and down. */

#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "update.h"

int textlcd_hw_switch_supply_on(struct textlcd_hw *hw)
{
	int ret = 0;

	if (hw->supply && !hw->supplied) {
		ret = regulator_enable(hw->supply);
		hw->supplied = !ret;
	}

	return ret;
}

int textlcd_hw_power_up(struct textlcd_hw *hw)
{
	int ret = textlcd_hw_switch_supply_on(hw);

	hw->unknown = true;

	return ret ? dev_err_probe(hw->dev, ret, "power-supply cannot be switched on\n") : 0;
}

void textlcd_hw_power_down(struct textlcd_hw *hw)
{
	struct textlcd_controller *controller;

	/*
	 * Switch the display off, by sending LCD_DISPLAY with no flags set. Otherwise the panel
	 * would keep showing stale text if another device keeps the supply on.
	 */
	if (!hw->unknown) {
		textlcd_for_each_controller(controller, hw) {
			textlcd_controller_send(controller, LCD_DISPLAY);
			textlcd_controller_wait(controller);
		}
	}

	/* Drive all lines low, or they would power the controller through its input diodes. */
	textlcd_bus_reset(hw->bus);
	textlcd_backlight_power_down(hw->backlight);
	textlcd_bus_wait(hw->bus, 0);
	if (hw->supplied)
		regulator_disable(hw->supply);

	hw->supplied = false;
}

int devm_textlcd_hw_init(struct device *dev, struct textlcd_hw *hw, struct textlcd_bus *bus,
			 const struct textlcd_wiring *wiring)
{
	struct textlcd_controller *controller;

	hw->dev = dev;
	hw->bus = bus;
	hw->wiring = wiring;
	ratelimit_default_init(&hw->log_limit);

	hw->wanted = devm_kcalloc(dev, wiring->controllers, sizeof(*hw->wanted), GFP_KERNEL);
	if (!hw->wanted)
		return -ENOMEM;

	textlcd_for_each_controller(controller, hw) {
		controller->bus = bus;
		controller->index = controller - hw->controllers;
		controller->wiring = wiring;
		textlcd_controller_slow_down(controller);
		controller->wanted = &hw->wanted[controller->index];
		controller->answers = wiring->readable;
	}

	hw->supply = devm_regulator_get_optional(dev, "power");
	if (hw->supply == ERR_PTR(-ENODEV))
		hw->supply = NULL;
	if (IS_ERR(hw->supply))
		return dev_err_probe(dev, PTR_ERR(hw->supply),
				     "power-supply must be the phandle of a regulator\n");

	return devm_textlcd_backlight_init(hw);
}
