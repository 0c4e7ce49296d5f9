/* SPDX-License-Identifier: GPL-2.0 */
/* A light chip beside the panel on its I2C bus. All calls need the panel's lock. */
#ifndef LCDEMU_LIGHT_H
#define LCDEMU_LIGHT_H

#include <linux/i2c.h>

#include "lcdemu.h"

/**
 * struct lcdemu_light - one chip, on the panel's supply
 * @emu: the panel
 * @board: which chip, and which light
 * @address: where it answers; 0 if there is none
 * @power_ons: the panel's count when the chip last started
 * @ready_at: the end of a reset, during which it loses writes
 * @latched: the levels that an SN3193 was last told to take over from its registers
 * @pointer: the register that comes next
 * @registers: all that any of them has
 */
struct lcdemu_light {
	struct lcdemu *emu;
	const struct lcdemu_light_board *board;
	u8 address;
	u32 power_ons;
	u64 ready_at;
	u8 latched[3];
	u8 pointer;
	u8 registers[64];
};

int lcdemu_light_init(struct lcdemu_light *light, struct lcdemu *emu);
bool lcdemu_light_answers(struct lcdemu_light *light, const struct i2c_msg *message);

/* @first says that this is the first byte after the address. Returns the acknowledgment. */
bool lcdemu_light_write(struct lcdemu_light *light, u64 now, u8 byte, bool first);
u8 lcdemu_light_read(struct lcdemu_light *light);

#endif
