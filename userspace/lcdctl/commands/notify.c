// SPDX-License-Identifier: GPL-2.0
/*
 * The notify command: lays a message out in pages, and passes them to the driver. The driver queues
 * the message, shows it, and restores the screen afterwards.
 */
#include <limits.h>
#include <poll.h>

#include "cli/command.h"
#include "io/input.h"
#include "io/wait.h"
#include "layout/wrap.h"
#include "parse/text.h"

#define DEFAULT_MS	5000

static void add_row(struct buffer *pages, const struct field *field, const u32 *chars, size_t count)
{
	u32 cells[TEXTLCD_MAX_ROW_CELLS];

	field_lay_out(field, chars, count, cells);
	buffer_append(pages, cells, field->width * sizeof(*cells));
}

/*
 * Word-wraps @lines into pages, and appends the cells of each page to @pages. A page has the size
 * of the screen rectangle @field. Drops blank lines at the top of a page, and pads the last page
 * with blank rows.
 */
static void lay_out(struct lines *lines, const struct field *field, struct buffer *pages)
{
	const size_t page = field->rows * field->width;
	struct line line;

	while (lines_next(lines, &line)) {
		struct buffer cells __free_buffer = {};
		struct wrapped_row row;

		text_to_cells(&line, &cells);
		if (!cells.length && cells_count(pages) % page)
			add_row(pages, field, NULL, 0);

		for (size_t done = 0; done < cells_count(&cells); done += row.used) {
			row = wrap_row(cells_at(&cells, done), cells_count(&cells) - done,
				       field->width, true);
			add_row(pages, field, cells_at(&cells, done), row.length);
		}
	}

	while (cells_count(pages) % page)
		add_row(pages, field, NULL, 0);
}

static int send(const struct request *request, struct panel *panel, u32 flags, const u32 *cells,
		size_t pages)
{
	struct textlcd_message header = {
		.flags = flags,
		.ms = request->for_ms ?: DEFAULT_MS,
		.color = request->color,
		.pages = pages,
	};
	struct buffer message __free_buffer = {};

	buffer_append(&message, &header, sizeof(header));
	if (pages)
		buffer_append(&message, cells,
			      pages * panel->info.rows * panel->info.columns * sizeof(*cells));
	return panel_ioctl(panel, TEXTLCD_IOC_NOTIFY, message.data);
}

/*
 * Sends @cells to the driver, and waits until the driver has shown every page. @pages is the number
 * of pages in @cells. The driver limits the size of a message, so a long text is sent as several
 * messages in turn.
 */
static int send_in_turn(const struct request *request, struct panel *panel, const u32 *cells,
			size_t pages)
{
	const size_t page = panel->info.rows * panel->info.columns;

	for (size_t done = 0, count; done < pages && !stop_requested(); done += count) {
		count = min(pages - done, TEXTLCD_MAX_MESSAGE_CELLS / page);
		if (send(request, panel, 0, cells + done * page, count))
			return EXIT_FAILURE;
		wait_for_events(panel->fd, POLLWRBAND, NO_DEADLINE);
	}

	/*
	 * If a signal interrupted wait_for_events(), the driver still has our message. Sending 0
	 * pages removes that message, and waits until the display has been updated.
	 */
	return send(request, panel, 0, NULL, 0);
}

static int notify_parse(struct request *request)
{
	request->long_running = !request_has(request, OPTION_REPLACE);
	return request_parse_text(request);
}

static int notify_check(struct request *request, const struct textlcd_info *info)
{
	int status = request_check_field(request, info);

	request->field.rows = info->rows;
	return status;
}

static int notify_run(struct request *request, struct panel *panel)
{
	const size_t page = panel->info.rows * panel->info.columns;
	struct input input __close_input = {};
	struct buffer cells __free_buffer = {};
	size_t pages;

	request_open_text(request, &input);
	input.lines.keep_blanks = false;
	lay_out(&input.lines, &request->field, &cells);
	pages = cells_count(&cells) / page;

	if (!request_has(request, OPTION_REPLACE))
		return send_in_turn(request, panel, (u32 *)cells.data, pages);
	if (cells_count(&cells) > TEXTLCD_MAX_MESSAGE_CELLS)
		return misuse("the text takes %zu pages, and --replace at most %zu", pages,
			      TEXTLCD_MAX_MESSAGE_CELLS / page);
	return send(request, panel, TEXTLCD_MESSAGE_REPLACE, (u32 *)cells.data, pages);
}

const struct command notify_command = {
	.name = "notify",
	.synopsis = "[OPTION...] [--] TEXT...",
	.summary = "Show a message over whatever is there, for a while",
	.details = "The backlight is on meanwhile, and a long message comes in pages. The command\n"
		   "returns when the message is over. A second message waits its turn.\n"
		   "\n"
		   "  --for SECONDS            for each page; 5 unless given\n"
		   "  --color COLOR            of the backlight, if it has colours\n"
		   "  --replace                end the message that is showing, and return at once\n"
		   "  --escapes, --encoding E  as for print\n",
	.examples = "lcdctl notify Someone is at the door\n"
		    "lcdctl notify --for 2 --color red The washing is ready\n"
		    "lcdctl notify --replace --for 1 Volume 60%",
	.options = BIT(OPTION_FOR) | BIT(OPTION_COLOR) | BIT(OPTION_REPLACE) | TEXT_OPTIONS,
	.min_operands = 1,
	.max_operands = INT_MAX,
	.parse = notify_parse,
	.check = notify_check,
	.run = notify_run,
};
