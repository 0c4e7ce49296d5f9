// SPDX-License-Identifier: GPL-2.0
/* What the glass shows for Latin, Greek, Cyrillic and their forms, against Unicode's own data. */
#include "kselftest_harness.h"

#include "host_panel.h"

#define DATABASE	"/usr/share/unicode/UnicodeData.txt"
#define CODE_POINTS	0x20000
#define LONGEST		24

/* Eight letters that no ROM has, to use the slots up. */
#define SLOT_FILLERS	"ąćęłńśźż"

static struct character {
	char name[96];
	char category[4];
	int mark_class;
	bool compatibility;
	u32 parts[LONGEST];
} *database;

static const u32 blocks[][2] = {
	{ 0x00c0, 0x024f }, { 0x02b0, 0x02b8 }, { 0x0370, 0x052f }, { 0x1d2c, 0x1dbf },
	{ 0x1e00, 0x1fff }, { 0x2070, 0x218f }, { 0x2460, 0x24ff }, { 0x3380, 0x33df },
	{ 0xfb00, 0xfb06 }, { 0xfe50, 0xfe6f }, { 0xff01, 0xff5e }, { 0x1d400, 0x1d7ff },
	{ 0x1f110, 0x1f149 },
};

static void __attribute__((__constructor__)) read_database(void)
{
	FILE *file = fopen(DATABASE, "r");
	char line[512], *fields[6];

	database = calloc(CODE_POINTS, sizeof(*database));
	if (!file || !database)
		ksft_exit_fail_msg("cannot read " DATABASE "\n");

	while (fgets(line, sizeof(line), file) && strtoul(line, NULL, 16) < CODE_POINTS) {
		struct character *entry = &database[strtoul(line, NULL, 16)];
		char *rest = line;

		for (size_t i = 0; i < ARRAY_SIZE(fields); i++)
			fields[i] = strsep(&rest, ";");
		snprintf(entry->name, sizeof(entry->name), "%s", fields[1]);
		snprintf(entry->category, sizeof(entry->category), "%s", fields[2]);
		entry->mark_class = atoi(fields[3]);
		entry->compatibility = *fields[5] == '<';

		rest = entry->compatibility ? strchr(fields[5], '>') + 1 : fields[5];
		for (u32 *part = entry->parts; *rest; part++)
			*part = strtoul(rest, &rest, 16);
	}
	fclose(file);
}

/* The next character of those blocks; 0 after the last. */
static u32 next_char(u32 ch)
{
	while (++ch < CODE_POINTS)
		for (size_t i = 0; i < ARRAY_SIZE(blocks); i++)
			if (ch >= blocks[i][0] && ch <= blocks[i][1] && *database[ch].name)
				return ch;
	return 0;
}

/* Appends to @text, and returns its new end. */
static u32 *decompose(u32 ch, bool compatibility, u32 *text)
{
	const struct character *entry = &database[ch];

	if (!entry->parts[0] || (entry->compatibility && !compatibility))
		*text++ = ch;
	else
		for (const u32 *part = entry->parts; *part; part++)
			text = decompose(*part, compatibility, text);
	return text;
}

/* The second row of a 16x2 shows @text, after the first has taken the slots or not. */
static struct emu_picture glass_of(const u32 *text, enum textlcd_rom rom, bool slots_taken)
{
	static struct host_panel panel;
	u8 bytes[LONGEST * TEXTLCD_UTF8_MAX];
	size_t size = 0;

	if (!panel.geometry.rows)
		host_panel_init(&panel, &(struct textlcd_geometry){ 2, 16, 1 }, rom);

	panel.screen.rom = rom;
	host_panel_print(&panel, slots_taken ? "\f" SLOT_FILLERS "\n" : "\f\n");
	for (; *text; text++)
		size += textlcd_utf8_encode(*text, bytes + size);
	host_panel_write(&panel, bytes, size);
	host_panel_update(&panel);

	return host_panel_look(&panel);
}

static bool same_glass(const u32 *a, const u32 *b, enum textlcd_rom rom, bool slots_taken)
{
	struct emu_picture first = glass_of(a, rom, slots_taken);
	struct emu_picture second = glass_of(b, rom, slots_taken);

	return emu_same_picture(&first, &second);
}

static bool shows_unknown(const u32 *text, enum textlcd_rom rom)
{
	return memchr(glass_of(text, rom, false).cells[1], '?', 16);
}

static bool is_in_font(u32 ch)
{
	return textlcd_font_glyph(textlcd_twin(ch));
}

FIXTURE(unicode) {
};

FIXTURE_VARIANT(unicode) {
	enum textlcd_rom rom;
};

FIXTURE_VARIANT_ADD(unicode, a00) { TEXTLCD_ROM_A00 };
FIXTURE_VARIANT_ADD(unicode, a02) { TEXTLCD_ROM_A02 };
FIXTURE_VARIANT_ADD(unicode, 0b) { TEXTLCD_ROM_0B };
FIXTURE_VARIANT_ADD(unicode, cyrillic) { TEXTLCD_ROM_CYRILLIC };

FIXTURE_SETUP(unicode)
{
}

FIXTURE_TEARDOWN(unicode)
{
}

static bool may_swap(u32 first, u32 second)
{
	return database[first].mark_class && database[second].mark_class &&
	       database[first].mark_class != database[second].mark_class;
}

