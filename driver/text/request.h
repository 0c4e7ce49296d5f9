/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_REQUEST_H
#define TEXTLCD_REQUEST_H

#include "base/types.h"

/**
 * enum textlcd_request - what a user can ask of a panel besides an edit of the screen
 * @TEXTLCD_REQUEST_FLASH: light the backlight for a few seconds
 * @TEXTLCD_REQUEST_REFRESH: set the controller up again
 * @TEXTLCD_REQUEST_BACKLIGHT: set the backlight even if it should be at that level already,
 *	and tell this user if that fails
 * @TEXTLCD_REQUEST_PING: see whether a backpack is still there
 */
enum textlcd_request {
	TEXTLCD_REQUEST_FLASH		= BIT(0),
	TEXTLCD_REQUEST_REFRESH		= BIT(1),
	TEXTLCD_REQUEST_BACKLIGHT	= BIT(2),
	TEXTLCD_REQUEST_PING		= BIT(3),
};

#endif
