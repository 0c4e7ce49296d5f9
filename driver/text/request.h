/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_REQUEST_H
#define TEXTLCD_REQUEST_H

#include "base/types.h"

/**
 * enum textlcd_request - actions that a user can ask for, besides changing what is displayed
 * @TEXTLCD_REQUEST_FLASH: light the backlight for a few seconds
 * @TEXTLCD_REQUEST_REFRESH: set the controller up again, and resend its contents
 * @TEXTLCD_REQUEST_BACKLIGHT: write the backlight's level to the hardware even if the level has not
 *	changed, and report a failure to the user who asked
 * @TEXTLCD_REQUEST_PING: check that the panel's I2C adapter board (backpack) still answers
 */
enum textlcd_request {
	TEXTLCD_REQUEST_FLASH		= BIT(0),
	TEXTLCD_REQUEST_REFRESH		= BIT(1),
	TEXTLCD_REQUEST_BACKLIGHT	= BIT(2),
	TEXTLCD_REQUEST_PING		= BIT(3),
};

#endif
