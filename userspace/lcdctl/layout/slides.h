/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Shows a series of screens ("slides") for a person to look at. The slides are drawn on a private
 * screen in the driver, so the text of other programs reappears afterwards.
 */
#ifndef LCDCTL_SLIDES_H
#define LCDCTL_SLIDES_H

#include "cli/request.h"

/* Draws slide number @index on the panel, and describes the slide on standard output. */
typedef int (*slide_fn)(struct panel *panel, unsigned int index, const void *data);

/*
 * Shows @count slides, calling @draw for each. Enter moves to the next slide. With --interval, or
 * if standard input is not a terminal, a timer does so instead.
 */
int slides_run(const struct request *request, struct panel *panel, unsigned int count,
	       slide_fn draw, const void *data);

/* Shows the @count characters in @chars at the start of @row, and blanks the rest of @row. */
int slides_show_row(struct panel *panel, int row, const u32 *chars, size_t count);

#endif
