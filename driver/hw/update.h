/* SPDX-License-Identifier: GPL-2.0 */
/* What the refresh and the reads share with the update. Private to this folder. */
#ifndef TEXTLCD_UPDATE_H
#define TEXTLCD_UPDATE_H

#include "hw.h"

#define textlcd_for_each_controller(controller, hw)	\
	for (controller = (hw)->controllers;		\
	     controller < (hw)->controllers + (hw)->wiring->controllers; controller++)

/* Sends what differs between the held and the wanted image. Returns whether anything did. */
bool textlcd_send_changes(struct textlcd_controller *controller);

/* Whether the address counter is where it should be. Needs a readable bus. */
bool textlcd_is_in_step(struct textlcd_controller *controller);

/*
 * Times the oscillator, and forgets the registers but for those that this sets.
 * Returns false if the controller does not answer.
 */
bool textlcd_measure(struct textlcd_controller *controller);

/* Brings the bus back in step from any state, and forgets the registers. */
void textlcd_resync(struct textlcd_hw *hw, struct textlcd_controller *controller);

/* Ends each use of the bus: waits for the controllers, and accounts for any error. */
int textlcd_hw_finish(struct textlcd_hw *hw);

int textlcd_hw_switch_supply_on(struct textlcd_hw *hw);

#endif
