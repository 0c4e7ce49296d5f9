// SPDX-License-Identifier: GPL-2.0

#include "line.h"

struct gpio_desc *devm_textlcd_line_get(struct device *dev, const char *name, unsigned int index)
{
	struct gpio_desc *desc = devm_gpiod_get_index_optional(dev, name, index, GPIOD_OUT_LOW);
	struct device *provider;

	if (IS_ERR(desc))
		dev_err_probe(dev, PTR_ERR(desc),
			      "%s-gpios must name free lines of a working GPIO chip\n", name);
	if (IS_ERR_OR_NULL(desc))
		return desc;

	/*
	 * Be unbound, and suspended, before the chip is. fw_devlink may be off,
	 * and knows nothing of a chip that has been plugged in a second time.
	 */
	provider = textlcd_gpiod_provider(desc);
	if (provider && provider->driver &&
	    !device_link_add(dev, provider, DL_FLAG_AUTOREMOVE_CONSUMER))
		dev_warn(dev, "cannot link to %s\n", dev_name(provider));

	return desc;
}
