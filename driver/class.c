// SPDX-License-Identifier: GPL-2.0

#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/xarray.h>

#include "class.h"
#include "file.h"

#define MAX_PANELS	256

static dev_t textlcd_first_device;

/*
 * All panels, indexed by the N of /dev/lcdN. While a panel is probing, its entry is only reserved
 * and loads as NULL, so open() cannot find the panel yet.
 */
static DEFINE_XARRAY(textlcd_panels);

/*
 * Guards @textlcd_visible_panels and @textlcd_legacy_registered. Taking this lock in open() could
 * deadlock: open() runs with misc_mtx held, and the driver takes the two locks in the opposite
 * order when it calls misc_register().
 */
static DEFINE_MUTEX(textlcd_legacy_lock);
static unsigned int textlcd_visible_panels;
static bool textlcd_legacy_registered;

struct textlcd_panel *textlcd_class_find(struct inode *inode)
{
	struct textlcd_panel *panel;
	unsigned long number = 0;

	xa_lock(&textlcd_panels);
	if (textlcd_is_legacy_inode(inode))
		panel = xa_find(&textlcd_panels, &number, ULONG_MAX, XA_PRESENT);
	else
		panel = xa_load(&textlcd_panels, iminor(inode));
	if (panel)
		get_device(&panel->dev);
	xa_unlock(&textlcd_panels);

	return panel;
}

/*
 * /dev/lcd has the same minor number as in the kernel's charlcd driver, so whichever of the two
 * drivers registers second gets a clean -EBUSY.
 */
static struct miscdevice textlcd_legacy_device = {
	.minor	= LCD_MINOR,
	.name	= "lcd",
	.fops	= &textlcd_fops,
};

static void textlcd_legacy_get(struct textlcd_panel *panel)
{
	guard(mutex)(&textlcd_legacy_lock);

	textlcd_visible_panels++;
	if (!textlcd_legacy_registered)
		textlcd_legacy_registered = !misc_register(&textlcd_legacy_device);
	if (!textlcd_legacy_registered)
		dev_info(&panel->dev, "/dev/lcd belongs to another driver\n");
}

static void textlcd_legacy_put(void)
{
	guard(mutex)(&textlcd_legacy_lock);

	if (!--textlcd_visible_panels && textlcd_legacy_registered) {
		misc_deregister(&textlcd_legacy_device);
		textlcd_legacy_registered = false;
	}
}

/*
 * Returns the N of /dev/lcdN that the device tree assigns to @node, or a negative errno if there is
 * none. The number comes from the linux,lcd-number property, or else from an lcdN alias. The kernel
 * reads aliases only at boot, so an overlay that is applied later must use the property.
 */
static int textlcd_class_fixed_number(struct device_node *node)
{
	u32 number;

	if (of_property_read_u32(node, "linux,lcd-number", &number))
		return of_alias_get_id(node, "lcd");

	return min_t(u32, number, MAX_PANELS);
}

/*
 * Reserves an N for /dev/lcdN when the device tree assigns the panel no number. Other panels may
 * have assigned numbers and may probe later. So the search starts above the highest assigned
 * number, wraps around to 0, and skips all assigned numbers.
 */
static int textlcd_class_reserve_any(unsigned int *number)
{
	int highest = max(of_alias_get_highest_id("lcd"), -1);
	DECLARE_BITMAP(is_fixed, MAX_PANELS) = {};
	struct device_node *node = NULL;
	int i, fixed, ret = -EBUSY;

	while ((node = of_find_all_nodes(node))) {
		fixed = textlcd_class_fixed_number(node);
		highest = max(highest, fixed);
		if (fixed >= 0 && fixed < MAX_PANELS)
			__set_bit(fixed, is_fixed);
	}

	highest = min(highest, MAX_PANELS - 1);
	for (i = 1; i <= MAX_PANELS && ret == -EBUSY; i++) {
		*number = (highest + i) % MAX_PANELS;
		if (!test_bit(*number, is_fixed))
			ret = xa_insert(&textlcd_panels, *number, NULL, GFP_KERNEL);
	}

	return ret;
}

static int textlcd_class_number(struct device *parent, unsigned int *number)
{
	int fixed = textlcd_class_fixed_number(parent->of_node);
	int ret = -EBUSY;

	*number = fixed;
	if (fixed < 0)
		ret = textlcd_class_reserve_any(number);
	else if (fixed < MAX_PANELS)
		ret = xa_insert(&textlcd_panels, fixed, NULL, GFP_KERNEL);
	if (ret)
		return dev_err_probe(parent, ret,
				     "linux,lcd-number or an alias lcdN must be unique, and below %d\n",
				     MAX_PANELS);

	return 0;
}

static void textlcd_class_release(struct device *dev)
{
	struct textlcd_panel *panel = to_textlcd_panel(dev);

	textlcd_panel_destroy(panel);
	kfree(panel);
}

static void textlcd_class_put(void *data)
{
	struct textlcd_panel *panel = data;

	xa_erase(&textlcd_panels, panel->number);
	put_device(&panel->dev);
}

struct textlcd_panel *devm_textlcd_class_alloc(struct device *parent,
					       const struct textlcd_config *config)
{
	struct textlcd_panel *panel;
	int ret;

	panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	ret = textlcd_class_number(parent, &panel->number);
	if (ret) {
		kfree(panel);
		return ERR_PTR(ret);
	}

	textlcd_panel_init(panel, config);

	device_initialize(&panel->dev);
	device_set_pm_not_required(&panel->dev);
	panel->dev.class = &textlcd_class;
	panel->dev.parent = parent;
	panel->dev.devt = textlcd_first_device + panel->number;
	panel->dev.release = textlcd_class_release;
	cdev_init(&panel->cdev, &textlcd_fops);
	panel->cdev.owner = THIS_MODULE;

	ret = devm_add_action_or_reset(parent, textlcd_class_put, panel);
	if (ret)
		return ERR_PTR(ret);

	ret = dev_set_name(&panel->dev, "lcd%u", panel->number);
	if (ret)
		return ERR_PTR(ret);

	return panel;
}

static void textlcd_class_remove(void *data)
{
	struct textlcd_panel *panel = data;

	xa_store(&textlcd_panels, panel->number, NULL, GFP_KERNEL);
	textlcd_legacy_put();
	cdev_device_del(&panel->cdev, &panel->dev);
}

int devm_textlcd_class_add(struct textlcd_panel *panel)
{
	int ret;

	/* The entry was reserved along with the number, so this store cannot fail. */
	xa_store(&textlcd_panels, panel->number, panel, GFP_KERNEL);

	ret = cdev_device_add(&panel->cdev, &panel->dev);
	if (ret)
		return ret;

	textlcd_legacy_get(panel);

	return devm_add_action_or_reset(panel->dev.parent, textlcd_class_remove, panel);
}

int textlcd_class_register(void)
{
	int ret = alloc_chrdev_region(&textlcd_first_device, 0, MAX_PANELS, "textlcd");

	if (ret)
		return ret;

	ret = class_register(&textlcd_class);
	if (ret)
		unregister_chrdev_region(textlcd_first_device, MAX_PANELS);

	return ret;
}

void textlcd_class_unregister(void)
{
	class_unregister(&textlcd_class);
	unregister_chrdev_region(textlcd_first_device, MAX_PANELS);
}
