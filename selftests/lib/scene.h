/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A screen that uses all that a controller holds: text, hidden cells, glyphs,
 * shift and cursor. What it should look like is worked out without the driver.
 */
#ifndef SELFTESTS_SCENE_H
#define SELFTESTS_SCENE_H

#include "stream.h"

#define CURSOR_MODES	(TEXTLCD_MODE_UNDERLINE | TEXTLCD_MODE_BLINK)

/**
 * struct scene - what a test wants on a panel
 * @seed: for the random edits
 * @config: the panel
 * @ring: cells in a row, the hidden ones included
 * @slots: how many glyphs there are
 * @cells: letters and slot numbers, as they lie before the shift
 * @glyphs: the dots of each slot
 * @shift: to the left
 * @row: the cursor's
 * @column: the cursor's, on the glass
 * @cursor: some of CURSOR_MODES
 * @backlight: full, unless the board has none
 * @drive_mv: an ST7032's
 * @bus_may_fail: drawing it may give EIO
 */
struct scene {
	unsigned short seed[3];
	struct emu_config config;
	unsigned int ring;
	unsigned int slots;
	uint8_t cells[EMU_ROWS][EMU_COLUMNS];
	uint8_t glyphs[EMU_GLYPHS][EMU_DOT_ROWS];
	unsigned int shift;
	unsigned int row;
	unsigned int column;
	unsigned int cursor;
	unsigned int backlight;
	unsigned int drive_mv;
	bool bus_may_fail;
};

static inline uint8_t scene_any_cell(struct scene *scene)
{
	if (chance(scene->seed, 4) || !scene->slots)
		return 'a' + chance(scene->seed, 26);
	return chance(scene->seed, scene->slots);
}

static inline void scene_invent_glyph(struct scene *scene, unsigned int slot)
{
	for (unsigned int row = 0; row < scene->config.dot_rows; row++)
		scene->glyphs[slot][row] = chance(scene->seed, 32);
}

/* Not shifted, and with no cursor. */
static inline struct scene scene_invent(const struct lcd *lcd, unsigned int seed)
{
	struct scene scene = {
		.seed = { 0x330e, seed, seed >> 16 },
		.config = lcd->mark.config,
		.backlight = emu_has_i2c(&lcd->mark.config) ? lcd->mark.backlight : 100,
		.drive_mv = emu_drive_mv(&lcd->mark),
		.ring = lcd->rows == 1 ? 80 : 40,
		.slots = lcd->mark.config.dot_rows == 8 ? 8 - lcd->mark.config.missing_glyphs : 4,
	};

	for (unsigned int row = 0; row < lcd->rows; row++)
		for (unsigned int column = 0; column < scene.ring; column++)
			scene.cells[row][column] = scene_any_cell(&scene);
	for (unsigned int slot = 0; slot < scene.slots; slot++)
		scene_invent_glyph(&scene, slot);
	return scene;
}

/* All but the glyphs, in one update. Returns 0 or a negative errno. */
static inline int scene_write(const struct lcd *lcd, const struct scene *scene)
{
	char stream[1024], *end = stpcpy(stream, "\ec\e[?7l");

	for (unsigned int row = 0; row < scene->config.rows; row++) {
		end += sprintf(end, "\e[%uH", row + 1);
		end = mempcpy(end, scene->cells[row], scene->ring);
	}
	for (unsigned int i = 0; i < scene->shift; i++)
		end = stpcpy(end, "\e[LL");
	end += sprintf(end, "\e[%u;%uH\e[L%c\e[L%c", scene->row + 1, scene->column + 1,
		       scene->cursor & TEXTLCD_MODE_UNDERLINE ? 'C' : 'c',
		       scene->cursor & TEXTLCD_MODE_BLINK ? 'B' : 'b');
	return lcd_try_write(lcd, stream, end - stream);
}

static inline void scene_draw_text(const struct lcd *lcd, const struct scene *scene)
{
	int err = scene_write(lcd, scene);

	if (err && !(scene->bus_may_fail && err == -EIO))
		die("cannot write to %s", lcd->path);
}

static inline void scene_draw_glyph(const struct lcd *lcd, const struct scene *scene,
				    unsigned int slot)
{
	int err = lcd_set_glyph(lcd, slot, scene->glyphs[slot]);

	if (err && !(scene->bus_may_fail && err == -EIO))
		die("cannot define glyph %u", slot);
}

