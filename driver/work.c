// SPDX-License-Identifier: GPL-2.0
/* The one work item that makes a panel's glass equal its screen, and refreshes it. */

#include <linux/jiffies.h>

#include "backlight-setting.h"
#include "message.h"
#include "panel.h"

#define RETRY_MS		1000
#define PING_MS		1000

/* Each step of a refresh borrows the cursor. In between it must be seen in its place. */
#define CURSOR_REST_MS		10

/* Updates sleep nearly all the time, and should not be kept waiting when they wake. */
static struct workqueue_struct *textlcd_workqueue;

int textlcd_workqueue_create(void)
{
	textlcd_workqueue = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);

	return textlcd_workqueue ? 0 : -ENOMEM;
}

void textlcd_workqueue_destroy(void)
{
	destroy_workqueue(textlcd_workqueue);
}

/* With the refresh off, an idle panel's bus stays quiet. */
static bool textlcd_work_should_ping(struct textlcd_panel *panel)
{
	return panel->refresh_ms && textlcd_hw_can_ping(&panel->hw);
}

static void textlcd_work_request_backlight(struct textlcd_panel *panel)
{
	const struct textlcd_backlight_setting *setting = &textlcd_panel_shown_screen(panel)->backlight;

	textlcd_panel_poll_backlight(panel);
	textlcd_hw_request_backlight(&panel->hw, textlcd_backlight_percent(setting),
				     textlcd_backlight_color(setting),
				     panel->requests & TEXTLCD_REQUEST_BACKLIGHT);
}

/* Returns the ticket that this covers. */
static unsigned long textlcd_work_render(struct textlcd_panel *panel)
{
	if (panel->requests & TEXTLCD_REQUEST_PING ||
	    (textlcd_work_should_ping(panel) && time_after_eq(jiffies, panel->ping_at))) {
		panel->ping_at = jiffies + msecs_to_jiffies(PING_MS);
		textlcd_hw_request_ping(&panel->hw);
	}
	panel->requests &= TEXTLCD_REQUEST_REFRESH;

	if (panel->submitted != panel->shown)
		textlcd_hw_request_screen(&panel->hw, textlcd_panel_shown_screen(panel),
					  panel->contrast);

	return panel->submitted;
}

/* Whether a refresh is under way, or one is due and hereby begun. */
static bool textlcd_work_wants_refresh(struct textlcd_panel *panel)
{
	bool requested = panel->requests & TEXTLCD_REQUEST_REFRESH;
	bool periodic = panel->refresh_ms && time_after_eq(jiffies, panel->refresh_at);
	bool repair = panel->wants_repair && time_after_eq(jiffies, panel->repair_at);

	if (panel->refresh_step)
		return true;
	if (!requested && !periodic && !repair)
		return false;

	if (requested)
		textlcd_hw_request_backlight_search(&panel->hw);
	if (repair)
		panel->wants_repair = false;
	panel->requests &= ~TEXTLCD_REQUEST_REFRESH;
	panel->refreshing = panel->submitted;

	return true;
}

/* A failure may be a timeout that kept the bus from others. They get as long as we had. */
static void textlcd_work_report(struct textlcd_panel *panel, unsigned long *reached,
				unsigned long ticket, int error, unsigned long began)
{
	panel->error = error;
	panel->paused_until = jiffies + (jiffies - began);
	WRITE_ONCE(*reached, ticket);
	wake_up(&panel->progress);
}

static unsigned long textlcd_jiffies_until(unsigned long deadline)
{
	return max_t(long, deadline - jiffies, 0);
}

/* Rounds up, so that the time has really come when a timer for it fires. */
static unsigned long textlcd_jiffies_until_ktime(ktime_t deadline)
{
	s64 ms = ktime_ms_delta(deadline, ktime_get());

	return msecs_to_jiffies(max_t(s64, ms, 0) + 1);
}

static void textlcd_work_queue(struct textlcd_panel *panel, unsigned long delay)
{
	if (!panel->gone)
		queue_delayed_work(textlcd_workqueue, &panel->work, delay);
}

