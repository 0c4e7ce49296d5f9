// SPDX-License-Identifier: GPL-2.0
/* Reads a controller's status and RAM, for the ioctls that report them. */

#include "update.h"

int textlcd_hw_read_status(struct textlcd_hw *hw, struct textlcd_status *status)
{
	struct textlcd_controller *controller = &hw->controllers[status->controller];
	int cursor = controller->wanted->cursor;
	u8 byte;

	if (!controller->answers)
		return -EIO;

	/*
	 * While the cursor is hidden, updates leave the address counter wherever the last write
	 * ended. Move the counter to the cursor now, so that the status reports that position.
	 */
	if (cursor != TEXTLCD_ANY && cursor != controller->held.cursor) {
		textlcd_controller_send(controller,
					textlcd_image_address(controller->held.function, cursor));
		controller->held.cursor = cursor;
	}

	byte = textlcd_controller_status(controller);
	status->busy = !!(byte & LCD_STATUS_BUSY);
	status->address = byte & ~LCD_STATUS_BUSY;

	return textlcd_hw_finish(hw);
}

int textlcd_hw_read_ram(struct textlcd_hw *hw, struct textlcd_ram *ram)
{
	struct textlcd_controller *controller = &hw->controllers[ram->controller];
	int ret;

	if (!controller->answers)
		return -EIO;

	textlcd_controller_read(controller, TEXTLCD_DDRAM_START, ram->ddram, sizeof(ram->ddram));
	textlcd_controller_read(controller, TEXTLCD_CGRAM_START, ram->cgram, sizeof(ram->cgram));
	controller->held.cursor = TEXTLCD_DDRAM_START;

	ret = textlcd_hw_finish(hw);
	if (ret)
		return ret;

	return textlcd_hw_update(hw);
}
