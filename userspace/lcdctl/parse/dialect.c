// SPDX-License-Identifier: GPL-2.0
#include "dialect.h"

#define BLANKS	" \t"

unsigned long dialect_xbm_width(const char *text)
{
	const char *define = strstr(text, "#define"), *width = strstr(define ?: "", "_width");

	return width && strstr(width, "_bits") ? strtoul(width + strlen("_width"), NULL, 0) : 0;
}

static char *next_line(char *line)
{
	line = strchrnul(line, '\n');
	return line + !!*line;
}

static bool is_key(const char *line, const char *key)
{
	line += strspn(line, BLANKS "-");
	if (strncmp(line, key, strlen(key)))
		return false;

	line += strlen(key);
	return strchr("#\n", line[strspn(line, BLANKS)]);
}

/* The next key or section does. */
static bool ends_block(const char *line)
{
	return !*line || *line == '[' || line[strcspn(line, ":#\n")] == ':';
}

static void blank(char *start, const char *end)
{
	for (; start < end; start++)
		*start = *start == '\n' ? '\n' : ' ';
}

unsigned int dialect_keep_data_block(char *text)
{
	/* In Klipper's files, a plain "data:" is for a graphic display. */
	const char *key = strstr(text, "hd44780_data:") ? "hd44780_data:" : "data:";
	char *start = NULL, *end;
	unsigned int count = 0;

	for (char *line = text; *line; line = next_line(line)) {
		if (is_key(line, key)) {
			start = next_line(line);
			count++;
		}
	}
	if (count != 1)
		return count;

	for (end = start; !ends_block(end); end = next_line(end)) {
		char *first = end + strspn(end, BLANKS);

		/* A picture's row may start with # too, but has no space after it. */
		if (!strncmp(first, "# ", 2))
			blank(first, next_line(end));
	}
	blank(text, start);
	blank(end, strchr(end, '\0'));
	return count;
}

bool dialect_names_pins(struct line name)
{
	for (const char *at = name.start; name.end - at >= 4; at++) {
		bool starts_word = at == name.start || !isalpha((u8)at[-1]) ||
				   (isupper((u8)*at) && islower((u8)at[-1]));

		if (starts_word && !strncasecmp(at, "pins", 4))
			return true;
	}
	return false;
}

void dialect_plain_number(char *word)
{
	char *end = word;

	if (!isdigit((u8)*word))
		return;

	for (const char *next = word; *next; next++)
		if (*next != '_')
			*end++ = *next;

	if (end - word > 2 && !strncmp(end - 2, "u8", 2))
		end--;
	while (strchr("uUlL", end[-1]))
		end--;
	*end = '\0';
}
