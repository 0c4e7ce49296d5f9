// SPDX-License-Identifier: GPL-2.0
/* The same bytes to the in-tree driver and to ours, on the same wiring. */

#include <unistd.h>

#include "bench.h"

#define RUNS	20

/* Not a multiple of any timer tick, so that the runs start all over one. */
#define PAUSE_US	10700

enum input {
	NEW_FRAME,
	ONE_DIGIT,
	SAME_FRAME,
	SHIFT,
};

/* Means over the runs that counted. */
struct result {
	double elapsed_ms;
	double cpu_ms;
	double instructions;
	int runs;
};

/**
 * struct comparison - one row of the table
 * @name: its title
 * @panel: on the board
 * @in_tree_panel: for the in-tree driver, where it needs another node on the same wiring
 * @input: what is written
 * @oscillator_hz: the panel's, if not 190 kHz
 */
struct comparison {
	const char *name;
	const char *panel;
	const char *in_tree_panel;
	enum input input;
	uint32_t oscillator_hz;
};

static const struct comparison comparisons[] = {
	{ "GPIO, the overlay's defaults", "20x4_hd44780" },
	{ "GPIO, `clock=190000`", "20x4_4bit" },
	{ "GPIO, `clock=190000`, 8-bit", "20x4_8bit" },
	{ "GPIO, `readable`, 270 kHz", "20x4_read4", .oscillator_hz = 270000 },
	{ "Backpack, the overlay's defaults", "20x4_backpack", "20x4_i2c" },
	{ "The same on an idle Pi 3: 62.5 kHz", "backpack_idle_pi3", "20x4_i2c_idle_pi3" },
	{ "The same on an idle Pi 4: 50 kHz", "backpack_idle_pi4", "20x4_i2c_idle_pi4" },
	{ "Backpack, 400 kHz bus", "backpack_400k", "20x4_i2c_400k" },
	{ "Backpack, 400 kHz bus, `clock=190000`", "backpack_400k_quick", "20x4_i2c_400k" },
	{ "Backpack, 1 MHz bus", "backpack_1m", "20x4_i2c_1m" },
	{ "Backpack through `gpio-pcf857x`", "20x4_i2c" },
	{ "Adafruit's backpack", "adafruit", "mcp23008" },
	{ "The same through `pinctrl-mcp23s08`", "mcp23008" },
	{ "One digit: GPIO, `clock=190000`", "20x4_4bit", .input = ONE_DIGIT },
	{ "One digit: backpack", "20x4_backpack", "20x4_i2c", ONE_DIGIT },
	{ "The same frame again: GPIO", "20x4_4bit", .input = SAME_FRAME },
	{ "One shift step: GPIO, 16x2", "16x2_4bit", .input = SHIFT },
};

/* Returns the length of @text, and fills in the cells that it should lead to. */
static size_t make_input(const struct lcd *lcd, enum input input, int run, char *text,
			 struct emu_picture *wanted)
{
	unsigned int seed = input == NEW_FRAME ? run + 1 : 0;
	unsigned int shift = input == SHIFT && run % 2 == 0;
	size_t length = make_frame(lcd, input == ONE_DIGIT ? "\f" : "\e[H", seed, text);

	for (unsigned int row = 0; row < lcd->rows; row++) {
		for (unsigned int column = 0; column < lcd->columns; column++)
			wanted->cells[row][column] = column + shift < lcd->columns ?
						     lcd_fill_char(seed, row, column + shift) : ' ';
	}

	/* Near the end, as the seconds of a clock would be. */
	if (input == ONE_DIGIT) {
		text[length - 2] = '0' + run % 2;
		wanted->cells[lcd->rows - 1][lcd->columns - 2] = text[length - 2];
	}

	return input == SHIFT ? (size_t)sprintf(text, shift ? "\e[LL" : "\e[LR") : length;
}

static void run_once(struct lcd *lcd, enum input input, int run, struct result *sum)
{
	struct emu_picture wanted = lcd_look(lcd), shown;
	uint64_t start, cpu, overhead;
	struct emu_counts counts;
	char text[FRAME_SIZE];
	size_t length;

	length = make_input(lcd, input, run, text, &wanted);
	usleep(PAUSE_US);
	lcd_mark(lcd);

	overhead = cpu_ns();
	cpu = cpu_ns();
	start = now_ns();
	lcd_write(lcd, text, length);
	cpu = cpu_ns() - cpu - (cpu - overhead);

	counts = lcd_counts(lcd);
	shown = lcd_look(lcd);
	if (emu_total_breaches(&counts) || !emu_same_picture(&shown, &wanted))
		return;

	sum->runs++;
	sum->elapsed_ms += shown_after_ms(lcd, start);
	sum->cpu_ms += (double)cpu / NS_PER_MS;
	sum->instructions += emu_total_writes(&counts);
}

static struct result measure(const struct comparison *comparison, const char *driver)
{
	bool ours = !strcmp(driver, LCD_DRIVER);
	const char *panel = (ours ? NULL : comparison->in_tree_panel) ?: comparison->panel;
	struct result result = {};
	struct lcd lcd;

	start_panel(&lcd, panel, driver, comparison->oscillator_hz ?: 190000);
	for (int run = 0; run < RUNS; run++) {
		int counted = result.runs;

		run_once(&lcd, comparison->input, run, &result);
		if (result.runs > counted)
			continue;
		if (ours)
			die("a wrong glass or a breach in \"%s\"", comparison->name);

		/* The in-tree driver never gets back in step by itself. */
		lcd_forgive(&lcd);
		stop_panel(&lcd);
		start_panel(&lcd, panel, driver, comparison->oscillator_hz ?: 190000);
	}
	stop_panel(&lcd);

	if (!result.runs)
		die("no run of \"%s\" counted for %s", comparison->name, driver);

	result.elapsed_ms /= result.runs;
	result.cpu_ms /= result.runs;
	result.instructions /= result.runs;

	return result;
}

static void compare(const struct comparison *comparison)
{
	struct result in_tree = measure(comparison, LCD_IN_TREE_DRIVER);
	struct result ours = measure(comparison, LCD_DRIVER);

	printf("| %s", comparison->name);
	if (in_tree.runs < RUNS)
		printf(" (%d in-tree runs did not count)", RUNS - in_tree.runs);
	printf(" | %.2f | %.2f | ", in_tree.elapsed_ms, ours.elapsed_ms);
	if (ours.elapsed_ms)
		printf("%.2fx", in_tree.elapsed_ms / ours.elapsed_ms);
	printf(" | %.2f | %.2f | %.1fx | %.0f | %.0f |\n", in_tree.cpu_ms, ours.cpu_ms,
	       in_tree.cpu_ms / ours.cpu_ms, in_tree.instructions, ours.instructions);
}

void compare_drivers(void)
{
	printf("| Times in ms | In-tree | textlcd | Faster | CPU in-tree | CPU textlcd | Less | ");
	printf("Sent in-tree | Sent textlcd |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
	for (size_t i = 0; i < sizeof(comparisons) / sizeof(*comparisons); i++)
		compare(&comparisons[i]);
}
