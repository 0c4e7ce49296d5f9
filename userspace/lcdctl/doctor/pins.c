// SPDX-License-Identifier: GPL-2.0
/*
 * Checks whether another device's pinctrl group uses one of the panel's pins. A Raspberry Pi's
 * kernel grants such a pin to both devices, and logs nothing.
 */
#include "doctor.h"

static bool is_in_use(const struct node *node)
{
	return !node || (node_is_enabled(node) && is_in_use(node->parent));
}

static bool group_has(const struct node *group, u32 line)
{
	for (const struct node *part = group; node_is_within(part, group); part = part->next) {
		struct cells pins = node_cells(part, "brcm,pins");

		for (size_t i = 0; i < pins.count; i++)
			if (pins.values[i] == line)
				return true;
		if (node_lists(part, "pins", formatted("gpio%u", line)))
			return true;
	}
	return false;
}

static const struct node *other_user(const struct node *panel, const struct node *chip, u32 line)
{
	for_each_node(user) {
		struct cells groups = user->pin_groups;

		for (size_t i = 0; i < groups.count && user != panel && user != chip; i++) {
			const struct node *group = node_with_phandle(groups.values[i]);

			if (node_is_within(group, chip) && is_in_use(user) &&
			    group_has(group, line))
				return user;
		}
	}
	return NULL;
}

static bool check_lines(const struct node *panel, const char *property, bool bound)
{
	struct cells list = node_cells(panel, property);
	bool ok = true;

	for (size_t at = 0; at + 1 < list.count;) {
		const struct node *chip = node_with_phandle(list.values[at]), *user;
		struct cells size = chip ? node_cells(chip, "#gpio-cells") : (struct cells){};
		u32 line = list.values[at + 1];

		if (!size.count)
			break;
		at += 1 + min(size.values[0], list.count);

		/*
		 * Skip a GPIO that is not on a Pi's header. The driver has already refused that
		 * GPIO, and the advice below could lead the user to disable the Pi's Wi-Fi chip.
		 */
		if (!bound && line >= TEXTLCD_PI_HEADER_LINES && board_is_a_pi())
			continue;

		user = other_user(panel, chip, line);
		if (user)
			ok = problem("pins",
				     formatted("GPIO %u, in %s of %s, is also used by %s",
					       line, property, panel->path, user->path),
				     "Move the wire and name its new pin, or disable that device.");
	}
	return ok;
}

bool check_pins(const struct node *panel, bool bound)
{
	static const char *const properties[] = {
		"data-gpios", "rs-gpios", "rw-gpios", "enable-gpios", "backlight-gpios",
	};
	bool ok = true;

	for (size_t i = 0; i < ARRAY_SIZE(properties); i++)
		ok &= check_lines(panel, properties[i], bound);
	return ok;
}
