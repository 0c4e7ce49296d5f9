// SPDX-License-Identifier: GPL-2.0
/*
 * Checks backpacks that have no device tree node, because they were created by writing a name to an
 * I2C bus's new_device file.
 */
#include "doctor.h"
#include "system/named.h"

bool check_named_device(const char *device)
{
	const char *place = named_device_place(device);
	const char *name = named_device_name(device);

	if (file_exists(formatted("%s/textlcd", device)))
		return passed("binding", formatted("the driver has %s as %s, until the next boot",
						   place, name));

	if (!strcmp(name, NAME_OF_16X2) || !strcmp(name, NAME_OF_20X4))
		return problem("binding", formatted("the driver has not taken %s", place),
			       "If textlcd has just been upgraded, reboot. Otherwise look for "
			       "the reason in 'sudo dmesg'.");

	return problem("binding", formatted("%s has the name %s, which the driver does not know",
					    place, name),
		       formatted("Run '%s'. Then use " NAME_OF_16X2 " or " NAME_OF_20X4 ".",
				 removal_command(device)));
}
