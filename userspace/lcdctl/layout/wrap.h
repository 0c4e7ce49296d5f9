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
 * Returns how many of the @count @chars go into a row of @width cells, breaking between words. If
 * the first word does not fit, it is cut if @may_cut is set; otherwise the row stays empty.
 */
struct wrapped_row wrap_row(const u32 *chars, size_t count, size_t width, bool may_cut);

#endif
