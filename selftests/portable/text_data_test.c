// SPDX-License-Identifier: GPL-2.0
/* The ROM tables, the font, the stand-ins and the shaper, each alone and together. */
#include <uchar.h>

#include "kselftest_harness.h"
#include "portable.h"

#define LAST_CODE_POINT	0x10ffff
#define LAST_GLYPH	0x1fbff
#define LONGEST_CHAIN	6
#define MAX_CELLS	64

#define EXPECT_CELLS(text, cells)	EXPECT_TRUE(shapes_into(U ## text, U ## cells))

static bool shapes_into(const char32_t *text, const char32_t *wanted)
{
	struct textlcd_shaper shaper = {};
	char32_t cells[MAX_CELLS] = {};
	unsigned int count = 0;

	for (; *text; text++) {
		struct textlcd_shape shape = textlcd_shape(&shaper, *text);

		if (shape.amended)
			cells[count - 1] = shape.amended;
		for (unsigned int i = 0; i < shape.count; i++)
			cells[count++] = shape.cells[i];
	}

	for (unsigned int i = 0; i <= count; i++) {
		if (cells[i] != wanted[i]) {
			printf("# cell %u is U+%04X, not U+%04X\n", i, cells[i], wanted[i]);
			return false;
		}
	}

	return true;
}

static int rom_code(enum textlcd_rom rom, u32 ch)
{
	int code = textlcd_rom_encode(rom, ch);

	return code >= 0 ? code : textlcd_rom_encode(rom, textlcd_twin(ch));
}

static const u8 *glyph(u32 ch)
{
	return textlcd_font_glyph(textlcd_twin(ch));
}

/* What shows once the slots have run out; 0 for the question mark of last resort. */
static u32 without_slots(enum textlcd_rom rom, u32 ch)
{
	while (ch && rom_code(rom, ch) < 0)
		ch = textlcd_lookalike(ch);

	return ch;
}

static bool has_picture(u32 ch)
{
	for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
		if (rom_code(rom, ch) >= 0)
			return true;

	return glyph(ch);
}

TEST(rom_tables_are_sorted)
{
	for (int rom = 0; rom < TEXTLCD_ROM_TABLES; rom++) {
		const struct textlcd_rom_run *runs = textlcd_rom_tables[rom].runs;

		for (size_t i = 1; i < textlcd_rom_tables[rom].count; i++)
			EXPECT_TRUE(runs[i - 1].first + runs[i - 1].count <= runs[i].first);
	}
}

TEST(shaper_tables_are_sorted)
{
	for (size_t i = 1; i < textlcd_char_range_count; i++) {
		EXPECT_LT(textlcd_char_ranges[i - 1].last, textlcd_char_ranges[i].first);
		EXPECT_LE(textlcd_char_ranges[i].first, textlcd_char_ranges[i].last);
		if (textlcd_char_ranges[i].kind == TEXTLCD_CHAR_KANA)
			EXPECT_GT(textlcd_kana_count,
				  textlcd_char_ranges[i].last - textlcd_char_ranges[i].first);
	}
	for (size_t i = 1; i < textlcd_composition_count; i++) {
		const struct textlcd_composition *b = &textlcd_compositions[i], *a = b - 1;

		EXPECT_GT(0, a->accent - b->accent ?: a->base - b->base);
		EXPECT_EQ(b->base, textlcd_unaccented(b->composed));
	}
	for (size_t i = 1; i < textlcd_form_row_count; i++)
		EXPECT_LE(textlcd_form_rows[i - 1].first + ARRAY_SIZE(textlcd_form_rows->forms),
			  (size_t)textlcd_form_rows[i].first);
}

TEST(stand_in_tables_are_sorted)
{
	for (size_t i = 1; i < textlcd_twin_count; i++)
		EXPECT_TRUE(textlcd_twins[i - 1].ch < textlcd_twins[i].ch);
	for (size_t i = 1; i < textlcd_near_lookalike_count; i++)
		EXPECT_TRUE(textlcd_near_lookalikes[i - 1].ch < textlcd_near_lookalikes[i].ch);
	for (size_t i = 1; i < textlcd_ascii_row_count; i++)
		EXPECT_LE(textlcd_ascii_rows[i - 1].first + TEXTLCD_ASCII_ROW_LENGTH,
			  textlcd_ascii_rows[i].first);
	for (size_t i = 0; i < textlcd_ascii_row_count; i++)
		EXPECT_EQ(TEXTLCD_ASCII_ROW_LENGTH, strlen(textlcd_ascii_rows[i].others));
}

