// SPDX-License-Identifier: GPL-2.0
/* From edges on the pins to whole bytes, checking each rule of the bus on the way. */
#include "internal.h"

/* The worst of all known datasheets, in ns. */
#define E_CYCLE		1200
#define E_HIGH		480
#define ADDRESS_SETUP	140
#define ADDRESS_HOLD	20
#define DATA_SETUP	195
#define DATA_HOLD	20
#define READ_DELAY	360
#define BUSY_MARGIN	8000

#define RESYNC_ZEROS	5

#define BUSY_FLAG	0x80
#define ADDRESS_PINS	(EMU_RS | EMU_RW)
#define ENABLE_PINS	(EMU_E1 | EMU_E2)

static __u64 after(const struct emu_panel *panel, __u64 now, __u32 ns)
{
	return now + ns * panel->config.cable_factor;
}

static void not_before(struct emu_panel *panel, __u64 now, __u64 limit, enum emu_breach breach)
{
	if (now < limit)
		emu_break(panel, now, breach);
}

/* Whether the controller takes a write or a RAM read now, or loses it. */
static bool accepts(struct emu_panel *panel, __u64 now, const struct emu_port *port)
{
	if (now < port->busy_until) {
		emu_break(panel, now,
			  now < panel->started_at ? EMU_BREACH_POWER_ON : EMU_BREACH_BUSY);
		return false;
	}
	if (port->seen_idle)
		not_before(panel, now, port->busy_until + BUSY_MARGIN, EMU_BREACH_BUSY_MARGIN);
	return true;
}

/*
 * Reads and writes share the one flip-flop that tells the halves of a byte
 * apart. Returns true when the byte is whole, with its RS in first_control.
 */
static bool ends_byte(struct emu_panel *panel, __u64 now, unsigned int i, __u32 levels)
{
	struct emu_port *port = &panel->ports[i];

	if (!port->half)
		port->first_control = levels & ADDRESS_PINS;
	else if (port->first_control != (levels & ADDRESS_PINS))
		emu_break(panel, now, EMU_BREACH_HALF_BYTE);

	port->half = !port->half && !panel->controllers[i].eight_bit;
	return !port->half;
}

/* Zeros put a WS0010 in step, and the 2 after them stands alone. True if they took the pulse. */
static bool resynchronises(struct emu_port *port, const struct emu_controller *c, __u32 seen)
{
	bool in_step = port->zeros == RESYNC_ZEROS;

	if (!c->ws0010 || c->eight_bit)
		return false;

	seen &= EMU_RS | 0xf0;
	port->zeros = seen ? 0 : port->zeros + !in_step;
	if (port->zeros < RESYNC_ZEROS)
		return in_step && seen == 0x20;

	port->half = false;
	return true;
}

static void take_write(struct emu_panel *panel, __u64 now, unsigned int i)
{
	struct emu_port *port = &panel->ports[i];
	__u32 seen = emu_wires(panel, EMU_DATA) | panel->faults[EMU_FAULT_OPEN];

	seen = (seen | (panel->levels & ADDRESS_PINS)) ^ panel->faults[EMU_FAULT_FLIPPED_BITS];
	panel->faults[EMU_FAULT_FLIPPED_BITS] = 0;
	if (!accepts(panel, now, port) || resynchronises(port, &panel->controllers[i], seen))
		return;

	port->byte = port->half ? (port->byte & 0xf0) | (seen & 0xf0) >> 4 : seen;
	if (ends_byte(panel, now, i, seen))
		emu_start(panel, now,
			  port->first_control & EMU_RS ? EMU_EVENT_WRITE : EMU_EVENT_INSTRUCTION,
			  i, port->byte);
}

static void begin_read(struct emu_panel *panel, __u64 now, unsigned int i)
{
	const struct emu_controller *c = &panel->controllers[i];
	struct emu_port *port = &panel->ports[i];

	if ((panel->levels & EMU_RS) && !accepts(panel, now, port))
		return;

	port->answering = true;
	port->sampled_early = false;
	port->may_sample_at = after(panel, now, READ_DELAY);
	if (port->half) {
		port->output = port->byte << 4 | 0x0f;
		return;
	}

	if (panel->levels & EMU_RS) {
		port->byte = c->data_register;
	} else if (now < port->busy_until) {
		port->byte = BUSY_FLAG | port->address_while_busy;
	} else {
		port->byte = c->address;
		port->seen_idle = true;
	}
	port->output = c->eight_bit ? port->byte : port->byte | 0x0f;
}

static void end_read(struct emu_panel *panel, __u64 now, unsigned int i)
{
	struct emu_port *port = &panel->ports[i];

	if (!port->answering)
		return;
	if (port->sampled_early)
		emu_break(panel, now, EMU_BREACH_EARLY_SAMPLE);
	if (!ends_byte(panel, now, i, panel->levels))
		return;

	if (port->first_control & EMU_RS)
		emu_start(panel, now, EMU_EVENT_READ, i, port->byte);
	else
		panel->counts.ops[EMU_OP_READ_STATUS]++;
}

/* With I2C built in, operations arrive whole. */
void emu_take_operation(struct emu_panel *panel, __u64 now)
{
	struct emu_port *port = &panel->ports[0];

	if (accepts(panel, now, port))
		emu_start(panel, now,
			  port->operation & EMU_RS ? EMU_EVENT_WRITE : EMU_EVENT_INSTRUCTION, 0,
			  port->operation);
}

