// SPDX-License-Identifier: GPL-2.0
/*
 * From code points to cells.
 *
 * A cell never waits for the next code point: an accent amends the cell before
 * it, and the rest of an emoji is dropped. So the result does not depend on
 * where the text is cut into writes.
 */
#include "unicode.h"

/* The newest cell is an emoji, and a zero-width joiner came after it. */
#define SHAPER_JOINING		BIT(0)
/* The newest cell is the first of a flag's two letters. */
#define SHAPER_HALF_FLAG	BIT(1)

#define ZERO_WIDTH_JOINER	0x200d

/* The half-width voicing marks, which take a cell of their own. */
#define TEN			0xff9e
#define MARU			0xff9f

enum char_kind {
	KIND_PLAIN,
	KIND_INVISIBLE,
	KIND_ACCENT,
	KIND_SPACE,
	KIND_NARROWED,
	KIND_KANA,
	KIND_VOICING,
	KIND_SKIN_TONE,
	KIND_FLAG_LETTER,
};

struct char_range {
	u32 first;
	u32 last;
	u16 kind;
	u16 narrow;	/* what @first becomes, for the kinds that map one to one */
};

struct composition {
	u16 accent;
	u16 base;
	u16 composed;
};

/* Sorted. What is not here is plain: it takes one cell, as it is. */
static const struct char_range char_ranges[] = {
	{ 0x007f, 0x009f, KIND_INVISIBLE },		/* DEL, C1 controls */
	{ 0x00a0, 0x00a0, KIND_SPACE },
	{ 0x00ad, 0x00ad, KIND_INVISIBLE },		/* soft hyphen */
	{ 0x0300, 0x036f, KIND_ACCENT },
	{ 0x0483, 0x0489, KIND_INVISIBLE },		/* Cyrillic combining marks */
	{ 0x061c, 0x061c, KIND_INVISIBLE },		/* Arabic letter mark */
	{ 0x1680, 0x1680, KIND_SPACE },
	{ 0x180b, 0x180f, KIND_INVISIBLE },		/* Mongolian selectors */
	{ 0x1ab0, 0x1aff, KIND_INVISIBLE },		/* combining marks */
	{ 0x1dc0, 0x1dff, KIND_INVISIBLE },		/* combining marks */
	{ 0x2000, 0x200a, KIND_SPACE },
	{ 0x200b, 0x200f, KIND_INVISIBLE },		/* zero widths, direction marks */
	{ 0x2028, 0x2029, KIND_SPACE },			/* line and paragraph separators */
	{ 0x202a, 0x202e, KIND_INVISIBLE },		/* direction overrides */
	{ 0x202f, 0x202f, KIND_SPACE },
	{ 0x205f, 0x205f, KIND_SPACE },
	{ 0x2060, 0x206f, KIND_INVISIBLE },		/* word joiner, direction isolates */
	{ 0x20d0, 0x20ff, KIND_INVISIBLE },		/* marks for symbols, the keycap */
	{ 0x2de0, 0x2dff, KIND_INVISIBLE },		/* Cyrillic combining letters */
	{ 0x3000, 0x3000, KIND_SPACE },
	{ 0x3001, 0x3001, KIND_NARROWED, 0xff64 },	/* 、 */
	{ 0x3002, 0x3002, KIND_NARROWED, 0xff61 },	/* 。 */
	{ 0x300c, 0x300d, KIND_NARROWED, 0xff62 },	/* 「」 */
	{ 0x300e, 0x300f, KIND_NARROWED, 0xff62 },	/* 『』 */
	{ 0x301c, 0x301c, KIND_NARROWED, '~' },		/* 〜 */
	{ 0x3041, 0x3096, KIND_KANA },			/* hiragana */
	{ 0x3099, 0x309a, KIND_VOICING, TEN },
	{ 0x309b, 0x309c, KIND_NARROWED, TEN },		/* ゛゜ */
	{ 0x30a1, 0x30fc, KIND_KANA },			/* katakana */
	{ 0xfe00, 0xfe0f, KIND_INVISIBLE },		/* variation selectors */
	{ 0xfe20, 0xfe2f, KIND_INVISIBLE },		/* combining half marks */
	{ 0xfeff, 0xfeff, KIND_INVISIBLE },		/* byte-order mark */
	{ 0xff01, 0xff5e, KIND_NARROWED, '!' },		/* full-width ASCII */
	{ 0xfff9, 0xfffb, KIND_INVISIBLE },		/* annotation controls */
	{ 0x1f1e6, 0x1f1ff, KIND_FLAG_LETTER },
	{ 0x1f3fb, 0x1f3ff, KIND_SKIN_TONE },
	{ 0xe0000, 0xe0fff, KIND_INVISIBLE },		/* tags, variation selectors */
};

