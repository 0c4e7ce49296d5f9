// SPDX-License-Identifier: GPL-2.0

#include "line.h"

/* fw_devlink may be off, and knows nothing of a chip that has been plugged in a second time. */
void textlcd_depend_on(struct device *dev, struct device *provider)
{
	if (provider && provider->driver &&
	    !device_link_add(dev, provider, DL_FLAG_AUTOREMOVE_CONSUMER))
		dev_warn(dev, "cannot link to %s\n", dev_name(provider));
}

struct gpio_desc *devm_textlcd_line_get(struct device *dev, const char *name, unsigned int index)
{
	struct gpio_desc *desc = devm_gpiod_get_index_optional(dev, name, index, GPIOD_OUT_LOW);

	if (IS_ERR(desc))
		dev_err_probe(dev, PTR_ERR(desc),
			      "%s-gpios must name free lines of a working GPIO chip\n", name);
	else if (desc)
		textlcd_depend_on(dev, textlcd_gpiod_provider(desc));

	return desc;
}