TEST(font_is_sorted)
{
	u32 previous = 0;

	for (size_t i = 0; i < textlcd_font_strip_count; i++) {
		EXPECT_NE(0, textlcd_font_strips[i].chars[0]);
		for (int j = 0; j < TEXTLCD_STRIP_GLYPHS; j++) {
			if (!textlcd_font_strips[i].chars[j])
				continue;
			EXPECT_LT(previous, textlcd_font_strips[i].chars[j]);
			previous = textlcd_font_strips[i].chars[j];
		}
	}
	EXPECT_EQ(NULL, textlcd_font_glyph(0));
}

TEST(rom_codes_decode_and_encode_back)
{
	for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
		for (int code = 0; code <= 0xff; code++) {
			u32 ch = textlcd_rom_decode(rom, code);

			if (ch)
				EXPECT_EQ(code, textlcd_rom_encode(rom, ch));
		}
		for (u32 ch = ' '; ch <= LAST_CODE_POINT; ch++) {
			int code = textlcd_rom_encode(rom, ch);

			if (code == -ENOENT)
				continue;
			ASSERT_TRUE(code >= 0x10 && code <= 0xff);
			EXPECT_NE(0, textlcd_rom_decode(rom, code));
		}
	}
}

TEST(roms_have_their_landmarks)
{
	EXPECT_EQ(0xdf, textlcd_rom_encode(TEXTLCD_ROM_A00, 0xb0));
	EXPECT_EQ(0xb0, textlcd_rom_encode(TEXTLCD_ROM_A02, 0xb0));
	EXPECT_EQ(0xb2, textlcd_rom_encode(TEXTLCD_ROM_0B, 0xb0));
	EXPECT_EQ(0xc7, textlcd_rom_encode(TEXTLCD_ROM_CYRILLIC, 0x44f));
	EXPECT_EQ(-ENOENT, textlcd_rom_encode(TEXTLCD_ROM_A00, '\\'));
	EXPECT_EQ(-ENOENT, textlcd_rom_encode(TEXTLCD_ROM_A00, '~'));

	/* A second g, with a tail; and a picture that the charts leave in doubt. */
	EXPECT_EQ(0, textlcd_rom_decode(TEXTLCD_ROM_A00, 0xe7));
	EXPECT_EQ(0, textlcd_rom_decode(TEXTLCD_ROM_CYRILLIC, 0xca));

	for (u32 ch = 0x410; ch <= 0x44f; ch++)
		EXPECT_LE(0, textlcd_rom_encode(TEXTLCD_ROM_CYRILLIC, ch));
}

