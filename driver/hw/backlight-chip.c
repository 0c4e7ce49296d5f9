// SPDX-License-Identifier: GPL-2.0
/* A backlight with its own LED driver chip, on the same I2C bus as an AiP31068 LCD controller. */

#include <linux/delay.h>
#include <linux/i2c.h>

#include "backlight.h"
#include "base/property.h"
#include "i2c-address.h"
#include "backlight-chips.h"

#define RESET_US	200

/*
 * Some chargers and sensors use the same I2C address as a backlight chip. To tell them apart,
 * %TEXTLCD_DETECT_BY_BLANK_READS reads registers below this number. A backlight chip returns only 0
 * or 0xff from those registers, or fails the read. Each charger or sensor returns some other value
 * from at least one register.
 */
#define REGS_TO_READ	0x25

#define PCA_ALLCALLADR	0x0c
#define PCA_ALLCALL	0xe0

#define VALID_NAMES	\
	"auto, none, pca9632, pca9633, pca9633-mono, sgm31323, sn3193, sn3193-42ma or dfrobot-v2"

/**
 * struct textlcd_backlight_chip - the backlight of one panel
 * @backlight: the state common to all kinds of backlight
 * @client: the panel's own I2C client. The backlight chip is on the same bus.
 * @named: the chip that the device tree names, or NULL for "auto"
 * @chip: the chip in use. NULL if no chip has been found, or if another device has its address.
 * @was_reset: the driver has reset @chip and then programmed it successfully
 * @searches_left: how many more times to look for a chip while @chip is NULL
 */
struct textlcd_backlight_chip {
	struct textlcd_backlight backlight;
	struct i2c_client *client;
	const struct textlcd_chip_type *named;
	const struct textlcd_chip_type *chip;
	bool was_reset;
	unsigned int searches_left;
};

static struct textlcd_backlight_chip *to_textlcd_backlight_chip(struct textlcd_backlight *common)
{
	return container_of(common, struct textlcd_backlight_chip, backlight);
}

/* Returns the value of the register @reg, or a negative errno. */
static int textlcd_chip_read(struct i2c_adapter *adapter, u8 address, u8 reg)
{
	union i2c_smbus_data data;
	int ret = i2c_smbus_xfer(adapter, address, 0, I2C_SMBUS_READ, reg, I2C_SMBUS_BYTE_DATA,
				 &data);

	return ret < 0 ? ret : data.byte;
}

static int textlcd_chip_write(struct textlcd_backlight_chip *bl, u8 reg, u8 value)
{
	union i2c_smbus_data data = { .byte = value };

	return i2c_smbus_xfer(bl->client->adapter, bl->chip->address, 0, I2C_SMBUS_WRITE, reg,
			      I2C_SMBUS_BYTE_DATA, &data);
}

/*
 * Returns whether @chip is on the bus. Writes no register, because an unrelated device may be at
 * @chip->address.
 */
static bool textlcd_chip_is_there(struct i2c_adapter *adapter,
				  const struct textlcd_chip_type *chip)
{
	int reg, value;

	if (chip->detection == TEXTLCD_DETECT_NEVER || textlcd_i2c_is_taken(adapter, chip->address))
		return false;
	if (i2c_smbus_xfer(adapter, chip->address, 0, I2C_SMBUS_WRITE, 0, I2C_SMBUS_BYTE, NULL))
		return false;

	if (chip->detection == TEXTLCD_DETECT_BY_ACK)
		return true;
	if (chip->detection == TEXTLCD_DETECT_BY_ALLCALL)
		return textlcd_chip_read(adapter, chip->address, PCA_ALLCALLADR) == PCA_ALLCALL;

	for (reg = chip->readable_regs; reg < REGS_TO_READ; reg++) {
		value = textlcd_chip_read(adapter, chip->address, reg);
		if (value > 0 && value < U8_MAX)
			return false;
	}

	return true;
}

static bool textlcd_chip_has_colors(const struct textlcd_chip_type *chip)
{
	return chip->level_regs[1];
}

/* Uses @chip from now on. With NULL, the backlight can no longer be controlled. */
static void textlcd_chip_use(struct textlcd_backlight_chip *bl,
			     const struct textlcd_chip_type *chip)
{
	bl->chip = chip;
	bl->was_reset = false;
	bl->backlight.capabilities = chip ? TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING : 0;
	if (chip && textlcd_chip_has_colors(chip))
		bl->backlight.capabilities |= TEXTLCD_CAP_COLOR;
}

static const struct textlcd_chip_type *textlcd_chip_search(struct textlcd_backlight_chip *bl)
{
	struct i2c_adapter *adapter = bl->client->adapter;
	const struct textlcd_chip_type *chip;

	if (bl->named)
		return textlcd_i2c_is_taken(adapter, bl->named->address) ? NULL : bl->named;

	for (chip = textlcd_chip_types; chip->name; chip++) {
		if (textlcd_chip_is_there(adapter, chip))
			return chip;
	}

	return NULL;
}

