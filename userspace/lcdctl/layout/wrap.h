/* SPDX-License-Identifier: GPL-2.0 */
/* Word wrapping: breaks a line of cells into rows. */
#ifndef LCDCTL_WRAP_H
#define LCDCTL_WRAP_H

#include "portable.h"

/**
 * struct wrapped_row - how much of a line goes into the next row
 * @length: the number of cells that the row shows
 * @used: @length plus the spaces after those cells, so the offset at which the next row starts
 */
struct wrapped_row {
	size_t length;
	size_t used;
};

/*
 * Returns how many of the @count characters in @chars fit in a row of @width cells. The row ends
 * between words. If even the first word does not fit, @may_cut decides: true cuts the word, and
 * false leaves the row empty.
 */
struct wrapped_row wrap_row(const u32 *chars, size_t count, size_t width, bool may_cut);

#endif
