// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps a panel off the GPIO lines that a Raspberry Pi uses itself. The Pi's kernel grants any line
 * to any driver, even the lines of its own Wi-Fi. A user who gives header pin numbers in place of
 * GPIO numbers can easily name exactly those lines.
 */

#include <linux/of.h>

#include "base/pi-lines.h"
#include "base/property.h"
#include "board.h"

static const char *const textlcd_pi_chips[] = {
	"brcm,bcm2835-gpio", "brcm,bcm2711-gpio", "raspberrypi,rp1-gpio", NULL
};

/*
 * Returns the board's "raspberrypi," compatible string, or "" if it has none. The whole list is
 * searched, because a carrier board may put its own name first.
 */
static const char *textlcd_board(void)
{
	struct property *property;
	const char *name;

	of_property_for_each_string(of_root, "compatible", property, name) {
		if (textlcd_name_starts(name, "raspberrypi,"))
			return name;
	}

	return "";
}

static int textlcd_board_check_line(struct device *dev, const char *property,
				    const struct of_phandle_args *line)
{
	const char *name = NULL;

	if (!of_device_compatible_match(line->np, textlcd_pi_chips))
		return 0;

	of_property_read_string_index(line->np, "gpio-line-names", line->args[0], &name);
	if (textlcd_pi_line_is_free(line->args[0], name, textlcd_board()))
		return 0;

	return textlcd_refuse(dev, "%s names GPIO %u (%s), the board's own; is it a header pin?",
			      property, line->args[0], name && *name ? name : "no name");
}

int textlcd_board_check_lines(struct device *dev)
{
	static const char *const properties[] = {
		"rs-gpios", "rw-gpios", "enable-gpios", "data-gpios", "backlight-gpios",
	};
	struct of_phandle_args line;
	int i, index, ret;

	for (i = 0; i < ARRAY_SIZE(properties); i++) {
		for (index = 0; !of_parse_phandle_with_args(dev->of_node, properties[i],
							    "#gpio-cells", index, &line); index++) {
			ret = textlcd_board_check_line(dev, properties[i], &line);
			of_node_put(line.np);
			if (ret)
				return ret;
		}
	}

	return 0;
}
