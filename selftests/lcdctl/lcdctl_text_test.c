// SPDX-License-Identifier: GPL-2.0
/* lcdctl print, marquee and bar. */
#include "lcdctl.h"

LCD_FIXTURE_ON(print, "16x2_4bit");

TEST_F(print, at_the_cursor)
{
	EXPECT_OK("lcdctl print Hello, wide; lcdctl print '' world and more");
	EXPECT_GLASS(LCD, "Hello, wide worl", "d and more");

	lcd_print(LCD, "\f");
	EXPECT_OK("lcdctl print --align center 'Grüße\nab'");
	EXPECT_GLASS(LCD, "     Gr\xf5\xe2" "e", "       ab");
	EXPECT_OK("lcdctl print --col 1 x");
	EXPECT_GLASS(LCD, "     Gr\xf5\xe2" "e", " x     ab");
}

TEST_F(print, row_is_replaced_in_one_update_and_nothing_else_changes)
{
	lcd_print(LCD, "0123456789abcdef0123456789abcdef\e[1;4H\e[?25h");
	lcd_mark(LCD);

	EXPECT_OK("lcdctl print --row 1 --col 2 23x56");
	EXPECT_GLASS(LCD, "0123456789abcdef", "0123x56");
	EXPECT_TRUE(lcd_never_flickered(LCD));
	EXPECT_CURSOR(LCD, 0, 3);

	EXPECT_OK("lcdctl print --row 0 --col 4 --width 3 too long");
	EXPECT_GLASS(LCD, "0123too789abcdef", "0123x56");
	EXPECT_OK("lcdctl print --row 0 ''; lcdctl print --row 1 --col 3 </dev/null");
	EXPECT_GLASS(LCD, "", "012");
}

TEST_F(print, row_keeps_a_pending_scroll_and_ignores_the_modes)
{
	lcd_print(LCD, "one\ntwo\n");
	EXPECT_OK("lcdctl print --row 1 TWO");
	lcd_print(LCD, "three");
	EXPECT_GLASS(LCD, "TWO", "three");

	EXPECT_OK("lcdctl set direction left; lcdctl set autoshift on; lcdctl print --row 0 abc");
	EXPECT_GLASS(LCD, "abc", "three");
}

TEST_F(print, alignment_counts_cells)
{
	/* A decomposed umlaut and a zero-width space; then an emoji, and katakana of two cells. */
	EXPECT_OK("LANG=C lcdctl print --row 0 --align right 'a\u0308 21\u200b°C'");
	EXPECT_OK("lcdctl print --row 1 --col 8 --align center '\U0001f9d1\u200d\U0001f527ガx'");
	EXPECT_GLASS(LCD, "          \xe1 21\xdf" "C", "          ?\xb6\xdex");
}

TEST_F(print, long_text_runs_into_the_hidden_cells)
{
	EXPECT_OK("lcdctl print --row 0 --align right $(seq -s '' 100); lcdctl shift left 24");
	EXPECT_GLASS(LCD, "7181920212223242");

	EXPECT_OK("lcdctl home; lcdctl print --row 0 short; lcdctl shift left 24");
	EXPECT_GLASS(LCD, "");
}

TEST_F(print, hyphens)
{
	EXPECT_OK("lcdctl print -5 --:-- - --row 0; lcdctl print --row 1 -- --row -x");
	EXPECT_GLASS(LCD, "-5 --:-- -", "--row -x");
}

TEST_F(print, escape_sequences_are_dropped_and_not_obeyed)
{
	lcd_print(LCD, "kept\n");
	EXPECT_OK("lcdctl print 'a\e[2J\f\bb\xc2\x9b" "A'");
	EXPECT_GLASS(LCD, "kept", "abA");
	EXPECT_OK("printf '\\033[Hx\\ty' | lcdctl print --row 1");
	EXPECT_GLASS(LCD, "kept", "x       y");
}

TEST_F(print, glyphs_and_rom_codes)
{
	EXPECT_OK("lcdctl print --escapes 'a\\0\\xdf\\n\\7'");
	EXPECT_GLASS(LCD, "a\x08\xdf", "\x0f");
	EXPECT_OK("printf 'b\\0\\3' | lcdctl print --row 1");
	EXPECT_GLASS(LCD, "a\x08\xdf", "b\x08\x0b");
}

