// SPDX-License-Identifier: GPL-2.0
/* A panel's life: power, execution times, and the record of what happened. */
#include "internal.h"

#define WS0010_CLEAR_NS		6200000

/* No datasheet has this limit. It is what the driver promises to the bus's other users. */
#define LONGEST_HOLD_US		6000

/* The datasheets' execution times, which hold at this oscillator speed. */
#define NOMINAL_KHZ		270
#define INSTRUCTION_NS		39000
#define RAM_ACCESS_NS		43000
#define CLEAR_OR_HOME_NS	1530000

#define ST7032_NOMINAL_KHZ	380
#define ST7032_OPERATION_NS	26300
#define ST7032_CLEAR_NS		1080000

#define SLOWEST_HZ		190000
#define ST7032_SLOWEST_HZ	350000

static bool can_exist(const struct emu_config *config)
{
	unsigned int rows_each = config->controllers == 2 ? 2 : config->rows;
	unsigned int lines = config->rows > 1 || config->split_row ? 2 : 1;

	if (!config->rows || config->rows > EMU_ROWS || !config->columns)
		return false;
	if (config->controllers > EMU_CONTROLLERS || config->oscillator_hz < EMU_SLOWEST_HZ)
		return false;
	if (config->controllers == 2 && config->rows <= 2)
		return false;
	if (config->split_row && (config->rows > 1 || config->columns % 2))
		return false;
	if (config->dot_rows != 8 && (config->dot_rows != EMU_DOT_ROWS || lines > 1))
		return false;
	if (rows_each > 2)
		return config->lower_rows_at >= config->columns &&
		       config->lower_rows_at + config->columns <= EMU_LINE_CELLS;
	return config->columns * rows_each <= EMU_DDRAM_BYTES;
}

bool emu_init(struct emu_panel *panel, const struct emu_config *config)
{
	memset(panel, 0, sizeof(*panel));
	panel->config = *config;
	panel->config.controllers = config->controllers ?: 1;
	panel->config.lower_rows_at = config->lower_rows_at ?: config->columns;
	panel->config.dot_rows = config->dot_rows ?: 8;
	panel->config.oscillator_hz = config->oscillator_hz ?:
				      config->st7032 ? ST7032_SLOWEST_HZ : SLOWEST_HZ;
	panel->config.supply_mv = config->supply_mv ?: 3300;
	panel->config.cable_factor = config->cable_factor ?: 1;
	panel->config.longest_hold_us = config->longest_hold_us ?: LONGEST_HOLD_US;
	panel->levels = EMU_DATA;
	return can_exist(&panel->config);
}

static enum emu_op record(struct emu_panel *panel, const struct emu_event *event)
{
	if (panel->log)
		panel->log[panel->events % EMU_LOG_EVENTS] = *event;
	return emu_execute(panel, event);
}

void emu_happen(struct emu_panel *panel, __u64 now, enum emu_event_kind kind,
		unsigned int controller, __u32 value)
{
	record(panel, &(struct emu_event){ now, kind, controller, value });
}

void emu_break(struct emu_panel *panel, __u64 now, enum emu_breach breach)
{
	if (!panel->powered)
		return;
	panel->counts.breaches[breach]++;
	emu_happen(panel, now, EMU_EVENT_BREACH, 0, breach);
}

static __u32 execution_ns(const struct emu_panel *panel, enum emu_op op)
{
	__u32 nominal = INSTRUCTION_NS, khz = panel->config.oscillator_hz / 1000;
	bool slow = op == EMU_OP_CLEAR || op == EMU_OP_HOME;

	if (panel->config.st7032)
		return (slow ? ST7032_CLEAR_NS : ST7032_OPERATION_NS) * ST7032_NOMINAL_KHZ / khz;
	if (op == EMU_OP_CLEAR && panel->config.ws0010)
		return WS0010_CLEAR_NS;
	if (slow)
		nominal = CLEAR_OR_HOME_NS;
	else if (op == EMU_OP_WRITE_DDRAM || op == EMU_OP_WRITE_CGRAM || op == EMU_OP_READ_RAM)
		nominal = RAM_ACCESS_NS;
	return nominal * NOMINAL_KHZ / khz;
}

