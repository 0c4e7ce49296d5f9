// SPDX-License-Identifier: GPL-2.0
/* Where a WS0010 OLED differs from the LCDs. */
#include "scene.h"

LCD_FIXTURE(oled);
LCD_VARIANT(oled, ws0010);
LCD_VARIANT(oled, ws0010_8bit);
LCD_VARIANT(oled, ws0010_read);
LCD_VARIANT(oled, ws0010_backpack);

TEST_F(oled, shifted_screen_never_changes_in_a_refresh)
{
	struct scene scene = scene_invent(LCD, 1);

	scene.shift = 30;
	scene_draw(LCD, &scene);
	EXPECT_SCENE(LCD, &scene);

	lcd_mark(LCD);
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(0, lcd_picture_changes(LCD));
}

TEST_F(oled, text_follows_a_clear)
{
	lcd_fill(LCD, 0);
	lcd_print(LCD, "\f");
	lcd_print(LCD, "top");
	EXPECT_GLASS(LCD, "top");
}

TEST_F(oled, leaves_graphics_mode)
{
	lcd_print(LCD, "text");
	lcd_fault(LCD, EMU_FAULT_STRAY_INSTRUCTION, 0x1f);
	ASSERT_FALSE(lcd_look(LCD).on);

	sleep_ms(1);
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_GLASS(LCD, "text");
}

TEST_F(oled, rom_selects_the_font)
{
	EXPECT_EQ(0, lcd_look(LCD).font);
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_ROM, TEXTLCD_ROM_CYRILLIC));
	lcd_print(LCD, "Ж");
	EXPECT_GLASS(LCD, "\xa3");
	EXPECT_EQ(2, lcd_look(LCD).font);
}

/* By the datasheet's charts. Slots are dealt from the top. */
TEST_F(oled, text_is_right_whatever_rom_is_named)
{
	bool wide = lcd_info(LCD).bus_width == 8;

	lcd_print(LCD, "é°ü~");
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_ROM, TEXTLCD_ROM_0B));
	EXPECT_EQ(wide ? 3 : 0, lcd_look(LCD).font);
	EXPECT_GLASS(LCD, wide ? "\x82\xb2\x81\x7e" : "\x06\xdf\xf5\x07");

	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_ROM, TEXTLCD_ROM_A02));
	EXPECT_EQ(wide ? 1 : 0, lcd_look(LCD).font);
	EXPECT_GLASS(LCD, wide ? "\x96\x07\xb2\x06" : "\x06\xdf\xf5\x07");
	EXPECT_STREQ("é°ü~", strtok((char *)lcd_read(LCD), " "));
}

LCD_FIXTURE_ON(taken_for_an_lcd, "ws0010_unsaid");

/* Why the compatible exists, and proof that the tests above can fail. */
TEST_F(taken_for_an_lcd, is_upset_by_a_refresh)
{
	sleep_ms(lcd_power_on_ms(LCD));
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_GT(lcd_counts(LCD).breaches[EMU_BREACH_WARM_START], 0);

	lcd_unbind(LCD);
	lcd_forgive(LCD);
}

TEST_HARNESS_MAIN
