// SPDX-License-Identifier: GPL-2.0
/* Does config.txt say what its author meant, and has the kernel got what it says? */
#include "doctor.h"
#include "system/config-txt.h"

#define CHECK		"overlay"
#define NAME_LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

static const char *const overlays[] = {
	"textlcd", "textlcd-i2c", "textlcd-adafruit-backpack", "textlcd-adafruit-plate", NULL
};

static struct config config;

/* @edit is what to do to the line. */
static bool wrong(const char *message, const char *edit)
{
	if (!config.custom)
		return problem(CHECK, message, formatted("%s, and reboot.", edit));

	return problem(CHECK, message, formatted("%s. Do it in %s, then " DEBIAN_STEPS ".", edit,
						 DEBIAN_CUSTOM));
}

static const char *first_word(const char *text)
{
	return strndup(text, strspn(text, NAME_LETTERS));
}

/* The overlay's name, or NULL if @line was not meant for any of ours. Anything may have slipped. */
static const char *name_in(const struct config_line *line)
{
	for (size_t at = 0; *line->text != '#' && at <= strlen(line->text); at++) {
		const char *key = strndup(line->text, at), *name = first_word(line->text + at);

		if (!at && strcasestr(name, "textlcd"))
			return strcasestr(name, "textlcd");
		if ((is_near(key, "dtoverlay=") || !strcmp(key, "dtparam=")) &&
		    (strcasestr(name, "textlcd") || nearest(name, overlays)))
			return name;
		if (!strcmp(key, "dtoverlay=") && *name)
			break;
	}
	return NULL;
}

static struct dtbo_node *overlay_of(const struct config_line *line)
{
	const char *value = config_value(line, "dtoverlay");

	return value ? dtbo_read(config_overlay_path(&config, strndup(value, strcspn(value, ",:")))) :
		       NULL;
}

static bool is_the_boards(const char *parameter)
{
	return node_property(&(struct node){ "/__overrides__" }, parameter).data;
}

/* The board's own parameters are allowed too, and after dtparam= another model's do no harm. */
static bool check_unknown(const struct config_line *line, struct dtbo_node *overlay,
			  const char *name)
{
	const char *meant = nearest(name, parameter_names(overlay));
	const char *message = formatted("%s: the overlay has no parameter '%s'", line->place, name);

	if (is_the_boards(name))
		return true;
	if (meant)
		return wrong(message, formatted("Write %s", meant));

	for (const char *const *each = overlays; *each; each++) {
		struct dtbo_node *other = dtbo_read(config_overlay_path(&config, *each));

		if (other && has_parameter(other, name))
			return wrong(message, formatted("Remove it, or use %s, which has it", *each));
	}

	if (config_value(line, "dtparam") && !nearest(first_word(name), parameter_names(overlay)))
		return unsure(CHECK, formatted("%s, nor has this board", message));
	return wrong(message, "Remove it, or write it as NAME=VALUE with \\x2c for a comma");
}

/* Text takes whatever follows it, up to a comma. */
static const char *check_text(const struct config_line *line, struct dtbo_node *overlay,
			      const char *text)
{
	for (const char *space = text; (space = strpbrk(space, " \t;")); space++) {
		const char *word = first_word(space + 1);

		if (has_parameter(overlay, word) && space[1 + strlen(word)] == '=')
			return formatted("takes in %s", word);
	}

	if (strstr(text, " #") || *text == '"' || *text == '\'')
		unsure(CHECK, formatted("%s: quotes and comments are part of the text: %s",
					line->place, text));
	return NULL;
}

/* Debian makes config.txt anew with each kernel. */
static bool check_that_it_lasts(const struct config_line *line)
{
	const char *kept = formatted("\n%s", file_text(DEBIAN_CUSTOM));

	return !config.custom || !strstr(line->place, "/config.txt:") ||
	       strstr(kept, formatted("\n%s", line->text)) ||
	       problem(CHECK, formatted("%s will be lost with the next kernel", line->place),
		       "Put the same line in " DEBIAN_CUSTOM ".");
}

