// SPDX-License-Identifier: GPL-2.0
/*
 * Finds out whether an I2C address is in use. The I2C core checks this when it adds a client, but
 * does not export the check. Adding a dummy client as a test could lock out a real device that
 * registers at that address later.
 */

#include <linux/of.h>

#include "i2c-address.h"

static int textlcd_i2c_is_client_at(struct device *dev, void *address)
{
	struct i2c_client *client = i2c_verify_client(dev);

	return client && client->addr == *(u8 *)address;
}

/*
 * Returns whether @dev is a client at @address, or an adapter with such a client below it. The
 * recursion covers muxes, whose channels are children of the adapter that the mux is on.
 */
static int textlcd_i2c_is_client_at_or_below(struct device *dev, void *address)
{
	if (i2c_verify_adapter(dev))
		return device_for_each_child(dev, address, textlcd_i2c_is_client_at_or_below);

	return textlcd_i2c_is_client_at(dev, address);
}

/*
 * Returns whether the device tree has a device at @address on @bus. With @or_below, devices behind
 * a mux on @bus count too. Checking the clients is not enough, because a node gets its client only
 * once its bus or mux has probed.
 */
static bool textlcd_i2c_has_node_at(struct device_node *bus, u8 address, bool or_below)
{
	struct device_node *node, *channel;
	bool found = false;
	u32 reg;

	for_each_available_child_of_node(bus, node) {
		found |= !of_property_read_u32(node, "reg", &reg) && reg == address;

		for_each_available_child_of_node(node, channel) {
			if (or_below && of_node_name_eq(channel, "i2c"))
				found |= textlcd_i2c_has_node_at(channel, address, true);
		}
	}

	return found;
}

bool textlcd_i2c_is_taken(struct i2c_adapter *adapter, u8 address)
{
	/* Include devices behind muxes, because a mux may have left any channel connected. */
	if (textlcd_i2c_is_client_at_or_below(&adapter->dev, &address) ||
	    textlcd_i2c_has_node_at(adapter->dev.of_node, address, true))
		return true;

	/*
	 * If this bus is itself a channel of a mux, a transfer also reaches the devices on the
	 * parent buses, but not those on the mux's other channels.
	 */
	while ((adapter = i2c_parent_is_i2c_adapter(adapter))) {
		if (device_for_each_child(&adapter->dev, &address, textlcd_i2c_is_client_at) ||
		    textlcd_i2c_has_node_at(adapter->dev.of_node, address, false))
			return true;
	}

	return false;
}
