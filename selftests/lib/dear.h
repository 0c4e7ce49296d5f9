/* SPDX-License-Identifier: GPL-2.0 */
/* How long a write of 4096 bytes keeps the panel's other users waiting. */
#ifndef SELFTESTS_DEAR_H
#define SELFTESTS_DEAR_H

#include <pthread.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

#include "lcd.h"

#define PIECE		4096

#define DEAR_ASK_EVERY_NS	50000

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

/* Another user of the panel, who asks for its state every so often until @done. */
struct dear_bystander {
	int fd;
	atomic_bool done;
	uint64_t longest_ns;
};

/* The wait counts from when it meant to ask, since a kernel may not preempt the writer. */
static inline void *dear_stand_by(void *argument)
{
	struct dear_bystander *bystander = argument;
	struct textlcd_state state;

	do {
		uint64_t due = now_ns() + DEAR_ASK_EVERY_NS, waited;

		nanosleep(&(struct timespec){ .tv_nsec = DEAR_ASK_EVERY_NS }, NULL);
		if (fd_ioctl(bystander->fd, TEXTLCD_IOC_GET_STATE, &state))
			die("cannot ask for the state");
		waited = now_ns() - due;
		if (waited > bystander->longest_ns)
			bystander->longest_ns = waited;
	} while (!bystander->done);

	return NULL;
}

/*
 * Returns another user's longest wait while @unit is written over and over. In a guest, nanoseconds
 * are instructions.
 */
static inline uint64_t dear_cost(const struct lcd *lcd, unsigned int modes, const char *unit)
{
	const uint32_t mask = TEXTLCD_MODE_WRAP | TEXTLCD_MODE_LEFTWARD | TEXTLCD_MODE_AUTOSHIFT;
	int fd = open(modes & DEAR_LEGACY ? "/dev/lcd" : lcd->path, O_WRONLY | O_NONBLOCK);
	char bytes[PIECE], crowd[PIECE];
	size_t tail = modes & DEAR_CROWDED ? dear_crowd(lcd, crowd) : 0, length = strlen(unit);
	struct dear_bystander bystander = { .fd = lcd->fd };
	pthread_t thread;

	for (size_t i = 0; i < PIECE; i++)
		bytes[i] = unit[i % length];
	memcpy(bytes + PIECE - tail, crowd, tail);

	if (dprintf(fd, "\ec\e[4%cx", modes & DEAR_INSERTING ? 'h' : 'l') < 0 ||
	    fd_ioctl(fd, TEXTLCD_IOC_SHIFT, &(int32_t){ modes / DEAR_SHIFT }) ||
	    dprintf(fd, "\r") < 0 ||
	    fd_ioctl(fd, TEXTLCD_IOC_SET_MODES, &(struct textlcd_modes){ mask, modes & mask }))
		die("cannot set the modes");

	/*
	 * The writer outranks the driver's work item. Otherwise a preemptible kernel could send a
	 * frame while the writer holds the lock, and the wait would include that frame's time.
	 */
	if (pthread_setschedparam(pthread_self(), SCHED_FIFO, &(struct sched_param){ 1 }) ||
	    pthread_create(&thread, NULL, dear_stand_by, &bystander) ||
	    pthread_setschedparam(thread, SCHED_FIFO, &(struct sched_param){ 2 }))
		die("cannot start the bystander");
	if (write(fd, bytes, PIECE) != PIECE)
		die("cannot write a piece");
	bystander.done = true;
	pthread_join(thread, NULL);
	pthread_setschedparam(pthread_self(), SCHED_OTHER, &(struct sched_param){ 0 });
	close(fd);

	return bystander.longest_ns;
}

#endif
