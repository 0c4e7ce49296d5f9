// SPDX-License-Identifier: GPL-2.0

#include "font.h"
#include "lookalike.h"
#include "rom.h"
#include "slots.h"
#include "text/unicode.h"

/* A character's case for a slot. */
struct textlcd_claim {
	u32 glyph;
	enum textlcd_loss loss;
	bool holds_one;
	u32 age;
};

/* Each character in view that some ROM lacks, by the oldest cell that has it. */
struct textlcd_view {
	u8 cells[TEXTLCD_MAX_CELLS];
	int count;
};

/* The strongest claims so far, in order. The entry past @limit is scratch space. */
struct textlcd_queue {
	struct textlcd_claim claims[LCD_GLYPH_CODES + 1];
	int count;
	int limit;
};

unsigned int textlcd_slots_of_users(const struct textlcd_screen *screen)
{
	unsigned int slots = 0;
	int i;

	for (i = 0; i < LCD_GLYPH_CODES; i++) {
		if (screen->user_codes & BIT(i))
			slots |= BIT(lcd_code_slot(screen->function, i));
	}
	for (i = 0; i < screen->geometry->rows * screen->row_cells; i++) {
		if (textlcd_is_glyph_code(screen->cells[i].ch))
			slots |= BIT(lcd_code_slot(screen->function, screen->cells[i].ch));
	}

	return slots;
}

static int textlcd_slots_rom_code(enum textlcd_rom rom, u32 ch)
{
	int code = textlcd_rom_encode(rom, ch);

	return code >= 0 ? code : textlcd_rom_encode(rom, textlcd_twin(ch));
}

static int textlcd_slots_find(const u32 *font_chars, u32 glyph)
{
	int slot;

	for (slot = 0; slot < LCD_GLYPH_CODES; slot++) {
		if (font_chars[slot] == glyph)
			return slot;
	}

	return -ENOENT;
}

int textlcd_slots_code(const struct textlcd_screen *screen, u32 ch)
{
	int code = textlcd_slots_rom_code(textlcd_screen_charset(screen).rom, ch), slot;

	if (code >= 0)
		return code;

	slot = textlcd_slots_find(screen->font_chars, textlcd_twin(ch));

	return slot < 0 ? slot : lcd_slot_code(screen->function, slot);
}

u32 textlcd_slots_stand_in(const struct textlcd_screen *screen, u32 ch)
{
	u32 other = ch, base;

	do
		other = textlcd_lookalike(other) ?: '?';
	while (textlcd_slots_code(screen, other) < 0);

	/* A letter loses its accent before it loses its script. */
	base = other < 0x80 ? textlcd_unaccented(ch) : 0;

	return base && textlcd_slots_code(screen, base) >= 0 ? base : other;
}

/* The font's glyph that would show @ch better than the ROM can, or 0. */
static u32 textlcd_slots_glyph_for(enum textlcd_rom rom, u32 ch)
{
	for (; ch && textlcd_slots_rom_code(rom, ch) < 0; ch = textlcd_lookalike(ch)) {
		if (textlcd_font_glyph(textlcd_twin(ch)))
			return textlcd_twin(ch);
	}

	return 0;
}

static u32 textlcd_slots_age(const struct textlcd_screen *screen, int index)
{
	return screen->arrivals - screen->cells[index].arrival;
}

/* Returns @view's count if @ch is not there. */
static int textlcd_view_find(const struct textlcd_view *view, const struct textlcd_screen *screen,
			     u32 ch)
{
	int i = 0;

	while (i < view->count && screen->cells[view->cells[i]].ch != ch)
		i++;

	return i;
}

static void textlcd_view_add_row(struct textlcd_view *view, const struct textlcd_screen *screen,
				 int row)
{
	int column, index, i;
	u32 ch;

	for (column = 0; column < screen->geometry->columns; column++) {
		index = textlcd_screen_index(screen, row, column);
		ch = screen->cells[index].ch;
		if (textlcd_in_every_rom(ch) || textlcd_is_direct(ch))
			continue;

		i = textlcd_view_find(view, screen, ch);
		if (i == view->count)
			view->cells[view->count++] = index;
		if (textlcd_slots_age(screen, index) > textlcd_slots_age(screen, view->cells[i]))
			view->cells[i] = index;
	}
}

