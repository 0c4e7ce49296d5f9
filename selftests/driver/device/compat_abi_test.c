// SPDX-License-Identifier: GPL-2.0
/*
 * The numbers in <linux/textlcd.h> may never change, and are the same for 32-
 * and 64-bit programs. This is built as both.
 */
#include "harness.h"
#include "samples.h"

#define EXPECT_SIZE(type, bytes)	EXPECT_EQ(bytes, sizeof(struct textlcd_##type))

#define EXPECT_FIELD(type, field, offset, bytes) do {			\
	EXPECT_EQ(offset, offsetof(struct textlcd_##type, field));	\
	EXPECT_EQ(bytes, sizeof(((struct textlcd_##type *)0)->field));	\
} while (0)

TEST(ioctl_numbers)
{
	EXPECT_EQ(0x8080bb00, TEXTLCD_IOC_GET_INFO);
	EXPECT_EQ(0x8040bb01, TEXTLCD_IOC_GET_STATE);
	EXPECT_EQ(0xc020bb02, TEXTLCD_IOC_GET_GLYPH);
	EXPECT_EQ(0xc010bb03, TEXTLCD_IOC_READ_STATUS);
	EXPECT_EQ(0xc0a0bb04, TEXTLCD_IOC_READ_RAM);
	EXPECT_EQ(0x0000bb10, TEXTLCD_IOC_CLEAR);
	EXPECT_EQ(0x0000bb11, TEXTLCD_IOC_HOME);
	EXPECT_EQ(0x4008bb12, TEXTLCD_IOC_SET_MODES);
	EXPECT_EQ(0x4008bb13, TEXTLCD_IOC_SET_CURSOR);
	EXPECT_EQ(0x4004bb14, TEXTLCD_IOC_MOVE_CURSOR);
	EXPECT_EQ(0x4004bb15, TEXTLCD_IOC_SHIFT);
	EXPECT_EQ(0x4150bb16, TEXTLCD_IOC_SET_CELLS);
	EXPECT_EQ(0x4020bb17, TEXTLCD_IOC_SET_GLYPH);
	EXPECT_EQ(0x4004bb18, TEXTLCD_IOC_FREE_GLYPH);
	EXPECT_EQ(0x4004bb19, TEXTLCD_IOC_SET_ROM);
	EXPECT_EQ(0x4004bb1a, TEXTLCD_IOC_SET_BACKLIGHT);
	EXPECT_EQ(0x4004bb1b, TEXTLCD_IOC_SET_REFRESH);
	EXPECT_EQ(0x0000bb1c, TEXTLCD_IOC_REFRESH);
	EXPECT_EQ(0xc040bb1d, TEXTLCD_IOC_SELFTEST);
	EXPECT_EQ(0x0000bb1e, TEXTLCD_IOC_TAKE_OVER);
	EXPECT_EQ(0x0000bb1f, TEXTLCD_IOC_HAND_BACK);
	EXPECT_EQ(0x4290bb20, TEXTLCD_IOC_SET_BLOCK);
	EXPECT_EQ(0x8008bb05, TEXTLCD_IOC_GET_HOLD);
	EXPECT_EQ(0x4008bb21, TEXTLCD_IOC_HOLD_BACKLIGHT);
	EXPECT_EQ(0x8004bb06, TEXTLCD_IOC_GET_CONTRAST);
	EXPECT_EQ(0x8004bb07, TEXTLCD_IOC_GET_COLOR);
	EXPECT_EQ(0x4004bb22, TEXTLCD_IOC_SET_CONTRAST);
	EXPECT_EQ(0x400cbb23, TEXTLCD_IOC_SET_COLOR);
	EXPECT_EQ(0x4010bb24, TEXTLCD_IOC_NOTIFY);
}

TEST(constants)
{
	EXPECT_EQ(4, TEXTLCD_MAX_ROWS);
	EXPECT_EQ(80, TEXTLCD_MAX_ROW_CELLS);
	EXPECT_EQ(160, TEXTLCD_MAX_CELLS);
	EXPECT_EQ(16, TEXTLCD_MAX_GLYPH_ROWS);
	EXPECT_EQ(64, TEXTLCD_LABEL_SIZE);
	EXPECT_EQ(80, TEXTLCD_DDRAM_SIZE);
	EXPECT_EQ(64, TEXTLCD_CGRAM_SIZE);
	EXPECT_EQ(0xf000, TEXTLCD_DIRECT_BASE);
	EXPECT_EQ(100, TEXTLCD_MIN_REFRESH_MS);
	EXPECT_EQ(86400000, TEXTLCD_MAX_REFRESH_MS);
	EXPECT_EQ(0xbb, TEXTLCD_IOC_MAGIC);
	EXPECT_EQ(16384, TEXTLCD_MAX_MESSAGE_CELLS);
	EXPECT_EQ(0x1, TEXTLCD_MESSAGE_REPLACE);

	EXPECT_EQ(0x1, TEXTLCD_CAP_READ);
	EXPECT_EQ(0x2, TEXTLCD_CAP_BACKLIGHT);
	EXPECT_EQ(0x4, TEXTLCD_CAP_DIMMING);
	EXPECT_EQ(0x8, TEXTLCD_CAP_CONTRAST);
	EXPECT_EQ(0x10, TEXTLCD_CAP_COLOR);

	EXPECT_EQ(0x01, TEXTLCD_MODE_DISPLAY);
	EXPECT_EQ(0x02, TEXTLCD_MODE_UNDERLINE);
	EXPECT_EQ(0x04, TEXTLCD_MODE_BLINK);
	EXPECT_EQ(0x08, TEXTLCD_MODE_WRAP);
	EXPECT_EQ(0x10, TEXTLCD_MODE_LEFTWARD);
	EXPECT_EQ(0x20, TEXTLCD_MODE_AUTOSHIFT);

	EXPECT_EQ(0, TEXTLCD_ROM_A00);
	EXPECT_EQ(1, TEXTLCD_ROM_A02);
	EXPECT_EQ(2, TEXTLCD_ROM_0B);
	EXPECT_EQ(3, TEXTLCD_ROM_CYRILLIC);
	EXPECT_EQ(4, TEXTLCD_ROM_ST7032);

	EXPECT_EQ(0, TEXTLCD_OWNER_NONE);
	EXPECT_EQ(1, TEXTLCD_OWNER_USER);
	EXPECT_EQ(2, TEXTLCD_OWNER_FONT);

	EXPECT_EQ(0, TEXTLCD_VERDICT_GOOD);
	EXPECT_EQ(1, TEXTLCD_VERDICT_ABSENT);
	EXPECT_EQ(2, TEXTLCD_VERDICT_BAD_LINE);
	EXPECT_EQ(3, TEXTLCD_VERDICT_BAD_RAM);
}

TEST(struct_layouts)
{
	EXPECT_SIZE(info, 128);
	EXPECT_FIELD(info, number, 0, 4);
	EXPECT_FIELD(info, capabilities, 4, 4);
	EXPECT_FIELD(info, rows, 8, 4);
	EXPECT_FIELD(info, columns, 12, 4);
	EXPECT_FIELD(info, row_cells, 16, 4);
	EXPECT_FIELD(info, glyph_slots, 20, 4);
	EXPECT_FIELD(info, glyph_rows, 24, 4);
	EXPECT_FIELD(info, bus_width, 28, 4);
	EXPECT_FIELD(info, controllers, 32, 4);
	EXPECT_FIELD(info, reserved, 36, 28);
	EXPECT_FIELD(info, label, 64, 64);

	EXPECT_SIZE(state, 64);
	EXPECT_FIELD(state, modes, 0, 4);
	EXPECT_FIELD(state, row, 4, 4);
	EXPECT_FIELD(state, column, 8, 4);
	EXPECT_FIELD(state, shifted_left, 12, 4);
	EXPECT_FIELD(state, rom, 16, 4);
	EXPECT_FIELD(state, backlight, 20, 4);
	EXPECT_FIELD(state, refresh_ms, 24, 4);
	EXPECT_FIELD(state, reserved, 28, 36);

	EXPECT_FIELD(color, color, 0, 4);
	EXPECT_FIELD(color, percent, 4, 4);
	EXPECT_FIELD(color, ms, 8, 4);

	EXPECT_FIELD(message, flags, 0, 4);
	EXPECT_FIELD(message, ms, 4, 4);
	EXPECT_FIELD(message, color, 8, 4);
	EXPECT_FIELD(message, pages, 12, 4);
	EXPECT_FIELD(message, chars[0], 16, 4);

	EXPECT_SIZE(modes, 8);
	EXPECT_FIELD(modes, mask, 0, 4);
	EXPECT_FIELD(modes, values, 4, 4);

	EXPECT_SIZE(position, 8);
	EXPECT_FIELD(position, row, 0, 4);
	EXPECT_FIELD(position, column, 4, 4);

	EXPECT_SIZE(cells, 336);
	EXPECT_FIELD(cells, row, 0, 4);
	EXPECT_FIELD(cells, column, 4, 4);
	EXPECT_FIELD(cells, count, 8, 4);
	EXPECT_FIELD(cells, reserved, 12, 4);
	EXPECT_FIELD(cells, chars, 16, 320);

	EXPECT_SIZE(block, 656);
	EXPECT_FIELD(block, row, 0, 4);
	EXPECT_FIELD(block, column, 4, 4);
	EXPECT_FIELD(block, rows, 8, 4);
	EXPECT_FIELD(block, columns, 12, 4);
	EXPECT_FIELD(block, chars, 16, 640);

	EXPECT_SIZE(glyph, 32);
	EXPECT_FIELD(glyph, slot, 0, 4);
	EXPECT_FIELD(glyph, owner, 4, 4);
	EXPECT_FIELD(glyph, reserved, 8, 8);
	EXPECT_FIELD(glyph, rows, 16, 16);

	EXPECT_SIZE(status, 16);
	EXPECT_FIELD(status, controller, 0, 4);
	EXPECT_FIELD(status, busy, 4, 4);
	EXPECT_FIELD(status, address, 8, 4);
	EXPECT_FIELD(status, reserved, 12, 4);

	EXPECT_SIZE(ram, 160);
	EXPECT_FIELD(ram, controller, 0, 4);
	EXPECT_FIELD(ram, reserved, 4, 12);
	EXPECT_FIELD(ram, ddram, 16, 80);
	EXPECT_FIELD(ram, cgram, 96, 64);

	EXPECT_SIZE(selftest, 64);
	EXPECT_FIELD(selftest, controller, 0, 4);
	EXPECT_FIELD(selftest, verdict, 4, 4);
	EXPECT_FIELD(selftest, stuck_low, 8, 4);
	EXPECT_FIELD(selftest, stuck_high, 12, 4);
	EXPECT_FIELD(selftest, shorted, 16, 4);
	EXPECT_FIELD(selftest, open, 20, 4);
	EXPECT_FIELD(selftest, bad_ddram, 24, 4);
	EXPECT_FIELD(selftest, bad_cgram, 28, 4);
	EXPECT_FIELD(selftest, oscillator_min_hz, 32, 4);
	EXPECT_FIELD(selftest, oscillator_max_hz, 36, 4);
	EXPECT_FIELD(selftest, reserved, 40, 24);
}

LCD_FIXTURE_ON(calls, "16x2_read4");

TEST_F(calls, information_and_settings)
{
	struct textlcd_info info = lcd_info(LCD);
	struct winsize size;

	EXPECT_EQ(TEXTLCD_CAP_READ | TEXTLCD_CAP_BACKLIGHT, info.capabilities);
	EXPECT_EQ(16, info.columns);
	EXPECT_EQ(1, info.controllers);
	ASSERT_EQ(0, lcd_ioctl(LCD, TIOCGWINSZ, &size));
	EXPECT_EQ(16, size.ws_col);

	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_REFRESH, TEXTLCD_MAX_REFRESH_MS));
	EXPECT_EQ(TEXTLCD_MAX_REFRESH_MS, lcd_state(LCD).refresh_ms);
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 0));
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

TEST_F(calls, text_and_cursor)
{
	struct textlcd_cells cells = {
		.row = 1, .column = 2, .count = 3, .chars = { 'a', '~', 'z' }
	};

	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_ROM, TEXTLCD_ROM_A02));
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_SET_CELLS, &cells));
	EXPECT_EQ(0, lcd_set_modes(LCD, TEXTLCD_MODE_BLINK, TEXTLCD_MODE_BLINK));
	EXPECT_EQ(0, lcd_set_cursor(LCD, 1, 9));
	EXPECT_GLASS(LCD, "", "  a~z");
	EXPECT_CURSOR(LCD, 1, 9);

	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_MOVE_CURSOR, -2));
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, -1));
	EXPECT_GLASS(LCD, "", " a~z");
	EXPECT_CURSOR(LCD, 1, 6);

	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_HOME, NULL));
	EXPECT_GLASS(LCD, "", "  a~z");
	EXPECT_CURSOR(LCD, 0, 0);
	EXPECT_STREQ("                \n  a~z           \n", lcd_read(LCD));

	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_CLEAR, NULL));
	EXPECT_GLASS(LCD, "");
}

