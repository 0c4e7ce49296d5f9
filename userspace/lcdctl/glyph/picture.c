// SPDX-License-Identifier: GPL-2.0
/*
 * The parser of glyph files. A file does not name its format, so picture_parse() guesses, in
 * this order:
 *
 * 1. A file with the keys of a Klipper or ESPHome configuration goes straight to step 5.
 * 2. A picture: every line is a row of dots like "#...#", a blank line or a // comment.
 * 3. A list of rows in source code, as C, Arduino and Python write it (listing.c):
 *    a. Look for lists that are mostly numbers, and take the longest. Ignore lists of pins,
 *       strings of text for the display, and the arguments of functions.
 *    b. If step a finds no glyph, accept lists of pins and strings of text too, with a warning.
 *    c. It is an error if several lists are long enough to be a glyph. Before failing, search
 *       again without YAML sequences and quoted rows like "*...*". lcdctl 1.1.0 did not read
 *       those two formats, and every file that loaded in 1.1.0 must still load.
 *    If there is no list, or the list looks like a mistyped picture, fail with step 2's error.
 * 4. If the list is the array of an X bitmap, each row is mirrored (dialect.c).
 * 5. If steps 2 to 4 gave no glyph, look for rows under a "data:" key. If the file has exactly one
 *    such block of rows, blank everything else (dialect.c), and try steps 2 to 4 on that block.
 *    An error is reported only if this step gives no glyph either.
 *
 * Do not add more formats to this parser. Each new guess can change how an existing file is read,
 * and users' files must keep loading as they do; selftests/portable/glyph-files checks that.
 * Convert any other format to a picture instead.
 */
#include <limits.h>

#include "dialect.h"
#include "listing.h"
#include "parse/chars.h"
#include "parse/error.h"
#include "parse/value.h"
#include "picture.h"

#define DOT_ON	'#'
#define KLIPPER_ON '*'
#define DOT_OFF	'.'
#define COMMENT	"//"

#define ELLIPSIS 0x2026

#define USUAL_GLYPH_ROWS 8

static int refuse_dot(u32 ch)
{
	static const char advice[] = "draw with '#' and '.', and start comments with " COMMENT;

	if (ch == ELLIPSIS)
		return misuse("an editor has joined three dots into an ellipsis; type them again");
	if (ch > ' ' && ch < 0x7f)
		return misuse("'%c' is not a dot; %s", ch, advice);
	return misuse("character U+%04X is not a dot; %s", ch, advice);
}

static int parse_row(struct line line, u8 *row)
{
	unsigned int dots = 0;

	*row = 0;
	while (!line_is_empty(&line)) {
		u32 ch = utf8_next(&line.start, line.end);

		if (is_blank(ch))
			continue;
		if (ch != DOT_ON && ch != KLIPPER_ON && ch != DOT_OFF)
			return refuse_dot(ch);
		*row = *row << 1 | (ch != DOT_OFF);
		dots++;
	}

	if (dots != GLYPH_WIDTH)
		return misuse("a row needs %d dots, each '#' or '.', and this has %u", GLYPH_WIDTH,
			      dots);
	return 0;
}

int picture_parse_word(const char *word, u8 *row)
{
	size_t length = strlen(word);
	const char *digits = word + (*word == 'B');
	int value;

	if (*word == DOT_ON || *word == KLIPPER_ON || *word == DOT_OFF)
		return parse_row((struct line){ .start = word, .end = word + length }, row);

	/* Binary is Arduino's B01010, or exactly five or eight digits that are all 0 or 1. */
	if (*digits && !digits[strspn(digits, "01")] &&
	    (digits > word || length == GLYPH_WIDTH || length == CHAR_BIT))
		value = min(strtoul(digits, NULL, 2), INT_MAX);
	else if (length == 2 && isxdigit((u8)word[0]) && strpbrk(word, "abcdefABCDEF") &&
		 isxdigit((u8)word[1]))
		return misuse("glyph row %s looks like hex: write 0x before every row", word);
	else if (parse_integer("a glyph's row", word, &value))
		return EXIT_USAGE;

	if (value >= 1 << GLYPH_WIDTH && *word == '0' && isdigit((u8)word[1]) && value <= 37)
		return misuse("glyph row %.40s is out of range: it is not read as octal", word);
	if (value < 0 || value >= 1 << GLYPH_WIDTH)
		return misuse("glyph row %.40s is out of range: use 0 to 31, for five dots", word);

	*row = value;
	return 0;
}

int picture_check_height(unsigned int count, unsigned int height)
{
	if (count < MIN_GLYPH_ROWS || count > height)
		return misuse("a glyph on this panel needs %d to %u rows, and this has %u%s",
			      MIN_GLYPH_ROWS, height, count,
			      count >= 2 * height ? "; load several one at a time" : "");
	return 0;
}

/* Returns where a // comment starts in @line, or the end of the line if it has no comment. */
static const char *comment_in(struct line line)
{
	return memmem(line.start, line.end - line.start, COMMENT, strlen(COMMENT)) ?: line.end;
}

static int parse_picture(struct lines *lines, const char *name, unsigned int height, u8 *rows)
{
	unsigned int count = 0;
	struct line line;
	u8 row;

	while (lines_next(lines, &line)) {
		line.end = comment_in(line);
		line_skip_blanks(&line);
		if (line_is_empty(&line))
			continue;

		if (parse_row(line, &row))
			return error_at(name, lines->number);
		if (count == height) {
			misuse("a glyph on this panel has at most %u rows", height);
			return error_at(name, lines->number);
		}
		rows[count++] = row;
	}

	if (picture_check_height(count, height))
		return error_at(name, max(lines->number, 1UL));
	return 0;
}