/* Sorted by accent, then base. It holds only what the font or a ROM can show. */
static const struct composition compositions[] = {
	/* grave accent: ÀÈÌÒÙàèìòùЀѐ */
	{ 0x0300, 'A', 0x00c0 }, { 0x0300, 'E', 0x00c8 }, { 0x0300, 'I', 0x00cc },
	{ 0x0300, 'O', 0x00d2 }, { 0x0300, 'U', 0x00d9 }, { 0x0300, 'a', 0x00e0 },
	{ 0x0300, 'e', 0x00e8 }, { 0x0300, 'i', 0x00ec }, { 0x0300, 'o', 0x00f2 },
	{ 0x0300, 'u', 0x00f9 }, { 0x0300, 0x0415, 0x0400 }, { 0x0300, 0x0435, 0x0450 },
	/* acute accent: ÁĆÉÍĹŃÓŔŚÚÝŹáćéíĺńóŕśúýź */
	{ 0x0301, 'A', 0x00c1 }, { 0x0301, 'C', 0x0106 }, { 0x0301, 'E', 0x00c9 },
	{ 0x0301, 'I', 0x00cd }, { 0x0301, 'L', 0x0139 }, { 0x0301, 'N', 0x0143 },
	{ 0x0301, 'O', 0x00d3 }, { 0x0301, 'R', 0x0154 }, { 0x0301, 'S', 0x015a },
	{ 0x0301, 'U', 0x00da }, { 0x0301, 'Y', 0x00dd }, { 0x0301, 'Z', 0x0179 },
	{ 0x0301, 'a', 0x00e1 }, { 0x0301, 'c', 0x0107 }, { 0x0301, 'e', 0x00e9 },
	{ 0x0301, 'i', 0x00ed }, { 0x0301, 'l', 0x013a }, { 0x0301, 'n', 0x0144 },
	{ 0x0301, 'o', 0x00f3 }, { 0x0301, 'r', 0x0155 }, { 0x0301, 's', 0x015b },
	{ 0x0301, 'u', 0x00fa }, { 0x0301, 'y', 0x00fd }, { 0x0301, 'z', 0x017a },
	/* circumflex accent: ÂĈÊĜĤÎĴÔŜÛŴŶâĉêĝĥîĵôŝûŵŷ */
	{ 0x0302, 'A', 0x00c2 }, { 0x0302, 'C', 0x0108 }, { 0x0302, 'E', 0x00ca },
	{ 0x0302, 'G', 0x011c }, { 0x0302, 'H', 0x0124 }, { 0x0302, 'I', 0x00ce },
	{ 0x0302, 'J', 0x0134 }, { 0x0302, 'O', 0x00d4 }, { 0x0302, 'S', 0x015c },
	{ 0x0302, 'U', 0x00db }, { 0x0302, 'W', 0x0174 }, { 0x0302, 'Y', 0x0176 },
	{ 0x0302, 'a', 0x00e2 }, { 0x0302, 'c', 0x0109 }, { 0x0302, 'e', 0x00ea },
	{ 0x0302, 'g', 0x011d }, { 0x0302, 'h', 0x0125 }, { 0x0302, 'i', 0x00ee },
	{ 0x0302, 'j', 0x0135 }, { 0x0302, 'o', 0x00f4 }, { 0x0302, 's', 0x015d },
	{ 0x0302, 'u', 0x00fb }, { 0x0302, 'w', 0x0175 }, { 0x0302, 'y', 0x0177 },
	/* tilde: ÃĨÑÕŨãĩñõũ */
	{ 0x0303, 'A', 0x00c3 }, { 0x0303, 'I', 0x0128 }, { 0x0303, 'N', 0x00d1 },
	{ 0x0303, 'O', 0x00d5 }, { 0x0303, 'U', 0x0168 }, { 0x0303, 'a', 0x00e3 },
	{ 0x0303, 'i', 0x0129 }, { 0x0303, 'n', 0x00f1 }, { 0x0303, 'o', 0x00f5 },
	{ 0x0303, 'u', 0x0169 },
	/* macron: ĀĒĪŌŪāēīōū */
	{ 0x0304, 'A', 0x0100 }, { 0x0304, 'E', 0x0112 }, { 0x0304, 'I', 0x012a },
	{ 0x0304, 'O', 0x014c }, { 0x0304, 'U', 0x016a }, { 0x0304, 'a', 0x0101 },
	{ 0x0304, 'e', 0x0113 }, { 0x0304, 'i', 0x012b }, { 0x0304, 'o', 0x014d },
	{ 0x0304, 'u', 0x016b },
	/* breve: ĂĔĞĬŎŬăĕğĭŏŭЙЎйў */
	{ 0x0306, 'A', 0x0102 }, { 0x0306, 'E', 0x0114 }, { 0x0306, 'G', 0x011e },
	{ 0x0306, 'I', 0x012c }, { 0x0306, 'O', 0x014e }, { 0x0306, 'U', 0x016c },
	{ 0x0306, 'a', 0x0103 }, { 0x0306, 'e', 0x0115 }, { 0x0306, 'g', 0x011f },
	{ 0x0306, 'i', 0x012d }, { 0x0306, 'o', 0x014f }, { 0x0306, 'u', 0x016d },
	{ 0x0306, 0x0418, 0x0419 }, { 0x0306, 0x0423, 0x040e }, { 0x0306, 0x0438, 0x0439 },
	{ 0x0306, 0x0443, 0x045e },
	/* dot above: ĊĖĠİŻċėġż */
	{ 0x0307, 'C', 0x010a }, { 0x0307, 'E', 0x0116 }, { 0x0307, 'G', 0x0120 },
	{ 0x0307, 'I', 0x0130 }, { 0x0307, 'Z', 0x017b }, { 0x0307, 'c', 0x010b },
	{ 0x0307, 'e', 0x0117 }, { 0x0307, 'g', 0x0121 }, { 0x0307, 'z', 0x017c },
	/* diaeresis: ÄËÏÖÜŸäëïöüÿЇЁёї */
	{ 0x0308, 'A', 0x00c4 }, { 0x0308, 'E', 0x00cb }, { 0x0308, 'I', 0x00cf },
	{ 0x0308, 'O', 0x00d6 }, { 0x0308, 'U', 0x00dc }, { 0x0308, 'Y', 0x0178 },
	{ 0x0308, 'a', 0x00e4 }, { 0x0308, 'e', 0x00eb }, { 0x0308, 'i', 0x00ef },
	{ 0x0308, 'o', 0x00f6 }, { 0x0308, 'u', 0x00fc }, { 0x0308, 'y', 0x00ff },
	{ 0x0308, 0x0406, 0x0407 }, { 0x0308, 0x0415, 0x0401 }, { 0x0308, 0x0435, 0x0451 },
	{ 0x0308, 0x0456, 0x0457 },
	/* ring above: ÅŮåů */
	{ 0x030a, 'A', 0x00c5 }, { 0x030a, 'U', 0x016e }, { 0x030a, 'a', 0x00e5 },
	{ 0x030a, 'u', 0x016f },
	/* double acute accent: ŐŰőű */
	{ 0x030b, 'O', 0x0150 }, { 0x030b, 'U', 0x0170 }, { 0x030b, 'o', 0x0151 },
	{ 0x030b, 'u', 0x0171 },
	/* caron: ČĎĚĽŇŘŠŤŽčďěľňřšťž */
	{ 0x030c, 'C', 0x010c }, { 0x030c, 'D', 0x010e }, { 0x030c, 'E', 0x011a },
	{ 0x030c, 'L', 0x013d }, { 0x030c, 'N', 0x0147 }, { 0x030c, 'R', 0x0158 },
	{ 0x030c, 'S', 0x0160 }, { 0x030c, 'T', 0x0164 }, { 0x030c, 'Z', 0x017d },
	{ 0x030c, 'c', 0x010d }, { 0x030c, 'd', 0x010f }, { 0x030c, 'e', 0x011b },
	{ 0x030c, 'l', 0x013e }, { 0x030c, 'n', 0x0148 }, { 0x030c, 'r', 0x0159 },
	{ 0x030c, 's', 0x0161 }, { 0x030c, 't', 0x0165 }, { 0x030c, 'z', 0x017e },
	/* comma below: ȘȚșț */
	{ 0x0326, 'S', 0x0218 }, { 0x0326, 'T', 0x021a }, { 0x0326, 's', 0x0219 },
	{ 0x0326, 't', 0x021b },
	/* cedilla: ÇĢĶĻŅŖŞŢçģķļņŗşţ */
	{ 0x0327, 'C', 0x00c7 }, { 0x0327, 'G', 0x0122 }, { 0x0327, 'K', 0x0136 },
	{ 0x0327, 'L', 0x013b }, { 0x0327, 'N', 0x0145 }, { 0x0327, 'R', 0x0156 },
	{ 0x0327, 'S', 0x015e }, { 0x0327, 'T', 0x0162 }, { 0x0327, 'c', 0x00e7 },
	{ 0x0327, 'g', 0x0123 }, { 0x0327, 'k', 0x0137 }, { 0x0327, 'l', 0x013c },
	{ 0x0327, 'n', 0x0146 }, { 0x0327, 'r', 0x0157 }, { 0x0327, 's', 0x015f },
	{ 0x0327, 't', 0x0163 },
	/* ogonek: ĄĘĮŲąęįų */
	{ 0x0328, 'A', 0x0104 }, { 0x0328, 'E', 0x0118 }, { 0x0328, 'I', 0x012e },
	{ 0x0328, 'U', 0x0172 }, { 0x0328, 'a', 0x0105 }, { 0x0328, 'e', 0x0119 },
	{ 0x0328, 'i', 0x012f }, { 0x0328, 'u', 0x0173 },
	/* long solidus overlay: ≠ */
	{ 0x0338, '=', 0x2260 },
};