static bool check_parameters(const struct config_line *line, struct dtbo_node *overlay,
			     const char *list)
{
	if (line->length > LONGEST_CONFIG_LINE)
		return wrong(formatted("%s is too long: the firmware reads %d of its %zu characters",
				       line->place, LONGEST_CONFIG_LINE, line->length),
			     "Move the last parameters to a dtparam= line straight after it");

	for (char *rest = strdup(list); rest;) {
		char *value = strsep(&rest, ",");
		const char *whole = strdup(value), *name = strsep(&value, "="), *fault;

		if (!*whole)
			continue;
		if (!has_parameter(overlay, name)) {
			if (!check_unknown(line, overlay, name))
				return false;
			continue;
		}

		fault = apply_parameter(overlay, name, value) ?: check_text(line, overlay, value ?: "");
		if (fault)
			return wrong(formatted("%s: %s %s", line->place, whole, fault),
				     !strpbrk(whole, " \t\"';") ? "Correct it" :
				     "Part the parameters by commas alone, with no quotes or comment");
	}
	return check_that_it_lasts(line);
}

/* An overlay of the user's own may have any name, so this is for one that cannot be read. */
static bool explain_unreadable(const struct config_line *line, const char *name)
{
	const char *meant = nearest(name, overlays), *value = config_value(line, "dtoverlay");
	const char *message = formatted("%s is misspelt: %s", line->place, line->text);

	if (!meant)
		return wrong(message, formatted("Name %s, %s, %s or %s, with a comma after it",
						overlays[0], overlays[1], overlays[2], overlays[3]));
	if (!value || strcmp(meant, strndup(value, strcspn(value, ",:"))))
		return wrong(message, formatted("Write dtoverlay=%s, with no spaces or comment, and a "
						"comma before each parameter", meant));

	return problem(CHECK, formatted("%s needs %s, which is missing or damaged", line->place,
					config_overlay_path(&config, meant)),
		       "Install textlcd again, and reboot.");
}

/* Its parameters go on in dtparam= lines, up to the next overlay. */
static bool check_line(const struct config_line *line, struct dtbo_node *expected)
{
	const char *value = config_value(line, "dtoverlay"), *condition = line->depends_on, *missing;
	struct dtbo_node *overlay = overlay_of(line);
	bool right;

	if (!overlay)
		return explain_unreadable(line, name_in(line));
	if (!prepare_parameters(overlay))
		return unsure(CHECK, formatted("%s: lcdctl cannot follow this overlay", line->place));

	value += strcspn(value, ",:");
	right = check_parameters(line, overlay, value + !!*value);
	for (const struct config_line *more = line->next; more; more = more->next) {
		value = config_value(more, "dtparam");
		if (!more->hidden_by && (config_value(more, "dtoverlay") || name_in(more)))
			break;
		if (more->hidden_by || !value)
			continue;

		right &= check_parameters(more, overlay, value);
		condition = condition ?: more->depends_on;
	}
	if (!right)
		return false;
	if (condition)
		return unsure(CHECK, formatted("%s depends on %s, which only the firmware can judge",
					       line->place, condition));

	missing = expect_overlay(expected, overlay, line->place);
	if (missing)
		return wrong(formatted("%s made no node: the device tree has no '%s'", line->place,
				       missing),
			     "Correct that name, or load the bus's overlay on an earlier line");
	return all_right(CHECK, formatted("%s: %s", line->place, line->text));
}

/* Looks for the parameters of @ours in a @line that goes to the overlay @other, or to none. */
static bool check_for_strays(const struct config_line *line, const struct config_line *ours,
			     struct dtbo_node *other)
{
	struct dtbo_node *overlay = overlay_of(ours);
	char *rest = strndup(line->text, strcspn(line->text, "#"));

	while (overlay && rest) {
		const char *name = strsep(&rest, ",:= \t");

		/* A short word is near too many others. */
		if (strlen(name) > strlen("readable"))
			name = nearest(name, parameter_names(overlay)) ?: name;

		if (has_parameter(overlay, name) && !is_the_boards(name) &&
		    !(other && has_parameter(other, name)))
			return wrong(formatted("%s: %s does not reach the overlay of %s", line->place,
					       name, ours->place),
				     "Add it to that line, after a comma");
	}
	return true;
}

