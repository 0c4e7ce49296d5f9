// SPDX-License-Identifier: GPL-2.0
/*
 * The selftest command. If the wiring lets the driver read from the panel, the command runs the
 * driver's self-test. Otherwise the command shows test patterns for the user to check by eye.
 */
#include <stdio.h>

#include "cli/command.h"
#include "layout/slides.h"

#define DATA_LINES	8

enum pattern { ALL_DOTS, CHECKERBOARD, DATA_BITS, ADDRESSES, NR_PATTERNS };

static const char *const expectations[NR_PATTERNS] = {
	[ALL_DOTS] = "Every dot of every cell is dark.\n"
		     "  Nothing, or faint: turn the contrast knob, and check the power.\n"
		     "  Only every other row: the controller is not set up; check RS, E and R/W.",
	[CHECKERBOARD] = "Every cell is a fine checkerboard.\n"
			 "  Still solid blocks: the contrast is too high, or nothing gets through.",
	[DATA_BITS] = "Every row reads U*U*U*U* from end to end.\n"
		      "  Other characters: a data line is swapped, shorted or open.",
	[ADDRESSES] = "Each row has its number, from 0, at both ends, and abc... between them.\n"
		      "  Rows cut short or out of place: the width or height is set wrongly.",
};

static u32 pattern_cell(enum pattern pattern, unsigned int row, unsigned int column,
			unsigned int columns)
{
	switch (pattern) {
	case DATA_BITS:
		return column % 2 ? '*' : 'U';
	case ADDRESSES:
		return !column || column == columns - 1 ? '0' + row : 'a' + (column - 1) % 26;
	default:
		return TEXTLCD_DIRECT_BASE;
	}
}

/*
 * Returns the number of test patterns that @panel can show. The patterns before DATA_BITS need a
 * user-defined glyph, so a panel with no glyph slots skips them.
 */
static unsigned int count_patterns(const struct panel *panel)
{
	return panel->info.glyph_slots ? NR_PATTERNS : NR_PATTERNS - DATA_BITS;
}

static int draw_pattern(struct panel *panel, unsigned int slide, const void *unused)
{
	enum pattern pattern = slide + NR_PATTERNS - count_patterns(panel);
	const struct textlcd_info *info = &panel->info;
	u32 cells[TEXTLCD_MAX_ROW_CELLS];
	struct textlcd_glyph glyph = {};

	/* Glyph 0 draws CHECKERBOARD. It draws ALL_DOTS too, as some ROMs have no full block. */
	for (unsigned int row = 0; row < info->glyph_rows; row++)
		glyph.rows[row] = pattern == ALL_DOTS ? 0x1f : row % 2 ? 0x0a : 0x15;
	if (info->glyph_slots && panel_ioctl(panel, TEXTLCD_IOC_SET_GLYPH, &glyph))
		return EXIT_FAILURE;

	for (unsigned int row = 0; row < info->rows; row++) {
		for (unsigned int column = 0; column < info->columns; column++)
			cells[column] = pattern_cell(pattern, row, column, info->columns);
		if (slides_show_row(panel, row, cells, info->columns))
			return EXIT_FAILURE;
	}

	printf("%u of %u: %s\n", slide + 1, count_patterns(panel), expectations[pattern]);
	return 0;
}

static void report_lines(u32 lines, const char *fault)
{
	for (int line = 0; line < DATA_LINES; line++)
		if (lines & BIT(line))
			printf("DB%d %s\n", line, fault);
}

static void report_oscillator(const struct textlcd_selftest *test)
{
	unsigned int min_khz = test->oscillator_min_hz / 1000;
	unsigned int max_khz = (test->oscillator_max_hz + 999) / 1000;

	if (min_khz && max_khz)
		printf("oscillator: %u to %u kHz\n", min_khz, max_khz);
	else if (min_khz)
		printf("oscillator: at least %u kHz\n", min_khz);
	else
		puts("oscillator: not measured");
}

static void report(const struct textlcd_selftest *test)
{
	switch (test->verdict) {
	case TEXTLCD_VERDICT_GOOD:
		puts("data lines: good\nRAM: good");
		report_oscillator(test);
		break;
	case TEXTLCD_VERDICT_ABSENT:
		puts("no panel answers: check its plug, its power, and the RS, R/W and E lines");
		break;
	case TEXTLCD_VERDICT_BAD_LINE:
		report_lines(test->stuck_low, "is stuck low: look for a short to ground");
		report_lines(test->stuck_high, "is stuck high: look for a short to the supply");
		report_lines(test->shorted, "is shorted to another data line");
		report_lines(test->open, "is open: look for a loose wire or a dry joint");
		break;
	case TEXTLCD_VERDICT_BAD_RAM:
		printf("RAM: %u bytes of DDRAM and %u of CGRAM are bad: %s\n", test->bad_ddram,
		       test->bad_cgram, "try shorter wires, or another panel");
		report_oscillator(test);
		break;
	}
}

static int test_controllers(struct panel *panel)
{
	bool good = true;

	for (unsigned int i = 0; i < panel->info.controllers; i++) {
		struct textlcd_selftest test = { .controller = i };

		if (panel_ioctl(panel, TEXTLCD_IOC_SELFTEST, &test))
			return EXIT_FAILURE;

		if (panel->info.controllers > 1)
			printf("controller on E%u:\n", i + 1);
		report(&test);
		good &= test.verdict == TEXTLCD_VERDICT_GOOD;
	}

	if (!good)
		return failure("%s failed its self-test", panel->path);

	printf("%s passed its self-test\n", panel->path);
	return 0;
}

static int selftest_run(struct request *request, struct panel *panel)
{
	if (!(panel->info.capabilities & TEXTLCD_CAP_READ))
		puts("The panel is not set up as readable, so look at it and compare.");
	else if (!request_has(request, OPTION_PATTERNS))
		return test_controllers(panel);

	return slides_run(request, panel, count_patterns(panel), draw_pattern, NULL);
}

const struct command selftest_command = {
	.name = "selftest",
	.synopsis = "[--patterns] [--interval SECONDS]",
	.summary = "Test the wiring and the controller",
	.details = "It shows patterns, and says what you should see. If the panel is set up as\n"
		   "readable, it tests the wires and the memory itself, and fails on a fault.\n"
		   "The screen comes back afterwards.\n"
		   "\n"
		   "  --patterns          show the patterns even if the panel can be read\n"
		   "  --interval SECONDS  change the pattern by the clock, not with Enter\n",
	.examples = "lcdctl selftest\n"
		    "lcdctl selftest --patterns --interval 2",
	.options = BIT(OPTION_PATTERNS) | BIT(OPTION_INTERVAL),
	.run = selftest_run,
};
