// SPDX-License-Identifier: GPL-2.0
/*
 * Converts Unicode code points into the characters of display cells.
 *
 * The conversion never waits for the next code point. A letter is printed at once, and a later
 * combining accent changes the letter's cell. The first part of an emoji sequence is printed at
 * once, and the later parts are dropped. So the result does not depend on how the text is split
 * into writes.
 */
#include "unicode-tables.h"
#include "unicode.h"
#include "utf8.h"

/* This bit is set when the previous code point was a zero-width joiner that followed an emoji. */
#define SHAPER_JOINING		BIT(0)
/*
 * This bit is set when the previous code point was the first half of a flag emoji. A flag emoji is
 * a pair of "regional indicator" letters.
 */
#define SHAPER_HALF_FLAG	BIT(1)

#define NEGATION		0x0338
#define ZERO_WIDTH_JOINER	0x200d
#define ONE_TENTH		0x2152

static int char_range_compare(const void *key, const void *element)
{
	const struct textlcd_char_range *range = element;
	u32 code_point = *(const u32 *)key;

	return code_point < range->first ? -1 : code_point > range->last;
}

static const struct textlcd_char_range *char_range_of(u32 code_point)
{
	static const struct textlcd_char_range plain = { .kind = TEXTLCD_CHAR_PLAIN };
	const struct textlcd_char_range *range;

	if (code_point < textlcd_char_ranges[0].first)
		return &plain;

	range = bsearch(&code_point, textlcd_char_ranges, textlcd_char_range_count,
			sizeof(*range), char_range_compare);

	return range ?: &plain;
}

/*
 * Returns the Unicode canonical combining class of the accent @mark. Unicode lets accents of
 * different classes come in either order. compose() keeps the accent of the higher class, so that
 * both orders give the same result.
 */
static int mark_class(u32 mark)
{
	switch (mark) {
	case NEGATION:		/* overlaid */
		return 1;
	case 0x0327:		/* attached below */
	case 0x0328:
		return 202;
	case 0x0326:		/* below */
		return 220;
	default:		/* above; every other displayable accent is in this class */
		return 230;
	}
}

static int composed_compare(const void *key, const void *element)
{
	u32 composed = textlcd_compositions[*(const u8 *)element].composed;

	return *(const u32 *)key < composed ? -1 : *(const u32 *)key > composed;
}

static const struct textlcd_composition *composition_of(u32 composed)
{
	const u8 *index = bsearch(&composed, textlcd_compositions_by_result,
				  textlcd_composition_count, sizeof(*index), composed_compare);

	return index ? &textlcd_compositions[*index] : NULL;
}

u32 textlcd_unaccented(u32 ch)
{
	const struct textlcd_composition *parts = composition_of(ch);

	return parts ? parts->base : 0;
}

static int composition_compare(const void *key, const void *element)
{
	const struct textlcd_composition *a = key, *b = element;

	return a->accent - b->accent ?: a->base - b->base;
}

/*
 * Returns the character that textlcd_compositions[] lists for @letter plus @accent, or 0 to leave
 * @letter as it is.
 *
 * A cell has room for only one accent. If @letter is already accented, the accent with the higher
 * Unicode combining class wins. The old accent stays in a tie, or if the table has no entry for the
 * base letter plus @accent.
 */
static u32 compose(u32 letter, u16 accent)
{
	const struct textlcd_composition *found = composition_of(letter);
	struct textlcd_composition key = { accent, found ? found->base : letter };

	if (letter > 0xffff || (found && mark_class(accent) <= mark_class(found->accent)))
		return 0;

	found = bsearch(&key, textlcd_compositions, textlcd_composition_count, sizeof(key),
			composition_compare);
	if (found)
		return found->composed;

	/*
	 * NEGATION is a stroke through a sign, as in "not less than". The sign without its stroke
	 * would mean the opposite, so show '?' instead.
	 */
	return accent == NEGATION && (letter == '<' || letter == '>' || letter >= 0x2190) ? '?' : 0;
}

static int form_row_compare(const void *key, const void *element)
{
	const struct textlcd_form_row *row = element;
	u32 ch = *(const u32 *)key;

	return ch < row->first ? -1 : ch - row->first >= ARRAY_SIZE(row->forms);
}

static int digit_zero_compare(const void *key, const void *element)
{
	u32 ch = *(const u32 *)key, zero = *(const u32 *)element;

	return ch < zero ? -1 : ch > zero + 9;
}

/* Returns the ASCII digit for @ch if @ch is a decimal digit of another script, or else 0. */
static u16 ascii_digit(u32 ch)
{
	const u32 *zero;

	if (ch < textlcd_digit_zeros[0])
		return 0;

	zero = bsearch(&ch, textlcd_digit_zeros, textlcd_digit_zero_count, sizeof(*zero),
		       digit_zero_compare);

	return zero ? '0' + ch - *zero : 0;
}

/*
 * Returns the plainer text to display in place of @ch, such as A for a mathematical bold A. Returns
 * 0 if @ch has no such replacement. The result is normally one character. For a longer replacement,
 * such as "kcal", the result is TEXTLCD_SPELLED_OUT plus an offset into textlcd_spellings[].
 */
