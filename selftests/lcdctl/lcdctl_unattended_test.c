// SPDX-License-Identifier: GPL-2.0
/* A panel that runs unattended: the bus fails, senders are stopped, and programs leave things. */
#include <pty.h>

#include "lcdctl.h"
#include "text.h"

/* The driver tries again a second after a failure. */
#define RECOVERY_MS	1300

static void kill_the_bus_for_half_a_second(struct lcd *lcd, const struct job *job, const char *line)
{
	lcd_fault(lcd, EMU_FAULT_I2C, 1);
	if (line)
		job_feed(job, line);
	sleep_ms(500);
	lcd_fault(lcd, EMU_FAULT_I2C, 0);
	sleep_ms(RECOVERY_MS);

	lcd_forgive(lcd);
	klog_expect("cannot drive");
}

static bool has_warned_once(void)
{
	const char *said = get_file(JOB_OUTPUT);

	return contains(said, "does not answer") && contains(said, "going on") &&
	       !strchr(said, '\n');
}

LCD_FIXTURE_ON(dead_bus, "16x2_backpack");

TEST_F(dead_bus, commands_on_a_pipe_go_on_and_show_their_newest_line)
{
	static const char *const cases[][3] = {
		{ "lcdctl print", "12", "" }, { "lcdctl print --row 0", "12", "" },
		{ "lcdctl marquee --if-long", "12", "" },
		{ "lcdctl bar --max 16", "████████████", "" },
		{ "lcdctl big", "🮂█  ⚌⚌█", "▂█▂ █▂▂" },
	};
	struct emu_picture wanted;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct job job;

		EXPECT_OK("lcdctl clear; lcdctl print --rows 2 '%s\n%s'", cases[i][1], cases[i][2]);
		wanted = lcd_look(LCD);
		lcd_print(LCD, "\f");

		job = job_start(cases[i][0]);
		sleep_ms(100);
		kill_the_bus_for_half_a_second(LCD, &job, "12\n");
		for (int column = 0; column < 16; column++) {
			struct emu_picture seen = lcd_look(LCD);

			EXPECT_EQ(cell_char(&wanted, 0, column), cell_char(&seen, 0, column));
			EXPECT_EQ(cell_char(&wanted, 1, column), cell_char(&seen, 1, column));
		}

		kill_the_bus_for_half_a_second(LCD, &job, "3\n");
		EXPECT_EQ(0, job_finish(&job, 0));
		EXPECT_TRUE(has_warned_once()) TH_LOG("%s", cases[i][0]);
	}
}

TEST_F(dead_bus, marquee_and_a_repeated_batch_go_on)
{
	static const char *const commands[] = {
		"lcdctl marquee A title that is too long", "lcdctl batch --repeat /tmp/pages",
	};

	EXPECT_OK("printf 'print --row 0 one\\nsleep 0.1\\nclear\\nsleep 0.1' >/tmp/pages");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		struct job job = job_start(commands[i]);

		sleep_ms(100);
		kill_the_bus_for_half_a_second(LCD, &job, NULL);
		lcd_mark(LCD);
		sleep_ms(700);
		EXPECT_LT(0, lcd_picture_changes(LCD)) TH_LOG("%s", commands[i]);
		EXPECT_EQ(0, waitpid(job.pid, NULL, WNOHANG));
		EXPECT_TRUE(*get_file(JOB_OUTPUT) && !strchr(get_file(JOB_OUTPUT), '\n'));
		job_finish(&job, SIGTERM);
	}
}

TEST_F(dead_bus, the_example_in_c_goes_on)
{
	struct job job;

	/* It knows only /dev/lcd0, which this panel is not. */
	EXPECT_OK("ln -s $LCD /dev/lcd0");
	job = job_start("timer 3");
	sleep_ms(800);
	unlink("/dev/lcd0");

	kill_the_bus_for_half_a_second(LCD, &job, NULL);
	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_STREQ("timer: /dev/lcd0: Input/output error", get_file(JOB_OUTPUT));
	EXPECT_GLASS(LCD, "Time is up!");
}

TEST_F(dead_bus, a_message_is_shown_when_it_is_back)
{
	struct job job;

	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	job = job_start("lcdctl notify --for 3 Alarm");
	kill_the_bus_for_half_a_second(LCD, &job, NULL);
	EXPECT_GLASS(LCD, "Alarm");
	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_TRUE(has_warned_once());
	EXPECT_GLASS(LCD, "");
}

