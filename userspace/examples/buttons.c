// SPDX-License-Identifier: GPL-2.0
/*
 * Prints the name of each button that is pressed on Adafruit's RGB plate.
 *
 *   cc buttons.c -o buttons && ./buttons | lcdctl print --row 1
 *
 * The buttons raise no interrupt on the Pi, so this asks twenty times a second.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define BUTTONS	5
#define POLL_US	50000

static const char *const names[BUTTONS] = { "select", "right", "down", "up", "left" };

/* Opens the plate's GPIO chip. Its number varies, so look for a first line named "lcd-select". */
static int open_plate(void)
{
	glob_t chips = {};

	glob("/dev/gpiochip*", 0, NULL, &chips);
	for (size_t i = 0; i < chips.gl_pathc; i++) {
		struct gpio_v2_line_info line = {};
		int fd = open(chips.gl_pathv[i], O_RDWR);

		if (!ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line) &&
		    !strcmp(line.name, "lcd-select"))
			return fd;
		close(fd);
	}
	errx(1, "no plate is set up, or you may not open /dev/gpiochip*");
}

int main(void)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, 3, 4 },
		.num_lines = BUTTONS,
		.consumer = "buttons",
		.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW,
	};
	struct gpio_v2_line_values now = { .mask = (1 << BUTTONS) - 1 };
	unsigned long warned = 0;

	if (ioctl(open_plate(), GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "cannot claim the buttons");

	for (unsigned int before = 0;; before = now.bits) {
		usleep(POLL_US);

		/* I2C errors usually pass, so keep polling. Only ENODEV is final. */
		if (ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &now)) {
			if (errno == ENODEV)
				err(1, "the plate has gone");
			if (!warned++)
				warn("cannot read the buttons");
			continue;
		}

		for (int i = 0; i < BUTTONS; i++)
			if (now.bits & ~before & 1 << i)
				puts(names[i]);
		fflush(stdout);
	}
}
