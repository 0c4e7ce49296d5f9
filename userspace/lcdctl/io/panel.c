// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <grp.h>
#include <linux/major.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "panel.h"
#include "parse/error.h"
#include "sysfs.h"
#include "system/files.h"

static int explain_missing(const char *what, const char *name)
{
	struct panel_summary *panels;
	size_t count = sysfs_list_panels(&panels);

	free(panels);
	return failure("no %s '%s': %s", what, name,
		       count ? "'lcdctl list' shows the panels, and -d chooses one" :
			       sysfs_no_panel_advice());
}

/*
 * Returns the name of group @gid, or its number as text. Reads /etc/group directly, because a
 * statically linked program cannot use getgrgid().
 */
static const char *group_name(gid_t gid)
{
	FILE *file = fopen("/etc/group", "r");
	static char name[64];
	struct group *group;

	snprintf(name, sizeof(name), "%u", gid);
	if (!file)
		return name;

	do
		group = fgetgrent(file);
	while (group && group->gr_gid != gid);
	if (group)
		snprintf(name, sizeof(name), "%s", group->gr_name);

	fclose(file);
	return name;
}

const char *panel_permission_advice(const struct stat *node)
{
	const char *group = group_name(node->st_gid);

	if (!node->st_gid || !(node->st_mode & 0020))
		return "use sudo, or install 60-textlcd.rules and join the group video";

	return formatted("join the group %s (sudo usermod -aG %s $USER) and log in again", group,
			 group);
}

static int explain_permission(const char *path, const struct stat *node)
{
	return failure("no permission to use %s: %s", path, panel_permission_advice(node));
}

static int explain_errno(const struct panel *panel)
{
	switch (errno) {
	case ENODEV:
		return failure("%s has gone: the driver has let go of it", panel->path);
	case EIO:
		return failure("%s does not answer: check its wiring, power and I2C address",
			       panel->path);
	case ENOTTY:
		return failure("the loaded driver is too old for that: reboot to get the new one");
	case EBUSY:
		return failure("%s is taken over by another program; 'lcdctl doctor' names it",
			       panel->path);
	default:
		return failure("%s: %s", panel->path, strerror(errno));
	}
}

static int open_path(struct panel *panel, const char *path, int flags)
{
	struct stat node;

	if (stat(path, &node))
		return errno == ENOENT ? explain_missing("device", path) :
					 failure("%s: %s", path, strerror(errno));

	/*
	 * A regular file gets its own error message, because "echo > /dev/lcd0" creates a regular
	 * file if the driver is not loaded.
	 */
	if (S_ISREG(node.st_mode))
		return failure("%s is a plain file, not a textlcd panel", path);
	if (!S_ISCHR(node.st_mode))
		return failure("%s is not a textlcd panel", path);

	panel->fd = open(path, flags | O_NOCTTY);
	if (panel->fd < 0)
		return errno == EACCES ? explain_permission(path, &node) :
					 failure("%s: %s", path, strerror(errno));

	if (ioctl(panel->fd, TEXTLCD_IOC_GET_INFO, &panel->info))
		return failure("%s is not a textlcd panel", path);
	snprintf(panel->path, sizeof(panel->path), PANEL_PATH_FORMAT, panel->info.number);

	if (major(node.st_rdev) != MISC_MAJOR)
		return 0;

	/* @path is /dev/lcd, which speaks charlcd's protocol. Open the panel's /dev/lcdN. */
	close(panel->fd);
	panel->fd = open(panel->path, flags);
	return panel->fd < 0 ? explain_errno(panel) : 0;
}

static int find_label(const char *label, unsigned int *number)
{
	struct panel_summary *panels;
	size_t count = sysfs_list_panels(&panels);
	unsigned int matches = 0;

	for (size_t i = 0; i < count; i++) {
		if (!strcmp(panels[i].label, label)) {
			*number = panels[i].number;
			matches++;
		}
	}
	free(panels);

	if (matches > 1)
		return failure("%u panels have the label '%s': choose by number from 'lcdctl list'",
			       matches, label);
	return matches ? 0 : explain_missing("panel with the label", label);
}

