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

TEST_HARNESS_MAIN