TEST_F(print, pipe_shows_text_as_it_comes)
{
	struct job job = job_start("lcdctl print");
	struct lcd_history history;

	watch_glass(LCD, &history);
	job_feed(&job, "a\n");
	EXPECT_SEEN(&history, 0, "a");
	job_feed(&job, "wait. \xc2");
	EXPECT_SEEN(&history, 1, "wait.");
	job_feed(&job, "\xb0\r\n\r\nlast");
	EXPECT_SEEN(&history, 1, "last");

	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_GLASS(LCD, "", "last");
}

TEST_F(print, pipe_into_a_row_shows_the_newest_line)
{
	struct job job = job_start("lcdctl print --row 1");
	struct lcd_history history;

	lcd_print(LCD, "mine");
	watch_glass(LCD, &history);
	job_feed(&job, "a long first\n");
	EXPECT_SEEN(&history, 1, "a long first");
	job_feed(&job, "skipped\nsecond\n\nthi");
	EXPECT_SEEN(&history, 1, "second      ");
	job_feed(&job, "rd");

	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_GLASS(LCD, "mine", "third");
}

TEST_F(print, panel_that_goes_away)
{
	struct job job = job_start("lcdctl print");
	struct lcd_history history;

	watch_glass(LCD, &history);
	job_feed(&job, "a\n");
	EXPECT_SEEN(&history, 0, "a");
	lcd_unbind(LCD);
	job_feed(&job, "b\n");

	EXPECT_EQ(FAILED, job_finish(&job, 0));
	EXPECT_TRUE(job_prints("/dev/lcd0 has gone"));
}

LCD_FIXTURE(rows);
LCD_VARIANT(rows, 16x1_split);
LCD_VARIANT(rows, 40x4);

TEST_F(rows, each_has_its_own_script)
{
	char wanted[EMU_ROWS][EMU_COLUMNS + 1] = {};

	EXPECT_OK("for r in $(seq 0 %u); do %s & done; wait", self->lcd.rows - 1,
		  "lcdctl print --row $r --align right row $r");

	for (unsigned int row = 0; row < self->lcd.rows; row++)
		snprintf(wanted[row], sizeof(wanted[row]), "%*s %u", self->lcd.columns - 2, "row",
			 row);
	EXPECT_GLASS(LCD, wanted[0], wanted[1], wanted[2], wanted[3]);
}

LCD_FIXTURE_ON(marquee, "16x2_4bit");

TEST_F(marquee, goes_through_every_step_while_the_rest_stays)
{
	static const char ring[] =
		"a text of more than the forty cells in a row    a text of more t";
	struct lcd_history history;
	char window[17];

	lcd_print(LCD, "still\e[?25h");
	watch_glass(LCD, &history);
	EXPECT_OK("lcdctl marquee --row 1 --count 1 --interval 50ms '%.44s'", ring);

	for (size_t step = 0; step + 16 <= strlen(ring); step++) {
		snprintf(window, sizeof(window), "%.16s", ring + step);
		ASSERT_TRUE(comes_to_show(&history, 1, window));
		EXPECT_EQ(0, memcmp(history.picture.cells[0], "still ", 6));
	}
	EXPECT_GLASS(LCD, "still", "a text of more t");
	EXPECT_CURSOR(LCD, 0, 5);
}

TEST_F(marquee, stops_cleanly_on_a_signal)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP };
	struct lcd_history history;

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		struct job job;

		lcd_print(LCD, "\f[......]");
		watch_glass(LCD, &history);
		job = job_start("lcdctl marquee --col 1 --width 6 abcdefgh");

		EXPECT_SEEN(&history, 0, "[cdefgh]");
		EXPECT_EQ(signals[i] == SIGINT ? 128 + SIGINT : 0, job_finish(&job, signals[i]));
		EXPECT_GLASS(LCD, "[abcdef]");
	}
}

