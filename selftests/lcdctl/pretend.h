/* SPDX-License-Identifier: GPL-2.0 */
/* Lets lcdctl see only some of the device tree, and a boot partition of the test's making. */
#ifndef SELFTESTS_PRETEND_H
#define SELFTESTS_PRETEND_H

#include "lcdctl.h"

#include <sched.h>
#include <sys/mount.h>

#define TREE		"/sys/firmware/devicetree/base"
#define SHIPPED		"/usr/share/textlcd/overlays"

static inline void must(const struct shell_result *result)
{
	if (!ended(result, 0, NULL))
		die("cannot set the fault up");
}

/* For this process and its children alone. */
static inline __printf(1, 2) void show_nodes(const char *format, ...)
{
	char names[256];

	FORMAT_INTO(names, format);
	if (unshare(CLONE_NEWNS) || mount(NULL, "/", NULL, MS_REC | MS_PRIVATE, NULL))
		die("cannot have mounts of its own");

	must(shell("set -e; rm -rf /tmp/tree; mkdir -p /tmp/tree /boot /etc; cd " TREE ";"
		   "for node in %s; do cp -r $node /tmp/tree; done;"
		   "mount --bind /tmp/tree " TREE ";"
		   "mount -t tmpfs none /boot; mount -t tmpfs none /etc", names));
}

static inline void be_a_pi(const char *model)
{
	must(shell("printf 'Raspberry Pi %s' >" TREE "/model; mkdir -p /boot/firmware;"
		   "cp -r " SHIPPED " /boot/firmware", model));
}

#endif
