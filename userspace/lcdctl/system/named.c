// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "named.h"

const char *named_device_name(const char *device)
{
	return file_first_line(formatted("%s/name", device));
}

/*
 * Returns whether the I2C @device has no device tree node, no driver but ours, and "lcd" in its
 * name. The match is loose, because the kernel creates a device for a misspelt name too.
 */
bool is_named_device(const char *device)
{
	const char *driver = link_name(formatted("%s/driver", device)) ?: "textlcd";

	return strcasestr(named_device_name(device), "lcd") && !strcmp(driver, "textlcd") &&
	       !link_name(formatted("%s/of_node", device));
}

const char **named_devices(void)
{
	struct buffer list = {};
	const char *end = NULL;

	for (char **device = files_matching("/sys/bus/i2c/devices/[0-9]*-*"); *device; device++)
		if (is_named_device(*device))
			buffer_append(&list, device, sizeof(*device));

	buffer_append(&list, &end, sizeof(end));
	return (const char **)list.data;
}

/* The kernel names an I2C device's directory by its bus and its address, as in 1-0027. */
static int bus_of(const char *device)
{
	return atoi(strrchr(device, '/') + 1);
}

static unsigned int address_of(const char *device)
{
	return strtoul(strrchr(device, '-') + 1, NULL, 16);
}

const char *named_device_place(const char *device)
{
	return formatted("0x%02x on bus %d", address_of(device), bus_of(device));
}

const char *removal_command(const char *device)
{
	return formatted("echo 0x%02x | sudo tee /sys/bus/i2c/devices/i2c-%d/delete_device",
			 address_of(device), bus_of(device));
}
