// SPDX-License-Identifier: GPL-2.0
/*
 * The doctor command: prints the results of the checks in doctor/. Scripts read the JSON output, so
 * later releases may add JSON members and checks, but must not remove or change any.
 */
#include <stdio.h>
#include <sys/utsname.h>

#include "cli/command.h"
#include "doctor/findings.h"
#include "io/output.h"
#include "system/tree.h"

struct fact {
	const char *name;
	const char *value;
};

static const char *system_name(void)
{
	char *name = strstr(file_text("/etc/os-release"), "PRETTY_NAME=\"");

	name = name ? strchr(name, '"') + 1 : NULL;
	return formatted("%s, %zu-bit", strsep(&name, "\"") ?: "unknown", sizeof(long) * CHAR_BIT);
}

static void print_row(const char *heading, const char *text)
{
	printf("%-8s ", heading);
	output_text(text);
	putchar('\n');
}

static void print_plain(const struct fact *facts, struct tally tally)
{
	for (; facts->name; facts++)
		print_row(facts->name, facts->value);

	putchar('\n');
	for (size_t i = 0; finding_at(i); i++) {
		const struct finding *finding = finding_at(i);

		print_row(finding->advice ? "PROBLEM" : finding->unsure ? "unsure" : "ok",
			  finding->message);
		if (finding->advice)
			print_row("", finding->advice);
	}

	if (!tally.problems)
		printf("\n%s. If the panel looks wrong, see troubleshooting.md in the manual.\n",
		       tally.unsure ? "No certain fault" : "All is well");
}

static void print_member(const char *name, const char *value, const char *after)
{
	printf("\"%s\": ", name);
	output_json_string(value);
	fputs(after, stdout);
}

static void print_json(const struct fact *facts, struct tally tally)
{
	printf("{\"ok\": %s, ", tally.problems ? "false" : "true");
	for (; facts->name; facts++)
		print_member(facts->name, facts->value, ", ");

	fputs("\"findings\": [", stdout);
	for (size_t i = 0; finding_at(i); i++) {
		const struct finding *finding = finding_at(i);

		printf("%s{\"ok\": %s, ", i ? ", " : "", finding->advice ? "false" : "true");
		print_member("check", finding->check, ", ");
		print_member("message", finding->message, ", ");
		print_member("advice", finding->advice ?: "", ", ");
		printf("\"unsure\": %s}", finding->unsure ? "true" : "false");
	}
	puts("]}");
}

static const char *kernel_name(void)
{
	struct utsname system;

	uname(&system);
	return formatted("%s %s", system.release, system.machine);
}

static int doctor_run(struct request *request, struct panel *unused)
{
	const struct fact facts[] = {
		{ "lcdctl", VERSION },
		{ "board", board_model() },
		{ "system", system_name() },
		{ "kernel", kernel_name() },
		{}
	};
	const struct tally tally = run_checks();

	if (request_has(request, OPTION_JSON))
		print_json(facts, tally);
	else
		print_plain(facts, tally);

	if (tally.problems > 1)
		return failure("%u problems; start with the first", tally.problems);
	return tally.problems ? failure("1 problem") : 0;
}

const struct command doctor_command = {
	.name = "doctor",
	.synopsis = "[--json]",
	.summary = "Check the set-up, and say what to do about each fault",
	.details = "It changes nothing. With sudo it can also give the kernel's reasons.\n",
	.examples = "lcdctl doctor",
	.options = BIT(OPTION_JSON),
	.access = ACCESS_NONE,
	.run = doctor_run,
};
