/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Sends instructions to one controller, as two nibbles each on a 4-bit bus, and tracks the time
 * that each instruction takes. Nothing is sent to a busy controller. Waits are uninterruptible.
 * Errors are left in bus->error for the caller to check. Times are on the bus's virtual clock,
 * which counts queued transfers as already sent; see bus.h.
 */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include "bus.h"
#include "render/image.h"

/**
 * struct textlcd_controller - one LCD controller, and what is known about it
 * @bus: the bus, which is shared with the panel's second controller if there is one
 * @index: which of the bus's E lines belongs to this controller
 * @wiring: gives the model, and the oscillator speed to assume until one has been measured
 * @clock_hz: the oscillator speed from which the driver calculates its waits
 * @sent_at: when the last operation arrived at the controller
 * @ready_at: when the controller will have finished the last operation
 * @unsettled: the driver must still wait for the model's @settling_us before switching the display
 *	on. Set at power-on, and cleared when the display is first switched on.
 * @answers: the controller answers reads, as far as is known
 * @held: the registers and RAM that the controller is known to contain
 * @wanted: the registers and RAM that the controller should contain
 *
 * The callers of controller.c maintain @answers, @held and @wanted.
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

/* Measured bounds on the oscillator's speed. @max_hz is 0 if no upper bound was found. */
struct textlcd_speed {
	u32 min_hz;
	u32 max_hz;
};

/*
 * Records that the controller may have just powered up. The next operation then waits for the
 * controller's power-on time.
 */
void textlcd_controller_power_on(struct textlcd_controller *controller);

/* Discards the measured oscillator speed. Later waits assume the slowest expected speed. */
void textlcd_controller_slow_down(struct textlcd_controller *controller);

/*
 * Waits until the controller has finished all operations. Returns the current time, as
 * textlcd_bus_wait() does.
 */
ktime_t textlcd_controller_wait(struct textlcd_controller *controller);

/* Sends one instruction, or with %LCD_DATA one byte of RAM, once the controller is ready. */
void textlcd_controller_send(struct textlcd_controller *controller, u16 operation);

/*
 * Points the controller's address counter at byte @index of &textlcd_image.ram. Call this function
 * before each byte when reading or writing consecutive bytes, beginning with byte @start. The
 * function always sends an address when @index equals @start. For later bytes, the function sends
 * an address only if the counter's auto-increment does not lead to @index.
 */
void textlcd_controller_seek(struct textlcd_controller *controller, int start, int index);

/*
 * Puts the controller into 4-bit or 8-bit mode to match the bus, and sends the Function Set
 * @function. This works from any state, even from the middle of a byte. Afterwards the caller must
 * treat all other registers as unknown.
 */
void textlcd_controller_resync(struct textlcd_controller *controller, u8 function);

/*
 * Makes a single write pulse on E. Use this when the controller may be in either 4-bit or 8-bit
 * mode, or half way through a byte. Any pulse may then complete an operation, so the driver treats
 * the controller as busy for one operation's time.
 */
void textlcd_controller_pulse(struct textlcd_controller *controller, bool rs, u8 value);

/* The functions from here on need a readable bus. */

/*
 * Makes a single pulse on E to read RAM, and returns the data lines. The driver then treats the
 * controller as busy for one operation's time.
 */
u8 textlcd_controller_pulse_read(struct textlcd_controller *controller);

/* Reads the status byte, which has the busy flag and the address counter. */
u8 textlcd_controller_status(struct textlcd_controller *controller);

/*
 * Reads @count bytes of the controller's RAM into @bytes. @start is the first byte's index in
 * &textlcd_image.ram. Leaves the address counter at DDRAM address 0.
 */
void textlcd_controller_read(struct textlcd_controller *controller, int start, u8 *bytes,
			     int count);

/*
 * Returns whether the controller is idle, with its address counter at @address. @address is given
 * as a Set DDRAM Address or Set CGRAM Address instruction.
 */
bool textlcd_controller_is_at(struct textlcd_controller *controller, u8 address);

/*
 * Returns whether the controller accepts an address and reports it back. The test moves the address
 * counter.
 */
bool textlcd_controller_answers(struct textlcd_controller *controller);

/*
 * Measures the oscillator's speed by timing a Return Home, and stores the result in @speed. Later
 * waits are calculated from that speed. Returns false if the controller stays busy or the bus
 * fails.
 */
bool textlcd_controller_calibrate(struct textlcd_controller *controller,
				  struct textlcd_speed *speed);

#endif
