// SPDX-License-Identifier: GPL-2.0
/* textlcd.Panel. Starting Python takes QEMU a second, so each test does several things. */
#include "python.h"

#define OPEN	"lcd = textlcd.Panel(os.environ['LCD'])\n"

LCD_FIXTURE_ON(panel, "16x2_4bit");

TEST_F(panel, the_readme_example)
{
	static const uint8_t heart[] = { 0, 10, 31, 31, 14, 4, 0, 0 };

	EXPECT_OK("sed -n '/^```python$/,/^```$/p' /usr/share/doc/textlcd/README.md |"
		  "grep -v '^```' | python3");
	EXPECT_GLASS(LCD, "Living room \x0f", "     21.5\xdf" "C");
	EXPECT_DOTS(LCD, 0, 12, heart);
}

TEST_F(panel, text_cursor_and_shift)
{
	EXPECT_PYTHON(OPEN
		      "lcd.write('gone'); lcd.clear(); print('Grüße', file=lcd, flush=True)\n"
		      "lcd.cursor = 1, 4; lcd.write('ab'); lcd.cursor_style = 'both'\n"
		      "lcd.shift(2)\n"
		      "print(lcd.read(), lcd.cursor, lcd.cursor_style, lcd.rows, lcd.columns)",
		      "['  Grüße         ', '      ab        '] (1, 8) both 2 16\n");
	EXPECT_GLASS(LCD, "  Gr\xf5\xe2" "e", "      ab");
	EXPECT_CURSOR(LCD, 1, 8);
}

TEST_F(panel, rows_and_fields)
{
	lcd_fill(LCD, 0);
	lcd_mark(LCD);
	EXPECT_PYTHON(OPEN
		      "lcd.set_rows(0, ['Küche'.replace('ü', 'u\\u0308') + '\\n', 'カギ'])\n"
		      "lcd.set_row(0, '21°C', column=10, align='right')\n"
		      "lcd.set_row(1, 'cut off here', column=5, width=3)", "");
	EXPECT_GLASS(LCD, "K\xf5" "che       21\xdf" "C", "\xb6\xb7\xde  cut");
}

TEST_F(panel, numbers_colours_and_blank_rows)
{
	lcd_fill(LCD, 0);
	EXPECT_PYTHON(OPEN
		      "lcd.set_rows(0, ''); lcd.set_row(0, 42, width=3)\n"
		      "lcd.set_row(0, 12345, column=3, width=4)\n"
		      "lcd.set_row(0, -21.456, column=8, width=5)\n"
		      "lcd.set_row(1, '\\x1b]0;title\\a\\x1b[1;31mred\\x1b(B\\x1b[0m\\x1b[Lx1y1;!')\n"
		      "lcd.set_row(1, 99.96, column=6, width=4, align='right')\n"
		      "lcd.set_row(1, 1e9, column=11, width=3)\n"
		      "import enum; State = enum.Enum('State', {'PLAY': 'on'}, type=str)\n"
		      "lcd.set_row(1, State.PLAY, column=14)\n"
		      "lcd.set_row(0, -0.04, column=14)\n"
		      "lcd.set_row(0, enum.Enum('Speed', 'LOW', type=int).LOW, column=15)", "");
	EXPECT_GLASS(LCD, "42 #### -21.5 01", "red!   100 ###on");
}

