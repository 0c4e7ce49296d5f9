/* SPDX-License-Identifier: GPL-2.0 */
/* The LED driver chips that control the backlight on boards with an AiP31068 LCD controller. */
#ifndef TEXTLCD_BACKLIGHT_CHIPS_H
#define TEXTLCD_BACKLIGHT_CHIPS_H

#include "base/types.h"

/**
 * enum textlcd_chip_detection - how a search tells that the chip at an address is the expected one
 * @TEXTLCD_DETECT_NEVER: a search cannot tell, so the device tree must name this chip
 * @TEXTLCD_DETECT_BY_ACK: anything that acknowledges the address counts
 * @TEXTLCD_DETECT_BY_ALLCALL: the ALLCALLADR register has a PCA963x's default value
 * @TEXTLCD_DETECT_BY_BLANK_READS: the registers cannot be read back, unlike those of the
 *	chargers and sensors that use the same address
 */
enum textlcd_chip_detection {
	TEXTLCD_DETECT_NEVER,
	TEXTLCD_DETECT_BY_ACK,
	TEXTLCD_DETECT_BY_ALLCALL,
	TEXTLCD_DETECT_BY_BLANK_READS,
};

struct textlcd_chip_write {
	u8 reg;
	u8 value;
};

/**
 * struct textlcd_chip_type - one kind of chip, as one kind of board has wired it
 * @name: the value of the backlight-chip property that selects this entry
 * @address: the chip's I2C address
 * @detection: how auto-detection recognises the chip
 * @readable_regs: how many registers, from register 0 up, read back real values.
 *	%TEXTLCD_DETECT_BY_BLANK_READS skips those registers, because that test expects every read
 *	to give 0x00 or 0xff.
 * @level_regs: the brightness registers for red, green and blue. A backlight of one colour has
 *	only the first, and 0 for the others.
 * @max_level: the value of a brightness register for full brightness
 * @enable_reg: the register that switches the outputs on, with two bits for each colour. Only a
 *	chip that still glows at level 0 needs this; 0 for other chips.
 * @reset: optional; the write that resets the chip. A reset undoes other programs' settings, but
 *	makes the backlight blink.
 * @init: the writes that set the chip up after a loss of power; sent before the brightness
 * @init_count: the length of @init
 * @latch: optional; the write that makes a new brightness take effect
 */
struct textlcd_chip_type {
	const char *name;
	u8 address;
	enum textlcd_chip_detection detection;
	u8 readable_regs;
	u8 level_regs[3];
	u8 max_level;
	u8 enable_reg;
	const struct textlcd_chip_write *reset;
	const struct textlcd_chip_write *init;
	unsigned int init_count;
	const struct textlcd_chip_write *latch;
};

/* All known backlight chips, in auto-detection order. An entry with a NULL name ends the array. */
extern const struct textlcd_chip_type textlcd_chip_types[];

#endif
