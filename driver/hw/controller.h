/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One controller: whole instructions, and the time that each one takes.
 * Nothing reaches it before it is ready, and no signal cuts a wait short.
 * Errors stick in the bus, and times are on the bus's clock.
 */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include "bus.h"
#include "render/image.h"

/**
 * struct textlcd_controller - one controller, and what is known about it
 * @bus: shared with the panel's other controller, if it has one
 * @index: which E line is this one's
 * @wiring: its kind, and the oscillator to allow for while its speed is unknown
 * @clock_hz: the oscillator that waits are timed for
 * @sent_at: when the last operation arrived
 * @ready_at: when it will have finished
 * @unsettled: its display has not been switched on since it may have started
 * @answers: it can be read, as far as is known
 * @held: what it holds
 * @wanted: what it should hold
 *
 * controller.c leaves the last three to its callers.
 */
struct textlcd_controller {
	struct textlcd_bus *bus;
	unsigned int index;
	const struct textlcd_wiring *wiring;
	u32 clock_hz;
	ktime_t sent_at;
	ktime_t ready_at;
	bool unsettled;

	bool answers;
	struct textlcd_image held;
	const struct textlcd_image *wanted;
};

/* Bounds on the oscillator's speed. @max_hz is 0 if there is no upper one. */
struct textlcd_speed {
	u32 min_hz;
	u32 max_hz;
};

/* Power may have come just now. */
void textlcd_controller_power_on(struct textlcd_controller *controller);

/* Go back to the waits that suit any panel. */
void textlcd_controller_slow_down(struct textlcd_controller *controller);

/* Returns, with the time, once it has finished all that it was sent. */
ktime_t textlcd_controller_wait(struct textlcd_controller *controller);

void textlcd_controller_send(struct textlcd_controller *controller, u16 operation);

/* On a walk through an image's RAM from @start: sets the address, if @index needs that. */
void textlcd_controller_seek(struct textlcd_controller *controller, int start, int index);

/* From any state to @function on this bus. All else is suspect afterwards. */
void textlcd_controller_resync(struct textlcd_controller *controller, u8 function);

/*
 * For a controller that may be in either bus mode or half way through a byte:
 * each pulse gets the time of a whole operation.
 */
void textlcd_controller_pulse(struct textlcd_controller *controller, bool rs, u8 value);

/* The rest needs a readable bus. */
u8 textlcd_controller_pulse_read(struct textlcd_controller *controller);
u8 textlcd_controller_status(struct textlcd_controller *controller);

/* From @start of an image's RAM on. Leaves the address counter at DDRAM 0. */
void textlcd_controller_read(struct textlcd_controller *controller, int start, u8 *bytes,
			     int count);

/* Whether the controller is idle, with its address counter where @address put it. */
bool textlcd_controller_is_at(struct textlcd_controller *controller, u8 address);

/* Whether it takes an address and reports it back. Moves the address counter. */
bool textlcd_controller_answers(struct textlcd_controller *controller);

/*
 * Times a Return Home, and follows that speed from now on. Returns false if the
 * controller stays busy.
 */
bool textlcd_controller_calibrate(struct textlcd_controller *controller,
				  struct textlcd_speed *speed);

#endif
