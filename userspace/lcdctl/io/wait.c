// SPDX-License-Identifier: GPL-2.0
#include <poll.h>
#include <signal.h>
#include <time.h>

#include "portable.h"
#include "wait.h"

static const int stop_signals[] = { SIGINT, SIGTERM, SIGHUP };
static sig_atomic_t stopped;

static void on_stop_signal(int signal)
{
	__atomic_fetch_or(&stopped, BIT(signal), __ATOMIC_RELAXED);
}

bool stop_requested(void)
{
	return __atomic_load_n(&stopped, __ATOMIC_RELAXED);
}

void catch_stop_signals(void)
{
	struct sigaction action = { .sa_handler = on_stop_signal, .sa_flags = SA_RESTART };

	for (size_t i = 0; i < ARRAY_SIZE(stop_signals); i++) {
		struct sigaction old;

		/*
		 * Leave SIGHUP ignored if nohup has set SIG_IGN. Catch SIGINT even if it is
		 * ignored, as in a script's background job: Ctrl-C should stop lcdctl along with
		 * the script.
		 */
		sigaction(stop_signals[i], NULL, &old);
		if (stop_signals[i] != SIGHUP || old.sa_handler != SIG_IGN)
			sigaction(stop_signals[i], &action, NULL);
	}
}

/*
 * Ends the program with SIGINT if that signal was caught earlier. On Ctrl-C, a shell stops its
 * script or loop only if the command was killed by the signal.
 */
void die_if_interrupted(void)
{
	if (__atomic_load_n(&stopped, __ATOMIC_RELAXED) & BIT(SIGINT)) {
		signal(SIGINT, SIG_DFL);
		raise(SIGINT);
	}
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

enum wait_result wait_for(int fd, long long deadline_ms)
{
	return wait_for_events(fd, POLLIN, deadline_ms);
}

enum wait_result wait_for_events(int fd, short events, long long deadline_ms)
{
	long long left_ms = max(deadline_ms - now_ms(), 0LL);
	struct timespec left = { .tv_sec = left_ms / 1000, .tv_nsec = left_ms % 1000 * 1000000 };
	struct pollfd source = { .fd = fd, .events = events };
	sigset_t blocked, usual;
	int ready = 0;

	/*
	 * Block signals until ppoll() unblocks them. Otherwise a signal that arrives between
	 * stop_requested() and ppoll() would not end the wait.
	 */
	sigfillset(&blocked);
	sigprocmask(SIG_BLOCK, &blocked, &usual);
	if (!stop_requested())
		ready = ppoll(&source, 1, deadline_ms == NO_DEADLINE ? NULL : &left, &usual);
	sigprocmask(SIG_SETMASK, &usual, NULL);

	if (stop_requested())
		return WAIT_STOPPED;
	return ready ? WAIT_READY : WAIT_TIMEOUT;
}
