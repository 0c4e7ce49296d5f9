/* SPDX-License-Identifier: GPL-2.0 */
/* The helpers of an update that refreshes, reads and the backlight use too. Private to hw/. */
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
 * Measures the oscillator's speed with a Return Home. The registers in controller->held become
 * unknown, except for the shift and the cursor, which Return Home sets. Returns false if the
 * controller does not answer.
 */
bool textlcd_measure(struct textlcd_controller *controller);

/*
 * Resynchronises the controller with the bus from any state, such as the middle of a byte, and
 * finds out whether it answers reads. Its registers are marked as unknown, so that the next
 * textlcd_send_changes() sends them again.
 */
void textlcd_resync(struct textlcd_hw *hw, struct textlcd_controller *controller);

/*
 * Ends a use of the bus: waits for the controllers to finish, then counts and logs any error.
 * Returns 0, or -EIO, in which case the next update sets the hardware up again.
 */
int textlcd_hw_finish(struct textlcd_hw *hw);

int textlcd_hw_switch_supply_on(struct textlcd_hw *hw);

#endif
