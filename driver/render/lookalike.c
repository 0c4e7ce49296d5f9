// SPDX-License-Identifier: GPL-2.0

#include "lookalike.h"
#include "tables.h"
#include "text/unicode.h"

static int stand_in_compare(const void *key, const void *element)
{
	const struct textlcd_stand_in *entry = element;
	u32 ch = *(const u32 *)key;

	return ch < entry->ch ? -1 : ch > entry->ch;
}

static u32 find_stand_in(const struct textlcd_stand_in *table, size_t count, u32 ch)
{
	const struct textlcd_stand_in *entry;

	entry = bsearch(&ch, table, count, sizeof(*entry), stand_in_compare);

	return entry ? entry->other : 0;
}

static int ascii_row_compare(const void *key, const void *element)
{
	const struct textlcd_ascii_row *row = element;
	u32 ch = *(const u32 *)key;

	return ch < row->first ? -1 : ch - row->first >= TEXTLCD_ASCII_ROW_LENGTH;
}

static u32 find_ascii(u32 ch)
{
	const struct textlcd_ascii_row *row;

	row = bsearch(&ch, textlcd_ascii_rows, textlcd_ascii_row_count, sizeof(*row),
		      ascii_row_compare);
	if (!row || row->others[ch - row->first] == ' ')
		return 0;

	return row->others[ch - row->first];
}

u32 textlcd_twin(u32 ch)
{
	return find_stand_in(textlcd_twins, textlcd_twin_count, ch) ?: ch;
}

u32 textlcd_lookalike(u32 ch)
{
	u32 other;

	ch = textlcd_twin(ch);
	other = find_stand_in(textlcd_near_lookalikes, textlcd_near_lookalike_count, ch);
	if (!other)
		other = find_ascii(ch);
	if (!other)
		other = textlcd_plain_form(ch);

	return other;
}

/* Returns an ID for the alphabet of @ch if that is Latin, Greek or Cyrillic, or else 0. */
static u32 script_of(u32 ch)
{
	if (ch < 0x80 ? isalpha(ch) : ch >= 0xc0 && ch < 0x250 && ch != 0xd7 && ch != 0xf7)
		return 'A';
	if (ch >= 0x370 && ch < 0x530)
		return ch < 0x400 ? 0x370 : 0x400;

	return 0;
}

/*
 * Returns whether @ch is one of the blocks from which big digits and charts are built. Any
 * substitute for such a block makes the whole picture unreadable.
 */
static bool is_building_block(u32 ch)
{
	return (ch >= 0x2580 && ch <= 0x2588) || ch == 0x25a1 || ch == 0x268c || ch == 0x1fb82;
}

/*
 * Returns whether @ch is a partial block at the end of a horizontal bar graph. Such a block gets a
 * low priority for the controller's few custom-character slots. It changes whenever the bar moves,
 * so if it could take a slot from a letter, that letter would flicker.
 */
static bool is_end_of_bar(u32 ch)
{
	return ch >= 0x2589 && ch <= 0x258f;
}

enum textlcd_loss textlcd_loss(u32 ch, u32 stand_in)
{
	const u16 *near;

	if (stand_in == '?' || is_building_block(ch))
		return TEXTLCD_LOSES_ALL;
	if ((script_of(ch) && script_of(ch) == script_of(stand_in)) || is_end_of_bar(ch))
		return TEXTLCD_LOSES_ACCENT;
	if (stand_in >= 0x80)
		return TEXTLCD_LOSES_SCRIPT;

	ch = textlcd_unaccented(ch) ?: ch;
	for (near = textlcd_near_ascii; *near; near++) {
		if (*near == ch)
			return TEXTLCD_LOSES_SCRIPT;
	}

	return TEXTLCD_LOSES_SHAPE;
}
