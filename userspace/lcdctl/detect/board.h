/* SPDX-License-Identifier: GPL-2.0 */
/* Working a backpack through i2c-dev, with no driver. */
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
 * struct board - a known way to wire a panel to a chip; each pin is a bit of the chip's port
 * @name: for people
 * @overlay: the one that drives it
 * @parameters: what that needs besides the address
 * @chip: the chip
 * @data: DB4 to DB7
 * @rs: RS
 * @rw: R/W, or 0
 * @enable: E
 * @backlight: all that switch a backlight
 * @active_low: as the overlay has that with those parameters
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
 * struct backpack - something that answers at an address
 * @fd: its bus, with the address selected
 * @error: the errno of the first transfer that failed; later ones do nothing
 * @board: what it is, or NULL if it is no backpack as far as can be told
 * @reason: if not, why; it follows the address in a sentence
 * @active_low: its backlight is on while the pin is low
 */
struct backpack {
	int fd;
	int error;
	const struct board *board;
	const char *reason;
	bool active_low;
};

/* A panel with I2C built in may be there, and can hang the bus if it is read. */
#define BUILT_IN_ADDRESS	0x3e

/* Sends no data, and reads none unless the adapter has no other way. */
bool backpack_answers(int fd, unsigned int address);

/* Whether anything answers where the light of an AiP31068 board would. It sends no data either. */
bool backlight_chip_answers(int fd);

/* That light is the only hint of this board. */
extern const struct board aip31068_board;

/* This writes to the chip, but on no known wiring drives a line that the panel drives too. */
void backpack_identify(struct backpack *backpack);

/* Whether it is wired as the overlay textlcd-i2c expects when it is given no pins. */
bool backpack_is_common(const struct backpack *backpack);

/* For a board that has been identified. It may yet find that it was mistaken. */
void backpack_show(struct backpack *backpack, const char *first_line, const char *second_line);

static inline bool is_backpack_address(unsigned int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

#endif
