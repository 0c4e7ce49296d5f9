/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A message is text that covers the panel's normal contents for a time. Messages are queued, and
 * shown one after another. The driver times them, so that a sender that is stopped or hangs can
 * neither keep its message on the display nor delay other messages.
 */
#ifndef TEXTLCD_MESSAGE_H
#define TEXTLCD_MESSAGE_H

#include <linux/fs.h>
#include <linux/list.h>

#include "text/screen.h"

struct textlcd_panel;

/**
 * struct textlcd_queued_message - a message that is showing, or waiting to be shown
 * @link: the entry in the panel's queue. The first message in the queue is the one showing.
 * @sender: the open file that sent the message, or NULL if the message belongs to no file. Closing
 *	the file ends the message.
 * @screen: the display contents for the current page
 * @color: the backlight colour, or 0 to keep the colour of the text that the message covers
 * @page_ms: how long each page is shown
 * @pages: the number of pages
 * @pages_begun: how many pages have been put on @screen so far
 * @turn_at: when the page that is showing expires, in jiffies
 * @chars: the characters of all pages, row after row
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

/* All of the functions below need the panel's lock. */

/* Returns the message that is showing, or NULL if there is none. */
struct textlcd_queued_message *textlcd_message_showing(struct textlcd_panel *panel);

/* Returns the message from @sender that is showing or waiting, or NULL if there is none. */
struct textlcd_queued_message *textlcd_message_of(struct textlcd_panel *panel,
						  const struct file *sender);

/*
 * Removes @old from the panel's queue and frees @old. Then adds @new to the queue, which takes
 * ownership. Either may be NULL. @new goes to the head of the queue if new->sender is NULL, and
 * otherwise to the tail.
 */
void textlcd_message_exchange(struct textlcd_panel *panel, struct textlcd_queued_message *old,
			      struct textlcd_queued_message *new);

/*
 * Shows the next page of the current message if the current page has expired. Ends the message
 * after its last page. Returns whether the page had expired.
 */
bool textlcd_message_turn(struct textlcd_panel *panel);

void textlcd_message_end_all(struct textlcd_panel *panel);

#endif
