/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Messages cover the panel for a time, one after another. The driver keeps their times, so
 * that a sender that is stopped or hangs can neither keep its message up nor hold others back.
 */
#ifndef TEXTLCD_MESSAGE_H
#define TEXTLCD_MESSAGE_H

#include <linux/fs.h>
#include <linux/list.h>

#include "text/screen.h"

struct textlcd_panel;

/**
 * struct textlcd_queued_message - a message that is showing, or waits to
 * @link: in the panel's queue, whose first message is the one that is showing
 * @sender: the open file whose closing ends it, or NULL
 * @screen: has the page that is showing
 * @color: of its light, or 0 for that of the screen beneath
 * @page_ms: how long each page is shown
 * @pages: how many there are
 * @pages_begun: how many have been put on @screen
 * @turn_at: when the page that is showing is over, in jiffies
 * @chars: the cells of all pages, row after row
 */
struct textlcd_queued_message {
	struct list_head link;
	const struct file *sender;
	struct textlcd_screen screen;
	u32 color;
	u32 page_ms;
	u32 pages;
	u32 pages_begun;
	unsigned long turn_at;
	u32 chars[];
};

/* All of these need the panel's lock. */

/* The message that is showing, or NULL. */
struct textlcd_queued_message *textlcd_message_showing(struct textlcd_panel *panel);

/* The message of @sender that is showing or waits, or NULL. */
struct textlcd_queued_message *textlcd_message_of(struct textlcd_panel *panel,
						  const struct file *sender);

/*
 * Puts @new in the queue, which then owns it, and ends @old. Either may be NULL. A message
 * that has no sender goes to the head of the queue, and others to its tail.
 */
void textlcd_message_exchange(struct textlcd_panel *panel, struct textlcd_queued_message *old,
			      struct textlcd_queued_message *new);

/* Goes on to the next page or message if it is time to. Returns whether it did. */
bool textlcd_message_turn(struct textlcd_panel *panel);

void textlcd_message_end_all(struct textlcd_panel *panel);

#endif
