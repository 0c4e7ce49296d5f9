// SPDX-License-Identifier: GPL-2.0
/* Checks single lines of config.txt for mistakes, such as misspelt overlays and parameters. */
#include "line.h"
#include "parse/chars.h"

#define NAME_LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

static const char *const overlays[] = {
	"textlcd", "textlcd-i2c", "textlcd-adafruit-backpack", "textlcd-adafruit-plate",
	"textlcd-aip31068", "textlcd-st7032", NULL
};

struct config config;

bool bad_config(const char *message, const char *edit)
{
	if (!config.custom)
		return problem(CHECK, message, formatted("%s, and reboot.", edit));

	return problem(CHECK, message, formatted("%s. Do it in %s, then " DEBIAN_STEPS ".", edit,
						 DEBIAN_CUSTOM));
}

/*
 * Records a problem in config.txt, as bad_config() does. If @text has a character that is not plain
 * ASCII, adds its code point to the message. Text pasted from a web page can contain a no-break
 * space or a Unicode dash, and the user could not otherwise see what is wrong.
 */
static bool bad_text(const char *text, const char *message, const char *edit)
{
	for (const char *end = text + strlen(text); text < end;) {
		u32 ch = utf8_next(&text, end);

		if (!isascii(ch) || (is_control_character(ch) && ch != '\t'))
			return bad_config(formatted("%s (it has U+%04X, which is not plain "
						    "ASCII text)", message, ch),
					  formatted("%s; type it instead of pasting it", edit));
	}
	return bad_config(message, edit);
}

bool misspelt_line(const struct config_line *line, const char *edit)
{
	const char *text = strndup(line->text, LONGEST_CONFIG_LINE);

	return bad_text(text, formatted("%s is misspelt: %s", line->place, text), edit);
}

const char *why_hidden(const struct config_line *line)
{
	return formatted("%s is under %s, which this board skips", line->place, line->hidden_by);
}

static const char *first_word(const char *text)
{
	return strndup(text, strspn(text, NAME_LETTERS));
}

