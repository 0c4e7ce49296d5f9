// SPDX-License-Identifier: GPL-2.0
/* Sharing the panel over time: signals, pages, messages and a player's title. */
#include "lcdctl.h"

LCD_FIXTURE_ON(over_time, "16x2_4bit");

TEST_F(over_time, ctrl_c_ends_a_loop_in_bash)
{
	static const char *const commands[] = { "batch /tmp/pages", "marquee --count 1 page" };
	struct lcd_history history;
	char loop[128];

	EXPECT_OK("printf 'print --row 0 page\\nsleep 60\\n' >/tmp/pages");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		struct job job;

		lcd_print(LCD, "\f");
		watch_glass(LCD, &history);
		sprintf(loop, "setsid /opt/bin/bash -c 'while :; do lcdctl %s; done'", commands[i]);
		job = job_start(loop);
		EXPECT_SEEN(&history, 0, "page");
		sleep_ms(700);

		/* As a terminal does, to the shell and its command alike. */
		kill(-job.pid, SIGINT);
		EXPECT_EQ(128 + SIGINT, job_finish(&job, 0));
		EXPECT_GLASS(LCD, "page");
	}
}

TEST_F(over_time, a_message_comes_in_pages_and_goes)
{
	struct lcd_history history;
	struct job job;

	EXPECT_OK("lcdctl print 12:00; lcdctl backlight off");
	watch_glass(LCD, &history);
	job = job_start("lcdctl notify --for 2 Someone is at the front door, with a parcel");
	EXPECT_SEEN(&history, 1, "the front door,");
	EXPECT_OK("lcdctl print --row 0 12:01");
	sleep_ms(1500);
	EXPECT_GLASS(LCD, "Someone is at", "the front door,");
	EXPECT_EQ(100, lcd_look(LCD).backlight);

	sleep_ms(2000);
	EXPECT_GLASS(LCD, "with a parcel");
	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_GLASS(LCD, "12:01");
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

TEST_F(over_time, the_screen_comes_back_however_a_message_ends)
{
	static const int signals[] = { SIGKILL, SIGTERM, SIGINT };
	struct lcd_history history;

	lcd_print(LCD, "clock");
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		struct job first, second;

		watch_glass(LCD, &history);
		first = job_start("lcdctl notify --for 60 first");
		EXPECT_SEEN(&history, 0, "first");
		second = job_start("lcdctl notify --for 60 second");
		sleep_ms(200);

		EXPECT_EQ(128 + signals[i], job_finish(&first, signals[i]));
		EXPECT_SEEN(&history, 0, "second");
		job_finish(&second, signals[i]);
		EXPECT_GLASS(LCD, "clock");
	}
}

TEST_F(over_time, a_message_has_the_users_glyphs)
{
	static const uint8_t bell[EMU_DOT_ROWS] = { 4, 14, 14, 14, 31, 0, 4 };
	struct job job;

	EXPECT_EQ(0, lcd_set_glyph(LCD, 0, bell));
	job = job_start("lcdctl notify --escapes '\\x08 ring'");
	sleep_ms(300);
	EXPECT_DOTS(LCD, 0, 0, bell);
	EXPECT_EQ(0, job_finish(&job, 0));
}

static long times_woken(const struct job *job)
{
	return atol(strstr(get_file("/proc/%d/status", job->pid), "\nvoluntary_ctxt") + 25);
}

TEST_F(over_time, ten_messages_take_turns_asleep)
{
	struct lcd_history history;
	struct job first = job_start("lcdctl notify --for 60 first"), jobs[10];
	char text[32];
	long woken;

	sleep_ms(50);
	for (size_t i = 0; i < ARRAY_SIZE(jobs); i++) {
		sprintf(text, "lcdctl notify --for 1 bell %zu", i);
		jobs[i] = job_start(text);
		sleep_ms(50);
	}
	woken = times_woken(&jobs[9]);
	lcd_print(LCD, "an edit beneath");
	sleep_ms(3000);
	EXPECT_EQ(woken, times_woken(&jobs[9]));

	watch_glass(LCD, &history);
	job_finish(&first, SIGTERM);
	for (size_t i = 0; i < ARRAY_SIZE(jobs); i++) {
		sprintf(text, "bell %zu", i);
		EXPECT_SEEN(&history, 0, text);
		EXPECT_EQ(0, job_finish(&jobs[i], 0));
	}
}

TEST_F(over_time, a_batch_that_waits_for_its_turn_can_be_stopped)
{
	struct job first = job_start("lcdctl notify --for 60 first"), batch;

	EXPECT_OK("printf 'notify second\\nclear\\n' >/tmp/pages; usleep 200000");
	batch = job_start("lcdctl batch /tmp/pages");
	sleep_ms(200);
	EXPECT_EQ(FAILED, job_finish(&batch, SIGTERM));
	EXPECT_GLASS(LCD, "first");
	job_finish(&first, SIGTERM);
}

