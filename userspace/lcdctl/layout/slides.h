/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures for a person to look at, on a screen of their own that leaves the shared one intact. */
#ifndef LCDCTL_SLIDES_H
#define LCDCTL_SLIDES_H

#include "cli/request.h"

/* Draws slide @index, and says on standard output what it is. */
typedef int (*slide_fn)(struct panel *panel, unsigned int index, const void *data);

/* Moves on at each Enter from a terminal; without one, or with --interval, by the clock. */
int slides_run(const struct request *request, struct panel *panel, unsigned int count,
	       slide_fn draw, const void *data);

/* Shows @count characters at the start of @row, and blanks the rest. */
int slides_show_row(struct panel *panel, int row, const u32 *chars, size_t count);

#endif
