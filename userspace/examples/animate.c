// SPDX-License-Identifier: GPL-2.0
/*
 * A battery that charges. The text is written once: redefining a glyph changes
 * every cell that shows it.
 *
 *	cc animate.c -o animate && ./animate [DEVICE]
 */
#include <err.h>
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

static void draw_battery(int fd, int level)
{
	struct textlcd_glyph glyph = {
		.slot = SLOT,
		.rows = { 0x0e, 0x1b, 0x11, 0x11, 0x11, 0x11, 0x1f },
	};

	for (int i = 0; i < level; i++)
		glyph.rows[LEVELS - i] = 0x1f;

	if (ioctl(fd, TEXTLCD_IOC_SET_GLYPH, &glyph))
		err(EXIT_FAILURE, "cannot set the glyph");
}

int main(int argc, char **argv)
{
	const char *device = argc > 1 ? argv[1] : "/dev/lcd0";
	int fd = open(device, O_WRONLY);
	__u32 slot = SLOT;

	if (fd < 0)
		err(EXIT_FAILURE, "%s", device);

	/* Bytes 0 to 7 show the glyph in that slot. */
	draw_battery(fd, 0);
	if (dprintf(fd, "\f%c Charging", SLOT) < 0)
		err(EXIT_FAILURE, "%s", device);

	for (int frame = 1; frame < CHARGES * (LEVELS + 1); frame++) {
		usleep(FRAME_US);
		draw_battery(fd, frame % (LEVELS + 1));
	}

	/* The picture stays; the driver may use the slot once it is overwritten. */
	if (ioctl(fd, TEXTLCD_IOC_FREE_GLYPH, &slot))
		err(EXIT_FAILURE, "cannot free the glyph");

	return EXIT_SUCCESS;
}
