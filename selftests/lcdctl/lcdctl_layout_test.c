// SPDX-License-Identifier: GPL-2.0
/* lcdctl print --rows, --wrap and --align, and marquee --if-long. */
#include "lcdctl.h"

LCD_FIXTURE_ON(layout, "20x4_4bit");

TEST_F(layout, a_block_is_replaced_in_one_update)
{
	lcd_print(LCD, "title\nold one\nold two\nold three\e[1;3H\e[?25h");
	lcd_mark(LCD);
	EXPECT_OK("lcdctl print --row 1 --rows 3 --escapes 'a\\nb'");
	EXPECT_GLASS(LCD, "title", "a", "b");
	EXPECT_TRUE(lcd_never_flickered(LCD));
	EXPECT_CURSOR(LCD, 0, 2);

	EXPECT_OK("printf '\\nx\\n\\nyy\\n\\n' | lcdctl print --row 1 --rows 3 --align right");
	EXPECT_GLASS(LCD, "title", "                   x", "", "                  yy");
	EXPECT_OK("seq 9 | lcdctl print --rows 2 --col 1 --width 2");
	EXPECT_GLASS(LCD, "t8 le", " 9                 x", "", "                  yy");
	EXPECT_OK("lcdctl print --row 0 --rows 4 </dev/null");
	EXPECT_GLASS(LCD, "");
}

TEST_F(layout, wrap_within_a_block)
{
	EXPECT_OK("lcdctl print --row 1 --rows 2 --wrap Grüße aus dem schönen Süden, bis "
		  "übermorgen");
	EXPECT_GLASS(LCD, "", "Gr\xf5\xe2" "e aus dem", "sch\xefnen S\xf5" "den, bis");

	EXPECT_OK("lcdctl print --rows 4 --width 6 --wrap 'a 10\u00a0km   overlong'");
	EXPECT_GLASS(LCD, "a", "10 km aus dem", "overlon S\xf5" "den, bis", "ng");
}

TEST_F(layout, wrap_at_the_cursor)
{
	lcd_print(LCD, "Last message: ");
	EXPECT_OK("lcdctl print --wrap the washing machine has finished its programme");
	EXPECT_GLASS(LCD, "Last message: the", "washing machine has", "finished its", "programme");

	lcd_print(LCD, "\f01234567890123456789");
	EXPECT_OK("echo a word of 20 cells 0123456789abcdefghij | lcdctl print --wrap");
	EXPECT_GLASS(LCD, "01234567890123456789", "a word of 20 cells", "0123456789abcdefghij");

	lcd_print(LCD, "\f");
	EXPECT_OK("lcdctl print --wrap --align center the washing machine has finished");
	EXPECT_GLASS(LCD, "the washing machine", "    has finished");
}

TEST_F(layout, released_abbreviations_keep_their_meaning)
{
	EXPECT_OK("lcdctl print --r 1 a; lcdctl print --ro=2 b");
	EXPECT_OK("lcdctl marquee --i 10ms --count 1 c");
	EXPECT_GLASS(LCD, "c", "a", "b");
}

LCD_FIXTURE_ON(two_rows, "16x2_4bit");

TEST_F(two_rows, placed_lines_scroll)
{
	EXPECT_OK("printf 'one\\nlonger line\\nsix\\n' | lcdctl print --align center");
	EXPECT_GLASS(LCD, "  longer line", "      six");
	EXPECT_OK("printf 'seven\\neight\\n' | lcdctl print --col 2");
	EXPECT_GLASS(LCD, "  seven", "  eight");
}

TEST_F(two_rows, wrapping_keeps_the_start_of_a_message)
{
	EXPECT_OK("lcdctl print --rows 2 --wrap 'Doorbell\nSomeone is at the front door'");
	EXPECT_GLASS(LCD, "Doorbell", "Someone is at");
	EXPECT_OK("lcdctl print --rows 2 --wrap 'a\nb\nthe third line is rather long'");
	EXPECT_GLASS(LCD, "the third line", "is rather long");
	EXPECT_OK("lcdctl print --rows 2 --wrap 'a\nb\nc\n\n'");
	EXPECT_GLASS(LCD, "b", "c");
}

TEST_F(two_rows, text_that_fits_stands_still)
{
	struct lcd_history history;

	lcd_mark(LCD);
	EXPECT_OK("lcdctl marquee --row 1 --if-long 0123456789abcdef");
	EXPECT_GLASS(LCD, "", "0123456789abcdef");
	EXPECT_TRUE(lcd_never_flickered(LCD));

	watch_glass(LCD, &history);
	EXPECT_OK("lcdctl marquee --if-long --count 1 --interval 20ms 0123456789abcdefg");
	EXPECT_SEEN(&history, 0, "123456789abcdefg");
}

TEST_HARNESS_MAIN
