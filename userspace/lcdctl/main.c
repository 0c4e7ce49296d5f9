// SPDX-License-Identifier: GPL-2.0
/* lcdctl - control a character LCD from the shell */
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "cli/command.h"
#include "io/output.h"
#include "io/wait.h"

/*
 * Opens a placeholder for each of stdin, stdout and stderr that is closed. Otherwise the panel's
 * device could be opened with that descriptor, and lcdctl's own output would go to the panel.
 */
static int reserve_standard_fds(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/", O_PATH) < 0)
			return failure("file descriptor %d is closed", fd);
	return 0;
}

static int run_request(struct request *request)
{
	struct panel panel = {};
	int status;

	if (request_has(request, OPTION_HELP)) {
		command_help(request->command);
		return 0;
	}
	if (request_has(request, OPTION_VERSION)) {
		puts("lcdctl " VERSION);
		return 0;
	}

	if (request->command->access != ACCESS_NONE &&
	    panel_open(&panel, request->device, request->read_only))
		return EXIT_FAILURE;

	status = command_check(request, &panel);
	if (status)
		return status;
	return command_run(request, &panel);
}

int main(int argc, char **argv)
{
	struct request request = {};
	int status;

	status = reserve_standard_fds();
	if (!status)
		status = request_parse(&request, argc - 1, argv + 1);
	if (!status)
		status = run_request(&request);
	if (!status)
		status = output_flush();
	if (status) {
		fflush(stdout);
		fprintf(stderr, "lcdctl: %s\n", error_message());
	}

	request_free(&request);
	die_if_interrupted();
	return status;
}
