// SPDX-License-Identifier: GPL-2.0
/* write(): the control characters, and wrapping and scrolling that wait. */
#include "harness.h"

#define FULL_ROW	"0123456789abcdef"

LCD_FIXTURE_ON(two_rows, "16x2_4bit");

TEST_F(two_rows, echo_from_a_shell)
{
	EXPECT_EQ(0, shell("echo Hello > /dev/lcd0")->status);
	EXPECT_GLASS(LCD, "Hello");
	EXPECT_STREQ("Hello           \n                \n", shell("cat /dev/lcd0")->out);
}

TEST_F(two_rows, newline_erases_nothing)
{
	lcd_print(LCD, "first\nsecond\e[Hab\nS");
	EXPECT_GLASS(LCD, "abrst", "Second");
}

TEST_F(two_rows, carriage_return_and_backspace_only_move)
{
	lcd_print(LCD, "hello\rJ");
	EXPECT_GLASS(LCD, "Jello");
	lcd_print(LCD, "\nworld\b\b\b");
	EXPECT_GLASS(LCD, "Jello", "world");
	lcd_print(LCD, "u\r\bW");
	EXPECT_GLASS(LCD, "Jello", "Would");
}

TEST_F(two_rows, tab_stops_every_eight_and_erases_nothing)
{
	lcd_print(LCD, "a\tb\n" FULL_ROW "\r\tX");
	EXPECT_GLASS(LCD, "a       b", "01234567X9abcdef");
}

TEST_F(two_rows, form_feed_clears_homes_and_unshifts)
{
	lcd_print(LCD, "old\ntext");
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, 5));
	lcd_print(LCD, "\fnew");
	EXPECT_GLASS(LCD, "new");
	EXPECT_EQ(0, lcd_state(LCD).shifted_left);
}

TEST_F(two_rows, long_text_wraps_then_scrolls)
{
	lcd_print(LCD, FULL_ROW "ghijklmnopqrstuv");
	EXPECT_GLASS(LCD, FULL_ROW, "ghijklmnopqrstuv");
	lcd_print(LCD, "w");
	EXPECT_GLASS(LCD, "ghijklmnopqrstuv", "w");
}

TEST_F(two_rows, full_row_and_newline_advance_once)
{
	lcd_print(LCD, FULL_ROW "\nnext");
	EXPECT_GLASS(LCD, FULL_ROW, "next");
}

TEST_F(two_rows, scroll_waits_for_a_character)
{
	lcd_print(LCD, "one\ntwo\n");
	EXPECT_GLASS(LCD, "one", "two");
	lcd_print(LCD, "three\n");
	EXPECT_GLASS(LCD, "two", "three");
}

TEST_F(two_rows, blank_lines_survive_a_waiting_scroll)
{
	lcd_print(LCD, "one\ntwo\n\nfour");
	EXPECT_GLASS(LCD, "", "four");
}

TEST_F(two_rows, moving_the_cursor_cancels_wrap_and_scroll)
{
	lcd_print(LCD, FULL_ROW);
	EXPECT_EQ(0, lcd_set_cursor(LCD, 0, 15));
	lcd_print(LCD, "X");
	EXPECT_GLASS(LCD, "0123456789abcdeX");

	lcd_print(LCD, "\ntwo\n");
	EXPECT_EQ(0, lcd_set_cursor(LCD, 1, 0));
	lcd_print(LCD, "T");
	EXPECT_GLASS(LCD, "0123456789abcdeX", "Two");
}

TEST_F(two_rows, without_wrap_text_fills_hidden_cells_then_is_dropped)
{
	EXPECT_EQ(0, lcd_set_modes(LCD, TEXTLCD_MODE_WRAP, 0));
	lcd_print(LCD, FULL_ROW "ghijklmnopqrstuvwxyzABCD" "dropped");
	EXPECT_GLASS(LCD, FULL_ROW);
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, -28));
	EXPECT_GLASS(LCD, "stuvwxyzABCD0123");
}

TEST_F(two_rows, open_files_share_the_cursor)
{
	int other = lcd_open(LCD, O_WRONLY);

	lcd_print(LCD, "ab");
	EXPECT_EQ(2, write(other, "cd", 2));
	close(other);
	lcd_print(LCD, "ef");
	EXPECT_GLASS(LCD, "abcdef");
}

TEST_F(two_rows, long_write_shows_its_end)
{
	char text[3 * 4096];
	size_t length = 0;

	for (unsigned int line = 1; line <= 1000; line++)
		length += sprintf(text + length, "line %u\n", line);
	lcd_write(LCD, text, length);
	EXPECT_GLASS(LCD, "line 999", "line 1000");
}

LCD_FIXTURE_ON(one_row, "8x1_4bit");

TEST_F(one_row, each_echo_replaces_the_last)
{
	lcd_print(LCD, "Hello\n");
	EXPECT_GLASS(LCD, "Hello");
	lcd_print(LCD, "Hi\n");
	EXPECT_GLASS(LCD, "Hi");
}

TEST_F(one_row, text_after_a_shift_to_the_left_comes_onto_the_glass)
{
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, -1));
	lcd_print(LCD, "Hello world");
	EXPECT_GLASS(LCD, "ello wor");
}

TEST_F(one_row, wrap_is_off_until_asked_for)
{
	lcd_print(LCD, "Too long to fit");
	EXPECT_GLASS(LCD, "Too long");

	EXPECT_EQ(0, lcd_set_modes(LCD, TEXTLCD_MODE_WRAP, TEXTLCD_MODE_WRAP));
	lcd_print(LCD, "\fToo long to fit");
	EXPECT_GLASS(LCD, " to fit");
}

TEST_HARNESS_MAIN
