// SPDX-License-Identifier: GPL-2.0
/* The AiP31068 and ST7032i: their I2C messages, and the ST7032's voltages. */
#include "internal.h"

#define CO_BIT			0x80
#define RS_BIT			0x40

#define SETTLING_NS		200000000
#define HIGHEST_DRIVE_MV	7000
#define HIGHEST_BOOSTED_MV	3500

void emu_i2c_write(struct emu_panel *panel, __u64 now, __u8 byte, bool first)
{
	struct emu_port *port = &panel->ports[0];
	__u32 *faults = panel->faults;

	if (first || !port->payload_follows) {
		if (byte & ~(CO_BIT | RS_BIT))
			emu_break(panel, now, EMU_BREACH_CONTROL_BYTE);
		port->control = byte;
		port->payload_follows = true;
		return;
	}

	port->payload_follows = !(port->control & CO_BIT);
	port->operation = (byte | (port->control & RS_BIT ? EMU_RS : 0)) ^
			  faults[EMU_FAULT_FLIPPED_BITS];
	if (!faults[EMU_FAULT_LOST_PULSE])
		emu_take_operation(panel, now);

	/* To the faults, each such byte is a pulse. */
	faults[EMU_FAULT_FLIPPED_BITS] = 0;
	faults[EMU_FAULT_LOST_PULSE] = 0;
	panel->counts.pulses++;
	emu_count_down(panel, now);
}

void emu_i2c_read(struct emu_panel *panel, __u64 now)
{
	emu_break(panel, now, EMU_BREACH_READ);
}

/* What the follower is set to give. It can give no more than it is fed. */
static unsigned int asked_mv(const struct emu_panel *panel)
{
	static const unsigned int ratio_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct emu_controller *c = &panel->controllers[0];
	unsigned int contrast = (c->power & 0x03) << 4 | c->contrast_low;

	if (!(c->follower & EMU_FOLLOWER_ON))
		return 0;
	return panel->config.supply_mv * ratio_percent[c->follower & 0x07] *
	       (contrast + 36) / 10000;
}

static bool boosts(const struct emu_panel *panel)
{
	return panel->controllers[0].power & 0x04;
}

unsigned int emu_drive_mv(const struct emu_panel *panel)
{
	unsigned int fed = panel->config.supply_mv * (boosts(panel) ? 2 : 1);

	return asked_mv(panel) < fed ? asked_mv(panel) : fed;
}

void emu_check_st7032(struct emu_panel *panel, __u64 now, bool followed, bool was_on)
{
	const struct emu_controller *c = &panel->controllers[0];
	struct emu_port *port = &panel->ports[0];

	if (c->double_height && c->two_lines)
		emu_break(panel, now, EMU_BREACH_FORBIDDEN_MODE);
	if (asked_mv(panel) > HIGHEST_DRIVE_MV ||
	    (boosts(panel) && panel->config.supply_mv > HIGHEST_BOOSTED_MV))
		emu_break(panel, now, EMU_BREACH_VOLTAGE);

	if (c->follower & EMU_FOLLOWER_ON && !followed)
		port->settled_at = now + SETTLING_NS;
	if (c->display && !was_on && now < port->settled_at)
		emu_break(panel, now, EMU_BREACH_UNSETTLED);
}