static enum textlcd_loss textlcd_slots_loss(const struct textlcd_screen *screen,
					    const struct textlcd_view *view, u32 ch)
{
	enum textlcd_loss loss = textlcd_loss(ch, textlcd_slots_stand_in(screen, ch));

	/* If the bare letter is in view too, one slot for that serves both. */
	if (loss > TEXTLCD_LOSES_ACCENT &&
	    textlcd_view_find(view, screen, textlcd_unaccented(ch)) < view->count)
		return TEXTLCD_LOSES_ACCENT;

	return loss;
}

static bool textlcd_claim_beats(const struct textlcd_claim *a, const struct textlcd_claim *b)
{
	if (a->loss != b->loss)
		return a->loss > b->loss;
	if (a->holds_one != b->holds_one)
		return a->holds_one;

	return a->age > b->age;
}

static void textlcd_queue_offer(struct textlcd_queue *queue, const struct textlcd_claim *claim)
{
	int i = 0;

	/* An earlier claim to the same glyph is replaced, if this one is stronger. */
	while (i < queue->count && queue->claims[i].glyph != claim->glyph)
		i++;
	if (i < queue->count && !textlcd_claim_beats(claim, &queue->claims[i]))
		return;
	if (i == queue->count && queue->count < queue->limit)
		queue->count++;

	for (; i && textlcd_claim_beats(claim, &queue->claims[i - 1]); i--)
		queue->claims[i] = queue->claims[i - 1];
	queue->claims[i] = *claim;
}

/* The screen's slots must be empty, so that no need depends on the deal @before. */
static void textlcd_slots_take_claims(const struct textlcd_screen *screen, const u32 *before,
				      struct textlcd_queue *queue)
{
	struct textlcd_claim claim;
	struct textlcd_view view;
	int row, i;
	u32 ch;

	view.count = 0;
	for (row = 0; row < screen->geometry->rows; row++)
		textlcd_view_add_row(&view, screen, row);

	for (i = 0; i < view.count; i++) {
		ch = screen->cells[view.cells[i]].ch;
		claim.glyph = textlcd_slots_glyph_for(textlcd_screen_charset(screen).rom, ch);
		if (!claim.glyph)
			continue;

		claim.loss = textlcd_slots_loss(screen, &view, ch);
		claim.holds_one = !screen->cleared && textlcd_slots_find(before, claim.glyph) >= 0;
		claim.age = textlcd_slots_age(screen, view.cells[i]);
		textlcd_queue_offer(queue, &claim);
	}
}

/* The usual case, and far quicker to find out than what each cell wants. */
static bool textlcd_slots_unwanted(const struct textlcd_screen *screen)
{
	int count = screen->geometry->rows * screen->row_cells, i = 0;

	while (i < count && textlcd_in_every_rom(screen->cells[i].ch))
		i++;

	return i == count;
}

static void textlcd_slots_fill(struct textlcd_screen *screen, u32 *before)
{
	unsigned int free = BIT(textlcd_screen_slots(screen)) - 1;
	struct textlcd_queue queue = {};
	int slot, i;

	free &= ~textlcd_slots_of_users(screen);
	for (slot = 0; slot < LCD_GLYPH_CODES; slot++) {
		if (!(free & BIT(slot)))
			before[slot] = 0;
	}

	queue.limit = hweight8(free);
	textlcd_slots_take_claims(screen, before, &queue);

	/* A glyph that wins again stays where it is, so nothing is sent. */
	for (i = 0; i < queue.count; i++) {
		slot = textlcd_slots_find(before, queue.claims[i].glyph);
		if (slot >= 0)
			screen->font_chars[slot] = before[slot];
	}

	/* From the top, because users tend to count their slots from 0. */
	slot = LCD_GLYPH_CODES - 1;
	for (i = 0; i < queue.count; i++) {
		if (textlcd_slots_find(before, queue.claims[i].glyph) >= 0)
			continue;

		while (!(free & BIT(slot)) || screen->font_chars[slot])
			slot--;
		screen->font_chars[slot] = queue.claims[i].glyph;
	}
}

void textlcd_slots_deal(struct textlcd_screen *screen)
{
	u32 before[LCD_GLYPH_CODES];

	memcpy(before, screen->font_chars, sizeof(before));
	memset(screen->font_chars, 0, sizeof(before));
	if (!textlcd_slots_unwanted(screen))
		textlcd_slots_fill(screen, before);
	screen->cleared = false;
}