/* Until the bus has to be used again. */
static unsigned long textlcd_work_delay(struct textlcd_panel *panel)
{
	unsigned long delay = MAX_JIFFY_OFFSET;

	if (panel->refresh_step && textlcd_panel_shown_screen(panel)->modes & TEXTLCD_MODE_CURSOR)
		return msecs_to_jiffies(CURSOR_REST_MS);
	if (panel->refresh_step || panel->requests)
		return 0;
	if (panel->error)
		return msecs_to_jiffies(RETRY_MS);

	if (textlcd_hw_backlight_failed(&panel->hw))
		delay = textlcd_jiffies_until_ktime(textlcd_hw_backlight_retry_at(&panel->hw));
	if (panel->refresh_ms)
		delay = min(delay, textlcd_jiffies_until(panel->refresh_at));
	if (panel->wants_repair)
		delay = min(delay, textlcd_jiffies_until(panel->repair_at));
	if (textlcd_work_should_ping(panel))
		delay = min(delay, textlcd_jiffies_until(panel->ping_at));

	return delay;
}

/* With nothing to wait for, no timer runs. */
static void textlcd_work_schedule(struct textlcd_panel *panel)
{
	const struct textlcd_backlight_setting *setting = &textlcd_panel_shown_screen(panel)->backlight;
	const struct textlcd_queued_message *message = textlcd_message_showing(panel);
	unsigned long change = textlcd_backlight_next_change(setting);
	unsigned long delay = textlcd_work_delay(panel);

	if (message)
		change = min_not_zero(change, max(textlcd_jiffies_until(message->turn_at), 1UL));

	/* A timer may be late by an eighth, so these are set early, and again for the rest. */
	if (delay > HZ && delay != MAX_JIFFY_OFFSET)
		delay -= delay / 8;
	if (change)
		delay = min(delay, change - change / 8);
	/* A hold has ended during the update. */
	if (!textlcd_hw_backlight_is(&panel->hw, textlcd_backlight_percent(setting),
				     textlcd_backlight_color(setting)))
		delay = 0;

	if (delay != MAX_JIFFY_OFFSET)
		textlcd_work_queue(panel, delay);
}

/* The users' edits first, then one step of a refresh: neither starves the other. */
static void textlcd_work_run(struct work_struct *work)
{
	struct textlcd_panel *panel = container_of(work, struct textlcd_panel, work.work);
	unsigned long began, ticket;
	int ret, refresh_ret;
	bool refresh;

	guard(mutex)(&panel->hw_lock);
	if (!panel->running)
		return;

	scoped_guard(mutex, &panel->lock) {
		if (panel->error && time_before(jiffies, panel->paused_until)) {
			textlcd_work_queue(panel, textlcd_jiffies_until(panel->paused_until));
			return;
		}

		if (textlcd_message_turn(panel))
			textlcd_panel_submit(panel, 0);
		textlcd_work_request_backlight(panel);
		ticket = textlcd_work_render(panel);
		refresh = textlcd_work_wants_refresh(panel);
	}

	began = jiffies;
	ret = textlcd_hw_update(&panel->hw);

	scoped_guard(mutex, &panel->lock) {
		WRITE_ONCE(panel->capabilities, textlcd_hw_capabilities(&panel->hw));
		textlcd_work_report(panel, &panel->shown, ticket, ret, began);
		if (!refresh) {
			textlcd_work_schedule(panel);
			return;
		}
	}

	refresh_ret = textlcd_hw_refresh(&panel->hw, panel->refresh_step++);
	if (refresh_ret)
		ret = refresh_ret;

	guard(mutex)(&panel->lock);
	if (refresh_ret || panel->refresh_step == textlcd_hw_refresh_steps(&panel->hw)) {
		panel->refresh_step = 0;
		panel->refresh_at = jiffies + msecs_to_jiffies(panel->refresh_ms);
		textlcd_work_report(panel, &panel->refreshed, panel->refreshing, ret, began);
	}
	textlcd_work_schedule(panel);
}

void textlcd_work_init(struct textlcd_panel *panel)
{
	INIT_DELAYED_WORK(&panel->work, textlcd_work_run);
}

void textlcd_work_kick(struct textlcd_panel *panel)
{
	/* The lock sees to it that nothing is queued once the panel has gone. */
	lockdep_assert_held(&panel->lock);

	mod_delayed_work(textlcd_workqueue, &panel->work, 0);
}