static u8 mirrored(u8 row)
{
	u8 result = 0;

	for (int dot = 0; dot < GLYPH_WIDTH; dot++)
		result = result << 1 | (row >> dot & 1);
	return result;
}

/*
 * Returns whether @line, which starts with #, looks more like a row of dots ("#...#") than like a
 * comment. The row may have a typo.
 */
static bool looks_like_a_row(struct line line)
{
	size_t run = strspn(line.start, "#.");
	unsigned int dots = 0, others = 0;

	/* A run of about five "#" or "." is a row. A longer run is a comment like "#########". */
	if (run >= GLYPH_WIDTH - 1)
		return run <= GLYPH_WIDTH + 2;
	if (line.end - line.start == GLYPH_WIDTH && strchr("#.", line.end[-1]))
		return true;

	while (!line_is_empty(&line)) {
		u32 ch = utf8_next(&line.start, line.end);

		if (ch == DOT_ON || ch == DOT_OFF || ch == KLIPPER_ON)
			dots++;
		else if (ch == ELLIPSIS)
			dots += 3;
		else if (!is_blank(ch))
			others++;
	}
	return others <= 1 && abs((int)(dots + others) - GLYPH_WIDTH) <= 1;
}

/*
 * Returns whether listing_find() probably mistook a row of @glyph, such as "#...#", for a comment.
 * Without this check, a picture with a typo would load with its "#" rows missing.
 *
 * A comment line is suspect if it roughly resembles a row of dots. The more rows @glyph already
 * has, the fewer lines are suspect:
 *  - From USUAL_GLYPH_ROWS rows on, comments above @glyph are accepted as headings.
 *  - At the full @height, a comment is suspect only if it parses as a valid row.
 */
static bool has_row_like_a_comment(struct lines lines, const struct listing *glyph,
				   unsigned int height)
{
	struct line line;
	u8 row;

	while (lines_next(&lines, &line)) {
		bool is_heading = lines.number < glyph->line && glyph->count >= USUAL_GLYPH_ROWS;

		line_skip_blanks(&line);
		line.end = comment_in(line);
		if (is_heading || *line.start != DOT_ON)
			continue;
		if (glyph->count == height ? !parse_row(line, &row) : looks_like_a_row(line))
			return true;
	}
	return false;
}

/*
 * Returns whether @lines look like source code: they have brackets or commas, and none starts like
 * a row of dots ("#...#").
 */
static bool is_code(struct lines lines)
{
	struct line line;

	while (lines_next(&lines, &line)) {
		line_skip_blanks(&line);
		if (strspn(line.start, "#.*") > 1 && strncmp(line.start, "... ", 4))
			return false;
	}
	return strpbrk(lines.text.data ?: "", "{[(,");
}

static int parse_picture_or_listing(const struct lines *file, const char *name, unsigned int height,
				    struct listing *glyph)
{
	const char *start = file->text.data ?: "";
	struct lines lines = *file;
	unsigned long xbm_width;
	int status;

	*glyph = (struct listing){};
	if (!parse_picture(&lines, name, height, glyph->rows))
		return 0;

	status = listing_find((struct line){ start, start + file->text.length }, glyph);
	if (!status && !glyph->count && is_code(*file)) {
		misuse("there is no picture here, and no list of rows like { 0x04, 14, ... }");
		return error_at(name, 1);
	}
	if (!status &&
	    (!glyph->count || (glyph->is_drawn && has_row_like_a_comment(*file, glyph, height)))) {
		/* The file was meant as a picture. Run parse_picture() again to get its error. */
		lines = *file;
		return parse_picture(&lines, name, height, glyph->rows);
	}

	xbm_width = dialect_xbm_width(start, glyph);
	if (xbm_width > (status ? GLYPH_WIDTH : CHAR_BIT))
		status = misuse("this X bitmap is %lu dots wide, and a glyph is %d", xbm_width,
				GLYPH_WIDTH);
	if (status || picture_check_height(glyph->count, height))
		return error_at(name, glyph->line);

	for (size_t i = 0; xbm_width && i < height; i++)
		glyph->rows[i] = mirrored(glyph->rows[i]);
	return 0;
}

static int parse_data_block(struct lines *file, const char *name, unsigned int height,
			    struct listing *glyph)
{
	unsigned int blocks = file->text.data ? dialect_keep_data_block(file->text.data) : 0;

	if (blocks > 1) {
		misuse("there are %u glyphs here; load them one at a time", blocks);
		return error_at(name, 1);
	}
	return parse_picture_or_listing(file, name, height, glyph);
}

int picture_parse(struct lines *lines, const char *name, unsigned int height, u8 *rows,
		  const char **warning)
{
	struct listing glyph = {};
	int status = 0;

	/*
	 * parse_data_block() looks for a "data:" key. In a Klipper or ESPHome configuration, call
	 * parse_data_block() at once. In any other file, "data:" may be part of a comment, so try
	 * parse_picture_or_listing() first.
	 */
	if (dialect_is_configuration(lines->text.data ?: "") ||
	    parse_picture_or_listing(lines, name, height, &glyph))
		status = parse_data_block(lines, name, height, &glyph);

	memcpy(rows, glyph.rows, height);
	*warning = glyph.warning;
	return status;
}

void picture_format(const u8 *rows, unsigned int height, struct buffer *text)
{
	for (unsigned int row = 0; row < height; row++) {
		for (int dot = GLYPH_WIDTH - 1; dot >= 0; dot--)
			buffer_append_byte(text, rows[row] & BIT(dot) ? DOT_ON : DOT_OFF);
		buffer_append_byte(text, '\n');
	}
}
