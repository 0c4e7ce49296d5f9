/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Turns lines of input into the scrolling text of "lcdctl marquee". Lines that arrive together
 * after a pause are joined into one text. If lines keep coming with no pause, each new line
 * replaces the text.
 */
#ifndef LCDCTL_TICKER_H
#define LCDCTL_TICKER_H

#include "io/input.h"

/**
 * struct ticker - turns lines of input into the scrolling text of "lcdctl marquee"
 * @keep_blank: a blank line clears the text, instead of being ignored
 * @text: the cells to show; ticker_update() builds @text from @group and any unfinished line
 * @group: the cells of the lines that arrived together, joined with spaces
 * @last: the cells of the latest line
 * @last_was_unfinished: @last was shown before its newline arrived
 * @repeats: the number of held-back copies of @group's only line. Copies are held back so that a
 *	pipe which keeps repeating one line does not change @text. If a different line then joins
 *	@group, the copies are added before that line.
 * @group_changed: @group has changed since ticker_update() last used it
 * @group_ms: the time at which the first line of @group arrived
 * @input_ms: the time at which any input last arrived
 * @due_ms: when to call ticker_update() again if no more input arrives; 0 for never
 *
 * Before first use, zero the struct, and then set @keep_blank if wanted.
 */
struct ticker {
	bool keep_blank;
	struct buffer text;
	struct buffer group;
	struct buffer last;
	bool last_was_unfinished;
	size_t repeats;
	bool group_changed;
	long long group_ms;
	long long input_ms;
	long long due_ms;
};

/* Consumes the lines that have just been read from @input, and adds them to @ticker. */
void ticker_add_lines(struct ticker *ticker, struct input *input);

/* Updates @ticker->text from the lines added so far. Returns whether the text has changed. */
bool ticker_update(struct ticker *ticker, const struct input *input);

void ticker_free(struct ticker *ticker);

#endif
