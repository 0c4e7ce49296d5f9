// SPDX-License-Identifier: GPL-2.0

#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "class.h"
#include "file.h"
#include "message.h"

static void textlcd_file_free(struct textlcd_file *tfile)
{
	if (tfile->panel)
		put_device(&tfile->panel->dev);
	mutex_destroy(&tfile->lock);
	kfree(tfile->input);
	kfree(tfile);
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd_file *tfile;
	int ret = 0;

	tfile = kzalloc(sizeof(*tfile), GFP_KERNEL_ACCOUNT);
	if (!tfile)
		return -ENOMEM;

	mutex_init(&tfile->lock);
	tfile->terminal.sequence.legacy = textlcd_is_legacy_inode(inode);
	tfile->panel = textlcd_class_find(inode);
	tfile->input = kmalloc(TEXTLCD_ATOMIC_WRITE, GFP_KERNEL_ACCOUNT);

	if (!tfile->panel || READ_ONCE(tfile->panel->gone))
		ret = -ENODEV;
	else if (!tfile->input)
		ret = -ENOMEM;

	if (ret)
		textlcd_file_free(tfile);
	else
		file->private_data = tfile;

	return ret;
}

int textlcd_file_wait(struct file *file, unsigned long ticket, unsigned int requests)
{
	struct textlcd_file *tfile = file->private_data;

	if (!(file->f_flags & O_NONBLOCK))
		return textlcd_panel_wait(tfile->panel, ticket, requests);

	atomic_or(requests & TEXTLCD_REQUEST_BACKLIGHT, &tfile->unreported);

	return 0;
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *tfile = file->private_data;
	struct textlcd_panel *panel = tfile->panel;
	unsigned long ticket = 0;
	bool changed;

	/* Wait for the lock even if killed: a dying process must still release the panel. */
	scoped_guard(mutex, &panel->lock) {
		struct textlcd_screen *screen = textlcd_panel_screen_for(panel, &tfile->screen);
		struct textlcd_queued_message *message = textlcd_message_of(panel, file);

		changed = textlcd_terminal_flush(&tfile->terminal, screen);
		if (changed)
			textlcd_panel_end_edit(panel, screen, 0);
		changed |= !textlcd_panel_hand_back(panel, &tfile->screen);
		if (message) {
			textlcd_message_exchange(panel, message, NULL);
			changed = true;
		}
		changed &= !panel->gone;
		if (changed)
			ticket = textlcd_panel_submit(panel, 0);
	}
	if (changed)
		textlcd_file_wait(file, ticket, 0);

	textlcd_file_free(tfile);

	return 0;
}

/*
 * Applies the next piece of a write, under the panel's lock. Returns the number of bytes used, or a
 * negative errno. *@ticket and *@requests are updated for textlcd_file_wait(), which the caller
 * calls once, after the last piece.
 */
static ssize_t textlcd_write_piece(struct file *file, struct iov_iter *from,
				   unsigned long *ticket, unsigned int *requests)
{
	size_t count = min_t(size_t, iov_iter_count(from), TEXTLCD_ATOMIC_WRITE), used;
	struct textlcd_file *tfile = file->private_data;
	struct textlcd_panel *panel = tfile->panel;
	struct textlcd_screen *screen;
	unsigned int asked = 0;
	ssize_t ret;

	if (mutex_lock_killable(&tfile->lock))
		return -EINTR;

	if (!copy_from_iter_full(tfile->input, count, from)) {
		ret = -EFAULT;
		goto unlock_file;
	}

	ret = textlcd_panel_lock(panel);
	if (ret)
		goto unlock_file;

	screen = textlcd_panel_begin_edit(panel, &tfile->screen);
	used = textlcd_terminal_write_some(&tfile->terminal, screen, tfile->input, count, &asked);
	*requests |= textlcd_panel_end_edit(panel, screen, asked);
	*ticket = textlcd_panel_submit(panel, *requests);
	textlcd_panel_unlock(panel);

	iov_iter_revert(from, count - used);
	ret = used;

unlock_file:
	mutex_unlock(&tfile->lock);

	return ret;
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct file *file = iocb->ki_filp;
	struct textlcd_file *tfile = file->private_data;
	unsigned int requests = 0;
	unsigned long ticket;
	ssize_t done = 0, ret;

	if (!iov_iter_count(from))
		return READ_ONCE(tfile->panel->gone) ? -ENODEV : 0;

	do {
		ret = textlcd_write_piece(file, from, &ticket, &requests);
		if (ret < 0)
			break;

		done += ret;
		if (iov_iter_count(from))
			cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));

	if (!done || ret == -ENODEV)
		return ret;

	ret = textlcd_file_wait(file, ticket, requests);
	if (ret)
		return ret;

	return done;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *tfile = file->private_data;

	return textlcd_panel_sync(tfile->panel, atomic_xchg(&tfile->unreported, 0));
}

