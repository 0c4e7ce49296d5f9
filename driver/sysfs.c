// SPDX-License-Identifier: GPL-2.0
/* The attributes in /sys/class/textlcd/lcdN. */

#include <linux/sysfs.h>

#include "class.h"

#define TEXTLCD_SHOW(name, format, value)						\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{											\
	struct textlcd_panel *panel = to_textlcd_panel(dev);				\
											\
	return sysfs_emit(buf, format "\n", value);					\
}

TEXTLCD_SHOW(rows, "%d", panel->config.geometry.rows)
static DEVICE_ATTR_RO(rows);

TEXTLCD_SHOW(columns, "%d", panel->config.geometry.columns)
static DEVICE_ATTR_RO(columns);

TEXTLCD_SHOW(label, "%s", panel->config.label)
static DEVICE_ATTR_RO(label);

TEXTLCD_SHOW(clock_hz, "%u", textlcd_hw_health(&panel->hw).clock_hz)
static DEVICE_ATTR_RO(clock_hz);

TEXTLCD_SHOW(refreshes, "%u", textlcd_hw_health(&panel->hw).refreshes)
static DEVICE_ATTR_RO(refreshes);

TEXTLCD_SHOW(repairs, "%u", textlcd_hw_health(&panel->hw).repairs)
static DEVICE_ATTR_RO(repairs);

TEXTLCD_SHOW(bus_errors, "%u", textlcd_hw_health(&panel->hw).bus_errors)
static DEVICE_ATTR_RO(bus_errors);

TEXTLCD_SHOW(refresh_ms, "%u", READ_ONCE(panel->refresh_ms))

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct textlcd_panel *panel = to_textlcd_panel(dev);
	int ret;
	u32 ms;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	ret = textlcd_panel_lock(panel);
	if (ret)
		return ret;

	ret = textlcd_panel_set_refresh(panel, ms);
	/* Submitting runs the work item, which then sets its timer for the new refresh_ms. */
	if (!ret)
		textlcd_panel_submit(panel, 0);
	textlcd_panel_unlock(panel);

	return ret ? ret : count;
}
static DEVICE_ATTR_RW(refresh_ms);

/*
 * Shows the PID of the process that has taken the panel over, or an empty line if none has. The PID
 * is 0 if that process is outside the reader's PID namespace.
 */
static ssize_t taken_over_by_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd_panel *panel = to_textlcd_panel(dev);

	guard(mutex)(&panel->lock);
	if (!panel->taken)
		return sysfs_emit(buf, "\n");

	return sysfs_emit(buf, "%d\n", pid_vnr(panel->taken_by));
}
static DEVICE_ATTR_RO(taken_over_by);

static ssize_t messages_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd_panel *panel = to_textlcd_panel(dev);
	struct list_head *link;
	unsigned int count = 0;

	guard(mutex)(&panel->lock);
	list_for_each(link, &panel->messages)
		count++;

	return sysfs_emit(buf, "%u\n", count);
}
static DEVICE_ATTR_RO(messages);

static struct attribute *textlcd_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_label.attr,
	&dev_attr_clock_hz.attr,
	&dev_attr_refreshes.attr,
	&dev_attr_repairs.attr,
	&dev_attr_bus_errors.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_taken_over_by.attr,
	&dev_attr_messages.attr,
	NULL
};
ATTRIBUTE_GROUPS(textlcd);

struct class textlcd_class = {
	.name		= "textlcd",
	.dev_groups	= textlcd_groups,
};