/*
 * In the order that katakana and hiragana share. Those with no half-width form
 * get one that sounds the same.
 */
static const u16 half_width_kana[][2] = {
	{ 0xff67 }, { 0xff71 }, { 0xff68 }, { 0xff72 },				/* ァアィイ */
	{ 0xff69 }, { 0xff73 }, { 0xff6a }, { 0xff74 },				/* ゥウェエ */
	{ 0xff6b }, { 0xff75 }, { 0xff76 }, { 0xff76, TEN },			/* ォオカガ */
	{ 0xff77 }, { 0xff77, TEN }, { 0xff78 }, { 0xff78, TEN },		/* キギクグ */
	{ 0xff79 }, { 0xff79, TEN }, { 0xff7a }, { 0xff7a, TEN },		/* ケゲコゴ */
	{ 0xff7b }, { 0xff7b, TEN }, { 0xff7c }, { 0xff7c, TEN },		/* サザシジ */
	{ 0xff7d }, { 0xff7d, TEN }, { 0xff7e }, { 0xff7e, TEN },		/* スズセゼ */
	{ 0xff7f }, { 0xff7f, TEN }, { 0xff80 }, { 0xff80, TEN },		/* ソゾタダ */
	{ 0xff81 }, { 0xff81, TEN }, { 0xff6f }, { 0xff82 },			/* チヂッツ */
	{ 0xff82, TEN }, { 0xff83 }, { 0xff83, TEN }, { 0xff84 },		/* ヅテデト */
	{ 0xff84, TEN }, { 0xff85 }, { 0xff86 }, { 0xff87 },			/* ドナニヌ */
	{ 0xff88 }, { 0xff89 }, { 0xff8a }, { 0xff8a, TEN },			/* ネノハバ */
	{ 0xff8a, MARU }, { 0xff8b }, { 0xff8b, TEN }, { 0xff8b, MARU },	/* パヒビピ */
	{ 0xff8c }, { 0xff8c, TEN }, { 0xff8c, MARU }, { 0xff8d },		/* フブプヘ */
	{ 0xff8d, TEN }, { 0xff8d, MARU }, { 0xff8e }, { 0xff8e, TEN },		/* ベペホボ */
	{ 0xff8e, MARU }, { 0xff8f }, { 0xff90 }, { 0xff91 },			/* ポマミム */
	{ 0xff92 }, { 0xff93 }, { 0xff6c }, { 0xff94 },				/* メモャヤ */
	{ 0xff6d }, { 0xff95 }, { 0xff6e }, { 0xff96 },				/* ュユョヨ */
	{ 0xff97 }, { 0xff98 }, { 0xff99 }, { 0xff9a },				/* ラリルレ */
	{ 0xff9b }, { 0xff9c }, { 0xff9c }, { 0xff72 },				/* ロヮワヰ */
	{ 0xff74 }, { 0xff66 }, { 0xff9d }, { 0xff73, TEN },			/* ヱヲンヴ */
	{ 0xff76 }, { 0xff79 }, { 0xff9c, TEN }, { 0xff72, TEN },		/* ヵヶヷヸ */
	{ 0xff74, TEN }, { 0xff66, TEN }, { 0xff65 }, { 0xff70 },		/* ヹヺ・ー */
};

