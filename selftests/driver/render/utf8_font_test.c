// SPDX-License-Identifier: GPL-2.0
/* Characters that the a00 ROM lacks, and the slots that they share. */
#include "stream.h"
#include "text.h"

#define CHURN_FRAMES	60

static const uint8_t user_dots[TEXTLCD_MAX_GLYPH_ROWS] = { 1, 2, 4, 8, 16, 21, 10, 31 };

LCD_FIXTURE_ON(font, "20x4_4bit");

TEST_F(font, draws_the_ascii_that_the_rom_lacks)
{
	static const uint8_t backslash[EMU_DOT_ROWS] = { 0x00, 0x10, 0x08, 0x04, 0x02, 0x01 };
	static const uint8_t tilde[EMU_DOT_ROWS] = { 0x00, 0x00, 0x08, 0x15, 0x02 };

	lcd_print(LCD, "\\~");
	EXPECT_DOTS(LCD, 0, 0, backslash);
	EXPECT_DOTS(LCD, 0, 1, tilde);
}

TEST_F(font, german)
{
	lcd_print(LCD, "Zwölf Boxkämpfer\nÜbergröße: Öl, Äpfel\n12 €");
	EXPECT_TEXT(LCD, "Zw\uf0eflf Boxk\uf0e1mpfer",
		    "Übergr\uf0ef\uf0e2e: Öl, Äpfel", "12 €");
}

TEST_F(font, french)
{
	lcd_print(LCD, "L’été à Noël, ça va\nCœur, forêt, où, île\n");
	lcd_print(LCD, "Pâques, hôtel, août");
	EXPECT_TEXT(LCD, "L'été à Noël, ça va", "Cœur, forêt, où, île",
		    "Paques, hotel, aout");
}

TEST_F(font, polish)
{
	lcd_print(LCD, "Zażółć gęślą jaźń\nŁódź");
	EXPECT_TEXT(LCD, "Zażółć gęślą jaźn", "Lódź");
}

TEST_F(font, turkish)
{
	lcd_print(LCD, "Pijamalı hasta yağız\nşoföre çabucak\nİŞÇİ Ğ Ö");
	EXPECT_TEXT(LCD, "Pijamalı hasta yağız", "şof\uf0efre çabucak", "İŞÇİ Ğ O");
}

/* Twins show as Latin or Greek letters. Of ten new shapes, я is the one with no near stand-in. */
TEST_F(font, russian)
{
	lcd_print(LCD, "Привет, мир!\nСегодня вечер,\n");
	lcd_print(LCD, "завтра будет");
	EXPECT_TEXT(LCD, "Πpивeт, миp!", "CeгoдHя вe4ep,", "3aвтpa 6yдeт");
}

TEST_F(font, slots_go_to_the_worst_stand_ins)
{
	lcd_print(LCD, "Любэ - Позови\nменя тихо");
	EXPECT_TEXT(LCD, "Любэ - Πoзoвu", "MeHя Tuxo");

	lcd_print(LCD, "\fàáâãåæçè ж ⏸");
	EXPECT_TEXT(LCD, "àáâãåæce ж ⏸");
}

TEST_F(font, a_letter_loses_its_accent_before_its_script)
{
	lcd_print(LCD, "ζωή ὧ");
	EXPECT_TEXT(LCD, "ζωή ω");

	lcd_print(LCD, "\f⏸⏭☀☁⚡❄ήη ίι");
	EXPECT_TEXT(LCD, "⏸⏭☀☁⚡❄ηη ιι");
}

TEST_F(font, equivalent_text_gives_the_same_glass)
{
	lcd_print(LCD, "độ đo\u0323\u0302 đo\u0302\u0323 đọ\u0302\nTiếng Việt");
	EXPECT_TEXT(LCD, "đô đô đô đô", "Tiêng Viêt");
}

TEST_F(font, compatibility_forms_are_spelled_out)
{
	lcd_print(LCD, "oﬃce ﬁn Ⅷ ⅳ ①\n5㎞ 9㎐ ⅔ 𝐇𝐢 ǆ");
	EXPECT_TEXT(LCD, "office fin VIII iv 1", "5km 9Hz 2/3 Hi dž");
}

TEST_F(font, a_twin_takes_no_slot_from_the_glass)
{
	lcd_print(LCD, " ГБДЖЗИЛПФ");
	EXPECT_TEXT(LCD, " ΓБДЖЗИЛ\uf0f7Φ");
	lcd_print(LCD, "\rΓ");
	EXPECT_TEXT(LCD, "ΓΓБДЖЗИЛ\uf0f7Φ");
}

TEST_F(font, signs)
{
	lcd_print(LCD, "▶ ⏸ ⏹ ⏭\n☀\ufe0f 🌡\ufe0f");
	EXPECT_TEXT(LCD, "▶ ⏸ ■ ⏭", "☀ 🌡");
	lcd_print(LCD, "\f🔋📶🔒🌧\ufe0f💧✅🎵\n¾ ↔");
	EXPECT_TEXT(LCD, "🔋📶🔒🌧💧\uf0e8♪", "¾ ↔");
}

