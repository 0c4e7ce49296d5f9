// SPDX-License-Identifier: GPL-2.0
#include "io/wait.h"
#include "parse/text.h"
#include "ticker.h"

/*
 * A pause of GROUP_MS in the input starts a new group of lines. The lines that arrive in the next
 * GROUP_MS belong to the group, and are joined into one text for scrolling. After that, each new
 * line replaces the whole text, until the next pause.
 */
#define GROUP_MS	200

static bool starts_with(const struct buffer *whole, const struct buffer *start)
{
	return whole->length >= start->length &&
	       (!start->length || !memcmp(whole->data, start->data, start->length));
}

static bool are_equal(const struct buffer *a, const struct buffer *b)
{
	return a->length == b->length && starts_with(a, b);
}

static void append(struct buffer *cells, const struct buffer *more)
{
	buffer_append(cells, more->data, more->length);
}

static void join(struct buffer *cells, const struct buffer *line)
{
	if (cells->length && line->length)
		cells_append(cells, ' ');
	append(cells, line);
}

static void take_line(struct ticker *ticker, const struct line *line, bool is_pipe)
{
	bool is_full = is_pipe && cells_count(&ticker->group) >= LONGEST_HELD_LINE;
	struct buffer cells __free_buffer = {};
	bool repeats;

	text_to_cells(line, &cells);
	if (line->continued) {
		if (!is_full)
			append(&ticker->group, &cells);
		ticker->group_changed = true;
		return;
	}

	repeats = is_pipe && are_equal(&cells, &ticker->last) &&
		  (ticker->last_was_unfinished ||
		   (cells.length && are_equal(&cells, &ticker->group)));
	ticker->repeats += repeats && !ticker->last_was_unfinished;
	ticker->last_was_unfinished = false;
	if (repeats || (!cells.length && !ticker->keep_blank))
		return;

	/*
	 * @ticker->group holds the lines joined so far. If @ticker->group is full, make its start
	 * time GROUP_MS old. The next test then discards the joined lines, and later lines are
	 * shown one at a time.
	 */
	if (is_full)
		ticker->group_ms = ticker->input_ms - GROUP_MS;
	if (!cells.length || ticker->input_ms - ticker->group_ms >= GROUP_MS)
		ticker->group.length = 0;

	for (; ticker->repeats; ticker->repeats--)
		if (ticker->group.length && cells_count(&ticker->group) < LONGEST_HELD_LINE)
			join(&ticker->group, &ticker->last);

	join(&ticker->group, &cells);
	ticker->last.length = 0;
	append(&ticker->last, &cells);
	ticker->group_changed = true;
}

void ticker_add_lines(struct ticker *ticker, struct input *input)
{
	long long now = now_ms();
	struct line line;

	if (!ticker->input_ms || now - ticker->input_ms >= GROUP_MS) {
		ticker->group.length = 0;
		ticker->group_ms = now;
	}
	ticker->input_ms = now;

	while (lines_next(&input->lines, &line))
		take_line(ticker, &line, input->name && !input->is_file);
}

bool ticker_update(struct ticker *ticker, const struct input *input)
{
	long long now = now_ms(), group_end_ms = ticker->group_ms + GROUP_MS;
	struct buffer text __free_buffer = {};
	struct line line;
	bool unfinished = lines_peek(&input->lines, &line);

	ticker->due_ms = 0;
	/*
	 * Show an unfinished line only once the input has paused for INPUT_PAUSE_MS. Poll input->fd
	 * too, because input_ms does not reflect input that arrived while we were drawing.
	 */
	if (unfinished &&
	    (now < ticker->input_ms + INPUT_PAUSE_MS || wait_for(input->fd, now) == WAIT_READY)) {
		ticker->due_ms = ticker->input_ms + INPUT_PAUSE_MS;
		unfinished = false;
	}
	if (!ticker->group_changed && !unfinished)
		return false;

	if (!unfinished || ticker->input_ms < group_end_ms)
		append(&text, &ticker->group);
	if (unfinished) {
		ticker->last.length = 0;
		ticker->last_was_unfinished = true;
		text_to_cells(&line, &ticker->last);
		join(&text, &ticker->last);
	}

	/*
	 * @ticker->text is scrolling now. Suppose that it was joined from lines A and B, and that
	 * the input sends A and B again. Until B arrives, @text holds only A, and showing @text
	 * would restart the scrolling needlessly. So if @ticker->text starts with @text, wait until
	 * @group_end_ms for more lines.
	 */
	if (text.length && starts_with(&ticker->text, &text) && !are_equal(&ticker->text, &text) &&
	    *cells_at(&ticker->text, cells_count(&text)) == ' ' && now < group_end_ms &&
	    !input->lines.ended) {
		ticker->due_ms = ticker->due_ms ?: group_end_ms;
		return false;
	}

	ticker->group_changed = false;
	if (are_equal(&ticker->text, &text))
		return false;

	ticker->text.length = 0;
	append(&ticker->text, &text);
	return true;
}

void ticker_free(struct ticker *ticker)
{
	buffer_free(&ticker->text);
	buffer_free(&ticker->group);
	buffer_free(&ticker->last);
}