TEST_F(marquee, joins_lines_and_changes_to_new_ones)
{
	struct job job = job_start("lcdctl marquee --interval 50ms");
	struct lcd_history history;

	watch_glass(LCD, &history);
	job_feed(&job, "one\r\n\r\ntwo\r\n");
	EXPECT_SEEN(&history, 0, "one two ");
	EXPECT_SEEN(&history, 0, " one two");
	job_feed(&job, "news\n");
	EXPECT_SEEN(&history, 0, "news    ");

	EXPECT_EQ(0, job_finish(&job, SIGTERM));
	EXPECT_GLASS(LCD, "news");
}

/* Counts the dark columns of dots from @first to the end of row 1; -1 if they are not a bar. */
static int bar_length(const struct lcd *lcd, int first)
{
	struct emu_picture picture = lcd_look(lcd);
	int length = 0;

	for (int column = first; column < picture.columns; column++) {
		const uint8_t *dots = emu_dots(&picture, 1, column);
		uint8_t code = picture.cells[1][column];
		int row = dots ? dots[0] : code == 0xff ? 0x1f : code == ' ' ? 0 : -1;
		int dark = __builtin_popcount(row);

		if (dark > 5 || row != (0x3e0 >> dark & 0x1f))
			return -1;
		if (dots && memcmp(dots, dots + 1, 7))
			return -1;
		if (dark && length != (column - first) * 5)
			return -1;
		length += dark;
	}

	return length;
}

LCD_FIXTURE(bar);
LCD_VARIANT(bar, 16x2_4bit);
LCD_VARIANT(bar, rom_a02);

TEST_F(bar, has_single_dot_resolution)
{
	static const struct {
		const char *percent;
		int dots;
	} cases[] = {
		{ "100", 50 }, { "0", 0 }, { "2", 1 }, { "4%", 2 }, { "46", 23 }, { "08", 4 },
		{ "50.9", 25 }, { "51,1", 26 }, { "98", 49 }, { "' 42%'", 21 },
		{ "--min -90 --max -40 −67", 23 }, { "--max 8000000000 +6000000000", 38 },
		{ "--min 5 --max 0 1,5", 35 },
	};

	lcd_print(LCD, "above\nLoad: ");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_OK("lcdctl bar --row 1 --col 6 %s", cases[i].percent);
		EXPECT_EQ(cases[i].dots, bar_length(LCD, 6));
	}

	EXPECT_OK("lcdctl bar --row 1 --col 6 0");
	EXPECT_GLASS(LCD, "above", "Load:");
}

TEST_F(bar, follows_a_pipe)
{
	EXPECT_OK("printf '10\\r\\n\\r\\n 27.5 %%%%\\r\\n' | lcdctl bar --row 1");
	EXPECT_EQ(22, bar_length(LCD, 0));

	EXPECT_OK("(echo 50; sleep 1; echo 100.4) | lcdctl bar --row 1");
	EXPECT_EQ(80, bar_length(LCD, 0));
	EXPECT_OK("echo -3 | lcdctl bar --row 1");
	EXPECT_EQ(0, bar_length(LCD, 0));
	EXPECT_OK("echo 27.5 | lcdctl bar --row 1");

	EXPECT_ERROR(FAILED, "standard input, line 2",
		     "printf '5\\nhalf\\n' >/tmp/bar; lcdctl bar --row 1 </tmp/bar");
	EXPECT_EQ(22, bar_length(LCD, 0));
}

TEST_F(bar, outlives_a_bad_line_and_draws_an_unfinished_one)
{
	struct job job = job_start("lcdctl bar --row 1");

	job_feed(&job, "5\nhalf\n\xe9\n\e[1m50%\e[0m\n");
	EXPECT_TRUE(job_prints("line 2: each line must be a percentage"));
	EXPECT_TRUE(job_prints("line 3: byte 0xe9"));
	sleep_ms(200);
	EXPECT_EQ(40, bar_length(LCD, 0));

	job_feed(&job, "\r75%");
	sleep_ms(200);
	EXPECT_EQ(60, bar_length(LCD, 0));
	EXPECT_EQ(FAILED, job_finish(&job, 0));
}

TEST_HARNESS_MAIN
