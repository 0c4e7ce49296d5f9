/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One panel. A user edits a "screen", the display's contents in memory, under the panel's lock, and
 * gets a "ticket", the sequence number of that edit. A work item sends the screen to the display,
 * and reports which ticket it has reached. So no user holds the lock during slow bus transfers, and
 * edits that come faster than the bus can send them are merged into one update.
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
 * struct textlcd_panel - one LCD module; lives until it is unbound and its last file is closed
 * @dev: the class device in sysfs; its reference count keeps this struct alive
 * @cdev: the character device /dev/lcdN
 * @number: the N of /dev/lcdN
 * @config: the device-tree properties; constant after probe
 * @capabilities: flags from &enum textlcd_capability. They change, under @lock, when a backlight
 *	chip is found or lost.
 * @lock: guards the fields from @gone to @ping_at; nests inside @hw_lock
 * @gone: the panel has been unbound or shut down
 * @shared: the display contents (text, cursor and modes) that all files edit by default
 * @taken: if a file has taken the panel over for its sole use, that file's private display
 *	contents, which are shown in place of @shared. Otherwise NULL.
 * @taken_by: the process that took the panel over, or NULL
 * @messages: a queue of &struct textlcd_queued_message. A message is text that is shown for a while
 *	in place of @shared and @taken. Only the first message in the queue is shown.
 * @showing_boot_text: @shared still contains the boot text, which the first edit clears
 * @submitted: the sequence number (the "ticket") of the latest edit
 * @shown: the sequence number of the last edit that the work item has sent, or tried to send
 * @refreshed: a copy of @refreshing, made when a refresh finishes. A refresh resends the whole
 *	display, to repair any corruption.
 * @refreshing: the value that @submitted had when the current refresh began
 * @error: the result of the last update or refresh: 0 or a negative errno
 * @paused_until: if @error is set, the bus is left to other devices until this time, in jiffies
 * @contrast: the contrast in percent; the same for @shared, @taken and @messages
 * @requests: flags from &enum textlcd_request that the work item has yet to handle
 * @refresh_ms: the time between periodic refreshes; 0 for none
 * @refresh_at: when the next periodic refresh is due, in jiffies
 * @wants_repair: an entry of @messages has begun to show, so one extra refresh is due, even if
 *	@refresh_ms is 0. A message often comes just as a relay switches, and the dip in the
 *	supply may reset the controller.
 * @repair_at: when the refresh for @wants_repair is due, in jiffies
 * @ping_at: when to check next that a panel on I2C is still there, in jiffies
 * @hw_lock: guards @hw, @running and @refresh_step
 * @hw: the hardware; file operations and sysfs handlers must not touch @hw once @gone is set
 * @running: @hw is powered up
 * @refresh_step: the next step of the current refresh, or 0 if no refresh is under way
 * @work: the work item that updates and refreshes the display
 * @changed: the wait queue for poll(); woken by each edit, when a message ends, and when @gone is
 *	set
 * @progress: the wait queue for textlcd_panel_wait(); woken when @shown, @refreshed or @gone is set
 */
struct textlcd_panel {
	struct device dev;
	struct cdev cdev;
	unsigned int number;
	struct textlcd_config config;
	u32 capabilities;

	struct mutex lock;	/* guards the fields from @gone to @ping_at */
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