static void check_ws0010_function(struct emu_panel *panel, __u64 now,
				  const struct emu_controller *c, struct emu_port *port, __u8 byte)
{
	bool eight_bit = byte & 0x10, two_lines = byte & 0x08;

	/* Reports say that this garbles the panel, but not how. */
	if (eight_bit && !c->eight_bit)
		emu_break(panel, now, EMU_BREACH_WARM_START);
	if (!eight_bit && !c->eight_bit && (byte & 0x01))
		emu_break(panel, now, EMU_BREACH_FORBIDDEN_MODE);

	/* From cold, the sheet's own zeros are Display On where DB0-DB3 float high. */
	if (port->set_up && c->display && (two_lines != c->two_lines || (byte & 0x03) != c->font))
		emu_break(panel, now, EMU_BREACH_MODE_WHILE_LIT);
	port->set_up = eight_bit == c->eight_bit;
}

/* Sets an idle controller to work on a whole byte. */
void emu_start(struct emu_panel *panel, __u64 now, enum emu_event_kind kind,
	       unsigned int controller, __u8 byte)
{
	const struct emu_controller *c = &panel->controllers[controller];
	bool followed = c->follower & EMU_FOLLOWER_ON, was_on = c->display;
	struct emu_port *port = &panel->ports[controller];
	enum emu_op op;

	if (kind != EMU_EVENT_INSTRUCTION && emu_ram_index(c) < 0)
		emu_break(panel, now, EMU_BREACH_NO_SUCH_ADDRESS);

	if (c->ws0010 && kind == EMU_EVENT_INSTRUCTION && byte >> 5 == 1)
		check_ws0010_function(panel, now, c, port, byte);

	port->address_while_busy = c->address;
	op = record(panel, &(struct emu_event){ now, kind, controller, byte });
	panel->counts.ops[op]++;
	port->busy_until = now + execution_ns(panel, op);
	port->seen_idle = false;

	if (panel->config.st7032 && kind == EMU_EVENT_INSTRUCTION)
		emu_check_st7032(panel, now, followed, was_on);
}

void emu_set_power(struct emu_panel *panel, __u64 now, bool on)
{
	if (on == panel->powered)
		return;

	emu_happen(panel, now, EMU_EVENT_POWER, 0, on);
	memset(panel->ports, 0, sizeof(panel->ports));
	if (emu_has_i2c(&panel->config))
		emu_tint(panel, now, 0);
	if (!on)
		return;

	panel->counts.power_ons++;
	panel->started_at = now + emu_power_on_ms(&panel->config) * 1000000ULL;
	for (unsigned int i = 0; i < panel->config.controllers; i++)
		panel->ports[i].busy_until = panel->started_at;

	/* An expander's high data pins are only weak pull-ups. */
	if (panel->config.reset_levels) {
		panel->levels = panel->config.reset_levels;
		panel->driven = ~(panel->levels & EMU_DATA);
		emu_dim(panel, now, panel->levels & EMU_BACKLIGHT ? 100 : 0);
	}
}

void emu_supply(struct emu_panel *panel, __u64 now, bool on)
{
	panel->supplied = on;
	emu_set_power(panel, now, on && !panel->faults[EMU_FAULT_ABSENT]);
}

void emu_dim(struct emu_panel *panel, __u64 now, unsigned int percent)
{
	if (percent != panel->backlight)
		emu_happen(panel, now, EMU_EVENT_BACKLIGHT, 0, percent);
}

void emu_tint(struct emu_panel *panel, __u64 now, __u32 color)
{
	unsigned int brightest = 0;

	panel->color = color;
	for (; color; color >>= 8)
		brightest = (color & 0xff) > brightest ? color & 0xff : brightest;
	emu_dim(panel, now, brightest * 100 / 255);
}

void emu_hold_bus(struct emu_panel *panel, __u64 now, __u64 ns)
{
	if (ns > panel->config.longest_hold_us * 1000ULL)
		emu_break(panel, now, EMU_BREACH_LONG_TRANSFER);
}

__u64 emu_finished_at(const struct emu_panel *panel)
{
	__u64 first = panel->ports[0].busy_until, second = panel->ports[1].busy_until;

	return first > second ? first : second;
}

unsigned int emu_total_breaches(const struct emu_counts *counts)
{
	unsigned int total = 0;

	for (unsigned int i = 0; i < EMU_BREACHES; i++)
		total += counts->breaches[i];
	return total;
}

unsigned int emu_total_writes(const struct emu_counts *counts)
{
	unsigned int total = 0;

	for (unsigned int i = 0; i < EMU_OPS; i++)
		if (i != EMU_OP_READ_RAM && i != EMU_OP_READ_STATUS)
			total += counts->ops[i];
	return total;
}
