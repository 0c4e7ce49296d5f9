/* SPDX-License-Identifier: GPL-2.0 */
/* Breaking a line of cells into rows. */
#ifndef LCDCTL_WRAP_H
#define LCDCTL_WRAP_H

#include "portable.h"

/**
 * struct wrapped_row - the first row of some cells
 * @length: the cells that it shows
 * @used: those, and the spaces after them
 */
struct wrapped_row {
	size_t length;
	size_t used;
};

/* Breaks between words. A word that is wider than a row is cut, if it may be. */
struct wrapped_row wrap_row(const u32 *chars, size_t count, size_t width, bool may_cut);

#endif
