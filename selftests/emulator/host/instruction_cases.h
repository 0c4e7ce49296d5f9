/* SPDX-License-Identifier: GPL-2.0 */
/* Part of model_test.c: the instructions, the address maps and the glass. */

static void text_at(struct wire *wire, __u8 address, const char *text)
{
	wire_send(wire, 0x80 | address);
	wire_text(wire, text);
}

TEST_F(model, power_on_state)
{
	const struct emu_controller *c = &WIRE->panel.controllers[0];

	wire_power(WIRE, PANEL_16X2, variant->eight_bit);
	EXPECT_TRUE(c->eight_bit && c->increment && !c->two_lines && !c->display);
	EXPECT_NE(0, memcmp(c->cgram, c->cgram + 8, 8));

	/* Unconnected data lines are pulled up, so a lone nibble sets N. */
	wire_wait(WIRE);
	wire_pulse(WIRE, 0x30);
	EXPECT_EQ(!variant->eight_bit, c->two_lines);
}

TEST_F(model, clear_and_home)
{
	wire_text(WIRE, "ab");
	wire_send(WIRE, 0x1c);
	EXPECT_STREQ(" ab", wire_row(WIRE, 0));
	wire_send(WIRE, 0x02);
	wire_text(WIRE, "A");
	EXPECT_STREQ("Ab", wire_row(WIRE, 0));

	wire_send(WIRE, 0x04);
	wire_send(WIRE, 0x18);
	wire_send(WIRE, 0x01);
	wire_text(WIRE, "cd");
	EXPECT_STREQ("cd", wire_row(WIRE, 0));
	EXPECT_EQ(2, COUNTS.ops[EMU_OP_SHIFT]);
	EXPECT_EQ(5, COUNTS.ops[EMU_OP_WRITE_DDRAM]);
}

TEST_F(model, entry_modes)
{
	wire_send(WIRE, 0x04);
	text_at(WIRE, 5, "abc");
	EXPECT_STREQ("   cba", wire_row(WIRE, 0));

	wire_send(WIRE, 0x07);
	text_at(WIRE, 6, "de");
	EXPECT_STREQ(" cbade", wire_row(WIRE, 0));

	wire_send(WIRE, 0x05);
	text_at(WIRE, 2, "f");
	EXPECT_STREQ(" fcbade", wire_row(WIRE, 0));
}

TEST_F(model, display_and_cursor)
{
	text_at(WIRE, 0x42, "x");
	EXPECT_EQ(0, wire_look(WIRE).cursors);

	wire_send(WIRE, 0x0e);
	wire_send(WIRE, 0x14);
	EXPECT_TRUE(wire_look(WIRE).underline && !wire_look(WIRE).blink);
	EXPECT_EQ(1, wire_look(WIRE).cursor_row);
	EXPECT_EQ(4, wire_look(WIRE).cursor_column);

	wire_send(WIRE, 0x0d);
	wire_send(WIRE, 0x10);
	wire_send(WIRE, 0x18);
	EXPECT_TRUE(!wire_look(WIRE).underline && wire_look(WIRE).blink);
	EXPECT_EQ(2, wire_look(WIRE).cursor_column);

	wire_send(WIRE, 0x0b);
	EXPECT_FALSE(wire_look(WIRE).on || wire_look(WIRE).cursors || *wire_row(WIRE, 1));
}

TEST_F(model, address_counter_wraps)
{
	static const struct {
		__u8 rows, last, next;
	} wraps[] = { { 2, 0x27, 0x40 }, { 2, 0x67, 0x00 }, { 1, 0x27, 0x28 }, { 1, 0x4f, 0x00 } };

	for (unsigned int i = 0; i < ARRAY_SIZE(wraps); i++) {
		wire_start(WIRE, PANEL(.rows = wraps[i].rows, .columns = 16), variant->eight_bit);
		text_at(WIRE, wraps[i].last, "x");
		EXPECT_EQ(wraps[i].next, wire_get(WIRE, 0));
		wire_send(WIRE, 0x10);
		EXPECT_EQ(wraps[i].last, wire_get(WIRE, 0));
	}
}

TEST_F(model, first_read_is_stale_without_an_address)
{
	text_at(WIRE, 0, "abcd");
	text_at(WIRE, 0, "X");
	EXPECT_EQ('X', wire_fetch(WIRE));
	EXPECT_EQ('c', wire_fetch(WIRE));

	wire_send(WIRE, 0x81);
	EXPECT_EQ('b', wire_fetch(WIRE));
	wire_send(WIRE, 0x14);
	EXPECT_EQ('d', wire_fetch(WIRE));
}

TEST_F(model, four_rows_share_two_lines)
{
	for (unsigned int columns = 16; columns <= 20; columns += 4) {
		wire_start(WIRE, PANEL(.rows = 4, .columns = columns), variant->eight_bit);
		text_at(WIRE, columns == 16 ? 0x10 : 0x14, "two");
		text_at(WIRE, columns == 16 ? 0x50 : 0x54, "three");
		EXPECT_STREQ("two", wire_row(WIRE, 2));
		EXPECT_STREQ("three", wire_row(WIRE, 3));

		wire_send(WIRE, 0x18);
		EXPECT_STREQ("t", wire_row(WIRE, 0) + columns - 1);
		EXPECT_STREQ("wo", wire_row(WIRE, 2));
	}
}

