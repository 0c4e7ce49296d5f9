// SPDX-License-Identifier: GPL-2.0

#include "font.h"
#include "lookalike.h"
#include "rom.h"
#include "slots.h"
#include "text/unicode.h"

/*
 * A claim is a character's request for a CGRAM slot. @glyph is the character to load from the
 * driver's font. Claims rank by @loss (what a reader would lose to a substitute), then @had_slot
 * (@glyph had a slot in the previous allocation), then @age (how long it has been on the screen).
 */
struct textlcd_claim {
	u32 glyph;
	enum textlcd_loss loss;
	bool had_slot;
	u32 age;
};

/*
 * The set of visible characters that may need a CGRAM slot. Characters that every supported
 * character ROM has are left out. Each entry of @cells is an index into &textlcd_screen.cells. If
 * several visible cells hold the same character, the entry refers to the cell that has held the
 * character longest.
 */
struct textlcd_view {
	u8 cells[TEXTLCD_MAX_CELLS];
	int count;
};

/*
 * The characters that are winning the competition for CGRAM slots. Each entry of @claims is one
 * character's request for a slot. textlcd_claim_beats() ranks the entries, best first. The queue
 * keeps at most @limit entries, one for each usable slot. @claims has one spare entry, as scratch
 * space for insertion.
 */
struct textlcd_queue {
	struct textlcd_claim claims[LCD_GLYPH_CODES + 1];
	int count;
	int limit;
};

static unsigned int textlcd_slots_defined(const struct textlcd_screen *screen)
{
	unsigned int slots = 0;
	int i;

	for (i = 0; i < LCD_GLYPH_CODES; i++) {
		if (screen->user_codes & BIT(i))
			slots |= BIT(lcd_code_slot(screen->function, i));
	}

	return slots;
}

/*
 * Returns the mask of the CGRAM slots whose character codes are in @screen->cells. Hidden cells
 * count too, because an update can shift them into view before it rewrites CGRAM.
 */
static unsigned int textlcd_slots_in_cells(const struct textlcd_screen *screen)
{
	unsigned int slots = 0;
	int i;

	for (i = 0; i < screen->geometry->rows * screen->row_cells; i++) {
		if (textlcd_is_glyph_code(screen->cells[i].ch))
			slots |= BIT(lcd_code_slot(screen->function, screen->cells[i].ch));
	}

	return slots;
}

unsigned int textlcd_slots_of_users(const struct textlcd_screen *screen)
{
	return textlcd_slots_defined(screen) | textlcd_slots_in_cells(screen);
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

/*
 * Finds a substitute for the bar-graph character @ch. @bars lists @count bar characters, from
 * shortest to longest. Only the bars in the ROM or CGRAM are candidates. Returns the candidate that
 * is nearest in length to @ch. Returns 0 if no candidate is near enough, or if @ch is not in @bars.
 */
static u32 textlcd_slots_nearest_bar(const struct textlcd_screen *screen, u32 ch, const u16 *bars,
				     int count)
{
	int length = 0, reach, step;

	while (length < count && bars[length] != textlcd_twin(ch))
		length++;
	if (length == count)
		return 0;

	/*
	 * @ch is bars[length]. Search at most @reach steps to each side of @ch.
	 *
	 * If the search fails, the caller shows '_' or '|', which look like bars[0]. For a short
	 * @ch, in the first half of @bars, bars[0] is a fair match and is @length steps away. So
	 * stop there. For a longer @ch, stop at half of @count: a bar that is off by more than half
	 * a cell is not near enough.
	 */
	reach = length < (count - 1) / 2 ? length : count / 2;
	for (step = 1; step <= reach; step++) {
		if (length >= step && textlcd_slots_code(screen, bars[length - step]) >= 0)
			return bars[length - step];
		if (length + step < count && textlcd_slots_code(screen, bars[length + step]) >= 0)
			return bars[length + step];
	}

	return 0;
}

u32 textlcd_slots_stand_in(const struct textlcd_screen *screen, u32 ch)
{
	static const u16 upright[] = {
		0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586, 0x2587, 0x2588,
	};
	static const u16 level[] = { 0x258f, 0x258d, 0x258c, 0x258a, 0x2588 };
	u32 other = 0, base;

	if (ch >= 0x2581 && ch <= 0x2588)
		other = textlcd_slots_nearest_bar(screen, ch, upright, ARRAY_SIZE(upright));
	else if (ch >= 0x2589 && ch <= 0x258f)
		other = textlcd_slots_nearest_bar(screen, ch, level, ARRAY_SIZE(level));
	if (other)
		return other;

	other = ch;
	do
		other = textlcd_lookalike(other) ?: '?';
	while (textlcd_slots_code(screen, other) < 0);

	/*
	 * An ASCII substitute may be from another alphabet than @ch, or just '?'. So prefer @ch
	 * without its accent, such as И for Й, if the panel can show that letter.
	 */
	base = other < 0x80 ? textlcd_unaccented(ch) : 0;

	return base && textlcd_slots_code(screen, base) >= 0 ? base : other;
}

/*
 * Returns the character to load into CGRAM for @ch, from the driver's font. That character is @ch
 * if the font has @ch, and otherwise the closest look-alike in the font. Returns 0 if @rom has an
 * equally good match, or if the font has no match.
 */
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

/* Returns the index of the character @ch in @view, or @view->count if it is not there. */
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

	/*
	 * @view lists the visible characters that may need a CGRAM slot. Suppose that @ch is Й,
	 * and И is in @view. If И gets a slot, the panel can show И in place of Й. So without a
	 * slot of its own, @ch lacks only the accent.
	 */
	if (loss > TEXTLCD_LOSES_ACCENT &&
	    textlcd_view_find(view, screen, textlcd_unaccented(ch)) < view->count)
		return TEXTLCD_LOSES_ACCENT;

	return loss;
}

