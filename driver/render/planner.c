// SPDX-License-Identifier: GPL-2.0

#include "planner.h"

/*
 * Clear is quicker than writing spaces if at least this many cells need blanking. Clear takes as
 * long as writing 36 cells, and must be followed by a Set Address instruction.
 */
#define CLEAR_PAYS_FROM	38

struct textlcd_planner {
	struct textlcd_plan *plan;
	struct textlcd_image *held;
	const struct textlcd_image *wanted;
};

static void textlcd_plan_add(struct textlcd_planner *planner, u16 operation)
{
	struct textlcd_plan *plan = planner->plan;

	if (!WARN_ON_ONCE(plan->count == ARRAY_SIZE(plan->operations)))
		plan->operations[plan->count++] = operation;
}

static void textlcd_plan_register(struct textlcd_planner *planner, s16 *held, s16 wanted)
{
	if (*held != wanted)
		textlcd_plan_add(planner, wanted);
	*held = wanted;
}

static void textlcd_plan_function(struct textlcd_planner *planner)
{
	struct textlcd_image *held = planner->held;
	s16 wanted = planner->wanted->function;

	if (held->function != TEXTLCD_ANY && held->function != wanted &&
	    planner->wanted->model->function_set_needs_display_off)
		textlcd_plan_register(planner, &held->display, LCD_DISPLAY);

	/*
	 * No datasheet says what DDRAM holds after a switch between one-line and two-line mode. So
	 * mark all of DDRAM as unknown, which forces a rewrite.
	 */
	if (held->function != TEXTLCD_ANY && (held->function ^ wanted) & LCD_FUNCTION_TWO_LINES) {
		textlcd_image_forget_registers(held);
		textlcd_image_fill(held, TEXTLCD_DDRAM_START, TEXTLCD_DDRAM_SIZE, TEXTLCD_ANY);
	}
	textlcd_plan_register(planner, &held->function, wanted);
}

static void textlcd_plan_setup(struct textlcd_planner *planner)
{
	const struct textlcd_setup *wanted = &planner->wanted->setup;
	int i;

	if (!memcmp(&planner->held->setup, wanted, sizeof(*wanted)))
		return;

	for (i = 0; i < TEXTLCD_MAX_SETUP && wanted->instructions[i]; i++)
		textlcd_plan_add(planner, wanted->instructions[i]);
	planner->held->setup = *wanted;
}

/*
 * Adds a Clear instruction to the plan if that is quicker than writing spaces. Clear is used only
 * when all of DDRAM is to end up blank, because clearing and then redrawing would flicker.
 */
static void textlcd_plan_clear(struct textlcd_planner *planner)
{
	struct textlcd_image *held = planner->held;
	int filled = 0, i;

	for (i = TEXTLCD_DDRAM_START; i < TEXTLCD_RAM_SIZE; i++) {
		if (planner->wanted->ram[i] != ' ')
			return;
		filled += held->ram[i] != ' ' && held->ram[i] != TEXTLCD_ANY;
	}
	if (filled < CLEAR_PAYS_FROM)
		return;

	textlcd_plan_add(planner, LCD_CLEAR);
	textlcd_image_fill(held, TEXTLCD_DDRAM_START, TEXTLCD_DDRAM_SIZE, ' ');
	/* On some OLED controllers, Clear resets neither the address counter nor the shift. */
	held->cursor = TEXTLCD_ANY;
	if (held->shift)
		held->shift = TEXTLCD_ANY;
}

static void textlcd_plan_shift(struct textlcd_planner *planner)
{
	int cells = lcd_line_cells(planner->wanted->function);
	struct textlcd_image *held = planner->held;
	int left, steps;

	if (held->shift == TEXTLCD_ANY) {
		textlcd_plan_add(planner, LCD_HOME);
		held->shift = 0;
		held->cursor = TEXTLCD_DDRAM_START;
	}

	left = (planner->wanted->shift - held->shift + cells) % cells;
	for (steps = min(left, cells - left); steps; steps--)
		textlcd_plan_add(planner, left <= cells / 2 ? LCD_SHIFT_LEFT : LCD_SHIFT_RIGHT);
	held->shift = planner->wanted->shift;
}

static void textlcd_plan_seek(struct textlcd_planner *planner, int index)
{
	if (planner->held->cursor != index)
		textlcd_plan_add(planner, textlcd_image_address(planner->wanted->function, index));
	planner->held->cursor = index;
}

static bool textlcd_plan_differs(const struct textlcd_planner *planner, int index)
{
	s16 wanted = planner->wanted->ram[index];

	return wanted != planner->held->ram[index] && wanted != TEXTLCD_ANY;
}

