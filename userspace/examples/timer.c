// SPDX-License-Identifier: GPL-2.0
/* A kitchen timer. Its argument is the number of seconds. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/textlcd.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

/* Two pictures for slot 1. Each number is a row of five dots. */
static const struct textlcd_glyph hourglass[] = {
	{ .slot = 1, .rows = { 0x1f, 0x1f, 0x0e, 0x04, 0x0a, 0x11, 0x1f } },
	{ .slot = 1, .rows = { 0x1f, 0x11, 0x0a, 0x04, 0x0e, 0x1f, 0x1f } },
};

/* Exits on any error but EIO. EIO means a loose wire, and the driver resends the text by itself. */
static void check(int result)
{
	static int warned;

	if (result < 0 && errno != EIO)
		err(1, "/dev/lcd0");
	if (result < 0 && !warned++)
		warn("/dev/lcd0");
}

int main(int argc, char **argv)
{
	struct textlcd_position digits = { .row = 1, .column = 2 };
	int seconds = argc == 2 ? atoi(argv[1]) : 0;
	struct timespec tick;
	int lcd;

	if (seconds <= 0)
		errx(2, "usage: timer SECONDS");

	lcd = open("/dev/lcd0", O_WRONLY);
	check(lcd);

	/* "\1" shows the custom character in slot 1. Each SET_GLYPH below then animates it. */
	check(dprintf(lcd, "\f\1 Timer"));
	clock_gettime(CLOCK_MONOTONIC, &tick);
	for (; seconds > 0; seconds--) {
		check(ioctl(lcd, TEXTLCD_IOC_SET_GLYPH, &hourglass[seconds % 2]));
		check(ioctl(lcd, TEXTLCD_IOC_SET_CURSOR, &digits));
		check(dprintf(lcd, "%d:%02d ", seconds / 60, seconds % 60));
		tick.tv_sec++;
		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &tick, NULL);
	}

	/* Shift the text four cells to the right and back, three times. */
	check(dprintf(lcd, "\fTime is up!"));
	for (int step = 0; step < 24; step++) {
		__s32 cells = step % 8 < 4 ? 1 : -1;

		usleep(300000);
		check(ioctl(lcd, TEXTLCD_IOC_SHIFT, &cells));
	}
	return 0;
}
