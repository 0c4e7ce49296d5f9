/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A function that can fail returns 0 on success. On failure it records an error message and returns
 * the exit status. Only main() prints the message, so each caller in between can add the place of
 * the error.
 */
#ifndef LCDCTL_ERROR_H
#define LCDCTL_ERROR_H

#define EXIT_USAGE	2

__attribute__((__format__(printf, 2, 3)))
int error_set(int status, const char *format, ...);

#define failure(...)	error_set(EXIT_FAILURE, __VA_ARGS__)
#define misuse(...)	error_set(EXIT_USAGE, __VA_ARGS__)

/*
 * Prefixes the latest error message with @file and @line. Always returns EXIT_FAILURE, because a
 * mistake in a file is not a usage error on the command line.
 */
int error_at(const char *file, unsigned long line);

const char *error_message(void);

#endif
