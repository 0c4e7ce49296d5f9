// SPDX-License-Identifier: GPL-2.0
/*
 * Sends LCDd's frames to the panel. If the device is removed and comes back, this module reopens
 * the device. The module does not claim the panel with TEXTLCD_IOC_TAKE_OVER, so other programs can
 * still write to the display.
 */
#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frame.h"

/*
 * How long to wait for the device file to appear. At boot, a slow board may start LCDd many seconds
 * before udev loads the driver.
 */
#define WAIT_SECONDS	60

#define UNKNOWN		(-1)

const char *api_version = "0.5";
const char *symbol_prefix = "lcdd_";
int stay_in_foreground;
int supports_multiple;

static char path[256];
static int fd = -1;
static int last_error;
static int backlight_wanted = UNKNOWN, backlight_sent;
static struct textlcd_position cursor;
static struct textlcd_modes modes = { .mask = TEXTLCD_MODE_UNDERLINE | TEXTLCD_MODE_BLINK };

static const char *cause(int error)
{
	switch (error) {
	case ENOENT:
	case ENODEV:
		return "no such panel; 'lcdctl doctor' says why";
	case EACCES:
		return "no permission; LCDd needs the group that owns it";
	case ENOTTY:
		return "not a textlcd panel, or its driver is older than this module";
	case EINVAL:
		return "the panel has another size now; restart LCDd";
	default:
		return strerror(error);
	}
}

void lcdd_close(void *driver)
{
	if (fd >= 0)
		close(fd);
	fd = -1;
}

/*
 * Opens the panel and resets its screen. Returns 0 or a positive errno. Without O_NONBLOCK, a
 * failing bus would block LCDd, and with it every client.
 */
static int open_panel(struct textlcd_info *info)
{
	int error;

	fd = open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
	if (fd < 0 || ioctl(fd, TEXTLCD_IOC_GET_INFO, info) || write(fd, "\033c", 2) < 0) {
		error = errno;
		lcdd_close(NULL);
		return error;
	}

	backlight_sent = UNKNOWN;
	return 0;
}

/*
 * Adds the device file's group to the groups of this process. LCDd is about to drop root
 * privileges, but keeps its groups. The added group lets LCDd reopen the device later.
 */
static void join_panels_group(void)
{
	gid_t groups[64];
	int count = getgroups(ARRAY_SIZE(groups) - 1, groups);
	const struct group *video = getgrnam("video");
	struct stat file;

	if (geteuid() || count < 0 || fstat(fd, &file))
		return;

	/* At boot, st_gid may still be 0 (root). udev will change it to the group video. */
	groups[count] = !file.st_gid && video ? video->gr_gid : file.st_gid;
	if (setgroups(count + 1, groups))
		report(LCDD_WARNING, "textlcd: cannot join the group of %s: %m", path);
}

int lcdd_init(void *driver)
{
	struct textlcd_info info;
	int error;

	snprintf(path, sizeof(path), "%s", config_get_string("textlcd", "Device", 0, "/dev/lcd0"));
	if (*path != '/') {
		report(LCDD_ERROR, "textlcd: Device must be a path such as /dev/lcd0, not '%s'",
		       path);
		return -1;
	}

	for (int waited = 0; (error = open_panel(&info)) == ENOENT && waited < WAIT_SECONDS;) {
		if (!waited++)
			report(LCDD_WARNING, "textlcd: waiting for %s to appear", path);
		sleep(1);
	}
	if (error) {
		report(LCDD_ERROR, "textlcd: %s: %s", path, cause(error));
		return -1;
	}

	join_panels_group();
	frame = (struct textlcd_block){ .rows = info.rows, .columns = info.columns };
	lcdd_clear(driver);
	return 0;
}

void lcdd_cursor(void *driver, int x, int y, int kind)
{
	modes.values = 0;
	if (kind == LCDD_CURSOR_OFF || x < 1 || x > lcdd_width(driver) || y < 1 ||
	    y > lcdd_height(driver))
		return;

	cursor = (struct textlcd_position){ .row = y - 1, .column = x - 1 };
	modes.values = kind == LCDD_CURSOR_BLOCK ? TEXTLCD_MODE_BLINK : TEXTLCD_MODE_UNDERLINE;
}

void lcdd_backlight(void *driver, int on)
{
	backlight_wanted = !!on;
}

/*
 * Sends the whole frame, the cursor and the backlight's state to the kernel driver, which
 * passes only the changes on to the panel. Returns 0 or a positive errno.
 */
static int send_frame(void)
{
	if (ioctl(fd, TEXTLCD_IOC_SET_BLOCK, &frame) ||
	    (modes.values && ioctl(fd, TEXTLCD_IOC_SET_CURSOR, &cursor)) ||
	    ioctl(fd, TEXTLCD_IOC_SET_MODES, &modes))
		return errno;

	/*
	 * The escape codes "\033[L+" and "\033[L-" switch the backlight but keep the user's
	 * brightness. Send one only when backlight_wanted changes, because each cancels a timed
	 * setting such as "lcdctl backlight --for".
	 */
	if (backlight_wanted != backlight_sent &&
	    write(fd, backlight_wanted ? "\033[L+" : "\033[L-", 4) < 0)
		return errno;
	backlight_sent = backlight_wanted;
	return 0;
}

void lcdd_flush(void *driver)
{
	struct textlcd_info info;
	int error = fd < 0 ? open_panel(&info) : 0;

	if (!error)
		error = send_frame();
	if (error == ENODEV)
		lcdd_close(driver);

	if (error && (!last_error || strcmp(cause(error), cause(last_error))))
		report(LCDD_WARNING, "textlcd: %s: %s", path, cause(error));
	else if (!error && last_error)
		report(LCDD_NOTICE, "textlcd: %s is back", path);
	last_error = error;
}
