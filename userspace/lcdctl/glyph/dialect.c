// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <stdio.h>

#include "dialect.h"
#include "token.h"

#define BLANKS		" \t"
#define DIGITS		"0123456789"
#define LOWER_CASE	"abcdefghijklmnopqrstuvwxyz"
#define NO_BREAK_BYTES	"\xc2\xa0"

/* Enough for the seven rows of the shortest glyph. */
#define FEWEST_COMMAS	6

#define XBM_ARRAY	"_bits"
#define ESPHOME_KEY	"user_characters:"
#define KLIPPER_KEY	"hd44780_data:"

/**
 * struct block - the rows under a line "data:"
 * @start: just after the colon
 * @end: the first line that is not part of it
 */
struct block {
	char *start;
	char *end;
};

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static bool is_in_name(char byte)
{
	return isalnum((u8)byte) || byte == '_';
}

/* The number after the name @stem@suffix, or 0. */
static unsigned long defined_number(const char *text, struct line stem, const char *suffix)
{
	char name[128];

	snprintf(name, sizeof(name), "%.*s%s", (int)(stem.end - stem.start), stem.start, suffix);
	for (const char *at = text; (at = strstr(at, name)); at += strlen(name)) {
		const char *after = at + strlen(name);
		const char *number = after + strspn(after, BLANKS NO_BREAK_BYTES);

		if (number > after && isdigit((u8)*number) && (at == text || !is_in_name(at[-1])))
			return strtoul(number, NULL, 10);
	}
	return 0;
}

/* An X bitmap has NAME_width, NAME_height and hex in NAME_bits, with the endings in lower case. */
unsigned long dialect_xbm_width(const char *text, const struct listing *glyph)
{
	struct line stem = glyph->hex_array;
	unsigned long width, height;

	if ((size_t)(stem.end - stem.start) < strlen(XBM_ARRAY) || !strstr(text, "#define"))
		return 0;
	stem.end -= strlen(XBM_ARRAY);
	if (!starts_with(stem.end, XBM_ARRAY))
		return 0;

	width = defined_number(text, stem, "_width");
	height = defined_number(text, stem, "_height");

	/* A sketch may use these names for the panel's size, which does not match the array's. */
	if (width > CHAR_BIT || height <= TEXTLCD_MAX_ROWS)
		return (width + CHAR_BIT - 1) / CHAR_BIT * height == glyph->count ? width : 0;
	return width;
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

	if (*line == '#' || (*first == '#' && strspn(first + 1, LOWER_CASE DIGITS) >= 4))
		return line;
	while (*at && *at != '\n' && *at != ';' && !(isblank((u8)*at) && !strncmp(at + 1, "# ", 2)))
		at++;
	return at;
}

/* Returns what follows @key, or NULL if the line does not have it. */
static char *after_key(char *line, const char *key)
{
	line += strspn(line, BLANKS "-");
	return starts_with(line, key) ? line + strlen(key) : NULL;
}

/*
 * A block has the lines that are deeper than its key, or that look like rows. It also ends
 * at the next @key, so that nested keys do not each have the rest of the file read again.
 */
static char *end_of_block(char *key_line, const char *key)
{
	size_t depth = strspn(key_line, BLANKS "-");
	char *line = key_line;

	while (*(line = next_line(line)) && !after_key(line, key)) {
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

	start += strspn(start, BLANKS NO_BREAK_BYTES);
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

/* A program may quote a configuration in a comment, so this goes by tokens. */
bool dialect_is_configuration(const char *text)
{
	struct line rest = { text, strchr(text, '\0') };
	unsigned long line = 0;
	struct token token;

	while ((token = token_next(&rest, &line)).kind != TOKEN_END) {
		const char *word = token.text.start;

		if (starts_with(word, KLIPPER_KEY) || starts_with(word, ESPHOME_KEY) ||
		    starts_with(word, "- position:"))
			return true;
	}
	return false;
}

/* Counts the blocks of rows that start from @line up to @end, and gives the last. */
static unsigned int find_blocks(char *line, const char *end, const char *key, struct block *last)
{
	unsigned int count = 0;

	for (; line < end; line = next_line(line)) {
		struct block block = { after_key(line, key) };

		if (!block.start)
			continue;

		block.end = end_of_block(line, key);
		if (has_rows(block.start, block.end)) {
			*last = block;
			count++;
		}
	}
	return count;
}

/* ESPHome's sections start at the left edge. Pasted glyphs may each have their own key there. */
static char *end_of_section(char *line)
{
	do
		line = next_line(line);
	while (*line && (!isalpha((u8)*line) || starts_with(line, ESPHOME_KEY)));
	return line;
}

unsigned int dialect_keep_data_block(char *text)
{
	/* In Klipper's files, a plain "data:" is for a graphic display. */
	const char *key = strstr(text, KLIPPER_KEY) ? KLIPPER_KEY : "data:";
	char *section = strstr(text, ESPHOME_KEY), *end = strchr(text, '\0');
	unsigned int count = 0;
	struct block block;

	/* ESPHome's other sections have data too, such as bytes for a serial port. */
	if (section)
		count = find_blocks(section, end_of_section(section), key, &block);
	if (!count)
		count = find_blocks(text, end, key, &block);
	if (count != 1)
		return count;

	/* A list in brackets needs no help, and may be code of any kind. */
	if (block.start[strspn(block.start, BLANKS NO_BREAK_BYTES)] == '[')
		return 0;

	blank(text, block.start);
	blank(block.end, end);
	for (char *line = block.start; *line; line = next_line(line))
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
