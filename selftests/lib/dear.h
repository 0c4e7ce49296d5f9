/* SPDX-License-Identifier: GPL-2.0 */
/* What one piece of a write costs the writer, nearly all of it under the panel's lock. */
#ifndef SELFTESTS_DEAR_H
#define SELFTESTS_DEAR_H

#include <time.h>
#include <unistd.h>

#include "lcd.h"

#define PIECE		4096

/* Beside flags from &enum textlcd_mode. */
#define DEAR_INSERTING	0x100
#define DEAR_LEGACY	0x200
#define DEAR_CROWDED	0x400	/* the piece ends on a glass full of characters that want slots */
#define DEAR_SHIFT	0x10000	/* times the cells that the rows are shifted by */

static inline size_t dear_crowd(const struct lcd *lcd, char *bytes)
{
	char *end = stpcpy(bytes, "\ec\e[?7h");

	/* Cyrillic, Greek and accented Latin, as far as the font has them. */
	for (unsigned int i = 0; i < lcd->rows * lcd->columns; i++) {
		unsigned int ch = i < 96 ? 0x400 + i : i < 128 ? 0x3ac + i - 96 : 0x100 + i - 128;

		*end++ = 0xc0 | ch >> 6;
		*end++ = 0x80 | (ch & 0x3f);
	}
	return end - bytes;
}

/* For @unit over and over, in nanoseconds of CPU: in a guest that is instructions. */
static inline uint64_t dear_cost(const struct lcd *lcd, unsigned int modes, const char *unit)
{
	const uint32_t mask = TEXTLCD_MODE_WRAP | TEXTLCD_MODE_LEFTWARD | TEXTLCD_MODE_AUTOSHIFT;
	int fd = open(modes & DEAR_LEGACY ? "/dev/lcd" : lcd->path, O_WRONLY | O_NONBLOCK);
	char bytes[PIECE], crowd[PIECE];
	size_t tail = modes & DEAR_CROWDED ? dear_crowd(lcd, crowd) : 0, length = strlen(unit);
	struct timespec start, end;

	for (size_t i = 0; i < PIECE; i++)
		bytes[i] = unit[i % length];
	memcpy(bytes + PIECE - tail, crowd, tail);

	if (dprintf(fd, "\ec\e[4%cx", modes & DEAR_INSERTING ? 'h' : 'l') < 0 ||
	    fd_ioctl(fd, TEXTLCD_IOC_SHIFT, &(int32_t){ modes / DEAR_SHIFT }) ||
	    dprintf(fd, "\r") < 0 ||
	    fd_ioctl(fd, TEXTLCD_IOC_SET_MODES, &(struct textlcd_modes){ mask, modes & mask }))
		die("cannot set the modes");

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &start);
	if (write(fd, bytes, PIECE) != PIECE)
		die("cannot write a piece");
	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &end);
	close(fd);

	return (end.tv_sec - start.tv_sec) * 1000 * NS_PER_MS + end.tv_nsec - start.tv_nsec;
}

#endif
