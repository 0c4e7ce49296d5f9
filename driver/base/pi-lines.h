/* SPDX-License-Identifier: GPL-2.0 */
/* Which of a Raspberry Pi's GPIO lines are the user's, by the names that its device tree has. */
#ifndef TEXTLCD_PI_LINES_H
#define TEXTLCD_PI_LINES_H

#include "types.h"

#define TEXTLCD_PI_HEADER_LINES	28
#define TEXTLCD_PI_EDGE_LINES	46

static inline bool textlcd_name_starts(const char *name, const char *start)
{
	return !strncmp(name, start, strlen(start));
}

/* Those shaped like a memory module bring out all these lines, whatever a carrier calls them. */
static inline bool textlcd_pi_has_edge_connector(const char *board)
{
	return strstr(board, ",compute-module") || strstr(board, ",3-compute-module") ||
	       strstr(board, ",4-compute-module-s");
}

/* @name is NULL where the tree names no lines. @board is its compatible. */
static inline bool textlcd_pi_line_is_free(unsigned int line, const char *name, const char *board)
{
	bool compute_module = strstr(board, "compute-module");

	if (textlcd_pi_has_edge_connector(board))
		return line < TEXTLCD_PI_EDGE_LINES;
	if (!name)
		return line < TEXTLCD_PI_HEADER_LINES || compute_module;

	/* The first Pis use some of these. Their trees disagree on whether pin 13 is 21 or 27. */
	if (line < TEXTLCD_PI_HEADER_LINES)
		return line == 21 || line == 27 ||
		       !(textlcd_name_starts(name, "LAN_") || textlcd_name_starts(name, "CAM_") ||
			 textlcd_name_starts(name, "STATUS_LED"));

	/* A Compute Module 4 or 5 also brings out the lines that are meant for a camera. */
	return textlcd_name_starts(name, "GPIO") ||
	       (compute_module && (!strcmp(name, "SDA0") || !strcmp(name, "SCL0") ||
				   textlcd_name_starts(name, "CD0_IO")));
}

#endif
