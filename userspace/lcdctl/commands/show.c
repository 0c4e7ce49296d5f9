// SPDX-License-Identifier: GPL-2.0
/* The show command: prints the panel's text on standard output, inside a frame. */
#include <stdio.h>
#include <unistd.h>

#include "cli/command.h"
#include "io/output.h"
#include "io/wait.h"
#include "parse/chars.h"
#include "parse/lines.h"

#define SUBSCRIPT_ZERO	0x2080
#define ROM_CODES	256

/*
 * Returns the character to print on a terminal for the cell @ch. The driver reports glyphs and raw
 * ROM codes as private-use code points, which terminals cannot show. So a glyph becomes its slot's
 * number as a subscript, and a ROM code becomes UNNAMED_CODE.
 */
static u32 printable(const struct textlcd_info *info, u32 ch)
{
	u32 code = ch - TEXTLCD_DIRECT_BASE;

	if (code < info->glyph_slots)
		return SUBSCRIPT_ZERO + code;
	return code < ROM_CODES ? UNNAMED_CODE : ch;
}

static void draw_border(unsigned int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}

static int draw(struct panel *panel)
{
	struct lines rows = { .ended = true, .keep_blanks = true };
	struct line row;

	if (panel_read(panel, &rows.text))
		return EXIT_FAILURE;

	draw_border(panel->info.columns);
	while (lines_next(&rows, &row)) {
		putchar('|');
		while (!line_is_empty(&row))
			output_char(printable(&panel->info, utf8_next(&row.start, row.end)));
		puts("|");
	}
	draw_border(panel->info.columns);

	buffer_free(&rows.text);
	return output_flush();
}

static int show_run(struct request *request, struct panel *panel)
{
	const char *terminal = getenv("TERM") ?: "";
	bool in_place = isatty(STDOUT_FILENO) && strcmp(terminal, "dumb");
	int status;

	if (!request_has(request, OPTION_WATCH))
		return draw(panel);

	catch_stop_signals();
	while (!(status = draw(panel)) && wait_for(panel->fd, NO_DEADLINE) == WAIT_READY)
		if (in_place)
			printf("\r\033[%uA\033[J", panel->info.rows + 2);

	return status;
}

const struct command show_command = {
	.name = "show",
	.synopsis = "[--watch]",
	.summary = "Print what the panel is showing",
	.details = "A small digit stands for a character of your own, by its slot.\n"
		   "\n"
		   "  --watch  print it again at every change, until Ctrl-C\n",
	.examples = "lcdctl show\n"
		    "timeout 10 lcdctl show --watch",
	.options = BIT(OPTION_WATCH),
	.access = ACCESS_READ,
	.run = show_run,
};
