// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix's ST7032i, which makes the LCD's drive voltage itself and so sets its own contrast:
 *
 *   drive = supply * (2 with the booster, else 1) * follower ratio * (36 + contrast) / 100
 */

#include "base/model.h"
#include "base/property.h"

/* This bit of Function Set selects the extended instructions, which are defined below. */
#define ST7032_EXTENDED		0x01
#define ST7032_BIAS_FIFTH	0x14
#define ST7032_POWER		0x50
#define ST7032_POWER_BOOSTER	0x04
#define ST7032_FOLLOWER_1_25	0x69
#define ST7032_FOLLOWER_2	0x6c
#define ST7032_CONTRAST_LOW	0x70

#define ST7032_MAX_CONTRAST	63

/* A flag for &textlcd_model_options: the supply is above 3.5 V, too high for the booster. */
#define ST7032_NO_BOOSTER	BIT(0)

static int textlcd_st7032_read_options(struct device *dev, struct textlcd_model_options *options)
{
	u32 slots = textlcd_property_u32(dev, "glyph-slots", LCD_GLYPH_CODES);

	if (textlcd_property_u32(dev, "character-height-dots", LCD_GLYPH_ROWS) != LCD_GLYPH_ROWS)
		return textlcd_refuse(dev, "character-height-dots must be 8 on an ST7032");

	if (slots != 0 && slots != 6 && slots != LCD_GLYPH_CODES)
		return textlcd_refuse(dev, "glyph-slots must be 8, 6 or 0");
	options->missing_slots = LCD_GLYPH_CODES - slots;

	/*
	 * Both defaults drive the LCD at 4.5 V. A 5 V supply with no booster needs a contrast of
	 * 57%. A 3.3 V supply with the booster needs 50%.
	 */
	if (device_property_read_bool(dev, "sitronix,no-booster")) {
		options->flags = ST7032_NO_BOOSTER;
		options->default_contrast = 57;
	} else {
		options->default_contrast = 50;
	}

	return 0;
}

/*
 * Returns the instructions that set the LCD's drive voltage. That voltage depends on the contrast,
 * and on an amplifier gain called the follower ratio.
 *
 * The contrast is split over two instructions, so the controller briefly has a mix of the old and
 * new values. The mix is safe. The code uses the follower ratios that the datasheet recommends, and
 * with those ratios no contrast takes the voltage above the LCD's limit of 7 V.
 */
static struct textlcd_setup textlcd_st7032_setup(const struct textlcd_model_options *options,
						 u8 function, u8 contrast_percent)
{
	u8 contrast = DIV_ROUND_CLOSEST(contrast_percent * ST7032_MAX_CONTRAST, 100);
	bool booster = !(options->flags & ST7032_NO_BOOSTER);

	return (struct textlcd_setup){ .instructions = {
		function | ST7032_EXTENDED,
		ST7032_BIAS_FIFTH,
		ST7032_CONTRAST_LOW | (contrast & 0xf),
		ST7032_POWER | (booster ? ST7032_POWER_BOOSTER : 0) | contrast >> 4,
		booster ? ST7032_FOLLOWER_2 : ST7032_FOLLOWER_1_25,
		/*
		 * Clear ST7032_EXTENDED, twice in case one byte is lost. If ST7032_EXTENDED stayed
		 * set, the controller would take a later Set CGRAM Address as a follower ratio. A
		 * wrong ratio can harm the LCD.
		 */
		function,
		function,
	} };
}

const struct textlcd_model textlcd_st7032i = {
	.slowest_hz		= 350000,
	.power_on_us		= 40000,
	.settling_us		= 200000,
	.has_i2c		= true,
	.has_contrast		= true,
	.no_tall_font		= true,
	.no_glyph_aliases	= true,
	.rom			= TEXTLCD_ROM_ST7032,
	.read_options		= textlcd_st7032_read_options,
	.setup			= textlcd_st7032_setup,
};
