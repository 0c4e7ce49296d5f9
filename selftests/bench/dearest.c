// SPDX-License-Identifier: GPL-2.0
/* A search for the 4096 bytes that keep the panel's lock longest. */

#include "bench.h"
#include "dear.h"

/* The longest rows, the most cells, and the most scrolls. */
static const char *const panels[] = { "80x1", "40x4", "20x4_4bit", "1x4" };

/* The shortest way to ask for each kind of work. */
static const char *const units[] = {
	"x", "\\", "\n", "\f", "\n\eM", "\ec", "Ⅷ", "e\u0302", "\u0302", "\e(0~", "\e[J", "\e[@",
	"\e[P", "\e[S", "\e[L", "\e[LL", "\e[2b", "\e[9b", "\e[99b", "\e[255b", "\e[H\e[255b",
};

static unsigned int modes_of(unsigned int number)
{
	return (number & 1 ? TEXTLCD_MODE_LEFTWARD : 0) | (number & 2 ? DEAR_INSERTING : 0) |
	       (number & 4 ? TEXTLCD_MODE_AUTOSHIFT : 0) | (number & 8 ? DEAR_LEGACY : 0) |
	       TEXTLCD_MODE_WRAP;
}

struct candidate {
	uint64_t ns;
	const char *panel, *unit;
	unsigned int modes;
};

static void try(struct candidate *dearest, const struct lcd *lcd, struct candidate next)
{
	next.ns = dear_cost(lcd, next.modes, next.unit);
	if (next.ns > dearest->ns)
		*dearest = next;
}

static struct candidate search(const char *panel)
{
	struct candidate dearest = {}, crowded;
	struct lcd lcd;

	start_panel(&lcd, panel, LCD_DRIVER, 0);
	for (size_t i = 0; i < sizeof(units) / sizeof(*units); i++)
		for (unsigned int n = 0; n <= 8; n++)
			try(&dearest, &lcd, (struct candidate){ 0, panel, units[i], modes_of(n) });

	crowded = dearest;
	crowded.modes |= DEAR_CROWDED;
	for (int shift = 0; shift < 40; shift++, crowded.modes += DEAR_SHIFT)
		try(&dearest, &lcd, crowded);

	lcd_print(&lcd, "\ec");
	lcd_fill(&lcd, 1);
	require_frame(&lcd, 1);
	stop_panel(&lcd);
	return dearest;
}

void measure_dearest_input(void)
{
	struct candidate dearest = {};

	for (size_t i = 0; i < sizeof(panels) / sizeof(*panels); i++) {
		struct candidate next = search(panels[i]);

		if (next.ns > dearest.ns)
			dearest = next;
	}

	printf("| The longest wait behind a write of 4096 bytes | %.1f ms: `",
	       (double)dearest.ns / NS_PER_MS);
	for (const char *byte = dearest.unit; *byte; byte++)
		printf((uint8_t)*byte < ' ' ? "\\%03o" : "%c", *byte);
	printf("` on %s%s%s%s%s%s%s |\n", dearest.panel,
	       dearest.modes >= DEAR_SHIFT ? ", shifted" : "",
	       dearest.modes & DEAR_LEGACY ? ", through /dev/lcd" : "",
	       dearest.modes & DEAR_INSERTING ? ", inserting" : "",
	       dearest.modes & TEXTLCD_MODE_LEFTWARD ? ", leftward" : "",
	       dearest.modes & TEXTLCD_MODE_AUTOSHIFT ? ", with autoshift" : "",
	       dearest.modes & DEAR_CROWDED ? ", with letters that need slots" : "");
}
