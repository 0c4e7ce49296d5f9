/* SPDX-License-Identifier: GPL-2.0 */
/* A command goes through three stages, so that a batch can check all before it runs any. */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include "io/panel.h"
#include "parse/error.h"
#include "request.h"

/**
 * enum panel_access - what a command does with the panel
 * @ACCESS_WRITE: changes it
 * @ACCESS_READ: only looks
 * @ACCESS_NONE: works without one
 */
enum panel_access {
	ACCESS_WRITE,
	ACCESS_READ,
	ACCESS_NONE,
};

/**
 * struct command - one row of the command table
 * @name: the word that selects it
 * @synopsis: what may follow that word; one form a line
 * @summary: a few words for the list of commands
 * @details: the rest of its help
 * @examples: one a line; the first is in the list of commands too
 * @options: bits of the &enum option_id that it takes, besides the global ones
 * @min_operands: the fewest words that may follow, options aside
 * @max_operands: and the most
 * @access: how the panel must be opened; @parse may ask for less
 * @parse: optional; judges the operands, without any I/O
 * @probe: optional; brings the panel's info up to date for @check, changing nothing on it
 * @check: optional; judges them against the panel and loads files, changing nothing
 * @run: does the work
 */
struct command {
	const char *name;
	const char *synopsis;
	const char *summary;
	const char *details;
	const char *examples;
	unsigned int options;
	int min_operands;
	int max_operands;
	enum panel_access access;
	int (*parse)(struct request *request);
	void (*probe)(struct panel *panel);
	int (*check)(struct request *request, const struct textlcd_info *info);
	int (*run)(struct request *request, struct panel *panel);
};

/* What a command's run was given, for passing on to a callback. */
struct target {
	const struct request *request;
	struct panel *panel;
};

extern const struct command list_command, info_command, show_command, clear_command,
	home_command, print_command, cursor_command, shift_command, glyph_command,
	display_command, backlight_command, set_command, refresh_command, marquee_command,
	bar_command, charmap_command, selftest_command, batch_command, sleep_command,
	big_command, doctor_command, detect_command, notify_command, reset_command;

int command_find(const char *name, const struct command **command);

/* Prints the help for @command, or the list of commands if it is NULL. */
void command_help(const struct command *command);

/* Runs the command's @probe and @check. */
int command_check(struct request *request, struct panel *panel);

/* Runs its @run. One that runs on fails only if the bus is still dead at its end. */
int command_run(struct request *request, struct panel *panel);

/* The @run of commands that come down to the ioctl in their request. */
int command_run_ioctl(struct request *request, struct panel *panel);

#endif
