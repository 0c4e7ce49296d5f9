// SPDX-License-Identifier: GPL-2.0
/* The panel's supply, and system suspend. */
#include "harness.h"
#include "samples.h"

LCD_FIXTURE_ON(supply, "powered");

TEST_F(supply, is_on_only_while_bound)
{
	lcd_print(LCD, "on");
	EXPECT_GLASS(LCD, "on");

	lcd_unbind(LCD);
	EXPECT_FALSE(lcd_emulator(LCD).powered);

	/* A high line would feed the controller through its protection diodes. */
	EXPECT_EQ(0, lcd_emulator(LCD).levels & lcd_emulator(LCD).driven);

	lcd_bind(LCD, LCD_DRIVER);
	lcd_print(LCD, "on again");
	EXPECT_GLASS(LCD, "on again");
	EXPECT_EQ(2, lcd_emulator(LCD).counts.power_ons);
}

TEST_F(supply, that_fails_at_resume_is_tried_again)
{
	lcd_print(LCD, "kept");
	lcd_fault(LCD, EMU_FAULT_SUPPLY, 1);
	suspend_and_resume();
	sleep_ms(1500);
	ASSERT_FALSE(lcd_emulator(LCD).powered);

	lcd_fault(LCD, EMU_FAULT_SUPPLY, 0);
	sleep_ms(1500);
	EXPECT_GLASS(LCD, "kept");

	sleep_ms(5000);
	EXPECT_GT(lcd_counter(LCD, "refreshes"), 0);
	EXPECT_EQ(1, klog_expect("power-supply cannot be switched on"));
	klog_expect("PM: ");
}

FIXTURE_VARIANT(suspend) {
	const char *panel;
	bool loses_power;
};

LCD_FIXTURE_ON(suspend, variant->panel);

FIXTURE_VARIANT_ADD(suspend, regulator) { "powered", true };
FIXTURE_VARIANT_ADD(suspend, board_cuts_power) { "unpowered_sleep", true };
FIXTURE_VARIANT_ADD(suspend, power_stays) { "40x4" };
FIXTURE_VARIANT_ADD(suspend, dimmable) { "dimmable" };
FIXTURE_VARIANT_ADD(suspend, readable) { "20x4_read4" };
FIXTURE_VARIANT_ADD(suspend, backpack) { "16x2_i2c" };
FIXTURE_VARIANT_ADD(suspend, own_backpack) { "16x2_backpack" };
FIXTURE_VARIANT_ADD(suspend, adafruit) { "adafruit" };
FIXTURE_VARIANT_ADD(suspend, mcp23008) { "mcp23008" };
FIXTURE_VARIANT_ADD(suspend, grove) { "grove_v5" };
FIXTURE_VARIANT_ADD(suspend, oled) { "ws0010_backpack" };

static bool went_dark(const struct lcd *lcd)
{
	struct lcd_history history;

	lcd_history_start(lcd, &history);
	while (lcd_history_next(&history))
		if (!history.picture.on && !history.picture.backlight)
			return true;
	return false;
}

TEST_F(suspend, brings_the_same_glass_back)
{
	struct emu_picture before;

	lcd_fill(LCD, 0);
	EXPECT_EQ(0, lcd_set_glyph(LCD, 4, flag_dots));
	EXPECT_EQ(0, lcd_set_modes(LCD, TEXTLCD_MODE_BLINK, TEXTLCD_MODE_BLINK));
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 40));
	EXPECT_EQ(0, lcd_set_cursor(LCD, 1, 5));
	lcd_print(LCD, "\4é");
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, -3));
	before = lcd_look(LCD);
	lcd_mark(LCD);

	suspend_and_resume();
	EXPECT_EQ(0, fsync(LCD->fd));

	EXPECT_TRUE(went_dark(LCD));
	EXPECT_EQ(variant->loses_power, lcd_counts(LCD).power_ons);
	EXPECT_PICTURE(LCD, &before);

	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_HOME, NULL));
	EXPECT_EQ(lcd_fill_char(0, 0, 0), lcd_look(LCD).cells[0][0]);
}

TEST_HARNESS_MAIN