const char *our_name_in(const struct config_line *line)
{
	size_t longest_key = strnlen(line->text, strlen("dtoverlay=") + MAX_TYPOS);

	if (config_comment_marks(line))
		return NULL;

	for (size_t at = 0; at <= longest_key; at++) {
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

/*
 * Returns the overlay called @name, or NULL if @name is NULL or the file cannot be read. The result
 * is cached and shared between callers, so it must not be modified.
 */
static struct dtbo_node *shared_overlay(const char *name)
{
	static struct known_overlay {
		const char *name;
		struct dtbo_node *overlay;
		struct known_overlay *next;
	} *known;
	struct dtbo_node *overlay;

	if (!name)
		return NULL;
	for (const struct known_overlay *each = known; each; each = each->next)
		if (!strcmp(each->name, name))
			return each->overlay;

	overlay = dtbo_read(config_overlay_path(&config, name));
	if (overlay)
		known = copy_of(&(struct known_overlay){ name, overlay, known }, sizeof(*known));
	return overlay;
}

static bool is_board_parameter(const char *parameter)
{
	return node_property(&(struct node){ "/__overrides__" }, parameter).data;
}

/*
 * Reports that @overlay has no parameter @name, and suggests a correction. Reports nothing if @name
 * is a parameter of the Pi's base device tree. An unknown name on a dtparam= line gets only a
 * warning, because the name may be a harmless parameter for another Pi model.
 */
static bool check_unknown(const struct config_line *line, struct dtbo_node *overlay,
			  const char *name)
{
	const char *meant = nearest(name, parameter_names(overlay));
	const char *message = formatted("%s: the overlay has no parameter '%s'", line->place, name);

	if (is_board_parameter(name))
		return true;
	if (!strcmp(name, "width") || !strcmp(name, "height"))
		meant = formatted("display_%s", name);
	if (meant)
		return bad_text(name, message, formatted("Write %s", meant));

	for (const char *const *each = overlays; *each; each++) {
		struct dtbo_node *other = shared_overlay(*each);

		if (!other || !has_parameter(other, name))
			continue;

		/*
		 * Users often load overlays[0], plain "textlcd", when their hardware needs another
		 * overlay. So suggest the overlay that does have the parameter.
		 */
		if (!strcmp(config_overlay_name(line) ?: "", overlays[0]))
			return bad_config(message, formatted("Remove it, or use %s", *each));
		return bad_config(message, "Remove it: it is for another kind of board");
	}

	if (config_value(line, "dtparam") && !nearest(first_word(name), parameter_names(overlay)))
		return unsure(CHECK, formatted("%s, nor has this board", message));
	return bad_text(name, message,
			"Remove it, or write it as NAME=VALUE with \\x2c for a comma");
}

/*
 * Checks whether the parameter value @text has swallowed the next parameter. That happens if the
 * user separates parameters with a space, because the firmware ends a value only at a comma.
 * Returns a description of that mistake, or NULL.
 */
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

bool check_line_persists(const struct config_line *line)
{
	struct buffer custom __free_buffer = {};

	if (!config.custom || !strstr(line->place, "/config.txt:"))
		return true;

	buffer_append(&custom, config.custom, strlen(config.custom));
	for (char *rest = custom.data, *text; (text = strsep(&rest, "\n"));) {
		const char *kept = config_with_short_name(text + strspn(text, " \t"));

		if (!strncmp(kept, line->text, strlen(line->text)) &&
		    strchr(" \t\r", kept[strlen(line->text)]))
			return true;
	}

	return problem(CHECK, formatted("%s will be lost with the next kernel", line->place),
		       "Put the same line in " DEBIAN_CUSTOM ".");
}

static bool check_parameters(const struct config_line *line, struct dtbo_node *overlay,
			     const char *list)
{
	bool is_ours = !config_value(line, "dtparam");

	if (line->length > LONGEST_CONFIG_LINE)
		return bad_config(formatted("%s is too long: the firmware reads %d of its "
					    "%zu bytes", line->place, LONGEST_CONFIG_LINE,
					    line->length),
				  "Move the last parameters to a dtparam= line straight after it");

	for (char *rest = strdup(list); rest;) {
		char *value = strsep(&rest, ",");
		const char *whole = strdup(value), *name = strsep(&value, "="), *fault = NULL;

		if (!*whole)
			continue;
		if (has_parameter(overlay, name)) {
			is_ours = true;
			fault = apply_parameter(overlay, name, value);
		} else if (!check_unknown(line, overlay, name)) {
			return false;
		}

		if (!fault && is_ours)
			fault = check_text(line, overlay, value ?: "");
		if (fault)
			return bad_text(whole, formatted("%s: %s %s", line->place, whole, fault),
					!strpbrk(whole, " \t\"';") ? "Correct it" :
					"Put only commas between parameters, with no quotes or comment");
	}
	return !is_ours || check_line_persists(line);
}

const char *overlay_meant_by(const struct config_line *line)
{
	const char *start = strstr(line->text, "textlcd"), *joined;
	char *name = strndup(start ?: "", LONGEST_CONFIG_LINE), *end = name;

	/* Turn Unicode dashes into '-', since pasted text often has one in place of a hyphen. */
	for (const char *next = name, *last = strchr(name, '\0'); next < last;) {
		u32 ch = utf8_next(&next, last);

		if ((ch >= 0x2010 && ch <= 0x2015) || ch == 0x2212)
			ch = '-';
		*end++ = isascii(ch) ? ch : ' ';
	}
	*end = '\0';

	/* Try the first two words joined with a hyphen, for a mistake like "textlcd i2c". */
	end = name + strcspn(name, " ");
	joined = formatted("%s-%s", first_word(name), first_word(end + strspn(end, " -")));
	return nearest(joined, overlays + 1) ?: nearest(first_word(name), overlays);
}

/*
 * Records why the overlay @name on @line cannot be read: the name is misspelt, or the file is
 * missing or damaged. Only unreadable overlays have their spelling checked, because the user's own
 * overlays may have any name.
 */
static bool explain_unreadable(const struct config_line *line, const char *name)
{
	const char *meant = overlay_meant_by(line) ?: nearest(name, overlays);
	const char *all = "Name";

	for (const char *const *each = overlays; *each; each++)
		all = formatted("%s %s%s,", all, each[1] ? "" : "or ", *each);
	if (!meant)
		return misspelt_line(line, formatted("%s with a comma after it", all));
	if (strcmp(meant, config_overlay_name(line) ?: ""))
		return misspelt_line(line,
				     formatted("Write dtoverlay=%s, with no spaces or comment, "
					       "and a comma before each parameter", meant));

	return problem(CHECK, formatted("%s needs %s, which is missing or damaged", line->place,
					config_overlay_path(&config, meant)),
		       "Install textlcd again, and reboot.");
}

static bool sets_any_parameter(struct dtbo_node *overlay, const char *list)
{
	for (char *rest = strdup(list); rest;)
		if (has_parameter(overlay, first_word(strsep(&rest, ","))))
			return true;
	return false;
}

bool check_line(const struct config_line *line, struct dtbo_node *expected)
{
	const char *value = config_value(line, "dtoverlay"), *condition = line->depends_on;
	const char *name = config_overlay_name(line), *missing;
	struct dtbo_node *overlay = name ? dtbo_read(config_overlay_path(&config, name)) : NULL;
	bool ok;

	if (!overlay)
		return explain_unreadable(line, our_name_in(line));
	if (!prepare_parameters(overlay))
		return unsure(CHECK, formatted("%s: doctor cannot check this overlay",
					       line->place));

	value += strcspn(value, ",:");
	ok = check_parameters(line, overlay, value + !!*value);
	for (const struct config_line *more = line->next; more; more = more->next) {
		value = config_value(more, "dtparam");
		if (!more->hidden_by && (config_value(more, "dtoverlay") || our_name_in(more)))
			break;
		if (value && more->hidden_by && sets_any_parameter(overlay, value))
			unsure(CHECK, why_hidden(more));
		if (more->hidden_by || !value)
			continue;

		ok &= check_parameters(more, overlay, value);
		if (!condition && sets_any_parameter(overlay, value))
			condition = more->depends_on;
	}
	if (!ok)
		return false;
	if (condition)
		return unsure(CHECK, formatted("%s depends on %s, which is not known here",
					       line->place, condition));

	missing = expect_overlay(expected, overlay, line->place);
	if (missing && !tree_path_of(missing) &&
	    dtbo_value(dtbo_child(overlay, "__fixups__"), missing)->data)
		return problem(CHECK, formatted("%s made no node: the device tree has no header "
						"by the name '%s', which the overlay needs",
						line->place, missing), WITHOUT_LABELS);
	if (missing)
		return bad_config(formatted("%s made no node: the device tree has no '%s'",
					    line->place, missing),
				  "Correct that name, or load the bus's overlay "
				  "on an earlier line");
	return passed(CHECK, formatted("%s: %s", line->place, line->text));
}

/*
 * @ours is a line that loads a textlcd overlay. Records a problem if a parameter of that overlay
 * was written on @line by mistake.
 *
 * @line's parameters may be meant for a different overlay:
 *  - If that overlay's file was read, @other is the overlay. @other's parameters are not reported.
 *  - If the file cannot be read, @unreadable is true and @other is NULL. Names of up to eight
 *    characters are not reported, because the unread overlay may well use such short names too.
 *  - If there is no different overlay, @unreadable is false and @other is NULL.
 */
static bool check_misplaced(const struct config_line *line, const struct config_line *ours,
			    struct dtbo_node *other, bool unreadable)
{
	struct dtbo_node *overlay = shared_overlay(config_overlay_name(ours));
	char *rest = strndup(line->text, strcspn(line->text, "#;"));
	const char *key = first_word(rest + strspn(rest, ","));

	/*
	 * Set @rest to the words to check. On a dtparam or dtoverlay line, check the line's value.
	 * On any other line, check only @key.
	 */
	if (rest[strlen(key)] && (is_near(key, "dtparam") || is_near(key, "dtoverlay")))
		rest += strlen(key) + 1;
	else
		rest = strdup(key);
	if (other && config_value(line, "dtoverlay"))
		strsep(&rest, ",:");

	while (rest) {
		const char *name = first_word(strsep(&rest, ",: \t"));

		/* Correct typos only in a long name, since a short one resembles too many words. */
		if (strlen(name) > strlen("readable"))
			name = nearest(name, parameter_names(overlay)) ?: name;
		else if (unreadable)
			continue;

		if (has_parameter(overlay, name) && !is_board_parameter(name) &&
		    !(other && has_parameter(other, name)))
			return bad_config(formatted("%s: %s does not reach the overlay of %s",
						    line->place, name, ours->place),
					  "Add it to that line, after a comma");
	}
	return true;
}

static bool any_line_loads(const struct config_line *list, const char *name)
{
	for (; list; list = list->next)
		if (!strcmp(config_overlay_name(list), name))
			return true;
	return false;
}

const struct config_line *first_lines_of_ours(void)
{
	struct config_line *list = NULL, **end = &list;

	for (const struct config_line *line = config.lines; line; line = line->next) {
		const char *name = config_overlay_name(line);

		if (line->hidden_by || !our_name_in(line) || !shared_overlay(name) ||
		    any_line_loads(list, name))
			continue;

		*end = copy_of(line, sizeof(*line));
		end = &(*end)->next;
		*end = NULL;
	}
	return list;
}

bool check_other_line(const struct config_line *line, const struct config_line *scope,
		      const struct config_line *ours)
{
	bool reaches_scope = scope && (line == scope || config_value(line, "dtparam"));
	const char *name = reaches_scope ? config_overlay_name(scope) : NULL;
	struct dtbo_node *other = shared_overlay(name);
	bool unreadable = !other && name && *name && !strchr(name, '=');

	if (config_comment_marks(line) || (reaches_scope && our_name_in(scope)) ||
	    (unreadable && line == scope))
		return true;

	for (; ours; ours = ours->next)
		if (!check_misplaced(line, ours, other, unreadable))
			return false;
	return true;
}

static bool loads_own_overlay_with(const struct config_line *line, const char *word)
{
	const char *name = config_overlay_name(line);
	struct buffer file __free_buffer = {};

	if (!name || !strcmp(name, nearest(name, overlays) ?: ""))
		return false;

	file = file_bytes(config_overlay_path(&config, name));
	return file.data && memmem(file.data, file.length, word, strlen(word));
}

bool loads_own_panel(const struct config_line *line)
{
	return loads_own_overlay_with(line, "display-width-chars");
}

bool check_own_parameters(const struct config_line *line)
{
	if (!strchr(config_value(line, "dtoverlay"), '=') ||
	    loads_own_overlay_with(line, "__overrides__"))
		return true;

	return bad_config(formatted("%s: that overlay takes no parameters", line->place),
			  "Remove them, set the size in the overlay's source, "
			  "and compile it again");
}

bool may_change_our_nodes(const struct config_line *line)
{
	return loads_own_overlay_with(line, "textlcd");
}
