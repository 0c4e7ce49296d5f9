// SPDX-License-Identifier: GPL-2.0
/* Programs in RPLCD's style give RPLCD's glass. */
#include "python.h"

#define ON_I2C	"lcd = CharLCD('PCF8574', 0x27, port=1, cols=20, rows=4, charmap='A00')\n"
#define ON_GPIO	"lcd = CharLCD(numbering_mode=11, pin_rs=8, pin_e=10, pins_data=[4, 5, 6, 7],"	\
		"              cols=16, rows=2)\n"

LCD_FIXTURE_ON(backpack, "20x4_backpack");

TEST_F(backpack, newlines_and_wrapping)
{
	lcd_fill(LCD, 0);
	EXPECT_PYTHON(ON_I2C
		      "lcd.write_string('One\\ntwo\\r\\n' + 'x' * 20 + '\\r\\nlast')\n"
		      "print(lcd.cursor_pos, lcd.lcd)\n"
		      "lcd.cursor_pos = (3, 18); lcd.write_string('21°')\n"
		      "lcd.lf(); lcd.write(0xff); lcd.cr(); lcd.write_string('<'); lcd.crlf()\n"
		      "lcd.cursor_mode = 'line'; print(lcd.cursor_mode)\n"
		      "refused('lcd.cursor_pos = (4, 0)'); lcd.close()",
		      "(3, 4) LCDConfig(rows=4, cols=20, dotsize=8)\nline\n"
		      "ValueError (4, 0) is off this 20x4 screen\n");
	EXPECT_GLASS(LCD, "\xdfne", "<\xff two", "xxxxxxxxxxxxxxxxxxxx", "last              21");
	EXPECT_CURSOR(LCD, 2, 0);
}

