/* SPDX-License-Identifier: GPL-2.0 */
/* Helpers from update.c that the refresh, read and backlight code also use. Private to hw/. */
#ifndef TEXTLCD_UPDATE_H
#define TEXTLCD_UPDATE_H

#include "hw.h"

#define textlcd_for_each_controller(controller, hw)	\
	for (controller = (hw)->controllers;		\
	     controller < (hw)->controllers + (hw)->wiring->controllers; controller++)

/*
 * Sends the operations that turn what the controller contains (controller->held) into what it
 * should contain (controller->wanted). Returns whether there were any.
 */
bool textlcd_send_changes(struct textlcd_controller *controller);

/*
 * Returns whether the controller's address counter is where the driver expects it. A lost or stray
 * operation almost certainly leaves the counter elsewhere. Needs a readable bus.
 */
bool textlcd_is_in_step(struct textlcd_controller *controller);

/*
 * Measures the oscillator's speed by timing a Return Home. Returns false if the controller does not
 * answer.
 *
 * Also marks the registers in @controller->held as unknown, so that the next update resends them
 * and repairs any corruption. Return Home resets the shift and the cursor, so on success the
 * function records those two values as known.
 */
bool textlcd_measure(struct textlcd_controller *controller);

/*
 * Resynchronises the controller with the bus from any state, such as the middle of a byte. Also
 * tests whether the controller answers reads. Marks the driver's copy of the registers as unknown,
 * so that the next textlcd_send_changes() resends them.
 */
void textlcd_resync(struct textlcd_hw *hw, struct textlcd_controller *controller);

/*
 * Ends a use of the bus: waits for the controllers to finish, then counts and logs any error.
 * Returns 0, or -EIO, in which case the next update sets the hardware up again.
 */
int textlcd_hw_finish(struct textlcd_hw *hw);

int textlcd_hw_switch_supply_on(struct textlcd_hw *hw);

#endif