TEST_F(panel, bars_and_wrapping_are_those_of_lcdctl)
{
	EXPECT_PYTHON(OPEN
		      "def look():\n"
		      "    return open('/sys/kernel/debug/lcdemu/16x2_4bit/glass').read(), lcd.read()\n"
		      "def same(draw, *words):\n"
		      "    lcd.write('\\f' + 'x' * 32); draw(); ours = look()\n"
		      "    lcd.write('\\f' + 'x' * 32)\n"
		      "    status = os.spawnlp(os.P_WAIT, 'lcdctl', 'lcdctl', *map(str, words))\n"
		      "    if status or look() != ours: print(words, ours[1], look()[1])\n"
		      "for width, percent in [(16, 0), (16, 100), (16, 0.625), (16, 0.624), (1, 50), (1, 9.9996),\n"
		      "                       *[(7, n * 8.3) for n in range(1, 9)]]:\n"
		      "    same(lambda: lcd.set_bar(1, percent, column=16 - width, width=width), 'bar',\n"
		      "         '--row', 1, '--col', 16 - width, '%.4f' % percent)\n"
		      "texts = ['Doorbell\\nSomeone is at the front door', 'a\\nb\\nc d e f', '\\nx', '',\n"
		      "         'one  two   three ', '  Unbreakable word', 'a\\tb c', '21\\xa0°C a\\xa0b',\n"
		      "         'ガギグゲゴ', 'Ku\\u0308che \\x1b[31mheiß\\n\\n', 'fit fit\\n\\nend',\n"
		      "         '\\fa™b… 21℃ ', 'がき']\n"
		      "for text in texts:\n"
		      "    for width, align in (3, 'left'), (7, 'right'), (10, 'center'):\n"
		      "        same(lambda: lcd.set_rows(0, text, width=width, align=align, wrap=True),\n"
		      "             'print', '--rows', 2, '--wrap', '--width', width, '--align', align, text)\n"
		      "print(*textlcd.marquee('u\\u0308ber\\r\\n', 3), len(list(textlcd.marquee('a', 9))), sep='|')\n"
		      "lcd.set_rows(0, 'Doorbell\\nSomeone is at the front door', wrap=True)\n"
		      "lcd.set_bar(0, 100.4, column=10, width=2); lcd.set_bar(1, -3, column=10)",
		      "übe|ber|er |r  |   |   |  ü| üb|9\n");
	EXPECT_GLASS(LCD, "Doorbell  \xff\xff", "Someone is");
}

/* python_cells_test.c compares the cells of every character. */
TEST_F(panel, cells_digits_and_messages_are_those_of_lcdctl)
{
	EXPECT_PYTHON(OPEN
		      "import time\n"
		      "def look():\n"
		      "    return open('/sys/kernel/debug/lcdemu/16x2_4bit/glass').read(), lcd.read()\n"
		      "def lcdctl(*words): return os.spawnlp(os.P_WAIT, 'lcdctl', 'lcdctl', *words)\n"
		      "def same(draw, *words):\n"
		      "    lcd.write('\\f' + 'x' * 32); draw(); ours = look()\n"
		      "    lcd.write('\\f' + 'x' * 32)\n"
		      "    if lcdctl(*words) or look() != ours: print(words, ours[1], look()[1])\n"
		      "same(lambda: lcd.set_row(0, '1⅔ ⅔… ộ 🇩🇪 ﬁ'), 'print', '--row', '0', '1⅔ ⅔… ộ 🇩🇪 ﬁ')\n"
		      "for text in '0123', '4567', '89%', '12:34', '-12.5℃', '+1,5°F', \" 1 +7'C \", '+1234':\n"
		      "    same(lambda: lcd.set_big(text, align='right'), 'big', '--align', 'right', '--', text)\n"
		      "same(lambda: lcd.set_big(21.456789, column=4), 'big', '--col', '4', '21.5')\n"
		      "def pages():\n"
		      "    time.sleep(0.5); seen = []\n"
		      "    while lcd.read()[0][0] != 'x': seen.append(lcd.read()); time.sleep(1)\n"
		      "    return seen\n"
		      "lcd.write('\\fx')\n"
		      "for text in 'Someone is at the front door, with a \\x1b[1mparcel', '\\na\\n\\n\\nb\\tc  \\n\\n':\n"
		      "    lcd.notify(text, 1, wait=False); ours = pages()\n"
		      "    lcdctl('notify', '--replace', '--for', '1', text); print(len(ours), ours == pages())\n"
		      "refused('lcd.set_big(\"12:34:56\")'); refused('lcd.notify(\"x\", 0)')\n"
		      "print(list(textlcd.marquee('Fits', 5, if_long=True)))",
		      "2 True\n2 True\n"
		      "ValueError '12:34:56' needs 20 columns in big digits, and there are 16\n"
		      "ValueError seconds must be from 0.001 to 86400, not 0\n['Fits ']\n");
}

