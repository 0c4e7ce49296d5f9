// SPDX-License-Identifier: GPL-2.0

#include <linux/jiffies.h>

#include "charlcd.h"
#include "charmap.h"
#include "panel.h"

#define FLASH_MS		4000
#define RETRY_MS		1000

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

int textlcd_panel_lock(struct textlcd_panel *panel)
{
	if (mutex_lock_killable(&panel->lock))
		return -EINTR;
	if (!panel->gone)
		return 0;

	mutex_unlock(&panel->lock);

	return -ENODEV;
}

void textlcd_panel_unlock(struct textlcd_panel *panel)
{
	mutex_unlock(&panel->lock);
}

struct textlcd_screen *textlcd_panel_shown(struct textlcd_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	return panel->taken ?: &panel->shared;
}

struct textlcd_screen *textlcd_panel_screen(struct textlcd_panel *panel,
					    struct textlcd_screen *own)
{
	lockdep_assert_held(&panel->lock);

	return panel->taken == own ? own : &panel->shared;
}

/* The same, for an edit that puts an end to the boot text. */
struct textlcd_screen *textlcd_panel_use(struct textlcd_panel *panel, struct textlcd_screen *own)
{
	struct textlcd_screen *screen = textlcd_panel_screen(panel, own);

	if (screen == &panel->shared && panel->showing_boot_text) {
		panel->showing_boot_text = false;
		textlcd_screen_clear(screen);
	}

	return screen;
}

static void textlcd_panel_plan_refresh(struct textlcd_panel *panel)
{
	panel->refresh_at = jiffies + msecs_to_jiffies(panel->refresh_ms);
}

int textlcd_panel_set_refresh(struct textlcd_panel *panel, u32 ms)
{
	if (ms && (ms < TEXTLCD_MIN_REFRESH_MS || ms > TEXTLCD_MAX_REFRESH_MS))
		return -EINVAL;

	WRITE_ONCE(panel->refresh_ms, ms);
	textlcd_panel_plan_refresh(panel);

	return 0;
}

unsigned long textlcd_panel_submit(struct textlcd_panel *panel, unsigned int requests)
{
	unsigned long ticket = ++panel->submitted;

	if (requests & TEXTLCD_REQUEST_REFRESH)
		panel->refresh_requested = true;
	if (requests & TEXTLCD_REQUEST_FLASH) {
		panel->flashing = true;
		panel->flash_until = jiffies + msecs_to_jiffies(FLASH_MS);
	}

	/* Under the lock, so that nothing is queued once the panel has gone. */
	mod_delayed_work(textlcd_workqueue, &panel->work, 0);
	mutex_unlock(&panel->lock);
	wake_up_interruptible(&panel->changed);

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

	/* The wait is short, and ending it for a handled signal would make the result a lie. */
	if (wait_event_killable(panel->progress,
				textlcd_has_reached(reached, ticket) || READ_ONCE(panel->gone)))
		return -EINTR;

	ret = textlcd_panel_lock(panel);
	if (ret)
		return ret;

	ret = panel->error;
	textlcd_panel_unlock(panel);

	return ret;
}

int textlcd_panel_sync(struct textlcd_panel *panel)
{
	return textlcd_panel_lock(panel) ?:
	       textlcd_panel_wait(panel, textlcd_panel_submit(panel, 0), 0);
}

/* Returns the ticket that this covers. */
static unsigned long textlcd_panel_render(struct textlcd_panel *panel)
{
	struct textlcd_screen *screen = textlcd_panel_shown(panel);

	if (panel->flashing && time_after_eq(jiffies, panel->flash_until))
		panel->flashing = false;

	panel->glass.wanted_backlight = panel->flashing ? screen->lit_backlight : screen->backlight;
	if (panel->submitted != panel->shown)
		textlcd_charmap_render(screen, panel->glass.wanted);

	return panel->submitted;
}

/* Whether a refresh is under way, or one is due and hereby begun. */
static bool textlcd_panel_wants_refresh(struct textlcd_panel *panel)
{
	if (panel->glass.refresh_step)
		return true;
	if (!panel->refresh_requested &&
	    (!panel->refresh_ms || time_before(jiffies, panel->refresh_at)))
		return false;

	panel->refresh_requested = false;
	panel->refreshing = panel->submitted;

	return true;
}

