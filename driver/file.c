// SPDX-License-Identifier: GPL-2.0

#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "device.h"
#include "file.h"

static void textlcd_file_free(struct textlcd_file *client)
{
	if (client->panel)
		put_device(&client->panel->dev);
	mutex_destroy(&client->lock);
	kfree(client->input);
	kfree(client);
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd_file *client;
	int ret = 0;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;

	mutex_init(&client->lock);
	client->terminal.legacy = textlcd_device_is_legacy(inode);
	client->panel = textlcd_device_get(inode);
	client->input = kmalloc(TEXTLCD_ATOMIC_WRITE, GFP_KERNEL_ACCOUNT);

	if (!client->panel || READ_ONCE(client->panel->gone))
		ret = -ENODEV;
	else if (!client->input)
		ret = -ENOMEM;

	if (ret)
		textlcd_file_free(client);
	else
		file->private_data = client;

	return ret;
}

int textlcd_file_wait(struct file *file, unsigned long ticket, unsigned int requests)
{
	struct textlcd_file *client = file->private_data;

	if (file->f_flags & O_NONBLOCK)
		return 0;

	return textlcd_panel_wait(client->panel, ticket, requests);
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *client = file->private_data;
	struct textlcd_panel *panel = client->panel;
	bool changed;

	/* Not killable: a dying process must hand the panel back too. */
	mutex_lock(&panel->lock);
	changed = client->terminal.utf8.count || panel->taken == &client->screen;
	textlcd_terminal_flush(&client->terminal, textlcd_panel_screen(panel, &client->screen));
	if (panel->taken == &client->screen)
		panel->taken = NULL;

	if (changed && !panel->gone)
		textlcd_file_wait(file, textlcd_panel_submit(panel, 0), 0);
	else
		mutex_unlock(&panel->lock);

	textlcd_file_free(client);

	return 0;
}

/*
 * Applies the next piece of a write, whole or not at all, and returns its length.
 * @requests add up, so that the last @ticket stands for the whole write.
 */
static ssize_t textlcd_write_piece(struct file *file, struct iov_iter *from,
				   unsigned long *ticket, unsigned int *requests)
{
	size_t count = min_t(size_t, iov_iter_count(from), TEXTLCD_ATOMIC_WRITE);
	struct textlcd_file *client = file->private_data;
	struct textlcd_panel *panel = client->panel;
	int ret;

	if (mutex_lock_killable(&client->lock))
		return -EINTR;

	ret = copy_from_iter_full(client->input, count, from) ? textlcd_panel_lock(panel) : -EFAULT;
	if (!ret) {
		*requests |= textlcd_terminal_write(&client->terminal,
						    textlcd_panel_use(panel, &client->screen),
						    client->input, count);
		*ticket = textlcd_panel_submit(panel, *requests);
	}
	mutex_unlock(&client->lock);

	return ret ?: (ssize_t)count;
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct file *file = iocb->ki_filp;
	struct textlcd_file *client = file->private_data;
	unsigned int requests = 0;
	unsigned long ticket;
	ssize_t done = 0, ret;

	if (!iov_iter_count(from))
		return READ_ONCE(client->panel->gone) ? -ENODEV : 0;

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

	return textlcd_file_wait(file, ticket, requests) ?: done;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *client = file->private_data;

	return textlcd_panel_sync(client->panel);
}

static ssize_t textlcd_read(struct file *file, char __user *buffer, size_t count, loff_t *offset)
{
	struct textlcd_file *client = file->private_data;
	struct textlcd_panel *panel = client->panel;
	ssize_t ret;

	if (mutex_lock_killable(&client->lock))
		return -EINTR;

	ret = textlcd_panel_lock(panel);
	if (!ret) {
		/* One snapshot, so that short reads never mix two frames. */
		if (!*offset || !client->text_length)
			client->text_length = textlcd_charmap_text(textlcd_panel_shown(panel),
								   client->text);
		textlcd_panel_unlock(panel);

		ret = simple_read_from_buffer(buffer, count, offset, client->text,
					      client->text_length);
	}
	mutex_unlock(&client->lock);

	return ret;
}

static __poll_t textlcd_poll(struct file *file, poll_table *wait)
{
	struct textlcd_file *client = file->private_data;
	struct textlcd_panel *panel = client->panel;
	__poll_t events = EPOLLOUT | EPOLLWRNORM;
	size_t length;

	poll_wait(file, &panel->changed, wait);

	mutex_lock(&client->lock);
	mutex_lock(&panel->lock);
	if (panel->gone) {
		events = EPOLLERR | EPOLLHUP;
	} else if (file->f_mode & FMODE_READ) {
		length = textlcd_charmap_text(textlcd_panel_shown(panel), client->current_text);
		if (length != client->text_length ||
		    memcmp(client->current_text, client->text, length))
			events |= EPOLLIN | EPOLLRDNORM | EPOLLPRI;
	}
	mutex_unlock(&panel->lock);
	mutex_unlock(&client->lock);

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
	.llseek		= no_seek_end_llseek,
	.poll		= textlcd_poll,
	.unlocked_ioctl	= textlcd_ioctl,
	.compat_ioctl	= compat_ptr_ioctl,
};
