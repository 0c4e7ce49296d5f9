// SPDX-License-Identifier: GPL-2.0
/* Stores the error message of the latest failure, for main() to print. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "chars.h"
#include "error.h"

static char message[1024];

int error_set(int status, const char *format, ...)
{
	/* Format into a temporary buffer, because an argument may point into @message. */
	char text[sizeof(message)];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	/* Messages quote the user's input, whose control characters must not reach a terminal. */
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
