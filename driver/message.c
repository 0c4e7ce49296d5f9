// SPDX-License-Identifier: GPL-2.0

#include <linux/jiffies.h>
#include <linux/poll.h>
#include <linux/slab.h>

#include "message.h"
#include "panel.h"
#include "render/slots.h"

/*
 * The extra time, beyond the model's @power_on_us, from showing a message to the refresh that
 * follows. A message is text that is shown for a while in place of the normal contents.
 *
 * Programs often show a message just as they switch a load, for example with a relay. The supply
 * can then dip, and reset the controller unnoticed. The refresh resends the controller's state, but
 * must wait until the controller has restarted.
 */
#define REPAIR_MARGIN_US	50000

struct textlcd_queued_message *textlcd_message_showing(struct textlcd_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	return list_first_entry_or_null(&panel->messages, struct textlcd_queued_message, link);
}

struct textlcd_queued_message *textlcd_message_of(struct textlcd_panel *panel,
						  const struct file *sender)
{
	struct textlcd_queued_message *message;

	list_for_each_entry(message, &panel->messages, link) {
		if (message->sender == sender)
			return message;
	}

	return NULL;
}

static void textlcd_message_next_page(struct textlcd_queued_message *message)
{
	struct textlcd_screen *screen = &message->screen;
	int columns = screen->geometry->columns, cells = screen->geometry->rows * columns, i;
	const u32 *chars = &message->chars[message->pages_begun++ * cells];

	for (i = 0; i < cells; i++)
		textlcd_screen_store(screen, i / columns, i % columns,
				     textlcd_screen_import(screen, chars[i]));
	textlcd_slots_allocate(screen);
	message->turn_at = jiffies + msecs_to_jiffies(message->page_ms);
}

/*
 * Sets a message's backlight from @beneath, the backlight setting of the text that the message
 * covers. A message is always lit. So the message uses @lit_percent, the last brightness above 0,
 * and ignores any timed override that switches the backlight off. A message with its own colour
 * gets full brightness, to catch the eye.
 */
static void textlcd_message_set_backlight(struct textlcd_queued_message *message,
					  const struct textlcd_backlight_setting *beneath)
{
	struct textlcd_backlight_setting *setting = &message->screen.backlight;

	*setting = *beneath;
	setting->percent = setting->lit_percent;
	if (!setting->held_percent)
		setting->held_until = 0;

	if (message->color) {
		setting->color = message->color;
		textlcd_backlight_switch(setting, TEXTLCD_FULL_BRIGHTNESS);
	}
}

static void textlcd_message_begin(struct textlcd_panel *panel,
				  struct textlcd_queued_message *message)
{
	unsigned int delay_us = panel->config.geometry.model->power_on_us + REPAIR_MARGIN_US;
	const struct textlcd_screen *beneath = panel->taken ?: &panel->shared;

	textlcd_message_set_backlight(message, &beneath->backlight);
	textlcd_message_next_page(message);

	if (!panel->wants_repair)
		panel->repair_at = jiffies + usecs_to_jiffies(delay_us);
	panel->wants_repair = true;
}

static void textlcd_message_free(struct textlcd_panel *panel,
				 struct textlcd_queued_message *message)
{
	list_del(&message->link);
	kvfree(message);
	wake_up_interruptible_poll(&panel->changed, EPOLLWRBAND);
}

void textlcd_message_exchange(struct textlcd_panel *panel, struct textlcd_queued_message *old,
			      struct textlcd_queued_message *new)
{
	struct textlcd_queued_message *first;

	if (old)
		textlcd_message_free(panel, old);
	if (new && new->sender)
		list_add_tail(&new->link, &panel->messages);
	else if (new)
		list_add(&new->link, &panel->messages);

	first = textlcd_message_showing(panel);
	if (first && !first->pages_begun)
		textlcd_message_begin(panel, first);
}

bool textlcd_message_turn(struct textlcd_panel *panel)
{
	struct textlcd_queued_message *message = textlcd_message_showing(panel);

	if (!message || time_before(jiffies, message->turn_at))
		return false;

	if (message->pages_begun < message->pages)
		textlcd_message_next_page(message);
	else
		textlcd_message_exchange(panel, message, NULL);

	return true;
}

void textlcd_message_end_all(struct textlcd_panel *panel)
{
	struct textlcd_queued_message *message;

	while ((message = textlcd_message_showing(panel)))
		textlcd_message_free(panel, message);
}
