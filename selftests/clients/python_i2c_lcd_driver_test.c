// SPDX-License-Identifier: GPL-2.0
/* Programs for I2C_LCD_driver.py give that file's glass. */
#include "python.h"

#define IMPORT	"from textlcd import i2c_lcd_driver as driver\n"

static const uint8_t arrow[] = { 4, 14, 21, 4, 4, 4, 4, 0 };

LCD_FIXTURE_ON(backpack, "20x4_backpack");

TEST_F(backpack, strings_glyphs_and_light)
{
	lcd_fill(LCD, 0);
	EXPECT_PYTHON(IMPORT
		      "lcd = driver.lcd(); lcd.lcd_display_string('gone', 4); lcd.lcd_clear()\n"
		      "lcd.lcd_backlight('Off')\n"
		      "lcd.lcd_display_string('Too long for one line: on')\n"
		      "lcd.lcd_display_string('21' + chr(223) + 'C 5° ' + chr(0xb0) + '→', 2, 3)\n"
		      "lcd.lcd_display_string_pos(['a'], 2, 0); lcd.lcd_display_string('b', 0)\n"
		      "lcd.lcd_load_custom_chars([[0] * 8 + [4], [14, 21, 4, 4, 4, 4]])\n"
		      "lcd.lcd_write(0x80 + 0x55); lcd.lcd_write_char(1); lcd.lcd_write(65, 1)\n"
		      "refused('lcd.backlight(\"no\")')\n"
		      "refused('lcd.lcd_display_string(21.5, 1)')\n"
		      "refused('driver.lcd(\"0x27\")')",
		      "ValueError state must be one of on, off, not 'no'\n"
		      "ValueError string must be a str, not 21.5\n"
		      "ValueError the address must be a whole number, not '0x27'\n");
	EXPECT_GLASS(LCD, "Too long for one lin", "ab 21\xdf" "C 5\xdf \xb0\x7e", "e: on",
		     " \x09" "A");
	EXPECT_DOTS(LCD, 3, 1, arrow);
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

LCD_FIXTURE_ON(small, "16x2_backpack");

TEST_F(small, the_other_dialect_and_instructions)
{
	EXPECT_PYTHON(IMPORT
		      "lcd = driver.Lcd(0x27)\n"
		      "for instruction in 3, 3, 3, 2, 0x28, 0x0e, 1, 6: lcd.lcd_write(instruction)\n"
		      "chars = driver.CustomCharacters(lcd)\n"
		      "chars.char_2_data = [format(n, '05b') for n in (4, 14, 21, 4, 4, 4, 4, 0)]\n"
		      "chars.load_custom_characters_data()\n"
		      "lcd.lcd_write(0x40 + 2 * 8)\n"
		      "for row in 4, 14, 21, 4, 4, 4, 4, 0: lcd.lcd_write_char(row)\n"
		      "lcd.lcd_display_string('unseen', 3)\n"
		      "lcd.lcd_display_extended_string('{0x01}{0x02}9{0xDF}C {x}', 2)", "");
	EXPECT_GLASS(LCD, "", "\x09\x0a" "9\xdf" "C {x}");
	EXPECT_DOTS(LCD, 1, 0, arrow);
	EXPECT_DOTS(LCD, 1, 1, arrow);
	EXPECT_CURSOR(LCD, 1, 9);
}

LCD_FIXTURE(one_row);
LCD_VARIANT(one_row, 16x1_linear);
LCD_VARIANT(one_row, 16x1_split);

TEST_F(one_row, has_line_2_only_if_it_is_split)
{
	EXPECT_PYTHON(IMPORT
		      "lcd = driver.lcd(); lcd.lcd_display_string('One long row')\n"
		      "lcd.lcd_display_string('tail', 2)", "");
	EXPECT_GLASS(LCD, strstr(variant->panel, "split") ? "One longtail" : "One long row");
}

TEST_HARNESS_MAIN
