/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Turns lines of input into the scrolling text of "lcdctl marquee". A short burst of lines is
 * joined into one text. If the burst lasts longer than GROUP_MS (see ticker.c), each further line
 * replaces the whole text. A pause in the input ends the burst.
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
 * @repeats: how many times a pipe has repeated a line while @group held only that line. The repeats
 *	are left out of @group, so that @text does not change. If a different line follows, as in
 *	A, A, B, the repeats are put back, and @group becomes "A A B".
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
