// SPDX-License-Identifier: GPL-2.0
/*
 * A refresh repairs a controller that has lost its state unnoticed. The driver keeps a copy of the
 * controller's registers and RAM. Each step of a refresh marks one piece of the copy as unknown,
 * and sends that piece to the controller again.
 */

#include "update.h"

/*
 * The number of RAM bytes that one step of a refresh resends. A step delays any write(), and moves
 * a visible cursor out of place, so steps are kept short.
 */
#define REFRESH_BYTES	16
/* The steps that refresh one controller: one for its registers, then one for each piece of RAM. */
#define REFRESH_STEPS	(1 + TEXTLCD_RAM_SIZE / REFRESH_BYTES)

static_assert(TEXTLCD_CGRAM_SIZE % REFRESH_BYTES == 0 && TEXTLCD_DDRAM_SIZE % REFRESH_BYTES == 0);

static void textlcd_refresh_begin(struct textlcd_hw *hw)
{
	hw->damaged = false;

	if (hw->bus->ops->reinit)
		hw->bus->ops->reinit(hw->bus);
	textlcd_backlight_invalidate(hw->backlight, false);
}

/*
 * Resynchronises the controller with the bus, unless reads show that the controller is healthy.
 *
 * Even a healthy controller needs its registers resent, because some registers, such as the entry
 * mode, cannot be read and checked. So both paths mark the registers as unknown: textlcd_measure()
 * for a healthy controller, and textlcd_resync() otherwise. The caller then resends the registers.
 */
static void textlcd_refresh_registers(struct textlcd_hw *hw, struct textlcd_controller *controller)
{
	if (controller->answers) {
		textlcd_controller_slow_down(controller);
		if (textlcd_is_in_step(controller) && textlcd_measure(controller))
			return;

		hw->damaged = true;
	}

	textlcd_resync(hw, controller);
}

/*
 * Prepares to refresh the piece of RAM at @start. If the controller answers reads, this reads the
 * piece back, so that only wrong bytes are rewritten. Otherwise it marks the whole piece as
 * unknown. Returns true if the display uses any byte of the piece; the caller must then call
 * textlcd_send_changes().
 */
static bool textlcd_refresh_ram(struct textlcd_hw *hw, struct textlcd_controller *controller,
				int start)
{
	u8 mask = start < TEXTLCD_DDRAM_START ? LCD_GLYPH_DOTS : 0xff;
	const s16 *wanted = &controller->wanted->ram[start];
	s16 *held = &controller->held.ram[start];
	u8 bytes[REFRESH_BYTES];
	bool in_use = false;
	int i;

	textlcd_image_fill(&controller->held, start, REFRESH_BYTES, TEXTLCD_ANY);
	for (i = 0; i < REFRESH_BYTES; i++)
		in_use |= wanted[i] != TEXTLCD_ANY;
	if (!in_use || !controller->answers)
		return in_use;

	textlcd_controller_read(controller, start, bytes, REFRESH_BYTES);
	controller->held.cursor = TEXTLCD_DDRAM_START;

	for (i = 0; i < REFRESH_BYTES; i++) {
		held[i] = bytes[i] & mask;
		hw->damaged |= wanted[i] != TEXTLCD_ANY && wanted[i] != held[i];
	}

	return true;
}

unsigned int textlcd_hw_refresh_steps(const struct textlcd_hw *hw)
{
	return hw->wiring->controllers * REFRESH_STEPS;
}

int textlcd_hw_refresh(struct textlcd_hw *hw, unsigned int step)
{
	struct textlcd_controller *controller = &hw->controllers[step / REFRESH_STEPS];
	unsigned int piece = step % REFRESH_STEPS;
	int ret;

	if (hw->unknown)
		return -EIO;
	if (!step)
		textlcd_refresh_begin(hw);

	if (!piece)
		textlcd_refresh_registers(hw, controller);

	if (!piece || textlcd_refresh_ram(hw, controller, (piece - 1) * REFRESH_BYTES)) {
		textlcd_send_changes(controller);
		ret = textlcd_hw_finish(hw);
		if (hw->bus->lost_power)
			ret = textlcd_hw_update(hw);
		if (ret)
			return ret;
	}

	if (step == textlcd_hw_refresh_steps(hw) - 1) {
		atomic_add(hw->damaged, &hw->repairs);
		atomic_inc(&hw->refreshes);
	}

	return 0;
}
