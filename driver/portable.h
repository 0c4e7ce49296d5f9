/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The driver's portable parts, text/ and render/, as a library for user space.
 *
 * This is the only driver header that lcdctl and the tests include. They link the archive that
 * portable.mk builds. The library does no I/O, takes no locks and allocates no memory. The library
 * is never installed, and may change in any release.
 */
#ifndef TEXTLCD_PORTABLE_H
#define TEXTLCD_PORTABLE_H

/* Parsing written bytes, and applying them to the in-memory copy of the display (the screen). */
#include "text/screen.h"
#include "text/sequence.h"
#include "text/terminal.h"
#include "text/unicode.h"
#include "text/utf8.h"

/* Turning the in-memory screen into the instructions and data to send to the controller. */
#include "render/charmap.h"
#include "render/font.h"
#include "render/lookalike.h"
#include "render/planner.h"
#include "render/rom.h"
#include "render/slots.h"

/* Recognises, by name, the GPIO lines that a Raspberry Pi reserves. Included here for the tests. */
#include "base/pi-lines.h"

/* The font, ROM and Unicode tables. Tests check their order, and look glyph bitmaps up in them. */
#include "render/tables.h"
#include "text/unicode-tables.h"

#endif