static inline void scene_draw(const struct lcd *lcd, const struct scene *scene)
{
	for (unsigned int slot = 0; slot < scene->slots; slot++)
		scene_draw_glyph(lcd, scene, slot);
	scene_draw_text(lcd, scene);
}

/* Draws a scene that is shifted and has a cursor in its last row. */
static inline struct scene scene_start(const struct lcd *lcd, unsigned int seed)
{
	struct scene scene = scene_invent(lcd, seed);

	scene.shift = 3;
	scene.row = lcd->rows - 1;
	scene.column = 5;
	scene.cursor = TEXTLCD_MODE_UNDERLINE;
	scene_draw(lcd, &scene);
	return scene;
}

/* Changes a few cells and the cursor, and at times the shift or a glyph. */
static inline void scene_edit(const struct lcd *lcd, struct scene *scene)
{
	unsigned int slot = chance(scene->seed, 2 * scene->slots ?: 1);

	for (unsigned int left = 1 + chance(scene->seed, 8); left; left--) {
		unsigned int row = chance(scene->seed, lcd->rows);
		unsigned int column = chance(scene->seed, scene->ring);

		scene->cells[row][column] = scene_any_cell(scene);
	}
	if (!chance(scene->seed, 6))
		scene->shift = chance(scene->seed, scene->ring);
	scene->row = chance(scene->seed, lcd->rows);
	scene->column = chance(scene->seed, lcd->columns);
	scene->cursor = chance(scene->seed, 8) & CURSOR_MODES;
	scene_draw_text(lcd, scene);

	if (slot < scene->slots) {
		scene_invent_glyph(scene, slot);
		scene_draw_glyph(lcd, scene, slot);
	}
}

/* As seen on a glass with this many @columns. */
static inline struct emu_picture scene_picture(const struct scene *scene, unsigned int columns)
{
	struct emu_picture picture = {
		.rows = scene->config.rows,
		.columns = columns,
		.dot_rows = scene->config.dot_rows,
		.controllers = scene->config.controllers,
		.backlight = scene->backlight,
		.font = scene->config.st7032 ? EMU_FONT_ST7032 : 0,
		.on = true,
	};

	for (unsigned int row = 0; row < picture.rows; row++)
		for (unsigned int column = 0; column < columns; column++)
			picture.cells[row][column] =
				scene->cells[row][(column + scene->shift) % scene->ring];
	for (unsigned int i = 0; i < picture.controllers; i++)
		memcpy(picture.glyphs[i], scene->glyphs, sizeof(scene->glyphs));

	if (scene->cursor) {
		picture.cursors = 1;
		picture.cursor_row = scene->row;
		picture.cursor_column = scene->column;
		picture.underline = scene->cursor & TEXTLCD_MODE_UNDERLINE;
		picture.blink = scene->cursor & TEXTLCD_MODE_BLINK;
	}
	return picture;
}

/* Where each row is a ring of DDRAM, a wider glass shows the hidden cells too. */
static inline bool scene_matches(const struct lcd *lcd, const struct scene *scene, bool complain)
{
	struct emu_panel panel = lcd_emulator(lcd);
	struct emu_picture wanted, seen;

	if (!panel.config.split_row && !panel.config.ws0010 &&
	    panel.config.rows <= 2 * panel.config.controllers)
		panel.config.columns = scene->ring;
	emu_look(&panel, &seen);
	wanted = scene_picture(scene, seen.columns);
	if (emu_same_picture(&wanted, &seen) && emu_drive_mv(&panel) == scene->drive_mv)
		return true;

	if (complain) {
		lcd_show("wanted:", &wanted);
		lcd_show("seen:", &seen);
	}
	return false;
}

#define EXPECT_SCENE(lcd, scene)	EXPECT_TRUE(scene_matches(lcd, scene, true))
#define ASSERT_DAMAGE(lcd, scene)	ASSERT_FALSE(scene_matches(lcd, scene, false))

static inline int refresh_now(const struct lcd *lcd)
{
	return lcd_ioctl(lcd, TEXTLCD_IOC_REFRESH, NULL);
}

static inline int refresh_every(const struct lcd *lcd, unsigned int ms)
{
	return lcd_set(lcd, TEXTLCD_IOC_SET_REFRESH, ms);
}

/* The driver says this, once, when a fault has spoilt its reads. */
static inline void expect_silent_controller(void)
{
	klog_expect("does not answer reads");
}

#endif
