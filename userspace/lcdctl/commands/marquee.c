// SPDX-License-Identifier: GPL-2.0
/*
 * The marquee command: scrolls text through one row. The controller can only shift all rows
 * together, so lcdctl redraws the row at each step.
 */
#include "cli/command.h"
#include "io/input.h"
#include "io/wait.h"
#include "layout/ticker.h"
#include "parse/text.h"

#define DEFAULT_INTERVAL_MS	300

/* Blank cells between the end of the text and its next start. */
#define GAP		4

/**
 * struct marquee - the state of a running marquee
 * @request: the command's options
 * @panel: the panel to draw on
 * @ticker: builds the text to scroll from the lines of input
 * @offset: the index in the text of the character that the next step shows at the left edge
 * @step_ms: the time at which the next step is due; NO_DEADLINE while the text stands still
 * @steps: the steps since @passes was last increased; not reset when the text changes
 * @passes: how many times the whole text has scrolled by, for --count
 */
struct marquee {
	const struct request *request;
	struct panel *panel;
	struct ticker ticker;
	size_t offset;
	long long step_ms;
	size_t steps;
	int passes;
};

static bool stands_still(const struct marquee *marquee)
{
	size_t count = cells_count(&marquee->ticker.text);

	return !count || (request_has(marquee->request, OPTION_IF_LONG) &&
			  count <= (size_t)marquee->request->field.width);
}

/*
 * Returns the number of steps in one full pass of the text: the text's length plus GAP. The result
 * is at least field.width, so that two copies of a short text are never in view.
 */
static size_t loop_length(const struct marquee *marquee)
{
	return max(cells_count(&marquee->ticker.text) + GAP, (size_t)marquee->request->field.width);
}

static int draw_still(const struct marquee *marquee)
{
	const struct buffer *text = &marquee->ticker.text;

	return field_show_cells(marquee->panel, &marquee->request->field, (u32 *)text->data,
				cells_count(text));
}

static int step(struct marquee *marquee)
{
	const struct request *request = marquee->request;
	const struct buffer *text = &marquee->ticker.text;
	unsigned int interval_ms = request->interval_ms ?: DEFAULT_INTERVAL_MS;
	u32 window[TEXTLCD_MAX_ROW_CELLS];

	for (int i = 0; i < request->field.width; i++) {
		size_t index = (marquee->offset + i) % loop_length(marquee);

		window[i] = index < cells_count(text) ? *cells_at(text, index) : ' ';
	}

	/*
	 * @marquee->step_ms is when this step was due. Time the next step from @marquee->step_ms,
	 * so that slow redraws do not slow the scrolling. If this step is late by more than
	 * @interval_ms, do not try to catch up.
	 */
	if (marquee->step_ms + interval_ms < now_ms())
		marquee->step_ms = now_ms();
	marquee->step_ms += marquee->offset++ ? interval_ms : max(interval_ms, request->hold_ms);

	return field_show_cells(marquee->panel, &request->field, window, request->field.width);
}

static int start_text(struct marquee *marquee)
{
	marquee->offset = 0;
	marquee->step_ms = stands_still(marquee) ? NO_DEADLINE : now_ms();

	return stands_still(marquee) ? draw_still(marquee) : 0;
}

static int wait_for_input(struct marquee *marquee, struct input *input)
{
	long long deadline_ms = marquee->step_ms, due_ms = marquee->ticker.due_ms;

	if (due_ms && (deadline_ms == NO_DEADLINE || due_ms < deadline_ms))
		deadline_ms = due_ms;
	if (wait_for(input->lines.ended ? NO_FD : input->fd, deadline_ms) != WAIT_READY)
		return 0;
	if (input_read(input))
		return EXIT_FAILURE;

	/*
	 * If the text is not scrolling, redraw the text whenever input arrives, in case another
	 * program has cleared the row.
	 */
	ticker_add_lines(&marquee->ticker, input);
	return marquee->ticker.text.length && stands_still(marquee) ? draw_still(marquee) : 0;
}

static int scroll(struct marquee *marquee, struct input *input)
{
	int count = marquee->request->count;
	int status;

	if (input->lines.ended)
		ticker_add_lines(&marquee->ticker, input);

	while (!stop_requested()) {
		if (ticker_update(&marquee->ticker, input) && start_text(marquee))
			return EXIT_FAILURE;
		if (stands_still(marquee) && input->lines.ended)
			break;

		if (!stands_still(marquee) && now_ms() >= marquee->step_ms) {
			if (count && marquee->passes == count)
				break;

			marquee->offset %= loop_length(marquee);
			if (step(marquee))
				return EXIT_FAILURE;
			if (++marquee->steps >= loop_length(marquee)) {
				marquee->steps = 0;
				marquee->passes++;
			}
		}

		if (wait_for_input(marquee, input))
			return EXIT_FAILURE;
	}

	status = draw_still(marquee);
	if (status)
		return status;
	return input_status(input);
}

static int marquee_parse(struct request *request)
{
	request->long_running = true;
	return request_parse_text(request);
}

static int marquee_run(struct request *request, struct panel *panel)
{
	struct marquee marquee = {
		.request = request,
		.panel = panel,
		.ticker.keep_blank = request_has(request, OPTION_KEEP_BLANK),
		.step_ms = NO_DEADLINE,
	};
	struct input input __close_input = {};
	int status;

	if (request_open_text(request, &input))
		return EXIT_FAILURE;

	catch_stop_signals();
	status = scroll(&marquee, &input);

	ticker_free(&marquee.ticker);
	return status;
}

const struct command marquee_command = {
	.name = "marquee",
	.synopsis = "[OPTION...] [--] [TEXT...]",
	.summary = "Scroll text of any length through one row",
	.details = "It runs until Ctrl-C or kill, and then leaves the start of the text showing.\n"
		   "Without TEXT it scrolls standard input, and a new line starts at once.\n"
		   "\n"
		   "  --row R, --col C, --width W  where; all of row 0 unless given\n"
		   "  --interval SECONDS           between steps; 0.3 unless given\n"
		   "  --count N                    stop after N passes\n"
		   "  --hold SECONDS               rest at the start of each pass\n"
		   "  --if-long                    text that fits stands still\n"
		   "  --align A                    left, center or right, for such text\n"
		   "  --keep-blank                 a blank line blanks the row\n"
		   "  --escapes, --encoding E      as for print\n",
	.examples = "lcdctl marquee --row 1 --count 1 Too long for one row\n"
		    "uname -sr | lcdctl marquee --interval 0.2 --count 2\n"
		    "lcdctl marquee --row 1 --if-long Fits",
	.options = FIELD_OPTIONS | TEXT_OPTIONS | BIT(OPTION_INTERVAL) | BIT(OPTION_COUNT) |
		   BIT(OPTION_HOLD) | BIT(OPTION_IF_LONG) | BIT(OPTION_ALIGN) |
		   BIT(OPTION_KEEP_BLANK),
	.max_operands = INT_MAX,
	.parse = marquee_parse,
	.check = request_check_field,
	.run = marquee_run,
};
