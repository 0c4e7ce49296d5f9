// SPDX-License-Identifier: GPL-2.0
/* Text, shift, entry modes, cursor and glyphs land in the right cells of every panel. */
#include "harness.h"
#include "samples.h"

LCD_FIXTURE(geometry);

/* The modules C81ALBSBSW6WN33XAA, C81B-FTW-XW63 and C81BXBSYSY6WT33XAA. */
LCD_VARIANT(geometry, 8x1_4bit);
LCD_VARIANT(geometry, 8x1_8bit);
/* C82B-BW-LW65 */
LCD_VARIANT(geometry, 8x2_4bit);
LCD_VARIANT(geometry, 8x2_8bit);
/* C204C-FTW-LW65 */
LCD_VARIANT(geometry, 20x4_4bit);
LCD_VARIANT(geometry, 20x4_8bit);

LCD_VARIANT(geometry, 16x2_4bit);
LCD_VARIANT(geometry, 16x2_8bit);
LCD_VARIANT(geometry, 16x1_split);
LCD_VARIANT(geometry, 16x1_linear);
LCD_VARIANT(geometry, 16x1_tall);
LCD_VARIANT(geometry, 16x4);
LCD_VARIANT(geometry, 16x4_gap);
LCD_VARIANT(geometry, 20x2);
LCD_VARIANT(geometry, 20x3);
LCD_VARIANT(geometry, 24x2);
LCD_VARIANT(geometry, 40x2);
LCD_VARIANT(geometry, 40x4);
LCD_VARIANT(geometry, 40x4_8bit);
LCD_VARIANT(geometry, 16x2_backpack);
LCD_VARIANT(geometry, 20x4_backpack);
LCD_VARIANT(geometry, 40x4_backpack);
LCD_VARIANT(geometry, mjkdz_backpack);
LCD_VARIANT(geometry, adafruit);
LCD_VARIANT(geometry, mcp23008);
LCD_VARIANT(geometry, mcp23017);
LCD_VARIANT(geometry, aip31068_20x4);
LCD_VARIANT(geometry, st7032_400k);
LCD_VARIANT(geometry, ws0010);
LCD_VARIANT(geometry, ws0010_8bit);
LCD_VARIANT(geometry, ws0010_backpack);

static int ring_cells(const struct lcd *lcd)
{
	return lcd->rows == 1 ? 80 : 40;
}

/* Like lcd_fill(), but the hidden cells too. */
static int fill_rings(const struct lcd *lcd)
{
	int err = 0;

	for (unsigned int row = 0; row < lcd->rows && !err; row++) {
		struct textlcd_cells cells = { .row = row, .count = ring_cells(lcd) };

		for (unsigned int i = 0; i < cells.count; i++)
			cells.chars[i] = lcd_fill_char(0, row, i);
		err = lcd_ioctl(lcd, TEXTLCD_IOC_SET_CELLS, &cells);
	}
	return err;
}

static bool shows_rings_from(const struct lcd *lcd, int first)
{
	char text[EMU_ROWS][EMU_COLUMNS + 1] = {};
	int cells = ring_cells(lcd);

	for (unsigned int row = 0; row < lcd->rows; row++)
		for (unsigned int i = 0; i < lcd->columns; i++)
			text[row][i] = lcd_fill_char(0, row, (first + cells + i) % cells);
	return lcd_shows_rows(lcd, LCD_ROWS(text[0], text[1], text[2], text[3]));
}

static bool last_row_shows(const struct lcd *lcd, unsigned int column, const char *text)
{
	const char *rows[EMU_ROWS] = {};
	char row[EMU_COLUMNS + 1];

	snprintf(row, sizeof(row), "%*s%s", column, "", text);
	rows[lcd->rows - 1] = row;
	return lcd_shows_rows(lcd, rows);
}

TEST_F(geometry, fills_to_the_last_cell)
{
	struct textlcd_info info = lcd_info(LCD);

	EXPECT_GLASS(LCD, "");
	EXPECT_NO_CURSOR(LCD);

	lcd_fill(LCD, 0);
	EXPECT_FILL(LCD, 0);
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_CLEAR, NULL));
	EXPECT_GLASS(LCD, "");
	lcd_fill(LCD, 7);
	EXPECT_FILL(LCD, 7);

	EXPECT_EQ(LCD->rows, info.rows);
	EXPECT_EQ(LCD->columns, info.columns);
	EXPECT_EQ(ring_cells(LCD), info.row_cells);
	EXPECT_EQ(LCD->mark.config.controllers, info.controllers);
	EXPECT_EQ(LCD->mark.config.dot_rows, info.glyph_rows);
	EXPECT_EQ(strstr(variant->panel, "8bit") || emu_has_i2c(&LCD->mark.config) ? 8 : 4,
		  info.bus_width);
}

