// SPDX-License-Identifier: GPL-2.0
/* The batch command, which runs commands from a file, and the sleep command for use in a batch. */
#include "cli/command.h"
#include "cli/script.h"
#include "io/input.h"
#include "io/output.h"
#include "io/wait.h"
#include "parse/value.h"

/*
 * The least time that one round of "batch --repeat" takes, so that a batch with no sleep in it does
 * not use all of the CPU and the bus.
 */
#define SHORTEST_ROUND_MS	100

static int check_steps(struct step *steps, const char *name, struct panel *panel)
{
	for (struct step *step = steps; step; step = step->next)
		if (command_check(&step->request, panel))
			return error_at(name, step->line);
	return 0;
}

static int run_step(struct request *request, struct panel *panel)
{
	int status;

	if (stop_requested())
		return failure("stopped by a signal before this line");

	status = command_run(request, panel);
	if (status)
		return status;
	return output_flush();
}

static int run_steps(struct step *steps, const char *name, struct panel *panel)
{
	catch_stop_signals();

	for (struct step *step = steps; step; step = step->next)
		if (run_step(&step->request, panel))
			return error_at(name, step->line);
	return 0;
}

/*
 * Runs @steps again and again until a stop signal arrives. A signal is the normal way to end
 * --repeat, so it counts as success even in the middle of a round.
 */
static int repeat_steps(struct step *steps, const char *name, struct panel *panel)
{
	long long next_ms;

	do {
		next_ms = now_ms() + SHORTEST_ROUND_MS;
		if (run_steps(steps, name, panel))
			return stop_requested() ? 0 : EXIT_FAILURE;
	} while (wait_for(NO_FD, next_ms) != WAIT_STOPPED);

	return 0;
}

static int batch_parse(struct request *request)
{
	request->long_running = request_has(request, OPTION_REPEAT);
	return request->in_batch ? misuse("a batch cannot run another batch") : 0;
}

static int batch_run(struct request *request, struct panel *panel)
{
	const char *path = request->operand_count ? request->operands[0] : STDIN_PATH;
	struct input input __close_input = {};
	struct step *steps;
	int status;

	if (input_open(&input, path, request->encoding) || input_read_all(&input))
		return EXIT_FAILURE;

	status = script_parse(&input.lines, input.name, &steps);
	if (!status)
		status = check_steps(steps, input.name, panel);
	if (!status && request_has(request, OPTION_REPEAT))
		status = repeat_steps(steps, input.name, panel);
	else if (!status)
		status = run_steps(steps, input.name, panel);

	script_free(steps);
	return status;
}

static int sleep_parse(struct request *request)
{
	return parse_duration("sleep", request->operands[0], &request->interval_ms);
}

static int sleep_run(struct request *request, struct panel *unused)
{
	wait_for(NO_FD, now_ms() + request->interval_ms);
	return 0;
}

const struct command batch_command = {
	.name = "batch",
	.synopsis = "[--repeat] [--encoding E] [FILE]",
	.summary = "Run commands from a file or standard input, if all are right",
	.details = "One command a line, without 'lcdctl'. Quotes, backslashes and # comments work\n"
		   "as in the shell, but $(date) and variables do not. If any line is wrong,\n"
		   "none is run.\n"
		   "\n"
		   "  --repeat  again and again, until Ctrl-C or kill\n",
	.examples = "printf 'clear\\nbar --row 1 50\\n' | lcdctl batch",
	.options = BIT(OPTION_REPEAT) | BIT(OPTION_ENCODING),
	.max_operands = 1,
	.parse = batch_parse,
	.run = batch_run,
};

const struct command sleep_command = {
	.name = "sleep",
	.synopsis = "SECONDS",
	.summary = "Pause, between the commands of a batch",
	.examples = "printf 'print Hi\\nsleep 1.5\\nclear\\n' | lcdctl batch",
	.min_operands = 1,
	.max_operands = 1,
	.access = ACCESS_NONE,
	.parse = sleep_parse,
	.run = sleep_run,
};
