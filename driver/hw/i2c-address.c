// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C core applies the same rule when a client is added, but has no call that only asks.
 * Adding a dummy client would keep out the address's real owner if that came later.
 */

#include <linux/of.h>

#include "i2c-address.h"

static int textlcd_i2c_is_client_at(struct device *dev, void *address)
{
	struct i2c_client *client = i2c_verify_client(dev);

	return client && client->addr == *(u8 *)address;
}

/* The channels of a mux are children of the adapter that the mux is on. */
static int textlcd_i2c_is_client_at_or_below(struct device *dev, void *address)
{
	if (i2c_verify_adapter(dev))
		return device_for_each_child(dev, address, textlcd_i2c_is_client_at_or_below);

	return textlcd_i2c_is_client_at(dev, address);
}

/* Nodes count too: a node has no client until its bus, or its mux, has been set up. */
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
	/* A mux on this bus may have left any of its channels open. */
	if (textlcd_i2c_is_client_at_or_below(&adapter->dev, &address) ||
	    textlcd_i2c_has_node_at(adapter->dev.of_node, address, true))
		return true;

	/* If this bus is itself a channel, the buses above hear it, but other channels do not. */
	while ((adapter = i2c_parent_is_i2c_adapter(adapter))) {
		if (device_for_each_child(&adapter->dev, &address, textlcd_i2c_is_client_at) ||
		    textlcd_i2c_has_node_at(adapter->dev.of_node, address, false))
			return true;
	}

	return false;
}
