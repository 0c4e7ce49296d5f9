/* SPDX-License-Identifier: GPL-2.0 */
/* Lays out digits two or four rows tall, made of block characters from the driver's font. */
#ifndef LCDCTL_BIG_H
#define LCDCTL_BIG_H

#include "parse/lines.h"

/*
 * Draws @text in big digits that are @height (2 or 4) rows tall. @rows is an array of buffers, and
 * each buffer receives the cells of one row. Fails if a character has no big form, or if @text
 * needs more than @width columns.
 */
int big_lay_out(struct line text, int height, int width, struct buffer *rows);

#endif