TEST_F(panel, a_pop_up_is_one_call_and_reset_undoes_all)
{
	struct job job;

	EXPECT_OK("printf '%%s\\n' 'import textlcd, time' 'lcd = textlcd.Panel()' "
		  "'lcd.set_glyph(0, [31]); lcd.display = False; lcd.backlight = 0; lcd.reset()' "
		  "'lcd.notify(\"Volume 60\", 2, wait=False); lcd.set_row(0, \"Title\")' "
		  "'print(\"sent\", lcd.get_glyph(0)[0], flush=True)' 'lcd.notify(\"Next\", 2)' "
		  "'print(lcd.read()[0])' >" PROGRAM);
	job = job_start("python3 " PROGRAM);
	EXPECT_TRUE(job_prints("sent 0"));
	EXPECT_GLASS(LCD, "Volume 60");
	sleep_ms(2500);
	EXPECT_GLASS(LCD, "Next");
	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_TRUE(job_prints("Title"));
	EXPECT_GLASS(LCD, "Title");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

/* The guest counts time in instructions, so this does not depend on the host's speed. */
TEST_F(panel, wrapping_takes_time_in_proportion)
{
	EXPECT_PYTHON(OPEN
		      "import time\n"
		      "def cost(words):\n"
		      "    start = time.process_time(); lcd.set_rows(0, 'some words ' * words, wrap=True)\n"
		      "    return time.process_time() - start\n"
		      "cost(9); print(cost(10000) < 11 * cost(1000))", "True\n");
	EXPECT_GLASS(LCD, "some words some", "words some words");
}

/* The signal comes while the driver is drawing the blank screen. */
TEST_F(panel, ctrl_c_in_take_over_hands_back)
{
	lcd_fill(LCD, 0);
	EXPECT_PYTHON(OPEN
		      "import signal\n"
		      "signal.signal(signal.SIGALRM, signal.default_int_handler)\n"
		      "for us in range(100, 3000, 200):\n"
		      "    try:\n"
		      "        signal.setitimer(signal.ITIMER_REAL, us / 1e6)\n"
		      "        with lcd.take_over(): signal.pause()\n"
		      "    except KeyboardInterrupt: pass\n"
		      "    if lcd.read()[0].isspace(): print('kept after', us)\n"
		      "lcd.set_row(1, '')\n"
		      "with lcd.take_over():\n"
		      "    refused('lcd.take_over().__enter__()'); print(lcd.read()[0].isspace())",
		      "OSError [Errno 16] the panel has been taken over already: '/dev/lcd0'\nTrue\n");
	EXPECT_EQ(lcd_fill_char(0, 0, 0), lcd_look(LCD).cells[0][0]);
	EXPECT_EQ(' ', lcd_look(LCD).cells[1][0]);
}

TEST_F(panel, a_wrong_type_is_named)
{
	lcd_mark(LCD);
	EXPECT_PYTHON(OPEN
		      "for code in '''write(42);set_row(0, 'x', column=6.0);set_row('0', 'x');\n"
		      "    set_row(0, 'x', width=2.5);set_row(0, None);set_rows(0, b'ab');\n"
		      "    set_rows(1, 'x', rows=2);set_bar(0, '50');set_bar(0, float('nan'));\n"
		      "    shift(1.5);display = 'off';\n"
		      "    cursor = 3;set_glyph(0, 5);set_glyph(0, [1.0])'''.split(';'):\n"
		      "    refused('lcd.' + code.strip())\n"
		      "refused('textlcd.marquee(\"x\", 0)')",
		      "ValueError text must be a str, not 42\n"
		      "ValueError column must be a whole number, not 6.0\n"
		      "ValueError row must be a whole number, not '0'\n"
		      "ValueError width must be a whole number, not 2.5\n"
		      "ValueError text must be a str or a number, not None\n"
		      "ValueError lines must be a str or a list, not b'ab'\n"
		      "ValueError no block of 2 rows starts at row 1 of this 16x2 panel\n"
		      "ValueError percent must be a number, not '50'\n"
		      "ValueError percent must be a number, not nan\n"
		      "ValueError cannot shift by 1.5 cells\n"
		      "ValueError display must be True or False, not 'off'\n"
		      "ValueError 3 is no row and column of this 16x2 panel\n"
		      "ValueError rows must be a list of numbers, not 5\n"
		      "ValueError each row of a glyph must be a whole number, not 1.0\n"
		      "ValueError width must be 1 or more, not 0\n");
	EXPECT_EQ(0, lcd_picture_changes(LCD));
}

/* NumPy's integers are no int, and ctypes' arrays are no Iterable. */
TEST_F(panel, takes_the_numbers_and_arrays_of_other_libraries)
{
	static const uint8_t arrow[EMU_DOT_ROWS] = { 4, 14, 21, 4, 4, 4, 8, 16 };

	EXPECT_PYTHON("class Number:\n"
		      "    def __init__(self, value): self.value = value\n"
		      "    def __index__(self): return self.value\n"
		      "class Array:\n"
		      "    def __init__(self, *items): self.items = items\n"
		      "    def __getitem__(self, index): return self.items[index]\n"
		      "from textlcd import i2c_lcd_driver\n"
		      "driver = i2c_lcd_driver.lcd(); old = CharLCD('PCF8574', Number(0x27))\n"
		      "old.command(Number(0x81)); old.write(Number(65))\n"
		      "old.cursor_pos = Number(0), Number(3); old.write(Number(2))\n"
		      "driver.lcd_display_string('b', Number(1), Number(5))\n"
		      "driver.lcd_write_char(Number(67))\n"
		      "lcd = textlcd.Panel(Number(0))\n"
		      "lcd.backlight = type('bool_', (Number,), {})(1); print(lcd.backlight)\n"
		      "lcd.set_glyph(Number(2), Array(4, 14, 21, 4, 4, 4, 8, Number(16)))\n"
		      "lcd.set_rows(Number(0), Array('up', 'down'), column=Number(8))\n"
		      "lcd.cursor = Array(1, 2); lcd.write('x')\n"
		      "lcd.display = ''; print(lcd.display); lcd.display = 'on'", "100\nFalse\n");
	EXPECT_GLASS(LCD, " A \x0a bC up", "  x     down");
	EXPECT_DOTS(LCD, 0, 3, arrow);
	EXPECT_TRUE(lcd_look(LCD).on);
}

TEST_F(panel, glyphs_light_and_take_over)
{
	lcd_print(LCD, "shared");
	lcd_mark(LCD);
	EXPECT_PYTHON(OPEN
		      "lcd.set_glyph(3, [1, 2, 4]); print(lcd.get_glyph(3)); lcd.free_glyph(3)\n"
		      "with lcd.take_over():\n"
		      "    lcd.write('mine'); print(lcd.read()[0])\n"
		      "    refused('textlcd.Panel().take_over().__enter__()')\n"
		      "print(lcd.read()[0])\n"
		      "lcd.backlight = False; print(lcd.backlight); lcd.hold_backlight(5)",
		      "[1, 2, 4, 0, 0, 0, 0, 0]\nmine            \n"
		      "OSError [Errno 16] the panel has been taken over already: '/dev/lcd0'\n"
		      "shared          \n0\n");
	EXPECT_GLASS(LCD, "shared");
	EXPECT_GT(lcd_picture_changes(LCD), 2);
	EXPECT_EQ(100, lcd_look(LCD).backlight);
	sleep_ms(5100);
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

TEST_F(panel, errors_name_the_cause_and_change_nothing)
{
	lcd_mark(LCD);
	EXPECT_PYTHON(OPEN
		      "refused('lcd.set_row(2, \"x\")')\n"
		      "refused('lcd.set_row(0, \"x\", column=16)')\n"
		      "refused('lcd.set_row(0, \"x\", align=\"middle\")')\n"
		      "refused('lcd.cursor = -1, 0')\n"
		      "refused('lcd.set_glyph(8, [0])')\n"
		      "refused('lcd.set_glyph(0, [32])')\n"
		      "refused('lcd.backlight = 101')\n"
		      "refused('textlcd.Panel(9)')\n"
		      "refused('textlcd.Panel(\"back\")')\n"
		      "refused('textlcd.Panel(\"/dev/null\")')\n"
		      "with lcd: pass\n"
		      "refused('lcd.write(\"x\")')",
		      "ValueError 16x1 cells at row 2, column 0 do not fit this 16x2 panel\n"
		      "ValueError no field of 0 cells starts at column 16 of this 16x2 panel\n"
		      "ValueError align must be one of left, center, right, not 'middle'\n"
		      "ValueError (-1, 0) is no row and column of this 16x2 panel\n"
		      "ValueError slot must be from 0 to 7, not 8\n"
		      "ValueError a glyph is up to 8 numbers from 0 to 31, not [32]\n"
		      "ValueError backlight must be a whole number from 0 to 100, not 101\n"
		      "FileNotFoundError [Errno 2] no such panel; 'lcdctl doctor' says why: "
		      "'/dev/lcd9'\n"
		      "FileNotFoundError [Errno 2] no panel has the label 'back'; "
		      "'lcdctl list' shows them\n"
		      "OSError [Errno 25] not a textlcd panel, or its driver is older than this "
		      "package: '/dev/null'\n"
		      "ValueError I/O operation on closed file\n");
	EXPECT_EQ(0, lcd_picture_changes(LCD));
}

static void add_call(FILE *wanted, const char *name, unsigned long number, const void *argument)
{
	fprintf(wanted, "%s %lx ", name, number);
	for (size_t i = 0; i < _IOC_SIZE(number); i++)
		fprintf(wanted, "%02x", ((const uint8_t *)argument)[i]);
	fputc('\n', wanted);
}

#define CALL(name, ...)	add_call(wanted, #name, TEXTLCD_IOC_##name, __VA_ARGS__)

/* Python packs 1, 2, 3 and so on into each of its calls. Here they go to fields by name. */
TEST_F(panel, structs_are_those_of_the_header)
{
	struct textlcd_block block = { .row = 1, .column = 2, .rows = 3, .columns = 4 };
	struct textlcd_glyph glyph = { .slot = 1, .rows = "z" };
	size_t size;
	char *text;
	FILE *wanted = open_memstream(&text, &size);

	for (int i = 0; i < TEXTLCD_MAX_CELLS; i++)
		block.chars[i] = 5 + i;

	CALL(GET_INFO, &(struct textlcd_info){
		.number = 1, .capabilities = 2, .rows = 3, .columns = 4, .row_cells = 5,
		.glyph_slots = 6, .glyph_rows = 7, .bus_width = 8, .controllers = 9,
		.label = "z" });
	CALL(GET_STATE, &(struct textlcd_state){
		.modes = 1, .row = 2, .column = 3, .shifted_left = 4, .rom = 5, .backlight = 6,
		.refresh_ms = 7 });
	CALL(GET_GLYPH, &(struct textlcd_glyph){ .slot = 1, .owner = 2, .rows = "z" });
	CALL(GET_COLOR, &(uint32_t){ 1 });
	CALL(CLEAR, NULL);
	CALL(HOME, NULL);
	CALL(SET_MODES, &(struct textlcd_modes){ .mask = 1, .values = 2 });
	CALL(SET_CURSOR, &(struct textlcd_position){ .row = 1, .column = 2 });
	CALL(SHIFT, &(int32_t){ 1 });
	CALL(SET_GLYPH, &glyph);
	CALL(FREE_GLYPH, &(uint32_t){ 1 });
	CALL(SET_BACKLIGHT, &(uint32_t){ 1 });
	CALL(TAKE_OVER, NULL);
	CALL(HAND_BACK, NULL);
	CALL(SET_BLOCK, &block);
	CALL(HOLD_BACKLIGHT, &(struct textlcd_hold){ .percent = 1, .ms = 2 });
	CALL(SET_COLOR, &(struct textlcd_color){ .color = 1, .percent = 2, .ms = 3 });
	CALL(NOTIFY, &(struct textlcd_message){ .flags = 1, .ms = 2, .color = 3, .pages = 4 });
	fprintf(wanted, "%d %d %d %d %d %d %d %d\n", TEXTLCD_DIRECT_BASE, TEXTLCD_CAP_BACKLIGHT,
		TEXTLCD_CAP_COLOR, TEXTLCD_MODE_DISPLAY, TEXTLCD_MODE_UNDERLINE,
		TEXTLCD_MODE_BLINK, TEXTLCD_MESSAGE_REPLACE, TEXTLCD_MAX_MESSAGE_CELLS);
	fputs("number capabilities rows columns row_cells glyph_slots glyph_rows bus_width "
	      "controllers label modes row column shifted_left rom backlight refresh_ms\n", wanted);
	fclose(wanted);

	EXPECT_PYTHON("from textlcd._abi import *\n"
		      "for name, call in vars(textlcd._abi).items():\n"
		      "  if isinstance(call, Call):\n"
		      "    zeros = call.layout.unpack(bytes(call.layout.size))\n"
		      "    values = [i if z == 0 else b'z' for i, z in enumerate(zeros, 1)]\n"
		      "    print(name, '%x' % call.number, call.layout.pack(*values).hex())\n"
		      "print(DIRECT_BASE, CAP_BACKLIGHT, CAP_COLOR, DISPLAY, UNDERLINE, BLINK,\n"
		      "      MESSAGE_REPLACE, MAX_MESSAGE_CELLS)\n"
		      "print(*Info._fields, *State._fields)", text);
}

LCD_FIXTURE_ON(dimmer, "dimmable");

TEST_F(dimmer, errors_name_the_backlight)
{
	lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
	EXPECT_PYTHON(OPEN "refused('lcd.hold_backlight(60, True)')\n"
		      "refused('lcd.hold_backlight(float(\"inf\"))')",
		      "OSError [Errno 5] the backlight or its panel does not answer; "
		      "dmesg has the cause: '/dev/lcd4'\n"
		      "ValueError a hold is 0 to 100 percent for 0.001 to 86400 seconds, "
		      "not 100 for inf\n");
	lcd_fault(LCD, EMU_FAULT_DIMMER, 0);
	sleep_ms(1500);
	EXPECT_EQ(100, lcd_look(LCD).backlight);
	EXPECT_EQ(1, klog_expect("textlcd cannot set it"));
}

LCD_FIXTURE_ON(backpack, "16x2_backpack");

TEST_F(backpack, a_signal_handler_may_notify_and_reset_is_whole_on_a_dead_bus)
{
	EXPECT_PYTHON(OPEN
		      "import signal\n"
		      "signal.signal(signal.SIGALRM, lambda *_: lcd.notify('Bye', 1))\n"
		      "signal.alarm(1); lcd.notify('Hello', 3600)\n"
		      "lcd.write('old'); lcd.backlight = 0\n"
		      "import threading, time\n"
		      "threading.Thread(target=lcd.notify, args=('Away', 3600)).start()\n"
		      "time.sleep(1); lcd.close()", "");
	EXPECT_GLASS(LCD, "old");
	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	EXPECT_PYTHON(OPEN "try: lcd.reset()\nexcept OSError as error: print(error.errno)", "5\n");
	lcd_fault(LCD, EMU_FAULT_I2C, 0);
	sleep_ms(1300);
	EXPECT_GLASS(LCD, "");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
	lcd_forgive(LCD);
	klog_expect("cannot drive");
}

LCD_FIXTURE_ON(slow, "backpack_10k");

/* As the manual has it for asyncio. */
TEST_F(slow, without_blocking_calls_do_not_wait)
{
	EXPECT_PYTHON(OPEN
		      "def look(): return open('/sys/kernel/debug/lcdemu/backpack_10k/glass').read()\n"
		      "os.set_blocking(lcd.fileno(), False)\n"
		      "lcd.set_rows(0, ['0123456789abcdef', 'almost the last']); print('last' in look())\n"
		      "os.fsync(lcd.fileno()); print('last' in look())", "False\nTrue\n");
}

LCD_FIXTURE_ON(named, "labelled");

TEST_F(named, opens_by_every_name)
{
	EXPECT_PYTHON("import pathlib\n"
		      "for name in 4, '4', 'lcd4', 'front panel', pathlib.Path('/dev/lcd4'), '/dev/lcd':\n"
		      "    with textlcd.Panel(name) as lcd: lcd.write('°')\n"
		      "print(lcd.path, lcd.label)", "/dev/lcd4 front panel\n");
	EXPECT_GLASS(LCD, "\xdf\xdf\xdf\xdf\xdf\xdf");
}

LCD_FIXTURE_ON(grove, "grove");

TEST_F(grove, colours)
{
	EXPECT_PYTHON(OPEN
		      "lcd.backlight = 20; lcd.color = 'Orange'; print(lcd.color)\n"
		      "refused('lcd.hold_backlight(0, color=\"red\")')\n"
		      "lcd.hold_backlight(5, color='#0000ff')",
		      "#ff8000\nValueError a hold is 0 to 100 percent for 0.001 to 86400 seconds, "
		      "not 100 for 0\n");
	EXPECT_EQ(0x0000ff, lcd_emulator(LCD).color);
	sleep_ms(5100);
	EXPECT_EQ(0x331a00, lcd_emulator(LCD).color);
}

TEST_HARNESS_MAIN
