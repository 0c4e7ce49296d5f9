// SPDX-License-Identifier: GPL-2.0
/* bar: a percentage, to one column of dots. */
#include "cli/command.h"
#include "io/input.h"
#include "parse/picture.h"
#include "parse/value.h"

#define FULL	(100 * PERCENT_SCALE)

/* The block elements that the driver's font draws as 0 to 5 columns of dots. */
static const u32 blocks[GLYPH_WIDTH + 1] = { ' ', 0x258f, 0x258d, 0x258c, 0x258a, 0x2588 };

static int draw(struct panel *panel, const struct field *field, unsigned int scaled)
{
	int dots = (scaled * field->width * GLYPH_WIDTH + FULL / 2) / FULL;
	u32 cells[TEXTLCD_MAX_ROW_CELLS];

	for (int i = 0; i < field->width; i++)
		cells[i] = blocks[clamp(dots - i * GLYPH_WIDTH, 0, GLYPH_WIDTH)];

	return field_show_cells(panel, field, cells, field->width);
}

static int parse_line(struct line line, unsigned int *scaled)
{
	struct buffer word __free_buffer = {};

	line_skip_blanks(&line);
	buffer_append(&word, line.start, line.end - line.start);
	return parse_percent("each line", word.data, scaled);
}

/* Of the percentages that are there, only the newest would stay long enough to be seen. */
static int draw_newest(struct input *input, const struct line *unfinished, void *data)
{
	unsigned int scaled = UINT_MAX;
	const struct target *bar = data;
	struct line line;

	while (lines_next(&input->lines, &line))
		if (!line_is_empty(&line) && !line.continued && parse_line(line, &scaled) &&
		    input_reject_line(input, input->lines.number))
			return EXIT_FAILURE;

	/* If it is no percentage yet, it may still become one. */
	if (unfinished)
		parse_line(*unfinished, &scaled);

	return scaled == UINT_MAX ? 0 : draw(bar->panel, &bar->request->field, scaled);
}

static int bar_parse(struct request *request)
{
	if (!request->operand_count)
		return request_claim_stdin(request);
	return parse_percent("the bar's length", request->operands[0], &request->argument.value);
}

static int bar_run(struct request *request, struct panel *panel)
{
	struct input input __close_input = {};

	if (request->operand_count)
		return draw(panel, &request->field, request->argument.value);

	return input_open_text(&input, request) ?:
	       input_follow(&input, draw_newest, &(struct target){ request, panel });
}

const struct command bar_command = {
	.name = "bar",
	.synopsis = "[OPTION...] [PERCENT]",
	.summary = "Draw a percentage as a bar, five steps to a cell",
	.details = "Without PERCENT it follows standard input, one percentage a line.\n"
		   "\n"
		   "  --row R, --col C, --width W  where; all of row 0 unless given\n"
		   "  --encoding E                 as for print\n",
	.examples = "lcdctl bar --row 1 62.5\n"
		    "seq 0 100 | lcdctl bar --row 1 --col 4 --width 10",
	.options = FIELD_OPTIONS | BIT(OPTION_ENCODING),
	.max_operands = 1,
	.parse = bar_parse,
	.check = request_check_field,
	.run = bar_run,
};
