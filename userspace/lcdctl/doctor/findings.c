// SPDX-License-Identifier: GPL-2.0
/* Runs the checks of "lcdctl doctor" in order, and keeps a list of their results. */
#include "doctor.h"
#include "findings.h"

static struct buffer recorded;
static struct tally tally;

const struct finding *finding_at(size_t index)
{
	const struct finding *findings = (const struct finding *)recorded.data;

	return index < recorded.length / sizeof(*findings) ? &findings[index] : NULL;
}

static bool record(struct finding finding)
{
	buffer_append(&recorded, &finding, sizeof(finding));
	tally.problems += !!finding.advice;
	tally.unsure += finding.unsure;
	return !finding.advice;
}

bool problem(const char *check, const char *message, const char *advice)
{
	return record((struct finding){ check, message, advice });
}

bool passed(const char *check, const char *message)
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

static void check_named_devices(const char **device)
{
	for (; *device; device++)
		if (check_named_device(*device))
			check_device(&(struct node){ .device = *device });
}

/*
 * Checks the panels that sysfs lists, for when there is no device tree or a container hides it.
 * @named is the result of named_devices().
 */
static void check_without_tree(const char **named)
{
	char **device = files_matching("/sys/class/textlcd/lcd*/device");

	if (!*device && !*named)
		problem("overlay", "there is no panel, and no device tree was found",
			"For a backpack, follow what 'sudo lcdctl detect' prints. "
			"If this is a container, ask again outside it.");

	for (; *device; device++) {
		const char *folder = realpath(*device, NULL) ?: *device;

		if (is_named_device(folder))
			continue;
		unsure("overlay", "the device tree is hidden, so only /dev was checked");
		check_device(&(struct node){ .device = folder });
	}

	if (*named && check_module())
		check_named_devices(named);
}

/*
 * Runs all checks, on a machine with a device tree. After a check fails, skips the later checks
 * that would only report the same fault again.
 */
static void check_with_tree(const char **named)
{
	bool has_panel = *named, has_driver;

	for_each_node(node)
		has_panel |= is_panel(node);
	check_overlay(has_panel);
	has_driver = has_panel && check_module();
	if (has_driver)
		check_named_devices(named);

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

struct tally run_checks(void)
{
	buffer_free(&recorded);
	tally = (struct tally){};
	if (tree_root())
		check_with_tree(named_devices());
	else
		check_without_tree(named_devices());
	check_for_plain_files();

	return tally;
}
