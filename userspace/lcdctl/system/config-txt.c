// SPDX-License-Identifier: GPL-2.0
#include "config-txt.h"
#include "tree.h"

#define DEEPEST_INCLUDE	4
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/*
 * Each entry has a part of a Raspberry Pi model's name, and the config.txt section headings that
 * apply to that model. The first entry that matches the board's name is used.
 */
static const char *const models[][2] = {
	{ "Zero 2", "[pi0][pi0w][pi02]" },
	{ "Zero W", "[pi0][pi0w]" },
	{ "Zero", "[pi0]" },
	{ "Module 5", "[pi5][cm5]" },
	{ "Module 4S", "[pi4][cm4s]" },
	{ "Module 4", "[pi4][cm4]" },
	{ "Module 3 Plus", "[pi3][pi3+][cm3][cm3+]" },
	{ "Module 3", "[pi3][cm3]" },
	{ "Module 0", "[pi0][pi0w][pi02][cm0]" },
	{ "Module", "[pi1][cm1]" },
	{ "Pi 500", "[pi5][pi500]" },
	{ "Pi 5", "[pi5]" },
	{ "Pi 400", "[pi4][pi400]" },
	{ "Pi 4", "[pi4]" },
	{ "Pi 3 Model B Plus", "[pi3][pi3+]" },
	{ "Pi 3 Model A Plus", "[pi3][pi3+]" },
	{ "Pi 3 Model B+", "[pi3][pi3+]" },
	{ "Pi 3 Model A+", "[pi3][pi3+]" },
	{ "Pi 3", "[pi3]" },
	{ "Pi 2", "[pi2]" },
	{ "", "[pi1]" },
};

/**
 * struct reader - the state of reading config.txt
 * @config: the result so far
 * @other_model: the current Pi model heading if this board is a different model, or else NULL
 * @inactive: the current [none] or [tryboot] heading, or NULL
 * @unknown: the current heading with a condition that lcdctl cannot evaluate, or NULL; such a
 *	condition tests a monitor, a GPIO or a serial number, for example
 * @end: the address of the NULL pointer that ends the list @config->lines
 *
 * Headings of different kinds apply at the same time, so each kind has its own member.
 */
struct reader {
	struct config *config;
	const char *other_model;
	const char *inactive;
	const char *unknown;
	struct config_line **end;
};

static bool is_this_model(const char *heading)
{
	const char *model = board_model();
	size_t i = 0;

	while (!strstr(model, models[i][0]))
		i++;
	return strcasestr(models[i][1], heading);
}

static void take_heading(struct reader *reader, char *heading)
{
	char *end = strchr(heading, ']');

	if (end)
		end[1] = '\0';

	if (!strcasecmp(heading, "[all]"))
		*reader = (struct reader){ .config = reader->config, .end = reader->end };
	else if (!strcasecmp(heading, "[none]") || !strcasecmp(heading, "[tryboot]"))
		reader->inactive = heading;
	else if (!strncasecmp(heading, "[pi", 3) || !strncasecmp(heading, "[cm", 3))
		reader->other_model = is_this_model(heading) ? NULL : heading;
	else
		reader->unknown = heading;
}

const char *config_with_short_name(const char *text)
{
	const struct config_line line = { .text = text };

	if (config_value(&line, "device_tree_overlay") || config_value(&line, "device_tree_param"))
		return formatted("dt%s", text + strlen("device_tree_"));
	return text;
}

static void note_flaw(struct reader *reader, const char *place, const char *what, const char *edit)
{
	struct config_flaw *flaw = &reader->config->flaw;

	if (!flaw->message)
		*flaw = (struct config_flaw){ formatted("%s %s", place, what), edit };
}

static void read_file(struct reader *reader, const char *name, int depth);

static void take_include(struct reader *reader, const char *place, const char *name, int depth)
{
	const char *path = formatted("%s/%s", reader->config->boot, name);

	if (!file_exists(path))
		note_flaw(reader, place, formatted("includes '%s', but there is no %s", name, path),
			  *name == '/' ? "Give its name on that partition, with no folder" :
					 "Correct that name, or create the file");
	else if (depth < DEEPEST_INCLUDE)
		read_file(reader, name, depth + 1);
}

