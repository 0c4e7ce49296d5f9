// SPDX-License-Identifier: GPL-2.0
/* The second chip on the bus of a board with an AiP31068, which works its light. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/of.h>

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
 * struct textlcd_chip - one kind
 * @name: in the device tree
 * @address: on the bus
 * @proof: what shows that a chip at that address is this one
 * @readable: how many registers it may give back itself, for %BY_READING_BLANK
 * @colors: its levels are known to be three colours
 * @levels: the registers for red, green and blue
 * @highest: their value for full brightness
 * @reset: undoes whatever others did to it, but makes the light blink
 * @before: all that it needs after a loss of power
 * @after: makes the levels count
 */
struct textlcd_chip {
	const char *name;
	u8 address;
	u8 proof;
	u8 readable;
	bool colors;
	u8 levels[3];
	u8 highest;
	u32 reset;
	u32 before[4];
	u32 after;
};

/* Each output follows its own level alone, whatever blinking another program left. */
#define PCA_SET_UP	{ SET(0, 0x00), SET(8, 0xaa), SET(1, 0x20) }
#define SN3193_SET_UP	{ SET(0, 0x20), SET(1, 0x00), SET(2, 0x01), SET(3, 0x04) }

/* In the order in which they are looked for. An SN3193 cannot tell how many colours it has. */
static const struct textlcd_chip textlcd_chips[] = {
	{ "pca9632", 0x62, BY_ALLCALL, 0, true, { 4, 3, 2 }, 255, 0, PCA_SET_UP },
	{ "pca9633", 0x60, BY_ALLCALL, 0, true, { 4, 3, 2 }, 255, 0, PCA_SET_UP },
	{ "sgm31323", 0x30, BY_ANSWERING, 0, true, { 6, 7, 8 }, 192,
	  SET(0, 0x07), { SET(4, 0x15) } },
	{ "sn3193", 0x6b, BY_READING_BLANK, 0, false, { 6, 5, 4 }, 255,
	  SET(0x2f, 0), SN3193_SET_UP, SET(7, 0) },
	{ "sn3193-rgb", 0x6b, BY_NAME_ONLY, 0, true, { 6, 5, 4 }, 255,
	  SET(0x2f, 0), SN3193_SET_UP, SET(7, 0) },
	{ "dfrobot-v2", 0x2d, BY_READING_BLANK, 4, true, { 1, 2, 3 }, 255 },
};

#define NAMES	"auto, none, pca9632, pca9633, sgm31323, sn3193, sn3193-rgb or dfrobot-v2"

/* @chip is NULL until it has been found. */
struct textlcd_lamp_chip {
	struct textlcd_lamp lamp;
	struct i2c_adapter *adapter;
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
			ret = i2c_smbus_xfer(lamp->adapter, lamp->chip->address, 0, I2C_SMBUS_WRITE,
					     settings[i] >> 8, I2C_SMBUS_BYTE_DATA, &data);
	}

	return ret;
}

static int textlcd_is_client_at(struct device *dev, void *address)
{
	struct i2c_client *client = i2c_verify_client(dev);

	return client && client->addr == *(u8 *)address;
}

/* A node may have no client yet. Behind a mux, the buses above share their addresses. */
static bool textlcd_is_taken(struct i2c_adapter *adapter, u8 address)
{
	struct device_node *node;
	bool taken = false;
	u32 reg;

	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter)) {
		taken |= device_for_each_child(&adapter->dev, &address, textlcd_is_client_at);
		for_each_available_child_of_node(adapter->dev.of_node, node)
			taken |= !of_property_read_u32(node, "reg", &reg) && reg == address;
	}

	return taken;
}

/* This sets no register, whatever is there. */
static bool textlcd_chip_is_there(struct i2c_adapter *adapter, const struct textlcd_chip *chip)
{
	int number, value;

	if (chip->proof == BY_NAME_ONLY || textlcd_is_taken(adapter, chip->address) ||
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

static void textlcd_lamp_chip_choose(struct textlcd_lamp_chip *lamp,
				     const struct textlcd_chip *chip)
{
	lamp->chip = chip;
	lamp->lamp.capabilities = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING |
				  (chip->colors ? TEXTLCD_CAP_COLOR : 0);
}

static void textlcd_lamp_chip_search(struct textlcd_lamp_chip *lamp)
{
	int i;

	lamp->lamp.capabilities = 0;
	lamp->lamp.searches++;
	for (i = 0; i < ARRAY_SIZE(textlcd_chips) && !lamp->chip; i++) {
		if (textlcd_chip_is_there(lamp->adapter, &textlcd_chips[i]))
			textlcd_lamp_chip_choose(lamp, &textlcd_chips[i]);
	}
}

/* It sends everything each time, since the chip may have lost its power unnoticed. */
static int textlcd_lamp_chip_set(struct textlcd_lamp *common, u32 color, u8 percent)
{
	struct textlcd_lamp_chip *lamp = container_of(common, struct textlcd_lamp_chip, lamp);
	const struct textlcd_chip *chip;
	u32 levels[4], part;
	int i, ret;

	if (!lamp->chip && common->searches < TEXTLCD_LAMP_SEARCHES)
		textlcd_lamp_chip_search(lamp);

	/* Plain boards have a light that is always on. */
	chip = lamp->chip;
	if (!chip)
		return 0;

	if (!lamp->was_reset) {
		ret = textlcd_chip_set(lamp, &chip->reset, 1);
		if (ret)
			return ret;

		lamp->was_reset = true;
		usleep_range(RESET_US, 2 * RESET_US);
	}

	for (i = 0; i < ARRAY_SIZE(chip->levels); i++) {
		part = chip->colors ? textlcd_color_part(color, i) : U8_MAX;
		levels[i] = SET(chip->levels[i],
				DIV_ROUND_UP(part * percent * chip->highest, U8_MAX * 100));
	}
	levels[i] = chip->after;

	ret = textlcd_chip_set(lamp, chip->before, ARRAY_SIZE(chip->before));

	return ret ?: textlcd_chip_set(lamp, levels, ARRAY_SIZE(levels));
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
	lamp->adapter = client->adapter;

	/* A panel that comes late must not lose what was asked of its light meanwhile. */
	lamp->lamp.capabilities = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING | TEXTLCD_CAP_COLOR;
	for (i = 0; i < ARRAY_SIZE(textlcd_chips); i++) {
		if (!strcmp(name, textlcd_chips[i].name))
			textlcd_lamp_chip_choose(lamp, &textlcd_chips[i]);
	}

	if (!lamp->chip && strcmp(name, "auto"))
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "backlight-chip must be %s\n", NAMES));

	return &lamp->lamp;
}
