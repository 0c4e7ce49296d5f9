// SPDX-License-Identifier: GPL-2.0
/* Winstar's WS0010 and Raystar's RS0010, the OLED controllers that imitate an HD44780. */

#include "controller.h"

/* This instruction selects text rather than graphics, and keeps the internal power on. */
#define WS0010_TEXT_MODE	0x17

/* The bits of Function Set that select each of the four fonts. */
#define WS0010_JAPANESE		0
#define WS0010_WESTERN_1	1
#define WS0010_RUSSIAN		2
#define WS0010_WESTERN_2	3

#define WS0010_RESYNC_ZEROS	5

/*
 * The font for each requested ROM: first on a 4-bit bus, then on an 8-bit bus. The datasheet
 * forbids the two Western fonts on a 4-bit bus, so the Japanese font replaces them there.
 */
static const struct textlcd_charset textlcd_ws0010_charsets[2][TEXTLCD_ROM_COUNT] = {
	{
		[TEXTLCD_ROM_A00]	= { TEXTLCD_ROM_A00, WS0010_JAPANESE },
		[TEXTLCD_ROM_A02]	= { TEXTLCD_ROM_A00, WS0010_JAPANESE },
		[TEXTLCD_ROM_0B]	= { TEXTLCD_ROM_A00, WS0010_JAPANESE },
		[TEXTLCD_ROM_CYRILLIC]	= { TEXTLCD_ROM_CYRILLIC, WS0010_RUSSIAN },
	}, {
		[TEXTLCD_ROM_A00]	= { TEXTLCD_ROM_A00, WS0010_JAPANESE },
		[TEXTLCD_ROM_A02]	= { TEXTLCD_ROM_WESTERN_1, WS0010_WESTERN_1 },
		[TEXTLCD_ROM_0B]	= { TEXTLCD_ROM_0B, WS0010_WESTERN_2 },
		[TEXTLCD_ROM_CYRILLIC]	= { TEXTLCD_ROM_CYRILLIC, WS0010_RUSSIAN },
	},
};

static struct textlcd_setup textlcd_ws0010_setup(const struct textlcd_model_options *options,
						 u8 function, u8 contrast_percent)
{
	return (struct textlcd_setup){ .instructions = { WS0010_TEXT_MODE } };
}

/*
 * The HD44780's sequence for resynchronising a 4-bit bus is reported to garble a running WS0010.
 * The WS0010's datasheet asks for five nibbles of zero instead.
 */
static void textlcd_ws0010_resync_4bit(struct textlcd_controller *controller)
{
	int i;

	for (i = 0; i < WS0010_RESYNC_ZEROS; i++)
		textlcd_controller_pulse(controller, false, 0);
}

const struct textlcd_model textlcd_ws0010 = {
	.slowest_hz			= TEXTLCD_CAUTIOUS_HZ,
	.power_on_us			= 500000,
	.clear_us			= 6200,
	.long_lines			= true,
	.function_set_needs_display_off	= true,
	.no_speed_measurement		= true,
	.charsets			= textlcd_ws0010_charsets,
	.setup				= textlcd_ws0010_setup,
	.resync_4bit			= textlcd_ws0010_resync_4bit,
};
