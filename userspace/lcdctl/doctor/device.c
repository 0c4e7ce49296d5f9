// SPDX-License-Identifier: GPL-2.0
/* Checks that the user can reach a panel through its device file, and that the panel answers. */
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"
#include "io/panel.h"

static const char *describe(const char *folder, const char *path)
{
	static const char *const counters[] = { "clock_hz", "refresh_ms", "repairs", "bus_errors" };
	const char *text = formatted("%s is %sx%s", path,
				     file_first_line(formatted("%s/columns", folder)),
				     file_first_line(formatted("%s/rows", folder)));

	for (size_t i = 0; i < ARRAY_SIZE(counters); i++)
		text = formatted("%s, %s %s", text, counters[i],
				 file_first_line(formatted("%s/%s", folder, counters[i])));
	return text;
}

/*
 * Returns whether @panel's node lists @compatible. Returns false for a panel with no node path, as
 * in a container that hides the device tree.
 */
static bool is_a(const struct node *panel, const char *compatible)
{
	return panel->path && node_lists(panel, "compatible", compatible);
}

/*
 * Warns if the driver did not find the panel's backlight chip. Also warns if the backlight has
 * failed, which the driver reports in the kernel log with the prefix "backlight: ".
 */
static void check_backlight(const struct node *panel, const char *path)
{
	const char *chip = panel->path ? node_property(panel, "backlight-chip").data : NULL;
	const char *logged = last_logged(panel->device, "backlight: ");
	int fd = open(path, O_RDONLY);
	struct textlcd_info info;
	bool sought = chip && !strcmp(chip, "auto");
	bool named = chip && !sought && strcmp(chip, "none");
	bool missing = !ioctl(fd, TEXTLCD_IOC_GET_INFO, &info) &&
		       !(info.capabilities & TEXTLCD_CAP_BACKLIGHT);

	if (missing && sought)
		unsure("i2c", formatted("no light chip was found beside %s; %s, %s", path,
					"'lcdctl refresh' looks again",
					"but not where another device is: see i2c-panels.md"));
	if (missing && named)
		unsure("i2c", formatted("the light of %s is left alone: %s %s; %s", path,
					"another device has the address of its", chip,
					"if that is a node for the same chip, remove it"));
	if (logged && *logged)
		unsure("device", formatted("the backlight of %s has failed at least once: %s%s",
					   path, logged,
					   named ? "; if it never works, try light=auto" : ""));
	close(fd);
}

/*
 * Checks that the panel's bus works. The test is fsync(), because fsync() flushes pending output
 * but writes no text of its own. If the test fails, records a problem with advice for the user. To
 * choose the advice, this function matches words in the driver's log messages. If the driver's
 * wording changes, this function must change too.
 */
static bool check_bus(const struct node *panel, const char *path)
{
	int fd = open(path, O_RDONLY);
	bool failed = fd >= 0 && fsync(fd) && errno == EIO;
	const char *logged;

	close(fd);
	if (!failed)
		return true;

	if (is_a(panel, AIP31068) || is_a(panel, ST7032))
		return problem("i2c", formatted("the controller of %s does not answer", path),
			       is_a(panel, ST7032) ?
			       "Check its wires. An ST7032 may be too weak for a Pi's pull-ups, "
			       "and then needs a PCA9515 repeater." :
			       "Check its four wires. A Grove panel up to v4 needs 5 V.");

	logged = last_logged(panel->device, "cannot drive ");
	if (logged && strstr(panel->device, "-003e"))
		return problem("i2c", formatted("%s cannot drive %s", path, logged),
			       "At 0x3e it may have I2C built in: see i2c-panels.md. "
			       "Change the overlay, then switch the power off and on.");
	if (logged && strstr(logged, "MCP23008"))
		return problem("i2c", formatted("%s cannot drive %s", path, logged),
			       "Remove its overlay, reboot, and run 'sudo lcdctl detect'.");
	if (is_named_device(panel->device))
		return problem("i2c", formatted("the backpack of %s does not answer", path),
			       formatted("Check its four wires. If its address may be wrong, "
					 "run '%s', and then 'sudo lcdctl detect'.",
					 removal_command(panel->device)));
	return problem("i2c", formatted("the backpack of %s does not answer%s", path,
					logged ? "" : ", or is another chip"),
		       "Check its four wires. 'sudo lcdctl detect' shows whether it has another address.");
}

bool check_device(const struct node *panel)
{
	const char *folder = *files_matching(formatted("%s/textlcd/lcd*", panel->device));
	const char *path = formatted("/dev%s", strrchr(folder ?: "/lcd0", '/'));
	struct stat node;

	if (stat(path, &node))
		return problem("device", formatted("%s is missing", path),
			       "Reboot. A container must be given the device.");
	/* check_for_plain_files() already reports a path that is not a character device. */
	if (!S_ISCHR(node.st_mode))
		return false;

	if (!check_bus(panel, path))
		return false;
	check_backlight(panel, path);
	if (access(path, R_OK | W_OK))
		return problem("permission", formatted("you have no permission to use %s", path),
			       formatted("To get it, %s.", panel_permission_advice(&node)));
	passed("device", describe(folder, path));
	return check_screen(path);
}

bool check_for_plain_files(void)
{
	struct stat node;
	bool ok = true;

	for (char **path = files_matching("/dev/lcd{,[0-9]*}"); *path; path++)
		if (!stat(*path, &node) && !S_ISCHR(node.st_mode))
			ok = problem("device", formatted("%s is a plain file", *path),
				     formatted("It was written to while there was no panel. Run "
					       "'sudo rm %s', and reboot.", *path));
	return ok;
}
