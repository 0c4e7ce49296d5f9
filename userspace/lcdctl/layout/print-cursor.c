// SPDX-License-Identifier: GPL-2.0
/* print without --row: text flows from the cursor, and the driver scrolls it. */
#include <stdio.h>

#include "parse/text.h"
#include "printer.h"
#include "wrap.h"

#define PLACING_OPTIONS	(BIT(OPTION_COL) | BIT(OPTION_ALIGN))

/* With these, a line's place depends on its length, so its start cannot simply be sent. */
#define MEASURING_OPTIONS	(BIT(OPTION_ALIGN) | BIT(OPTION_WRAP))

/* From any row, this many newlines have scrolled everything out of view. */
#define ENOUGH_NEWLINES	(2 * TEXTLCD_MAX_ROWS)

/**
 * struct cursor_printer - how far a print has got
 * @request: what was asked for
 * @panel: where it goes
 * @bytes: what is yet to be written
 * @has_text: some line was not blank
 * @line_open: the last line has not been ended
 * @blank_lines: held back until more text follows
 * @column: where the cursor's row starts for us; known only with --wrap
 * @settled: cells of an unfinished line that are in their final rows
 * @draft_column: where the rest of that line was shown
 * @draft_length: and how many cells it took
 */
struct cursor_printer {
	const struct request *request;
	struct panel *panel;
	struct buffer bytes;
	bool has_text;
	bool line_open;
	unsigned int blank_lines;
	int column;
	size_t settled;
	int draft_column;
	size_t draft_length;
};

static void move_to(struct cursor_printer *printer, int column)
{
	char move[16];

	buffer_append(&printer->bytes, move, sprintf(move, "\033[%dG", column + 1));
}

static void end_row(struct cursor_printer *printer)
{
	buffer_append_byte(&printer->bytes, '\n');
	printer->column = 0;
}

static void erase_draft(struct cursor_printer *printer)
{
	if (!printer->draft_length)
		return;

	move_to(printer, printer->draft_column);
	for (; printer->draft_length; printer->draft_length--)
		buffer_append_byte(&printer->bytes, ' ');
	move_to(printer, printer->draft_column);
}

/* Returns the column that the row starts at. */
static int put_row(struct cursor_printer *printer, const u32 *chars, size_t count)
{
	const struct field *field = &printer->request->field;
	int column = printer->column;

	if (printer->request->given & PLACING_OPTIONS) {
		column = field->column + field_indent(field, count);
		move_to(printer, column);
	}
	cells_to_bytes(chars, count, &printer->bytes);
	return column;
}

/* A draft's last row may yet grow or move, so it is remembered, and kept from wrapping. */
static void put_measured(struct cursor_printer *printer, const struct line *line, bool is_draft)
{
	const struct request *request = printer->request;
	struct buffer cells __free_buffer = {};
	size_t done = printer->settled, left;

	text_to_cells(line, &cells);
	left = cells_count(&cells) - min(done, cells_count(&cells));

	while (request_has(request, OPTION_WRAP) && left) {
		struct wrapped_row row = wrap_row(cells_at(&cells, done), left,
						  request->field.width - printer->column,
						  !printer->column);

		if (row.used == left) {
			left = row.length;
			break;
		}
		put_row(printer, cells_at(&cells, done), row.length);
		end_row(printer);
		done += row.used;
		left -= row.used;
	}

	if (is_draft)
		left = min(left, (size_t)request->field.width);
	if (left)
		printer->draft_column = put_row(printer, cells_at(&cells, done), left);
	printer->draft_length = is_draft ? left : 0;
	printer->settled = is_draft ? done : 0;
}

static void put_line(struct cursor_printer *printer, const struct line *line, bool is_draft)
{
	const struct request *request = printer->request;

	for (; printer->blank_lines; printer->blank_lines--)
		end_row(printer);

	if (!line->continued && request->given & MEASURING_OPTIONS) {
		erase_draft(printer);
		put_measured(printer, line, is_draft);
	} else {
		if (!line->continued && request_has(request, OPTION_COL))
			move_to(printer, request->field.column);
		text_to_bytes(line, &printer->bytes);
	}
	printer->has_text = true;
	printer->line_open = true;
}

static void end_line(struct cursor_printer *printer)
{
	if (printer->line_open || printer->request->operand_count)
		end_row(printer);
	else if (printer->has_text && printer->blank_lines < ENOUGH_NEWLINES)
		printer->blank_lines++;
	printer->line_open = false;
}

/*
 * Arguments are printed as they are. Standard input loses the blank lines
 * around it, and its last line is ended whether or not an editor did that.
 */
static int show_lines(struct input *input, const struct line *unfinished, void *data)
{
	struct cursor_printer *printer = data;
	unsigned long number = input->lines.number;
	struct line line;

	printer->bytes.length = 0;
	while (lines_next(&input->lines, &line)) {
		/* The draft was of a line that has turned out bad. */
		if (input->lines.number > number + 1)
			printer->settled = 0;
		number = input->lines.number;

		if (!line_is_empty(&line))
			put_line(printer, &line, false);
		if (line.terminated)
			end_line(printer);
	}
	if (input->lines.number > number)
		printer->settled = 0;

	if (unfinished)
		put_line(printer, unfinished, true);
	if (input->lines.ended && printer->line_open && !printer->request->operand_count)
		end_row(printer);

	return panel_write(printer->panel, printer->bytes.data, printer->bytes.length);
}

/* The last cell may be taken already, which the cursor's column does not tell. */
static int find_column(struct cursor_printer *printer)
{
	int columns = printer->panel->info.columns;
	struct textlcd_state state;

	if (panel_ioctl(printer->panel, TEXTLCD_IOC_GET_STATE, &state))
		return EXIT_FAILURE;

	printer->column = state.column;
	if (printer->column && printer->column >= columns - 1)
		printer->column = columns;
	return 0;
}

int print_at_cursor(const struct request *request, struct panel *panel, struct input *input)
{
	struct cursor_printer printer = { request, panel };
	int status = 0;

	input->lines.eager = !(request->given & MEASURING_OPTIONS);
	if (request_has(request, OPTION_WRAP) && !(request->given & PLACING_OPTIONS))
		status = find_column(&printer);
	if (!status)
		status = input_follow(input, show_lines, &printer);

	buffer_free(&printer.bytes);
	return status;
}
