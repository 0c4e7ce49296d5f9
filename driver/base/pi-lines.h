/* SPDX-License-Identifier: GPL-2.0 */
/* Finds which GPIO lines of a Raspberry Pi are free for users, by the lines' device-tree names. */
#ifndef TEXTLCD_PI_LINES_H
#define TEXTLCD_PI_LINES_H

#include "types.h"

#define TEXTLCD_PI_HEADER_LINES	28
#define TEXTLCD_PI_EDGE_LINES	46

static inline bool textlcd_name_starts(const char *name, const char *start)
{
	return !strncmp(name, start, strlen(start));
}

/*
 * Returns whether the compatible string @board names a Compute Module with a SO-DIMM edge
 * connector. That connector has all of GPIO 0 to 45, whatever the device tree calls the lines.
 */
static inline bool textlcd_pi_has_edge_connector(const char *board)
{
	return strstr(board, ",compute-module") || strstr(board, ",3-compute-module") ||
	       strstr(board, ",4-compute-module-s");
}

/*
 * Returns whether GPIO @line of a Raspberry Pi is free for users, rather than used by the board.
 * @name is the line's name in the device tree, or NULL if the tree names no lines. @board is the
 * board's compatible string.
 */
static inline bool textlcd_pi_line_is_free(unsigned int line, const char *name, const char *board)
{
	bool compute_module = strstr(board, "compute-module");

	if (textlcd_pi_has_edge_connector(board))
		return line < TEXTLCD_PI_EDGE_LINES;
	if (!name)
		return line < TEXTLCD_PI_HEADER_LINES || compute_module;

	/*
	 * The earliest Pis use some of GPIO 0 to 27 for the LAN chip, the camera and the status
	 * LED. On those Pis, header pin 13 is either GPIO 21 or GPIO 27, and the device trees
	 * disagree on which. So allow both GPIOs, whatever @name says.
	 */
	if (line < TEXTLCD_PI_HEADER_LINES)
		return line == 21 || line == 27 ||
		       !(textlcd_name_starts(name, "LAN_") || textlcd_name_starts(name, "CAM_") ||
			 textlcd_name_starts(name, "STATUS_LED"));

	/* On a Compute Module 4 or 5, the camera lines (SDA0, SCL0, CD0_IO*) are free too. */
	return textlcd_name_starts(name, "GPIO") ||
	       (compute_module && (!strcmp(name, "SDA0") || !strcmp(name, "SCL0") ||
				   textlcd_name_starts(name, "CD0_IO")));
}

#endif
