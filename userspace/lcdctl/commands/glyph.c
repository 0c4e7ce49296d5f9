// SPDX-License-Identifier: GPL-2.0
/* The glyph command: sets, loads, prints and frees user-defined characters. */
#include <stdio.h>
#include <sys/stat.h>

#include "cli/command.h"
#include "glyph/dialect.h"
#include "glyph/listing.h"
#include "glyph/picture.h"
#include "io/input.h"
#include "parse/value.h"

#define DEFAULT_DATA_DIRS	"/usr/local/share:/usr/share"

/* The index of ROW in "glyph set SLOT ROW...", and of FILE in "glyph load SLOT FILE". */
#define FIRST_ROW	2

enum action { SET, LOAD, GET, FREE };

static const char *const actions[] = {
	[SET] = "set", [LOAD] = "load", [GET] = "get", [FREE] = "free",
};

static bool is_action(const struct request *request, enum action action)
{
	return !strcasecmp(request->operands[0], actions[action]);
}

/*
 * Parses the rows of "glyph set" into @request. Either each operand is one row, or the operands
 * together are a listing from source code, such as "{ 0x04, 0x0e, ... }".
 */
static int parse_rows(struct request *request)
{
	struct buffer joined __free_buffer = {};
	u8 *rows = request->argument.glyph.rows;
	char **words = request->operands + FIRST_ROW;
	struct listing listing;
	const char *text;
	int status;

	request->count = request->operand_count - FIRST_ROW;
	for (int i = 0; i < request->count; i++) {
		buffer_append(&joined, words[i], strlen(words[i]));
		buffer_append_byte(&joined, ' ');
	}

	text = joined.data ?: "";
	status = listing_find((struct line){ text, text + joined.length }, &listing);
	request->warning = listing.warning;

	if (request->count == 1 || strpbrk(text, ",([{")) {
		if (status)
			return EXIT_USAGE;
		if (listing.is_drawn && (*text == '#' || strstr(text, ",#") || strstr(text, " #")))
			return misuse("in a list # starts a comment: give each row as a word");
		if (listing.count) {
			memcpy(rows, listing.rows, sizeof(listing.rows));
			request->count = listing.count;
			return 0;
		}
	}

	for (int i = 0; i < min(request->count, TEXTLCD_MAX_GLYPH_ROWS); i++) {
		dialect_plain_number(words[i]);
		if (picture_parse_word(words[i], &rows[i]))
			return EXIT_USAGE;
	}
	return 0;
}

static int glyph_parse(struct request *request)
{
	unsigned int action;
	int slot;

	if (parse_choice("glyph", request->operands[0], actions, ARRAY_SIZE(actions), &action) ||
	    parse_integer("slot", request->operands[1], &slot))
		return EXIT_USAGE;

	request->argument.glyph.slot = slot;
	request->read_only = action == GET;

	if (action == SET)
		return parse_rows(request);
	if (action != LOAD)
		return request_expect_operands(request, FIRST_ROW, FIRST_ROW);

	if (request_expect_operands(request, FIRST_ROW + 1, FIRST_ROW + 1))
		return EXIT_USAGE;
	return strcmp(request->operands[FIRST_ROW], STDIN_PATH) ? 0 : request_claim_stdin(request);
}

static bool is_file(const char *path)
{
	struct stat file;

	return !stat(path, &file) && !S_ISDIR(file.st_mode);
}

/*
 * Sets @path to the glyph file that @name refers to. A name that has no slash and is not a file in
 * the current directory is looked up among the installed glyphs.
 */
static int find_file(const char *name, char path[PATH_MAX])
{
	const char *folders = getenv("XDG_DATA_DIRS");

	snprintf(path, PATH_MAX, "%s", name);
	if (strchr(name, '/') || !strcmp(name, STDIN_PATH) || is_file(name))
		return 0;

	if (!folders || !*folders)
		folders = DEFAULT_DATA_DIRS;

	for (const char *next = folders; *next; next += strspn(next, ":")) {
		int length = strcspn(next, ":");

		snprintf(path, PATH_MAX, "%.*s/textlcd/glyphs/%s.glyph", length, next, name);
		if (is_file(path))
			return 0;
		next += length;
	}

	return failure("'%s' is not a file here, nor a glyph in textlcd/glyphs under %s", name,
		       folders);
}

static int load(struct request *request, unsigned int height)
{
	struct input input __close_input = {};
	char path[PATH_MAX];

	if (find_file(request->operands[FIRST_ROW], path) ||
	    input_open(&input, path, request->encoding) || input_read_all(&input))
		return EXIT_FAILURE;

	return picture_parse(&input.lines, input.name, height, request->argument.glyph.rows,
			     &request->warning);
}

static int glyph_check(struct request *request, const struct textlcd_info *info)
{
	if (!info->glyph_slots)
		return failure("this panel has no glyph slots");
	if (check_range("slot", request->argument.glyph.slot, 0, info->glyph_slots - 1))
		return EXIT_USAGE;

	if (is_action(request, LOAD))
		return load(request, info->glyph_rows);
	if (is_action(request, SET))
		return picture_check_height(request->count, info->glyph_rows);
	return 0;
}

static int glyph_run(struct request *request, struct panel *panel)
{
	struct textlcd_glyph *glyph = &request->argument.glyph;
	struct buffer picture __free_buffer = {};

	if (request->warning)
		fprintf(stderr, "lcdctl: glyph %u: %s\n", glyph->slot, request->warning);
	request->warning = NULL;

	if (is_action(request, FREE))
		return panel_ioctl(panel, TEXTLCD_IOC_FREE_GLYPH, &glyph->slot);
	if (!is_action(request, GET))
		return panel_ioctl(panel, TEXTLCD_IOC_SET_GLYPH, glyph);

	if (panel_ioctl(panel, TEXTLCD_IOC_GET_GLYPH, glyph))
		return EXIT_FAILURE;

	picture_format(glyph->rows, panel->info.glyph_rows, &picture);
	fputs(picture.data, stdout);
	return 0;
}

const struct command glyph_command = {
	.name = "glyph",
	.synopsis = "set SLOT ROW...\n"
		    "load [--encoding E] SLOT FILE\n"
		    "get SLOT\n"
		    "free SLOT",
	.summary = "Define, print or give up a character of your own",
	.details = "SLOT is 0 to 7. A glyph has 7 or 8 rows of five dots (11 on a 5x11 panel).\n"
		   "ROW is a number from 0 to 31, five binary digits, or a picture like '#...#'.\n"
		   "FILE has one such picture a line, as get prints them. It may be - for standard\n"
		   "input, or an installed glyph: battery, bell, heart, lock or signal.\n"
		   "Both also take a list as glyph editors, Arduino, C and Python write it.\n",
	.examples = "lcdctl glyph load 0 heart; lcdctl print --escapes '\\0'\n"
		    "lcdctl glyph set 1 4 14 21 4 4 4 4 0\n"
		    "lcdctl glyph set 2 0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00\n"
		    "lcdctl glyph get 1\n"
		    "lcdctl glyph free 1",
	.options = BIT(OPTION_ENCODING),
	.min_operands = FIRST_ROW,
	.max_operands = INT_MAX,
	.parse = glyph_parse,
	.check = glyph_check,
	.run = glyph_run,
};