static int textlcd_chip_write_levels(struct textlcd_backlight_chip *bl, u8 percent, u32 color)
{
	const struct textlcd_chip_type *chip = bl->chip;
	u8 channel, level, enables = 0;
	int i, ret;

	for (i = 0; i < ARRAY_SIZE(chip->level_regs) && chip->level_regs[i]; i++) {
		channel = textlcd_chip_has_colors(chip) ? textlcd_color_channel(color, i) : U8_MAX;
		level = DIV_ROUND_UP(channel * percent * chip->max_level, U8_MAX * 100);
		if (level)
			enables |= BIT(2 * i);

		ret = textlcd_chip_write(bl, chip->level_regs[i], level);
		if (ret)
			return ret;
	}

	if (chip->enable_reg)
		return textlcd_chip_write(bl, chip->enable_reg, enables);
	if (chip->latch)
		return textlcd_chip_write(bl, chip->latch->reg, chip->latch->value);

	return 0;
}

/*
 * Sends the chip's whole set-up and then the brightness levels. The set-up is sent every time,
 * because the chip may have lost power unnoticed.
 */
static int textlcd_chip_program(struct textlcd_backlight_chip *bl, u8 percent, u32 color)
{
	const struct textlcd_chip_type *chip = bl->chip;
	int i, ret;

	/*
	 * Ignore an error from the reset: an SGM31323 may reset itself before it acknowledges the
	 * write. If the chip is missing, the next write fails too.
	 */
	if (chip->reset && !bl->was_reset) {
		textlcd_chip_write(bl, chip->reset->reg, chip->reset->value);
		usleep_range(RESET_US, 2 * RESET_US);
	}

	for (i = 0; i < chip->init_count; i++) {
		ret = textlcd_chip_write(bl, chip->init[i].reg, chip->init[i].value);
		if (ret)
			return ret;
	}

	ret = textlcd_chip_write_levels(bl, percent, color);
	if (ret)
		return ret;

	bl->was_reset = true;

	return 0;
}

static int textlcd_backlight_chip_set(struct textlcd_backlight *backlight, u8 percent, u32 color)
{
	struct textlcd_backlight_chip *bl = to_textlcd_backlight_chip(backlight);

	/* Another device can be registered at the chip's address later, so check every time. */
	if (bl->chip && textlcd_i2c_is_taken(bl->client->adapter, bl->chip->address)) {
		dev_warn(&bl->client->dev,
			 "backlight-chip: another device has the address %#x, so the light is left alone\n",
			 bl->chip->address);
		textlcd_chip_use(bl, NULL);
	}

	if (!bl->chip && bl->searches_left) {
		bl->searches_left--;
		textlcd_chip_use(bl, textlcd_chip_search(bl));
	}

	/* Finding no chip is not an error: some boards have a backlight that is always on. */
	if (!bl->chip)
		return 0;

	return textlcd_chip_program(bl, percent, color);
}

static void textlcd_backlight_chip_allow_searches(struct textlcd_backlight *backlight,
						  unsigned int count)
{
	struct textlcd_backlight_chip *bl = to_textlcd_backlight_chip(backlight);

	if (!count || count > bl->searches_left)
		bl->searches_left = count;
}

static const struct textlcd_backlight_ops textlcd_backlight_chip_ops = {
	.path		= TEXTLCD_BACKLIGHT_BESIDE_BUS,
	.set		= textlcd_backlight_chip_set,
	.allow_searches	= textlcd_backlight_chip_allow_searches,
};

struct textlcd_backlight *devm_textlcd_backlight_chip(struct i2c_client *client)
{
	const struct textlcd_chip_type *chip;
	struct textlcd_backlight_chip *bl;
	struct device *dev = &client->dev;
	const char *name = "none";

	device_property_read_string(dev, "backlight-chip", &name);
	if (!strcmp(name, "none"))
		return NULL;

	bl = devm_kzalloc(dev, sizeof(*bl), GFP_KERNEL);
	if (!bl)
		return ERR_PTR(-ENOMEM);

	bl->backlight.ops = &textlcd_backlight_chip_ops;
	bl->client = client;

	/*
	 * With "auto", the driver looks for a chip only once the panel answers. Until then, report
	 * all capabilities, so that users can set a brightness and colour before the panel is
	 * plugged in.
	 */
	if (!strcmp(name, "auto")) {
		bl->backlight.capabilities = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING |
						TEXTLCD_CAP_COLOR;
		return &bl->backlight;
	}

	for (chip = textlcd_chip_types; chip->name; chip++) {
		if (!strcmp(name, chip->name)) {
			bl->named = chip;
			textlcd_chip_use(bl, chip);
			return &bl->backlight;
		}
	}

	return ERR_PTR(textlcd_refuse(dev, "backlight-chip must be %s", VALID_NAMES));
}
