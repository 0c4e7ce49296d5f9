// SPDX-License-Identifier: GPL-2.0

#include "bench.h"

struct lcd bank[BANK_PANELS];

size_t make_frame(const struct lcd *lcd, const char *start, unsigned int seed, char *frame)
{
	char *next = stpcpy(frame, start);

	for (unsigned int row = 0; row < lcd->rows; row++) {
		if (row)
			*next++ = '\n';
		for (unsigned int column = 0; column < lcd->columns; column++)
			*next++ = lcd_fill_char(seed, row, column);
	}

	return next - frame;
}

void require_frame(const struct lcd *lcd, unsigned int seed)
{
	if (!lcd_shows_fill(lcd, seed) || !lcd_no_breach(lcd))
		die("%s drove %s wrongly", lcd->driver, lcd->panel);
}

void start_panel(struct lcd *lcd, const char *panel, const char *driver, uint32_t oscillator_hz)
{
	char frame[FRAME_SIZE];

	lcd_plug(lcd, panel);
	if (oscillator_hz)
		lcd_fault(lcd, EMU_FAULT_OSCILLATOR, oscillator_hz);
	lcd_bind(lcd, driver);
	if (!strcmp(driver, LCD_DRIVER) && lcd_set(lcd, TEXTLCD_IOC_SET_REFRESH, 0))
		die("cannot switch the refresh off");

	lcd_write(lcd, frame, make_frame(lcd, "\e[H", 0, frame));
	require_frame(lcd, 0);
}

void stop_panel(struct lcd *lcd)
{
	if (!lcd_teardown(lcd))
		die("%s saw a breach or a kernel warning", lcd->panel);
}

const char *bank_name(int number)
{
	static char name[16];

	sprintf(name, "bank%d", number);

	return name;
}

void stop_bank(void)
{
	for (int i = 0; i < BANK_PANELS; i++)
		stop_panel(&bank[i]);
}
