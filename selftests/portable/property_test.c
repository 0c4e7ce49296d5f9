// SPDX-License-Identifier: GPL-2.0
/* What holds for any input on every geometry. A geometry's number is its seed. */

#include "kselftest_harness.h"

#include "host_panel.h"

#define STEPS		40
#define STREAM_SIZE	512

#define PICK(array)	pick(array, ARRAY_SIZE(array))

static const char *const letters[] = {
	"a", "Hello", " ", "0123456789", "\\", "~", "{", "é", "e\xcc\x81", "ż", "Ł", "ğ",
	"ß", "°", "€", "Привет", "жизнь", "щ", "ガ", "→", "▂▄▆",
	"“", "😀", "\xef\xbb\xbf", "\n", "ζωή", "độ", "ﬃ", "⏸",
};

static const char *const controls[] = {
	"\r", "\b", "\t", "\f", "\r\n", "\x01", "\x07", "\xdf", "\xe2\x82", "\xef\x80\x83", "\e",
	"\e[A", "\e[2B", "\e[9C", "\e[3D", "\e[7G", "\e[2d", "\e[H", "\e[3;12H", "\e[J", "\e[1J",
	"\e[2J", "\e[K", "\e[1K", "\e7", "\e8", "\e[?25h", "\e[?25l", "\e[?7l", "\e[?7h", "\ec",
	"\e[31m", "\e]0;title\a", "\e[LL", "\e[LR", "\e[Ll", "\e[Lr", "\e[Lk", "\e[LB", "\e[Lx5y1;",
	"\e[Lx99;", "\e[LG1000a1f1f0e040000;", "\e[LF\e[Lf",
	"\e[2;3r", "\e[r", "\e[4h", "\e[4l", "\e[2@", "\e[P", "\e[L", "\e[M", "\e[S", "\eM",
	"\e[3b",
};

static u32 random_state;

static u32 next_random(void)
{
	random_state ^= random_state << 13;
	random_state ^= random_state >> 17;
	random_state ^= random_state << 5;

	return random_state;
}

static const char *pick(const char *const *array, size_t count)
{
	return array[next_random() % count];
}

static const char *random_token(void)
{
	return next_random() % 3 ? PICK(letters) : PICK(controls);
}

/* Sets up the geometry of that number, with a blank glass. False past the last. */
static bool start(struct host_panel *panel, unsigned int seed)
{
	struct textlcd_geometry geometry;

	if (!host_geometry(seed, &geometry))
		return false;

	random_state = (seed + 1) * 2654435761U;
	host_panel_init(panel, &geometry, next_random() % TEXTLCD_ROM_COUNT);
	host_panel_update(panel);

	return true;
}

static void random_step(struct host_panel *panel)
{
	u8 byte = next_random();
	const char *token;

	switch (next_random() % 8) {
	case 0:
	case 1:
		host_panel_edit(panel, byte % HOST_EDITS, next_random());
		break;
	case 2:
		host_panel_write(panel, &byte, 1);
		break;
	case 3:
		token = random_token();
		textlcd_terminal_write(&panel->legacy, &panel->screen, (const u8 *)token,
				       strlen(token));
		break;
	default:
		host_panel_print(panel, random_token());
	}
}

static bool same_glass(const struct host_panel *a, const struct host_panel *b)
{
	struct emu_picture first = host_panel_look(a), second = host_panel_look(b);

	return emu_same_picture(&first, &second);
}

TEST(glass_equals_screen)
{
	struct host_panel panel;

	for (unsigned int seed = 0; start(&panel, seed); seed++) {
		for (int step = 0; step < STEPS; step++) {
			for (int i = next_random() % 12; i >= 0; i--)
				random_step(&panel);
			host_panel_update(&panel);

			ASSERT_EQ(NULL, host_panel_fault(&panel))
				TH_LOG("seed %u, step %d: %s", seed, step,
				       host_panel_fault(&panel));
			ASSERT_EQ(0, host_panel_update(&panel))
				TH_LOG("seed %u, step %d: work is left over", seed, step);
		}
	}
}

TEST(judge_sees_a_wrong_cell)
{
	struct host_panel panel;

	for (unsigned int seed = 0; start(&panel, seed); seed++) {
		host_panel_print(&panel, "x");
		ASSERT_NE(NULL, host_panel_fault(&panel));
	}
}

/* Who gets the last free slot depends on who arrives together, which is left out here. */
static void deal_afresh(struct host_panel *panel)
{
	panel->screen.cleared = true;
	host_panel_update(panel);
}

