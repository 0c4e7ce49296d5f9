// SPDX-License-Identifier: GPL-2.0

#include "unicode-tables.h"

/* The half-width Japanese voicing marks (dakuten and handakuten), which each take a cell. */
#define TEN			0xff9e
#define MARU			0xff9f

/*
 * The ranges of code points that need special handling, sorted for bsearch(). Any other code point
 * is of the kind TEXTLCD_CHAR_PLAIN.
 */
const struct textlcd_char_range textlcd_char_ranges[] = {
	{ 0x007f, 0x009f, TEXTLCD_CHAR_INVISIBLE },	/* DEL, C1 controls */
	{ 0x00a0, 0x00a0, TEXTLCD_CHAR_SPACE },
	{ 0x00ad, 0x00ad, TEXTLCD_CHAR_INVISIBLE },	/* soft hyphen */
	{ 0x0300, 0x033f, TEXTLCD_CHAR_ACCENT },
	{ 0x0340, 0x0341, TEXTLCD_CHAR_ACCENT, 0x0300 },	/* duplicates of U+0300-0301 */
	{ 0x0342, 0x0343, TEXTLCD_CHAR_ACCENT },
	{ 0x0344, 0x0344, TEXTLCD_CHAR_ACCENT, 0x0308 },	/* diaeresis and acute */
	{ 0x0345, 0x036f, TEXTLCD_CHAR_ACCENT },
	{ 0x0483, 0x0489, TEXTLCD_CHAR_INVISIBLE },	/* Cyrillic combining marks */
	{ 0x061c, 0x061c, TEXTLCD_CHAR_INVISIBLE },	/* Arabic letter mark */
	{ 0x1680, 0x1680, TEXTLCD_CHAR_SPACE },
	{ 0x180b, 0x180f, TEXTLCD_CHAR_INVISIBLE },	/* Mongolian selectors */
	{ 0x1ab0, 0x1aff, TEXTLCD_CHAR_INVISIBLE },	/* combining marks */
	{ 0x1dc0, 0x1dff, TEXTLCD_CHAR_INVISIBLE },	/* combining marks */
	{ 0x2000, 0x200a, TEXTLCD_CHAR_SPACE },
	{ 0x200b, 0x200f, TEXTLCD_CHAR_INVISIBLE },	/* zero widths, direction marks */
	{ 0x2028, 0x2029, TEXTLCD_CHAR_SPACE },		/* line and paragraph separators */
	{ 0x202a, 0x202e, TEXTLCD_CHAR_INVISIBLE },	/* direction overrides */
	{ 0x202f, 0x202f, TEXTLCD_CHAR_SPACE },
	{ 0x205f, 0x205f, TEXTLCD_CHAR_SPACE },
	{ 0x2060, 0x206f, TEXTLCD_CHAR_INVISIBLE },	/* word joiner, direction isolates */
	{ 0x20d0, 0x20ff, TEXTLCD_CHAR_INVISIBLE },	/* marks for symbols, the keycap */
	{ 0x2de0, 0x2dff, TEXTLCD_CHAR_INVISIBLE },	/* Cyrillic combining letters */
	{ 0x3000, 0x3000, TEXTLCD_CHAR_SPACE },
	{ 0x3001, 0x3001, TEXTLCD_CHAR_NARROWED, 0xff64 },	/* 、 */
	{ 0x3002, 0x3002, TEXTLCD_CHAR_NARROWED, 0xff61 },	/* 。 */
	{ 0x300c, 0x300d, TEXTLCD_CHAR_NARROWED, 0xff62 },	/* 「」 */
	{ 0x300e, 0x300f, TEXTLCD_CHAR_NARROWED, 0xff62 },	/* 『』 */
	{ 0x301c, 0x301c, TEXTLCD_CHAR_NARROWED, '~' },	/* 〜 */
	{ 0x3041, 0x3096, TEXTLCD_CHAR_KANA },		/* hiragana */
	{ 0x3099, 0x309a, TEXTLCD_CHAR_VOICING, TEN },
	{ 0x309b, 0x309c, TEXTLCD_CHAR_NARROWED, TEN },	/* ゛゜ */
	{ 0x30a1, 0x30fc, TEXTLCD_CHAR_KANA },		/* katakana */
	{ 0xfe00, 0xfe0f, TEXTLCD_CHAR_INVISIBLE },	/* variation selectors */
	{ 0xfe20, 0xfe2f, TEXTLCD_CHAR_INVISIBLE },	/* combining half marks */
	{ 0xfeff, 0xfeff, TEXTLCD_CHAR_INVISIBLE },	/* byte-order mark */
	{ 0xff01, 0xff5e, TEXTLCD_CHAR_NARROWED, '!' },	/* full-width ASCII */
	{ 0xfff9, 0xfffb, TEXTLCD_CHAR_INVISIBLE },	/* annotation controls */
	{ 0x1f1e6, 0x1f1ff, TEXTLCD_CHAR_FLAG_LETTER },
	{ 0x1f3fb, 0x1f3ff, TEXTLCD_CHAR_SKIN_TONE },
	{ 0xe0000, 0xe0fff, TEXTLCD_CHAR_INVISIBLE },	/* tags, variation selectors */
};

const size_t textlcd_char_range_count = ARRAY_SIZE(textlcd_char_ranges);

/*
 * The half-width form of each kana, and its voicing mark if it has one. The entries are in
 * Unicode's order, which is the same for katakana and hiragana. A kana that has no half-width form
 * gets one that sounds the same.
 */
const u16 textlcd_half_width_kana[][2] = {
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

const size_t textlcd_kana_count = ARRAY_SIZE(textlcd_half_width_kana);
