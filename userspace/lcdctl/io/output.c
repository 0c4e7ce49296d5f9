// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>

#include "output.h"
#include "parse/chars.h"
#include "parse/error.h"

void output_char(u32 ch)
{
	struct buffer bytes __free_buffer = {};

	utf8_append(&bytes, ch);
	fputs(bytes.data, stdout);
}

void output_text(const char *text)
{
	struct buffer copy __free_buffer = {};

	buffer_append(&copy, text, strlen(text));
	replace_controls(copy.data);
	fputs(copy.data, stdout);
}

void output_json_string(const char *text)
{
	const char *end = text + strlen(text);

	putchar('"');
	while (text < end) {
		u32 ch = utf8_next(&text, end);

		if (ch == '"' || ch == '\\')
			printf("\\%c", ch);
		else if (is_control_character(ch))
			printf("\\u%04x", ch);
		else
			output_char(ch);
	}
	putchar('"');
}

int output_flush(void)
{
	if (fflush(stdout) || ferror(stdout))
		return failure("standard output: %s", strerror(errno));
	return 0;
}
