// SPDX-License-Identifier: GPL-2.0

#include <linux/gpio/consumer.h>
#include <linux/platform_device.h>

#include "board.h"
#include "config.h"
#include "render/rom.h"

#define SLOWEST_HZ	50000
#define MAX_PULSE_NS	100000
#define REFRESH_MS	5000

/*
 * Reads the property @name into *@value, and checks that it is from @low to @high. On entry,
 * *@value is the default; a default outside the range makes the property required. @context is
 * appended to the error message.
 */
static int textlcd_config_number(struct device *dev, const char *name, u32 low, u32 high,
				 const char *context, u32 *value)
{
	*value = textlcd_property_u32(dev, name, *value);
	if (*value >= low && *value <= high)
		return 0;

	if (!device_property_present(dev, name))
		return textlcd_refuse(dev, "%s is missing: it must be a number from %u to %u%s",
				      name, low, high, context);

	return textlcd_refuse(dev, "%s must be a number from %u to %u%s", name, low, high, context);
}

static int textlcd_config_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return textlcd_refuse(dev, "%s must be a string", name);

	return 0;
}

/* Returns the end of the error message that refuses more than 20 columns on 3 or 4 rows. */
static const char *textlcd_config_why_narrow(struct device *dev, const struct textlcd_model *model)
{
	if (model->has_i2c)
		return " on a panel of more than 2 rows";
	if (dev_is_platform(dev))
		return " on a panel of more than 2 rows with 1 line in enable-gpios";

	return " on a panel of more than 2 rows with 1 line in enable-pins";
}

static int textlcd_config_size(struct device *dev, struct textlcd_geometry *geometry)
{
	const char *enable = dev_is_platform(dev) ? "enable-gpios" : "enable-pins";
	u32 rows = geometry->rows, columns = geometry->columns, start, widest = LCD_LINE_CELLS;
	const char *context = "";
	bool shared_lines;
	int ret;

	ret = textlcd_config_number(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, "", &rows);
	if (ret)
		return ret;

	if (geometry->controllers == 2 && rows != TEXTLCD_MAX_ROWS)
		return textlcd_refuse(dev, "%s may list 2 lines only with 4 rows", enable);

	geometry->rows = rows;
	shared_lines = !textlcd_geometry_has_whole_lines(geometry);
	if (rows == 1) {
		widest = TEXTLCD_MAX_ROW_CELLS;
	} else if (shared_lines) {
		widest = LCD_LINE_CELLS / 2;
		context = textlcd_config_why_narrow(dev, geometry->model);
	}

	ret = textlcd_config_number(dev, "display-width-chars", 1, widest, context, &columns);
	if (ret)
		return ret;

	geometry->columns = columns;
	if (!shared_lines)
		return 0;

	start = columns;
	ret = textlcd_config_number(dev, "internal-buffer-width", columns, LCD_LINE_CELLS - columns,
				    " at this width", &start);
	geometry->lower_rows_start = start;

	return ret;
}

static int textlcd_config_shape(struct device *dev, struct textlcd_geometry *geometry)
{
	u32 dots = textlcd_property_u32(dev, "character-height-dots", LCD_GLYPH_ROWS);

	geometry->split = device_property_read_bool(dev, "split-row");
	if (geometry->split && (geometry->rows != 1 || geometry->columns % 2))
		return textlcd_refuse(dev, "split-row may only be set on 1 row of an even width");

	if (dots != LCD_GLYPH_ROWS && dots != LCD_TALL_GLYPH_ROWS)
		return textlcd_refuse(dev, "character-height-dots must be 8 or 11");

	geometry->tall = dots == LCD_TALL_GLYPH_ROWS;
	if (geometry->tall && (geometry->rows != 1 || geometry->split))
		return textlcd_refuse(dev, "character-height-dots may be 11 only on 1 unsplit row");

	return 0;
}

/* Reads the properties that only some models of controller have. */
static int textlcd_config_options(struct device *dev, struct textlcd_config *config)
{
	const struct textlcd_model *model = config->geometry.model;
	struct textlcd_model_options *options = &config->wiring.options;
	int ret;

	if (model->read_options) {
		ret = model->read_options(dev, options);
		if (ret)
			return ret;
	}

	config->geometry.missing_slots = options->missing_slots;
	if (!model->has_contrast)
		return 0;

	config->contrast = options->default_contrast;

	return textlcd_config_number(dev, "contrast-percent", 0, 100, "", &config->contrast);
}

