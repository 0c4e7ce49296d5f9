/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One panel. Users edit a screen under @lock and take a ticket; a work item
 * brings the glass up to date, and says which ticket it has reached. No user
 * ever holds @lock while the bus is slow, and frames that come faster than the
 * bus are skipped by themselves.
 */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/pid.h>
#include <linux/workqueue.h>

#include "base/compat.h"
#include "config.h"
#include "hw/hw.h"
#include "render/charmap.h"
#include "text/request.h"
#include "text/screen.h"

/**
 * struct textlcd_panel - lives until it is unbound and the last file is closed
 * @dev: /dev/lcdN in sysfs; its reference count is this struct's
 * @cdev: /dev/lcdN
 * @number: the N
 * @config: fixed after probe
 * @capabilities: flags from &enum textlcd_capability; a search for the light sets them under @lock
 * @lock: guards all from here to @hw_lock, and nests inside that
 * @gone: unbound or shut down
 * @shared: the screen that everybody edits
 * @taken: the screen of the file that has taken the panel over, or NULL
 * @taken_by: the process that took it over, or NULL
 * @messages: a queue of &struct textlcd_queued_message, whose first covers both screens
 * @showing_boot_text: nobody has edited @shared yet
 * @submitted: the last ticket given out
 * @shown: the last ticket whose edits were sent to the glass
 * @refreshed: the last ticket given out before a refresh began that is now over
 * @refreshing: the last ticket given out before the current refresh began
 * @error: how the last attempt to send anything went
 * @paused_until: if that failed, the bus is left to others until then, in jiffies
 * @contrast: in percent, whichever screen is shown
 * @requests: flags from &enum textlcd_request that the work item has yet to see to
 * @refresh_ms: time between refreshes, or 0
 * @refresh_at: when the next one is due, in jiffies
 * @wants_repair: a message has asked for a refresh, even if the periodic ones are off
 * @repair_at: when that is due, in jiffies
 * @ping_at: when to see whether a panel on I2C is still there, in jiffies
 * @hw_lock: guards the next three
 * @hw: the hardware; off limits once @gone is set
 * @running: @hw is powered up
 * @refresh_step: the next step of the refresh; 0 if none is under way
 * @work: updates and refreshes the glass
 * @changed: woken by each edit, by the end of a message, and by @gone
 * @progress: woken by @shown, @refreshed and @gone
 */
struct textlcd_panel {
	struct device dev;
	struct cdev cdev;
	unsigned int number;
	struct textlcd_config config;
	u32 capabilities;

	struct mutex lock;	/* see above */
	bool gone;
	struct textlcd_screen shared;
	struct textlcd_screen *taken;
	struct pid *taken_by;
	struct list_head messages;
	bool showing_boot_text;

	unsigned long submitted;
	unsigned long shown;
	unsigned long refreshed;
	unsigned long refreshing;
	int error;
	unsigned long paused_until;

	u8 contrast;
	unsigned int requests;
	u32 refresh_ms;
	unsigned long refresh_at;
	bool wants_repair;
	unsigned long repair_at;
	unsigned long ping_at;

	struct mutex hw_lock;	/* see above */
	struct textlcd_hw hw;
	bool running;
	unsigned int refresh_step;

	struct delayed_work work;
	wait_queue_head_t changed;
	wait_queue_head_t progress;
};

static inline struct textlcd_panel *to_textlcd_panel(struct device *dev)
{
	return container_of(dev, struct textlcd_panel, dev);
}

/* panel.c: what users do */

/* Takes @lock, unless the panel has gone or the caller is being killed. */
int textlcd_panel_lock(struct textlcd_panel *panel);

static inline void textlcd_panel_unlock(struct textlcd_panel *panel)
{
	mutex_unlock(&panel->lock);
}

/* The same for @hw_lock, for a user who reads the controllers. Waits for the glass first. */
int textlcd_panel_lock_hw(struct textlcd_panel *panel);

static inline void textlcd_panel_unlock_hw(struct textlcd_panel *panel)
{
	mutex_unlock(&panel->hw_lock);
}

/* These need @lock. @own is the screen that a file has for taking the panel over. */
struct textlcd_screen *textlcd_panel_shown_screen(struct textlcd_panel *panel);
struct textlcd_screen *textlcd_panel_screen_for(struct textlcd_panel *panel,
						struct textlcd_screen *own);
struct textlcd_screen *textlcd_panel_begin_edit(struct textlcd_panel *panel,
						struct textlcd_screen *own);
int textlcd_panel_take_over(struct textlcd_panel *panel, struct textlcd_screen *own);
int textlcd_panel_hand_back(struct textlcd_panel *panel, struct textlcd_screen *own);
int textlcd_panel_set_refresh(struct textlcd_panel *panel, u32 ms);

/* Needs @lock, and follows each edit. Returns those of the @requests that are the panel's. */
unsigned int textlcd_panel_end_edit(struct textlcd_panel *panel, struct textlcd_screen *screen,
				    unsigned int requests);

/* Needs @lock. A light that was set through its own sysfs files becomes every screen's. */
void textlcd_panel_poll_backlight(struct textlcd_panel *panel);

/*
 * Has the edits so far sent to the glass, and returns the ticket to wait for.
 * Needs @lock. @requests are flags from &enum textlcd_request.
 */
unsigned long textlcd_panel_submit(struct textlcd_panel *panel, unsigned int requests);
int textlcd_panel_wait(struct textlcd_panel *panel, unsigned long ticket, unsigned int requests);

/* Returns when the glass shows all edits so far. @requests are as for waiting. */
int textlcd_panel_sync(struct textlcd_panel *panel, unsigned int requests);

/* panel.c: what the driver core does */

void textlcd_panel_init(struct textlcd_panel *panel, const struct textlcd_config *config);

static inline void textlcd_panel_destroy(struct textlcd_panel *panel)
{
	mutex_destroy(&panel->lock);
	mutex_destroy(&panel->hw_lock);
}

/* Claims the hardware and shows the first screen. Unbinding @parent ends the panel. */
int devm_textlcd_panel_start(struct device *parent, struct textlcd_panel *panel,
			     struct textlcd_bus *bus);

void textlcd_panel_suspend(struct textlcd_panel *panel);
int textlcd_panel_resume(struct textlcd_panel *panel);

/* Leaves the glass lit, with the shutdown text if the system is to stay off. */
void textlcd_panel_shutdown(struct textlcd_panel *panel);

/* work.c: the work item */

int textlcd_workqueue_create(void);
void textlcd_workqueue_destroy(void);

void textlcd_work_init(struct textlcd_panel *panel);

/* Has it run as soon as can be. Needs @lock. */
void textlcd_work_kick(struct textlcd_panel *panel);

#endif
