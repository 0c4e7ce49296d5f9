/* SPDX-License-Identifier: GPL-2.0 */
/* Which of a Raspberry Pi's GPIO lines are the user's, by the names that its device tree has. */
#ifndef TEXTLCD_PI_LINES_H
#define TEXTLCD_PI_LINES_H

#include "types.h"

#define TEXTLCD_PI_HEADER_LINES	28

static inline bool textlcd_name_starts(const char *name, const char *start)
{
	return !strncmp(name, start, strlen(start));
}

/* @name is NULL where the tree names no lines. */
static inline bool textlcd_pi_line_is_free(unsigned int line, const char *name,
					   bool compute_module)
{
	if (!name)
		return line < TEXTLCD_PI_HEADER_LINES || compute_module;

	/* The first Pis have a shorter header, and use some of these themselves. */
	if (line < TEXTLCD_PI_HEADER_LINES)
		return !textlcd_name_starts(name, "LAN_") && !textlcd_name_starts(name, "CAM_") &&
		       !textlcd_name_starts(name, "STATUS_LED");

	/* A Compute Module 4 or 5 also brings out the lines that are meant for a camera. */
	return textlcd_name_starts(name, "GPIO") ||
	       (compute_module && (!strcmp(name, "SDA0") || !strcmp(name, "SCL0") ||
				   textlcd_name_starts(name, "CD0_IO")));
}

#endif
