// SPDX-License-Identifier: GPL-2.0
/* Checks whether a program has left the panel in a state in which new text does not appear. */
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor.h"
#include "io/sysfs.h"

#define CHECK	"screen"

static bool check_take_over(const char *path, unsigned int panel)
{
	long process = sysfs_taken_over_by(panel);
	const char *name = file_first_line(formatted("/proc/%ld/comm", process));

	if (process < 0)
		return true;
	if (!*name)
		return problem(CHECK, formatted("a program has taken %s over, and hides other text",
						path),
			       "If you do not want that, end it. 'sudo fuser -v' with that path finds it.");

	return problem(CHECK, formatted("%s, process %ld, has taken %s over, and hides other text",
					name, process, path),
		       formatted("If you do not want that, end it with 'kill %ld'. "
				 "If it is stopped, as by Ctrl-Z, use 'kill -KILL'.", process));
}

static bool check_modes(const char *path, const struct textlcd_state *state)
{
	const char *advice = formatted("If you do not want that, run 'lcdctl -d %s reset'.", path);

	if (!(state->modes & TEXTLCD_MODE_DISPLAY))
		return problem(CHECK, formatted("the display of %s is switched off", path), advice);
	if (state->modes & TEXTLCD_MODE_AUTOSHIFT)
		return problem(CHECK, formatted("autoshift is on, so text may leave %s as it is "
						"written", path), advice);
	if (state->modes & TEXTLCD_MODE_LEFTWARD)
		return unsure(CHECK, formatted("%s writes from right to left. %s", path, advice));
	return true;
}

bool check_screen(const char *path)
{
	int fd = open(path, O_RDONLY);
	struct textlcd_state state;
	struct textlcd_info info;
	bool known = !ioctl(fd, TEXTLCD_IOC_GET_INFO, &info) &&
		     !ioctl(fd, TEXTLCD_IOC_GET_STATE, &state);
	bool ok;

	close(fd);
	if (!known)
		return true;

	if (sysfs_messages(info.number))
		unsure(CHECK, formatted("a message covers %s; %s ends it", path,
					"'lcdctl notify --replace \"\"'"));
	if (info.capabilities & TEXTLCD_CAP_BACKLIGHT && !state.backlight)
		unsure(CHECK, formatted("the backlight of %s is off, so text may be hard to see",
					path));

	ok = check_take_over(path, info.number);
	return check_modes(path, &state) && ok;
}
