// SPDX-License-Identifier: GPL-2.0
/* "print" without --row: writes text at the cursor, and leaves scrolling to the driver. */
#include <stdio.h>

#include "parse/text.h"
#include "printer.h"
#include "wrap.h"

#define PLACING_OPTIONS	(BIT(OPTION_COL) | BIT(OPTION_ALIGN))

/*
 * These options make a line's position depend on the line's length. With either option, the final
 * position of the text is unknown until the whole line has arrived.
 */
#define MEASURING_OPTIONS	(BIT(OPTION_ALIGN) | BIT(OPTION_WRAP))

/* This many newlines scroll all text out of view from any row, so more need not be sent. */
#define ENOUGH_NEWLINES	(2 * TEXTLCD_MAX_ROWS)

/**
 * struct cursor_printer - the state of printing text at the cursor
 * @request: the command's options
 * @panel: the panel to write to
 * @bytes: the output that has not been written to the panel yet
 * @has_text: a line that is not blank has been printed
 * @line_open: the latest line has been printed, but its newline has not
 * @blank_lines: the number of blank lines held back, to be printed only if more text follows
 * @column: the column at which the current row's new text starts. With --wrap, the first row's text
 *	starts at the cursor's column. Otherwise @column is 0.
 * @settled: while a line is still arriving, how many of its cells are in their final place
 * @draft_column: the column at which the draft starts. The draft is the part of the line after the
 *	@settled cells. The draft is shown at once, and erased when more of the line arrives.
 * @draft_length: the number of cells in the draft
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

/*
 * Queues the @count characters in @chars for the cursor's row, placed by --col and --align. Returns
 * the column of the first character.
 */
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

/*
 * Queues @line for output, wrapped and aligned. @is_draft means that the line is unfinished, so the
 * line's last row may still grow or move. In that case the last row is cut to the available width,
 * to stop the driver from wrapping it. The row's position is saved for erase_draft().
 */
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
 * Writes newly arrived lines to the panel, at the cursor. Text from the command line is written
 * unchanged. Text from standard input loses its leading and trailing blank lines, and always ends
 * with a newline.
 */
static int show_lines(struct input *input, const struct line *unfinished, void *data)
{
	struct cursor_printer *printer = data;
	unsigned long number = input->lines.number;
	struct line line;

	printer->bytes.length = 0;
	while (lines_next(&input->lines, &line)) {
		/*
		 * @printer->settled counts the cells of an unfinished line that are already printed
		 * for good. A gap in the line numbers means that a line was invalid and was
		 * skipped. Reset the count, or the start of the next line would be treated as
		 * already printed.
		 */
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

/*
 * Sets @printer->column to the cursor's column. The cursor does not advance after a character is
 * written in the last column. So if the cursor is in the last column, its cell may already hold a
 * character, and the row is treated as full.
 */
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