static void read_file(struct reader *reader, const char *name, int depth)
{
	const char *path = formatted("%s/%s", reader->config->boot, name);
	struct buffer file = file_bytes(path);
	char *rest = file.data;

	/*
	 * A NUL byte suggests UTF-16. A test for a byte-order mark would miss UTF-16 that
	 * PowerShell's ">>" has appended to an ASCII file.
	 */
	if (rest && strlen(rest) < file.length)
		note_flaw(reader, path, "has NUL bytes, so all or part of it may be in UTF-16",
			  "Save the file as plain ASCII text");

	for (int number = 1; rest; number++) {
		char *text = strsep(&rest, "\n");
		struct config_line line = {
			.place = formatted("%s:%d", path, number),
			.length = strlen(text),
			.hidden_by = reader->inactive ?: reader->other_model,
			.depends_on = reader->unknown,
		};

		while (line.length && isspace((u8)text[line.length - 1]))
			text[--line.length] = '\0';
		text += strspn(text, " \t");
		line.text = config_with_short_name(text);

		if (strchr(text, '\r')) {
			note_flaw(reader, line.place, "has a carriage return without a line feed",
				  "Save the file with Unix or Windows line ends");
		} else if (!strncmp(text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK))) {
			text += strlen(BYTE_ORDER_MARK);
			/* A byte-order mark does no harm before a comment or on a blank line. */
			if (*text && *text != '#')
				note_flaw(reader, line.place, "starts with a byte-order mark",
					  "Save the file as ASCII, or as UTF-8 without a BOM");
		} else if (*text == '[') {
			take_heading(reader, text);
		} else if (!strncmp(text, "include ", 8)) {
			text += 8 + strspn(text + 8, " ");
			if (!line.hidden_by)
				take_include(reader, line.place, text, depth);
		} else if (*text) {
			*reader->end = copy_of(&line, sizeof(line));
			reader->end = &(*reader->end)->next;
		}
	}
}

static const char *setting(const struct config *config, const char *key, const char *value)
{
	for (const struct config_line *line = config->lines; line; line = line->next)
		if (!line->hidden_by)
			value = config_value(line, key) ?: value;
	return value;
}

static const char *overlay_prefix(const struct config *config)
{
	bool upstream = atoi(setting(config, "upstream_kernel", "0"));
	const char *system = setting(config, "os_prefix", upstream ? "upstream/" : "");
	const char *overlays = setting(config, "overlay_prefix", "overlays/");

	if (!file_exists(formatted("%s/%s%sREADME", config->boot, system, overlays)))
		system = "";
	return formatted("%s/%s%s", config->boot, system, overlays);
}

struct config config_read(void)
{
	struct config config = {};

	/*
	 * Try /boot/firmware first. On systems that use that directory, /boot/config.txt only
	 * contains a note that the file has moved.
	 */
	if (file_exists("/boot/firmware/config.txt"))
		config.boot = "/boot/firmware";
	else if (file_exists("/boot/config.txt") &&
		 (!file_exists("/boot/firmware") || file_exists("/boot/start.elf")))
		config.boot = "/boot";
	else
		return config;

	config.text = file_bytes(formatted("%s/config.txt", config.boot)).data;
	if (!config.text)
		return (struct config){};

	read_file(&(struct reader){ &config, .end = &config.lines }, "config.txt", 0);
	config.overlay_prefix = overlay_prefix(&config);
	if (strstr(config.text, strrchr(DEBIAN_CUSTOM, '/') + 1))
		config.custom = file_text(DEBIAN_CUSTOM);
	return config;
}

const char *config_value(const struct config_line *line, const char *key)
{
	size_t length = strlen(key);

	if (strncmp(line->text, key, length) || line->text[length] != '=')
		return NULL;
	return line->text + length + 1;
}

const char *config_overlay_name(const struct config_line *line)
{
	const char *value = config_value(line, "dtoverlay");

	return value ? strndup(value, strcspn(value, ",:")) : NULL;
}

const char *config_overlay_path(const struct config *config, const char *name)
{
	return formatted("%s%s.dtbo", config->overlay_prefix, name);
}
