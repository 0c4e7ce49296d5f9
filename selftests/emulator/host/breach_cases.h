/* SPDX-License-Identifier: GPL-2.0 */
/* Part of model_test.c. The host works at each limit, and these go just past one. */

TEST_F(model, short_cycle)
{
	WIRE->write.fall_to_next--;
	wire_get(WIRE, 0);
	WIRE->now--;
	wire_put(WIRE, 0x80);
	EXPECT_BREACH(CYCLE, PULSES);
}

TEST_F(model, short_pulse)
{
	WIRE->write.rise_to_data--;
	WIRE->write.fall_to_next++;
	wire_put(WIRE, 0x80);
	EXPECT_BREACH(PULSE, PULSES);
}

TEST_F(model, late_address)
{
	WIRE->write.address_to_rise--;
	WIRE->write.fall_to_next++;
	wire_put(WIRE, EMU_RS | 'a');
	EXPECT_BREACH(ADDRESS_SETUP, 1);
}

TEST_F(model, late_data)
{
	WIRE->write.rise_to_data++;
	WIRE->write.data_to_fall--;
	wire_put(WIRE, 0x80);
	EXPECT_BREACH(DATA_SETUP, PULSES);
}

TEST_F(model, holds)
{
	struct emu_panel *panel = &WIRE->panel;
	__u64 fell;

	wire_put(WIRE, 0x80);
	fell = WIRE->now - WIRE->write.fall_to_next;

	emu_drive(panel, fell + 19, panel->levels ^ EMU_RS, panel->driven);
	EXPECT_BREACH(ADDRESS_HOLD, 1);
	emu_drive(panel, fell + 19, panel->levels ^ 0x10, panel->driven);
	EXPECT_BREACH(DATA_HOLD, 1);
	emu_drive(panel, fell + 20, panel->levels ^ (EMU_RS | 0x10), panel->driven);
}

TEST_F(model, address_changes_during_a_pulse)
{
	emu_drive(&WIRE->panel, WIRE->now, EMU_E1, ~0);
	emu_drive(&WIRE->panel, WIRE->now + 1000, EMU_E1 | EMU_RS, ~0);
	EXPECT_BREACH(ADDRESS_HOLD, 1);
}

TEST_F(model, early_sample)
{
	WIRE->read.rise_to_data--;
	WIRE->read.data_to_fall++;
	EXPECT_NE(0x00, wire_get(WIRE, 0));
	EXPECT_BREACH(EARLY_SAMPLE, PULSES);
}

TEST_F(model, long_cable)
{
	WIRE->panel.config.cable_factor = 2;
	wire_pulse(WIRE, EMU_RS);
	EXPECT_EQ(1, COUNTS.breaches[EMU_BREACH_PULSE]);
	EXPECT_EQ(1, COUNTS.breaches[EMU_BREACH_ADDRESS_SETUP]);
	EXPECT_EQ(1, COUNTS.breaches[EMU_BREACH_DATA_SETUP]);
	COUNTS = (struct emu_counts){};
}

TEST_F(model, write_in_the_power_on_wait_is_lost)
{
	wire_power(WIRE, PANEL_16X2, true);
	WIRE->now = 40000000 - 140 - 480 - 1;
	wire_put(WIRE, 0x0c);
	EXPECT_BREACH(POWER_ON, 1);
	EXPECT_FALSE(wire_look(WIRE).on);

	wire_power(WIRE, PANEL_16X2, true);
	WIRE->now = 40000000 - 140 - 480;
	wire_put(WIRE, 0x0c);
	EXPECT_TRUE(wire_look(WIRE).on);
}

TEST_F(model, execution_times)
{
	static const struct {
		unsigned int hz, value, ns;
	} times[] = {
		{ 270000, 0x80, 39000 }, { 270000, EMU_RS, 43000 }, { 270000, 0x01, 1530000 },
		{ 190000, 0x0c, 55421 }, { 190000, EMU_RS, 61105 }, { 190000, 0x02, 2174210 },
		{ 100000, 0x06, 105300 }, { 100000, EMU_RS, 116100 }, { 100000, 0x01, 4131000 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(times); i++) {
		wire_fault(WIRE, EMU_FAULT_OSCILLATOR, times[i].hz);
		wire_put(WIRE, times[i].value);
		EXPECT_EQ(WIRE->now - WIRE->write.fall_to_next + times[i].ns,
			  emu_finished_at(&WIRE->panel));
	}
}

TEST_F(model, write_while_busy_is_lost)
{
	wire_put(WIRE, EMU_RS | 'a');
	WIRE->now = emu_finished_at(&WIRE->panel) - 140 - 480;
	wire_put(WIRE, EMU_RS | 'b');
	WIRE->now = emu_finished_at(&WIRE->panel) - 140 - 480 - 1;
	wire_send(WIRE, EMU_RS | 0x34);
	wire_send(WIRE, EMU_RS | 0x56);

	/* On four lines only the 3 is lost, and the halves pair up wrongly after it. */
	EXPECT_STREQ(variant->eight_bit ? "ab\x56" : "ab\x45", wire_row(WIRE, 0));
	EXPECT_BREACH(BUSY, PULSES);
}

TEST_F(model, ram_read_while_busy)
{
	wire_put(WIRE, 0x80);
	wire_get(WIRE, EMU_RS);
	EXPECT_BREACH(BUSY, PULSES);
	EXPECT_EQ(0, COUNTS.ops[EMU_OP_READ_RAM]);
}

TEST_F(model, margin_after_the_busy_flag)
{
	for (unsigned int early = 0; early < 2; early++) {
		wire_put(WIRE, 0x85);
		EXPECT_EQ(0x80, wire_get(WIRE, 0) & 0x80);
		WIRE->now = emu_finished_at(&WIRE->panel);
		EXPECT_EQ(0x05, wire_get(WIRE, 0));
		WIRE->now = emu_finished_at(&WIRE->panel) + 8000 - 140 - 480 - early;
		wire_send(WIRE, 0x80);
		EXPECT_BREACH(BUSY_MARGIN, early);
	}
}

TEST_F(model, contention)
{
	emu_drive(&WIRE->panel, WIRE->now, EMU_RW, EMU_RW | 0x80);
	EXPECT_BREACH(CONTENTION, 1);
	emu_drive(&WIRE->panel, WIRE->now + 1000, EMU_RW, EMU_RW);
	emu_drive(&WIRE->panel, WIRE->now + 2000, EMU_RW, EMU_RW | 0x10);
	EXPECT_BREACH(CONTENTION, 1);
	EXPECT_EQ(1, COUNTS.rw_rises);
}

TEST_F(model, both_controllers_read)
{
	wire_start(WIRE, PANEL_40X4, variant->eight_bit);
	wire_get(WIRE, 0);
	EXPECT_BREACH(DOUBLE_READ, PULSES);
}

TEST_F(model, read_of_one_pulse)
{
	wire_read_pulse(WIRE, 0);
	wire_wait(WIRE);
	wire_pulse(WIRE, 0x80);
	EXPECT_BREACH(HALF_BYTE, !variant->eight_bit);
}

TEST_F(model, write_outside_the_map)
{
	wire_send(WIRE, 0x80 | 0x28);
	wire_text(WIRE, "x");
	EXPECT_BREACH(NO_SUCH_ADDRESS, 1);
	EXPECT_EQ(NULL, memchr(WIRE->panel.controllers[0].ddram, 'x', EMU_DDRAM_BYTES));
}
