// SPDX-License-Identifier: GPL-2.0

#include <linux/jiffies.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>

#include "backlight-setting.h"
#include "message.h"
#include "panel.h"
#include "render/slots.h"
#include "text/terminal.h"

static void textlcd_screen_adopt_backlight(struct textlcd_screen *screen, u8 percent, u32 color)
{
	textlcd_backlight_set_level(&screen->backlight, percent);
	screen->backlight.color = color;
}

void textlcd_panel_poll_backlight(struct textlcd_panel *panel)
{
	struct textlcd_queued_message *message = textlcd_message_showing(panel);
	u32 color = panel->shared.backlight.color;
	int percent = panel->gone ? -1 : textlcd_hw_poll_backlight(&panel->hw, &color);

	if (percent < 0)
		return;

	textlcd_screen_adopt_backlight(&panel->shared, percent, color);
	if (panel->taken)
		textlcd_screen_adopt_backlight(panel->taken, percent, color);
	if (message)
		textlcd_screen_adopt_backlight(&message->screen, percent, color);
}

int textlcd_panel_lock(struct textlcd_panel *panel)
{
	if (mutex_lock_killable(&panel->lock))
		return -EINTR;

	if (panel->gone) {
		mutex_unlock(&panel->lock);
		return -ENODEV;
	}

	/*
	 * The driver is not notified when the backlight is set through its own sysfs files. Pick up
	 * any such change now, so that it takes effect before the caller's own changes.
	 */
	textlcd_panel_poll_backlight(panel);

	return 0;
}

struct textlcd_screen *textlcd_panel_shown_screen(struct textlcd_panel *panel)
{
	struct textlcd_queued_message *message = textlcd_message_showing(panel);

	if (message)
		return &message->screen;

	return panel->taken ?: &panel->shared;
}

struct textlcd_screen *textlcd_panel_screen_for(struct textlcd_panel *panel,
						struct textlcd_screen *own)
{
	lockdep_assert_held(&panel->lock);

	return panel->taken == own ? own : &panel->shared;
}

struct textlcd_screen *textlcd_panel_begin_edit(struct textlcd_panel *panel,
						struct textlcd_screen *own)
{
	struct textlcd_screen *screen = textlcd_panel_screen_for(panel, own);

	if (screen == &panel->shared && panel->showing_boot_text) {
		panel->showing_boot_text = false;
		textlcd_screen_clear(screen);
	}

	return screen;
}

int textlcd_panel_take_over(struct textlcd_panel *panel, struct textlcd_screen *own)
{
	if (panel->taken)
		return -EBUSY;

	textlcd_screen_init(own, &panel->config.geometry, panel->shared.rom);
	own->backlight = panel->shared.backlight;
	panel->taken = own;
	panel->taken_by = get_pid(task_tgid(current));

	return 0;
}

int textlcd_panel_hand_back(struct textlcd_panel *panel, struct textlcd_screen *own)
{
	if (panel->taken != own)
		return -EINVAL;

	panel->taken = NULL;
	put_pid(panel->taken_by);
	panel->taken_by = NULL;

	return 0;
}

int textlcd_panel_set_refresh(struct textlcd_panel *panel, u32 ms)
{
	if (!textlcd_is_refresh_interval(ms))
		return -EINVAL;

	WRITE_ONCE(panel->refresh_ms, ms);
	panel->refresh_at = jiffies + msecs_to_jiffies(ms);
	panel->ping_at = jiffies;

	return 0;
}

unsigned int textlcd_panel_end_edit(struct textlcd_panel *panel, struct textlcd_screen *screen,
				    unsigned int requests)
{
	/*
	 * Assign CGRAM slots to custom characters after each edit. A display update may merge
	 * several edits, so assigning the slots during the update would make them depend on timing.
	 */
	textlcd_slots_allocate(screen);

	if (requests & TEXTLCD_REQUEST_FLASH) {
		textlcd_backlight_flash(&screen->backlight);
		requests |= TEXTLCD_REQUEST_BACKLIGHT;
	}

	/* Only the screen that is currently on the display controls the backlight. */
	if (screen != textlcd_panel_shown_screen(panel))
		requests &= ~TEXTLCD_REQUEST_BACKLIGHT;

	return requests;
}

unsigned long textlcd_panel_submit(struct textlcd_panel *panel, unsigned int requests)
{
	unsigned long ticket = ++panel->submitted;

	panel->requests |= requests;
	textlcd_work_kick(panel);
	wake_up_interruptible_poll(&panel->changed, EPOLLIN | EPOLLRDNORM | EPOLLPRI);

	return ticket;
}

static bool textlcd_has_reached(const unsigned long *reached, unsigned long ticket)
{
	return (long)(READ_ONCE(*reached) - ticket) >= 0;
}

int textlcd_panel_wait(struct textlcd_panel *panel, unsigned long ticket, unsigned int requests)
{
	unsigned long *reached = requests & TEXTLCD_REQUEST_REFRESH ? &panel->refreshed :
								      &panel->shown;
	int ret;

	/*
	 * Only a fatal signal ends this short wait. The edit has been made already, so -EINTR for a
	 * handled signal would wrongly tell the caller that nothing was done.
	 */
	if (wait_event_killable(panel->progress,
				textlcd_has_reached(reached, ticket) || READ_ONCE(panel->gone)))
		return -EINTR;

	ret = textlcd_panel_lock(panel);
	if (ret)
		return ret;

	/*
	 * panel->error may come from a later update than the one for @ticket. That is intended: a
	 * later success has shown the caller's edit too, and a later failure may have lost it.
	 */
	ret = panel->error;
	if (requests & TEXTLCD_REQUEST_BACKLIGHT && textlcd_hw_backlight_failed(&panel->hw))
		ret = -EIO;
	textlcd_panel_unlock(panel);

	return ret;
}