static void textlcd_panel_report(struct textlcd_panel *panel, unsigned long *reached,
				 unsigned long ticket, int error)
{
	panel->error = error;
	WRITE_ONCE(*reached, ticket);
	wake_up(&panel->progress);
}

static unsigned long textlcd_jiffies_until(unsigned long deadline)
{
	return max_t(long, deadline - jiffies, 0);
}

/* With nothing to wait for, no timer runs. */
static void textlcd_panel_schedule(struct textlcd_panel *panel)
{
	unsigned long delay = MAX_JIFFY_OFFSET;

	if (panel->glass.refresh_step && textlcd_panel_shown(panel)->modes & TEXTLCD_MODE_CURSOR)
		delay = msecs_to_jiffies(CURSOR_REST_MS);
	else if (panel->glass.refresh_step || panel->refresh_requested)
		delay = 0;
	else if (panel->error)
		delay = msecs_to_jiffies(RETRY_MS);

	if (panel->refresh_ms && !panel->glass.refresh_step)
		delay = min(delay, textlcd_jiffies_until(panel->refresh_at));
	if (panel->flashing)
		delay = min(delay, textlcd_jiffies_until(panel->flash_until));

	if (delay != MAX_JIFFY_OFFSET && !panel->gone)
		queue_delayed_work(textlcd_workqueue, &panel->work, delay);
}

/* The users' edits first, then one step of a refresh: neither starves the other. */
static void textlcd_panel_service(struct textlcd_panel *panel)
{
	struct textlcd_glass *glass = &panel->glass;
	unsigned long ticket;
	bool refresh;
	int ret;

	mutex_lock(&panel->lock);
	ticket = textlcd_panel_render(panel);
	refresh = textlcd_panel_wants_refresh(panel);
	mutex_unlock(&panel->lock);

	ret = textlcd_glass_update(glass);

	mutex_lock(&panel->lock);
	textlcd_panel_report(panel, &panel->shown, ticket, ret);

	if (refresh && !ret) {
		mutex_unlock(&panel->lock);
		ret = textlcd_glass_refresh(glass);
		mutex_lock(&panel->lock);
	}
	if (refresh && (ret || !glass->refresh_step)) {
		glass->refresh_step = 0;
		textlcd_panel_plan_refresh(panel);
		textlcd_panel_report(panel, &panel->refreshed, panel->refreshing, ret);
	}

	textlcd_panel_schedule(panel);
	mutex_unlock(&panel->lock);
}

static void textlcd_panel_work(struct work_struct *work)
{
	struct textlcd_panel *panel = container_of(work, struct textlcd_panel, work.work);

	mutex_lock(&panel->glass_lock);
	if (panel->glass.powered)
		textlcd_panel_service(panel);
	mutex_unlock(&panel->glass_lock);
}

void textlcd_panel_init(struct textlcd_panel *panel)
{
	mutex_init(&panel->lock);
	mutex_init(&panel->glass_lock);
	INIT_DELAYED_WORK(&panel->work, textlcd_panel_work);
	init_waitqueue_head(&panel->changed);
	init_waitqueue_head(&panel->progress);

	textlcd_screen_init(&panel->shared, &panel->config.geometry, panel->config.rom);
	textlcd_panel_set_refresh(panel, TEXTLCD_DEFAULT_REFRESH_MS);
}

int textlcd_panel_start(struct textlcd_panel *panel)
{
	int ret;

	mutex_lock(&panel->glass_lock);
	ret = textlcd_glass_power_up(&panel->glass);
	mutex_unlock(&panel->glass_lock);
	if (ret)
		return ret;

	/* A failed bus is logged and tried again, and no reason to give the panel up. */
	mutex_lock(&panel->lock);
	textlcd_panel_submit(panel, 0);
	flush_delayed_work(&panel->work);

	return 0;
}

void textlcd_panel_stop(struct textlcd_panel *panel)
{
	/* A frame that is still queued is not lost: resume sends the whole screen. */
	cancel_delayed_work_sync(&panel->work);

	mutex_lock(&panel->glass_lock);
	textlcd_glass_power_down(&panel->glass);
	mutex_unlock(&panel->glass_lock);
}

void textlcd_panel_retire(struct textlcd_panel *panel)
{
	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->gone, true);
	mutex_unlock(&panel->lock);

	wake_up_all(&panel->progress);
	wake_up_all(&panel->changed);
	cancel_delayed_work_sync(&panel->work);
}