TEST_F(model, one_row_split_or_not)
{
	wire_start(WIRE, PANEL(.rows = 1, .columns = 16, .split_row = 1), variant->eight_bit);
	text_at(WIRE, 0x06, "abcd");
	text_at(WIRE, 0x40, "AB");
	EXPECT_STREQ("      abAB", wire_row(WIRE, 0));

	wire_start(WIRE, PANEL(.rows = 1, .columns = 16), variant->eight_bit);
	text_at(WIRE, 0x4f, "za");
	wire_send(WIRE, 0x1c);
	EXPECT_STREQ("za", wire_row(WIRE, 0));
}

TEST_F(model, two_controllers)
{
	wire_start(WIRE, PANEL_40X4, variant->eight_bit);
	wire_text(WIRE, "both");
	WIRE->enable = EMU_E2;
	text_at(WIRE, 0x40, "lower");
	EXPECT_STREQ("both", wire_row(WIRE, 0));
	EXPECT_STREQ("", wire_row(WIRE, 1));
	EXPECT_STREQ("both", wire_row(WIRE, 2));
	EXPECT_STREQ("lower", wire_row(WIRE, 3));

	WIRE->enable = EMU_E1 | EMU_E2;
	wire_send(WIRE, 0x0e);
	EXPECT_EQ(2, wire_look(WIRE).cursors);
}

TEST_F(model, one_line_mode_darkens_the_second_row)
{
	text_at(WIRE, 0x40, "below");
	EXPECT_FALSE(wire_look(WIRE).wrong_mode);
	wire_send(WIRE, 0x20 | variant->eight_bit << 4);
	EXPECT_STREQ("", wire_row(WIRE, 1));
	EXPECT_TRUE(wire_look(WIRE).wrong_mode);
}

TEST_F(model, glyphs)
{
	struct emu_picture picture;
	char text[EMU_TEXT_SIZE];

	wire_send(WIRE, 0x40 | 2 * 8);
	wire_text(WIRE, "\xf0\x01\x02\x03\x04\x05\x06\x1f");
	text_at(WIRE, 0, "\x02\x0a\xdf\xb1");
	picture = wire_look(WIRE);

	EXPECT_EQ(0, memcmp(emu_dots(&picture, 0, 0), "\x10\x01\x02\x03\x04\x05\x06\x1f", 8));
	EXPECT_EQ(emu_dots(&picture, 0, 0), emu_dots(&picture, 0, 1));
	EXPECT_EQ(NULL, emu_dots(&picture, 0, 2));

	emu_draw(&picture, text);
	EXPECT_NE(NULL, strstr(text, "│₂₂°ｱ            │\n"));
	EXPECT_NE(NULL, strstr(text, "\n₂▀   ▄ \n"));
}

TEST_F(model, tall_glyphs)
{
	const char *dots = "\1\2\3\4\5\6\7\10\11\12\13";
	struct emu_picture picture;

	wire_start(WIRE, PANEL(.rows = 1, .columns = 8, .dot_rows = 11), variant->eight_bit);
	wire_send(WIRE, 0x40 | 3 * 16);
	wire_text(WIRE, dots);
	text_at(WIRE, 0, "\6");
	picture = wire_look(WIRE);
	EXPECT_EQ(0, memcmp(emu_dots(&picture, 0, 0), dots, 11));
	EXPECT_FALSE(picture.wrong_mode);
}

TEST_F(model, log_replays_to_the_same_picture)
{
	static struct emu_event log[EMU_LOG_EVENTS];
	struct emu_panel copy = WIRE->panel;
	struct emu_picture live, replayed;

	WIRE->panel.log = log;
	wire_fault(WIRE, EMU_FAULT_POWER_CYCLE, 0);
	WIRE->eight_bit = true;
	wire_send(WIRE, 0x0f);
	wire_text(WIRE, "noise: \1");
	wire_fetch(WIRE);
	live = wire_look(WIRE);

	while (copy.events < WIRE->panel.events) {
		emu_look(&copy, &replayed);
		EXPECT_FALSE(emu_same_picture(&live, &replayed));
		emu_replay(&copy, &log[copy.events]);
	}
	emu_look(&copy, &replayed);
	EXPECT_TRUE(emu_same_picture(&live, &replayed));
}

TEST(impossible_panels)
{
	const struct emu_config configs[] = {
		{ .rows = 0, .columns = 16 },
		{ .rows = 5, .columns = 16 },
		{ .rows = 1, .columns = 81 },
		{ .rows = 2, .columns = 41 },
		{ .rows = 4, .columns = 21 },
		{ .rows = 2, .columns = 16, .controllers = 2 },
		{ .rows = 2, .columns = 16, .split_row = 1 },
		{ .rows = 2, .columns = 16, .dot_rows = 11 },
	};
	struct emu_panel panel;

	for (unsigned int i = 0; i < ARRAY_SIZE(configs); i++)
		EXPECT_FALSE(emu_init(&panel, &configs[i]));
}
