/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every command runs in three stages: parse the arguments, check the arguments against the panel,
 * and do the work. The stages are separate so that a batch file's commands can all be checked
 * before any of them runs.
 */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include "io/panel.h"
#include "parse/error.h"
#include "request.h"

/**
 * enum panel_access - what a command does with the panel
 * @ACCESS_WRITE: the command changes the panel
 * @ACCESS_READ: the command only reads the panel's state
 * @ACCESS_NONE: the command works without opening a panel
 */
enum panel_access {
	ACCESS_WRITE,
	ACCESS_READ,
	ACCESS_NONE,
};

/**
 * struct command - one row of the command table
 * @name: the word that selects the command
 * @synopsis: the arguments that may follow @name, with one form on each line
 * @summary: a few words for the list of commands
 * @details: the rest of the command's --help text
 * @examples: one example on each line; the first also appears in the list of commands
 * @options: a bit for each &enum option_id that the command takes, besides the global options
 * @min_operands: the fewest arguments that the command takes, not counting options
 * @max_operands: the most arguments that the command takes, not counting options
 * @access: how the panel must be opened; @parse may reduce this to read-only
 * @parse: optional; validates and converts the operands, without any I/O
 * @probe: optional; runs before @check, and makes the driver look for a backlight chip that did
 *	not answer at boot; does not change the text on the panel
 * @check: optional; validates the request against the panel and loads files, but changes nothing
 * @run: carries out the command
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

/* The @request and @panel of a command's run(), bundled so that a callback can take both. */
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

/* Prints the help for @command. If @command is NULL, prints the list of commands. */
void command_help(const struct command *command);

/* Validates @request against @panel, by calling the command's probe() and check() functions. */
int command_check(struct request *request, struct panel *panel);

/*
 * Calls the command's run(). If @request->long_running is set, bus errors do not stop the command.
 * The command then fails at the end if the bus still does not work.
 */
int command_run(struct request *request, struct panel *panel);

/* The run() function of commands that only need to issue the ioctl stored in @request. */
int command_run_ioctl(struct request *request, struct panel *panel);

#endif
