// SPDX-License-Identifier: GPL-2.0
#include <assert.h>

#include "wire.h"

#define CONTROL_PINS	(EMU_RS | EMU_RW | EMU_E1 | EMU_E2)

void wire_power(struct wire *wire, struct emu_config config, bool eight_bit)
{
	/* Every figure is at the datasheets' limit. */
	*wire = (struct wire){
		.write = { 140, 480 - 195, 195, 1200 - 480 - 140 },
		.read = { 140, 360, 480 - 360, 1200 - 480 - 140 },
		.enable = config.controllers == 2 ? EMU_E1 | EMU_E2 : EMU_E1,
		.eight_bit = eight_bit,
	};
	assert(emu_init(&wire->panel, &config));
	emu_supply(&wire->panel, 0, true);
}

void wire_start(struct wire *wire, struct emu_config config, bool eight_bit)
{
	__u8 lines = config.rows > 1 || config.split_row ? 0x08 : 0;

	wire_power(wire, config, eight_bit);
	wire_wait(wire);
	if (!eight_bit) {
		wire_pulse(wire, 0x20);
		wire_wait(wire);
	}
	wire_send(wire, 0x20 | eight_bit << 4 | lines | (config.dot_rows == 11) << 2);
	wire_send(wire, 0x0c);
}

static void step(struct wire *wire, __u32 levels, unsigned int ns)
{
	__u32 data = levels & EMU_RW ? 0 : wire->eight_bit ? 0xff : 0xf0;

	emu_drive(&wire->panel, wire->now, levels, CONTROL_PINS | data);
	wire->now += ns;
}

/* The data lines show the opposite until the last moment. */
void wire_pulse(struct wire *wire, __u32 value)
{
	step(wire, value ^ EMU_DATA, wire->write.address_to_rise);
	step(wire, (value ^ EMU_DATA) | wire->enable, wire->write.rise_to_data);
	step(wire, value | wire->enable, wire->write.data_to_fall);
	step(wire, value, wire->write.fall_to_next);
}

__u8 wire_read_pulse(struct wire *wire, __u32 rs)
{
	__u8 data;

	step(wire, rs | EMU_RW, wire->read.address_to_rise);
	step(wire, rs | EMU_RW | wire->enable, wire->read.rise_to_data);
	data = emu_sample(&wire->panel, wire->now, EMU_DATA);
	wire->now += wire->read.data_to_fall;
	step(wire, rs | EMU_RW, wire->read.fall_to_next);
	return data;
}

void wire_put(struct wire *wire, __u32 value)
{
	wire_pulse(wire, value);
	if (!wire->eight_bit)
		wire_pulse(wire, (value & EMU_RS) | (value << 4 & EMU_DATA));
}

__u8 wire_get(struct wire *wire, __u32 rs)
{
	__u8 first = wire_read_pulse(wire, rs);

	return wire->eight_bit ? first : (first & 0xf0) | wire_read_pulse(wire, rs) >> 4;
}

void wire_wait(struct wire *wire)
{
	wire->now += 40000000;
}

void wire_send(struct wire *wire, __u32 value)
{
	wire_put(wire, value);
	wire_wait(wire);
}

void wire_text(struct wire *wire, const char *text)
{
	while (*text)
		wire_send(wire, EMU_RS | (__u8)*text++);
}

__u8 wire_fetch(struct wire *wire)
{
	__u8 byte = wire_get(wire, EMU_RS);

	wire_wait(wire);
	return byte;
}

bool wire_fault(struct wire *wire, enum emu_fault_kind kind, __u32 value)
{
	bool taken = emu_inject(&wire->panel, wire->now, &(struct emu_fault){ kind, value });

	wire_wait(wire);
	return taken;
}

struct emu_picture wire_look(const struct wire *wire)
{
	struct emu_picture picture;

	emu_look(&wire->panel, &picture);
	return picture;
}

const char *wire_row(const struct wire *wire, unsigned int row)
{
	static char text[EMU_COLUMNS + 1];
	struct emu_picture picture = wire_look(wire);
	unsigned int length = picture.columns;

	while (length && picture.cells[row][length - 1] == ' ')
		length--;
	memcpy(text, picture.cells[row], length);
	text[length] = '\0';
	return text;
}

const char *wire_breaches(const struct wire *wire)
{
	static char text[EMU_TEXT_SIZE];

	emu_list_breaches(&wire->panel.counts, text);
	return text;
}
