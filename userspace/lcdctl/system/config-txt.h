/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a Raspberry Pi's config.txt in the way that the firmware does. */
#ifndef LCDCTL_CONFIG_TXT_H
#define LCDCTL_CONFIG_TXT_H

#include <string.h>

#include "files.h"

/* The firmware reads only this many bytes of a line in config.txt, and ignores the rest. */
#define LONGEST_CONFIG_LINE	98

#define DEBIAN_CUSTOM		"/etc/default/raspi-firmware-custom"
#define DEBIAN_STEPS		"run 'sudo dpkg-reconfigure raspi-firmware', and reboot"

/**
 * struct config_line - a line of config.txt that is neither blank nor a section's heading
 * @place: the file and the line's number, for messages
 * @text: the line, without leading and trailing blanks
 * @length: the line's length, including leading blanks
 * @hidden_by: the section heading that makes this board skip the line, or NULL
 * @depends_on: the line's section heading if lcdctl cannot tell whether the heading applies to
 *	this board, or else NULL
 * @next: the next line that the firmware reads, which may be in an included file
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
 * struct config_flaw - text in config.txt, or in an included file, that lcdctl cannot parse
 * @message: where the flaw is, and what is wrong there; NULL if there is no flaw
 * @edit: what the user should do to repair the file
 *
 * Raspberry Pi does not document how its firmware treats such text. So lcdctl cannot tell which
 * settings take effect, and can only report the flaw.
 */
struct config_flaw {
	const char *message;
	const char *edit;
};

/**
 * struct config - the contents of config.txt and of the files that it includes
 * @boot: where the boot partition is mounted; NULL if there is no config.txt
 * @text: the text of config.txt itself, without the files that it includes
 * @lines: the list of lines
 * @flaw: the first text in these files that lcdctl cannot parse
 * @overlay_prefix: what comes before an overlay's name in its path
 * @custom: the text of %DEBIAN_CUSTOM if Debian generates config.txt from that file, or else NULL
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

/*
 * Returns the line @text, but replaces a leading device_tree_overlay with dtoverlay, and a leading
 * device_tree_param with dtparam. The firmware accepts both the long and the short names.
 */
const char *config_with_short_name(const char *text);

/* If @line starts with "@key=", returns the rest of the line. Otherwise returns NULL. */
const char *config_value(const struct config_line *line, const char *key);

/*
 * Returns the number of comment characters at the start of @line. Only # is documented, but the
 * firmware also ignores a line that starts with ; or /.
 */
static inline int config_comment_marks(const struct config_line *line)
{
	return strspn(line->text, "#;/");
}

/* Returns the name of the overlay that @line loads, or NULL if @line is not a dtoverlay= line. */
const char *config_overlay_name(const struct config_line *line);

/* Returns the path of the file that the firmware loads for the overlay @name. */
const char *config_overlay_path(const struct config *config, const char *name);

#endif
