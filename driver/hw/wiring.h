/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The description of a panel's model and connections, from which the code in hw/ drives the panel.
 */
#ifndef TEXTLCD_WIRING_H
#define TEXTLCD_WIRING_H

#include "base/geometry.h"

#define TEXTLCD_FASTEST_HZ	350000

/* The minimum E pulse width that satisfies every controller's datasheet. */
#define TEXTLCD_PULSE_NS	480

struct device;
struct i2c_client;

/**
 * struct textlcd_pins - how an I2C expander board (a backpack) is wired to the panel
 * @data: the pins for DB4 to DB7
 * @rs: the pin for RS
 * @rw: the pin for R/W
 * @enable: the pin for the E of each controller
 * @backlight: the pin that switches the backlight
 * @backlight_active_low: the backlight is on while its pin is low
 * @on_mcp23008: the expander is an MCP23008 rather than a PCF8574
 *
 * Each pin is given as a bit mask of the expander's port, or as 0 if the line is not wired.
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
 * struct textlcd_wiring - how a panel's controllers are connected, and how fast they are
 * @model: the model of the controllers
 * @options: the values of the device-tree properties that are specific to @model
 * @controllers: the number of controllers, each of which has its own E line
 * @bus_width: the number of data lines, 4 or 8
 * @readable: the driver may raise R/W and read from the controllers
 * @backlight_chip: a backlight with an I2C chip of its own, which i2c.c has created; or NULL
 * @clock_hz: the slowest oscillator speed to allow for
 * @pulse_ns: the shortest E pulse that the driver may make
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

/*
 * Each of these functions creates one kind of bus. On failure, the function logs the cause and
 * returns an ERR_PTR(). Creating a backpack bus or a built-in bus makes no I2C transfer, so the
 * panel may be plugged in later.
 */
struct textlcd_bus *devm_textlcd_gpio_bus(struct device *dev, const struct textlcd_wiring *wiring);
struct textlcd_bus *devm_textlcd_backpack_bus(struct i2c_client *client,
					      const struct textlcd_wiring *wiring,
					      const struct textlcd_pins *pins);
struct textlcd_bus *devm_textlcd_built_in_bus(struct i2c_client *client,
					      const struct textlcd_wiring *wiring);

#endif