/* The user may redefine it at any time, so its picture makes no difference. */
TEST(users_glyph_does_not_stand_in_for_the_fonts)
{
	const struct textlcd_geometry geometry = { .rows = 2, .columns = 16, .controllers = 1 };
	struct host_panel panel;

	host_panel_init(&panel, &geometry, TEXTLCD_ROM_A00);
	for (int slot = 0; slot < LCD_GLYPH_CODES; slot++)
		textlcd_screen_define(&panel.screen, slot, textlcd_font_glyph(0x17c),
				      TEXTLCD_FONT_ROWS);
	host_panel_write(&panel, "ż\1\2\3\4\5\6\7\0", 10);
	host_panel_update(&panel);

	EXPECT_EQ('z', host_panel_look(&panel).cells[0][0]);
	EXPECT_EQ(1, host_panel_look(&panel).cells[0][1]);
	EXPECT_EQ(NULL, host_panel_fault(&panel));
}

TEST(cuts_do_not_matter)
{
	struct host_panel whole, pieces;

	for (unsigned int seed = 0; start(&whole, seed) && start(&pieces, seed); seed++) {
		char stream[STREAM_SIZE] = "";
		size_t length, done, size;

		while (strlen(stream) < STREAM_SIZE - 32)
			strcat(stream, random_token());
		length = strlen(stream);

		host_panel_print(&whole, stream);
		deal_afresh(&whole);

		for (done = 0; done < length; done += size) {
			size = min(1 + next_random() % 16, length - done);
			host_panel_write(&pieces, stream + done, size);
			host_panel_update(&pieces);
		}
		deal_afresh(&pieces);

		ASSERT_TRUE(same_glass(&whole, &pieces))
			TH_LOG("seed %u", seed);
	}
}

/* A row that is full of different cells, and a cursor anywhere, in any mix of modes. */
static void prepare_to_repeat(struct host_panel *panel)
{
	static const char *const openings[] = {
		"", "\e[4h", "\e[2;3r\e[4h", "\e[1;1r\e[4h\e[9B", "\e[9B\n\n\n\n\e7\e[H",
	};

	host_panel_print(panel, "\ec");
	for (int i = 0; i < panel->geometry.rows * panel->screen.row_cells; i++)
		panel->screen.cells[i].ch = TEXTLCD_DIRECT_BASE + 0x40 + i;
	host_panel_print(panel, PICK(openings));
	for (int i = 0; i < 4; i++)
		host_panel_edit(panel, HOST_EDIT_MODES, next_random());
	if (next_random() % 2)
		host_panel_edit(panel, HOST_EDIT_CURSOR, next_random());
	if (next_random() % 2)
		host_panel_edit(panel, HOST_EDIT_SHIFT, next_random());
	host_panel_print(panel, "\e[LD\e[LC0");
}

static void print_and_shift(struct host_panel *panel, const char *text, u32 value)
{
	host_panel_print(panel, text);
	host_panel_edit(panel, HOST_EDIT_SHIFT, value);
	host_panel_update(panel);
}

TEST(a_repeat_is_the_same_as_its_text)
{
	struct host_panel brief, spelled;

	for (unsigned int seed = 0; start(&brief, seed) && start(&spelled, seed); seed++) {
		for (int round = 0; round < 8; round++) {
			int count = 1 + next_random() % (round % 2 ? 255 : 24);
			u32 same_chance = random_state;
			char text[256] = {};

			prepare_to_repeat(&spelled);
			host_panel_print(&spelled, memset(text, '0', count));
			random_state = same_chance;
			prepare_to_repeat(&brief);
			sprintf(text, "\e[%db", count);
			host_panel_print(&brief, text);

			/* What comes next shows the waits, and each shift more of the rings. */
			for (int turn = 0; turn < 4; turn++) {
				const char *next = turn == 2 ? "\e8!" : turn ? "" : "!";
				u32 steps = turn ? next_random() : 128;

				print_and_shift(&brief, next, steps);
				print_and_shift(&spelled, next, steps);
				ASSERT_TRUE(same_glass(&brief, &spelled))
					TH_LOG("seed %u, round %d", seed, round);
			}
		}
	}
}

TEST(text_read_back_restores_the_glass)
{
	struct host_panel panel;

	for (unsigned int seed = 0; start(&panel, seed); seed++) {
		struct emu_picture before, after;
		u8 text[TEXTLCD_TEXT_SIZE];
		size_t length;

		for (int step = 0; step < STEPS; step++) {
			u8 byte = 0x80 | next_random();

			host_panel_print(&panel, PICK(letters));
			host_panel_write(&panel, &byte, step % 4 == 0);
		}
		textlcd_terminal_flush(&panel.terminal, &panel.screen);
		host_panel_edit(&panel, HOST_EDIT_SHIFT, 126 + next_random() % 5);
		host_panel_update(&panel);
		before = host_panel_look(&panel);

		length = textlcd_charmap_text(&panel.screen, text);
		host_panel_print(&panel, "\f");
		host_panel_write(&panel, text, length);
		host_panel_update(&panel);
		after = host_panel_look(&panel);

		ASSERT_TRUE(emu_same_picture(&before, &after))
			TH_LOG("seed %u: %.*s", seed, (int)length, text);
	}
}

