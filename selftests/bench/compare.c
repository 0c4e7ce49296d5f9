// SPDX-License-Identifier: GPL-2.0
/* The same bytes to the in-tree driver and to ours, on the same wiring. */

#include <unistd.h>

#include "bench.h"

#define RUNS		20
#define CHART_WIDTH	48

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
	double edges;
	double transfers;
	int runs;
};

/**
 * struct comparison - one row of the table
 * @name: its title
 * @panel: on the board
 * @input: what is written
 * @floor: instructions that cannot be done without
 * @faster: the target for the ratio of elapsed times, or 0
 * @oscillator_hz: the panel's
 * @in_tree: measured
 * @ours: measured
 */
struct comparison {
	const char *name;
	const char *panel;
	enum input input;
	int floor;
	double faster;
	uint32_t oscillator_hz;
	struct result in_tree;
	struct result ours;
};

enum { FOUR_BIT, EIGHT_BIT, READABLE, BACKPACK, REDRAW, REPEAT, STEP, COMPARISONS };

static struct comparison comparisons[COMPARISONS] = {
	[FOUR_BIT] = { "80 new, 4-bit", "20x4_4bit", NEW_FRAME, 80, 2.7, 190000, {}, {} },
	[EIGHT_BIT] = { "80 new, 8-bit", "20x4_8bit", NEW_FRAME, 80, 1.85, 190000, {}, {} },
	[READABLE] = { "80 new, readable, 270 kHz", "20x4_read4", NEW_FRAME, 80, 3.3, 270000,
		       {}, {} },
	[BACKPACK] = { "80 new, PCF8574", "20x4_i2c", NEW_FRAME, 80, 1.5, 190000, {}, {} },
	[REDRAW] = { "`\\f`, redraw, one digit", "20x4_4bit", ONE_DIGIT, 2, 80, 190000, {}, {} },
	[REPEAT] = { "The same frame again", "20x4_4bit", SAME_FRAME, 0, 0, 190000, {}, {} },
	[STEP] = { "One shift step, 16x2", "16x2_4bit", SHIFT, 1, 0, 190000, {}, {} },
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
	sum->edges += counts.edges;
	sum->transfers += counts.transfers;
}

static struct result measure(const struct comparison *comparison, const char *driver)
{
	bool ours = !strcmp(driver, LCD_DRIVER);
	struct result result = {};
	struct lcd lcd;

	start_panel(&lcd, comparison->panel, driver, comparison->oscillator_hz);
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
		start_panel(&lcd, comparison->panel, driver, comparison->oscillator_hz);
	}
	stop_panel(&lcd);

	if (!result.runs)
		die("no run of \"%s\" counted for %s", comparison->name, driver);

	result.elapsed_ms /= result.runs;
	result.cpu_ms /= result.runs;
	result.instructions /= result.runs;
	result.edges /= result.runs;
	result.transfers /= result.runs;

	return result;
}

static double speedup(const struct comparison *c)
{
	return c->in_tree.elapsed_ms / c->ours.elapsed_ms;
}

static double cpu_saving(const struct comparison *c)
{
	return c->in_tree.cpu_ms / c->ours.cpu_ms;
}

static void print_row(const struct comparison *c)
{
	/* The datasheet's times at 270 kHz: 43 us for a character, 39 us for the rest. */
	int characters = c->input == NEW_FRAME ? c->floor : c->input == ONE_DIGIT;
	double floor_ms = (characters * 43 + (c->floor - characters) * 39) * 270.0 /
			  c->oscillator_hz;

	printf("| %s | %.2f | %.2f | ", c->name, c->in_tree.elapsed_ms, c->ours.elapsed_ms);
	if (c->ours.elapsed_ms)
		printf("%.2fx", speedup(c));
	printf(" | %.2f | %.2f | %.2f | %.1fx | %.0f | %.0f |\n", floor_ms, c->in_tree.cpu_ms,
	       c->ours.cpu_ms, cpu_saving(c), c->in_tree.instructions, c->ours.instructions);
}

static void print_bar(const char *name, const char *driver, double share)
{
	printf("%-26s %-8s", name, driver);
	for (int i = 0; i == 0 || i < share * CHART_WIDTH - 0.5; i++)
		fputs(share * CHART_WIDTH < 0.5 ? "▍" : "█", stdout);
	putchar('\n');
}

static void print_targets(void)
{
	const struct result *backpack = &comparisons[BACKPACK].ours;
	double transfers = backpack->transfers / backpack->instructions;

	printf("| Target | Measured | |\n|---|---|---|\n");
	for (struct comparison *c = comparisons; c < comparisons + COMPARISONS; c++) {
		if (c->faster)
			printf("| %s: %gx faster | see above | %s |\n", c->name, c->faster,
			       verdict(speedup(c) >= c->faster));
	}
	printf("| 80 new, 4-bit: 12x less CPU | see above | %s |\n",
	       verdict(cpu_saving(&comparisons[FOUR_BIT]) >= 12));
	printf("| One shift step: one instruction | see above | %s |\n",
	       verdict(comparisons[STEP].ours.instructions == 1));
	printf("| The same frame again: no bus traffic | %.0f edges | %s |\n",
	       comparisons[REPEAT].ours.edges, verdict(!comparisons[REPEAT].ours.edges));
	printf("| PCF8574: 4 transfers a character | %.0f a frame, %.2f an instruction | %s |\n",
	       backpack->transfers, transfers, verdict(transfers < 4.05));
}

void compare_drivers(void)
{
	struct comparison *c, *end = comparisons + COMPARISONS;

	printf("| Times in ms | In-tree | textlcd | Faster | Floor | CPU in-tree | CPU textlcd | ");
	printf("Less | Sent in-tree | Sent textlcd |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n");
	for (c = comparisons; c < end; c++) {
		c->in_tree = measure(c, LCD_IN_TREE_DRIVER);
		c->ours = measure(c, LCD_DRIVER);
		print_row(c);
	}

	for (c = comparisons; c < end; c++) {
		if (c->in_tree.runs < RUNS)
			printf("\n%s: %d of the in-tree driver's %d runs did not count.\n", c->name,
			       RUNS - c->in_tree.runs, RUNS);
	}

	printf("\n```\nTime until the glass shows the frame, relative to the in-tree driver\n\n");
	for (c = comparisons; c < end; c++) {
		if (!c->faster)
			continue;
		print_bar(c->name, "in-tree", 1);
		print_bar("", "textlcd", 1 / speedup(c));
	}
	printf("```\n\n");

	print_targets();
}
