// SPDX-License-Identifier: GPL-2.0
/* The table of commands, and the --help text that is generated from the table. */
#include <stdio.h>

#include "command.h"

/*
 * All commands, in the order in which --help lists them. An entry with a @heading starts a new
 * group in the --help text.
 */
static const struct {
	const struct command *command;
	const char *heading;
} commands[] = {
	{ &print_command, "To show something" },
	{ &marquee_command },
	{ &notify_command },
	{ &bar_command },
	{ &big_command },
	{ &glyph_command },
	{ &clear_command },
	{ &backlight_command, "To change settings" },
	{ &display_command },
	{ &cursor_command },
	{ &shift_command },
	{ &home_command },
	{ &set_command },
	{ &reset_command },
	{ &detect_command, "To set up and check a panel" },
	{ &doctor_command },
	{ &show_command },
	{ &list_command },
	{ &info_command },
	{ &refresh_command },
	{ &charmap_command },
	{ &selftest_command },
	{ &batch_command, "To run commands from a file" },
	{ &sleep_command },
};

int command_find(const char *name, const struct command **command)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(name, commands[i].command->name)) {
			*command = commands[i].command;
			return 0;
		}
	}

	return misuse("unknown command '%.40s'; 'lcdctl --help' lists them", name);
}

int command_check(struct request *request, struct panel *panel)
{
	if (request->command->probe)
		request->command->probe(panel);
	return request_check(request, &panel->info);
}

int command_run(struct request *request, struct panel *panel)
{
	int status;

	if (!request->long_running || panel->ignore_bus_errors)
		return request->command->run(request, panel);

	panel->ignore_bus_errors = true;
	status = request->command->run(request, panel);
	panel->ignore_bus_errors = false;

	if (status)
		return status;
	return panel_check_recovery(panel);
}

int command_run_ioctl(struct request *request, struct panel *panel)
{
	return panel_ioctl(panel, request->ioctl, &request->argument);
}

static void print_overview(void)
{
	puts("Usage: lcdctl [-d DEVICE] COMMAND [ARGUMENT...]\n"
	     "Control a character LCD. Rows and columns count from 0.\n"
	     "\n"
	     "  -d, --device DEVICE  which panel: its number, label or path. The default is\n"
	     "                       $LCDCTL_DEVICE, or else /dev/lcd0\n"
	     "  -h, --help           this help; 'lcdctl COMMAND --help' explains a command\n"
	     "  -V, --version        the version");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		const struct command *command = commands[i].command;

		if (commands[i].heading)
			printf("\n%s:\n", commands[i].heading);
		printf("  %-10s %s\n%15s$ %.*s\n", command->name, command->summary, "",
		       (int)strcspn(command->examples, "\n"), command->examples);
	}

	puts("\nThe exit status is 0, 1 for a failure, or 2 for wrong usage.\n"
	     "'man lcdctl' has the full reference.");
}

/* Prints the first line of @text. Returns the start of the next line, or NULL if there is none. */
static const char *print_line(const char *text)
{
	const char *end = strchrnul(text, '\n');

	printf("%s%.*s\n", end > text ? " " : "", (int)(end - text), text);
	return *end ? end + 1 : NULL;
}

void command_help(const struct command *command)
{
	if (!command) {
		print_overview();
		return;
	}

	for (const char *form = command->synopsis; form; form = print_line(form))
		printf("%s lcdctl %s", form == command->synopsis ? "Usage:" : "   or:",
		       command->name);

	printf("\n%s.\n%s\nExamples:\n", command->summary, command->details ?: "");

	for (const char *example = command->examples; example; example = print_line(example))
		fputs("  $", stdout);
}
