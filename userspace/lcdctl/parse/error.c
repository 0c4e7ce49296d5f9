// SPDX-License-Identifier: GPL-2.0
/* The reason for the latest failure. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "chars.h"
#include "error.h"

static char message[1024];

int error_set(int status, const char *format, ...)
{
	char text[sizeof(message)];	/* an argument may be the old message */
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	/* Messages quote their input, which must not reach a terminal as commands. */
	replace_controls(text);

	memcpy(message, text, sizeof(message));
	return status;
}

int error_at(const char *file, unsigned long line)
{
	return failure("%s, line %lu: %s", file, line, message);
}

const char *error_message(void)
{
	return message;
}
