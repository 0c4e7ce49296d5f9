/* SPDX-License-Identifier: GPL-2.0 */
/* An open /dev/lcdN or /dev/lcd. */
#ifndef TEXTLCD_FILE_H
#define TEXTLCD_FILE_H

#include <linux/fs.h>

#include "panel.h"
#include "render/charmap.h"
#include "text/terminal.h"

/*
 * A write of up to this many bytes is applied atomically, under the panel's lock. There is one
 * exception, to avoid holding the lock for long. If repeat sequences (ESC [ n b) bring the number
 * of printed characters to MAX_CELLS_AT_ONCE, the driver releases the lock before applying the
 * rest.
 */
#define TEXTLCD_ATOMIC_WRITE	4096

/**
 * struct textlcd_file - the state of one open file
 * @panel: the panel that was opened; the file holds a reference to it
 * @screen: the file's private copy of the display's contents. The panel shows @screen while this
 *	file has sole use of the panel. The panel's lock guards @screen.
 * @unreported: the &enum textlcd_request flags of earlier non-blocking calls. The next fsync()
 *	reports whether those requests failed.
 * @lock: guards @terminal, @input, @text and @text_length. @lock is held across faults on user
 *	memory. The panel's lock nests inside @lock, and is never held across a fault.
 * @terminal: the parser's state, such as a half-received escape sequence or character
 * @input: a buffer of %TEXTLCD_ATOMIC_WRITE bytes for one piece of a write
 * @text: the panel's text as it was at the last read from offset 0, or seek to the end
 * @text_length: the length of @text, or 0 before the first read. @text and @text_length change only
 *	under both @lock and the panel's lock, so that poll() needs only the panel's lock.
 * @current_text: scratch space for the panel's present text, which poll() compares with @text. The
 *	panel's lock guards @current_text.
 *
 * These are all the buffers that an open file needs; only a queued message is allocated later.
 */
struct textlcd_file {
	struct textlcd_panel *panel;
	struct textlcd_screen screen;
	atomic_t unreported;
	struct mutex lock;	/* guards @terminal, @input, @text and @text_length */
	struct textlcd_terminal terminal;
	u8 *input;
	u8 text[TEXTLCD_TEXT_SIZE];
	size_t text_length;
	u8 current_text[TEXTLCD_TEXT_SIZE];
};

extern const struct file_operations textlcd_fops;

/*
 * Waits until the edit numbered @ticket has been sent to the display. Returns 0, or a negative
 * errno if the wait or the latest update of the display failed. For a non-blocking @file, returns 0
 * at once, and leaves a failed update for fsync() to report.
 *
 * @requests holds the &enum textlcd_request flags that were submitted with the edit. With
 * %TEXTLCD_REQUEST_REFRESH, the wait lasts until the whole display has been resent. With
 * %TEXTLCD_REQUEST_BACKLIGHT, a failure to set the backlight is an error too.
 */
int textlcd_file_wait(struct file *file, unsigned long ticket, unsigned int requests);

long textlcd_ioctl(struct file *file, unsigned int command, unsigned long argument);

#endif
