// SPDX-License-Identifier: GPL-2.0
/* Controllers with I2C built in have no in-tree driver, so ours is held against a plain loop. */

#include <linux/i2c-dev.h>
#include <unistd.h>

#include "bench.h"

#define RUNS		20
#define SET_DDRAM	0x80
#define SECOND_LINE	0x40
#define CONTROL_DATA	0x40

static const char *const rows[][2] = {
	{ "AiP31068, 100 kHz", "grove" },
	{ "AiP31068, 400 kHz", "grove_v5" },
	{ "ST7032i, 100 kHz", "st7032" },
	{ "ST7032i, 400 kHz", "st7032_400k" },
};

static void send(int bus, uint8_t control, uint8_t byte)
{
	const uint8_t message[] = { control, byte };

	if (write(bus, message, sizeof(message)) != sizeof(message))
		die("a transfer failed");
}

/* One byte a transfer, and none of the pauses that some libraries add. */
static void loop(const struct lcd *lcd, int bus, unsigned int seed)
{
	for (unsigned int row = 0; row < lcd->rows; row++) {
		send(bus, 0, SET_DDRAM | row * SECOND_LINE);
		for (unsigned int column = 0; column < lcd->columns; column++)
			send(bus, CONTROL_DATA, lcd_fill_char(seed, row, column));
	}
}

/* With no @bus, through the driver. */
static void measure(struct lcd *lcd, int bus)
{
	double elapsed_ms = 0, cpu_ms = 0;
	unsigned int transfers = 0;

	for (unsigned int seed = 1; seed <= RUNS; seed++) {
		char frame[FRAME_SIZE];
		size_t length = make_frame(lcd, "\e[H", seed, frame);
		uint64_t cpu, start;

		sleep_ms(10);
		lcd_mark(lcd);
		cpu = cpu_ns();
		start = now_ns();
		if (bus < 0)
			lcd_write(lcd, frame, length);
		else
			loop(lcd, bus, seed);
		cpu_ms += (double)(cpu_ns() - cpu) / NS_PER_MS;

		require_frame(lcd, seed);
		elapsed_ms += shown_after_ms(lcd, start);
		transfers += lcd_counts(lcd).transfers;
	}
	printf(" %.2f | %.2f | %u |", elapsed_ms / RUNS, cpu_ms / RUNS, transfers / RUNS);
}

static int open_bus(const struct lcd *lcd)
{
	unsigned int number, address;
	char path[32];
	int bus;

	if (sscanf(strrchr(node_folder("lcd", lcd->panel), '/'), "/%u-%x", &number, &address) != 2)
		die("%s is not on I2C", lcd->panel);

	snprintf(path, sizeof(path), "/dev/i2c-%u", number);
	bus = open(path, O_WRONLY);
	if (bus < 0 || ioctl(bus, I2C_SLAVE_FORCE, address))
		die("cannot open %s", path);
	return bus;
}

void compare_with_a_loop(void)
{
	printf("\n| Times in ms | textlcd | CPU | Transfers | Loop | CPU | Transfers |\n");
	printf("|---|--:|--:|--:|--:|--:|--:|\n");

	for (size_t i = 0; i < sizeof(rows) / sizeof(*rows); i++) {
		struct lcd lcd;
		int bus;

		start_panel(&lcd, rows[i][1], LCD_DRIVER, 0);
		bus = open_bus(&lcd);
		printf("| %s |", rows[i][0]);
		measure(&lcd, -1);
		measure(&lcd, bus);
		putchar('\n');
		close(bus);
		stop_panel(&lcd);
	}
}
