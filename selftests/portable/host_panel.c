// SPDX-License-Identifier: GPL-2.0

#include <assert.h>

#include "host_panel.h"

/* Far longer than anything needs: timing is for the tests in the guest. */
#define PIN_NS		10000
#define OPERATION_NS	100000000

static unsigned int list_geometries(struct textlcd_geometry *list)
{
	struct textlcd_geometry *next = list;

	for (int columns = 1; columns <= 80; columns++) {
		*next++ = (struct textlcd_geometry){ 1, columns, 1 };
		*next++ = (struct textlcd_geometry){ 1, columns, 1, .tall = true };
		if (columns % 2 == 0)
			*next++ = (struct textlcd_geometry){ 1, columns, 1, .split = true };
		if (columns > 40)
			continue;

		*next++ = (struct textlcd_geometry){ 2, columns, 1 };
		*next++ = (struct textlcd_geometry){ 4, columns, 2 };
		for (int start = columns; start + columns <= 40; start++) {
			*next++ = (struct textlcd_geometry){ 3, columns, 1, start };
			*next++ = (struct textlcd_geometry){ 4, columns, 1, start };
		}
	}

	return next - list;
}

bool host_geometry(unsigned int number, struct textlcd_geometry *geometry)
{
	static struct textlcd_geometry list[2048];
	static unsigned int count;

	if (!count)
		count = list_geometries(list);
	*geometry = list[number % count];

	return number < count;
}

void host_panel_init(struct host_panel *panel, const struct textlcd_geometry *geometry,
		     enum textlcd_rom rom)
{
	const struct emu_config config = {
		.rows = geometry->rows,
		.columns = geometry->columns,
		.controllers = geometry->controllers,
		.split_row = geometry->split,
		.lower_rows_at = geometry->lower_rows_start,
		.dot_rows = geometry->tall ? 11 : 8,
		.clear_keeps_address = geometry->columns % 2,
	};
	bool exists;

	*panel = (struct host_panel){ .geometry = *geometry, .legacy.sequence.legacy = true };
	panel->geometry.model = geometry->model ?: &textlcd_any_clone;
	textlcd_screen_init(&panel->screen, &panel->geometry, rom);
	for (int i = 0; i < geometry->controllers; i++)
		textlcd_image_forget(&panel->held[i]);

	exists = emu_init(&panel->emulator, &config);
	assert(exists);
	emu_supply(&panel->emulator, 0, true);
}

void host_panel_write(struct host_panel *panel, const void *bytes, size_t size)
{
	textlcd_terminal_write(&panel->terminal, &panel->screen, bytes, size);
	textlcd_slots_allocate(&panel->screen);
}

void host_panel_print(struct host_panel *panel, const char *text)
{
	host_panel_write(panel, text, strlen(text));
}

static void define_glyph(struct textlcd_screen *screen, u32 value)
{
	u8 rows[LCD_TALL_GLYPH_ROWS];

	for (unsigned int i = 0; i < sizeof(rows); i++)
		rows[i] = value >> (3 + i);
	textlcd_screen_define(screen, lcd_slot_code(screen->function, value), rows,
			      lcd_glyph_rows(screen->function));
}

/* Spoils a byte of RAM, and has the driver forget it, as a refresh does. */
static void forget_ram(struct host_panel *panel, int controller, int index)
{
	struct emu_controller *real = &panel->emulator.controllers[controller];

	if (index < TEXTLCD_DDRAM_START)
		real->cgram[index] ^= 0x15;
	else
		real->ddram[index - TEXTLCD_DDRAM_START] ^= 0x55;
	panel->held[controller].ram[index] = TEXTLCD_ANY;
}

static void forget_registers(struct host_panel *panel, int controller, u32 value)
{
	struct emu_controller *real = &panel->emulator.controllers[controller];

	real->shifted_left = value % 40;
	real->increment = value & 1;
	real->autoshift = value & 2;
	real->display = value & 4;
	real->blink = value & 8;
	real->in_cgram = false;
	real->address = value % 32;
	textlcd_image_forget_registers(&panel->held[controller]);
}

void host_panel_edit(struct host_panel *panel, enum host_edit edit, u32 value)
{
	struct textlcd_screen *screen = &panel->screen;
	int controller = (value >> 8) % panel->geometry.controllers;
	int row = (value >> 8) % panel->geometry.rows;
	int column = value % screen->row_cells;
	int steps = (int)(value % 256) - 128;

	switch (edit) {
	case HOST_EDIT_HOME:
		textlcd_screen_home(screen);
		break;
	case HOST_EDIT_MODES:
		textlcd_screen_set_modes(screen, BIT(value % 6), value & 0x100 ? ~0U : 0);
		break;
	case HOST_EDIT_CURSOR:
		textlcd_screen_move(screen, row, column);
		break;
	case HOST_EDIT_STEP:
		textlcd_screen_step(screen, steps, screen->row_cells - 1);
		break;
	case HOST_EDIT_SHIFT:
		textlcd_screen_shift(screen, steps);
		break;
	case HOST_EDIT_CELL:
		textlcd_screen_store(screen, row, column, 0xa0 + (value >> 6) % 0x400);
		break;
	case HOST_EDIT_GLYPH:
		define_glyph(screen, value);
		break;
	case HOST_EDIT_FREE_GLYPH:
		screen->user_codes &= ~textlcd_screen_slot_codes(screen, value);
		break;
	case HOST_EDIT_ROM:
		screen->rom = value % TEXTLCD_ROM_COUNT;
		break;
	case HOST_EDIT_FORGET_REGISTERS:
		forget_registers(panel, controller, value);
		break;
	default:
		forget_ram(panel, controller, value % TEXTLCD_RAM_SIZE);
	}
}

static void send(struct host_panel *panel, int controller, u16 operation)
{
	const u32 driven = EMU_DATA | EMU_RS | EMU_RW | EMU_E1 | EMU_E2;
	u32 levels = (operation & 0xff) | (operation & LCD_DATA ? EMU_RS : 0);

	/* Function Set: this bus has eight lines. */
	if (operation >> 5 == 1)
		levels |= 0x10;

	panel->now += OPERATION_NS;
	emu_drive(&panel->emulator, panel->now, levels, driven);
	panel->now += PIN_NS;
	emu_drive(&panel->emulator, panel->now, levels | (controller ? EMU_E2 : EMU_E1), driven);
	panel->now += PIN_NS;
	emu_drive(&panel->emulator, panel->now, levels, driven);

	if (panel->watch)
		panel->watch(panel);
}

unsigned int host_panel_update(struct host_panel *panel)
{
	struct textlcd_image wanted[TEXTLCD_MAX_CONTROLLERS];
	struct textlcd_plan plan;
	unsigned int count = 0;

	textlcd_slots_allocate(&panel->screen);
	textlcd_charmap_render(&panel->screen, wanted);
	for (int controller = 0; controller < panel->geometry.controllers; controller++) {
		textlcd_plan(&plan, &panel->held[controller], &wanted[controller]);
		for (unsigned int i = 0; i < plan.count; i++)
			send(panel, controller, plan.operations[i]);
		count += plan.count;
	}

	return count;
}

struct emu_picture host_panel_look(const struct host_panel *panel)
{
	struct emu_picture picture;

	emu_look(&panel->emulator, &picture);

	return picture;
}
