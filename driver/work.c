// SPDX-License-Identifier: GPL-2.0
/* Each panel's work item. It sends edits to the display, and periodically resends everything. */

#include <linux/jiffies.h>

#include "backlight-setting.h"
#include "message.h"
#include "panel.h"

#define RETRY_MS		1000
#define PING_MS			1000

/*
 * The pause between the steps of a refresh while the cursor is visible. A step moves the cursor
 * away to rewrite cells. During the pause, the cursor is back where the user left it.
 */
#define CURSOR_REST_MS		10

/*
 * The workqueue of all panels. It has high priority because an update sleeps after almost every
 * byte, so wake-up latencies would add up.
 */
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

/*
 * Returns whether to check periodically that the panel is still there. With the periodic refresh
 * off there is no such check, so that the bus of an idle panel stays quiet.
 */
static bool textlcd_work_should_ping(struct textlcd_panel *panel)
{
	return panel->refresh_ms && textlcd_hw_can_ping(&panel->hw);
}

static void textlcd_work_request_backlight(struct textlcd_panel *panel)
{
	const struct textlcd_backlight_setting *setting =
		&textlcd_panel_shown_screen(panel)->backlight;

	textlcd_panel_poll_backlight(panel);
	textlcd_hw_request_backlight(&panel->hw, textlcd_backlight_percent(setting),
				     textlcd_backlight_color(setting),
				     panel->requests & TEXTLCD_REQUEST_BACKLIGHT);
}

/*
 * Passes the current display contents to the hardware layer for the next update. Also requests a
 * ping (a check that the panel is still there) if one is due. Returns the sequence number of the
 * last edit that the update includes.
 */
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

/*
 * Returns whether to run a step of a refresh now. If no refresh is under way but one is due, this
 * function also records that the refresh has begun.
 */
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

/*
 * Records the result @error of an update or refresh that started at @began. Advances *@reached to
 * the edit number @ticket, and wakes the users who wait for that edit.
 */
static void textlcd_work_report(struct textlcd_panel *panel, unsigned long *reached,
				unsigned long ticket, int error, unsigned long began)
{
	panel->error = error;
	/*
	 * @panel->paused_until applies only after an error. The error may be a timeout, during
	 * which other devices could not use the bus. To give those devices a turn, pause for as
	 * long as this attempt took.
	 */
	panel->paused_until = jiffies + (jiffies - began);
	WRITE_ONCE(*reached, ticket);
	wake_up(&panel->progress);
}

static unsigned long textlcd_jiffies_until(unsigned long deadline)
{
	return max_t(long, deadline - jiffies, 0);
}

/* Returns the jiffies until @deadline, rounded up so that a timer does not fire before it. */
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

/*
 * Returns the jiffies until the next retry, refresh, ping or other pending request is due, or
 * %MAX_JIFFY_OFFSET if there is none.
 */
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

/*
 * Queues the work item for the next time at which it has something to do. If there is no such time,
 * no timer runs.
 */
static void textlcd_work_schedule(struct textlcd_panel *panel)
{
	const struct textlcd_backlight_setting *setting =
		&textlcd_panel_shown_screen(panel)->backlight;
	const struct textlcd_queued_message *message = textlcd_message_showing(panel);
	unsigned long change = textlcd_backlight_next_change(setting);
	unsigned long delay = textlcd_work_delay(panel);

	if (message)
		change = min_not_zero(change, max(textlcd_jiffies_until(message->turn_at), 1UL));

	/*
	 * A kernel timer may fire up to an eighth late. So take an eighth off both @delay and
	 * @change. The work item then runs early, and queues itself again for the remainder.
	 */
	if (delay > HZ && delay != MAX_JIFFY_OFFSET)
		delay -= delay / 8;
	if (change)
		delay = min(delay, change - change / 8);
	/*
	 * If a timed brightness or colour expired during the update, the backlight no longer
	 * matches @setting. In that case, run the work item again at once.
	 */
	if (!textlcd_hw_backlight_is(&panel->hw, textlcd_backlight_percent(setting),
				     textlcd_backlight_color(setting)))
		delay = 0;

	if (delay != MAX_JIFFY_OFFSET)
		textlcd_work_queue(panel, delay);
}

/*
 * The work item. Each run sends the users' edits to the display, and then does at most one step of
 * a refresh, so that neither edits nor refreshes can starve the other.
 */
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
	/* Callers must not queue work once panel->gone is set; panel->lock guards that flag. */
	lockdep_assert_held(&panel->lock);

	mod_delayed_work(textlcd_workqueue, &panel->work, 0);
}
