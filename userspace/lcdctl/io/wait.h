/* SPDX-License-Identifier: GPL-2.0 */
/* Waiting, for the commands that go on until a signal asks them to stop. */
#ifndef LCDCTL_WAIT_H
#define LCDCTL_WAIT_H

#include <stdbool.h>

#define NO_FD		(-1)
#define NO_DEADLINE	(-1)

enum wait_result {
	WAIT_READY,
	WAIT_TIMEOUT,
	WAIT_STOPPED,
};

/* From now on SIGINT, SIGTERM and SIGHUP end waits, and no longer the program. */
void catch_stop_signals(void);

bool stop_requested(void);

/* For when all is tidy: ends the program by SIGINT, if that was caught. */
void die_if_interrupted(void);

long long now_ms(void);

/* Waits until @fd can be read or now_ms() reaches @deadline_ms. */
enum wait_result wait_for(int fd, long long deadline_ms);

/* The same for other @events of poll(). */
enum wait_result wait_for_events(int fd, short events, long long deadline_ms);

#endif