TEST_F(font, with_a_slot_free_no_stand_in_changes_the_meaning)
{
	static const char *const rows[] = {
		"35‰ 10⁴ 2ⁿ 10⁻⁶", "⁰⁵⁷⁸⁹⁺ ‡ ≡",
		"🟢 web 🔴 db", "🟡🟠🔵●○",
		"Ѓ ќ ѓ Ќ Ѝ ѝ Ή Ώ", "★☆ ♥♡ ◆◇",
		"🔋🪫 🔁🔂 🔉🔊", "©2024 Acme®",
	};

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		lcd_print(LCD, "\f%s", rows[i]);
		EXPECT_TEXT(LCD, rows[i]);
	}
	lcd_print(LCD, "\f☐ ☒ 🟩 🟥 Г\u0301");
	EXPECT_TEXT(LCD, "□ ✗ 🟢 🔴 Ѓ");

	lcd_print(LCD, "\f▁▂▃▄▅▆▇▀🟢🔴");
	EXPECT_TEXT(LCD, "▁▂▃▄▅▆▇▀*x");
}

TEST_F(font, the_same_frame_again_sends_nothing)
{
	lcd_print(LCD, "é");
	lcd_print(LCD, "\fЛюбэ - Позови");
	lcd_mark(LCD);
	lcd_print(LCD, "\fЛюбэ - Позови");
	EXPECT_EQ(0, lcd_counts(LCD).edges);
}

TEST_F(font, bars)
{
	lcd_print(LCD, "▁▂▃▄▅▆▇█");
	EXPECT_TEXT(LCD, "▁▂▃▄▅▆▇\uf0ff");
	lcd_print(LCD, "\f▏▎▍▌▋▊▉█");
	EXPECT_TEXT(LCD, "▏▏▍▌▌▊▊\uf0ff");
}

TEST_F(font, repeats_and_twins_share_a_slot)
{
	lcd_print(LCD, "ëёëёëёëёë àáâãåæç");
	EXPECT_TEXT(LCD, "ëëëëëëëëë àáâãåæç");
}

TEST_F(font, a_freed_slot_goes_to_a_lookalike)
{
	lcd_print(LCD, "àáâãåæçèéê");
	EXPECT_TEXT(LCD, "àáâãåæçèee");
	lcd_print(LCD, "\r-");
	EXPECT_TEXT(LCD, "-áâãåæçèée");
	lcd_print(LCD, "\fìíîïòóôõ");
	EXPECT_TEXT(LCD, "ìíîïòóôõ");
}

TEST_F(font, scrolling_frees_slots)
{
	lcd_print(LCD, "àáâãåæçè\n\n\nìíîï");
	EXPECT_TEXT(LCD, "àáâãåæçè", "", "", "iiii");
	lcd_print(LCD, "\nòóôõ");
	EXPECT_TEXT(LCD, "", "", "ìíîï", "òóôõ");
}

TEST_F(font, a_newcomer_of_equal_need_evicts_nobody)
{
	lcd_print(LCD, "\e[4Hàáâãåæçè\e[Hé");
	EXPECT_TEXT(LCD, "e", "", "", "àáâãåæçè");
}

TEST_F(font, a_greater_need_takes_a_slot_and_gives_it_back)
{
	lcd_print(LCD, "àáâãåæçè");
	lcd_mark(LCD);
	lcd_print(LCD, "\nж⏸");
	EXPECT_TEXT(LCD, "àáâãåæce", "ж⏸");
	EXPECT_TRUE(lcd_never_flickered(LCD));

	lcd_print(LCD, "\e[2K");
	EXPECT_TEXT(LCD, "àáâãåæçè");
}

TEST_F(font, lines_in_separate_writes_share_the_slots_as_in_one)
{
	lcd_print(LCD, "Любэ - Позови\n");
	lcd_print(LCD, "меня тихо");
	EXPECT_TEXT(LCD, "Любэ - Πoзoвu", "MeHя Tuxo");
}

TEST_F(font, big_digits_come_before_any_letter)
{
	static const char *const rows[] = { "àáâãåæçè", "жяюыэщцд" };
	struct emu_picture alone, crowded;

	ASSERT_EQ(0, shell("lcdctl -d $LCD big --row 2 --rows 2 23:58")->status);
	alone = lcd_look(LCD);
	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		lcd_print(LCD, "\f%s", rows[i]);
		ASSERT_EQ(0, shell("lcdctl -d $LCD big --row 2 --rows 2 23:58")->status);
		crowded = lcd_look(LCD);

		/* The colon loses little by the ROM's smaller dot. */
		for (int cell = 0; cell < 40; cell++)
			EXPECT_TRUE(emu_same_cell(&alone, &crowded, 2 + cell / 20, cell % 20) ||
				    (i && crowded.cells[2 + cell / 20][cell % 20] == 0xa5));
	}
}

TEST_F(font, a_dot_gives_way_to_the_strokes_of_big_digits)
{
	lcd_print(LCD, "•▁▃▄▅▆🮂▂⚌");
	EXPECT_TEXT(LCD, "\uf0a5▁▃▄▅▆🮂▂⚌");
}

