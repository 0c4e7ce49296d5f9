/* SPDX-License-Identifier: GPL-2.0 */
/* The frame that LCDd is drawing. */
#ifndef LCDPROC_FRAME_H
#define LCDPROC_FRAME_H

#include "lcdd.h"
#include "portable.h"

extern struct textlcd_block frame;

/* Counts the frames, from 1. */
extern unsigned long long frame_number;

/* Drops what is off the glass. A control character is a blank. */
void frame_put(long long x, long long y, u32 ch);

#endif