TEST_F(calls, glyphs)
{
	struct textlcd_glyph glyph = { .slot = 5 };

	EXPECT_EQ(0, lcd_set_glyph(LCD, 5, flag_dots));
	lcd_print(LCD, "\x05");
	EXPECT_DOTS(LCD, 0, 0, flag_dots);

	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_GET_GLYPH, &glyph));
	EXPECT_EQ(TEXTLCD_OWNER_USER, glyph.owner);
	EXPECT_EQ(0, memcmp(flag_dots, glyph.rows, 8));

	lcd_print(LCD, "\f");
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_FREE_GLYPH, 5));
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_GET_GLYPH, &glyph));
	EXPECT_EQ(TEXTLCD_OWNER_NONE, glyph.owner);
}

TEST_F(calls, inspection_and_repair)
{
	struct textlcd_selftest test = {};
	struct textlcd_status status = {};
	struct textlcd_ram ram = {};

	lcd_print(LCD, "\nHello");
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_READ_STATUS, &status));
	EXPECT_EQ(0x45, status.address);
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_READ_RAM, &ram));
	EXPECT_EQ(0, memcmp("Hello", ram.ddram + 40, 5));

	lcd_fault(LCD, EMU_FAULT_POWER_CYCLE, 0);
	sleep_ms(50);
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_REFRESH, NULL));
	EXPECT_GLASS(LCD, "", "Hello");
	lcd_forgive(LCD);

	lcd_fault(LCD, EMU_FAULT_BAD_BIT, EMU_BAD_BIT(30, 0x01, 0));
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_SELFTEST, &test));
	EXPECT_EQ(TEXTLCD_VERDICT_BAD_RAM, test.verdict);
	EXPECT_EQ(1, test.bad_ddram);
	EXPECT_GE(test.oscillator_max_hz, 190000);
}

TEST_F(calls, take_over_and_hand_back)
{
	lcd_print(LCD, "shared");
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_TAKE_OVER, NULL));
	lcd_print(LCD, "mine");
	EXPECT_GLASS(LCD, "mine");
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_HAND_BACK, NULL));
	EXPECT_GLASS(LCD, "shared");
}

TEST_HARNESS_MAIN
