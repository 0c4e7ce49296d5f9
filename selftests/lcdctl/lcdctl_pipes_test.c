// SPDX-License-Identifier: GPL-2.0
/* lcdctl print and marquee on pipes that pause, carry colours, or have a bad line. */
#include "lcdctl.h"

/* Time enough for lcdctl to notice a pause, and to draw. */
#define SETTLE_MS	400

static void feed_and_pause(const struct job *job, const char *text)
{
	job_feed(job, text);
	sleep_ms(SETTLE_MS);
}

LCD_FIXTURE_ON(pipes, "16x2_4bit");

TEST_F(pipes, a_row_shows_an_unfinished_line)
{
	struct job job = job_start("lcdctl print --row 0");

	feed_and_pause(&job, "\r10%");
	EXPECT_GLASS(LCD, "10%");
	feed_and_pause(&job, "\r9%");
	EXPECT_GLASS(LCD, "9%");
	feed_and_pause(&job, " done\n");
	EXPECT_GLASS(LCD, "9% done");
	EXPECT_EQ(0, job_finish(&job, 0));
}

TEST_F(pipes, a_block_shows_an_unfinished_line)
{
	struct job job = job_start("lcdctl print --row 0 --rows 2");

	feed_and_pause(&job, "one\ntwo\nth");
	EXPECT_GLASS(LCD, "two", "th");
	feed_and_pause(&job, "ree\n");
	EXPECT_GLASS(LCD, "two", "three");
	EXPECT_EQ(0, job_finish(&job, 0));
}

TEST_F(pipes, a_blank_line_blanks_the_field_if_asked)
{
	struct job job = job_start("lcdctl print --rows 2 --keep-blank");

	feed_and_pause(&job, "Artist\nTitle\n");
	EXPECT_GLASS(LCD, "Artist", "Title");
	feed_and_pause(&job, " \n");
	EXPECT_GLASS(LCD, "");
	feed_and_pause(&job, "Next\n");
	EXPECT_GLASS(LCD, "Next");
	EXPECT_EQ(0, job_finish(&job, 0));
}

TEST_F(pipes, an_aligned_line_moves_as_it_grows)
{
	struct job job = job_start("lcdctl print --align center");

	feed_and_pause(&job, "one\ntwo\nwait");
	EXPECT_GLASS(LCD, "      two", "      wait");
	feed_and_pause(&job, "ing...\n");
	EXPECT_GLASS(LCD, "      two", "   waiting...");
	EXPECT_EQ(0, job_finish(&job, 0));
}

TEST_F(pipes, a_growing_word_moves_to_the_next_row)
{
	struct job job = job_start("lcdctl print --wrap");

	feed_and_pause(&job, "the quick bro");
	EXPECT_GLASS(LCD, "the quick bro");
	feed_and_pause(&job, "wnest f");
	EXPECT_GLASS(LCD, "the quick", "brownest f");
	feed_and_pause(&job, "ox\n");
	EXPECT_GLASS(LCD, "the quick", "brownest fox");
	EXPECT_EQ(0, job_finish(&job, 0));
}

TEST_F(pipes, a_marquee_shows_an_unfinished_line)
{
	struct job job = job_start("lcdctl marquee --if-long");

	feed_and_pause(&job, "\e[1mSong");
	EXPECT_GLASS(LCD, "Song");
	feed_and_pause(&job, " one\e[m\n");
	EXPECT_GLASS(LCD, "Song one");
	feed_and_pause(&job, "caf\xe9\nSong two\n");
	EXPECT_GLASS(LCD, "Song two");

	EXPECT_EQ(FAILED, job_finish(&job, SIGTERM));
	EXPECT_TRUE(job_prints("line 2: byte 0xe9"));
}

/* Stopped within a redraw, it loses the time that it would on a slow machine. */
TEST_F(pipes, a_marquee_takes_its_own_delay_for_no_pause)
{
	struct job job = job_start("lcdctl marquee --if-long");
	struct lcd_history history;

	feed_and_pause(&job, "A row's worth...\n");
	EXPECT_OK("lcdctl clear");
	watch_glass(LCD, &history);

	job_feed(&job, "Ne");
	while (lcd_look(LCD).cells[0][0] == ' ')
		usleep(100);
	kill(job.pid, SIGSTOP);
	feed_and_pause(&job, "xt\n");
	kill(job.pid, SIGCONT);

	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_GLASS(LCD, "Next");
	while (lcd_history_next(&history))
		EXPECT_NE(0, memcmp(history.picture.cells[0], "Ne ", 3));
}

TEST_F(pipes, a_sequence_is_dropped_whole)
{
	struct job job = job_start("lcdctl print");

	EXPECT_OK("printf '\\033[32mOK\\033[0m up\\n' | lcdctl print --row 1");
	EXPECT_GLASS(LCD, "", "OK up");
	EXPECT_OK("printf '\\033]0;title\\007\\033(B\\033[L-up \\033[K\\n\\033[m\\n' |"
		  "lcdctl print --row 1 --align right");
	EXPECT_GLASS(LCD, "", "              up");
	EXPECT_EQ(100, lcd_look(LCD).backlight);

	feed_and_pause(&job, "a\e[38;");
	feed_and_pause(&job, "5;196mb");
	EXPECT_GLASS(LCD, "ab", "              up");
	EXPECT_EQ(0, job_finish(&job, 0));
}

TEST_F(pipes, a_bad_line_is_named_and_left_out)
{
	struct job job = job_start("lcdctl print --row 0");

	feed_and_pause(&job, "good\ncaf\xe9 cr\xe8");
	EXPECT_GLASS(LCD, "good");
	EXPECT_TRUE(job_prints("standard input, line 2: byte 0xe9 is not valid UTF-8"));

	feed_and_pause(&job, "me\r\nbetter\n\xff\n");
	EXPECT_GLASS(LCD, "better");
	EXPECT_TRUE(job_prints("line 4: byte 0xff"));
	EXPECT_EQ(FAILED, job_finish(&job, 0));
	EXPECT_TRUE(job_prints("2 bad lines were left out"));

	lcd_print(LCD, "\f");
	EXPECT_ERROR(FAILED, "line 2", "printf 'one\\n21\\260C\\ntwo\\n\\303' | lcdctl print");
	EXPECT_GLASS(LCD, "one", "two");
}

TEST_HARNESS_MAIN
