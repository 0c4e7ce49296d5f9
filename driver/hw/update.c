// SPDX-License-Identifier: GPL-2.0
/*
 * The driver keeps two copies of each controller's registers and RAM. controller->held is what the
 * controller is known to contain. controller->wanted is what it should contain. An update sends the
 * differences. Probe, resume and recovery from a bus failure all work alike: they mark
 * controller->held as unknown, and run an update.
 */

#include <linux/device.h>

#include "render/charmap.h"
#include "render/planner.h"
#include "update.h"

void textlcd_hw_request_screen(struct textlcd_hw *hw, const struct textlcd_screen *screen,
			       u8 contrast_percent)
{
	const struct textlcd_wiring *wiring = hw->wiring;
	unsigned int i;

	textlcd_charmap_render(screen, hw->wanted);
	if (!wiring->model->setup)
		return;

	for (i = 0; i < wiring->controllers; i++)
		hw->wanted[i].setup = wiring->model->setup(&wiring->options, hw->wanted[i].function,
							   contrast_percent);
}

noinline_for_stack bool textlcd_send_changes(struct textlcd_controller *controller)
{
	struct textlcd_plan plan;
	unsigned int i;

	textlcd_plan(&plan, &controller->held, controller->wanted);
	for (i = 0; i < plan.count && !controller->bus->error; i++)
		textlcd_controller_send(controller, plan.operations[i]);

	return plan.count;
}

bool textlcd_is_in_step(struct textlcd_controller *controller)
{
	const struct textlcd_image *held = &controller->held;

	return held->cursor == TEXTLCD_ANY ||
	       textlcd_controller_is_at(controller,
					textlcd_image_address(held->function, held->cursor));
}

bool textlcd_measure(struct textlcd_controller *controller)
{
	struct textlcd_speed speed;

	textlcd_image_forget_registers(&controller->held);
	if (!textlcd_controller_answers(controller) ||
	    !textlcd_controller_calibrate(controller, &speed))
		return false;

	controller->held.shift = 0;
	controller->held.cursor = TEXTLCD_DDRAM_START;

	return true;
}

void textlcd_resync(struct textlcd_hw *hw, struct textlcd_controller *controller)
{
	bool answered = controller->answers;

	textlcd_controller_resync(controller, controller->wanted->function);
	textlcd_image_forget_registers(&controller->held);

	controller->answers = hw->wiring->readable && textlcd_measure(controller);
	controller->held.function = controller->wanted->function;

	if (answered && !controller->answers && !hw->bus->error)
		dev_warn_ratelimited(hw->dev, "the controller does not answer reads; using timed writes\n");
}

/*
 * Logs a failure of the bus, once for each failure rather than for each retry. If the rate limit
 * suppresses the message, a later retry logs it.
 */
static void textlcd_hw_log_failure(struct textlcd_hw *hw)
{
	const struct textlcd_bus *bus = hw->bus;

	if ((hw->failing && hw->cause == bus->cause) || !__ratelimit(&hw->log_limit))
		return;

	/* "lcdctl doctor" searches the kernel's log for the words "cannot drive ". */
	if (bus->cause)
		dev_err(hw->dev, "cannot drive %s: %s\n", bus->name, bus->cause);
	else
		dev_err(hw->dev, "cannot drive %s: %pe\n", bus->name, ERR_PTR(bus->error));
	hw->failing = true;
	hw->cause = bus->cause;
}

int textlcd_hw_finish(struct textlcd_hw *hw)
{
	struct textlcd_controller *controller;
	struct textlcd_bus *bus = hw->bus;

	bus->ops->finish(bus);
	textlcd_for_each_controller(controller, hw)
		textlcd_controller_wait(controller);

	if (bus->lost_power) {
		atomic_inc(&hw->repairs);
		dev_info_ratelimited(hw->dev, "%s have lost power; setting the panel up again\n",
				     bus->name);
	} else if (bus->error) {
		atomic_inc(&hw->bus_errors);
		textlcd_hw_log_failure(hw);
	} else if (hw->failing) {
		dev_info(hw->dev, "%s work again\n", bus->name);
		hw->failing = false;
	}
	hw->unknown = bus->error;

	return bus->error ? -EIO : 0;
}

static void textlcd_hw_recover(struct textlcd_hw *hw)
{
	struct textlcd_controller *controller;

	textlcd_bus_reset(hw->bus);
	textlcd_backlight_invalidate(hw->backlight, true);
	hw->unknown = false;

	textlcd_for_each_controller(controller, hw) {
		textlcd_controller_power_on(controller);
		textlcd_image_forget(&controller->held);
	}
	textlcd_for_each_controller(controller, hw)
		textlcd_resync(hw, controller);
}

static int textlcd_hw_send(struct textlcd_hw *hw)
{
	struct textlcd_controller *controller;
	bool sent = hw->ping_requested;

	if (hw->unknown)
		textlcd_hw_recover(hw);
	if (hw->ping_requested)
		hw->bus->ops->ping(hw->bus);
	hw->ping_requested = false;

	textlcd_for_each_controller(controller, hw) {
		if (!textlcd_send_changes(controller))
			continue;

		sent = true;
		if (!controller->answers || textlcd_is_in_step(controller) || hw->bus->error)
			continue;

		atomic_inc(&hw->repairs);
		textlcd_image_forget(&controller->held);
		textlcd_resync(hw, controller);
		textlcd_send_changes(controller);
	}

	sent |= textlcd_backlight_update_pin(hw->backlight);

	return sent ? textlcd_hw_finish(hw) : 0;
}

int textlcd_hw_update(struct textlcd_hw *hw)
{
	int ret;

	if (textlcd_hw_switch_supply_on(hw))
		return -EIO;

	ret = textlcd_hw_send(hw);
	if (hw->bus->lost_power)
		ret = textlcd_hw_send(hw);

	if (textlcd_backlight_update(hw, !ret))
		return -EIO;

	return ret;
}
