/* SPDX-License-Identifier: GPL-2.0 */
/* Part of model_test.c: each fault does its harm. */

static __u32 drive_and_sample(struct wire *wire, __u8 data)
{
	emu_drive(&wire->panel, wire->now, data, ~0);
	return emu_sample(&wire->panel, wire->now, EMU_DATA);
}

TEST_F(model, stray_pulse)
{
	wire_text(WIRE, "\x45");
	wire_fault(WIRE, EMU_FAULT_STRAY_PULSE, 0);
	wire_pulse(WIRE, EMU_RS | 0x60);
	EXPECT_STREQ(variant->eight_bit ? "\x45\x45\x60" : "\x45\x56", wire_row(WIRE, 0));
}

TEST_F(model, lost_pulse)
{
	wire_fault(WIRE, EMU_FAULT_LOST_PULSE, 0);
	wire_text(WIRE, "\x34");
	wire_pulse(WIRE, EMU_RS | 0x50);
	EXPECT_STREQ(variant->eight_bit ? "\x50" : "\x45", wire_row(WIRE, 0));
}

TEST_F(model, flipped_bit_after_some_pulses)
{
	struct emu_fault fault = { EMU_FAULT_FLIPPED_BITS, 0x20, .after = 2 * PULSES };

	EXPECT_TRUE(emu_inject(&WIRE->panel, WIRE->now, &fault));
	wire_text(WIRE, "abcd");
	EXPECT_STREQ("abCd", wire_row(WIRE, 0));
}

TEST_F(model, stray_instruction)
{
	wire_fault(WIRE, EMU_FAULT_STRAY_INSTRUCTION, EMU_RS | 'x');
	wire_fault(WIRE, EMU_FAULT_STRAY_INSTRUCTION, 0x1c);
	EXPECT_STREQ(" x", wire_row(WIRE, 0));
}

TEST_F(model, absent_then_attached)
{
	wire_fault(WIRE, EMU_FAULT_ABSENT, 1);
	wire_put(WIRE, 0x01);
	wire_put(WIRE, 0x01);
	EXPECT_EQ(0xff, wire_get(WIRE, 0));
	wire_fault(WIRE, EMU_FAULT_FLOAT_LOW, 0xff);
	EXPECT_EQ(0x00, wire_get(WIRE, 0));
	EXPECT_EQ(0, COUNTS.ops[EMU_OP_CLEAR]);

	wire_fault(WIRE, EMU_FAULT_HEAL, 0);
	EXPECT_EQ(2, COUNTS.power_ons);
	EXPECT_TRUE(WIRE->panel.controllers[0].eight_bit);
	EXPECT_FALSE(wire_look(WIRE).on);
}

TEST_F(model, mute_controller_still_listens)
{
	wire_fault(WIRE, EMU_FAULT_MUTE, 1);
	wire_text(WIRE, "a");
	EXPECT_EQ(0xff, wire_get(WIRE, 0));
	EXPECT_STREQ("a", wire_row(WIRE, 0));
}

TEST_F(model, stuck_lines)
{
	wire_fault(WIRE, EMU_FAULT_STUCK_LOW, 0x20);
	wire_fault(WIRE, EMU_FAULT_STUCK_HIGH, 0x10);
	EXPECT_EQ(0xdf, drive_and_sample(WIRE, 0xff));
	EXPECT_EQ(0x10, drive_and_sample(WIRE, 0x00));
	wire_text(WIRE, "\x62");
	EXPECT_STREQ(variant->eight_bit ? "\x52" : "\x51", wire_row(WIRE, 0));
}

TEST_F(model, shorted_lines)
{
	wire_fault(WIRE, EMU_FAULT_SHORTED, 0x30);
	EXPECT_EQ(0x40, drive_and_sample(WIRE, 0x60));
	EXPECT_EQ(0x70, drive_and_sample(WIRE, 0x70));
	wire_text(WIRE, "\x63");
	EXPECT_STREQ("\x43", wire_row(WIRE, 0));
}

TEST_F(model, open_line)
{
	wire_fault(WIRE, EMU_FAULT_OPEN, 0x20);
	EXPECT_EQ(0x00, drive_and_sample(WIRE, 0x00));
	wire_text(WIRE, "\x42");
	EXPECT_STREQ("\x62", wire_row(WIRE, 0));

	EXPECT_EQ(0x20, wire_get(WIRE, 0) & 0xf0);
	wire_fault(WIRE, EMU_FAULT_FLOAT_LOW, 0x20);
	EXPECT_EQ(0x01, wire_get(WIRE, 0));
}

TEST_F(model, bad_bits)
{
	wire_fault(WIRE, EMU_FAULT_BAD_BIT, EMU_BAD_BIT(1, 0x20, 0));
	wire_text(WIRE, "abc");
	EXPECT_STREQ("aBc", wire_row(WIRE, 0));

	wire_fault(WIRE, EMU_FAULT_BAD_BIT, EMU_BAD_BIT(EMU_DDRAM_BYTES + 63, 0x04, 1));
	wire_send(WIRE, 0x7f);
	wire_text(WIRE, "\x01");
	wire_send(WIRE, 0x7f);
	EXPECT_EQ(0x05, wire_fetch(WIRE));
}

TEST_F(model, clone_keeps_its_address)
{
	wire_fault(WIRE, EMU_FAULT_CLEAR_KEEPS_ADDRESS, 1);
	wire_text(WIRE, "ab");
	wire_send(WIRE, 0x01);
	wire_text(WIRE, "c");
	EXPECT_STREQ("  c", wire_row(WIRE, 0));
}

TEST_F(model, senseless_faults_are_refused)
{
	EXPECT_FALSE(wire_fault(WIRE, EMU_FAULTS, 0));
	EXPECT_FALSE(wire_fault(WIRE, EMU_FAULT_OSCILLATOR, 0));
	EXPECT_FALSE(wire_fault(WIRE, EMU_FAULT_STUCK_LOW, EMU_RS));
	EXPECT_FALSE(wire_fault(WIRE, EMU_FAULT_BAD_BIT, EMU_BAD_BIT(144, 1, 1)));
	EXPECT_FALSE(emu_inject(&WIRE->panel, WIRE->now, &(struct emu_fault){ .controller = 1 }));
}