TEST_F(font, a_moving_bar_displaces_no_accent)
{
	lcd_print(LCD, "àáâãåæçè\n▏");
	EXPECT_TEXT(LCD, "àáâãåæçè", "\uf07c");
}

TEST_F(font, hidden_cells_hold_no_slot)
{
	lcd_print(LCD, "\e[?7l%20sàáâãåæçè\né", "");
	EXPECT_TEXT(LCD, "", "é");
	ASSERT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, -8));
	EXPECT_TEXT(LCD, "            àáâãåæçè");
}

TEST_F(font, borrows_a_users_slot_only_while_no_cell_shows_it)
{
	struct textlcd_glyph lent = { .slot = 7 };

	for (int slot = 0; slot < EMU_GLYPHS; slot++) {
		if (slot != 2 && slot != 5)
			ASSERT_EQ(0, lcd_set_glyph(LCD, slot, user_dots));
	}

	lcd_print(LCD, "àéîõ");
	EXPECT_TEXT(LCD, "àéîõ");
	ASSERT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_GET_GLYPH, &lent));
	EXPECT_EQ(TEXTLCD_OWNER_USER, lent.owner);
	EXPECT_EQ(0, memcmp(user_dots, lent.rows, sizeof(lent.rows)));

	lcd_write(LCD, "\n\0\1\3\4\6\7", 7);
	for (int column = 0; column < 6; column++)
		EXPECT_DOTS(LCD, 1, column, user_dots);
	EXPECT_TEXT(LCD, "àéio", "\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd");

	lcd_print(LCD, "\e[2K");
	EXPECT_TEXT(LCD, "àéîõ");
}

TEST_F(font, borrows_nothing_while_a_slot_is_free)
{
	for (int slot = 0; slot < 7; slot++)
		ASSERT_EQ(0, lcd_set_glyph(LCD, slot, user_dots));

	/* The second letter has a loan, which ends when the first frees its slot. */
	lcd_print(LCD, "àé");
	lcd_print(LCD, "\ra");

	for (char frame = 0; frame < 7; frame++) {
		lcd_mark(LCD);
		lcd_write(LCD, (char[]){ '\r', frame }, 2);
		EXPECT_DOTS(LCD, 0, 0, user_dots);
		EXPECT_GE(4, lcd_counts(LCD).pulses);
	}
	EXPECT_TEXT(LCD, "\ufffdé");
}

TEST_F(font, gives_way_to_a_user)
{
	lcd_print(LCD, "àáâãåæçè\n");
	for (char slot = 0; slot < EMU_GLYPHS; slot++) {
		ASSERT_EQ(0, lcd_set_glyph(LCD, slot, user_dots));
		lcd_write(LCD, &slot, 1);
		if (!slot)
			EXPECT_TEXT(LCD, "àáâãåæçe", "\ufffd");
	}
	EXPECT_TEXT(LCD, "aaaaaace", "\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd");
}

/* Whether the cell has shown its picture at the mark ever since. */
static bool stayed(const struct lcd *lcd, int row, int column)
{
	struct lcd_history history;
	struct emu_picture first;

	lcd_history_start(lcd, &history);
	first = history.picture;
	while (lcd_history_next(&history)) {
		if (!emu_same_cell(&first, &history.picture, row, column))
			return false;
	}

	return true;
}

TEST_F(font, among_equals_a_glyph_never_changes_under_its_cell)
{
	static const char *const letters[] = {
		"à", "ç", "é", "î", "ł", "ő", "ş", "ž", "ą", "ğ", "ř", "ů", "ÿ", "x",
	};
	unsigned short seed[3] = { 4 };
	int watched = 0;

	for (int frame = 0; frame < CHURN_FRAMES; frame++) {
		int first = chance(seed, LCD->columns - 1);
		const char *left = PICK(seed, letters);
		const char *right = PICK(seed, letters);
		struct emu_picture before = lcd_look(LCD);

		lcd_mark(LCD);
		lcd_print(LCD, "\e[1;%dH%s%s", first + 1, left, right);
		for (int column = 0; column < LCD->columns; column++) {
			if (column == first || column == first + 1 || !emu_dots(&before, 0, column))
				continue;

			watched++;
			EXPECT_TRUE(stayed(LCD, 0, column))
				TH_LOG("frame %d, column %d", frame, column);
		}
	}
	EXPECT_LT(CHURN_FRAMES, watched);
}

LCD_FIXTURE_ON(tall, "16x1_tall");

TEST_F(tall, has_four_slots)
{
	lcd_print(LCD, "àçéîõ");
	EXPECT_TEXT(LCD, "àçéîo");
}

LCD_FIXTURE_ON(two_controllers, "40x4");

TEST_F(two_controllers, both_get_the_glyphs)
{
	lcd_print(LCD, "é€\n\n\n€żé");
	EXPECT_TEXT(LCD, "é€", "", "", "€żé");
}

TEST_HARNESS_MAIN
