// SPDX-License-Identifier: GPL-2.0
/* The second chip on the bus of a board with an AiP31068, which works its light. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "i2c-address.h"
#include "lamp.h"

#define RESET_US	200

/* Chargers and sensors at a light's address give back something below this register. */
#define REGISTERS_SEEN	0x25

#define PCA_ALLCALLADR	0x0c
#define PCA_ALLCALL	0xe0

/* A register and its value. The marker tells register 0 from the end of a list. */
#define SET(number, value)	(BIT(16) | (number) << 8 | (value))

enum textlcd_proof {
	BY_NAME_ONLY,
	BY_ANSWERING,
	BY_ALLCALL,
	BY_READING_BLANK,
};

/**
 * struct textlcd_chip - one kind of chip, as one kind of board has wired it
 * @name: in the device tree
 * @address: on the bus
 * @proof: what shows that a chip at that address is this one
 * @readable: how many registers it may give back itself, for %BY_READING_BLANK
 * @levels: the registers for red, green and blue; only the first for a light of one colour
 * @highest: their value for full brightness
 * @switches: a register with two bits for each colour, if level 0 still glows; or 0
 * @reset: undoes whatever others did to it, but makes the light blink
 * @before: all that it needs after a loss of power
 * @after: makes the levels count
 */
struct textlcd_chip {
	const char *name;
	u8 address;
	u8 proof;
	u8 readable;
	u8 levels[3];
	u8 highest;
	u8 switches;
	u32 reset;
	u32 before[4];
	u32 after;
};

/* Each output follows its own level alone, whatever blinking another program left. */
#define PCA963X		.highest = 255, .before = { SET(0, 0x00), SET(8, 0xaa), SET(1, 0x20) }

#define SN3193_10_MA	0x04
#define SN3193_42_MA	0x00
#define SN3193(current_setting)									\
	.address = 0x6b, .highest = 255, .reset = SET(0x2f, 0), .after = SET(7, 0),		\
	.before = { SET(0, 0x20), SET(1, 0x00), SET(2, 0x01), SET(3, current_setting) }

/*
 * In the order in which they are looked for. Boards with the same chip look alike on the bus,
 * so the search settles for what harms none of them: three colours, and the lower current.
 */
static const struct textlcd_chip textlcd_chips[] = {
	{ .name = "pca9632", .address = 0x62, .proof = BY_ALLCALL, .levels = { 4, 3, 2 }, PCA963X },
	{ .name = "pca9633", .address = 0x60, .proof = BY_ALLCALL, .levels = { 4, 3, 2 }, PCA963X },
	{ .name = "pca9633-mono", .address = 0x60, .levels = { 2 }, PCA963X },
	{ .name = "sgm31323", .address = 0x30, .proof = BY_ANSWERING, .levels = { 6, 7, 8 },
	  .highest = 192, .switches = 4, .reset = SET(0, 0x07) },
	{ .name = "sn3193", .proof = BY_READING_BLANK, .levels = { 4 }, SN3193(SN3193_10_MA) },
	{ .name = "sn3193-42ma", .levels = { 4 }, SN3193(SN3193_42_MA) },
	{ .name = "sn3193-rgb", .levels = { 6, 5, 4 }, SN3193(SN3193_10_MA) },
	{ .name = "dfrobot-v2", .address = 0x2d, .proof = BY_READING_BLANK, .readable = 4,
	  .levels = { 1, 2, 3 }, .highest = 255 },
};

#define NAMES	\
	"auto, none, pca9632, pca9633, pca9633-mono, sgm31323, sn3193, sn3193-42ma or dfrobot-v2"

/**
 * struct textlcd_lamp_chip - the light of one panel
 * @lamp: what the backlight sees
 * @panel: the panel's own client, on whose bus the chip is
 * @named: the chip that the device tree names, or NULL for any
 * @chip: the chip in use; NULL until one is found, and while its address is another device's
 * @was_reset: @chip has been reset and set once
 */
struct textlcd_lamp_chip {
	struct textlcd_lamp lamp;
	struct i2c_client *panel;
	const struct textlcd_chip *named;
	const struct textlcd_chip *chip;
	bool was_reset;
};

/* The register, or a negative errno. */
static int textlcd_chip_get(struct i2c_adapter *adapter, u8 address, u8 number)
{
	union i2c_smbus_data data;
	int ret = i2c_smbus_xfer(adapter, address, 0, I2C_SMBUS_READ, number, I2C_SMBUS_BYTE_DATA,
				 &data);

	return ret < 0 ? ret : data.byte;
}

/* Skips those of the @settings that are 0. */
static int textlcd_chip_set(struct textlcd_lamp_chip *lamp, const u32 *settings, int count)
{
	union i2c_smbus_data data;
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++) {
		data.byte = settings[i];
		if (settings[i])
			ret = i2c_smbus_xfer(lamp->panel->adapter, lamp->chip->address, 0,
					     I2C_SMBUS_WRITE, settings[i] >> 8, I2C_SMBUS_BYTE_DATA,
					     &data);
	}

	return ret;
}

