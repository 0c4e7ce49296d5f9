/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The driver's portable parts, text/ and render/, as a library for user space.
 *
 * lcdctl and the tests include this header and no other of the driver's, and
 * link the archive that portable.mk builds. Nothing in it does I/O, takes a
 * lock or allocates. It is never installed, and may change in any release.
 */
#ifndef TEXTLCD_PORTABLE_H
#define TEXTLCD_PORTABLE_H

/* From bytes to cells, and to edits of a screen. */
#include "text/screen.h"
#include "text/sequence.h"
#include "text/terminal.h"
#include "text/unicode.h"
#include "text/utf8.h"

/* From a screen to the operations that show it. */
#include "render/charmap.h"
#include "render/font.h"
#include "render/lookalike.h"
#include "render/planner.h"
#include "render/rom.h"
#include "render/slots.h"

/* A rule that tests hold against real device trees. */
#include "base/pi-lines.h"

/* The data, for tests that check its order or put names to pictures. */
#include "render/tables.h"
#include "text/unicode-tables.h"

#endif
