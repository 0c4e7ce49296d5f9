// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>

#include "dialect.h"
#include "token.h"

#define BLANKS		" \t"
#define NO_BREAK_BYTES	"\xc2\xa0"

/* Enough for the seven rows of the shortest glyph. */
#define FEWEST_COMMAS	6

static bool is_in_name(char byte)
{
	return isalnum((u8)byte) || byte == '_';
}

static bool has_hex_array(const char *text, const char *name)
{
	for (const char *at = text; (at = strcasestr(at, name)); at++) {
		struct line rest = { at + strlen(name), strchr(at, '\0') };
		unsigned long line = 0;
		int length = 0;

		if (at == text || is_in_name(at[-1]) ||
		    sscanf(rest.start, " [%*[^{;()]{%n", &length) || !length)
			continue;
		rest.start += length;
		if (!strncasecmp(token_next(&rest, &line).text.start ?: "", "0x", 2))
			return true;
	}
	return false;
}

/* It has NAME_width, NAME_height and hex in NAME_bits. A sketch may have any by chance. */
unsigned long dialect_xbm_width(const char *text)
{
	char other[80];

	for (const char *at = text; (at = strcasestr(at, "width")); at++) {
		const char *number = at + strlen("width"), *name = at;

		number += strspn(number, BLANKS NO_BREAK_BYTES);
		if (!isdigit((u8)*number) || is_in_name(at[strlen("width")]))
			continue;
		while (name > text && is_in_name(name[-1]))
			name--;

		snprintf(other, sizeof(other), "%.*sheight", (int)(at - name), name);
		if (!strstr(text, "#define") || !strcasestr(text, other))
			continue;

		snprintf(other, sizeof(other), "%.*sbits", (int)(at - name), name);
		if (has_hex_array(text, other))
			return strtoul(number, NULL, 10);
	}
	return 0;
}

static char *next_line(char *line)
{
	line = strchrnul(line, '\n');
	return line + !!*line;
}

static void blank(char *start, const char *end)
{
	for (; start < end; start++)
		*start = *start == '\n' ? '\n' : ' ';
}

/* A picture's row may start with # too, but it is indented and has no space or word after that. */
static char *find_comment(char *line)
{
	char *first = line + strspn(line, BLANKS), *at = line;
	char word[5];

	if (*line == '#' || (sscanf(first, "#%4[a-z0-9]", word) == 1 && strlen(word) == 4))
		return line;
	while (*at && *at != '\n' && *at != ';' && !(isblank((u8)*at) && !strncmp(at + 1, "# ", 2)))
		at++;
	return at;
}

/* It has the lines that are deeper than its key, or that look like rows. */
static char *end_of_block(char *key_line)
{
	size_t depth = strspn(key_line, BLANKS "-");
	char *line = key_line;

	while (*(line = next_line(line))) {
		char *first = line + strspn(line, BLANKS);
		char *item = strncmp(first, "- ", 2) ? first : first + 2;
		bool is_row = *item && strchr("0123456789.*'\"", *item);

		if (first < find_comment(line) && (size_t)(first - line) <= depth && !is_row)
			break;
	}
	return line;
}

/* Other things are called data too. */
static bool has_rows(char *start, const char *end)
{
	unsigned int commas = 0;

	for (const char *at = start; at < end; at++)
		commas += *at == ',';

	start += strspn(start, BLANKS);
	if (*start == '[')
		return commas >= FEWEST_COMMAS;
	if (*start != '#' && *start != '\n')
		return *start == '.' || *start == '*';

	for (start = next_line(start); start < end; start = next_line(start)) {
		char *first = start + strspn(start, BLANKS "-'\"");

		if (first < find_comment(start))
			return strchr("0123456789B.*#", *first);
	}
	return false;
}

bool dialect_is_configuration(const char *text)
{
	return strstr(text, "hd44780_data:") || strstr(text, "user_characters:") ||
	       strstr(text, "- position:");
}

unsigned int dialect_keep_data_block(char *text)
{
	/* In Klipper's files, a plain "data:" is for a graphic display. */
	const char *key = strstr(text, "hd44780_data:") ? "hd44780_data:" : "data:";
	char *start = NULL, *end = NULL;
	unsigned int count = 0;

	for (char *line = text; *line; line = next_line(line)) {
		char *word = line + strspn(line, BLANKS "-"), *after;

		if (strncmp(word, key, strlen(key)))
			continue;

		after = end_of_block(line);
		if (has_rows(word + strlen(key), after)) {
			start = word + strlen(key);
			end = after;
			count++;
		}
	}
	if (count != 1)
		return count;

	/* A list in brackets needs no help, and may be code of any kind. */
	if (start[strspn(start, BLANKS)] == '[')
		return 0;

	blank(text, start);
	blank(end, strchr(end, '\0'));
	for (char *line = start; *line; line = next_line(line))
		blank(find_comment(line), next_line(line));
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