int textlcd_panel_sync(struct textlcd_panel *panel, unsigned int requests)
{
	int ret = textlcd_panel_lock(panel);
	unsigned long ticket;

	if (ret)
		return ret;

	ticket = textlcd_panel_submit(panel, TEXTLCD_REQUEST_PING);
	textlcd_panel_unlock(panel);

	return textlcd_panel_wait(panel, ticket, requests);
}

int textlcd_panel_lock_hw(struct textlcd_panel *panel)
{
	int ret = textlcd_panel_sync(panel, 0);

	if (ret)
		return ret;
	if (mutex_lock_killable(&panel->hw_lock))
		return -EINTR;
	if (!READ_ONCE(panel->gone) && panel->running)
		return 0;

	mutex_unlock(&panel->hw_lock);

	return -ENODEV;
}

static void textlcd_panel_print(struct textlcd_panel *panel, const char *text)
{
	struct textlcd_terminal terminal = {};

	textlcd_terminal_write(&terminal, &panel->shared, text, strlen(text));
	textlcd_terminal_flush(&terminal, &panel->shared);
	textlcd_slots_allocate(&panel->shared);
}

void textlcd_panel_init(struct textlcd_panel *panel, const struct textlcd_config *config)
{
	panel->config = *config;
	mutex_init(&panel->lock);
	mutex_init(&panel->hw_lock);
	INIT_LIST_HEAD(&panel->messages);
	textlcd_work_init(panel);
	init_waitqueue_head(&panel->changed);
	init_waitqueue_head(&panel->progress);

	textlcd_screen_init(&panel->shared, &panel->config.geometry, config->rom);
	panel->contrast = config->contrast;
	textlcd_panel_set_refresh(panel, config->refresh_ms);

	if (config->boot_text) {
		textlcd_panel_print(panel, config->boot_text);
		panel->showing_boot_text = true;
	}
}

int textlcd_panel_resume(struct textlcd_panel *panel)
{
	int ret;

	scoped_guard(mutex, &panel->hw_lock) {
		panel->running = true;
		ret = textlcd_hw_power_up(&panel->hw);
	}

	/* Wait for the work item to send the screen. The work item logs and retries any failure. */
	scoped_guard(mutex, &panel->lock)
		textlcd_panel_submit(panel, 0);
	flush_delayed_work(&panel->work);

	return ret;
}

void textlcd_panel_suspend(struct textlcd_panel *panel)
{
	/* Cancelling a queued update loses nothing, because resume sends the whole screen. */
	cancel_delayed_work_sync(&panel->work);

	guard(mutex)(&panel->hw_lock);
	if (!panel->running)
		return;

	scoped_guard(mutex, &panel->lock) {
		textlcd_panel_poll_backlight(panel);
		textlcd_hw_request_backlight(&panel->hw, 0, TEXTLCD_WHITE, true);
	}

	textlcd_hw_power_down(&panel->hw);
	panel->running = false;
	panel->refresh_step = 0;
}

/*
 * Marks the panel as gone, so that calls on its open files return -ENODEV. Stops the work item, and
 * leaves the current text on the display.
 */
static void textlcd_panel_retire(struct textlcd_panel *panel)
{
	scoped_guard(mutex, &panel->lock) {
		WRITE_ONCE(panel->gone, true);
		textlcd_message_end_all(panel);
	}

	wake_up_all(&panel->progress);
	wake_up_all(&panel->changed);
	cancel_delayed_work_sync(&panel->work);
}

static void textlcd_panel_stop(void *panel)
{
	textlcd_panel_retire(panel);
	textlcd_panel_suspend(panel);
}

int devm_textlcd_panel_start(struct device *parent, struct textlcd_panel *panel,
			     struct textlcd_bus *bus)
{
	int ret = devm_textlcd_hw_init(parent, &panel->hw, bus, &panel->config.wiring);

	if (ret)
		return ret;

	panel->capabilities = textlcd_hw_capabilities(&panel->hw);

	ret = devm_add_action(parent, textlcd_panel_stop, panel);
	if (ret)
		return ret;

	return textlcd_panel_resume(panel);
}

void textlcd_panel_shutdown(struct textlcd_panel *panel)
{
	const char *text = panel->config.shutdown_text;

	if (text && system_state != SYSTEM_RESTART) {
		guard(mutex)(&panel->lock);

		textlcd_panel_poll_backlight(panel);
		textlcd_message_end_all(panel);
		textlcd_panel_hand_back(panel, panel->taken);
		textlcd_screen_reset(&panel->shared);
		textlcd_backlight_set_level(&panel->shared.backlight,
					    panel->shared.backlight.lit_percent);
		textlcd_panel_print(panel, text);
	}
	textlcd_panel_sync(panel, 0);

	/* Stop the work item: a halt in the middle of a refresh could garble the display. */
	textlcd_panel_retire(panel);
}
