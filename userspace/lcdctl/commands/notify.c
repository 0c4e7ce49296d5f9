// SPDX-License-Identifier: GPL-2.0
/* notify: a message on a screen of its own. The driver hands that back however we end. */
#include <limits.h>
#include <sys/file.h>
#include <sys/ioctl.h>

#include "cli/command.h"
#include "io/input.h"
#include "io/wait.h"
#include "layout/wrap.h"
#include "parse/text.h"

#define DEFAULT_MS	5000

/* Others who take the panel over hold no lock, and nothing tells when they are done. */
#define RETRY_MS	250

/* Each slot has more than one. */
#define GLYPH_CODES	16

/* The last level that was lit, in place of any hold. */
#define LIGHT_ON	"\033[L+"

static void add_row(struct buffer *rows, const u32 *chars, size_t count)
{
	struct field_row row;

	field_row_set(&row, chars, count);
	buffer_append(rows, &row, sizeof(row));
}

/* Appends whole pages to @rows. None starts with a blank line. */
static void lay_out(struct lines *lines, const struct field *field, struct buffer *rows)
{
	const size_t page = field->rows * sizeof(struct field_row);
	struct line line;

	while (lines_next(lines, &line)) {
		struct buffer cells __free_buffer = {};
		struct wrapped_row row;

		text_to_cells(&line, &cells);
		if (!cells.length && rows->length % page)
			add_row(rows, NULL, 0);

		for (size_t done = 0; done < cells_count(&cells); done += row.used) {
			row = wrap_row(cells_at(&cells, done), cells_count(&cells) - done,
				       field->width, true);
			add_row(rows, cells_at(&cells, done), row.length);
		}
	}

	while (rows->length % page)
		add_row(rows, NULL, 0);
}

/* A hold that lights it, perhaps in an alarm's colour, runs its course first. */
static long long when_to_light(const struct panel *panel)
{
	struct textlcd_hold hold = {};

	ioctl(panel->fd, TEXTLCD_IOC_GET_HOLD, &hold);
	return now_ms() + (hold.percent ? hold.ms : 0);
}

static int show_pages(const struct request *request, struct panel *panel, const struct buffer *rows)
{
	const struct field *field = &request->field;
	const size_t page = field->rows * sizeof(struct field_row);
	long long light_ms = when_to_light(panel), turn_ms;

	for (size_t at = 0; at < rows->length && !stop_requested(); at += page) {
		if (field_show_rows(panel, field, (struct field_row *)(rows->data + at)))
			return EXIT_FAILURE;

		/* A light that has failed is no reason to keep the message back. */
		turn_ms = now_ms() + (request->for_ms ?: DEFAULT_MS);
		if (light_ms < turn_ms && wait_for(NO_FD, light_ms) != WAIT_STOPPED) {
			panel_write(panel, LIGHT_ON, strlen(LIGHT_ON));
			light_ms = LLONG_MAX;
		}
		wait_for(NO_FD, turn_ms);
	}
	return 0;
}

static bool names_a_glyph(const struct buffer *rows)
{
	const struct field_row *row = (struct field_row *)rows->data;

	for (size_t left = rows->length / sizeof(*row); left--; row++)
		for (size_t i = 0; i < row->count; i++)
			if (min(row->chars[i], row->chars[i] - TEXTLCD_DIRECT_BASE) < GLYPH_CODES)
				return true;
	return false;
}

static int fetch_glyphs(struct panel *panel, struct buffer *glyphs)
{
	for (u32 slot = 0; slot < panel->info.glyph_slots; slot++) {
		struct textlcd_glyph glyph = { .slot = slot };

		if (panel_ioctl(panel, TEXTLCD_IOC_GET_GLYPH, &glyph))
			return EXIT_FAILURE;
		if (glyph.owner == TEXTLCD_OWNER_USER)
			buffer_append(glyphs, &glyph, sizeof(glyph));
	}
	return 0;
}

static int set_glyphs(struct panel *panel, const struct buffer *glyphs)
{
	for (size_t at = 0; at < glyphs->length; at += sizeof(struct textlcd_glyph))
		if (panel_ioctl(panel, TEXTLCD_IOC_SET_GLYPH, glyphs->data + at))
			return EXIT_FAILURE;
	return 0;
}

/* A bus that has failed does not keep the screen from being taken, and the first page tells. */
static bool take_over(struct panel *panel)
{
	while (ioctl(panel->fd, TEXTLCD_IOC_TAKE_OVER) && errno == EBUSY)
		if (wait_for(NO_FD, now_ms() + RETRY_MS) == WAIT_STOPPED)
			return false;
	return true;
}

static int notify_check(struct request *request, const struct textlcd_info *info)
{
	int status = request_check_field(request, info);

	request->field.rows = info->rows;
	return status;
}

static int notify_run(struct request *request, struct panel *panel)
{
	struct input input __close_input = {};
	struct buffer rows __free_buffer = {}, glyphs __free_buffer = {};
	int status = 0;

	input_open_text(&input, request);
	input.lines.keep_blanks = false;
	lay_out(&input.lines, &request->field, &rows);

	/* A new screen has no glyphs. Unless they are wanted, their slots serve accents. */
	if (names_a_glyph(&rows) && fetch_glyphs(panel, &glyphs))
		return EXIT_FAILURE;

	/* Messages queue for this lock, asleep. A text of blanks has no page, and is none. */
	if (rows.length && wait_for_lock(panel->fd) && take_over(panel))
		status = set_glyphs(panel, &glyphs) ?: show_pages(request, panel, &rows) ?:
			 panel_ioctl(panel, TEXTLCD_IOC_HAND_BACK, NULL);

	flock(panel->fd, LOCK_UN);
	return status;
}

const struct command notify_command = {
	.name = "notify",
	.synopsis = "[OPTION...] [--] TEXT...",
	.summary = "Show a message over whatever is there, for a while",
	.details = "It is lit, and a long one comes in pages. Then the screen is back, with what\n"
		   "others wrote meanwhile. A second message waits its turn.\n"
		   "\n"
		   "  --for SECONDS            for each page; 5 unless given\n"
		   "  --escapes, --encoding E  as for print\n",
	.examples = "lcdctl notify Someone is at the door\n"
		    "lcdctl notify --for 2 The washing is ready",
	.options = BIT(OPTION_FOR) | TEXT_OPTIONS,
	.min_operands = 1,
	.max_operands = INT_MAX,
	.parse = request_parse_text,
	.check = notify_check,
	.run = notify_run,
};
