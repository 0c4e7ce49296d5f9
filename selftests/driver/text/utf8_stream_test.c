// SPDX-License-Identifier: GPL-2.0
/* Seeded streams: cut into writes in any way, and read back and written again. */
#include "stream.h"

#define STREAMS		8
#define STREAM_PIECES	40
#define STREAM_SIZE	1024
#define LONGEST_CUT	9

static const char *const pieces[] = {
	"a", "Hello ", "0123456789", "\\", "~", "ü", "°", "é", "ł", "€", "▌", "“", "…",
	"Жизнь", "àçèîõ", "e\u0301", "и\u0306", "\u0308", "ガ", "ハ\u309a",
	"\ufeff", "\u00a0", "😀", "❤\ufe0f", "👨\u200d👩", "🇩🇪", "👍\U0001f3fd",
	"\uf0e7", "\uf001", "\337", "\342\202", "\360\237", "\377", "\2",
	"\n", "\r\n", "\r", "\b", "\t",
	"\e[A", "\e[2B", "\e[3C", "\e[D", "\e[2;5H", "\e[7G", "\e[K", "\e[1K", "\e7", "\e8",
	"\e[?25h", "\e[?25l", "\e[?7l", "\e[?7h", "\e[1;31m", "\e]0;title\a", "\e(B", "\e[",
	"\e[Lx3y1;", "\e[LL", "\e[LR", "\e[Lk", "\e[LB", "\e[LG1001f001f001f001f;",
};

/* It starts from a known state, and ends with nothing half received. */
static size_t make_stream(char *stream, unsigned short seed[3])
{
	char *end = stpcpy(stream, "\ec\e[LG10102030405060708;");

	for (int i = 0; i < STREAM_PIECES; i++)
		end = stpcpy(end, PICK(seed, pieces));

	return stpcpy(end, "\r") - stream;
}

static void write_in_cuts(const struct lcd *lcd, const char *stream, size_t size,
			  unsigned int longest, unsigned short seed[3])
{
	while (size) {
		size_t cut = 1 + chance(seed, size < longest ? size : longest);

		lcd_write(lcd, stream, cut);
		stream += cut;
		size -= cut;
	}
}

/* Who gets the last free slot depends on who arrives together, so this starts a new deal. */
static void deal_afresh(const struct lcd *lcd)
{
	struct textlcd_cells glyphs = { .column = lcd->columns, .count = EMU_GLYPHS };
	struct textlcd_cells blanks = glyphs;

	/* Hidden cells that show every slot take them all from the font. */
	for (unsigned int slot = 0; slot < EMU_GLYPHS; slot++) {
		glyphs.chars[slot] = TEXTLCD_DIRECT_BASE + slot;
		blanks.chars[slot] = ' ';
	}
	if (lcd_ioctl(lcd, TEXTLCD_IOC_SET_CELLS, &glyphs) ||
	    lcd_ioctl(lcd, TEXTLCD_IOC_SET_CELLS, &blanks))
		die("cannot take the slots, or give them back");
}

static bool cuts_agree(const struct lcd *lcd)
{
	for (int i = 0; i < STREAMS; i++) {
		unsigned short seed[3] = { lcd->rows, lcd->columns, i };
		char stream[STREAM_SIZE];
		size_t size = make_stream(stream, seed);
		struct emu_picture whole;

		lcd_write(lcd, stream, size);
		deal_afresh(lcd);
		whole = lcd_look(lcd);

		write_in_cuts(lcd, stream, size, i % 2 ? LONGEST_CUT : 1, seed);
		deal_afresh(lcd);
		if (!lcd_shows_picture(lcd, &whole)) {
			print_stream("stream", stream, size);
			return false;
		}
	}

	return true;
}

LCD_FIXTURE(stream);
LCD_VARIANT(stream, 16x2_4bit);
LCD_VARIANT(stream, 20x4_8bit);
LCD_VARIANT(stream, 16x1_tall);

TEST_F(stream, cutting_changes_nothing)
{
	EXPECT_TRUE(cuts_agree(LCD));
}

TEST_F(stream, what_was_read_restores_the_glass)
{
	for (int i = 0; i < 2 * STREAMS; i++) {
		unsigned short seed[3] = { i };
		char stream[STREAM_SIZE], saved[STREAM_SIZE];
		size_t size = make_stream(stream, seed);
		struct emu_picture picture;

		ASSERT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_ROM, i % (TEXTLCD_ROM_CYRILLIC + 1)));
		lcd_write(LCD, stream, size);
		lcd_print(LCD, "\e[?25l");
		picture = lcd_look(LCD);
		strcpy(saved, lcd_read(LCD));

		lcd_print(LCD, "\f");
		lcd_print(LCD, "%s", saved);
		EXPECT_PICTURE(LCD, &picture)
			print_stream("stream", stream, size);
	}
}

LCD_FIXTURE_ON(legacy, "16x2_4bit");

TEST_F(legacy, cutting_changes_nothing)
{
	reopen(LCD, "/dev/lcd");
	EXPECT_TRUE(cuts_agree(LCD));
}

TEST_HARNESS_MAIN
