// SPDX-License-Identifier: GPL-2.0
/* Programs for Adafruit's two libraries give those libraries' glass. */
#include "python.h"

#define OLDER	"import textlcd.adafruit_charlcd as LCD\n"

/*
 * Debian has no package of Blinka, which provides digitalio and board. This digitalio prints what
 * is done to its pins.
 */
#define CIRCUITPYTHON									\
	"import sys, types\n"								\
	"class Real:\n"									\
	"    direction = None\n"							\
	"    def __init__(self, pin): self.__dict__['_pin'] = pin\n"			\
	"    def __setattr__(self, name, value): print(self._pin.id, name, value)\n"	\
	"S = types.SimpleNamespace\n"							\
	"sys.modules['digitalio'] = S(DigitalInOut=Real, Direction=S(OUTPUT='out'))\n"	\
	"import textlcd.character_lcd as characterlcd\n"				\
	"from textlcd.character_lcd.digitalio import DigitalInOut, Direction\n"		\
	"def pin(number): return DigitalInOut(S(id=number))\n"				\
	"bus = [pin(number) for number in (8, (4, 10), 4, 5, 6, 7)]\n"

static const uint8_t tick[] = { 0, 1, 3, 22, 28, 8, 0, 0 };

LCD_FIXTURE_ON(backpack, "adafruit");

TEST_F(backpack, older_library)
{
	EXPECT_PYTHON(OLDER
		      "lcd = LCD.Adafruit_CharLCDBackpack(0x27, cols=20, lines=4)\n"
		      "lcd.set_backlight(0); lcd.message('gone'); lcd.clear()\n"
		      "lcd.create_char(9, [0, 1, 3, 22, 28, 8, 0, 0, 31])\n"
		      "lcd.set_cursor(17, 0); lcd.message('Long row\\n21\\xdfC 5° \\x01')\n"
		      "lcd.write8(0x80 + 0x54); lcd.write8(0x7e, True); lcd.show_cursor(True)\n"
		      "refused('lcd.message(21.5)'); refused('lcd.set_cursor(1.5, 0)')",
		      "ValueError string must be a str, not 21.5\n"
		      "ValueError col must be a whole number, not 1.5\n");
	EXPECT_GLASS(LCD, "                 Lon", "21\xdf" "C 5\xdf \x09", "g row", "\x7e");
	EXPECT_DOTS(LCD, 1, 8, tick);
	EXPECT_CURSOR(LCD, 3, 1);
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

TEST_F(backpack, circuitpython)
{
	EXPECT_PYTHON("from textlcd.character_lcd import Character_LCD_I2C\n"
		      "lcd = Character_LCD_I2C(None, 20, 4, address=0x27)\n"
		      "lcd.cursor_position(5, 2); lcd.column_align = True; lcd.message = 'a\\nb\\nc'\n"
		      "lcd.message = 'Top'; lcd.cursor_position(99, 1); lcd.message = '!'\n"
		      "lcd.backlight = False; lcd.blink = True\n"
		      "print(lcd.message, lcd.backlight, lcd.blink, lcd.cursor, lcd.display)",
		      "! False True False True\n");
	EXPECT_GLASS(LCD, "Top", "                   !", "     a", "     c");
	EXPECT_TRUE(lcd_look(LCD).blink);
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

/* On both boards the backlight is on line 12. On the second it is active low. */
LCD_FIXTURE(gpio);
LCD_VARIANT(gpio, 16x2_4bit);
LCD_VARIANT(gpio, active_low);

static int light_when_pin_is_low(const char *panel)
{
	return strcmp(panel, "active_low") ? 0 : 100;
}

TEST_F(gpio, older_library)
{
	EXPECT_PYTHON(OLDER
		      "lcd = LCD.Adafruit_CharLCD(8, 10, 4, 5, 6, 7, 16, 2, 12, initial_backlight=0)\n"
		      "lcd.message('One\\ntwo\\nlost'); lcd.set_backlight(1)\n"
		      "lcd.set_right_to_left(); lcd.message('\\ncba'); lcd.set_left_to_right()\n"
		      "lcd.set_cursor(8, 0); lcd.autoscroll(True); lcd.message('xy')\n"
		      "lcd.move_right(); lcd.move_right(); lcd.move_left()", "");
	EXPECT_GLASS(LCD, "ne     xy", "wo          abc");
	EXPECT_EQ(light_when_pin_is_low(variant->panel), lcd_look(LCD).backlight);
}

TEST_F(gpio, circuitpython_leaves_the_drivers_lines_alone)
{
	EXPECT_PYTHON(CIRCUITPYTHON
		      "lcd = characterlcd.Character_LCD_Mono(*bus, 16, 2, pin(12))\n"
		      "lcd.message = 'Hi'; lcd.text_direction = lcd.RIGHT_TO_LEFT\n"
		      "lcd.message = 'Hello\\nPi'; lcd.backlight = False\n"
		      "pin(17).direction = Direction.OUTPUT; bus[0].deinit()\n"
		      "refused('characterlcd.Character_LCD(Real(S(id=8)), *bus[1:], 16, 2)')",
		      "17 direction out\n8 direction out\n"
		      "ValueError GPIO 8 belongs to the panel's driver: "
		      "import digitalio from textlcd.character_lcd\n");
	EXPECT_GLASS(LCD, "Hi         olleH", "              iP");
	EXPECT_EQ(light_when_pin_is_low(variant->panel), lcd_look(LCD).backlight);
}

LCD_FIXTURE_ON(bare, "bare");

#define REFUSAL	"OSError [Errno 16] GPIO 7 belongs to the panel's driver: "	\
		"use another pin, or for the LCD import textlcd.character_lcd\n"

TEST_F(bare, pins_that_disagree_with_the_overlay_are_named)
{
	EXPECT_PYTHON(CIRCUITPYTHON OLDER
		      "import io; sys.stderr = io.StringIO()\n"
		      "LCD.Adafruit_CharLCD(8, 10, 7, 6, 5, 4, 16, 2).message('Shown')\n"
		      "print(sys.stderr.getvalue().split('config.txt')[1], end='')\n"
		      "refused('pin(7).value'); refused('pin(7).value = True')",
		      " needs pin_rs=8,pin_en=10,pin_d4=7,pin_d5=6,pin_d6=5,pin_d7=4\n"
		      REFUSAL REFUSAL);
	EXPECT_GLASS(LCD, "Shown");
}

TEST_F(bare, lights_on_the_programs_own_pins_and_no_buttons)
{
	EXPECT_PYTHON(CIRCUITPYTHON OLDER
		      "plate = LCD.Adafruit_CharLCDPlate(); plate.set_color(1, 0, 0)\n"
		      "print(plate.is_pressed(LCD.SELECT)); refused('plate.is_pressed(5)')\n"
		      "characterlcd.Character_LCD_Mono(*bus, 16, 2, pin(12), True)\n"
		      "blue = S(duty_cycle=0)\n"
		      "lcd = characterlcd.Character_LCD_RGB(*bus, 16, 2, pin(20), pin(21), blue)\n"
		      "lcd.color = [50, 1, 25]; print(blue.duty_cycle); lcd.message = 'Colours'\n"
		      "refused('lcd.color = \"red\"')",
		      "False\nValueError button must be SELECT, RIGHT, DOWN, UP or LEFT, not 5\n"
		      "12 direction out\n12 value False\n"
		      "20 direction out\n21 direction out\n20 value False\n21 value True\n49151\n"
		      "ValueError color must be three numbers from 0 to 100, not 'red'\n");
	EXPECT_GLASS(LCD, "Colours");
}

TEST_HARNESS_MAIN
