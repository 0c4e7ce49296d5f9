// SPDX-License-Identifier: GPL-2.0

#include "rom.h"
#include "tables.h"

const char *const textlcd_rom_names[TEXTLCD_ROM_COUNT] = {
	[TEXTLCD_ROM_A00]	= "a00",
	[TEXTLCD_ROM_A02]	= "a02",
	[TEXTLCD_ROM_0B]	= "0b",
	[TEXTLCD_ROM_CYRILLIC]	= "cyrillic",
	[TEXTLCD_ROM_ST7032]	= "st7032",
};

static int rom_run_compare(const void *key, const void *element)
{
	const struct textlcd_rom_run *run = element;
	u32 ch = *(const u32 *)key;

	return ch < run->first ? -1 : ch >= run->first + run->count;
}

int textlcd_rom_encode(enum textlcd_rom rom, u32 ch)
{
	const struct textlcd_rom_table *table = &textlcd_rom_tables[rom];
	const struct textlcd_rom_run *run;

	if (textlcd_in_every_rom(ch))
		return ch;

	run = bsearch(&ch, table->runs, table->count, sizeof(*run), rom_run_compare);
	if (!run)
		return -ENOENT;

	return run->code + (ch - run->first);
}

u32 textlcd_rom_decode(enum textlcd_rom rom, u8 code)
{
	const struct textlcd_rom_table *table = &textlcd_rom_tables[rom];

	if (textlcd_in_every_rom(code))
		return code;

	for (size_t i = 0; i < table->count; i++) {
		const struct textlcd_rom_run *run = &table->runs[i];

		if (!run->alias && code >= run->code && code < run->code + run->count)
			return run->first + (code - run->code);
	}

	return 0;
}
