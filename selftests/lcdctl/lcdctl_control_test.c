// SPDX-License-Identifier: GPL-2.0
/* lcdctl: choosing a panel, wrong usage, and the commands that move or switch something. */
#include "lcdctl.h"

LCD_FIXTURE_ON(control, "16x2_4bit");

TEST_F(control, clear_home_and_shift)
{
	lcd_print(LCD, "0123456789\nabc");

	EXPECT_OK("lcdctl shift left");
	EXPECT_GLASS(LCD, "123456789", "bc");
	EXPECT_OK("lcdctl shift right 4");
	EXPECT_GLASS(LCD, "   0123456789", "   abc");

	EXPECT_OK("lcdctl home; lcdctl print X");
	EXPECT_GLASS(LCD, "X123456789", "abc");
	EXPECT_OK("lcdctl shift left 2; lcdctl clear; lcdctl print Y");
	EXPECT_GLASS(LCD, "Y");
}

TEST_F(control, cursor)
{
	EXPECT_OK("lcdctl cursor underline; lcdctl cursor goto 1 09");
	EXPECT_CURSOR(LCD, 1, 9);
	EXPECT_TRUE(lcd_look(LCD).underline && !lcd_look(LCD).blink);

	EXPECT_OK("lcdctl cursor blink; lcdctl cursor left");
	EXPECT_CURSOR(LCD, 1, 8);
	EXPECT_TRUE(!lcd_look(LCD).underline && lcd_look(LCD).blink);

	EXPECT_OK("lcdctl cursor both; lcdctl cursor right 3");
	EXPECT_CURSOR(LCD, 1, 11);
	EXPECT_TRUE(lcd_look(LCD).underline && lcd_look(LCD).blink);

	EXPECT_OK("lcdctl cursor left 2147483647");
	EXPECT_CURSOR(LCD, 1, 0);
	EXPECT_OK("lcdctl cursor off");
	EXPECT_NO_CURSOR(LCD);
}

