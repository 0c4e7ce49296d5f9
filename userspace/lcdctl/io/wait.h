/* SPDX-License-Identifier: GPL-2.0 */
/* Waits for input or for a deadline, in commands that run until a signal stops them. */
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

/* Makes SIGINT, SIGTERM and SIGHUP interrupt wait_for(), instead of killing the program. */
void catch_stop_signals(void);

bool stop_requested(void);

/* Ends the program with SIGINT if that signal was caught earlier. Call after cleaning up. */
void die_if_interrupted(void);

long long now_ms(void);

/* Waits until @fd is readable, now_ms() reaches @deadline_ms, or a stop signal is caught. */
enum wait_result wait_for(int fd, long long deadline_ms);

/* Like wait_for(), but waits for the given poll() @events on @fd. */
enum wait_result wait_for_events(int fd, short events, long long deadline_ms);

#endif