static struct emu_picture steady;
static int changing_row, changing_column;
static bool disturbed;

static void watch_glyphs(struct host_panel *panel)
{
	struct emu_picture picture = host_panel_look(panel);

	for (int row = 0; row < picture.rows; row++) {
		for (int column = 0; column < picture.columns; column++) {
			if ((row != changing_row || column != changing_column) &&
			    emu_dots(&steady, row, column))
				disturbed |= !emu_same_cell(&steady, &picture, row, column);
		}
	}
}

/* Not even for the time of one operation, and however short the slots are. */
TEST(glyph_never_changes_under_a_cell)
{
	struct host_panel panel;

	for (unsigned int seed = 0; start(&panel, seed); seed++) {
		panel.watch = watch_glyphs;
		for (int step = 0; step < STEPS; step++) {
			steady = host_panel_look(&panel);
			changing_row = next_random() % steady.rows;
			changing_column = next_random() % min(steady.columns, 12);
			textlcd_screen_store(&panel.screen, changing_row, changing_column,
					     0x100 + next_random() % 20);
			host_panel_update(&panel);

			ASSERT_FALSE(disturbed)
				TH_LOG("seed %u, step %d", seed, step);
		}
	}
}

static struct emu_picture final;

/* A cell may be blank, or between its own two pictures while its slot is redrawn under it. */
static bool shows_its_own(const struct emu_picture *picture, int row, int column)
{
	u8 code = picture->cells[row][column];

	return emu_same_cell(picture, &steady, row, column) ||
	       emu_same_cell(picture, &final, row, column) || code == ' ' ||
	       (code == steady.cells[row][column] && code == final.cells[row][column]);
}

static void watch_cells(struct host_panel *panel)
{
	struct emu_picture picture = host_panel_look(panel);

	for (int row = 0; row < picture.rows; row++)
		for (int column = 0; column < min(picture.columns, 6); column++)
			disturbed |= !shows_its_own(&picture, row, column);
}

/* Slots change hands here: for a greater need, in whole new frames, and as loans from a user. */
TEST(no_cell_shows_anothers_glyph_on_the_way)
{
	static const u32 chars[] = {
		0xe0, 0xe7, 0xe9, 0xee, 0x142, 0x151, 0x15f, 0x17e, 0x431, 0x438, 0x3b7, 0x3ae,
		0x436, 0x44f, 0x44e, 0x20ac, 0x23f8, 0x2580, 0x2582, 'x', 0xf002, 0xf004, 0xf006,
	};
	static const u8 dots[] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 };
	struct host_panel panel, ahead;

	for (unsigned int seed = 0; start(&panel, seed); seed += 3) {
		for (int slot = 2; slot < LCD_GLYPH_CODES; slot++)
			textlcd_screen_define(&panel.screen, slot, dots + slot, TEXTLCD_FONT_ROWS);
		for (int step = 0; step < STEPS / 2; step++) {
			steady = host_panel_look(&panel);
			for (int left = step % 2 ? 1 : 12; left; left--)
				textlcd_screen_store(&panel.screen, next_random() % steady.rows,
						     next_random() % min(steady.columns, 6),
						     chars[next_random() % ARRAY_SIZE(chars)]);
			ahead = panel;
			ahead.watch = NULL;
			host_panel_update(&ahead);
			final = host_panel_look(&ahead);

			panel.watch = watch_cells;
			host_panel_update(&panel);
			ASSERT_FALSE(disturbed)
				TH_LOG("seed %u, step %d", seed, step);
		}
	}
}

TEST(small_changes_are_cheap)
{
	struct host_panel panel;

	for (unsigned int seed = 0; start(&panel, seed); seed++) {
		const struct textlcd_geometry *geometry = &panel.geometry;

		textlcd_screen_store(&panel.screen, geometry->rows - 1, geometry->columns - 1, 'x');
		ASSERT_GE(2, host_panel_update(&panel));

		/* Where rows are whole lines, each controller shifts them itself. */
		if (geometry->split || geometry->lower_rows_start)
			continue;

		textlcd_screen_shift(&panel.screen, seed % 2 ? 1 : -1);
		ASSERT_EQ(geometry->controllers, host_panel_update(&panel));
	}
}

TEST_HARNESS_MAIN
