// SPDX-License-Identifier: GPL-2.0
/*
 * The charmap command: shows the characters of the controller's ROM on the panel, and prints what
 * each known ROM has at the same codes, so that the user can tell which ROM the panel has.
 */
#include <stdio.h>

#include "cli/command.h"
#include "io/output.h"
#include "layout/slides.h"
#include "parse/value.h"

/* The first character code in the ROM. Lower codes show the user-defined glyphs. */
#define FIRST_CODE	0x10
#define LAST_CODE	0xff

/* The width of each row's heading: the row's first character code in hex, and a space. */
#define HEADING_CELLS	3

/* Character codes that look different in every known ROM, and so identify the panel's ROM. */
static const u8 sample_codes[] = { 0xb1, 0xe0, 0xe1, 0xe4 };

struct charmap {
	unsigned int first_code;
	unsigned int codes_per_row;
	bool with_samples;
};

static void print_codes(enum textlcd_rom rom, const u8 *codes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		output_char(textlcd_rom_decode(rom, codes[i]) ?: UNNAMED_CODE);
}

static int show_codes(struct panel *panel, int row, const char *heading, const u8 *codes,
		      size_t count)
{
	u32 cells[TEXTLCD_MAX_ROW_CELLS];
	size_t length = 0;

	while (*heading)
		cells[length++] = *heading++;
	for (size_t i = 0; i < count; i++)
		cells[length++] = TEXTLCD_DIRECT_BASE + codes[i];

	return slides_show_row(panel, row, cells, length);
}

static int draw_samples(struct panel *panel)
{
	if (show_codes(panel, 0, "", sample_codes, sizeof(sample_codes)))
		return EXIT_FAILURE;

	puts("Which of these does the panel show?");
	for (unsigned int rom = 0; rom < panel_roms(&panel->info); rom++) {
		fputs("  ", stdout);
		print_codes(rom, sample_codes, sizeof(sample_codes));
		printf("  then run: lcdctl set rom %s\n", textlcd_rom_names[rom]);
	}
	puts("To keep it, name the ROM in the overlay, or in the property character-rom.");
	return 0;
}

static int draw_row(struct panel *panel, int row, unsigned int first, unsigned int count)
{
	char heading[16];
	u8 codes[16];

	if (first > LAST_CODE)
		return slides_show_row(panel, row, NULL, 0);

	for (unsigned int i = 0; i < count; i++)
		codes[i] = first + i;

	snprintf(heading, sizeof(heading), "%02X ", first);
	fputs(heading, stdout);
	for (unsigned int rom = 0; rom < panel_roms(&panel->info); rom++) {
		printf(" %s: ", textlcd_rom_names[rom]);
		print_codes(rom, codes, count);
	}
	putchar('\n');

	return show_codes(panel, row, heading, codes, count);
}

static int draw_page(struct panel *panel, unsigned int page, const void *data)
{
	const struct charmap *charmap = data;
	unsigned int count = charmap->codes_per_row;
	unsigned int rows = panel->info.rows;

	if (charmap->with_samples && !page--)
		return draw_samples(panel);

	for (unsigned int row = 0; row < rows; row++)
		if (draw_row(panel, row, charmap->first_code + (page * rows + row) * count, count))
			return EXIT_FAILURE;
	return 0;
}

static int charmap_parse(struct request *request)
{
	int code = FIRST_CODE;

	if (request->operand_count &&
	    parse_in_range("code", request->operands[0], FIRST_CODE, LAST_CODE, &code))
		return EXIT_USAGE;

	request->argument.value = code;
	return 0;
}

static int charmap_run(struct request *request, struct panel *panel)
{
	struct charmap charmap = { .codes_per_row = 16, .with_samples = !request->operand_count };
	unsigned int per_page, pages;

	while (charmap.codes_per_row > 1 &&
	       HEADING_CELLS + charmap.codes_per_row > panel->info.columns)
		charmap.codes_per_row /= 2;

	charmap.first_code = request->argument.value & ~(charmap.codes_per_row - 1);
	per_page = charmap.codes_per_row * panel->info.rows;
	pages = (LAST_CODE - charmap.first_code) / per_page + 1;

	return slides_run(request, panel, charmap.with_samples + pages, draw_page, &charmap);
}

const struct command charmap_command = {
	.name = "charmap",
	.synopsis = "[--interval SECONDS] [CODE]",
	.summary = "Find out which built-in characters (ROM) the panel has",
	.details = "The terminal shows what each known ROM has in the same places. With CODE it\n"
		   "starts there. The screen comes back afterwards.\n"
		   "\n"
		   "  --interval SECONDS  turn the pages by the clock, not with Enter\n",
	.examples = "lcdctl charmap\n"
		    "lcdctl charmap --interval 2 0xe0",
	.options = BIT(OPTION_INTERVAL),
	.max_operands = 1,
	.parse = charmap_parse,
	.run = charmap_run,
};