TEST_F(backpack, without_linebreaks_text_follows_the_controllers_memory)
{
	EXPECT_PYTHON(ON_I2C
		      "lcd.auto_linebreaks = False; lcd.cursor_pos = (0, 18)\n"
		      "lcd.write_string('abcd'); print(lcd.cursor_pos)\n"
		      "lcd.backlight_enabled = False; print(lcd.backlight_enabled)",
		      "(0, 22)\nFalse\n");
	EXPECT_GLASS(LCD, "                  ab", "", "cd");
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

TEST_F(backpack, instructions)
{
	EXPECT_PYTHON(ON_I2C
		      "lcd.write_string('gone'); lcd.command(0x01)\n"
		      "lcd.command(0x80 | 0x56); lcd.write_string('a'); lcd.command(0x14)\n"
		      "lcd.write_string('b'); lcd.command(0x1c); lcd.command(0x0d)\n"
		      "refused('lcd.command(0x40)'); refused('lcd.command(0x28)')",
		      "NotImplementedError the driver shares CGRAM out: use create_char()\n"
		      "NotImplementedError Function Set follows from the overlay's parameters\n");
	EXPECT_GLASS(LCD, "", "", "", "   a b");
	EXPECT_CURSOR(LCD, 3, 6);
	EXPECT_TRUE(lcd_look(LCD).blink);
}

TEST_F(backpack, wiring_finds_the_panel)
{
	struct lcd wired, expanded;

	lcd_setup(&wired, "16x2_4bit");
	lcd_setup(&expanded, "mcp23008");
	setenv("BUS", strrchr(node_folder("lcd", "20x4_backpack"), '/') + 1, 1);

	EXPECT_PYTHON("port = int(os.environ['BUS'].split('-')[0])\n"
		      "CharLCD(i2c_expander='PCF8574', address=0x27, port=port).write_string('i2c')\n"
		      "CharLCD('MCP23008', 0x27, None, port + 1).write_string('mcp')\n"
		      "CharLCD(10, pin_e=19, pin_rs=24, pins_data=[]).write_string('board')\n"
		      "refused('CharLCD(\"PCF8574\", 0x3f)')",
		      "FileNotFoundError [Errno 2] no one panel is at 0x3f on I2C bus 1; see "
		      "'lcdctl list' and 'lcdctl doctor', or name one in LCDCTL_DEVICE\n");
	EXPECT_GLASS(LCD, "i2c");
	EXPECT_GLASS(&expanded, "mcp");
	EXPECT_GLASS(&wired, "board");
	EXPECT_TRUE(lcd_teardown(&expanded));
	EXPECT_TRUE(lcd_teardown(&wired));
}

LCD_FIXTURE_ON(gpio, "16x2_4bit");

TEST_F(gpio, glyphs_shift_and_places_that_move_with_it)
{
	static const uint8_t smile[] = { 0, 10, 10, 0, 17, 17, 14, 0 };

	EXPECT_PYTHON(ON_GPIO
		      "lcd.create_char(0, (0, 10, 10, 0, 17, 17, 14, 0))\n"
		      "lcd.write_string('Hi \\x00'); lcd.shift_display(3)\n"
		      "lcd.cursor_pos = (1, 0); lcd.write_string('under')\n"
		      "lcd.shift_display(-1)", "");
	EXPECT_GLASS(LCD, "  Hi \x08", "  under");
	EXPECT_DOTS(LCD, 0, 5, smile);
}

TEST_F(gpio, entry_modes)
{
	EXPECT_PYTHON(ON_GPIO
		      "lcd.text_align_mode = 'right'; lcd.cursor_pos = (0, 1)\n"
		      "lcd.write_string('abcd'); lcd.text_align_mode = 'left'\n"
		      "lcd.write_shift_mode = 'display'; lcd.cursor_pos = (0, 8); lcd.write(65)\n"
		      "refused('lcd.cursor_mode = \"on\"')",
		      "ValueError cursor_mode must be one of hide, line, blink, not 'on'\n");
	EXPECT_GLASS(LCD, "a      A", "             dc");

	EXPECT_PYTHON(ON_GPIO
		      "lcd.write(65); lcd.display_enabled = False; lcd.close(clear=True)", "");
	EXPECT_FALSE(lcd_look(LCD).on);
	EXPECT_EQ(' ', lcd_emulator(LCD).controllers[0].ddram[0]);
}

TEST_F(gpio, tutorials_codes_and_german_words)
{
	static const uint8_t y_with_dots[] = { 10, 0, 17, 17, 17, 15, 1, 14 };

	EXPECT_PYTHON(ON_GPIO
		      "lcd.write_string('21' + chr(223) + 'C Grüße' + chr(255) * 2 + '\\x1b')\n"
		      "lcd.write_string(chr(223)); lcd.crlf()\n"
		      "for i, char in enumerate('Fuß 5ß'):\n"
		      "    lcd.cursor_pos = 1, i; lcd.write_string(char)\n"
		      "lcd.write_string([chr(254)])\n"
		      "lcd.write_string('ßen Lee' + chr(223) + 'F')", "");
	EXPECT_GLASS(LCD, "21\xdf" "C Gr\xf5\xe2" "e\xff\xff \xdf",
		     "Fu\xe2 5\xdf \xe2" "en Lee\xdf" "F");

	EXPECT_PYTHON(ON_GPIO
		      "lcd.write_string('Su\\u0308ß 1' + chr(254) + 'min e')\n"
		      "lcd.write(49); lcd.write_string(chr(223))\n"
		      "lcd.lcd = lcd.lcd._replace(cols=14); lcd.write_string('.srÿche')", "");
	EXPECT_GLASS(LCD, "S\xf5\xe2 1 min e1\xdf.", "sr\x0f" "che");
	EXPECT_DOTS(LCD, 1, 2, y_with_dots);
}

TEST_F(gpio, what_plugins_import_and_call)
{
	EXPECT_PYTHON("import sys, types\n"
		      "sys.modules['RPi.GPIO'] = types.SimpleNamespace(setmode=print)\n"
		      "from textlcd.rplcd import i2c, gpio, cursor, cleared\n"
		      "from textlcd.rplcd.pigpio import CharLCD as OnPigpio\n"
		      "import textlcd.rplcd.i2c\n"
		      "gpio.CharLCD(numbering_mode=10, pin_rs=24, pin_e=19, pins_data=[])\n"
		      "class Own(OnPigpio):\n"
		      "    _rows = _pos = _clear = None\n"
		      "    def clear(self): super().clear(); self.row = self._controller = 0\n"
		      "lcd = Own(object(), pin_rs=8, pin_e=10, pin_contrast=17, contrast=0.7)\n"
		      "lcd.close(clear=True); lcd.close(clear=True)\n"
		      "with cleared(lcd), cursor(lcd, lcd.row, 2): lcd.write_string('after')\n"
		      "lcd._set_cursor_pos((1, 3)); lcd._set_cursor_mode('blink')\n"
		      "lcd._set_backlight_enabled(False)", "10\n");
	EXPECT_GLASS(LCD, "  after");
	EXPECT_CURSOR(LCD, 1, 3);
	EXPECT_TRUE(lcd_look(LCD).blink);
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

TEST_F(gpio, the_gpio_module_comes_with_it)
{
	EXPECT_PYTHON("from textlcd.rplcd import CharLCD, GPIO\n"
		      "CharLCD(numbering_mode=GPIO.BOARD, pin_rs=24, pin_e=19, pins_data=[]).write(65)\n"
		      "GPIO.cleanup()", "");
	EXPECT_GLASS(LCD, "A");
}

TEST_F(gpio, glyphs_of_earlier_programs_make_way_unless_used)
{
	static const uint8_t euro[] = { 7, 8, 30, 8, 30, 8, 7, 0 };
	static const uint8_t old[] = { 1, 2, 3, 4, 5, 6, 7, 8 };
	static const uint8_t newer[8] = { 31 };

	for (int slot = 0; slot < EMU_GLYPHS; slot++)
		EXPECT_EQ(0, lcd_set_glyph(LCD, slot, old));
	EXPECT_PYTHON(ON_GPIO "lcd.write_string('\\1'); lcd.write_string('€')\n"
		      "textlcd.Panel().set_glyph(2, [31]); lcd.write_string('\\0\\1\\2')", "");
	EXPECT_DOTS(LCD, 0, 0, old);
	EXPECT_DOTS(LCD, 0, 1, euro);
	EXPECT_DOTS(LCD, 0, 2, old);
	EXPECT_DOTS(LCD, 0, 3, old);
	EXPECT_DOTS(LCD, 0, 4, newer);
}

LCD_FIXTURE_ON(unlit, "bare");

TEST_F(unlit, its_error_is_of_both_kinds)
{
	EXPECT_PYTHON(ON_GPIO
		      "try: lcd.backlight_enabled = True\n"
		      "except ValueError as e: print(isinstance(e, OSError), e.errno, e.strerror)",
		      "True 95 the panel has no backlight control\n");
}

LCD_FIXTURE_ON(split, "16x1_split");

TEST_F(split, is_an_8x2_to_rplcd)
{
	EXPECT_PYTHON("CharLCD('PCF8574', 0x27, cols=8, rows=2).write_string('One long row')", "");
	EXPECT_GLASS(LCD, "One long row");
}

LCD_FIXTURE_ON(linear, "16x1_linear");

TEST_F(linear, is_an_8x2_or_the_top_of_a_16x2)
{
	EXPECT_PYTHON("CharLCD(cols=8, rows=2).write_string('One long row')", "");
	EXPECT_GLASS(LCD, "One long row");
	EXPECT_PYTHON("CharLCD(cols=16, rows=2).write_string('The upper row\\r\\nunseen')", "");
	EXPECT_GLASS(LCD, "The upper row");
}

TEST_HARNESS_MAIN
