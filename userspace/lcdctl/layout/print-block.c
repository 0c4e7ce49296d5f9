// SPDX-License-Identifier: GPL-2.0
/* "print --row" and "print --rows": shows the newest lines of the input in a block of rows. */
#include "parse/text.h"
#include "printer.h"
#include "wrap.h"

/**
 * struct window - the rows of text that a block on the screen is to show
 * @rows: the rows, from the top
 * @used: the number of @rows that have been filled, with text or with a blank line
 * @keeps_start: when the window is full, drop new rows instead of scrolling
 * @blank_lines: the number of blank lines held back, to be added only if more text follows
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

/*
 * Adds @line to @window, wrapped over several rows if --wrap was given. If @line needs more rows
 * than @window has, the end of @line is dropped.
 */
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

/*
 * Adds the lines that have arrived to @window, which holds the rows of text to show. Then shows
 * those rows on the panel. Blank lines before the first text are skipped if the text comes from
 * standard input, but kept if the text comes from the command line.
 */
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

	/*
	 * Skip the redraw if nothing has changed. But if the input has ended with no text and no
	 * invalid lines, redraw anyway to blank the rows.
	 */
	if (!changed && (window->used || !input->lines.ended || input->bad_lines))
		return 0;

	shown = *window;
	if (unfinished)
		add_line(&shown, request, unfinished);
	return field_show_rows(printer->panel, &request->field, shown.rows);
}

/* Returns the number of lines in @lines, not counting blank lines at the end. */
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

	/*
	 * Text normally scrolls like a log. But if text from the command line is too tall for the
	 * block only because of wrapping, show the start of the text.
	 */
	printer.window.keeps_start = request->operand_count &&
				     count_lines(input->lines) <= request->field.rows;
	return input_follow(input, show_block, &printer);
}
