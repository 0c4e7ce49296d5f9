// SPDX-License-Identifier: GPL-2.0
/*
 * The calls of lib/lcd.h that the fault campaign makes, with no guest. A write goes
 * through the driver's own terminal, planner, controller and bus. This file takes
 * the place of only the kernel's side: the device file and the work item.
 */
#include "boards.h"
#include "hw/hw.h"
#include "lcd.h"

static const struct board *board;
static struct textlcd_geometry geometry;
static struct textlcd_wiring wiring;
static struct i2c_client client = { .adapter = &simulated_adapter };
static struct textlcd_screen screen;
static struct textlcd_hw hw;

/* What devm would free. */
static void *blocks[16];
static unsigned int block_count;

void *simulated_alloc(size_t size)
{
	assert(block_count < ARRAY_SIZE(blocks));
	return blocks[block_count++] = calloc(1, size);
}

bool simulated_flag(const char *property)
{
	return !strcmp(property, "sitronix,no-booster") && board->glass.supply_mv > 3500;
}

struct textlcd_backlight *devm_textlcd_backlight_class(struct device *dev)
{
	return NULL;
}

struct textlcd_backlight *devm_textlcd_backlight_leds(struct device *dev)
{
	return NULL;
}

static struct textlcd_bus *make_bus(void)
{
	if (wiring.model->has_i2c)
		return devm_textlcd_built_in_bus(&client, &wiring);
	if (board->real_hz)
		return devm_textlcd_backpack_bus(&client, &wiring, &board->pins);
	return devm_textlcd_gpio_bus(&client.dev, &wiring);
}

void lcd_bind(struct lcd *lcd, const char *driver)
{
	textlcd_screen_init(&screen, &geometry, wiring.model->rom);
	memset(&hw, 0, sizeof(hw));
	if (devm_textlcd_hw_init(&client.dev, &hw, make_bus(), &wiring) || textlcd_hw_power_up(&hw))
		die("cannot bind %s", lcd->panel);
	lcd_try_write(lcd, "", 0);
	lcd->mark = simulated_panel;
}

void lcd_unbind(struct lcd *lcd)
{
	textlcd_hw_request_backlight(&hw, 0, TEXTLCD_WHITE, true);
	textlcd_hw_power_down(&hw);
	while (block_count)
		free(blocks[--block_count]);
}

static void describe(const char *panel)
{
	for (board = boards; strcmp(board->name, panel); board++)
		assert(board + 1 < boards + ARRAY_SIZE(boards));

	wiring = board->wiring;
	wiring.model = board->glass.ws0010 ? &textlcd_ws0010 : &textlcd_any_clone;
	if (emu_has_i2c(&board->glass))
		wiring.model = board->glass.st7032 ? &textlcd_st7032i : &textlcd_aip31068;
	if (wiring.model->read_options)
		wiring.model->read_options(&client.dev, &wiring.options);
	wiring.bus_width = wiring.bus_width ?: wiring.model->has_i2c ? 8 : 4;
	wiring.controllers = board->glass.controllers ?: 1;
	wiring.clock_hz = wiring.clock_hz ?: wiring.model->slowest_hz;
	wiring.pulse_ns = TEXTLCD_PULSE_NS * (board->glass.cable_factor ?: 1);

	geometry = (struct textlcd_geometry){
		.rows = board->glass.rows,
		.columns = board->glass.columns,
		.controllers = wiring.controllers,
		.lower_rows_start = board->glass.columns,
		.split = board->glass.split_row,
		.tall = board->glass.dot_rows == EMU_DOT_ROWS,
		.missing_slots = board->glass.missing_glyphs,
		.model = wiring.model,
	};
	simulated_adapter = (struct i2c_adapter){
		.functionality = board->functionality ?: I2C_FUNC_I2C,
		.declared_hz = board->undeclared ? 0 : board->real_hz,
		.real_hz = board->real_hz,
	};
}

void lcd_setup(struct lcd *lcd, const char *panel)
{
	describe(panel);
	if (!emu_init(&simulated_panel, &board->glass))
		die("%s cannot exist", panel);

	/* As slow as the driver is told to allow for, unless it can ask. */
	if (!wiring.readable)
		simulated_panel.config.oscillator_hz = wiring.clock_hz;
	simulated_connect(wiring.bus_width, board->pins.rs ? &board->pins : NULL);
	emu_supply(&simulated_panel, simulated_ns, true);

	*lcd = (struct lcd){ .rows = geometry.rows, .columns = geometry.columns };
	snprintf(lcd->panel, sizeof(lcd->panel), "%s", panel);
	lcd->mark = simulated_panel;
	sleep_ms(lcd_power_on_ms(lcd));
	lcd_bind(lcd, LCD_DRIVER);
}

bool lcd_teardown(struct lcd *lcd)
{
	lcd_unbind(lcd);
	return lcd_no_breach(lcd);
}

static int update(void)
{
	textlcd_slots_allocate(&screen);
	textlcd_hw_request_backlight(&hw, screen.backlight.percent, screen.backlight.color, false);
	textlcd_hw_request_screen(&hw, &screen, 50);
	return textlcd_hw_update(&hw);
}

int lcd_try_write(const struct lcd *lcd, const void *bytes, size_t size)
{
	textlcd_terminal_write(&(struct textlcd_terminal){}, &screen, bytes, size);
	return update();
}

int lcd_set_glyph(const struct lcd *lcd, unsigned int slot, const uint8_t *dots)
{
	textlcd_screen_define(&screen, lcd_slot_code(screen.function, slot), dots,
			      lcd_glyph_rows(screen.function));
	return update();
}

int lcd_ioctl(const struct lcd *lcd, unsigned long request, const void *argument)
{
	int err = 0;

	assert(request == TEXTLCD_IOC_REFRESH);
	for (unsigned int step = 0; step < textlcd_hw_refresh_steps(&hw) && !err; step++)
		err = textlcd_hw_update(&hw) ?: textlcd_hw_refresh(&hw, step);
	return err;
}

/* There is no timer to switch off. */
int lcd_set(const struct lcd *lcd, unsigned long request, int32_t value)
{
	assert(request == TEXTLCD_IOC_SET_REFRESH && !value);
	return 0;
}

struct textlcd_info lcd_info(const struct lcd *lcd)
{
	return (struct textlcd_info){ .bus_width = wiring.bus_width };
}

long lcd_counter(const struct lcd *lcd, const char *name)
{
	struct textlcd_health health = textlcd_hw_health(&hw);

	if (!strcmp(name, "refreshes"))
		return health.refreshes;
	return !strcmp(name, "repairs") ? health.repairs : health.bus_errors;
}

struct emu_panel lcd_emulator(const struct lcd *lcd)
{
	return simulated_panel;
}

void lcd_inject(const struct lcd *lcd, const struct emu_fault *fault)
{
	if (!emu_inject(&simulated_panel, simulated_ns, fault))
		die("fault %u makes no sense", fault->kind);
}

void sleep_ms(unsigned int ms)
{
	simulated_ns += ms * NS_PER_MS;
}

/* There is no log here, of the kernel or of the emulator. */
unsigned int klog_expect(const char *text)
{
	return 0;
}

bool klog_clean(void)
{
	return true;
}

void klog_start(void)
{
}

void lcd_trace_first_breach(const struct lcd *lcd)
{
}