	struct mutex hw_lock;	/* guards @hw, @running and @refresh_step */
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

/* The functions from here on are in panel.c, and serve the file operations and sysfs. */

/*
 * Takes panel->lock and returns 0. Returns -ENODEV if the panel has been unbound or shut down, and
 * -EINTR if the caller is killed. After an error the lock is not held.
 */
int textlcd_panel_lock(struct textlcd_panel *panel);

static inline void textlcd_panel_unlock(struct textlcd_panel *panel)
{
	mutex_unlock(&panel->lock);
}

/*
 * Waits until all edits so far have been sent to the display, then takes panel->hw_lock, for an
 * ioctl that reads the controllers. Returns 0, or a negative errno without the lock.
 */
int textlcd_panel_lock_hw(struct textlcd_panel *panel);

static inline void textlcd_panel_unlock_hw(struct textlcd_panel *panel)
{
	mutex_unlock(&panel->hw_lock);
}

/*
 * Returns the contents that the display should show. In order of priority, these are: the current
 * message, the private contents of a file that has taken the panel over, or panel->shared. Needs
 * panel->lock.
 */
struct textlcd_screen *textlcd_panel_shown_screen(struct textlcd_panel *panel);

/*
 * Returns the display contents that a file edits. That is the file's private copy @own if the file
 * has taken the panel over for its sole use, and otherwise panel->shared. Needs panel->lock.
 */
struct textlcd_screen *textlcd_panel_screen_for(struct textlcd_panel *panel,
						struct textlcd_screen *own);

/*
 * Returns the display contents that a file is to edit. @own is the file's private contents. The
 * result is @own if the file has taken the panel over, and otherwise @panel->shared. Before the
 * first edit of @panel->shared, erases the text that the driver showed at start-up. Needs
 * @panel->lock.
 */
struct textlcd_screen *textlcd_panel_begin_edit(struct textlcd_panel *panel,
						struct textlcd_screen *own);

/*
 * Gives a file sole use of the panel. Blanks the file's private display contents @own, and shows
 * @own in place of panel->shared. Returns -EBUSY if the panel has been taken over already. Needs
 * panel->lock.
 */
int textlcd_panel_take_over(struct textlcd_panel *panel, struct textlcd_screen *own);

/*
 * Undoes textlcd_panel_take_over(), so that the display shows panel->shared again. Returns -EINVAL
 * unless the panel is currently taken over with @own. Needs panel->lock.
 */
int textlcd_panel_hand_back(struct textlcd_panel *panel, struct textlcd_screen *own);

/* Sets the time between periodic refreshes; 0 switches them off. Needs panel->lock. */
int textlcd_panel_set_refresh(struct textlcd_panel *panel, u32 ms);

/*
 * Call this after editing @screen, with panel->lock held. It assigns CGRAM slots to the custom
 * characters in @screen. If @requests has %TEXTLCD_REQUEST_FLASH, it also starts a backlight flash.
 *
 * Returns an updated copy of @requests, to pass to textlcd_panel_submit().
 */
unsigned int textlcd_panel_end_edit(struct textlcd_panel *panel, struct textlcd_screen *screen,
				    unsigned int requests);

/*
 * Checks whether a user has changed the backlight through the backlight's own sysfs files. If so,
 * stores the new brightness and colour, so that the driver does not undo the change. Needs
 * @panel->lock.
 *
 * Up to three screens have their own backlight setting, and each gets the new values: the shared
 * screen, the private screen of a file that has taken the panel over, and the message now showing.
 */
void textlcd_panel_poll_backlight(struct textlcd_panel *panel);

/*
 * Asks the work item to send all edits so far to the display. Returns a ticket, the sequence number
 * to pass to textlcd_panel_wait(). @requests are flags from &enum textlcd_request. Needs
 * panel->lock.
 */
unsigned long textlcd_panel_submit(struct textlcd_panel *panel, unsigned int requests);

/*
 * Waits until the work item has handled the edit numbered @ticket, a number from
 * textlcd_panel_submit(). Returns 0 or a negative errno. With %TEXTLCD_REQUEST_REFRESH in
 * @requests, also waits for the end of a refresh that began after the edit. With
 * %TEXTLCD_REQUEST_BACKLIGHT, returns -EIO if the backlight has failed.
 */
int textlcd_panel_wait(struct textlcd_panel *panel, unsigned long ticket, unsigned int requests);

/*
 * Waits until the display shows all edits so far, and checks that a panel on I2C is still there.
 * @requests and the result are as for textlcd_panel_wait().
 */
int textlcd_panel_sync(struct textlcd_panel *panel, unsigned int requests);

/* The functions from here on are in panel.c, and serve probe, removal and power management. */

void textlcd_panel_init(struct textlcd_panel *panel, const struct textlcd_config *config);

static inline void textlcd_panel_destroy(struct textlcd_panel *panel)
{
	mutex_destroy(&panel->lock);
	mutex_destroy(&panel->hw_lock);
}

/*
 * Claims the hardware, powers it up, and shows the initial contents. The panel is stopped and
 * powered down when @parent is unbound.
 */
int devm_textlcd_panel_start(struct device *parent, struct textlcd_panel *panel,
			     struct textlcd_bus *bus);

void textlcd_panel_suspend(struct textlcd_panel *panel);
int textlcd_panel_resume(struct textlcd_panel *panel);

/*
 * Stops the panel for a system shutdown, and leaves the display on. If the device tree gives a
 * shutdown text and the system is not rebooting, the panel shows that text before stopping.
 */
void textlcd_panel_shutdown(struct textlcd_panel *panel);

/* The functions from here on are in work.c, with the work item that updates the display. */

int textlcd_workqueue_create(void);
void textlcd_workqueue_destroy(void);

void textlcd_work_init(struct textlcd_panel *panel);

/* Makes the panel's work item run as soon as possible. Needs panel->lock. */
void textlcd_work_kick(struct textlcd_panel *panel);

#endif
