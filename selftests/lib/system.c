// SPDX-License-Identifier: GPL-2.0
/* Time, files, drivers and the shell. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "system.h"

#define NS_PER_S	(1000 * NS_PER_MS)

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * NS_PER_MS };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

int put_file(const char *text, const char *path_format, ...)
{
	char path[PATH_MAX];
	int fd, err;

	FORMAT_INTO(path, path_format);
	fd = open(path, O_WRONLY);
	if (fd < 0)
		return -errno;

	err = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return err;
}

size_t read_all(int fd, char *text, size_t size)
{
	size_t length = 0;
	ssize_t got = 0;

	while (length < size - 1 && (got = read(fd, text + length, size - 1 - length)) > 0)
		length += got;
	if (got < 0)
		die("cannot read");

	text[length] = '\0';
	close(fd);
	return length;
}

const char *get_file(const char *path_format, ...)
{
	static char text[8192];
	char path[PATH_MAX];
	size_t length;
	int fd;

	FORMAT_INTO(path, path_format);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		die("cannot open %s", path);

	length = read_all(fd, text, sizeof(text));
	if (length && text[length - 1] == '\n')
		text[length - 1] = '\0';
	return text;
}

bool exists(const char *path_format, ...)
{
	char path[PATH_MAX];

	FORMAT_INTO(path, path_format);
	return !access(path, F_OK);
}

const char *node_folder(const char *kind, const char *panel)
{
	static char path[PATH_MAX];
	glob_t found;

	snprintf(path, sizeof(path), PLATFORM_BUS "/devices/emu-%s/i2c-*/%s*-0027", panel,
		 has_mux(panel) ? "i2c-*/" : "");
	if (!strcmp(kind, "lcd") && has_client(panel) && !glob(path, 0, NULL, &found)) {
		strcpy(path, found.gl_pathv[0]);
		globfree(&found);
	} else {
		snprintf(path, sizeof(path), PLATFORM_BUS "/devices/%s-%s", kind, panel);
	}
	return path;
}

bool has_client(const char *panel)
{
	return exists("/sys/firmware/devicetree/base/emu-%s/lcd@27", panel) || has_mux(panel);
}

bool has_mux(const char *panel)
{
	return exists("/sys/firmware/devicetree/base/emu-%s/mux@70", panel);
}

static int tell_driver(const char *driver, const char *verb, const char *kind, const char *panel)
{
	const char *folder = node_folder(kind, panel);

	return put_file(strrchr(folder, '/') + 1, "%s/subsystem/drivers/%s/%s", folder, driver,
			verb);
}

int bind_node(const char *driver, const char *kind, const char *panel)
{
	return tell_driver(driver, "bind", kind, panel);
}

int unbind_node(const char *driver, const char *kind, const char *panel)
{
	return tell_driver(driver, "unbind", kind, panel);
}

bool kernel_is_slow(void)
{
	return exists("/proc/lockdep");
}

/* The kernel's test mode wakes up by itself, after all devices are asleep. */
void suspend_and_resume(void)
{
	/* One device at a time, so that each run takes the same order. */
	if (put_file("0", "/sys/power/pm_async") ||
	    put_file("0", "/sys/module/suspend/parameters/pm_test_delay") ||
	    put_file("platform", "/sys/power/pm_test") || put_file("freeze", "/sys/power/state"))
		die("cannot suspend");
}

const struct shell_result *shell(const char *format, ...)
{
	static struct shell_result result;
	static char command[16384];
	static char *const arguments[] = { "sh", "-c", command, NULL };
	int out = memfd_create("out", MFD_CLOEXEC), err = memfd_create("err", MFD_CLOEXEC);
	posix_spawn_file_actions_t files;
	pid_t child;
	int status;

	FORMAT_INTO(command, format);
	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawn_file_actions_adddup2(&files, out, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&files, err, STDERR_FILENO);
	errno = posix_spawn(&child, "/bin/sh", &files, NULL, arguments, environ);
	if (errno || TEMP_FAILURE_RETRY(waitpid(child, &status, 0)) < 0)
		die("cannot run %s", command);
	posix_spawn_file_actions_destroy(&files);

	result.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
	lseek(out, 0, SEEK_SET);
	lseek(err, 0, SEEK_SET);
	read_all(out, result.out, sizeof(result.out));
	read_all(err, result.err, sizeof(result.err));
	return &result;
}