static int char_range_compare(const void *key, const void *element)
{
	const struct char_range *range = element;
	u32 code_point = *(const u32 *)key;

	return code_point < range->first ? -1 : code_point > range->last;
}

static const struct char_range *char_range_of(u32 code_point)
{
	static const struct char_range plain = { .kind = KIND_PLAIN };
	const struct char_range *range;

	if (code_point < char_ranges[0].first)
		return &plain;

	range = bsearch(&code_point, char_ranges, ARRAY_SIZE(char_ranges), sizeof(*range),
			char_range_compare);

	return range ?: &plain;
}

static int composition_compare(const void *key, const void *element)
{
	const struct composition *a = key, *b = element;

	return a->accent - b->accent ?: a->base - b->base;
}

static u32 compose(u32 base, u16 accent)
{
	const struct composition *found, key = { accent, base };

	if (key.base != base)
		return 0;

	found = bsearch(&key, compositions, ARRAY_SIZE(compositions), sizeof(key),
			composition_compare);

	return found ? found->composed : 0;
}

/* The blocks that emoji come from. It is asked only next to a joiner or a skin tone. */
static bool is_pictograph(u32 ch)
{
	return (ch >= 0x2190 && ch <= 0x2bff) || (ch >= 0x1f000 && ch <= 0x1faff);
}