/* Parses a panel's number, written as "1" or "lcd1". Returns false if @device is neither. */
static bool parse_number(const char *device, unsigned int *number)
{
	size_t digits;

	if (!strncmp(device, "lcd", strlen("lcd")))
		device += strlen("lcd");

	digits = strspn(device, "0123456789");
	*number = strtoul(device, NULL, 10);
	return digits && digits < 10 && !device[digits];
}

int panel_open(struct panel *panel, const char *device, bool read_only)
{
	int flags = read_only ? O_RDONLY : O_RDWR;
	char path[sizeof(panel->path)];
	unsigned int number;

	device = device ?: getenv("LCDCTL_DEVICE");
	if (!device || !*device)
		device = "0";

	if (*device == '/' || *device == '.')
		return open_path(panel, device, flags);

	if (!parse_number(device, &number) && find_label(device, &number))
		return strchr(device, '/') ? open_path(panel, device, flags) : EXIT_FAILURE;

	snprintf(path, sizeof(path), PANEL_PATH_FORMAT, number);
	return open_path(panel, path, flags);
}

/*
 * Returns the exit status for a write or ioctl that failed with the errno @error. The caller has
 * already set the error message. If @error is EIO and @panel->ignore_bus_errors is set, returns 0,
 * and prints a warning the first time.
 */
static int change_failed(struct panel *panel, int error)
{
	if (error != EIO || !panel->ignore_bus_errors)
		return EXIT_FAILURE;

	if (!panel->had_bus_error)
		fprintf(stderr, "lcdctl: %s; going on\n", error_message());
	panel->had_bus_error = true;
	return 0;
}

static int explain_ioctl(struct panel *panel, unsigned long number, void *argument)
{
	bool is_backlight = number == TEXTLCD_IOC_SET_BACKLIGHT ||
			    number == TEXTLCD_IOC_HOLD_BACKLIGHT ||
			    number == TEXTLCD_IOC_SET_COLOR;

	if (!is_backlight || errno != EIO || fsync(panel->fd))
		return explain_errno(panel);

	/* fsync() succeeded, so the bus works. Retry once, in case only one transfer was lost. */
	if (!ioctl(panel->fd, number, argument))
		return 0;
	return failure("%s: the backlight does not answer; dmesg has the cause", panel->path);
}

int panel_ioctl(struct panel *panel, unsigned long number, void *argument)
{
	int error = ioctl(panel->fd, number, argument) ? errno : 0;

	if (!error || !explain_ioctl(panel, number, argument))
		return 0;

	/*
	 * change_failed() may ignore a bus error (EIO) and return 0. That would be wrong for an
	 * _IOC_READ ioctl, because the caller needs the data that the ioctl failed to read.
	 */
	return _IOC_DIR(number) & _IOC_READ ? EXIT_FAILURE : change_failed(panel, error);
}

int panel_write(struct panel *panel, const char *bytes, size_t count)
{
	while (count) {
		ssize_t written = write(panel->fd, bytes, count);
		int error = errno;

		/*
		 * Do not retry, even after EIO: the driver has stored all of @bytes, and shows them
		 * when the bus works again.
		 */
		if (written < 0) {
			explain_errno(panel);
			return change_failed(panel, error);
		}
		bytes += written;
		count -= written;
	}

	return 0;
}

int panel_sync(struct panel *panel)
{
	int error = fsync(panel->fd) ? errno : 0;

	if (!error)
		return 0;

	explain_errno(panel);
	return change_failed(panel, error);
}

int panel_check_recovery(struct panel *panel)
{
	if (!panel->had_bus_error || !fsync(panel->fd))
		return 0;
	return errno == EIO ? failure("%s still does not answer", panel->path) :
			      explain_errno(panel);
}

int panel_read(struct panel *panel, struct buffer *text)
{
	char rows[TEXTLCD_MAX_ROWS * (TEXTLCD_MAX_ROW_CELLS * sizeof(u32) + 1)];
	ssize_t count = pread(panel->fd, rows, sizeof(rows), 0);

	if (count < 0)
		return explain_errno(panel);

	buffer_append(text, rows, count);
	return 0;
}
