// SPDX-License-Identifier: GPL-2.0
/*
 * A battery that charges. The text is written once: redefining a glyph changes
 * every cell that shows it.
 *
 *	cc animate.c -o animate && ./animate [DEVICE]
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/textlcd.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define SLOT		1
#define LEVELS		5
#define CHARGES		3
#define FRAME_US	200000

/* After EIO the driver keeps the change, and shows it when the bus is back. So go on. */
static void check(int result, const char *what)
{
	static int warned;

	if (result < 0 && errno != EIO)
		err(EXIT_FAILURE, "%s", what);
	if (result < 0 && !warned++)
		warn("%s", what);
}

static void draw_battery(int fd, int level)
{
	struct textlcd_glyph glyph = {
		.slot = SLOT,
		.rows = { 0x0e, 0x1b, 0x11, 0x11, 0x11, 0x11, 0x1f },
	};

	for (int i = 0; i < level; i++)
		glyph.rows[LEVELS - i] = 0x1f;

	check(ioctl(fd, TEXTLCD_IOC_SET_GLYPH, &glyph), "cannot set the glyph");
}

int main(int argc, char **argv)
{
	const char *device = argc > 1 ? argv[1] : "/dev/lcd0";
	int fd = open(device, O_WRONLY);

	if (fd < 0)
		err(EXIT_FAILURE, "%s", device);

	/* Bytes 0 to 7 show the glyph in that slot. */
	draw_battery(fd, 0);
	check(dprintf(fd, "\f%c Charging", SLOT), device);

	for (int frame = 1; frame < CHARGES * (LEVELS + 1); frame++) {
		usleep(FRAME_US);
		draw_battery(fd, frame % (LEVELS + 1));
	}

	return EXIT_SUCCESS;
}
