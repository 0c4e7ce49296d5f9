// SPDX-License-Identifier: GPL-2.0
/* What curses sends besides moves and erasing, and where the cursor is left by the waits. */
#include "stream.h"

#define FULL_ROW	"0123456789abcdef"
#define FOUR_ROWS	"aaaa\nbbbb\ncccc\ndddd"

LCD_FIXTURE_ON(editing, "20x4_4bit");

TEST_F(editing, repeat)
{
	static const struct stream_case cases[] = {
		{ "=\e[9b", { "==========" } },
		{ "u\u0308\e[b\1\e[2b", { "\365\365\1\1\1" } },
		{ "\e[18G-\e[4b", { "                 ---", "--" } },
		{ "\e[5bx", { "x" } },
	};

	EXPECT_CASES(LCD, cases);
}

TEST_F(editing, cells)
{
	static const struct stream_case cases[] = {
		{ "abcdef\e[2G\e[2Xx", { "ax def" } },
		{ "abcdef\e[2G\e[2Px", { "axef" } },
		{ "abcdef\e[2G\e[2@x", { "ax bcdef" } },
		{ "abcdef\e[2G\e[4hxy\e[4lz", { "axyzcdef" } },
		{ FULL_ROW "ghij\r\e[2@\e[2P", { FULL_ROW "gh" } },
		{ "abcdef\e[LL\e[2G\e[2Px", { "bxf" } },
		{ "abcdef\e[LR\e[H\e[2P", { "bcdef" } },
		{ "abcdef\e[LR\e[H\e[2@", { "   abcdef" } },
		{ "\e[4h\fab\rx", { "xb" } },
		{ "\e[?4h\e[12hab\rx", { "xb" } },
	};

	EXPECT_CASES(LCD, cases);
}

TEST_F(editing, rows)
{
	static const struct stream_case cases[] = {
		{ FOUR_ROWS "\e[2H\e[2Lx", { "aaaa", "x", "", "bbbb" } },
		{ FOUR_ROWS "\e[2H\e[Mx", { "aaaa", "xccc", "dddd" } },
		{ FOUR_ROWS "\e[H\eMx", { "x", "aaaa", "bbbb", "cccc" } },
		{ FOUR_ROWS "\e[2S", { "cccc", "dddd" } },
		{ FOUR_ROWS "\e[T", { "", "aaaa", "bbbb", "cccc" } },
		{ FOUR_ROWS "\eDx\eEy", { "cccc", "dddd", "    x", "y" } },
	};

	EXPECT_CASES(LCD, cases);
}

TEST_F(editing, scrolling_region)
{
	static const struct stream_case cases[] = {
		{ FOUR_ROWS "\e[2;3r\e[3H\nx", { "aaaa", "cccc", "x", "dddd" } },
		{ FOUR_ROWS "\e[2;3r\e[2H\eM", { "aaaa", "", "bbbb", "dddd" } },
		{ FOUR_ROWS "\e[2;3r\e[!p\e[4H\nx", { "bbbb", "cccc", "dddd", "x" } },
		/* As on a terminal: the scroll does not wait, and the bell is silent. */
		{ "\e[1;4r" FOUR_ROWS "\n\a\e[Hx", { "xbbb", "cccc", "dddd" } },
	};

	EXPECT_CASES(LCD, cases);
}

TEST_F(editing, a_region_keeps_a_title_above_other_writers)
{
	EXPECT_EQ(0, shell("{ echo Title; tput -T textlcd csr 1 3 cup 1 0; } >$LCD;"
			   "for i in 1 2 3 4; do echo $i >$LCD; done")->status);
	EXPECT_GLASS(LCD, "Title", "2", "3", "4");
}

TEST_F(editing, line_drawing)
{
	static const struct stream_case cases[] = {
		{ "\e(0lqxf\e(Bq", { "+-|\337q" } },
		{ "\e)0q\016q\017q", { "q-q" } },
	};

	EXPECT_CASES(LCD, cases);
}

TEST_F(editing, a_bare_insert_clashes_with_the_codes)
{
	lcd_print(LCD, "old\r");
	EXPECT_EQ(0, shell("tput -T xterm-256color il1 >$LCD")->status);
	EXPECT_GLASS(LCD, "", "old");

	EXPECT_EQ(0, shell("{ tput -T textlcd il1; printf 'disk full\\r'; } >$LCD")->status);
	EXPECT_EQ(0, shell("{ tput -T linux il 1; printf 'disk ok\\r'; } >$LCD")->status);
	EXPECT_GLASS(LCD, "disk ok", "disk full", "", "old");

	EXPECT_EQ(0, shell("{ tput -T xterm-256color il1; printf 'disk full'; } >$LCD")->status);
	EXPECT_FALSE(lcd_look(LCD).on);
}