static u16 form_of(u32 ch)
{
	const struct textlcd_form_row *row;

	if (ch < textlcd_form_rows[0].first)
		return 0;

	/*
	 * Unicode repeats 52 Latin and 58 Greek characters in many mathematical styles, such as
	 * italic. textlcd_form_rows[] lists only the first style, so map @ch onto that style.
	 */
	if (ch >= 0x1d400 && ch < 0x1d6a4)
		ch = 0x1d400 + (ch - 0x1d400) % 52;
	else if (ch >= 0x1d6a8 && ch < 0x1d7ca)
		ch = 0x1d6a8 + (ch - 0x1d6a8) % 58;

	row = bsearch(&ch, textlcd_form_rows, textlcd_form_row_count, sizeof(*row),
		      form_row_compare);

	return row ? row->forms[ch - row->first] : ascii_digit(ch);
}

static bool is_spelled_out(u16 form)
{
	return form >= TEXTLCD_SPELLED_OUT && form < TEXTLCD_SPELLED_OUT + TEXTLCD_SPELLINGS_SIZE;
}

u32 textlcd_plain_form(u32 ch)
{
	u16 form = form_of(ch);

	return is_spelled_out(form) ? 0 : form;
}

/*
 * Returns whether @ch is in one of the Unicode blocks that contain emoji. This rough test is
 * enough, because it is used only next to a zero-width joiner or a skin-tone modifier.
 */
static bool is_pictograph(u32 ch)
{
	return (ch >= 0x2190 && ch <= 0x2bff) || (ch >= 0x1f000 && ch <= 0x1faff);
}

static bool is_half_width_kana(u32 ch)
{
	return ch >= 0xff66 && ch <= 0xff9d;
}

static struct textlcd_shape one_cell(u32 ch)
{
	return (struct textlcd_shape){ .count = 1, .cells = { ch } };
}

static struct textlcd_shape kana_cells(unsigned int index)
{
	const u16 *kana = textlcd_half_width_kana[index];

	return (struct textlcd_shape){ .count = kana[1] ? 2 : 1, .cells = { kana[0], kana[1] } };
}

static struct textlcd_shape plain_cells(u32 last, u32 code_point)
{
	struct textlcd_shape shape = {};
	struct textlcd_utf8 utf8 = {};
	u16 form = form_of(code_point);
	const u8 *next;

	if (!is_spelled_out(form))
		return one_cell(form ?: code_point);

	/*
	 * If @last is a digit and @code_point is a fraction, put a space between them, so that 1⅔
	 * does not read as 12/3. A space and "1/10" would overflow shape.cells, so show '?' for
	 * that fraction.
	 */
	if (last >= '0' && last <= '9' && code_point >= 0x2150 && code_point <= 0x215f) {
		if (code_point == ONE_TENTH)
			return one_cell('?');
		shape = one_cell(' ');
	}

	for (next = &textlcd_spellings[form - TEXTLCD_SPELLED_OUT]; *next != ' '; next++) {
		code_point = *next < 0x80 ? *next : textlcd_utf8_add(&utf8, *next);
		if (code_point)
			shape.cells[shape.count++] = code_point;
	}

	return shape;
}

static struct textlcd_shape shape_after(const struct textlcd_shaper *shaper,
					const struct textlcd_char_range *range, u32 code_point)
{
	const struct textlcd_shape nothing = {};
	u32 index = code_point - range->first;

	switch (range->kind) {
	case TEXTLCD_CHAR_INVISIBLE:
		return nothing;
	case TEXTLCD_CHAR_ACCENT:
		code_point = range->narrow ? range->narrow + index : code_point;
		return (struct textlcd_shape){ .amended = compose(shaper->last, code_point) };
	case TEXTLCD_CHAR_SPACE:
		return one_cell(' ');
	case TEXTLCD_CHAR_NARROWED:
		return one_cell(range->narrow + index);
	case TEXTLCD_CHAR_KANA:
		return kana_cells(index);
	case TEXTLCD_CHAR_VOICING:
		return is_half_width_kana(shaper->last) ? one_cell(range->narrow + index) : nothing;
	case TEXTLCD_CHAR_SKIN_TONE:
		return is_pictograph(shaper->last) ? nothing : one_cell(code_point);
	case TEXTLCD_CHAR_FLAG_LETTER:
		return shaper->flags & SHAPER_HALF_FLAG ? nothing : one_cell(code_point);
	default:
		if (shaper->flags & SHAPER_JOINING && is_pictograph(code_point))
			return nothing;
		return plain_cells(shaper->last, code_point);
	}
}

struct textlcd_shape textlcd_shape(struct textlcd_shaper *shaper, u32 code_point)
{
	const struct textlcd_char_range *range = char_range_of(code_point);
	struct textlcd_shape shape = shape_after(shaper, range, code_point);

	if (shape.count)
		shaper->last = shape.cells[shape.count - 1];
	else if (shape.amended)
		shaper->last = shape.amended;

	if (code_point == ZERO_WIDTH_JOINER && is_pictograph(shaper->last))
		shaper->flags = SHAPER_JOINING;
	else if (range->kind == TEXTLCD_CHAR_FLAG_LETTER && shape.count)
		shaper->flags = SHAPER_HALF_FLAG;
	else
		shaper->flags = 0;

	return shape;
}
