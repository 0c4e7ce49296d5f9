// SPDX-License-Identifier: GPL-2.0
/* The print command: shows text in chosen rows, or at the cursor. */
#include "cli/command.h"
#include "layout/printer.h"

#define BLOCK_OPTIONS	(BIT(OPTION_ROW) | BIT(OPTION_ROWS))

static int print_parse(struct request *request)
{
	if (request_has(request, OPTION_WIDTH) && !(request->given & BLOCK_OPTIONS))
		return misuse("--width needs --row");
	if (request_has(request, OPTION_KEEP_BLANK) && !(request->given & BLOCK_OPTIONS))
		return misuse("--keep-blank needs --row");
	return request_parse_text(request);
}

static int print_check(struct request *request, const struct textlcd_info *info)
{
	int status = request_check_field(request, info);

	if (!status && !request_has(request, OPTION_WIDTH))
		request->field.length = info->row_cells - request->field.column;
	return status;
}

static int print_run(struct request *request, struct panel *panel)
{
	struct input input __close_input = {};

	if (request_open_text(request, &input))
		return EXIT_FAILURE;

	return request->given & BLOCK_OPTIONS ? print_in_block(request, panel, &input) :
						print_at_cursor(request, panel, &input);
}

const struct command print_command = {
	.name = "print",
	.synopsis = "[OPTION...] [--] [TEXT...]",
	.summary = "Show text in a row, or at the cursor",
	.details = "Without TEXT it shows standard input as it comes.\n"
		   "Without --row or --rows, the text goes to the cursor, and wraps and scrolls.\n"
		   "\n"
		   "  --row R       replace that row, and cut off what does not fit;\n"
		   "                of several lines, each replaces the one before\n"
		   "  --rows N      replace N rows, from --row or the top, with the last N lines\n"
		   "  --col C       start at that column\n"
		   "  --width W     with --row, replace only W characters\n"
		   "  --align A     left, center or right\n"
		   "  --wrap        break lines between words\n"
		   "  --keep-blank  with --row, an empty line of input blanks the row\n"
		   "  --escapes     in TEXT, \\0 to \\7 are your own characters (see glyph),\n"
		   "                \\n starts a line, and \\xHH is a built-in character by code\n"
		   "  --encoding E  the text is not UTF-8; for example latin1\n",
	.examples = "lcdctl print --row 0 --align center Hello\n"
		    "lcdctl print --row 1 --col 10 --align right -3.5°C\n"
		    "lcdctl print --row 0 --rows 2 --wrap The washing is ready\n"
		    "date +%T | lcdctl print --row 1 --width 8",
	.options = FIELD_OPTIONS | TEXT_OPTIONS | BIT(OPTION_ALIGN) | BIT(OPTION_ROWS) |
		   BIT(OPTION_WRAP) | BIT(OPTION_KEEP_BLANK),
	.max_operands = INT_MAX,
	.parse = print_parse,
	.check = print_check,
	.run = print_run,
};