LCD_FIXTURE_ON(waits, "16x2_4bit");

TEST_F(waits, outlast_what_does_not_leave_the_row)
{
	static const struct stream_case cases[] = {
		{ "one\ntwo\n\e7\e8x", { "two", "x" } },
		{ "one\ntwo\n\e[s\e[1;9H12:00\e[ux", { "two", "x" } },
		{ "one\ntwo\n\e7three\e8x", { "two", "xhree" } },
		{ "one\ntwo\n\e[5Gx", { "two", "    x" } },
		{ "one\ntwo\n\e[3C\b\e[Bx", { "two", "  x" } },
		{ FULL_ROW "\e7\e[2;9H!\e8x", { FULL_ROW, "x       !" } },
		{ FULL_ROW "\e[X\e[P\e[@x", { FULL_ROW, "x" } },
	};

	EXPECT_CASES(LCD, cases);
}

TEST_F(waits, backspace_counts_from_the_last_column)
{
	lcd_print(LCD, FULL_ROW "\bx");
	EXPECT_GLASS(LCD, "0123456789abcdxf");
}

TEST_F(waits, with_wrap_on_again_text_is_seen)
{
	static const struct stream_case cases[] = {
		{ FULL_ROW "\e[?7l\e[?7hxyz", { FULL_ROW, "xyz" } },
		{ "\e[?7l" FULL_ROW "\e[?7hxyz", { FULL_ROW, "xyz" } },
		{ "\e[?7l" FULL_ROW "hidden\e[?7hxyz", { FULL_ROW, "xyz" } },
	};

	EXPECT_CASES(LCD, cases);
}

TEST_F(waits, a_cursor_that_is_shifted_off_the_left_is_before_the_glass)
{
	static const struct stream_case cases[] = {
		{ "\e[LLHello world", { "ello world" } },
		{ "top\n\e[LLHello world", { "op", "ello world" } },
		{ "\e[?7l\e[LLHello world", { "ello world" } },
		{ "\e[?7l\e[LL\e[?7hHello world", { "ello world" } },
		{ "\e[LL\e7\e[2Hx\e8Hello", { "ello", "x" } },
		{ "gone\r\e[LL\e[K", { "" } },
		{ "gone\ntoo\e[H\e[LL\e[J", { "" } },
		{ "kept\r\e[LL\e[1K", { "ept" } },
		{ "abcd\r\e[LL\e[2X", { " cd" } },
		{ "abcd\r\e[LL\e[P\e[@", { "bcd" } },
		{ "gone\r\e[LL\e[Lk", { "" } },
		{ "\e[LL\e[Ly1;Hello", { "", "ello" } },
		{ "\e[LL\e[LlHello", { "ello" } },
		{ "\e[LL\e[LrHello", { "Hello" } },
		{ "\e[LL\tx", { "x" } },
		{ "\e[LL\e[3Cx", { "  x" } },
		{ "\e[LL\b\e[D\e[Zxy", { "y" } },
	};

	EXPECT_CASES(LCD, cases);
	lcd_print(LCD, "\f\e[LL");
	EXPECT_EQ(39, lcd_state(LCD).column);
}

TEST_F(waits, a_cursor_that_is_sent_past_the_right_is_after_the_glass)
{
	lcd_print(LCD, "kept");
	EXPECT_EQ(0, lcd_set_cursor(LCD, 0, 39));
	lcd_print(LCD, "\e[KHello");
	EXPECT_GLASS(LCD, "kept", "ello");
}

TEST_F(waits, leftward_text_stops_before_it_comes_round)
{
	EXPECT_EQ(0, lcd_set_modes(LCD, TEXTLCD_MODE_WRAP | TEXTLCD_MODE_LEFTWARD,
				   TEXTLCD_MODE_LEFTWARD));
	EXPECT_EQ(0, lcd_set_cursor(LCD, 0, 17));
	lcd_print(LCD, "--" FULL_ROW "%040d", 0);
	EXPECT_GLASS(LCD, "fedcba9876543210");
}

TEST_HARNESS_MAIN
