/* SPDX-License-Identifier: GPL-2.0 */
/* What the hardware layer is told about a panel. */
#ifndef TEXTLCD_WIRING_H
#define TEXTLCD_WIRING_H

#include "base/geometry.h"

#define TEXTLCD_FASTEST_HZ	350000

/* The longest E pulse that any datasheet asks for. */
#define TEXTLCD_PULSE_NS	480

struct device;
struct i2c_client;

/**
 * struct textlcd_pins - a backpack's pin map; each is a bit of its port, or 0 for none
 * @data: DB4 to DB7
 * @rs: RS
 * @rw: R/W
 * @enable: E of each controller
 * @backlight: the backlight's switch
 * @backlight_active_low: the light is on while that is low
 * @on_mcp23008: the chip is that, and no PCF8574
 */
struct textlcd_pins {
	u8 data[4];
	u8 rs;
	u8 rw;
	u8 enable[TEXTLCD_MAX_CONTROLLERS];
	u8 backlight;
	bool backlight_active_low;
	bool on_mcp23008;
};

/**
 * struct textlcd_wiring - how the controllers are connected, and how fast they are
 * @model: their kind
 * @options: what that model has read from its own properties
 * @controllers: how many there are, with an E line each
 * @bus_width: 4 or 8
 * @readable: R/W may rise
 * @backlight_chip: a backlight with an I2C chip of its own, which i2c.c has created; or NULL
 * @clock_hz: the slowest oscillator to allow for
 * @pulse_ns: the shortest E pulse
 */
struct textlcd_wiring {
	const struct textlcd_model *model;
	struct textlcd_model_options options;
	unsigned int controllers;
	unsigned int bus_width;
	bool readable;
	struct textlcd_backlight *backlight_chip;
	u32 clock_hz;
	u32 pulse_ns;
};

/* These log the cause of an error. None asks an I2C chip, which may be plugged in later. */
struct textlcd_bus *devm_textlcd_gpio_bus(struct device *dev, const struct textlcd_wiring *wiring);
struct textlcd_bus *devm_textlcd_backpack_bus(struct i2c_client *client,
					      const struct textlcd_wiring *wiring,
					      const struct textlcd_pins *pins);
struct textlcd_bus *devm_textlcd_built_in_bus(struct i2c_client *client,
					      const struct textlcd_wiring *wiring);

#endif
