/* SPDX-License-Identifier: GPL-2.0 */
/* The data behind unicode.c. Only that file and the tests need it. */
#ifndef TEXTLCD_UNICODE_TABLES_H
#define TEXTLCD_UNICODE_TABLES_H

#include "base/types.h"

enum textlcd_char_kind {
	TEXTLCD_CHAR_PLAIN,
	TEXTLCD_CHAR_INVISIBLE,
	TEXTLCD_CHAR_ACCENT,
	TEXTLCD_CHAR_SPACE,
	TEXTLCD_CHAR_NARROWED,
	TEXTLCD_CHAR_KANA,
	TEXTLCD_CHAR_VOICING,
	TEXTLCD_CHAR_SKIN_TONE,
	TEXTLCD_CHAR_FLAG_LETTER,
};

struct textlcd_char_range {
	u32 first;
	u32 last;
	u16 kind;
	u16 narrow;	/* what @first becomes, for the kinds that map one to one */
};

struct textlcd_composition {
	u16 accent;
	u16 base;
	u16 composed;
};

extern const struct textlcd_char_range textlcd_char_ranges[];
extern const size_t textlcd_char_range_count;

extern const struct textlcd_composition textlcd_compositions[];
extern const size_t textlcd_composition_count;

/* Their indices, in the order of the composed characters. */
extern const u8 textlcd_compositions_by_result[];

extern const u16 textlcd_half_width_kana[][2];
extern const size_t textlcd_kana_count;

/* A form among the surrogates is an offset into textlcd_spellings[], where a space ends it. */
#define TEXTLCD_SPELLED_OUT	0xd800
#define TEXTLCD_SPELLINGS_SIZE	0x800

/* What is shown for the characters from @first on; 0 for those that stay as they are. */
struct textlcd_form_row {
	u32 first : 24;
	u16 forms[8];
} __packed;

extern const struct textlcd_form_row textlcd_form_rows[];
extern const size_t textlcd_form_row_count;
extern const u8 textlcd_spellings[];

/* The zero of each script's decimal digits, which the other nine follow. Sorted. */
extern const u32 textlcd_digit_zeros[];
extern const size_t textlcd_digit_zero_count;

#endif
