// SPDX-License-Identifier: GPL-2.0
/* Every way of wiring a write-only panel gives the same glass, within the bus's rules. */
#include "harness.h"
#include "samples.h"

LCD_FIXTURE(wiring);
LCD_VARIANT(wiring, bare);
LCD_VARIANT(wiring, 16x2_4bit);
LCD_VARIANT(wiring, 16x2_8bit);
LCD_VARIANT(wiring, spread);
LCD_VARIANT(wiring, active_low);
LCD_VARIANT(wiring, level_shifter);
LCD_VARIANT(wiring, long_cable);
LCD_VARIANT(wiring, 20x4_posted);
LCD_VARIANT(wiring, 16x2_i2c);
LCD_VARIANT(wiring, 16x2_i2c_lowlight);
LCD_VARIANT(wiring, 16x2_mjkdz);
LCD_VARIANT(wiring, pca9571);
LCD_VARIANT(wiring, 74hc595);
LCD_VARIANT(wiring, refuses_inputs);
LCD_VARIANT(wiring, 16x2_backpack);
LCD_VARIANT(wiring, mjkdz_backpack);
LCD_VARIANT(wiring, backpack_10k);
LCD_VARIANT(wiring, backpack_400k);
LCD_VARIANT(wiring, backpack_400k_quick);
LCD_VARIANT(wiring, backpack_1m);
LCD_VARIANT(wiring, backpack_long_cable);
LCD_VARIANT(wiring, backpack_undeclared_fast);
LCD_VARIANT(wiring, backpack_undeclared_slow);
LCD_VARIANT(wiring, backpack_quirky);
LCD_VARIANT(wiring, backpack_smbus);
LCD_VARIANT(wiring, backpack_bytes_only);
LCD_VARIANT(wiring, backpack_idle_pi3);
LCD_VARIANT(wiring, backpack_idle_pi4);
LCD_VARIANT(wiring, backpack_muxed);
LCD_VARIANT(wiring, adafruit_400k);
LCD_VARIANT(wiring, mcp23008);
LCD_VARIANT(wiring, mcp23017);
LCD_VARIANT(wiring, grove_v5);
LCD_VARIANT(wiring, st7032);
LCD_VARIANT(wiring, ws0010);
LCD_VARIANT(wiring, ws0010_8bit);
LCD_VARIANT(wiring, ws0010_backpack);

TEST_F(wiring, carries_every_bit_and_never_raises_rw)
{
	lcd_fill(LCD, 0);
	EXPECT_FILL(LCD, 0);

	/* Codes with one bit set, and with one bit clear. */
	EXPECT_EQ(0, lcd_set_glyph(LCD, 2, flag_dots));
	lcd_print(LCD, "\f\2\uf010\uf020\uf040\uf080\uf0ff\n\uf0fe\uf0fd\uf0fb\uf0f7\uf0ef\uf0df");
	EXPECT_GLASS(LCD, "\2\x10\x20\x40\x80\xff", "\xfe\xfd\xfb\xf7\xef\xdf");

	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_REFRESH, NULL));
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, -4));
	EXPECT_GLASS(LCD, "\x80\xff", "\xef\xdf");
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_HOME, NULL));
	EXPECT_DOTS(LCD, 0, 0, flag_dots);

	EXPECT_EQ(0, lcd_info(LCD).capabilities & TEXTLCD_CAP_READ);
	EXPECT_EQ(-EOPNOTSUPP, lcd_ioctl(LCD, TEXTLCD_IOC_READ_STATUS, &(struct textlcd_status){}));
	lcd_unbind(LCD);
	EXPECT_EQ(0, lcd_emulator(LCD).counts.rw_rises);
}

/* The controller is then in 4-bit mode already, with its old text. */
TEST_F(wiring, binds_again)
{
	lcd_fill(LCD, 0);
	lcd_unbind(LCD);
	lcd_bind(LCD, LCD_DRIVER);
	EXPECT_GLASS(LCD, "");
	lcd_print(LCD, "again");
	EXPECT_GLASS(LCD, "again");
}

LCD_FIXTURE(stretched);
LCD_VARIANT(stretched, level_shifter);
LCD_VARIANT(stretched, long_cable);
LCD_VARIANT(stretched, backpack_long_cable);

/* Only these panels are slow enough to show a missing delay, so they must really be slow. */
TEST_F(stretched, is_judged_by_stretched_rules)
{
	EXPECT_LE(10, lcd_emulator(LCD).config.cable_factor);
}

FIXTURE(backpack) {
	struct lcd lcd;
};

FIXTURE_VARIANT(backpack) {
	const char *panel;
};

LCD_VARIANT(backpack, 16x2_i2c);
LCD_VARIANT(backpack, 16x2_mjkdz);
LCD_VARIANT(backpack, 16x2_mjkdz_read);
LCD_VARIANT(backpack, 16x2_backpack);
LCD_VARIANT(backpack, mjkdz_backpack);
LCD_VARIANT(backpack, mjkdz_backpack_read);

FIXTURE_SETUP(backpack)
{
	lcd_plug(LCD, variant->panel);
}

FIXTURE_TEARDOWN(backpack)
{
	EXPECT_TRUE(lcd_teardown(LCD));
}

/* After the power-on wait, so that the controller would obey a slip. */
TEST_F(backpack, starts_from_all_pins_high)
{
	const uint32_t high = EMU_DATA | EMU_RS | EMU_RW | EMU_E1;

	sleep_ms(100);
	ASSERT_EQ(high, lcd_emulator(LCD).levels & high);

	lcd_bind(LCD, LCD_DRIVER);
	EXPECT_GLASS(LCD, "");
	lcd_fill(LCD, 3);
	EXPECT_FILL(LCD, 3);
}

TEST_HARNESS_MAIN