TEST(font_covers_its_scripts)
{
	static const u32 ranges[][2] = {
		{ 0x20, 0x7e }, { 0xa0, 0xac }, { 0xae, 0x17f },
		{ 0x218, 0x21b }, { 0x391, 0x3a1 }, { 0x3a3, 0x3a9 }, { 0x3b1, 0x3c9 },
		{ 0x410, 0x44f },
		{ 0x401, 0x401 }, { 0x404, 0x407 }, { 0x451, 0x451 }, { 0x454, 0x457 },
		{ 0x490, 0x491 }, { 0x2026, 0x2026 }, { 0x20ac, 0x20ac },
		{ 0x2190, 0x2199 }, { 0x2580, 0x2593 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (u32 ch = ranges[i][0]; ch <= ranges[i][1]; ch++) {
			EXPECT_NE(NULL, glyph(ch))
				TH_LOG("U+%04X", ch);
		}
	}
}

TEST(pictures_all_differ)
{
	for (u32 a = ' '; a <= LAST_GLYPH; a++) {
		const u8 *first = textlcd_font_glyph(a);

		for (u32 b = a + 1; first && b <= LAST_GLYPH; b++) {
			const u8 *second = textlcd_font_glyph(b);

			EXPECT_TRUE(!second || memcmp(first, second, TEXTLCD_FONT_ROWS))
				TH_LOG("U+%04X and U+%04X", a, b);
		}
	}
}

TEST(bars_grow_a_dot_at_a_time)
{
	static const u8 eighths_in_dots[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e, 0x1f };

	for (int i = 0; i < 8; i++) {
		for (int row = 0; row < TEXTLCD_FONT_ROWS; row++) {
			EXPECT_EQ(eighths_in_dots[i], glyph(0x258f - i)[row]);
			EXPECT_EQ(row >= 7 - i ? 0x1f : 0, glyph(0x2581 + i)[row]);
		}
	}
}

TEST(twins_have_a_picture_and_no_second_one)
{
	for (size_t i = 0; i < textlcd_twin_count; i++) {
		EXPECT_TRUE(textlcd_twins[i].other == textlcd_twin(textlcd_twins[i].other));
		EXPECT_EQ(NULL, textlcd_font_glyph(textlcd_twins[i].ch));
		EXPECT_TRUE(has_picture(textlcd_twins[i].ch)) TH_LOG("U+%04X", textlcd_twins[i].ch);
	}
}

TEST(lookalike_chains_end)
{
	for (u32 start = ' '; start <= LAST_CODE_POINT; start++) {
		int steps = 0;

		for (u32 ch = start; ch; ch = textlcd_lookalike(ch)) {
			ASSERT_GE(LONGEST_CHAIN, ++steps)
				TH_LOG("U+%04X", start);
		}
	}
}

TEST(every_glyph_has_a_lookalike_on_every_rom)
{
	for (u32 ch = ' '; ch <= LAST_CODE_POINT; ch++) {
		if (!glyph(ch) && textlcd_lookalike(ch) == textlcd_plain_form(ch))
			continue;
		for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
			EXPECT_NE(0, without_slots(rom, ch))
				TH_LOG("U+%04X, ROM %d", ch, rom);
		}
	}
}

TEST(lookalikes_prefer_what_the_rom_has)
{
	EXPECT_EQ(0x416, without_slots(TEXTLCD_ROM_A02, 0x436));
	EXPECT_EQ('*', without_slots(TEXTLCD_ROM_A00, 0x436));
	EXPECT_EQ(0x2588, without_slots(TEXTLCD_ROM_A00, 0x258a));
	EXPECT_EQ('#', without_slots(TEXTLCD_ROM_A02, 0x258a));
	EXPECT_EQ('s', without_slots(TEXTLCD_ROM_A00, 0x219));
	EXPECT_EQ('e', without_slots(TEXTLCD_ROM_A00, 0x1ec7));
}

TEST(no_icon_stands_in_as_part_of_a_number)
{
	for (u32 ch = 0x2300; ch <= LAST_GLYPH; ch = ch == 0x27bf ? 0x1f000 : ch + 1) {
		/* Lines and blocks, and the signs of arithmetic themselves, are no icons. */
		if (!glyph(ch) || textlcd_twin(ch) < 0x80 || (ch >= 0x2500 && ch < 0x25a0))
			continue;
		for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
			u32 shown = without_slots(rom, ch);

			EXPECT_TRUE(shown >= 0x80 || !strchr("0123456789.,+-", shown))
				TH_LOG("U+%04X, ROM %d", ch, rom);
		}
	}
}

/* read() returns only characters with a picture. Each must make its own cell again. */
TEST(what_is_read_can_be_written_back)
{
	static const u32 neighbours[] = { 0, 'e', 0x438, 0x2665, 0xff76, 0x1f514 };

	for (u32 ch = ' '; ch <= LAST_CODE_POINT; ch++) {
		if (!has_picture(ch))
			continue;

		for (size_t i = 0; i < ARRAY_SIZE(neighbours); i++) {
			struct textlcd_shaper shaper = { .last = neighbours[i] };
			struct textlcd_shape shape = textlcd_shape(&shaper, ch);

			ASSERT_TRUE(shape.count == 1 && !shape.amended) TH_LOG("U+%04X", ch);
			if (glyph(ch))
				EXPECT_EQ(glyph(ch), glyph(shape.cells[0]));
			for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
				if (rom_code(rom, ch) >= 0)
					EXPECT_EQ(rom_code(rom, ch), rom_code(rom, shape.cells[0]));
		}
	}
}

