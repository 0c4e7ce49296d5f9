/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's config.txt, as its firmware reads it. */
#ifndef LCDCTL_CONFIG_TXT_H
#define LCDCTL_CONFIG_TXT_H

#include <string.h>

#include "files.h"

/* The firmware ignores the rest of a line. */
#define LONGEST_CONFIG_LINE	98

#define DEBIAN_CUSTOM		"/etc/default/raspi-firmware-custom"
#define DEBIAN_STEPS		"run 'sudo dpkg-reconfigure raspi-firmware', and reboot"

/**
 * struct config_line - one that is not blank, and no section's heading
 * @place: the file and the line's number, for messages
 * @text: without blanks at its ends
 * @length: with those at its start
 * @hidden_by: the heading that keeps this board from seeing it, or NULL
 * @depends_on: a heading that may do so, or NULL
 * @next: in the firmware's order, which takes in included files
 */
struct config_line {
	const char *place;
	const char *text;
	size_t length;
	const char *hidden_by;
	const char *depends_on;
	struct config_line *next;
};

/**
 * struct config_flaw - a part of the files that could not be read as settings
 * @message: where it is, and what is wrong there; NULL if there is no such part
 * @edit: what the user should do about it
 *
 * Raspberry Pi does not document what its firmware makes of such a part.
 */
struct config_flaw {
	const char *message;
	const char *edit;
};

/**
 * struct config - all of it
 * @boot: where the partition is mounted; NULL if there is no config.txt
 * @text: of config.txt itself, without the files that it includes
 * @lines: the first
 * @flaw: the first one
 * @overlay_prefix: what comes before an overlay's name in its path
 * @custom: the text of %DEBIAN_CUSTOM if Debian makes config.txt from that file, or else NULL
 */
struct config {
	const char *boot;
	const char *text;
	struct config_line *lines;
	struct config_flaw flaw;
	const char *overlay_prefix;
	const char *custom;
};

struct config config_read(void);

/* The firmware has long names for dtoverlay and dtparam too. */
const char *config_with_short_name(const char *text);

/* What follows "@key=" in @line, or NULL. */
const char *config_value(const struct config_line *line, const char *key);

/* Only # is meant for that, but the firmware ignores a line that starts with the others too. */
static inline int config_comment_marks(const struct config_line *line)
{
	return strspn(line->text, "#;/");
}

/* The overlay that @line loads, or NULL. */
const char *config_overlay_name(const struct config_line *line);

/* Where the firmware looks for the overlay @name. */
const char *config_overlay_path(const struct config *config, const char *name);

#endif
