// SPDX-License-Identifier: GPL-2.0
/* NOTIFY. users_test.c has the queue among other users; these are the cases that it lacks. */
#include "message.h"
#include "samples.h"

#define SEND(fd, text, ...)	\
	send_message(fd, (struct textlcd_message){ .pages = strlen(text), __VA_ARGS__ }, text)

LCD_FIXTURE_ON(message, "16x2_4bit");

TEST_F(message, the_driver_turns_its_pages_and_never_shows_what_is_beneath_between_two)
{
	int other = lcd_open(LCD, O_WRONLY);
	struct lcd_history history;
	char seen[8] = "";

	lcd_print(LCD, "s");
	lcd_mark(LCD);
	EXPECT_EQ(0, SEND(LCD->fd, "ab", .ms = 1000));
	EXPECT_EQ(0, SEND(other, "c", .ms = 500));
	EXPECT_STREQ("2", lcd_attribute(LCD, "messages"));
	sleep_ms(1950);
	EXPECT_GLASS(LCD, "b");
	EXPECT_TRUE(has_a_message(LCD->fd));
	sleep_ms(100);
	EXPECT_GLASS(LCD, "c");
	EXPECT_FALSE(has_a_message(LCD->fd));
	sleep_ms(500);

	lcd_history_start(LCD, &history);
	while (lcd_history_next(&history) && strlen(seen) < sizeof(seen) - 1)
		if (!strchr(seen, history.picture.cells[0][0]))
			seen[strlen(seen)] = history.picture.cells[0][0];
	EXPECT_STREQ("abcs", seen);
	close(other);
}

TEST_F(message, has_the_glyphs_of_its_senders_screen)
{
	EXPECT_EQ(0, lcd_set_glyph(LCD, 1, stairs_dots));
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_TAKE_OVER, NULL));
	EXPECT_EQ(0, lcd_set_glyph(LCD, 1, flag_dots));
	EXPECT_EQ(0, SEND(LCD->fd, "\1", .ms = 1000));
	EXPECT_DOTS(LCD, 0, 0, flag_dots);
	EXPECT_EQ(getpid(), lcd_counter(LCD, "taken_over_by"));
}

TEST_F(message, a_refusal_leaves_the_one_that_is_showing)
{
	struct textlcd_message too_long = { .ms = 1, .pages = 16384 / PAGE_CELLS + 1 };
	int reader = lcd_open(LCD, O_RDONLY);

	EXPECT_EQ(0, SEND(LCD->fd, "a", .ms = 1000));
	EXPECT_EQ(-EINVAL, SEND(LCD->fd, "b", .ms = 0));
	EXPECT_EQ(-EINVAL, SEND(LCD->fd, "b", .ms = TEXTLCD_MAX_HOLD_MS + 1));
	EXPECT_EQ(-EINVAL, SEND(LCD->fd, "b", .ms = 1, .flags = 2));
	EXPECT_EQ(-EINVAL, SEND(LCD->fd, "b", .ms = 1, .color = 0x1000000));
	EXPECT_EQ(-EINVAL, SEND(LCD->fd, "b\n", .ms = 1, .flags = TEXTLCD_MESSAGE_REPLACE));
	EXPECT_EQ(-EINVAL, lcd_ioctl(LCD, TEXTLCD_IOC_NOTIFY, &too_long));
	EXPECT_EQ(-EBADF, SEND(reader, "b", .ms = 1));
	EXPECT_GLASS(LCD, "a");
	close(reader);
}

TEST_F(message, unbinding_ends_all_and_wakes_their_senders)
{
	struct pollfd sender = { lcd_open(LCD, O_WRONLY), POLLWRBAND };

	EXPECT_EQ(0, SEND(LCD->fd, "a", .ms = 1000, .flags = TEXTLCD_MESSAGE_REPLACE));
	EXPECT_EQ(0, SEND(sender.fd, "b", .ms = 1000));
	lcd_unbind(LCD);
	EXPECT_EQ(1, poll(&sender, 1, 0));
	EXPECT_EQ(-ENODEV, SEND(sender.fd, "c", .ms = 1000));
	close(sender.fd);
}

TEST_HARNESS_MAIN
