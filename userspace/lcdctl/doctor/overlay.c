// SPDX-License-Identifier: GPL-2.0
/* Checks that config.txt asks for a panel, and that the kernel's device tree matches config.txt. */
#include "line.h"

#define OLD_PLACE	"/boot/config.txt"

/*
 * Users compile these two overlays themselves, and docs/other-boards.md tells them to use these
 * names. OWN_OVERLAY is compiled from the output of "lcdctl detect". BUS_OVERLAY enables the I2C
 * bus on the pin header of a Pi 5.
 */
#define OWN_OVERLAY	"lcd"
#define BUS_OVERLAY	"header-i2c"

#define ADD_THE_LINE	"dtoverlay=textlcd, or for a backpack follow what 'sudo lcdctl detect' prints"

static bool serves_own_panel(const struct config_line *line)
{
	return loads_own_panel(line) || !strcmp(config_overlay_name(line) ?: "", BUS_OVERLAY);
}

static bool check_debians_file(void)
{
	const char *made = formatted("\n%s\n", config.text);
	bool ours = false;

	for (char *rest = strdup(config.custom), *text; (text = strsep(&rest, "\n"));) {
		const struct config_line line = { .text = config_with_short_name(text) };

		if (!config_value(&line, "dtparam") && *text && *text != '#')
			ours = our_name_in(&line) || serves_own_panel(&line);
		if (ours && *text == 'd' && !strstr(made, formatted("\n%s\n", text)))
			return problem(CHECK, formatted("%s is in %s, but not yet in config.txt",
							text, DEBIAN_CUSTOM),
				       "Now " DEBIAN_STEPS ".");
	}
	return true;
}

/*
 * Returns the text of OLD_PLACE, a config.txt that the firmware does not read. Returns "" if the
 * firmware's own config.txt has the same text, as when one is a link to the other.
 */
static const char *unread_text(void)
{
	const char *text = file_text(OLD_PLACE);

	return strcmp(text, config.text) ? text : "";
}

/*
 * Called only when the device tree has no panel. If @line loads a panel overlay that the user
 * compiled, that overlay must therefore have failed, so this function records a problem.
 */
static bool check_own_overlay(const struct config_line *line)
{
	const char *name = config_overlay_name(line) ?: "";

	if (line->hidden_by)
		return true;
	if (!strcmp(name, OWN_OVERLAY) && !file_exists(config_overlay_path(&config, name)))
		return problem(CHECK, formatted("%s needs %s, which is missing", line->place,
						config_overlay_path(&config, name)),
			       "Compile it to that place, as other-boards.md in the manual says.");
	return !loads_own_panel(line) ||
	       problem(CHECK, formatted("%s was not applied: it made no panel", line->place),
		       "Reboot. If that does not help, check the labels and paths in its source.");
}

