// SPDX-License-Identifier: GPL-2.0
/* marquee: one row scrolls. The controller can only shift all rows, so each step is a redraw. */
#include "cli/command.h"
#include "io/input.h"
#include "io/wait.h"
#include "parse/text.h"

#define DEFAULT_INTERVAL_MS	300

/* Blank cells between the end of the text and its next start. */
#define GAP		4

/* Lines that a pipe delivers within this time make one text. */
#define GATHER_MS	200

struct marquee {
	const struct field *field;
	struct panel *panel;
	unsigned int interval_ms;
	bool only_if_long;
	long long next_step_ms;
	struct buffer cells;
};

static void join_line(const struct line *line, struct buffer *cells)
{
	if (line_is_empty(line))
		return;
	if (cells->length && !line->continued)
		cells_append(cells, ' ');
	text_to_cells(line, cells);
}

/* If there are new lines they become the text, joined by spaces. An unfinished one counts. */
static void take_lines(struct marquee *marquee, struct lines *lines)
{
	struct buffer cells = {};
	struct line line;

	while (lines_next(lines, &line))
		join_line(&line, &cells);
	if (lines_peek(lines, &line))
		join_line(&line, &cells);

	if (cells.length) {
		buffer_free(&marquee->cells);
		marquee->cells = cells;
	}
}

static bool stands_still(const struct marquee *marquee)
{
	size_t count = cells_count(&marquee->cells);

	return !count || (marquee->only_if_long && count <= (size_t)marquee->field->width);
}

/* Takes what has come since the last pass. It waits only while there is nothing to scroll. */
static int gather(struct marquee *marquee, struct input *input)
{
	long long deadline_ms = stands_still(marquee) ? NO_DEADLINE : now_ms();
	struct lines *lines = &input->lines;
	long long last_ms = 0;

	while (!lines->ended && wait_for(input->fd, deadline_ms) == WAIT_READY) {
		if (input_read(input))
			return EXIT_FAILURE;

		last_ms = last_ms ?: now_ms() + GATHER_MS;
		deadline_ms = last_ms;
		if (now_ms() >= last_ms || lines->text.length >= MAX_FILE_SIZE)
			break;
	}

	if (last_ms || lines->ended)
		take_lines(marquee, lines);
	return 0;
}

/* A short text leaves the field before it comes in again. */
static size_t loop_length(const struct marquee *marquee)
{
	return max(cells_count(&marquee->cells) + GAP, (size_t)marquee->field->width);
}

static int draw(const struct marquee *marquee, size_t offset)
{
	u32 window[TEXTLCD_MAX_ROW_CELLS];

	for (int i = 0; i < marquee->field->width; i++) {
		size_t index = (offset + i) % loop_length(marquee);

		window[i] = index < cells_count(&marquee->cells) ?
			    *cells_at(&marquee->cells, index) : ' ';
	}

	return field_show_cells(marquee->panel, marquee->field, window, marquee->field->width);
}

static int scroll_once(struct marquee *marquee)
{
	for (size_t offset = 0; offset < loop_length(marquee) && !stop_requested(); offset++) {
		/* Keep the pace whatever a redraw takes, but never race to catch up. */
		if (marquee->next_step_ms + marquee->interval_ms < now_ms())
			marquee->next_step_ms = now_ms();
		marquee->next_step_ms += marquee->interval_ms;

		if (draw(marquee, offset))
			return EXIT_FAILURE;
		wait_for(NO_FD, marquee->next_step_ms);
	}

	return 0;
}

static int scroll(struct marquee *marquee, struct input *input, int passes)
{
	while (!stop_requested()) {
		if (gather(marquee, input))
			return EXIT_FAILURE;

		if (!stands_still(marquee)) {
			if (scroll_once(marquee))
				return EXIT_FAILURE;
			if (passes && !--passes)
				break;
		} else if (input->lines.ended) {
			break;
		} else if (marquee->cells.length && draw(marquee, 0)) {
			return EXIT_FAILURE;
		}
	}

	return draw(marquee, 0) ?: input_status(input);
}

static int marquee_run(struct request *request, struct panel *panel)
{
	struct marquee marquee = {
		.field = &request->field,
		.panel = panel,
		.interval_ms = request->interval_ms ?: DEFAULT_INTERVAL_MS,
		.only_if_long = request_has(request, OPTION_IF_LONG),
	};
	struct input input __close_input = {};
	int status;

	if (input_open_text(&input, request))
		return EXIT_FAILURE;

	catch_stop_signals();
	status = scroll(&marquee, &input, request->count);

	buffer_free(&marquee.cells);
	return status;
}

const struct command marquee_command = {
	.name = "marquee",
	.synopsis = "[OPTION...] [--] [TEXT...]",
	.summary = "Scroll text of any length through one row",
	.details = "It goes on until a signal, then leaves the start of the text showing.\n"
		   "Without TEXT it scrolls standard input, and changes to new lines as they come.\n"
		   "\n"
		   "  --row R, --col C, --width W  where; all of row 0 unless given\n"
		   "  --interval SECONDS           between steps; 0.3 unless given\n"
		   "  --count N                    stop after N passes\n"
		   "  --if-long                    text that fits stands still\n"
		   "  --escapes, --encoding E      as for print\n",
	.examples = "lcdctl marquee --row 1 --count 1 Too long for one row\n"
		    "uname -sr | lcdctl marquee --interval 0.2 --count 2\n"
		    "lcdctl marquee --row 1 --if-long Fits",
	.options = FIELD_OPTIONS | TEXT_OPTIONS | BIT(OPTION_INTERVAL) | BIT(OPTION_COUNT) |
		   BIT(OPTION_IF_LONG),
	.max_operands = INT_MAX,
	.parse = request_parse_text,
	.check = request_check_field,
	.run = marquee_run,
};
