// SPDX-License-Identifier: GPL-2.0
#include "io/wait.h"
#include "parse/text.h"
#include "ticker.h"

/* This long is a silence, and lines within it of the first are together. */
#define TOGETHER_MS	200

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
		ticker->has_news = true;
		return;
	}

	repeats = is_pipe && are_equal(&cells, &ticker->last) &&
		  (ticker->last_was_unfinished ||
		   (cells.length && are_equal(&cells, &ticker->group)));
	ticker->repeats += repeats && !ticker->last_was_unfinished;
	ticker->last_was_unfinished = false;
	if (repeats || (!cells.length && !ticker->keep_blank))
		return;

	/* So much at once is no text to be read either. */
	if (is_full)
		ticker->opened_ms = ticker->heard_ms - TOGETHER_MS;
	if (!cells.length || ticker->heard_ms - ticker->opened_ms >= TOGETHER_MS)
		ticker->group.length = 0;

	for (; ticker->repeats; ticker->repeats--)
		if (ticker->group.length && cells_count(&ticker->group) < LONGEST_HELD_LINE)
			join(&ticker->group, &ticker->last);

	join(&ticker->group, &cells);
	ticker->last.length = 0;
	append(&ticker->last, &cells);
	ticker->has_news = true;
}

void ticker_hear(struct ticker *ticker, struct input *input)
{
	long long now = now_ms();
	struct line line;

	if (!ticker->heard_ms || now - ticker->heard_ms >= TOGETHER_MS) {
		ticker->group.length = 0;
		ticker->opened_ms = now;
	}
	ticker->heard_ms = now;

	while (lines_next(&input->lines, &line))
		take_line(ticker, &line, input->name && !input->is_file);
}

bool ticker_update(struct ticker *ticker, const struct input *input)
{
	long long now = now_ms(), closes_ms = ticker->opened_ms + TOGETHER_MS;
	struct buffer text __free_buffer = {};
	struct line line;
	bool unfinished = lines_peek(&input->lines, &line);

	ticker->due_ms = 0;
	/* Our own drawing may have taken the time, while the writer went on. */
	if (unfinished &&
	    (now < ticker->heard_ms + INPUT_PAUSE_MS || wait_for(input->fd, now) == WAIT_READY)) {
		ticker->due_ms = ticker->heard_ms + INPUT_PAUSE_MS;
		unfinished = false;
	}
	if (!ticker->has_news && !unfinished)
		return false;

	if (!unfinished || ticker->heard_ms < closes_ms)
		append(&text, &ticker->group);
	if (unfinished) {
		ticker->last.length = 0;
		ticker->last_was_unfinished = true;
		text_to_cells(&line, &ticker->last);
		join(&text, &ticker->last);
	}

	/* It may be the first lines of a repeat. */
	if (text.length && starts_with(&ticker->text, &text) && !are_equal(&ticker->text, &text) &&
	    *cells_at(&ticker->text, cells_count(&text)) == ' ' && now < closes_ms &&
	    !input->lines.ended) {
		ticker->due_ms = ticker->due_ms ?: closes_ms;
		return false;
	}

	ticker->has_news = false;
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