static bool explain_absence(void)
{
	const char *own = config_overlay_path(&config, OWN_OVERLAY);

	for (const struct config_line *line = config.lines; line; line = line->next)
		if (!check_own_overlay(line))
			return false;

	/*
	 * No active line loads OWN_OVERLAY's panel, or check_own_overlay() would have failed above.
	 * So if the user has compiled OWN_OVERLAY, its line is missing, misspelt, or under a
	 * heading that this Pi skips.
	 */
	if (file_exists(own) && !strstr(config.text, "textlcd"))
		return bad_config(formatted("%s is there, but no line loads it on this board", own),
				  "Write dtoverlay=" OWN_OVERLAY " alone on a line, below [all]");

	/*
	 * Each textlcd overlay needs the label "gpio" or "i2c_arm" in the device tree. A Pi 5 with
	 * Debian's kernel, for example, has neither.
	 */
	if (!tree_path_of("gpio") && !board_takes_i2c_overlays())
		return problem(CHECK, "the device tree has no panel, and lacks the labels that "
				      "textlcd's overlays need", WITHOUT_LABELS);

	for (const struct config_line *line = config.lines; line; line = line->next) {
		if (line->hidden_by && our_name_in(line))
			return bad_config(why_hidden(line), "Put a line [all] before it");
		if (config_comment_marks(line) && strstr(line->text, "dtoverlay=textlcd"))
			return bad_config(formatted("%s is commented out", line->place),
					  formatted("Remove the %.*s", config_comment_marks(line),
						    line->text));
		if (!config_comment_marks(line) && strstr(line->text, "dtoverlay=textlcd"))
			return misspelt_line(line, formatted("Start a line with dtoverlay=%s, %s",
							     overlay_meant_by(line) ?: "textlcd",
							     "and nothing before it"));
	}

	if (strstr(unread_text(), "textlcd"))
		return bad_config("the line is in " OLD_PLACE ", which is not read",
				  formatted("Move it to %s/config.txt", config.boot));

	if (config.flaw.message)
		return bad_config(formatted("found no line that loads a textlcd overlay: %s",
					    config.flaw.message),
				  formatted("%s. If there is no such line, add " ADD_THE_LINE,
					    config.flaw.edit));

	return bad_config(formatted("%s/config.txt loads no textlcd overlay", config.boot),
			  "Add " ADD_THE_LINE);
}

static bool check_config(bool has_panel)
{
	const struct config_line *scope = NULL, *first_lines = first_lines_of_ours();
	struct dtbo_node expected = {};
	bool ok = true, asked = false, changed = false;
	const char *difference;

	if (config.custom && !check_debians_file())
		return false;

	for (const struct config_line *line = config.lines; line; line = line->next) {
		bool ours = our_name_in(line);

		if (line->hidden_by && ours && has_panel)
			unsure(CHECK, why_hidden(line));
		if (line->hidden_by)
			continue;

		if (ours || config_value(line, "dtoverlay"))
			scope = line;
		asked |= ours;
		changed |= may_change_our_nodes(line) || (ours && line->depends_on);
		if (ours)
			ok &= check_line(line, &expected);
		else
			ok &= check_other_line(line, scope, first_lines);
		if (!ours && config.custom && serves_own_panel(line))
			ok &= check_line_persists(line);
		if (!ours && loads_own_panel(line))
			ok &= check_own_parameters(line);
	}

	/*
	 * config.flaw describes a part of config.txt that could not be parsed. If there is no panel
	 * and no line asked for one, explain_absence() reports the flaw instead.
	 */
	if (config.flaw.message && (has_panel || asked))
		unsure(CHECK, formatted("%s; some settings may be lost. %s", config.flaw.message,
					config.flaw.edit));

	difference = ok ? first_difference(&expected) : NULL;
	if (difference && changed && has_panel)
		return unsure(CHECK, formatted("%s; reboot, unless another line explains it",
					       difference));
	if (difference)
		return problem(CHECK, difference,
			       "Reboot. If that does not help, see that a bus's overlay comes before "
			       "its panel's. 'sudo vclog --msg' has the firmware's reasons.");
	if (!ok)
		return false;

	if (!changed)
		note_unasked_panels(&expected);
	if (has_panel && strchr(unread_text(), '='))
		unsure(CHECK, OLD_PLACE " has settings, but is not read");
	if (has_panel || !asked)
		return has_panel || explain_absence();
	return bad_config("config.txt asks for a panel, but the device tree has none",
			  "Put a line [all] before its line");
}

bool check_overlay(bool has_panel)
{
	config = config_read();
	if (config.boot)
		return check_config(has_panel);

	if (!board_is_a_pi())
		return has_panel ||
		       problem(CHECK, "the device tree has no panel",
			       "For a backpack, follow what 'sudo lcdctl detect' prints. For other "
			       "wirings, see other-boards.md or device-tree.md in the manual.");
	if (has_panel)
		return unsure(CHECK, "config.txt was not found, so it was not checked");
	return problem(CHECK, "the device tree has no panel, and config.txt was not found",
		       "Mount the boot partition on /boot/firmware; if it is there, use sudo.");
}