static bool is_half_width_kana(u32 ch)
{
	return ch >= 0xff66 && ch < TEN;
}

static struct textlcd_shape one_cell(u32 ch)
{
	return (struct textlcd_shape){ .count = 1, .cells = { ch } };
}

static struct textlcd_shape kana_cells(unsigned int index)
{
	const u16 *kana = half_width_kana[index];

	return (struct textlcd_shape){ .count = kana[1] ? 2 : 1, .cells = { kana[0], kana[1] } };
}

static struct textlcd_shape shape_after(const struct textlcd_shaper *shaper,
					const struct char_range *range, u32 code_point)
{
	const struct textlcd_shape nothing = {};
	u32 index = code_point - range->first;

	switch (range->kind) {
	case KIND_INVISIBLE:
		return nothing;
	case KIND_ACCENT:
		return (struct textlcd_shape){ .amended = compose(shaper->last, code_point) };
	case KIND_SPACE:
		return one_cell(' ');
	case KIND_NARROWED:
		return one_cell(range->narrow + index);
	case KIND_KANA:
		return kana_cells(index);
	case KIND_VOICING:
		return is_half_width_kana(shaper->last) ? one_cell(range->narrow + index) : nothing;
	case KIND_SKIN_TONE:
		return is_pictograph(shaper->last) ? nothing : one_cell(code_point);
	case KIND_FLAG_LETTER:
		return shaper->flags & SHAPER_HALF_FLAG ? nothing : one_cell(code_point);
	default:
		if (shaper->flags & SHAPER_JOINING && is_pictograph(code_point))
			return nothing;
		return one_cell(code_point);
	}
}

struct textlcd_shape textlcd_shape(struct textlcd_shaper *shaper, u32 code_point)
{
	const struct char_range *range = char_range_of(code_point);
	struct textlcd_shape shape = shape_after(shaper, range, code_point);

	if (shape.count)
		shaper->last = shape.cells[shape.count - 1];
	else if (shape.amended)
		shaper->last = shape.amended;

	if (code_point == ZERO_WIDTH_JOINER && is_pictograph(shaper->last))
		shaper->flags = SHAPER_JOINING;
	else if (range->kind == KIND_FLAG_LETTER && shape.count)
		shaper->flags = SHAPER_HALF_FLAG;
	else
		shaper->flags = 0;

	return shape;
}