/* A spike on E, which takes whatever is on the other pins; on I2C, a byte that comes twice. */
void emu_stray_pulse(struct emu_panel *panel, __u64 now, unsigned int i)
{
	/* One that a busy controller lost would test nothing. */
	panel->ports[i].busy_until = 0;

	if (emu_has_i2c(&panel->config)) {
		emu_take_operation(panel, now);
	} else if (panel->levels & EMU_RW) {
		begin_read(panel, now, i);
		end_read(panel, now, i);
		panel->ports[i].answering = false;
	} else {
		take_write(panel, now, i);
	}
}

static void enable_rose(struct emu_panel *panel, __u64 now, unsigned int i)
{
	struct emu_port *port = &panel->ports[i];

	not_before(panel, now, port->may_rise_at, EMU_BREACH_CYCLE);
	not_before(panel, now, panel->address_set_up_at, EMU_BREACH_ADDRESS_SETUP);
	port->may_rise_at = after(panel, now, E_CYCLE);
	port->may_fall_at = after(panel, now, E_HIGH);

	port->ignoring = panel->faults[EMU_FAULT_LOST_PULSE];
	panel->faults[EMU_FAULT_LOST_PULSE] = 0;
	if (!port->ignoring && (panel->levels & EMU_RW))
		begin_read(panel, now, i);
}

static void enable_fell(struct emu_panel *panel, __u64 now, unsigned int i)
{
	struct emu_port *port = &panel->ports[i];

	not_before(panel, now, port->may_fall_at, EMU_BREACH_PULSE);
	panel->address_held_at = after(panel, now, ADDRESS_HOLD);

	if (panel->levels & EMU_RW) {
		end_read(panel, now, i);
	} else if (!port->ignoring) {
		not_before(panel, now, panel->data_set_up_at, EMU_BREACH_DATA_SETUP);
		panel->data_held_at = after(panel, now, DATA_HOLD);
		take_write(panel, now, i);
	}
	port->answering = false;
}

static bool contended(__u32 levels, __u32 driven)
{
	return (levels & EMU_RW) && (driven & EMU_DATA);
}

/* Everything but the edges of E. */
static void change_pins(struct emu_panel *panel, __u64 now, __u32 levels, __u32 driven)
{
	__u32 changed = levels ^ panel->levels;

	if (changed & ADDRESS_PINS) {
		if ((levels & panel->levels & ENABLE_PINS) || now < panel->address_held_at)
			emu_break(panel, now, EMU_BREACH_ADDRESS_HOLD);
		panel->address_set_up_at = after(panel, now, ADDRESS_SETUP);
	}
	if (changed & EMU_DATA) {
		not_before(panel, now, panel->data_held_at, EMU_BREACH_DATA_HOLD);
		panel->data_set_up_at = after(panel, now, DATA_SETUP);
	}
	if (changed & levels & EMU_RW)
		panel->counts.rw_rises++;
	if (changed & EMU_BACKLIGHT)
		emu_dim(panel, now, levels & EMU_BACKLIGHT ? 100 : 0);
	if (contended(levels, driven) && !contended(panel->levels, panel->driven))
		emu_break(panel, now, EMU_BREACH_CONTENTION);

	panel->levels = levels;
	panel->driven = driven;
}

/* Within one instant E falls first and rises last. */
void emu_drive(struct emu_panel *panel, __u64 now, __u32 levels, __u32 driven)
{
	unsigned int listening = panel->powered ? panel->config.controllers : 0;
	__u32 rose, fell;

	levels = (levels & driven) | (EMU_DATA & ~driven);
	rose = levels & ~panel->levels & ENABLE_PINS;
	fell = ~levels & panel->levels & ENABLE_PINS;
	if (levels != panel->levels)
		panel->counts.edges++;

	for (unsigned int i = 0; fell && i < listening; i++)
		if (fell & EMU_E1 << i)
			enable_fell(panel, now, i);

	change_pins(panel, now, levels, driven);

	for (unsigned int i = 0; rose && i < listening; i++)
		if (rose & EMU_E1 << i)
			enable_rose(panel, now, i);

	if (rose && (levels & EMU_RW) && (levels & ENABLE_PINS) == ENABLE_PINS)
		emu_break(panel, now, EMU_BREACH_DOUBLE_READ);

	if (fell && !(levels & ENABLE_PINS)) {
		panel->counts.pulses++;
		emu_count_down(panel, now);
	}
}

/*
 * An early sample gives rubbish, but is a breach only if no later one follows:
 * a host may read any line just to flush its writes.
 */
__u32 emu_sample(struct emu_panel *panel, __u64 now, __u32 pins)
{
	__u8 floating = ~panel->faults[EMU_FAULT_FLOAT_LOW];
	__u8 cut = panel->faults[EMU_FAULT_OPEN];
	__u8 offered = EMU_DATA;

	for (unsigned int i = 0; i < panel->config.controllers; i++) {
		struct emu_port *port = &panel->ports[i];

		if (!port->answering || !(pins & EMU_DATA))
			continue;
		port->sampled_early = now < port->may_sample_at;
		offered &= port->sampled_early ? ~port->output : port->output;
	}

	if (!panel->powered || panel->faults[EMU_FAULT_MUTE])
		cut = EMU_DATA;
	offered = (offered & ~cut) | (floating & cut);
	return (emu_wires(panel, offered) | (panel->levels & ~EMU_DATA)) & pins;
}
