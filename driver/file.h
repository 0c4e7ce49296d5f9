/* SPDX-License-Identifier: GPL-2.0 */
/* An open /dev/lcdN or /dev/lcd. */
#ifndef TEXTLCD_FILE_H
#define TEXTLCD_FILE_H

#include <linux/fs.h>

#include "panel.h"
#include "render/charmap.h"
#include "text/terminal.h"

/* A write of up to this many bytes is applied whole, unless it repeats thousands of characters. */
#define TEXTLCD_ATOMIC_WRITE	4096

/**
 * struct textlcd_file - all the memory that an open file takes, but for a message
 * @panel: holds a reference
 * @screen: shown while this file has taken the panel over; under the panel's lock
 * @unreported: what non-blocking calls have requested, whose failure fsync() is to report
 * @lock: guards all from here to @text_length. It is held across faults on user
 *	memory, which the panel's lock, nested inside it, never is.
 * @terminal: what is half received
 * @input: one piece of a write, %TEXTLCD_ATOMIC_WRITE bytes
 * @text: the screen as it was at the last read from offset 0, or seek to the end
 * @text_length: 0 before the first read. Both change only under both locks, so that
 *	poll() needs only the panel's.
 * @current_text: scratch space for poll() to compare with @text; under the panel's lock
 */
struct textlcd_file {
	struct textlcd_panel *panel;
	struct textlcd_screen screen;
	atomic_t unreported;
	struct mutex lock;	/* see above */
	struct textlcd_terminal terminal;
	u8 *input;
	u8 text[TEXTLCD_TEXT_SIZE];
	size_t text_length;
	u8 current_text[TEXTLCD_TEXT_SIZE];
};

extern const struct file_operations textlcd_fops;

/* Waits for @ticket, unless @file is non-blocking. */
int textlcd_file_wait(struct file *file, unsigned long ticket, unsigned int requests);

long textlcd_ioctl(struct file *file, unsigned int command, unsigned long argument);

#endif
