// SPDX-License-Identifier: GPL-2.0
/* big, judged by the dots on the glass. */
#include "blocks.h"

LCD_FIXTURE_ON(low, "16x2_4bit");

TEST_F(low, a_clock_fits_and_takes_no_user_glyph)
{
	lcd_fill(LCD, 0);
	EXPECT_OK("lcdctl big 12:34");
	EXPECT_STREQ("T#  ==#?T=# #_# |"
		     "_#_ #__?__#   # |", seen(LCD));

	for (unsigned int slot = 0; slot < EMU_GLYPHS; slot++) {
		struct textlcd_glyph glyph = { .slot = slot };

		EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_GET_GLYPH, &glyph));
		EXPECT_NE(TEXTLCD_OWNER_USER, glyph.owner);
	}
}

TEST_F(low, a_new_time_does_not_flicker)
{
	EXPECT_OK("lcdctl big 12:34");
	lcd_mark(LCD);
	EXPECT_OK("lcdctl big 12:35");
	EXPECT_TRUE(lcd_never_flickered(LCD));
	EXPECT_GT(lcd_picture_changes(LCD), 0);
}

TEST_F(low, signs_and_alignment)
{
	EXPECT_OK("lcdctl big --align right -7.5");
	EXPECT_STREQ("    __ TT#   #==|"
		     "         # v __#|", seen(LCD));

	/* Too wide with every gap, so the signs shrink and close up. */
	EXPECT_OK("lcdctl big −12.5°");
	EXPECT_STREQ("__T#  ==# #==?  |"
		     "  _#_ #__?__#   |", seen(LCD));
	EXPECT_OK("lcdctl big 100%%");
}

TEST_F(low, readings_as_sensors_print_them)
{
	EXPECT_OK("lcdctl big 21.5°C");
	EXPECT_STREQ("==# T#  #==?#TT |"
		     "#__ _#_?__# #__ |", seen(LCD));
	EXPECT_OK("lcdctl big +5,1");
	EXPECT_STREQ("_v_ #==   T#    |"
		     "T^T __# , _#_   |", seen(LCD));

	/* Too wide even so, and the digits turn narrow. */
	EXPECT_OK("lcdctl big -- -40.6℉");
	EXPECT_STREQ("__[_][T] [= ?[= |"
		     "    ][_]?[_] [  |", seen(LCD));
}

TEST_F(low, bad_text_changes_nothing)
{
	lcd_mark(LCD);
	EXPECT_ERROR(MISUSED, "not 'K'", "lcdctl big 294K");
	EXPECT_ERROR(MISUSED, "needs 18 columns in big digits, and there are 16",
		     "lcdctl big 123456");
	EXPECT_ERROR(MISUSED, "must be 2 or 4", "lcdctl big --rows 3 1");
	EXPECT_ERROR(MISUSED, "--rows", "lcdctl big --rows 4 1");
	EXPECT_ERROR(MISUSED, "needs 2 rows", "lcdctl big --row 1 1");
	EXPECT_ERROR(FAILED, "not 'x'", "printf '1\\nx\\n' >/tmp/big; lcdctl big </tmp/big");
	EXPECT_EQ(0, lcd_picture_changes(LCD));
}

TEST_F(low, follows_a_pipe_past_a_bad_line)
{
	struct job job = job_start("lcdctl big");

	job_feed(&job, "1\noops\n\e[31m0\e[m\r\n");
	EXPECT_TRUE(job_prints("not 'o'"));
	sleep_ms(200);
	EXPECT_STREQ("#T#             |#_#             |", seen(LCD));

	job_feed(&job, "4");
	sleep_ms(200);
	EXPECT_STREQ("#_#             |  #             |", seen(LCD));
	EXPECT_EQ(FAILED, job_finish(&job, 0));
}

LCD_FIXTURE_ON(tall, "20x4_4bit");

TEST_F(tall, takes_all_rows_unless_told)
{
	EXPECT_OK("lcdctl big 09:58");
	EXPECT_STREQ("#^# #^#   #^^ #^#   |"
		     "# # #v# ^ #vv #v#   |"
		     "# #   # v   # # #   |"
		     "#v# vv#   vv# #v#   |", seen(LCD));

	EXPECT_OK("lcdctl clear; lcdctl print --row 0 Oven; lcdctl big --row 1 6");
	EXPECT_STREQ("Oven                |"
		     "#==                 |"
		     "#_#                 |"
		     "                    |", seen(LCD));
}

TEST_F(tall, seconds_fit_in_narrow_digits)
{
	EXPECT_OK("lcdctl big 12:34:56");
	EXPECT_STREQ(" ]  ^]  ^][ ] [^ [^ |"
		     " ]  v]? v][v]?[v [v |"
		     " ] [  ?  ]  ]?  ][ ]|"
		     " ] [v   v]  ]  v][v]|", seen(LCD));
}

TEST_HARNESS_MAIN
