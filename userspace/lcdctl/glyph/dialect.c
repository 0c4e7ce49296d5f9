// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <stdio.h>

#include "dialect.h"
#include "token.h"

#define BLANKS		" \t"
#define DIGITS		"0123456789"
#define LOWER_CASE	"abcdefghijklmnopqrstuvwxyz"
#define NO_BREAK_BYTES	"\xc2\xa0"

/* The shortest glyph has seven rows, so a list of its rows has at least six commas. */
#define FEWEST_COMMAS	6

#define XBM_ARRAY	"_bits"
#define ESPHOME_KEY	"user_characters:"
#define KLIPPER_KEY	"hd44780_data:"

/**
 * struct block - the text that belongs to a "data:" key in a configuration file
 * @start: just after the key's colon
 * @end: the start of the first line that is not part of the block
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

/*
 * Finds the identifier made of @stem and @suffix in @text, and returns the number after it. For
 * example, "#define heart_width 5" gives 5. Returns 0 if there is no such number.
 */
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

/*
 * Returns the width in dots if @glyph is the array of an X bitmap (XBM) in @text, or else 0. An X
 * bitmap defines NAME_width and NAME_height, and has hex numbers in the array NAME_bits.
 */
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

	/*
	 * An Arduino sketch may define NAME_width and NAME_height as its panel's columns and rows.
	 * Suspect such a sketch if @width is over 8, or if @height is small enough to be a panel's
	 * rows. In either case, accept @glyph only if @glyph->count is the number of bytes in a
	 * bitmap of @width by @height dots.
	 */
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

/*
 * Returns where the comment starts in @line of a configuration file, or the end of @line if there
 * is no comment. These start a comment:
 *  - a "#" in the first column;
 *  - an indented "#" followed by at least four lower-case letters or digits;
 *  - a "#" with a blank before it and a space after it;
 *  - a ";".
 *
 * So an indented row of dots like "#...#" is not a comment.
 */
static char *find_comment(char *line)
{
	char *first = line + strspn(line, BLANKS), *at = line;

	if (*line == '#' || (*first == '#' && strspn(first + 1, LOWER_CASE DIGITS) >= 4))
		return line;
	while (*at && *at != '\n' && *at != ';' && !(isblank((u8)*at) && !strncmp(at + 1, "# ", 2)))
		at++;
	return at;
}

/* Returns the text after @key if @line starts with @key, ignoring indentation; or else NULL. */
static char *after_key(char *line, const char *key)
{
	line += strspn(line, BLANKS "-");
	return starts_with(line, key) ? line + strlen(key) : NULL;
}

/*
 * Returns the end of the block under the @key on @key_line. The block's lines are indented further
 * than @key, or look like a glyph's rows.
 *
 * The block also ends at the next line that starts with @key, however far that line is indented.
 * This rule saves time. find_blocks() calls this function for every @key, so without the rule each
 * nested @key could cause a scan of the rest of the file.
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

/*
 * Returns whether the text from @start to @end looks like the rows of a glyph. The text follows a
 * key such as "data:" in a Klipper or ESPHome configuration file. The key alone proves nothing,
 * because those files use "data:" for other things too.
 */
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

/*
 * Returns whether @text has a key that is unique to Klipper's or ESPHome's configuration files. The
 * search skips comments, because a comment in source code may quote such a file.
 */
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

/*
 * Returns the number of glyphs from @line to @end in a Klipper or ESPHome configuration file. A
 * glyph's rows are the value of the setting @key, such as "data:". The value starts after @key and
 * may continue on the next lines. Stores the start and end of the last glyph's value in *@last.
 */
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

/*
 * Returns the end of the ESPHome section that starts at @line. The section ends at the next line
 * that starts with a letter. A second ESPHOME_KEY does not end the section, because a user may
 * paste ESPHOME_KEY above each glyph.
 */
static char *end_of_section(char *line)
{
	do
		line = next_line(line);
	while (*line && (!isalpha((u8)*line) || starts_with(line, ESPHOME_KEY)));
	return line;
}

unsigned int dialect_keep_data_block(char *text)
{
	/*
	 * If the file has KLIPPER_KEY, ignore plain "data:" keys, which are for graphic displays.
	 */
	const char *key = strstr(text, KLIPPER_KEY) ? KLIPPER_KEY : "data:";
	char *section = strstr(text, ESPHOME_KEY), *end = strchr(text, '\0');
	unsigned int count = 0;
	struct block block;

	/* Search under ESPHOME_KEY first, since other sections have "data:" keys too. */
	if (section)
		count = find_blocks(section, end_of_section(section), key, &block);
	if (!count)
		count = find_blocks(text, end, key, &block);
	if (count != 1)
		return count;

	/* If the rows are in brackets, leave @text unchanged: listing_find() can parse them. */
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
