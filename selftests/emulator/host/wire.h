/* SPDX-License-Identifier: GPL-2.0 */
/* A host for the model's own tests, with made-up time and adjustable manners. */
#ifndef LCDEMU_WIRE_H
#define LCDEMU_WIRE_H

#include "emu.h"

/* When each step of a pulse happens, in ns after the one before. */
struct wire_timing {
	unsigned int address_to_rise;
	unsigned int rise_to_data;	/* or to the sample, in a read */
	unsigned int data_to_fall;
	unsigned int fall_to_next;
};

struct wire {
	struct emu_panel panel;
	struct wire_timing write;
	struct wire_timing read;
	__u64 now;
	__u32 enable;
	bool eight_bit;
};

/* Powers up a panel, and leaves it in its power-on wait. */
void wire_power(struct wire *wire, struct emu_config config, bool eight_bit);

/* Also initialises it, and switches the display on. */
void wire_start(struct wire *wire, struct emu_config config, bool eight_bit);

/* These do not wait for the controller. @value is a byte, perhaps with EMU_RS. */
void wire_pulse(struct wire *wire, __u32 value);
__u8 wire_read_pulse(struct wire *wire, __u32 rs);
void wire_put(struct wire *wire, __u32 value);
__u8 wire_get(struct wire *wire, __u32 rs);

/* These wait long enough afterwards. */
void wire_wait(struct wire *wire);
void wire_send(struct wire *wire, __u32 value);
void wire_text(struct wire *wire, const char *text);
__u8 wire_fetch(struct wire *wire);

bool wire_fault(struct wire *wire, enum emu_fault_kind kind, __u32 value);
struct emu_picture wire_look(const struct wire *wire);

/* A row of the glass without trailing spaces; good until the next call. */
const char *wire_row(const struct wire *wire, unsigned int row);

/* As emu_list_breaches(); good until the next call. */
const char *wire_breaches(const struct wire *wire);

#endif
