/* SPDX-License-Identifier: GPL-2.0 */
/* Identifies and drives an I2C backpack directly through i2c-dev, without the textlcd driver. */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "portable.h"

enum chip {
	CHIP_PCF8574,
	CHIP_MCP23008,
	CHIP_MCP23017,
	CHIP_AIP31068,
};

/**
 * struct board - a known wiring of a panel to an I2C chip; pins are given as bit masks
 * @name: the board's name in messages
 * @overlay: the overlay that sets the board up
 * @parameters: the overlay's parameters for this board, besides the address
 * @chip: the board's I2C chip
 * @data: the pins of DB4 to DB7
 * @rs: the pin of RS
 * @rw: the pin of R/W, or 0 if R/W is grounded
 * @enable: the pin of E
 * @backlight: all pins that switch a backlight
 * @active_low: the backlight is active low when @overlay is loaded with @parameters
 */
struct board {
	const char *name;
	const char *overlay;
	const char *parameters;
	enum chip chip;
	u16 data[4];
	u16 rs;
	u16 rw;
	u16 enable;
	u16 backlight;
	bool active_low;
};

/**
 * struct backpack - a chip at one I2C address, and what probing has found out about it
 * @fd: the open I2C bus, with the chip's address selected
 * @error: the errno of the first transfer that failed; later transfers are skipped
 * @board: the board that was identified, or NULL
 * @reason: why @board is NULL; printed after the chip's address, as in "0x27 on bus 1 has no..."
 * @active_low: the backlight is on while its pin is low
 */
struct backpack {
	int fd;
	int error;
	const struct board *board;
	const char *reason;
	bool active_low;
};

/*
 * The address of panels whose controller has I2C built in. Reading from such a panel can hang the
 * bus.
 */
#define BUILT_IN_ADDRESS	0x3e

/*
 * Returns whether a chip acknowledges @address on the bus @fd. No data is written. One byte is read
 * only if the adapter cannot send an empty write.
 */
bool backpack_answers(int fd, unsigned int address);

/*
 * Returns whether a chip answers at any address that the backlight chip of an AiP31068 panel may
 * have. No data is written.
 */
bool backlight_chip_answers(int fd);

/*
 * A panel with an AiP31068 controller. The controller cannot be probed, so "lcdctl detect" guesses
 * this board if a backlight chip answers on the same bus.
 */
extern const struct board aip31068_board;

/*
 * Probes the chip. Sets @backpack->board if the wiring is recognised, or else @backpack->reason.
 * Probing writes to the chip. The writes are safe on every known wiring: they never make the chip
 * drive a line that the panel is driving.
 */
void backpack_identify(struct backpack *backpack);

/* Returns whether @backpack has the default wiring of the overlay textlcd-i2c. */
bool backpack_is_common(const struct backpack *backpack);

/*
 * Initialises the panel on an identified @backpack, and shows two lines of text. Resets
 * @backpack->board to NULL if the order of the data lines turns out not to match that board.
 */
void backpack_show(struct backpack *backpack, const char *first_line, const char *second_line);

static inline bool is_backpack_address(unsigned int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

#endif