/* Also with one more mark, which may stand before any of a different class. */
TEST_F(unicode, equivalent_strings_give_the_same_glass)
{
	static const u32 marks[] = { 0, 0x0301, 0x0308, 0x0323, 0x0326, 0x0328 };
	unsigned int checked = 0;

	for (u32 ch = 0; (ch = next_char(ch));) {
		if (!database[ch].parts[0] || database[ch].compatibility)
			continue;

		for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
			u32 composed[] = { ch, marks[i], 0 }, parts[LONGEST] = {};
			u32 *place = decompose(ch, false, parts);

			for (*place = marks[i]; may_swap(place[-1], *place); place--) {
				place[0] = place[-1];
				place[-1] = marks[i];
			}

			ASSERT_TRUE(same_glass(composed, parts, variant->rom, false) &&
				    same_glass(composed, parts, variant->rom, true))
				TH_LOG("U+%04X with U+%04X", ch, marks[i]);
			checked++;
		}
	}
	EXPECT_LT(4000, checked);
}

TEST_F(unicode, a_mark_that_the_font_has_is_kept)
{
	for (u32 ch = 0; (ch = next_char(ch));) {
		u32 marked[] = { ch, 0 }, parts[LONGEST] = {}, bare[2] = {};

		decompose(ch, false, parts);
		bare[0] = parts[0];

		for (u32 *mark = parts + 1; *mark; mark++) {
			u32 simpler = 0;

			while (++simpler < 0x500 && (database[simpler].parts[0] != parts[0] ||
						     database[simpler].parts[1] != *mark))
				;
			if (is_in_font(simpler) && simpler < 0x500) {
				ASSERT_FALSE(same_glass(marked, bare, variant->rom, false))
					TH_LOG("U+%04X", ch);
			}
		}
	}
}

TEST_F(unicode, compatibility_forms_show_their_plain_letters)
{
	unsigned int checked = 0;

	for (u32 ch = 0; (ch = next_char(ch));) {
		u32 form[] = { ch, 0 }, parts[LONGEST] = {};
		int length = decompose(ch, true, parts) - parts;

		if (!database[ch].compatibility || length > TEXTLCD_SHAPE_CELLS ||
		    shows_unknown(parts, variant->rom))
			continue;

		ASSERT_FALSE(shows_unknown(form, variant->rom))
			TH_LOG("U+%04X", ch);

		/* Signs and lone accents may have a picture or a look-alike of their own. */
		if ((database[ch].category[0] == 'L' || !strcmp(database[ch].category, "Nl")) &&
		    !is_in_font(ch) && parts[0] != ' ') {
			ASSERT_TRUE(same_glass(form, parts, variant->rom, false))
				TH_LOG("U+%04X", ch);
			checked++;
		}
	}
	EXPECT_LT(1000, checked);
}

TEST_F(unicode, every_decimal_digit_is_a_digit)
{
	static const char *const names[] = {
		"ZERO", "ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT", "NINE",
	};
	unsigned int checked = 0;

	for (u32 ch = 0; ch < CODE_POINTS; ch++) {
		int digit;

		if (strcmp(database[ch].category, "Nd"))
			continue;

		digit = glass_of((u32[]){ ch, 0 }, variant->rom, true).cells[1][0] - '0';
		ASSERT_TRUE(digit >= 0 && digit <= 9 &&
			    !strcmp(strrchr(database[ch].name, ' ') + 1, names[digit]))
			TH_LOG("U+%04X", ch);
		checked++;
	}
	EXPECT_LT(600, checked);
}

/* The gaps are the letters of Church Slavonic, and of alphabets that went out of use by 1940. */
TEST_F(unicode, every_letter_of_a_living_cyrillic_alphabet_has_a_lookalike)
{
	static const u32 living[][2] = {
		{ 0x400, 0x45f }, { 0x48a, 0x4ff }, { 0x510, 0x513 }, { 0x51a, 0x51d },
		{ 0x520, 0x529 }, { 0x52e, 0x52f },
	};

	for (size_t i = 0; i < ARRAY_SIZE(living); i++) {
		for (u32 ch = living[i][0]; ch <= living[i][1]; ch++) {
			EXPECT_NE('?', glass_of((u32[]){ ch, 0 }, variant->rom, true).cells[1][0])
				TH_LOG("U+%04X", ch);
		}
	}
}

/* With one slot left, the bare letter takes it, and the accented one is no Latin stand-in. */
TEST_F(unicode, no_letter_changes_script_while_its_base_can_be_shown)
{
	unsigned int checked = 0;

	for (u32 ch = 0; (ch = next_char(ch));) {
		u32 text[] = { U'ą', U'ć', U'ę', U'ł', U'ń', U'ś', U'ź', 0, 0, 0 };
		u32 parts[LONGEST] = {};
		struct emu_picture picture;

		if (decompose(ch, false, parts) - parts < 2 || parts[0] < 0x391 ||
		    !is_in_font(parts[0]))
			continue;

		text[7] = ch;
		text[8] = parts[0];
		picture = glass_of(text, variant->rom, false);
		ASSERT_TRUE(picture.cells[1][7] < ' ' || picture.cells[1][7] > '~' ||
			    picture.cells[1][7] == picture.cells[1][8])
			TH_LOG("U+%04X", ch);
		checked++;
	}
	EXPECT_LT(250, checked);
}

TEST_HARNESS_MAIN