static void textlcd_plan_write(struct textlcd_planner *planner, int index, u8 byte)
{
	struct textlcd_image *held = planner->held;

	textlcd_plan_seek(planner, index);
	textlcd_plan_add(planner, LCD_DATA | byte);
	held->ram[index] = byte;

	/*
	 * @held->cursor tracks the address counter, which increments after each write. At two
	 * places the next index needs a Set Address, so mark @held->cursor as unknown there. One
	 * place is the end of CGRAM, because the counter does not move on into DDRAM. The other is
	 * the end of a DDRAM line on a model with @long_lines, because the counter moves into
	 * unused cells.
	 */
	held->cursor++;
	if (held->cursor == TEXTLCD_DDRAM_START ||
	    textlcd_image_starts_line(planner->wanted, held->cursor))
		held->cursor = TEXTLCD_ANY;
	else if (held->cursor == TEXTLCD_RAM_SIZE)
		held->cursor = TEXTLCD_DDRAM_START;
}

/* Returns BIT(n) if the character @code shows CGRAM slot n. Returns 0 if @code shows no slot. */
static unsigned int textlcd_plan_slot_shown(const struct textlcd_planner *planner, s16 code)
{
	if (code == TEXTLCD_ANY || code >= LCD_FIRST_ROM_CODE)
		return 0;

	return BIT(lcd_code_slot(planner->wanted->function, code));
}

static unsigned int textlcd_plan_slot_holding(const struct textlcd_planner *planner, int index)
{
	return textlcd_plan_slot_shown(planner, (index - TEXTLCD_CGRAM_START) / LCD_GLYPH_ROWS);
}

/*
 * Adds a write to the plan for each DDRAM cell that must change. @stale is the mask of the CGRAM
 * slots that have yet to be rewritten. Skips a cell whose new character uses a stale slot. Returns
 * the mask of the slots that the skipped cells still show.
 */
static unsigned int textlcd_plan_cells(struct textlcd_planner *planner, unsigned int stale)
{
	unsigned int lingering = 0;
	int i;

	for (i = TEXTLCD_DDRAM_START; i < TEXTLCD_RAM_SIZE; i++) {
		if (!textlcd_plan_differs(planner, i))
			continue;

		if (stale & textlcd_plan_slot_shown(planner, planner->wanted->ram[i]))
			lingering |= textlcd_plan_slot_shown(planner, planner->held->ram[i]);
		else
			textlcd_plan_write(planner, i, planner->wanted->ram[i]);
	}

	return lingering;
}

/*
 * Blanks the cells that are about to change and that still show one of the CGRAM @slots (a mask).
 * The cells are blank only for a moment.
 *
 * The blanking breaks a circular wait. A slot cannot get its new picture while a cell still shows
 * the old picture. But that cell may be waiting to show a new picture, which is not in CGRAM yet.
 */
static void textlcd_plan_vacate(struct textlcd_planner *planner, unsigned int slots)
{
	int i;

	for (i = TEXTLCD_DDRAM_START; i < TEXTLCD_RAM_SIZE; i++) {
		if (textlcd_plan_differs(planner, i) &&
		    slots & textlcd_plan_slot_shown(planner, planner->held->ram[i]))
			textlcd_plan_write(planner, i, ' ');
	}
}

/*
 * Adds the CGRAM and DDRAM writes to the plan. Rewriting a CGRAM slot immediately changes every
 * cell that shows the slot. To avoid showing a wrong picture, the writes go in this order: the
 * cells that stop showing the slot, then the slot, then the cells that start showing the slot.
 */
static void textlcd_plan_ram(struct textlcd_planner *planner)
{
	unsigned int stale = 0, lingering, next;
	int i;

	for (i = TEXTLCD_CGRAM_START; i < TEXTLCD_DDRAM_START; i++) {
		if (textlcd_plan_differs(planner, i))
			stale |= textlcd_plan_slot_holding(planner, i);
	}

	for (;;) {
		lingering = textlcd_plan_cells(planner, stale);
		if (!stale)
			return;

		next = stale & ~lingering;
		if (!next) {
			next = stale & -stale;
			textlcd_plan_vacate(planner, next);
		}

		for (i = TEXTLCD_CGRAM_START; i < TEXTLCD_DDRAM_START; i++) {
			if (textlcd_plan_differs(planner, i) &&
			    next & textlcd_plan_slot_holding(planner, i))
				textlcd_plan_write(planner, i, planner->wanted->ram[i]);
		}
		stale &= ~next;
	}
}

void textlcd_plan(struct textlcd_plan *plan, struct textlcd_image *held,
		  const struct textlcd_image *wanted)
{
	struct textlcd_planner planner = { plan, held, wanted };
	bool cursor_shown = wanted->display & LCD_DISPLAY_CURSOR;

	plan->count = 0;
	textlcd_plan_function(&planner);
	textlcd_plan_setup(&planner);
	textlcd_plan_register(&planner, &held->entry, wanted->entry);

	/*
	 * Before changing the RAM, clear the display and cursor bits that wanted->display lacks.
	 * Set new bits only at the end, so that the panel does not show the update in progress.
	 */
	if (held->display != TEXTLCD_ANY)
		textlcd_plan_register(&planner, &held->display, held->display & wanted->display);

	textlcd_plan_clear(&planner);
	textlcd_plan_shift(&planner);
	textlcd_plan_ram(&planner);

	if (cursor_shown)
		textlcd_plan_seek(&planner, wanted->cursor);
	textlcd_plan_register(&planner, &held->display, wanted->display);
}