/* This sets no register, whatever is there. */
static bool textlcd_chip_is_there(struct i2c_adapter *adapter, const struct textlcd_chip *chip)
{
	int number, value;

	if (chip->proof == BY_NAME_ONLY || textlcd_i2c_is_taken(adapter, chip->address) ||
	    i2c_smbus_xfer(adapter, chip->address, 0, I2C_SMBUS_WRITE, 0, I2C_SMBUS_BYTE, NULL))
		return false;

	if (chip->proof == BY_ANSWERING)
		return true;
	if (chip->proof == BY_ALLCALL)
		return textlcd_chip_get(adapter, chip->address, PCA_ALLCALLADR) == PCA_ALLCALL;

	for (number = chip->readable; number < REGISTERS_SEEN; number++) {
		value = textlcd_chip_get(adapter, chip->address, number);
		if (value > 0 && value < U8_MAX)
			return false;
	}

	return true;
}

static bool textlcd_chip_has_colors(const struct textlcd_chip *chip)
{
	return chip->levels[1];
}

/* @chip may be NULL, for a light that cannot be controlled. */
static void textlcd_lamp_chip_choose(struct textlcd_lamp_chip *lamp,
				     const struct textlcd_chip *chip)
{
	lamp->chip = chip;
	lamp->was_reset = false;
	lamp->lamp.capabilities = chip ? TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING : 0;
	if (chip && textlcd_chip_has_colors(chip))
		lamp->lamp.capabilities |= TEXTLCD_CAP_COLOR;
}

static const struct textlcd_chip *textlcd_lamp_chip_search(struct textlcd_lamp_chip *lamp)
{
	struct i2c_adapter *adapter = lamp->panel->adapter;
	int i;

	if (lamp->named)
		return textlcd_i2c_is_taken(adapter, lamp->named->address) ? NULL : lamp->named;

	for (i = 0; i < ARRAY_SIZE(textlcd_chips); i++) {
		if (textlcd_chip_is_there(adapter, &textlcd_chips[i]))
			return &textlcd_chips[i];
	}

	return NULL;
}

/* It sends everything each time, since the chip may have lost its power unnoticed. */
static int textlcd_lamp_chip_write(struct textlcd_lamp_chip *lamp, u32 color, u8 percent)
{
	const struct textlcd_chip *chip = lamp->chip;
	u32 settings[ARRAY_SIZE(chip->levels) + 1] = {}, part, level, lit = 0;
	int i, ret;

	/* An SGM31323 may reset before it has acknowledged. A missing chip fails below. */
	if (!lamp->was_reset) {
		textlcd_chip_set(lamp, &chip->reset, 1);
		usleep_range(RESET_US, 2 * RESET_US);
	}

	for (i = 0; i < ARRAY_SIZE(chip->levels) && chip->levels[i]; i++) {
		part = textlcd_chip_has_colors(chip) ? textlcd_color_part(color, i) : U8_MAX;
		level = DIV_ROUND_UP(part * percent * chip->highest, U8_MAX * 100);
		settings[i] = SET(chip->levels[i], level);
		if (level)
			lit |= BIT(2 * i);
	}
	settings[i] = chip->switches ? SET(chip->switches, lit) : chip->after;

	ret = textlcd_chip_set(lamp, chip->before, ARRAY_SIZE(chip->before));
	if (!ret)
		ret = textlcd_chip_set(lamp, settings, ARRAY_SIZE(settings));
	if (!ret)
		lamp->was_reset = true;

	return ret;
}

static int textlcd_lamp_chip_set(struct textlcd_lamp *common, u32 color, u8 percent)
{
	struct textlcd_lamp_chip *lamp = container_of(common, struct textlcd_lamp_chip, lamp);

	/* A device can be added at the chip's address at any time. */
	if (lamp->chip && textlcd_i2c_is_taken(lamp->panel->adapter, lamp->chip->address)) {
		dev_warn(&lamp->panel->dev,
			 "backlight-chip: another device has the address %#x, so the light is left alone\n",
			 lamp->chip->address);
		textlcd_lamp_chip_choose(lamp, NULL);
	}

	if (!lamp->chip && common->searches < TEXTLCD_LAMP_SEARCHES) {
		common->searches++;
		textlcd_lamp_chip_choose(lamp, textlcd_lamp_chip_search(lamp));
	}

	/* A board with no chip has a light that is always on. */
	return lamp->chip ? textlcd_lamp_chip_write(lamp, color, percent) : 0;
}

struct textlcd_lamp *devm_textlcd_lamp_chip(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct textlcd_lamp_chip *lamp;
	const char *name = "none";
	int i;

	device_property_read_string(dev, "backlight-chip", &name);
	if (!strcmp(name, "none"))
		return NULL;

	lamp = devm_kzalloc(dev, sizeof(*lamp), GFP_KERNEL);
	if (!lamp)
		return ERR_PTR(-ENOMEM);

	lamp->lamp.set = textlcd_lamp_chip_set;
	lamp->panel = client;

	/* A panel that comes late must not lose what was asked of its light meanwhile. */
	lamp->lamp.capabilities = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING | TEXTLCD_CAP_COLOR;
	for (i = 0; i < ARRAY_SIZE(textlcd_chips); i++) {
		if (!strcmp(name, textlcd_chips[i].name))
			lamp->named = &textlcd_chips[i];
	}

	if (lamp->named)
		textlcd_lamp_chip_choose(lamp, lamp->named);
	else if (strcmp(name, "auto"))
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "backlight-chip must be %s\n", NAMES));

	return &lamp->lamp;
}