TEST_F(dead_bus, what_never_reached_the_glass_is_a_failure)
{
	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	EXPECT_ERROR(FAILED, "still does not answer", "echo text | lcdctl print");
	EXPECT_ERROR(FAILED, "still does not answer", "lcdctl notify --for 0.1 Alarm");
	EXPECT_ERROR(FAILED, "line 1", "printf 'print one\\nsleep 1h' | lcdctl batch");
	EXPECT_ERROR(FAILED, "does not answer", "lcdctl reset");
	kill_the_bus_for_half_a_second(LCD, NULL, NULL);
	EXPECT_GLASS(LCD, "");
}

LCD_FIXTURE(dip);
LCD_VARIANT(dip, 16x2_4bit);
LCD_VARIANT(dip, ws0010);

TEST_F(dip, a_message_is_shown_after_one_that_the_driver_cannot_notice)
{
	struct job job;

	lcd_fault(LCD, EMU_FAULT_POWER_CYCLE, 0);
	job = job_start("lcdctl notify --for 2 Pump on");
	sleep_ms(lcd_power_on_ms(LCD) + 260);
	EXPECT_GLASS(LCD, "Pump on");
	lcd_forgive(LCD);
	EXPECT_EQ(0, job_finish(&job, 0));
}

LCD_FIXTURE_ON(message, "16x2_4bit");

TEST_F(message, covers_a_menu_that_has_taken_the_panel_over)
{
	struct job job;

	ASSERT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_TAKE_OVER, NULL));
	lcd_print(LCD, "Menu");
	job = job_start("lcdctl notify --for 1 Alarm");
	sleep_ms(200);
	EXPECT_GLASS(LCD, "Alarm");
	lcd_print(LCD, " 2");
	sleep_ms(1000);
	EXPECT_GLASS(LCD, "Menu 2");
	job_finish(&job, SIGTERM);
}

TEST_F(message, goes_at_its_time_though_its_sender_is_stopped)
{
	struct job first = job_start("lcdctl notify --for 2 first"), second;

	sleep_ms(100);
	second = job_start("lcdctl notify --for 2 second");
	sleep_ms(100);
	kill(first.pid, SIGSTOP);
	kill(second.pid, SIGSTOP);
	sleep_ms(1700);
	EXPECT_GLASS(LCD, "first");
	sleep_ms(300);
	EXPECT_GLASS(LCD, "second");
	sleep_ms(2000);
	EXPECT_GLASS(LCD, "");

	lcd_mark(LCD);
	kill(first.pid, SIGCONT);
	EXPECT_EQ(0, job_finish(&first, 0));
	job_finish(&second, SIGKILL);
	EXPECT_EQ(0, lcd_picture_changes(LCD));
}

TEST_F(message, replace_ends_the_one_that_is_showing_and_returns_at_once)
{
	struct job long_one = job_start("lcdctl notify --for 8h Away");

	sleep_ms(100);
	EXPECT_OK("lcdctl notify --replace --for 0.05m Volume 5");
	EXPECT_OK("lcdctl notify --replace --for 0.05m 6");
	EXPECT_EQ(0, job_finish(&long_one, 0));
	sleep_ms(2800);
	EXPECT_GLASS(LCD, "6");
	sleep_ms(300);
	EXPECT_GLASS(LCD, "");

	EXPECT_OK("lcdctl notify --replace --for 24h --color red Away; lcdctl notify --replace ''");
	EXPECT_GLASS(LCD, "");
	EXPECT_ERROR(MISUSED, "out of range", "lcdctl notify --for 1441m Away");
}

LCD_FIXTURE_ON(colors, "grove");

TEST_F(colors, a_message_keeps_its_own_however_long_it_waits)
{
	struct job first = job_start("lcdctl notify --for 2 Post"), fire;

	sleep_ms(100);
	fire = job_start("lcdctl notify --for 1 --color red FIRE");
	sleep_ms(500);
	EXPECT_GLASS(LCD, "Post");
	EXPECT_EQ(0xffffff, lcd_emulator(LCD).color);
	EXPECT_EQ(0, job_finish(&first, 0));
	EXPECT_GLASS(LCD, "FIRE");
	EXPECT_EQ(0xff0000, lcd_emulator(LCD).color);
	EXPECT_EQ(0, job_finish(&fire, 0));
	EXPECT_EQ(0xffffff, lcd_emulator(LCD).color);
}

