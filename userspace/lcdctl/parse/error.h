/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A function that can fail returns 0, or the exit status after recording why.
 * Only main() prints the reason, so callers can add where it happened.
 */
#ifndef LCDCTL_ERROR_H
#define LCDCTL_ERROR_H

#define EXIT_USAGE	2

__attribute__((__format__(printf, 2, 3)))
int error_set(int status, const char *format, ...);

#define failure(...)	error_set(EXIT_FAILURE, __VA_ARGS__)
#define misuse(...)	error_set(EXIT_USAGE, __VA_ARGS__)

/* Blames a line of a file. A bad file is a failure, whatever is wrong in it. */
int error_at(const char *file, unsigned long line);

const char *error_message(void);

#endif