static int textlcd_config_timing(struct device *dev, struct textlcd_wiring *wiring)
{
	int ret;

	/*
	 * If R/W is wired (@wiring->readable), the driver will measure the oscillator and use the
	 * measured speed. The frequency set here is then only a starting value, so choose
	 * TEXTLCD_CAUTIOUS_HZ, which is slow enough for every known controller.
	 */
	wiring->clock_hz = wiring->readable ? TEXTLCD_CAUTIOUS_HZ : wiring->model->slowest_hz;
	wiring->pulse_ns = TEXTLCD_PULSE_NS;

	ret = textlcd_config_number(dev, "clock-frequency", SLOWEST_HZ, TEXTLCD_FASTEST_HZ, "",
				    &wiring->clock_hz);
	if (ret)
		return ret;

	return textlcd_config_number(dev, "enable-pulse-ns", TEXTLCD_PULSE_NS, MAX_PULSE_NS, "",
				     &wiring->pulse_ns);
}

static int textlcd_config_rom(struct device *dev, struct textlcd_config *config)
{
	const struct textlcd_model *model = config->geometry.model;
	const char *usual = textlcd_rom_names[model->rom], *rom = usual;
	int ret;

	if (device_property_present(dev, "character-rom") &&
	    device_property_read_string(dev, "character-rom", &rom))
		rom = "";

	ret = match_string(textlcd_rom_names, TEXTLCD_ROM_COUNT, rom);
	if (ret >= 0 && textlcd_model_may_have(model, ret)) {
		config->rom = ret;
		return 0;
	}

	if (model->rom == TEXTLCD_ROM_A00)
		return textlcd_refuse(dev, "character-rom must be a00, a02, 0b or cyrillic");

	return textlcd_refuse(dev, "character-rom must be %s, a00, a02, 0b or cyrillic", usual);
}

static int textlcd_config_texts(struct device *dev, struct textlcd_config *config)
{
	const char *label = "";
	int ret;

	ret = textlcd_config_string(dev, "label", &label);
	if (ret)
		return ret;
	if (strscpy(config->label, label, sizeof(config->label)) < 0)
		return textlcd_refuse(dev, "label must be at most %d bytes",
				      TEXTLCD_LABEL_SIZE - 1);

	ret = textlcd_config_string(dev, "boot-text", &config->boot_text);
	if (ret)
		return ret;

	return textlcd_config_string(dev, "shutdown-text", &config->shutdown_text);
}

static int textlcd_config_refresh(struct device *dev, u32 *ms)
{
	*ms = textlcd_property_u32(dev, "refresh-interval-ms", REFRESH_MS);
	if (!textlcd_is_refresh_interval(*ms))
		return textlcd_refuse(dev, "refresh-interval-ms must be 0, or from %d to %d",
				      TEXTLCD_MIN_REFRESH_MS, TEXTLCD_MAX_REFRESH_MS);

	return 0;
}

static int textlcd_config_backlight(struct device *dev)
{
	static const char *const others[] = { "backlight-pin", "backlight-chip", "leds" };
	const char *given[2 + ARRAY_SIZE(others)];
	int i, count = 0;

	if (device_property_present(dev, "backlight"))
		given[count++] = "backlight";
	if (gpiod_count(dev, "backlight") > 0)
		given[count++] = "backlight-gpios";
	for (i = 0; i < ARRAY_SIZE(others); i++) {
		if (device_property_present(dev, others[i]))
			given[count++] = others[i];
	}

	if (count > 1)
		return textlcd_refuse(dev, "%s and %s: only one may be given", given[0], given[1]);

	return 0;
}

int textlcd_config_read(struct device *dev, struct textlcd_config *config)
{
	int ret;

	config->geometry.controllers = config->wiring.controllers;
	config->geometry.wide_bus = config->wiring.bus_width == 8;
	config->geometry.model = textlcd_config_model(dev);
	config->wiring.model = config->geometry.model;

	ret = textlcd_config_size(dev, &config->geometry);
	if (ret)
		return ret;

	ret = textlcd_config_shape(dev, &config->geometry);
	if (ret)
		return ret;

	ret = textlcd_config_options(dev, config);
	if (ret)
		return ret;

	ret = textlcd_config_timing(dev, &config->wiring);
	if (ret)
		return ret;

	ret = textlcd_config_backlight(dev);
	if (ret)
		return ret;

	ret = textlcd_board_check_lines(dev);
	if (ret)
		return ret;

	ret = textlcd_config_refresh(dev, &config->refresh_ms);
	if (ret)
		return ret;

	ret = textlcd_config_rom(dev, config);
	if (ret)
		return ret;

	return textlcd_config_texts(dev, config);
}