TEST_F(over_time, pages_take_turns_until_a_signal)
{
	struct lcd_history history;
	struct job job;

	EXPECT_OK("printf '%%s\\n' 'print --row 0 one' 'sleep 1' 'marquee --if-long two' 'sleep 1' "
		  "'notify --for 1 three' >/tmp/pages");
	watch_glass(LCD, &history);
	job = job_start("lcdctl batch --repeat /tmp/pages");
	for (int round = 0; round < 2; round++) {
		EXPECT_SEEN(&history, 0, "one  ");
		EXPECT_SEEN(&history, 0, "two  ");
		EXPECT_SEEN(&history, 0, "three");
	}
	EXPECT_SEEN(&history, 0, "one  ");
	EXPECT_EQ(0, job_finish(&job, SIGTERM));

	/* Busybox's timeout counts whole seconds, and would race with the eleventh round. */
	EXPECT_OUTPUT("10\n", "echo info >/tmp/pages;"
		      "{ lcdctl batch --repeat /tmp/pages & sleep 0.95; kill $!; } | grep -c ^rows");
}

#define TITLE	"A title that is too long"

TEST_F(over_time, a_new_title_shows_at_once)
{
	struct job job = job_start("lcdctl marquee --if-long --align right --keep-blank");
	static const char *const cases[][2] = {
		{ TITLE "\n", "A title that is " },
		{ "Two\n", "             Two" },
		{ "Three\n4\n", "         Three 4" },
		{ "Three\n", "           Three" },
		{ "0\n0\n1\n1\n", "         0 0 1 1" },
		{ "la\nla\n", "              la" },
		{ "\n", "" },
		{ "\r10%", "             10%" },
		{ "\r20%", "             20%" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		job_feed(&job, cases[i][0]);
		sleep_ms(250);
		EXPECT_GLASS(LCD, cases[i][1]);
		sleep_ms(750);
	}
	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_GLASS(LCD, "             20%");
}

TEST_F(over_time, a_repeat_changes_nothing_and_each_pass_starts_with_a_rest)
{
	struct job job = job_start("lcdctl marquee --hold 2 --interval 0.25");
	static const char *const each_second[] = {
		"Artist A title t", "Artist A title t", "rtist A title th", "t A title that i",
		"title that is to", "e that is too lo", "at is too long  ", "s too long    Ar",
		"o long    Artist", "ng    Artist A t", "  Artist A title", "Artist A title t",
		"Artist A title t", "ist A title that",
	};

	for (size_t i = 0; i < ARRAY_SIZE(each_second); i++) {
		job_feed(&job, "Artist\n");
		sleep_ms(20);
		job_feed(&job, TITLE "\n");
		sleep_ms(100);
		EXPECT_GLASS(LCD, each_second[i]);
		sleep_ms(880);
	}
	EXPECT_EQ(0, job_finish(&job, SIGTERM));
}

TEST_F(over_time, lines_that_keep_coming_are_not_joined)
{
	struct job job = job_start("lcdctl marquee --if-long");
	char line[16];

	for (int i = 0; i < 40; i++) {
		sprintf(line, "line %d\n", i);
		job_feed(&job, line);
		sleep_ms(20);
	}
	EXPECT_GLASS(LCD, "line 39");
	EXPECT_EQ(0, job_finish(&job, 0));
}

TEST_F(over_time, a_count_ends_though_no_line_gets_a_whole_pass)
{
	EXPECT_OK("for i in $(seq 30); do echo reading $i is long; sleep 1; done | "
		  "timeout 12 lcdctl marquee --count 1");
}

TEST_F(over_time, a_repeat_brings_back_a_title_that_was_cleared)
{
	struct job job = job_start("lcdctl marquee --if-long");

	for (int i = 0; i < 2; i++) {
		lcd_print(LCD, "\f");
		job_feed(&job, "Short\n");
		sleep_ms(500);
		EXPECT_GLASS(LCD, "Short");
	}
	EXPECT_EQ(0, job_finish(&job, 0));
}

static long peak_kib(const struct job *job)
{
	return atol(strstr(get_file("/proc/%d/status", job->pid), "VmHWM:") + 6);
}

TEST_F_TIMEOUT(over_time, a_flood_leaves_no_backlog_and_memory_flat, 600)
{
	static const char *const cases[][2] = {
		{ "lcdctl marquee --if-long", "11" },
		{ "lcdctl print --row 0", "11" },
		{ "lcdctl bar --max 176", "\xff" },
	};
	unsigned int lines = campaign_rounds(40000, 1000000);

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct job job = job_start(cases[i][0]);
		FILE *pipe = fdopen(dup(job.input), "w");
		long half_way = 0;

		for (unsigned int line = 0; line < lines; line++) {
			if (line == lines / 4 * 3)
				half_way = peak_kib(&job);
			fputs(line % 2 ? "  100.5\n" : "  170.5\n", pipe);
		}
		fputs("11\n", pipe);
		fclose(pipe);

		sleep_ms(100);
		EXPECT_GLASS(LCD, cases[i][1]);
		EXPECT_LE(peak_kib(&job), half_way + 256);
		EXPECT_EQ(0, job_finish(&job, 0));
	}
}

LCD_FIXTURE_ON(alarm, "grove");

TEST_F(alarm, a_message_keeps_the_colour_of_a_hold_and_stays_lit_after_it)
{
	struct job job;

	EXPECT_OK("lcdctl backlight off; lcdctl backlight on --color red --for 2");
	job = job_start("lcdctl notify --for 4 Alarm");
	sleep_ms(1000);
	EXPECT_GLASS(LCD, "Alarm");
	EXPECT_EQ(0xff0000, lcd_emulator(LCD).color);
	sleep_ms(2000);
	EXPECT_EQ(0xffffff, lcd_emulator(LCD).color);
	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_EQ(0, lcd_emulator(LCD).color);
}

TEST_HARNESS_MAIN
