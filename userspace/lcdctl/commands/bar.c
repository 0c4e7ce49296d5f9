// SPDX-License-Identifier: GPL-2.0
/* The bar command: draws a number as a horizontal bar, accurate to one column of dots. */
#include <math.h>

#include "cli/command.h"
#include "io/input.h"
#include "layout/shapes.h"
#include "parse/value.h"

/* Draws the bar for @reading. A reading outside --min and --max gives an empty or a full bar. */
static int draw(const struct request *request, struct panel *panel, double reading)
{
	const struct field *field = &request->field;
	double most = field->width * CELL_DOTS;
	double exact = (reading - request->bar_min) * most / (request->bar_max - request->bar_min);
	int dots = clamp(exact, 0, most) + 0.5;
	u32 cells[TEXTLCD_MAX_ROW_CELLS];

	for (int i = 0; i < field->width; i++)
		cells[i] = bar_cell(dots - i * CELL_DOTS);

	return field_show_cells(panel, field, cells, field->width);
}

static int parse_line(struct line line, double *reading)
{
	struct buffer word __free_buffer = {};

	line_skip_blanks(&line);
	buffer_append(&word, line.start, line.end - line.start);
	return parse_reading("each line", word.data, reading);
}

/*
 * Consumes the lines that have arrived, and draws the bar for the last valid one. Earlier readings
 * are not drawn, because they would be replaced before anyone could see them.
 */
static int draw_newest(struct input *input, const struct line *unfinished, void *data)
{
	const struct target *bar = data;
	double reading = NAN;
	struct line line;

	while (lines_next(&input->lines, &line))
		if (!line_is_empty(&line) && !line.continued && parse_line(line, &reading) &&
		    input_reject_line(input, input->lines.number))
			return EXIT_FAILURE;

	/* Ignore a parse error in an unfinished line, since the rest may make it valid. */
	if (unfinished)
		parse_line(*unfinished, &reading);

	return isnan(reading) ? 0 : draw(bar->request, bar->panel, reading);
}

static int bar_parse(struct request *request)
{
	double *reading = &request->argument.reading;

	if (!request_has(request, OPTION_MAX))
		request->bar_max = 100 * PERCENT_SCALE;
	if (request->bar_min == request->bar_max)
		return misuse("--min and --max must differ; they are 0 and 100 unless given");

	if (!request->operand_count)
		return request_follow_stdin(request);
	if (parse_reading("the bar's length", request->operands[0], reading))
		return EXIT_USAGE;

	/*
	 * Without --min or --max, *reading is a percentage and must be from 0 to 100. With either
	 * option, accept any number, because a sensor may read beyond the given range.
	 */
	if (!(request->given & (BIT(OPTION_MIN) | BIT(OPTION_MAX))) &&
	    (*reading < 0 || *reading >= request->bar_max + 1))
		return misuse("the bar's length must be from 0 to 100, not '%.40s'; %s",
			      request->operands[0], "--min and --max set another scale");
	return 0;
}

static int bar_run(struct request *request, struct panel *panel)
{
	struct input input __close_input = {};
	int status;

	if (request->operand_count)
		return draw(request, panel, request->argument.reading);

	status = request_open_text(request, &input);
	if (status)
		return status;
	return input_follow(&input, draw_newest, &(struct target){ request, panel });
}

const struct command bar_command = {
	.name = "bar",
	.synopsis = "[OPTION...] [NUMBER]",
	.summary = "Draw a percentage or a reading as a bar",
	.details = "Without NUMBER it reads standard input, one number a line.\n"
		   "\n"
		   "  --row R, --col C, --width W  where; all of row 0 unless given\n"
		   "  --min X, --max Y             empty and full; 0 and 100 unless given\n"
		   "  --encoding E                 as for print\n",
	.examples = "lcdctl bar --row 1 62.5\n"
		    "lcdctl bar --row 1 --min -10 --max 40 21.5\n"
		    "seq 0 100 | lcdctl bar --row 1 --col 4 --width 10",
	.options = FIELD_OPTIONS | BIT(OPTION_MIN) | BIT(OPTION_MAX) | BIT(OPTION_ENCODING),
	.max_operands = 1,
	.parse = bar_parse,
	.check = request_check_field,
	.run = bar_run,
};
