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
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "config.h"
#include "glass.h"
#include "screen.h"

#define TEXTLCD_DEFAULT_REFRESH_MS	5000

/**
 * struct textlcd_panel - lives until it is unbound and the last file is closed
 * @dev: /dev/lcdN in sysfs; its reference count is this struct's
 * @cdev: /dev/lcdN
 * @number: the N
 * @config: fixed after probe
 * @capabilities: likewise; flags from &enum textlcd_capability
 * @lock: guards all from here to @glass_lock, and nests inside that
 * @gone: unbound or shut down
 * @shared: the screen that everybody edits
 * @taken: the screen of the file that has taken the panel over, or NULL
 * @showing_boot_text: @shared has not been used yet
 * @submitted: the last ticket given out
 * @shown: the last ticket whose edits were sent to the glass
 * @refreshed: the last ticket given out before a refresh began that is now over
 * @refreshing: the last ticket given out before the current refresh began
 * @error: how the last attempt to send anything went
 * @refresh_requested: a refresh is to begin as soon as can be
 * @refresh_ms: time between refreshes, or 0
 * @refresh_at: when the next one is due, in jiffies
 * @flashing: the backlight is lit until @flash_until, whatever the screen says
 * @flash_until: in jiffies
 * @glass_lock: guards @glass
 * @glass: the hardware; off limits once @gone is set
 * @work: updates and refreshes @glass
 * @changed: woken by each edit, and by @gone
 * @progress: woken by @shown, @refreshed and @gone
 */
struct textlcd_panel {
	struct device dev;
	struct cdev cdev;
	unsigned int number;
	struct textlcd_config config;
	u32 capabilities;

	struct mutex lock;		/* see above */
	bool gone;
	struct textlcd_screen shared;
	struct textlcd_screen *taken;
	bool showing_boot_text;

	unsigned long submitted;
	unsigned long shown;
	unsigned long refreshed;
	unsigned long refreshing;
	int error;

	bool refresh_requested;
	u32 refresh_ms;
	unsigned long refresh_at;
	bool flashing;
	unsigned long flash_until;

	struct mutex glass_lock;	/* see above */
	struct textlcd_glass glass;

	struct delayed_work work;
	wait_queue_head_t changed;
	wait_queue_head_t progress;
};

static inline struct textlcd_panel *to_textlcd_panel(struct device *dev)
{
	return container_of(dev, struct textlcd_panel, dev);
}

int textlcd_workqueue_create(void);
void textlcd_workqueue_destroy(void);

void textlcd_panel_init(struct textlcd_panel *panel);

/* Takes @lock, unless the panel has gone or the caller is being killed. */
int textlcd_panel_lock(struct textlcd_panel *panel);
void textlcd_panel_unlock(struct textlcd_panel *panel);

/* These need @lock. @own is the screen that a file has for taking the panel over. */
struct textlcd_screen *textlcd_panel_shown(struct textlcd_panel *panel);
struct textlcd_screen *textlcd_panel_screen(struct textlcd_panel *panel,
					    struct textlcd_screen *own);
struct textlcd_screen *textlcd_panel_use(struct textlcd_panel *panel, struct textlcd_screen *own);
int textlcd_panel_set_refresh(struct textlcd_panel *panel, u32 ms);

/*
 * Has the edits so far sent to the glass, and drops @lock. @requests are flags
 * from &enum textlcd_request. Returns the ticket to wait for.
 */
unsigned long textlcd_panel_submit(struct textlcd_panel *panel, unsigned int requests);
int textlcd_panel_wait(struct textlcd_panel *panel, unsigned long ticket, unsigned int requests);

/* Returns when the glass shows all edits so far. */
int textlcd_panel_sync(struct textlcd_panel *panel);

int textlcd_panel_start(struct textlcd_panel *panel);
void textlcd_panel_stop(struct textlcd_panel *panel);

/* For good: all files get -ENODEV. The glass is left as it is. */
void textlcd_panel_retire(struct textlcd_panel *panel);

#endif
