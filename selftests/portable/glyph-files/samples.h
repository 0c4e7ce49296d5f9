/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Loads the glyph files in samples.txt with lcdctl's parser. The test links this with
 * today's parser, and record.c with that of a release.
 */
#ifndef GLYPH_FILES_SAMPLES_H
#define GLYPH_FILES_SAMPLES_H

#include <err.h>
#include <stdio.h>

#include "glyph/picture.h"
#include "parse/decode.h"

#define HEADING		"=== "
#define REFUSED		"refused"
#define DITTO		"\""
#define RESULT_SIZE	(2 * TEXTLCD_MAX_GLYPH_ROWS + 1)

struct sample {
	char name[64];
	char text[4096];
};

/* The ways to save and load a sample. A record has a column for each, in this order. */
static const struct habit {
	const char *name;
	const char *encoding;
	const char *start;
	const char *line_end;
	bool no_final_newline;
	unsigned int glyph_rows;
} habits[] = {
	{ "as it is" },
	{ "on a 5x11 panel", .glyph_rows = 11 },
	{ "without a final newline", .no_final_newline = true },
	{ "with stray blanks", .start = "\n \n", .line_end = " \t\u00a0\n" },
	{ "with CR", .line_end = "\r" },
	{ "with a mark and CRLF", .start = "\ufeff", .line_end = "\r\n" },
	{ "as UTF-16", .encoding = "UTF-16LE", .start = "\ufeff", .line_end = "\r\n" },
};

/* A sample is the lines between its heading and the next. Returns false after the last. */
static bool next_sample(FILE *file, struct sample *sample)
{
	char line[256];

	do {
		if (!fgets(line, sizeof(line), file))
			return false;
	} while (sscanf(line, HEADING "%63s", sample->name) != 1);

	*sample->text = '\0';
	while (fgets(line, sizeof(line), file)) {
		if (!strncmp(line, HEADING, strlen(HEADING)))
			return !fseek(file, -(long)strlen(line), SEEK_CUR);
		if (strlen(sample->text) + strlen(line) >= sizeof(sample->text))
			errx(EXIT_FAILURE, "the sample %s is too long", sample->name);
		strcat(sample->text, line);
	}
	return true;
}

static void save(const char *text, const struct habit *habit, struct buffer *file)
{
	const char *start = habit->start ?: "", *line_end = habit->line_end ?: "\n";
	struct buffer utf8 __free_buffer = {};
	iconv_t encoder = iconv_open(habit->encoding ?: "UTF-8", "UTF-8");
	char bytes[16384], *in, *out = bytes;
	size_t room = sizeof(bytes);

	buffer_append(&utf8, start, strlen(start));
	for (; *text; text++) {
		if (*text != '\n')
			buffer_append_byte(&utf8, *text);
		else if (text[1] || !habit->no_final_newline)
			buffer_append(&utf8, line_end, strlen(line_end));
	}

	in = utf8.data;
	if (iconv(encoder, &in, &utf8.length, &out, &room))
		err(EXIT_FAILURE, "cannot encode a sample %s", habit->name);
	iconv_close(encoder);
	buffer_append(file, bytes, out - bytes);
}

/* The @result is REFUSED, or the rows in hex. Blank rows below the eighth are left out. */
static void load(const char *text, const struct habit *habit, char result[RESULT_SIZE])
{
	unsigned int height = habit->glyph_rows ?: 8;
	struct buffer file __free_buffer = {};
	struct lines lines = { .ended = true };
	u8 rows[TEXTLCD_MAX_GLYPH_ROWS] = {};
	int status;

	save(text, habit, &file);
	status = decode(NULL, file.data, file.length, &lines.text);
	if (!status) {
#ifdef PARSER_WITHOUT_WARNINGS
		status = picture_parse(&lines, "sample", height, rows);
#else
		status = picture_parse(&lines, "sample", height, rows, &(const char *){ NULL });
#endif
	}
	buffer_free(&lines.text);

	while (height > 8 && !rows[height - 1])
		height--;
	for (unsigned int row = 0; row < height; row++)
		sprintf(result + 2 * row, "%02x", rows[row]);
	if (status)
		strcpy(result, REFUSED);
}

#endif
