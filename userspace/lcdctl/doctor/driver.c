// SPDX-License-Identifier: GPL-2.0
/* Checks that the driver is loaded, and that it is bound to the panel. */
#include <fcntl.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "doctor.h"

static const char *blacklisting_file(void)
{
	char **path = files_matching("{/etc,/run,/usr/local/lib,/lib}/modprobe.d/*.conf");

	while (*path && !strstr(formatted("\n%s\n", file_text(*path)), "\nblacklist textlcd\n"))
		path++;
	return *path;
}

bool check_module(void)
{
	const char *advice = "Install textlcd again, which fetches the headers and builds it, "
			     "or says why it cannot.";
	const char *blacklist;
	struct utsname system;

	if (file_exists("/sys/class/textlcd"))
		return passed("module", "the driver is loaded");

	uname(&system);
	if (sizeof(long) == 4 && !strcmp(system.machine, "aarch64"))
		advice = "A 32-bit system cannot build it for a 64-bit kernel. "
			 "Install textlcd again: the installer says what this board can do.";
	if (!strstr(file_text(formatted("/lib/modules/%s/modules.dep", system.release)),
		    "textlcd.ko"))
		return problem("module", formatted("there is no module for the kernel %s",
						   system.release), advice);

	blacklist = blacklisting_file();
	if (blacklist)
		return problem("module", formatted("the module is blacklisted in %s", blacklist),
			       "Remove that line, and run 'sudo modprobe textlcd'.");
	return problem("module", "the module is not loaded",
		       "Run 'sudo modprobe textlcd', which loads it or says why it cannot.");
}

/* Returns the driver's messages from the kernel log, or NULL if the user may not read the log. */
static const char *read_log(void)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	struct buffer log = {};
	char record[8192];
	ssize_t length;

	if (fd < 0)
		return NULL;

	while ((length = read(fd, record, sizeof(record))) > 0 || (length && errno == EPIPE))
		if (length > 0 && memmem(record, length, ";textlcd ", strlen(";textlcd ")))
			buffer_append(&log, record, length);

	close(fd);
	return log.data ?: "";
}

/*
 * The callers pass "backlight: ", "cannot drive " or dev_err_probe()'s "error " as @start, so the
 * driver must keep that wording.
 */
const char *last_logged(const char *device, const char *start)
{
	const char *prefix = formatted(";textlcd %s: %s", strrchr(device, '/') + 1, start);
	const char *reason = "";
	static const char *log;

	log = log ?: read_log();
	for (const char *at = log; at && (at = strstr(at, prefix)); at++)
		reason = at + strlen(prefix);

	return log ? strndup(reason, strcspn(reason, "\n")) : NULL;
}

/*
 * Returns the kernel's reason for deferring the probe of @device, which may be "". Returns NULL if
 * the device is not deferred, or if debugfs cannot be read.
 */
static const char *deferral(const char *device)
{
	char *list = formatted("\n%s", file_text("/sys/kernel/debug/devices_deferred"));
	char *entry = strstr(list, formatted("\n%s\t", device));

	if (!entry)
		return NULL;

	entry = strchr(entry, '\t') + 1;
	return strsep(&entry, "\n");
}

static bool has_driver(const char *device)
{
	return device && file_exists(formatted("%s/driver", device));
}

/*
 * Returns whether @node is an I2C device. Only I2C and SPI devices have a "reg" of a single cell,
 * and SPI devices also have spi-max-frequency.
 */
static bool is_on_i2c(const struct node *node)
{
	return node->parent && node_cells(node, "reg").count == 1 &&
	       !node_property(node, "spi-max-frequency").data;
}

/*
 * Records a problem if @chip has no device because its I2C bus is disabled or has no driver. @chip
 * is the node of the panel itself, or of the GPIO expander that the panel is wired to.
 */
static bool check_i2c_bus(const struct node *chip)
{
	const char *advice = "Set its status to \"okay\", and reboot.";
	const struct node *bus = chip->parent;

	if (!is_on_i2c(chip) || chip->device ||
	    (node_is_enabled(bus) && has_driver(bus->device)))
		return true;

	if (node_is_enabled(bus))
		advice = "Load the driver of its adapter.";
	else if (board_takes_i2c_overlays())
		advice = "Remove dtparam=i2c_arm=off from config.txt, and reboot.";
	return problem("i2c", formatted("the I2C bus %s is off", bus->path), advice);
}

static bool check_gpio_chip(const struct node *panel, const char *reason)
{
	struct cells enable = node_cells(panel, "enable-gpios");
	const struct node *chip = enable.count ? node_with_phandle(enable.values[0]) : NULL;
	const char *device = chip ? chip->device : NULL;

	if (!chip || !is_on_i2c(chip) || has_driver(device))
		return true;

	return check_i2c_bus(chip) &&
	       problem("i2c", formatted("the expander %s does not answer, or has no driver%s",
					chip->path, reason),
		       formatted("Check its wires and address with 'sudo lcdctl detect', and that "
				 "the kernel has a module for %s. Then reboot.",
				 node_property(chip, "compatible").data ?: "it"));
}

static bool explain_unbound(const struct node *panel, const char *device)
{
	const char *name = strrchr(device, '/') + 1;
	const char *deferred = deferral(name), *refused = last_logged(device, "error ");
	const char *reason = deferred && *deferred ? formatted(": %s", deferred) : "";
	bool busy;

	if (!check_gpio_chip(panel, reason))
		return false;

	if (deferred || *file_text(formatted("%s/waiting_for_supplier", device)) == '1')
		return problem("binding", formatted("%s is deferred%s", panel->path, reason),
			       "It waits for a GPIO chip, regulator or backlight. Check that this is "
			       "enabled, has a driver, and has the lines that the panel names.");
	if (!refused || !*refused)
		return problem("binding", formatted("the driver has not taken %s", panel->path),
			       refused ? "The log does not say why. Reboot, and ask again." :
					 "Run 'sudo lcdctl doctor' for the kernel's reason.");

	/* @refused starts with an error code, either as a name ("-EBUSY: ") or as a number. */
	busy = strstr(refused, "-EBUSY: ") == refused || atoi(refused) == -EBUSY;
	refused += strcspn(refused, " ");

	return problem("binding", formatted("the driver refused %s:%s", panel->path, refused),
		       busy && strstr(refused, "-gpios") ?
		       "Another function has that pin. Move the wire, and name its new pin; "
		       "but first see that the panel's own pins all differ." :
		       "Correct that property, or the overlay parameter that sets it, and reboot.");
}

bool check_binding(const struct node *panel)
{
	const char *device = panel->device, *driver;

	if (!device)
		return check_i2c_bus(panel) &&
		       problem("binding", formatted("the kernel made no device of %s", panel->path),
			       "Check that its parent is a bus, and nothing else has its address.");

	driver = link_name(formatted("%s/driver", device));
	if (!driver)
		return explain_unbound(panel, device);
	if (!strcmp(driver, "textlcd"))
		return passed("binding", formatted("the driver has %s", panel->path));

	return problem("binding", formatted("Linux's own driver %s has %s", driver, panel->path),
		       "Use dtoverlay=textlcd or textlcd-i2c in place of the stock overlay, "
		       "or the compatible sunplus,splc780d in place of hit,hd44780. Then reboot.");
}
