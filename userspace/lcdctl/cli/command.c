// SPDX-License-Identifier: GPL-2.0
/* The command table, and the help made from it. */
#include <stdio.h>

#include "command.h"

static const struct command *const commands[] = {
	&doctor_command,
	&detect_command,
	&list_command,
	&info_command,
	&show_command,
	&clear_command,
	&home_command,
	&reset_command,
	&print_command,
	&marquee_command,
	&notify_command,
	&bar_command,
	&big_command,
	&cursor_command,
	&shift_command,
	&glyph_command,
	&display_command,
	&backlight_command,
	&set_command,
	&refresh_command,
	&charmap_command,
	&selftest_command,
	&batch_command,
	&sleep_command,
};

int command_find(const char *name, const struct command **command)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(name, commands[i]->name)) {
			*command = commands[i];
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

	if (!request->runs_on || panel->outlives_bus)
		return request->command->run(request, panel);

	panel->outlives_bus = true;
	status = request->command->run(request, panel);
	panel->outlives_bus = false;

	return status ?: panel_check_recovery(panel);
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
	     "  -d, --device DEVICE  a path, number or label; else $LCDCTL_DEVICE; else /dev/lcd0\n"
	     "  -h, --help           this help, or after a command, that command's\n"
	     "  -V, --version        the version\n"
	     "\n"
	     "Commands:");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-10s %s\n%15s$ %.*s\n", commands[i]->name, commands[i]->summary, "",
		       (int)strcspn(commands[i]->examples, "\n"), commands[i]->examples);

	puts("\nExit status: 0, 1 for a failure, 2 for wrong usage. See also lcdctl(1).");
}

/* Returns the line after the one it printed, or NULL. */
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