TEST_F(geometry, shifts_both_ways_with_the_cursor)
{
	unsigned int last_row = LCD->rows - 1;

	ASSERT_EQ(0, fill_rings(LCD));
	EXPECT_EQ(0, lcd_set_modes(LCD, TEXTLCD_MODE_UNDERLINE, TEXTLCD_MODE_UNDERLINE));
	EXPECT_EQ(0, lcd_set_cursor(LCD, last_row, 4));

	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, -3));
	EXPECT_TRUE(shows_rings_from(LCD, 3));
	EXPECT_CURSOR(LCD, last_row, 1);

	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, 5));
	EXPECT_TRUE(shows_rings_from(LCD, -2));
	EXPECT_CURSOR(LCD, last_row, 6);

	/* A cursor in a hidden cell must not turn up in another row. */
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SHIFT, -22));
	EXPECT_TRUE(shows_rings_from(LCD, 20));
	EXPECT_EQ(LCD->columns == 40, lcd_look(LCD).cursors);

	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_HOME, NULL));
	EXPECT_TRUE(shows_rings_from(LCD, 0));
	EXPECT_CURSOR(LCD, 0, 0);
}

TEST_F(geometry, glyphs_and_cursor_in_the_last_row)
{
	unsigned int row = LCD->rows - 1, column = LCD->columns - 2;
	unsigned int last_slot = LCD->mark.config.dot_rows == 8 ? 7 : 3;

	EXPECT_EQ(last_slot + 1, lcd_info(LCD).glyph_slots);
	EXPECT_EQ(0, lcd_set_glyph(LCD, last_slot, flag_dots));
	EXPECT_EQ(0, lcd_set_glyph(LCD, 1, stairs_dots));
	EXPECT_EQ(0, lcd_set_modes(LCD, TEXTLCD_MODE_BLINK, TEXTLCD_MODE_BLINK));

	lcd_print(LCD, "\1%c", last_slot);
	EXPECT_CURSOR(LCD, 0, 2);
	EXPECT_EQ(0, lcd_set_cursor(LCD, row, column - 1));
	lcd_print(LCD, "%c\1", last_slot);

	EXPECT_DOTS(LCD, 0, 0, stairs_dots);
	EXPECT_DOTS(LCD, 0, 1, flag_dots);
	EXPECT_DOTS(LCD, row, column - 1, flag_dots);
	EXPECT_DOTS(LCD, row, column, stairs_dots);
	EXPECT_CURSOR(LCD, row, column + 1);
}

/* Each crosses the middle, where a split row changes lines. */
TEST_F(geometry, entry_modes)
{
	const uint32_t entry = TEXTLCD_MODE_LEFTWARD | TEXTLCD_MODE_AUTOSHIFT;
	unsigned int row = LCD->rows - 1, middle = LCD->columns / 2;

	EXPECT_EQ(0, lcd_set_modes(LCD, TEXTLCD_MODE_UNDERLINE, TEXTLCD_MODE_UNDERLINE));
	EXPECT_EQ(0, lcd_set_modes(LCD, entry, TEXTLCD_MODE_LEFTWARD));
	EXPECT_EQ(0, lcd_set_cursor(LCD, row, middle + 1));
	lcd_print(LCD, "abcd");
	EXPECT_TRUE(last_row_shows(LCD, middle - 2, "dcba"));
	EXPECT_CURSOR(LCD, row, middle - 3);

	lcd_print(LCD, "\f");
	EXPECT_EQ(0, lcd_set_modes(LCD, entry, TEXTLCD_MODE_AUTOSHIFT));
	EXPECT_EQ(0, lcd_set_cursor(LCD, row, middle + 2));
	lcd_print(LCD, "abcd");
	EXPECT_TRUE(last_row_shows(LCD, middle - 2, "abcd"));
	EXPECT_CURSOR(LCD, row, middle + 2);

	lcd_print(LCD, "\f");
	EXPECT_EQ(0, lcd_set_modes(LCD, entry, entry));
	EXPECT_EQ(0, lcd_set_cursor(LCD, row, middle - 3));
	lcd_print(LCD, "abcd");
	EXPECT_TRUE(last_row_shows(LCD, middle - 2, "dcba"));
	EXPECT_CURSOR(LCD, row, middle - 3);
}

TEST_HARNESS_MAIN
