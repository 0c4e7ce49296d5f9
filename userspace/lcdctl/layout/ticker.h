/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one text that a marquee makes of its input. Lines that come together after
 * a silence are joined. Once they just keep coming, each replaces the one before.
 */
#ifndef LCDCTL_TICKER_H
#define LCDCTL_TICKER_H

#include "io/input.h"

/**
 * struct ticker - all zeros at first, but for @keep_blank
 * @keep_blank: a blank line is a text too
 * @text: the cells to show
 * @group: those of the lines that have come together
 * @last: those of the last line
 * @last_was_unfinished: and it was shown before its end came
 * @repeats: of the only line of @group, which count only if another line follows
 * @group_changed: @group is yet to be looked at
 * @group_ms: when its first line came
 * @input_ms: when anything last did
 * @due_ms: when to call ticker_update() if nothing more comes; 0 for never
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

/* Takes the lines that have just been read. */
void ticker_add_lines(struct ticker *ticker, struct input *input);

/* Returns whether the text has changed. */
bool ticker_update(struct ticker *ticker, const struct input *input);

void ticker_free(struct ticker *ticker);

#endif