static bool textlcd_claim_beats(const struct textlcd_claim *a, const struct textlcd_claim *b)
{
	if (a->loss != b->loss)
		return a->loss > b->loss;
	if (a->had_slot != b->had_slot)
		return a->had_slot;

	return a->age > b->age;
}

static void textlcd_queue_offer(struct textlcd_queue *queue, const struct textlcd_claim *claim)
{
	int i = 0;

	/* If @queue already has a claim for claim->glyph, keep only the higher-ranking claim. */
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

/*
 * For each visible character that needs a CGRAM slot, makes a request for a slot (a "claim") and
 * offers the claim to @queue. A claim ranks higher the worse its character would look without a
 * slot.
 *
 * @screen->font_chars lists the characters that are loaded into slots from the driver's font. The
 * caller must have moved that list to @before, and emptied @screen->font_chars. Otherwise the
 * ranking would count on those characters as substitutes, although they may lose their slots.
 * @before only breaks ties.
 */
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
		claim.had_slot = !screen->cleared && textlcd_slots_find(before, claim.glyph) >= 0;
		claim.age = textlcd_slots_age(screen, view.cells[i]);
		textlcd_queue_offer(queue, &claim);
	}
}

/*
 * Returns whether all cells hold ASCII characters that every ROM has, so that no CGRAM slot needs
 * allocating. That is the usual case, and this test is far quicker than a full allocation.
 */
static bool textlcd_slots_none_needed(const struct textlcd_screen *screen)
{
	int count = screen->geometry->rows * screen->row_cells, i = 0;

	while (i < count && textlcd_in_every_rom(screen->cells[i].ch))
		i++;

	return i == count;
}

/*
 * Returns the highest CGRAM slot in the mask @slots that holds no character of the driver's font,
 * or -ENOENT. The search goes downward because users tend to define their own characters from slot
 * 0 upward.
 */
static int textlcd_slots_highest_empty(const struct textlcd_screen *screen, unsigned int slots)
{
	int slot;

	for (slot = LCD_GLYPH_CODES - 1; slot >= 0; slot--) {
		if (slots & BIT(slot) && !screen->font_chars[slot])
			return slot;
	}

	return -ENOENT;
}

static void textlcd_slots_fill(struct textlcd_screen *screen, u32 *before)
{
	unsigned int usable = (BIT(textlcd_screen_slots(screen)) - 1) &
			      ~textlcd_slots_in_cells(screen);
	unsigned int free = usable & ~textlcd_slots_defined(screen);
	struct textlcd_queue queue = { .limit = hweight8(usable) };
	int slot, loans, i;

	for (slot = 0; slot < LCD_GLYPH_CODES; slot++) {
		if (!(usable & BIT(slot)))
			before[slot] = 0;
	}

	textlcd_slots_take_claims(screen, before, &queue);
	loans = queue.count - hweight8(free);

	/*
	 * @queue lists the characters that will be loaded into slots from the driver's font. Leave
	 * each character in the slot that it had in @before, to save rewriting CGRAM.
	 *
	 * A slot outside the mask @free belongs to a user-defined picture that no cell shows. Use
	 * such slots only when the free slots run out. @loans is the number of characters that do
	 * not fit in the free slots, so at most @loans characters may stay outside @free.
	 */
	for (i = 0; i < queue.count; i++) {
		slot = textlcd_slots_find(before, queue.claims[i].glyph);
		if (slot >= 0 && (free & BIT(slot) || loans-- > 0))
			screen->font_chars[slot] = before[slot];
	}

	for (i = 0; i < queue.count; i++) {
		if (textlcd_slots_find(screen->font_chars, queue.claims[i].glyph) >= 0)
			continue;

		slot = textlcd_slots_highest_empty(screen, free);
		if (slot < 0)
			slot = textlcd_slots_highest_empty(screen, usable);
		screen->font_chars[slot] = queue.claims[i].glyph;
	}
}

void textlcd_slots_allocate(struct textlcd_screen *screen)
{
	u32 before[LCD_GLYPH_CODES];

	memcpy(before, screen->font_chars, sizeof(before));
	memset(screen->font_chars, 0, sizeof(before));
	if (!textlcd_slots_none_needed(screen))
		textlcd_slots_fill(screen, before);
	screen->cleared = false;
}
