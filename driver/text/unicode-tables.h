/* SPDX-License-Identifier: GPL-2.0 */
/* The Unicode tables that unicode.c uses. Only unicode.c and the tests include this header. */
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
	u16 narrow;	/* if not 0, code point @first + n is replaced by @narrow + n */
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

/* Indices into textlcd_compositions[], sorted by the composed character, for reverse lookups. */
extern const u8 textlcd_compositions_by_result[];

extern const u16 textlcd_half_width_kana[][2];
extern const size_t textlcd_kana_count;

/*
 * An entry of textlcd_form_row.forms is normally one replacement character. An entry in the
 * surrogate range refers to a replacement string instead. The entry minus TEXTLCD_SPELLED_OUT is
 * the string's offset in textlcd_spellings[]. Each string ends at a space.
 */
#define TEXTLCD_SPELLED_OUT	0xd800
#define TEXTLCD_SPELLINGS_SIZE	0x800

/*
 * The replacements to display for eight consecutive code points, starting at @first. An entry of 0
 * means that the character is not replaced.
 */
struct textlcd_form_row {
	u32 first : 24;
	u16 forms[8];
} __packed;

extern const struct textlcd_form_row textlcd_form_rows[];
extern const size_t textlcd_form_row_count;
extern const u8 textlcd_spellings[];

/* The sorted code points of the digit zero in each script. Digits 1 to 9 follow each zero. */
extern const u32 textlcd_digit_zeros[];
extern const size_t textlcd_digit_zero_count;

#endif
