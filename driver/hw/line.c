// SPDX-License-Identifier: GPL-2.0

#include <linux/of.h>

#include "line.h"

void textlcd_depend_on(struct device *dev, struct device *provider)
{
	/*
	 * Do not rely on fw_devlink for this link. fw_devlink may be off, and it does not link a
	 * provider that has been removed and added again.
	 */
	if (provider && provider->driver &&
	    !device_link_add(dev, provider, DL_FLAG_AUTOREMOVE_CONSUMER))
		dev_warn(dev, "cannot link to %s\n", dev_name(provider));
}

static bool textlcd_line_is_listed(struct device *dev, const char *name, unsigned int index)
{
	struct of_phandle_args line;
	char property[24];

	snprintf(property, sizeof(property), "%s-gpios", name);
	if (of_parse_phandle_with_args(dev->of_node, property, "#gpio-cells", index, &line))
		return false;

	of_node_put(line.np);

	return true;
}

/*
 * Checks @desc, the result of requesting entry @index of the property "@name-gpios". Makes the line
 * a low output. Returns 0 or a negative errno. It is not an error if the device-tree node of @dev
 * has no such entry.
 *
 * Returns -EBUSY if another node also uses the line, because sharing would garble the panel. A
 * kernel with GPIO_SHARED does not fail the request for a shared line. That kernel returns a proxy
 * descriptor if the shared line is entry 0, but has no proxy for a later entry and returns NULL. So
 * a line is shared if @desc is a proxy, or if @desc is NULL although the node lists the line.
 */
static int textlcd_line_claim(struct device *dev, const char *name, unsigned int index,
			      struct gpio_desc *desc)
{
	if (IS_ERR(desc))
		return PTR_ERR(desc);
	if (!desc)
		return textlcd_line_is_listed(dev, name, index) ? -EBUSY : 0;
	if (textlcd_gpiod_is_shared(desc))
		return -EBUSY;

	return gpiod_direction_output(desc, 0);
}

struct gpio_desc *devm_textlcd_line_get(struct device *dev, const char *name, unsigned int index)
{
	struct gpio_desc *desc = devm_gpiod_get_index_optional(dev, name, index, GPIOD_ASIS);
	int ret = textlcd_line_claim(dev, name, index, desc);

	if (ret) {
		/*
		 * "lcdctl doctor" recognises a pin conflict by three strings in the log line:
		 * "-gpios" from this message, and "error " and "-EBUSY: " from the prefix that
		 * dev_err_probe() adds.
		 */
		dev_err_probe(dev, ret, "%s-gpios must name free lines of a working GPIO chip%s\n",
			      name, ret == -EBUSY ? ", which no other node names" : "");
		return ERR_PTR(ret);
	}

	if (desc)
		textlcd_depend_on(dev, textlcd_gpiod_provider(desc));

	return desc;
}