TEST_F(control, display_and_backlight)
{
	lcd_print(LCD, "kept");

	EXPECT_OK("lcdctl display off; lcdctl backlight off");
	EXPECT_FALSE(lcd_look(LCD).on);
	EXPECT_EQ(0, lcd_look(LCD).backlight);

	EXPECT_OK("lcdctl display on; lcdctl backlight 0.0002");
	EXPECT_GLASS(LCD, "kept");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

TEST_F(control, set_wrap_direction_and_autoshift)
{
	EXPECT_OK("lcdctl set wrap off; lcdctl print 0123456789abcdefXY");
	EXPECT_GLASS(LCD, "0123456789abcdef");
	EXPECT_OK("lcdctl set wrap on; lcdctl home; lcdctl print 0123456789abcdefXY");
	EXPECT_GLASS(LCD, "0123456789abcdef", "XY");

	lcd_print(LCD, "\f\e[5G");
	EXPECT_OK("lcdctl set direction left; lcdctl print abc");
	EXPECT_GLASS(LCD, "  cba");

	lcd_print(LCD, "\f\e[5G");
	EXPECT_OK("lcdctl set direction right; lcdctl set autoshift on; lcdctl print abc");
	EXPECT_GLASS(LCD, " abc");
	EXPECT_OK("lcdctl set autoshift off; lcdctl print d");
	EXPECT_GLASS(LCD, " abcd");
}

TEST_F(control, set_rom)
{
	lcd_print(LCD, "ä");
	EXPECT_GLASS(LCD, "\xe1");
	EXPECT_OK("lcdctl set rom a02");
	EXPECT_GLASS(LCD, "\xe4");
	EXPECT_OK("lcdctl set rom cyrillic; lcdctl print --row 0 Б");
	EXPECT_GLASS(LCD, "\xa0");
}

TEST_F(control, refresh_now_and_by_the_clock)
{
	const uint32_t clear_display = 0x01;

	lcd_print(LCD, "healed");
	EXPECT_OK("lcdctl set refresh off");
	lcd_fault(LCD, EMU_FAULT_STRAY_INSTRUCTION, clear_display);
	sleep_ms(6000);
	EXPECT_GLASS(LCD, "");
	EXPECT_OK("lcdctl refresh");
	EXPECT_GLASS(LCD, "healed");

	lcd_fault(LCD, EMU_FAULT_STRAY_INSTRUCTION, clear_display);
	EXPECT_OK("lcdctl set refresh 0.25");
	EXPECT_EQ(250, lcd_counter(LCD, "refresh_ms"));
	sleep_ms(500);
	EXPECT_GLASS(LCD, "healed");

	EXPECT_OK("lcdctl set refresh 1500ms");
	EXPECT_EQ(1500, lcd_counter(LCD, "refresh_ms"));
	EXPECT_OK("lcdctl set refresh 86400");
	EXPECT_EQ(86400000, lcd_counter(LCD, "refresh_ms"));
}

TEST_F(control, wrong_usage_is_explained_and_changes_nothing)
{
	static const char *const cases[][2] = {
		{ "", "no command given" },
		{ "paint", "unknown command 'paint'" },
		{ "clear --row 1", "clear has no option --row" },
		{ "home now", "unexpected argument 'now'" },
		{ "list --json=1", "--json takes no value" },
		{ "info x", "unexpected argument" },
		{ "show --json", "show has no option --json" },
		{ "refresh 5", "unexpected argument '5'" },
		{ "-d '' clear", "name is empty" },
		{ "print -hello", "put -- before it" },
		{ "print --row", "--row needs a value" },
		{ "print --row 2 x", "row 2 is out of range: use 0 to 1" },
		{ "print --row -1 x", "row -1 is out of range: use 0 to 1" },
		{ "print --row 4294967296 x", "far out of range" },
		{ "print --row one x", "whole number, not 'one'" },
		{ "print --col 16 x", "column 16 is out of range: use 0 to 15" },
		{ "print --row 0 --col 10 --width 7 x", "width 7 is out of range: use 1 to 6" },
		{ "print --width 3 x", "--width needs --row" },
		{ "print --row 1 --rows 2 x", "--rows 2 is out of range: use 1 to 1" },
		{ "print --rows 0 x", "use 1 to 2" },
		{ "print --align middle x", "left, center or right" },
		{ "print --encoding klingon x", "unknown encoding 'klingon'" },
		{ "print --escapes 'a\\q'", "a backslash must start" },
		{ "marquee --count 0 x", "use 1 or more" },
		{ "marquee --interval 0 x", "use 10ms or more" },
		{ "marquee --row 2 x", "use 0 to 1" },
		{ "bar 100.1", "from 0 to 100" },
		{ "bar -1", "from 0 to 100" },
		{ "bar --min 100 100", "must differ" },
		{ "bar --col 16 5", "use 0 to 15" },
		{ "cursor goto 1", "needs more arguments" },
		{ "cursor goto 2 0", "use 0 to 1" },
		{ "cursor goto 0 40", "use 0 to 39, of which 0 to 15 are visible" },
		{ "cursor left -1", "use 0 or more" },
		{ "cursor on", "off, underline, blink or both" },
		{ "shift up", "left or right" },
		{ "glyph get 8", "slot 8 is out of range: use 0 to 7" },
		{ "glyph free -1", "use 0 to 7" },
		{ "glyph set 0 1 2 3 4 5 6 32", "32 is out of range: use 0 to 31" },
		{ "glyph set 0 ..#.. #...#", "needs 7 to 8 rows, and this has 1" },
		{ "glyph set 0 $(seq 20)", "needs 7 to 8 rows, and this has 20" },
		{ "glyph set 0 1,2,3,4,5,6,7,0x20", "0x20 is out of range: use 0 to 31" },
		{ "glyph set 0 1,2,3", "needs 7 to 8 rows, and this has 3" },
		{ "glyph load 0", "needs more arguments" },
		{ "display dim", "off or on" },
		{ "backlight 101", "from 0 to 100" },
		{ "set colour red", "wrap, direction, autoshift, rom or refresh" },
		{ "set rom a01", "a00, a02, 0b, cyrillic or st7032" },
		{ "set contrast 101", "0 to 100" },
		{ "backlight on --color teal", "magenta, pink or #rrggbb" },
		{ "backlight on --color #ff0000", "needs quotes" },
		{ "backlight on --color 000000", "backlight off" },
		{ "set refresh 0.05", "use 100ms to 86400s, or off" },
		{ "set refresh 0.0005", "use 100ms to 86400s, or off" },
		{ "set refresh 0.0001ms", "use 100ms to 86400s, or off" },
		{ "set refresh 86401", "up to 86400 seconds" },
		{ "set refresh 1,000", "a time such as" },
		{ "charmap 256", "use 16 to 255" },
		{ "selftest all", "unexpected argument" },
		{ "batch a b", "unexpected argument 'b'" },
		{ "sleep soon", "a time such as" },
	};

	lcd_fill(LCD, 1);
	lcd_mark(LCD);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_ERROR(MISUSED, cases[i][1], "lcdctl %s", cases[i][0]);
	EXPECT_EQ(0, lcd_picture_changes(LCD));
}

TEST_F(control, devices_by_path_number_and_label)
{
	struct lcd other;

	lcd_setup(&other, "labelled");

	EXPECT_OK("unset LCDCTL_DEVICE; lcdctl print a; LCDCTL_DEVICE= lcdctl print b");
	EXPECT_OK("lcdctl -d 0 print c; lcdctl -d /dev/lcd print °");
	EXPECT_GLASS(LCD, "abc\xdf");

	EXPECT_OK("export LCDCTL_DEVICE=0; lcdctl -d %s print 1; lcdctl print 2 -d %u", other.path,
		  other.number);
	EXPECT_OK("lcdctl --device=lcd%u print 3; LCDCTL_DEVICE='front panel' lcdctl print 4",
		  other.number);
	EXPECT_GLASS(&other, "1234");
	EXPECT_GLASS(LCD, "abc\xdf");

	EXPECT_TRUE(lcd_teardown(&other));
}

TEST_F(control, missing_devices)
{
	EXPECT_ERROR(FAILED, "no device '/dev/lcd77': 'lcdctl list'", "lcdctl -d 77 clear");
	EXPECT_ERROR(FAILED, "no panel with the label 'attic'", "lcdctl -d attic clear");
	EXPECT_ERROR(FAILED, "/dev/null is not a textlcd panel", "lcdctl -d /dev/null print x");
	EXPECT_ERROR(FAILED, "is a plain file", ": >/tmp/lcd; lcdctl -d /tmp/lcd print x");

	lcd_unbind(LCD);
	EXPECT_ERROR(FAILED, "Is the overlay loaded?", "lcdctl clear");
	EXPECT_ERROR(0, "Is the overlay loaded?", "lcdctl list");
	EXPECT_OUTPUT("[]\n", "lcdctl list --json");
}

TEST_F(control, permissions)
{
	EXPECT_OK("mkdir -p /etc; echo pi:x:1000:1000::/:/bin/sh >/etc/passwd");
	EXPECT_OK("printf 'pi:x:1000:\\nvideo:x:44:\\n' >/etc/group");
	EXPECT_ERROR(FAILED, "install 60-textlcd.rules", "su pi -c '/usr/bin/lcdctl clear'");

	EXPECT_OK("chgrp 44 $LCD; chmod 664 $LCD");
	EXPECT_ERROR(FAILED, "join the group video", "su pi -c '/usr/bin/lcdctl print no'");
	EXPECT_OK("su pi -c 'for c in list info show \"glyph get 0\"; do %s $c; done'",
		  "/usr/bin/lcdctl");

	EXPECT_OK("echo video:x:44:pi >/etc/group; su pi -c '/usr/bin/lcdctl print yes'");
	EXPECT_GLASS(LCD, "yes");
	EXPECT_OK("rm /etc/passwd /etc/group");
}

TEST_F(control, output_that_cannot_be_written_is_a_failure)
{
	EXPECT_ERROR(FAILED, "standard output: No space left", "lcdctl info >/dev/full");
	EXPECT_ERROR(FAILED, "standard output", "echo show | lcdctl batch >&-");
	EXPECT_ERROR(FAILED, "standard input", "lcdctl print <&-");
	EXPECT_GLASS(LCD, "");
}

LCD_FIXTURE_ON(dimmable, "dimmable");

TEST_F(dimmable, backlight)
{
	EXPECT_OK("lcdctl backlight 40%%");
	EXPECT_EQ(40, lcd_look(LCD).backlight);
	EXPECT_OK("lcdctl backlight on");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

LCD_FIXTURE_ON(bare, "bare");

TEST_F(bare, backlight)
{
	EXPECT_ERROR(FAILED, "no backlight control", "lcdctl backlight on");
	EXPECT_ERROR(FAILED, "line 2: this panel has no backlight control",
		     "printf 'print x\\nbacklight on' | lcdctl batch");
	EXPECT_GLASS(LCD, "");
}

LCD_FIXTURE_ON(late_light, "grove");

TEST_F_TIMEOUT(late_light, backlight_looks_for_it_again, 120)
{
	static const char *const commands[] = {
		"lcdctl backlight on --color red", "echo backlight on --color red | lcdctl batch",
	};

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		lcd_unbind(LCD);
		lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
		lcd_bind(LCD, LCD_DRIVER);
		sleep_ms(20000);
		EXPECT_ERROR(FAILED, "no backlight control", "%s", commands[i]);

		lcd_fault(LCD, EMU_FAULT_DIMMER, 0);
		EXPECT_OK("%s", commands[i]);
		EXPECT_EQ(0xff0000, lcd_emulator(LCD).color);
	}
}

LCD_FIXTURE_ON(timed_light, "dimmable");

TEST_F(timed_light, a_second_time_replaces_the_first_and_a_plain_level_ends_it)
{
	EXPECT_OK("lcdctl backlight off; lcdctl backlight on --for 1; lcdctl backlight 50 --for 3");
	sleep_ms(2000);
	EXPECT_EQ(50, lcd_look(LCD).backlight);
	sleep_ms(1200);
	EXPECT_EQ(0, lcd_look(LCD).backlight);

	EXPECT_OK("lcdctl backlight on --for 60; lcdctl backlight off");
	EXPECT_EQ(0, lcd_look(LCD).backlight);
	EXPECT_ERROR(MISUSED, "--for 0 is out of range", "lcdctl backlight on --for 0");
}

TEST_F(timed_light, info_shows_a_hold_while_it_lasts)
{
	EXPECT_OK("lcdctl backlight off; lcdctl backlight 80 --for 12; sleep 2");
	EXPECT_OK("lcdctl info --json | grep '\"backlight\": 0,.*\"hold_percent\": 80, '"
		  "'\"hold_ms\": \\(9...\\|100..\\),'");
	EXPECT_OK("sleep 11; ! lcdctl info | grep hold");
}

TEST_F(timed_light, a_dimmer_that_has_failed_is_not_blamed_on_the_panel)
{
	lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
	EXPECT_ERROR(FAILED, "the backlight does not answer", "lcdctl backlight 30");
	EXPECT_ERROR(FAILED, "the backlight does not answer", "lcdctl reset");
	EXPECT_EQ(1, klog_expect("textlcd cannot set it"));
}

TEST_F(timed_light, the_driver_refuses_a_bad_hold)
{
	static const struct textlcd_hold bad[] = { { 101, 1 }, { 1, 0 }, { 1, 86400001 } };

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-EINVAL, lcd_ioctl(LCD, TEXTLCD_IOC_HOLD_BACKLIGHT, &bad[i]));
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

LCD_FIXTURE_ON(noisy, "16x2_backpack");

TEST_F(noisy, a_lost_transfer_is_not_blamed_on_the_backlight)
{
	lcd_fault(LCD, EMU_FAULT_LOST_TRANSFER, 1);
	EXPECT_OK("lcdctl backlight off");
	EXPECT_EQ(0, lcd_look(LCD).backlight);
	EXPECT_EQ(1, klog_expect("cannot drive"));
}

LCD_FIXTURE_ON(backpack, "16x2_i2c");

TEST_F(backpack, dead_bus)
{
	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	EXPECT_ERROR(FAILED, "does not answer: check its wiring", "lcdctl print --row 0 late");
	lcd_fault(LCD, EMU_FAULT_I2C, 0);

	EXPECT_OK("lcdctl refresh");
	EXPECT_GLASS(LCD, "late");
	klog_expect("textlcd");
}

LCD_FIXTURE_ON(grove, "grove");

TEST_F(grove, colours)
{
	EXPECT_OK("lcdctl backlight on --color '#FF5500'");
	EXPECT_OK("lcdctl backlight 40 --color blue --for 1");
	EXPECT_EQ(0x000066, lcd_emulator(LCD).color);
	EXPECT_CONTAINS(shell("lcdctl -d $LCD info --json")->out, "\"color\": \"#ff5500\"");
	sleep_ms(1200);
	EXPECT_EQ(0xff5500, lcd_emulator(LCD).color);

	EXPECT_ERROR(FAILED, "potentiometer", "lcdctl set contrast 50");
	EXPECT_ERROR(FAILED, "only an ST7032 has that ROM", "lcdctl set rom st7032");
}

LCD_FIXTURE_ON(no_slots, "st7032_5v5");

TEST_F(no_slots, contrast_bars_and_big_digits)
{
	struct emu_panel panel;

	EXPECT_OK("lcdctl set contrast 30%%; lcdctl big 12:30");
	panel = lcd_emulator(LCD);
	EXPECT_EQ(3781, emu_drive_mv(&panel));
	EXPECT_GLASS(LCD, "\"#  ==#\xa5\"=# #\"#", "_#_ #__\xa5__# #_#");

	EXPECT_OK("lcdctl clear; lcdctl bar 28");
	EXPECT_GLASS(LCD, "####|");
	EXPECT_ERROR(FAILED, "no glyph slots", "lcdctl glyph load 0 heart");
	EXPECT_OK("lcdctl selftest --interval 0.1 | grep '^2 of 2: Each row'");
}

TEST_HARNESS_MAIN