/*
 * Copies the text that the panel shows into tfile->text. A series of short reads is served from one
 * copy, so that the reader never gets a mix of old and new text.
 */
static int textlcd_snapshot(struct textlcd_file *tfile)
{
	int ret = textlcd_panel_lock(tfile->panel);

	if (ret)
		return ret;

	tfile->text_length = textlcd_charmap_text(textlcd_panel_shown_screen(tfile->panel),
						  tfile->text);
	textlcd_panel_unlock(tfile->panel);

	return 0;
}

static ssize_t textlcd_read(struct file *file, char __user *buffer, size_t count, loff_t *offset)
{
	struct textlcd_file *tfile = file->private_data;
	ssize_t ret = 0;

	if (READ_ONCE(tfile->panel->gone))
		return -ENODEV;
	if (mutex_lock_killable(&tfile->lock))
		return -EINTR;

	if (!*offset || !tfile->text_length)
		ret = textlcd_snapshot(tfile);
	if (!ret)
		ret = simple_read_from_buffer(buffer, count, offset, tfile->text,
					      tfile->text_length);
	mutex_unlock(&tfile->lock);

	return ret;
}

/*
 * Moves the file offset. Only read() uses the offset. But SEEK_END must work for writers too,
 * because programs that append to a file seek to its end.
 */
static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	struct textlcd_file *tfile = file->private_data;
	loff_t ret = 0;

	if (mutex_lock_killable(&tfile->lock))
		return -EINTR;

	if (whence != SEEK_SET && whence != SEEK_CUR)
		ret = textlcd_snapshot(tfile);
	if (!ret)
		ret = generic_file_llseek_size(file, offset, whence, OFFSET_MAX,
					       tfile->text_length);
	mutex_unlock(&tfile->lock);

	return ret;
}

static __poll_t textlcd_poll(struct file *file, poll_table *wait)
{
	struct textlcd_file *tfile = file->private_data;
	struct textlcd_panel *panel = tfile->panel;
	__poll_t events = EPOLLOUT | EPOLLWRNORM;
	size_t length;

	poll_wait(file, &panel->changed, wait);

	guard(mutex)(&panel->lock);

	if (panel->gone)
		return EPOLLERR | EPOLLHUP;
	if (!textlcd_message_of(panel, file))
		events |= EPOLLWRBAND;
	if (!(file->f_mode & FMODE_READ))
		return events;

	length = textlcd_charmap_text(textlcd_panel_shown_screen(panel), tfile->current_text);
	if (length != tfile->text_length || memcmp(tfile->current_text, tfile->text, length))
		events |= EPOLLIN | EPOLLRDNORM | EPOLLPRI;

	return events;
}

const struct file_operations textlcd_fops = {
	.owner		= THIS_MODULE,
	.open		= textlcd_open,
	.release	= textlcd_release,
	.write_iter	= textlcd_write_iter,
	.splice_write	= iter_file_splice_write,
	.fsync		= textlcd_fsync,
	.read		= textlcd_read,
	.llseek		= textlcd_llseek,
	.poll		= textlcd_poll,
	.unlocked_ioctl	= textlcd_ioctl,
	.compat_ioctl	= compat_ptr_ioctl,
};
