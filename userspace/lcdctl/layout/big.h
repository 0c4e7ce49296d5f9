/* SPDX-License-Identifier: GPL-2.0 */
/* Digits that are two or four rows tall, made of block characters from the driver's font. */
#ifndef LCDCTL_BIG_H
#define LCDCTL_BIG_H

#include "parse/lines.h"

/* Fills @height, 2 or 4, of @rows with cells. Fails if @text needs more than @width columns. */
int big_lay_out(struct line text, int height, int width, struct buffer *rows);

#endif
