// SPDX-License-Identifier: GPL-2.0
/* The big command: shows digits that are two or four rows tall. */
#include "cli/command.h"
#include "io/input.h"
#include "layout/big.h"
#include "parse/text.h"

static int lay_out(const struct field *field, struct line text, struct field_row *rows)
{
	struct buffer cells[TEXTLCD_MAX_ROWS] = {};
	int status;

	line_skip_blanks(&text);
	status = big_lay_out(text, field->rows, field->width, cells);
	for (int i = 0; i < field->rows; i++) {
		if (!status)
			field_row_set(&rows[i], (u32 *)cells[i].data, cells_count(&cells[i]));
		buffer_free(&cells[i]);
	}
	return status;
}

static int lay_out_operands(const struct request *request, struct field_row *rows)
{
	const char *text = request->text.data ?: "";

	return lay_out(&request->field, (struct line){ text, text + request->text.length }, rows);
}

/*
 * Consumes the lines that have arrived, and draws the last valid one in big digits. Earlier lines
 * are not drawn, because they would be replaced before anyone could see them.
 */
static int draw_newest(struct input *input, const struct line *unfinished, void *data)
{
	const struct target *big = data;
	const struct field *field = &big->request->field;
	struct field_row rows[TEXTLCD_MAX_ROWS];
	bool changed = false;
	struct line line;

	while (lines_next(&input->lines, &line)) {
		if (line_is_empty(&line) || line.continued)
			continue;
		if (!lay_out(field, line, rows))
			changed = true;
		else if (input_reject_line(input, input->lines.number))
			return EXIT_FAILURE;
	}
	changed |= unfinished && !lay_out(field, *unfinished, rows);

	return changed ? field_show_rows(big->panel, field, rows) : 0;
}

static int big_parse(struct request *request)
{
	int rows = request->field.rows;

	if (request_has(request, OPTION_ROWS) && rows != 2 && rows != 4)
		return misuse("--rows must be 2 or 4 for big, not %d", rows);
	return request_parse_text(request);
}

static int big_check(struct request *request, const struct textlcd_info *info)
{
	struct field_row rows[TEXTLCD_MAX_ROWS];
	struct field *field = &request->field;
	int left = info->rows - field->row;

	if (request_check_field(request, info))
		return EXIT_USAGE;
	if (left < 2)
		return misuse("big needs 2 rows, and this panel has 1 from row %d on", field->row);
	if (!request_has(request, OPTION_ROWS))
		field->rows = left < 4 ? 2 : 4;

	return lay_out_operands(request, rows);
}

static int big_run(struct request *request, struct panel *panel)
{
	struct field_row rows[TEXTLCD_MAX_ROWS];
	struct input input __close_input = {};
	int status;

	if (request->operand_count) {
		status = lay_out_operands(request, rows);
		if (status)
			return status;
		return field_show_rows(panel, &request->field, rows);
	}

	status = request_open_text(request, &input);
	if (status)
		return status;
	return input_follow(&input, draw_newest, &(struct target){ request, panel });
}

const struct command big_command = {
	.name = "big",
	.synopsis = "[OPTION...] [TEXT...]",
	.summary = "Show a time or a reading, such as -3.5°C, as tall as the panel",
	.details = "Without TEXT it reads standard input, one reading a line.\n"
		   "\n"
		   "  --row R, --rows 2|4  the top row, and the height; as tall as fits unless given\n"
		   "  --col C, --width W, --align A, --encoding E  as for print\n",
	.examples = "lcdctl big --align center 12:34\n"
		    "lcdctl big 21.5°C\n"
		    "seq 10 | lcdctl big --align right",
	.options = FIELD_OPTIONS | BIT(OPTION_ROWS) | BIT(OPTION_ALIGN) | BIT(OPTION_ENCODING),
	.max_operands = INT_MAX,
	.parse = big_parse,
	.check = big_check,
	.run = big_run,
};