TEST(every_code_point_makes_whole_cells)
{
	for (u32 ch = ' '; ch <= LAST_CODE_POINT; ch = ch == 0xd7ff ? 0xe000 : ch + 1) {
		struct textlcd_shape shape = textlcd_shape(&(struct textlcd_shaper){}, ch);

		ASSERT_GE(TEXTLCD_SHAPE_CELLS, shape.count);
		for (unsigned int i = 0; i < shape.count; i++)
			ASSERT_TRUE(shape.cells[i] >= ' ' && shape.cells[i] >> 11 != 0xd800 >> 11);
	}
}

TEST(direct_codes_pass_through)
{
	for (u32 ch = TEXTLCD_DIRECT_BASE; ch <= TEXTLCD_DIRECT_BASE + 0xff; ch++) {
		const char32_t text[] = { ch, 0x301, 0 }, cells[] = { ch, 0 };

		EXPECT_TRUE(shapes_into(text, cells));
		EXPECT_EQ(ch, textlcd_twin(ch));
	}
}

TEST(invisible_characters_take_no_cell)
{
	EXPECT_CELLS("\ufeffa\u200bb\u00adc\u200c\u200dd\u2060e", "abcde");
	EXPECT_CELLS("\u200ea\u202ab\u202c\u2066c\u2069\u061c", "abc");
	EXPECT_CELLS("a\x7f\x80\x9f\ufe0e\U000e0100z", "az");
}

TEST(odd_spaces_are_spaces)
{
	EXPECT_CELLS("a\u00a0b\u2003c\u2009d\u202fe\u3000f", "a b c d e f");
}

TEST(accents_compose)
{
	EXPECT_CELLS("e\u0301A\u030az\u0307o\u030bs\u0326I\u0307", "éÅżőșİ");
	EXPECT_CELLS("и\u0306е\u0308і\u0308И\u0306", "йёїЙ");
	for (size_t i = 0; i < textlcd_composition_count; i++)
		EXPECT_TRUE(has_picture(textlcd_compositions[i].composed));
}

TEST(other_marks_vanish)
{
	EXPECT_CELLS("\u0301q\u0301e\u0323\u0302а\u0301", "qêа");
	EXPECT_CELLS("\U00010065\u0301", "\U00010065");
}

TEST(no_sign_comes_to_mean_another)
{
	EXPECT_CELLS("1⅔ ⅔ 1⅒ ⅒", "1 2⁄3 2⁄3 1? 1⁄10");
	EXPECT_CELLS("ẚ", "aʾ");
	EXPECT_CELLS("=\u0338 <\u0338 ≤\u0338 o\u0338", "≠ ? ? o");
}

TEST(japanese_becomes_half_width)
{
	EXPECT_CELLS("「コーヒー」", "｢ｺｰﾋｰ｣");
	EXPECT_CELLS("パン・ガス、。", "ﾊﾟﾝ･ｶﾞｽ､｡");
	EXPECT_CELLS("ハ\u309aンカ\u3099ス", "ﾊﾟﾝｶﾞｽ");
	EXPECT_CELLS("ありがとう", "ｱﾘｶﾞﾄｳ");
	EXPECT_CELLS("ｶﾞカ゛a\u3099", "ｶﾞｶﾞa");
	EXPECT_CELLS("！Ａｚ１～", "!Az1~");
}

TEST(an_emoji_takes_one_cell)
{
	EXPECT_CELLS("❤\ufe0f!", "❤!");
	EXPECT_CELLS("👍\U0001f3fd!", "👍!");
	EXPECT_CELLS("👨\u200d👩\u200d👧!", "👨!");
	EXPECT_CELLS("🏃\U0001f3ff\u200d♀\ufe0f\u200d➡\ufe0f!", "🏃!");
	EXPECT_CELLS("1\ufe0f\u20e3!", "1!");
	EXPECT_CELLS("🏴\U000e0067\U000e0062\U000e007f!", "🏴!");
	EXPECT_CELLS("🇩🇪🇫🇷🇮!", "🇩🇫🇮!");
}

TEST(separate_emoji_stay_apart)
{
	EXPECT_CELLS("😀😀", "😀😀");
	EXPECT_CELLS("😀\u200da😀", "😀a😀");
	EXPECT_CELLS("a\u200d😀", "a😀");
	EXPECT_CELLS("a\U0001f3fd", "a\U0001f3fd");
}

TEST_HARNESS_MAIN
