/* SPDX-License-Identifier: GPL-2.0 */
/* The frame: the screenful of characters that LCDd draws and then flushes to the panel. */
#ifndef LCDPROC_FRAME_H
#define LCDPROC_FRAME_H

#include "lcdd.h"
#include "portable.h"

extern struct textlcd_block frame;

/* The number of the frame being drawn. It starts at 1, so that 0 can mean "never". */
extern unsigned long long frame_number;

/*
 * Puts @ch in column @x and row @y of the frame, both counted from 1. A position outside the
 * panel is ignored, and a control character becomes a space.
 */
void frame_put(long long x, long long y, u32 ch);

#endif