TEST_F(colors, reset_undoes_all_but_the_settings_of_the_panel)
{
	struct emu_picture fresh = lcd_look(LCD);

	EXPECT_OK("printf '%%s\\n' 'glyph load 7 heart' 'print café' 'shift left' 'cursor both' "
		  "'set autoshift on' 'set direction left' 'set wrap off' 'display off' "
		  "'backlight 10 --color blue' 'backlight off --for 1h' 'set rom a02' "
		  "'set refresh 1m' reset | lcdctl batch");
	EXPECT_PICTURE(LCD, &fresh);
	EXPECT_EQ(0xffffff, lcd_emulator(LCD).color);
	EXPECT_EQ(TEXTLCD_ROM_A02, lcd_state(LCD).rom);
	EXPECT_EQ(60000, lcd_state(LCD).refresh_ms);
	EXPECT_OK("! lcdctl info | grep 'user\\|hold'");
	EXPECT_OK("! lcdctl glyph get 7 | grep '#'");

	lcd_print(LCD, "0123456789abcdefgh");
	EXPECT_GLASS(LCD, "0123456789abcdef", "gh");
}

LCD_FIXTURE_ON(left_over, "16x2_4bit");

TEST_F(left_over, glyphs_cost_nothing_and_info_says_whose_they_are)
{
	static const char *const commands[] = {
		"lcdctl print 'café ♥ 5€'", "lcdctl bar 33", "lcdctl big 21.5°C",
	};
	struct emu_picture fresh;

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		EXPECT_OK("lcdctl reset; %s", commands[i]);
		fresh = lcd_look(LCD);
		EXPECT_OK("for n in 0 1 2 3 4 5 6 7; do echo glyph load $n bell; done |"
			  "lcdctl batch; lcdctl clear; %s", commands[i]);
		EXPECT_PICTURE(LCD, &fresh);
	}

	EXPECT_OK("lcdctl reset; lcdctl glyph load 0 bell; lcdctl print é");
	ASSERT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_TAKE_OVER, NULL));
	EXPECT_OK("lcdctl info --json | grep -F '\"taken_over\": true, \"taken_over_by\": %d, "
		  "\"messages\": 0, \"slot_owners\": [\"user\", \"none\", \"none\", \"none\", "
		  "\"none\", \"none\", \"none\", \"font\"]}'", getpid());
}

LCD_FIXTURE_ON(readings, "20x4_4bit");

TEST_F(readings, a_bar_stops_at_the_ends_of_a_scale_that_was_given)
{
	EXPECT_OK("lcdctl bar --width 4 --max 4 4.31;"
		  "lcdctl bar --row 1 --width 4 --max 0.0004 0.0002;"
		  "lcdctl print --row 2 old; lcdctl bar --row 2 --min 5 4");
	EXPECT_GLASS(LCD, "\xff\xff\xff\xff", "\xff\xff");
	EXPECT_ERROR(MISUSED, "must be from 0 to 100", "lcdctl bar 150");
}

TEST_F(readings, stand_ins_beside_big_digits_do_not_mislead)
{
	EXPECT_OK("lcdctl big --rows 2 21.5°C; lcdctl print --row 2 ▅▁▂▃▄▆▇█;"
		  "lcdctl print --row 3 '💧45%% ☁12'");
	EXPECT_TEXT(LCD, "⚌⚌\uf0ff 🮂\uf0ff    \uf0ff⚌⚌ □ \uf0ff🮂🮂",
		    "\uf0ff▂▂ ▂\uf0ff▂ ▄ ▂▂\uf0ff   \uf0ff▂▂",
		    "▅▁▂▃▄▅\uf0ff\uf0ff", "H45% =12");
}

TEST_F(readings, digits_and_letters_of_other_alphabets)
{
	EXPECT_OK("lcdctl print '١٢٣ २५ Ә Ө Һ'");
	EXPECT_TEXT(LCD, "123 25 Э \uf0f2 h");
}

TEST_F(readings, a_person_is_told_that_the_light_cannot_dim)
{
	char said[128] = "";
	int terminal, other;

	EXPECT_OK("mkdir -p /dev/pts; [ -e /dev/pts/ptmx ] || mount -t devpts none /dev/pts");
	ASSERT_EQ(0, openpty(&terminal, &other, NULL, NULL, NULL));
	fcntl(terminal, F_SETFL, O_NONBLOCK);

	EXPECT_OK("lcdctl backlight off; lcdctl backlight 10; lcdctl backlight on 2>&%d", other);
	EXPECT_EQ(-1, read(terminal, said, sizeof(said) - 1));
	EXPECT_OK("lcdctl backlight off; lcdctl backlight 10 2>&%d; usleep 50000", other);
	EXPECT_LT(0, read(terminal, said, sizeof(said) - 1));
	EXPECT_CONTAINS(said, "cannot dim, so it is fully on");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

TEST_HARNESS_MAIN