static bool check_other_line(const struct config_line *line, const struct config_line *scope)
{
	bool reaches_scope = scope && (line == scope || config_value(line, "dtparam"));
	struct dtbo_node *other = reaches_scope ? overlay_of(scope) : NULL;

	/* An overlay that cannot be read may well have a parameter of the same name as ours. */
	if ((reaches_scope && name_in(scope)) || (line == scope && !other && strpbrk(line->text, ",:")))
		return true;

	for (const struct config_line *ours = config.lines; ours; ours = ours->next)
		if (!ours->hidden_by && name_in(ours) && !check_for_strays(line, ours, other))
			return false;
	return true;
}

static bool check_debians_file(void)
{
	const char *made = formatted("\n%s\n", file_text(formatted("%s/config.txt", config.boot)));
	bool ours = false;

	for (char *rest = file_text(DEBIAN_CUSTOM), *text; (text = strsep(&rest, "\n"));) {
		const struct config_line line = { .text = text };

		if (!config_value(&line, "dtparam") && *text && *text != '#')
			ours = name_in(&line);
		if (ours && *text == 'd' && !strstr(made, formatted("\n%s\n", text)))
			return problem(CHECK, formatted("%s is in %s, but not yet in config.txt", text,
							DEBIAN_CUSTOM), "Now " DEBIAN_STEPS ".");
	}
	return true;
}

static bool explain_absence(void)
{
	const char *old = "/boot/config.txt";

	for (const struct config_line *line = config.lines; line; line = line->next) {
		if (line->hidden_by && name_in(line))
			return wrong(formatted("%s is under %s, which this board skips", line->place,
					       line->hidden_by), "Put a line [all] before it");
		if (*line->text == '#' && strstr(line->text, "dtoverlay=textlcd"))
			return wrong(formatted("%s is commented out", line->place), "Remove the #");
	}

	if (strcmp(config.boot, "/boot") && strstr(file_text(old), "textlcd"))
		return wrong(formatted("the line is in %s, which is not read", old),
			     formatted("Move it to %s/config.txt", config.boot));

	return wrong(formatted("%s/config.txt loads no textlcd overlay", config.boot),
		     "Add dtoverlay=textlcd, or for a backpack the line that "
		     "'sudo lcdctl detect' prints");
}

static bool may_change_our_nodes(const struct config_line *line)
{
	const char *value = config_value(line, "dtoverlay");
	const char *name = value ? strndup(value, strcspn(value, ",:")) : overlays[0];
	struct buffer file = file_bytes(config_overlay_path(&config, name));

	return strcmp(name, nearest(name, overlays) ?: "") &&
	       memmem(file.data, file.length, "textlcd", strlen("textlcd"));
}

static bool check_config(bool has_panel)
{
	const struct config_line *scope = NULL;
	struct dtbo_node expected = {};
	bool right = true, asked = false, changed = false;
	const char *difference;

	if (config.custom && !check_debians_file())
		return false;

	for (const struct config_line *line = config.lines; line; line = line->next) {
		bool ours = name_in(line);

		if (line->hidden_by && ours && has_panel)
			unsure(CHECK, formatted("%s is under %s, which this board skips", line->place,
						line->hidden_by));
		if (line->hidden_by)
			continue;

		if (ours || config_value(line, "dtoverlay"))
			scope = line;
		asked |= ours;
		changed |= may_change_our_nodes(line);
		right &= ours ? check_line(line, &expected) : check_other_line(line, scope);
	}

	difference = right ? first_difference(&expected) : NULL;
	if (difference && changed && has_panel)
		return unsure(CHECK, formatted("%s; reboot, unless your own overlay did that",
					       difference));
	if (difference)
		return problem(CHECK, difference,
			       "Reboot. If that does not help, see that a bus's overlay comes before "
			       "its panel's. 'sudo vclog --msg' has the firmware's reasons.");
	if (right)
		note_unasked_panels(&expected);
	return right && (asked || has_panel || explain_absence());
}

bool check_overlay(bool has_panel)
{
	config = config_read();
	if (config.boot)
		return check_config(has_panel);

	if (!board_is_a_pi())
		return has_panel ||
		       problem(CHECK, "the device tree has no panel",
			       "Add one by other-boards.md or device-tree.md in the manual, and reboot.");
	if (has_panel)
		return unsure(CHECK, "no config.txt is in sight, so it was not checked");
	return problem(CHECK, "the device tree has no panel, and no config.txt is in sight",
		       "Mount the boot partition on /boot/firmware, and ask again.");
}
