// SPDX-License-Identifier: GPL-2.0
/* print --row: a window on the newest lines. */
#include "parse/text.h"
#include "printer.h"
#include "wrap.h"

/**
 * struct window - the rows of a block
 * @rows: the first @used have text, or a blank line
 * @used: how many
 * @keeps_start: once it is full, further rows are dropped
 * @blank_lines: held back until more text follows
 */
struct window {
	struct field_row rows[TEXTLCD_MAX_ROWS];
	int used;
	bool keeps_start;
	int blank_lines;
};

struct block_printer {
	const struct request *request;
	struct panel *panel;
	struct window window;
};

static void add_row(struct window *window, int height, const u32 *chars, size_t count)
{
	if (window->used == height && window->keeps_start)
		return;
	if (window->used == height)
		memmove(window->rows, window->rows + 1, --window->used * sizeof(*window->rows));
	field_row_set(&window->rows[window->used++], chars, count);
}

/* A line that needs more than the whole block shows its start. */
static void add_line(struct window *window, const struct request *request, const struct line *line)
{
	const struct field *field = &request->field;
	struct buffer cells __free_buffer = {};
	size_t done = 0;

	for (; window->blank_lines; window->blank_lines--)
		add_row(window, field->rows, NULL, 0);

	text_to_cells(line, &cells);
	for (int i = 0; i < field->rows && done < cells_count(&cells); i++) {
		size_t left = cells_count(&cells) - done;
		struct wrapped_row row = { left, left };

		if (request_has(request, OPTION_WRAP))
			row = wrap_row(cells_at(&cells, done), left, field->width, true);
		add_row(window, field->rows, cells_at(&cells, done), row.length);
		done += row.used;
	}
}

/* Standard input loses the blank lines before its text, and arguments keep them. */
static int show_block(struct input *input, const struct line *unfinished, void *data)
{
	struct block_printer *printer = data;
	const struct request *request = printer->request;
	struct window *window = &printer->window, shown;
	bool changed = unfinished;
	struct line line;

	while (lines_next(&input->lines, &line)) {
		if (line.continued)
			continue;
		if (!line_is_empty(&line)) {
			add_line(window, request, &line);
			changed = true;
		} else if (request_has(request, OPTION_KEEP_BLANK)) {
			*window = (struct window){ .keeps_start = window->keeps_start };
			changed = true;
		} else if (window->used || request->operand_count) {
			window->blank_lines = min(window->blank_lines + 1, request->field.rows);
		}
	}

	/* Input with no text blanks the block, but bad lines alone change nothing. */
	if (!changed && (window->used || !input->lines.ended || input->bad_lines))
		return 0;

	shown = *window;
	if (unfinished)
		add_line(&shown, request, unfinished);
	return field_show_rows(printer->panel, &request->field, shown.rows);
}

/* Blank ones at the end do not count. */
static long count_lines(struct lines lines)
{
	unsigned long last = 0;
	struct line line;

	while (lines_next(&lines, &line))
		last = line_is_empty(&line) ? last : lines.number;
	return last;
}

int print_in_block(const struct request *request, struct panel *panel, struct input *input)
{
	struct block_printer printer = { request, panel };

	/* Wrapping must not push a message's start out. More lines than rows are a log. */
	printer.window.keeps_start = request->operand_count &&
				     count_lines(input->lines) <= request->field.rows;
	return input_follow(input, show_block, &printer);
}
