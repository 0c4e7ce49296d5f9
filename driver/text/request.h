/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_REQUEST_H
#define TEXTLCD_REQUEST_H

#include "base/types.h"

/**
 * enum textlcd_request - actions that a user can ask for, besides changing what is displayed
 * @TEXTLCD_REQUEST_FLASH: light the backlight for a few seconds
 * @TEXTLCD_REQUEST_REFRESH: set the controller up again, and resend its contents
 * @TEXTLCD_REQUEST_BACKLIGHT: set the backlight even if it should be at that level already,
 *	and tell this user if that fails
 * @TEXTLCD_REQUEST_PING: check that the panel's I2C adapter board (backpack) still answers
 */
enum textlcd_request {
	TEXTLCD_REQUEST_FLASH		= BIT(0),
	TEXTLCD_REQUEST_REFRESH		= BIT(1),
	TEXTLCD_REQUEST_BACKLIGHT	= BIT(2),
	TEXTLCD_REQUEST_PING		= BIT(3),
};

#endif
