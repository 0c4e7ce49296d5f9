// SPDX-License-Identifier: GPL-2.0
/* doctor: the order of the checks, and the report. Its JSON may gain members and checks. */
#include <stdio.h>
#include <sys/utsname.h>

#include "cli/command.h"
#include "doctor/doctor.h"
#include "io/output.h"

/* @advice is NULL if no fault was found. */
struct finding {
	const char *check;
	const char *message;
	const char *advice;
	bool unsure;
};

struct fact {
	const char *name;
	const char *value;
};

static struct buffer recorded;
static unsigned int problems, doubts;

static const struct finding *finding_at(size_t index)
{
	const struct finding *findings = (const struct finding *)recorded.data;

	return index < recorded.length / sizeof(*findings) ? &findings[index] : NULL;
}

static bool record(struct finding finding)
{
	buffer_append(&recorded, &finding, sizeof(finding));
	problems += !!finding.advice;
	doubts += finding.unsure;
	return !finding.advice;
}

bool problem(const char *check, const char *message, const char *advice)
{
	return record((struct finding){ check, message, advice });
}

bool all_right(const char *check, const char *message)
{
	return record((struct finding){ check, message });
}

bool unsure(const char *check, const char *message)
{
	return record((struct finding){ check, message, .unsure = true });
}

static bool is_panel(const struct node *node)
{
	static const char *const compatibles[] = {
		"sitronix,st7066u", "sunplus,splc780d", "winstar,ws0010", "hit,hd44780",
		AIP31068, ST7032,
	};

	for (size_t i = 0; i < ARRAY_SIZE(compatibles); i++)
		if (node_lists(node, "compatible", compatibles[i]))
			return node_is_enabled(node);
	return false;
}

/* As in a container. The panels that are bound can still be found. */
static void examine_without_tree(void)
{
	char **device = files_matching("/sys/class/textlcd/lcd*/device");

	if (*device)
		unsure("overlay", "the device tree is hidden, so only /dev was checked");
	else
		problem("overlay", "no panel is bound, and no device tree is in sight",
			"If this is a container, ask again outside it.");

	for (; *device; device++)
		check_device(&(struct node){ .device = realpath(*device, NULL) ?: *device });
}

/* A check is left out where an earlier fault would only show up in it again. */
static void examine(void)
{
	bool has_panel = false, has_driver;

	for_each_node(node)
		has_panel |= is_panel(node);
	check_overlay(has_panel);
	has_driver = has_panel && check_module();

	for_each_node(node) {
		bool bound;

		if (!has_driver || !is_panel(node))
			continue;

		bound = check_binding(node);
		check_pins(node, bound);
		if (bound)
			check_device(node);
	}
}

static const char *system_name(void)
{
	char *name = strstr(file_text("/etc/os-release"), "PRETTY_NAME=\"");

	name = name ? strchr(name, '"') + 1 : NULL;
	return formatted("%s, %zu-bit", strsep(&name, "\"") ?: "unknown", sizeof(long) * CHAR_BIT);
}

static void print_plain(const struct fact *facts)
{
	for (; facts->name; facts++)
		printf("%-8s %s\n", facts->name, facts->value);

	putchar('\n');
	for (size_t i = 0; finding_at(i); i++) {
		const struct finding *finding = finding_at(i);

		printf("%-8s %s\n", finding->advice ? "PROBLEM" : finding->unsure ? "unsure" : "ok",
		       finding->message);
		if (finding->advice)
			printf("%-8s %s\n", "", finding->advice);
	}

	if (!problems)
		printf("\n%s. If the glass is wrong, see troubleshooting.md in the manual.\n",
		       doubts ? "No certain fault" : "All is well");
}

static void print_member(const char *name, const char *value, const char *after)
{
	printf("\"%s\": ", name);
	output_json_string(value);
	fputs(after, stdout);
}

static void print_json(const struct fact *facts)
{
	printf("{\"ok\": %s, ", problems ? "false" : "true");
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

	buffer_free(&recorded);
	problems = 0;
	doubts = 0;
	if (tree_root())
		examine();
	else
		examine_without_tree();
	check_for_plain_files();

	if (request_has(request, OPTION_JSON))
		print_json(facts);
	else
		print_plain(facts);

	if (problems > 1)
		return failure("%u problems; start with the first", problems);
	return problems ? failure("1 problem") : 0;
}

const struct command doctor_command = {
	.name = "doctor",
	.synopsis = "[--json]",
	.summary = "Check the set-up, and say what to do about each fault",
	.details = "It changes nothing. With sudo it can also give the kernel's reasons.\n",
	.examples = "lcdctl doctor >report.txt 2>&1 || echo See report.txt",
	.options = BIT(OPTION_JSON),
	.access = ACCESS_NONE,
	.run = doctor_run,
};
