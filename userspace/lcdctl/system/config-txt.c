// SPDX-License-Identifier: GPL-2.0
#include "config-txt.h"
#include "tree.h"

#define DEEPEST_INCLUDE	4

/* The headings that each model obeys. The first entry that is in its name counts. */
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

/* Headings of unlike kinds add up. We cannot judge those about monitors, pins or serials. */
struct reader {
	const char *boot;
	const char *other_model;
	const char *not_now;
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
		*reader = (struct reader){ .boot = reader->boot, .end = reader->end };
	else if (!strcasecmp(heading, "[none]") || !strcasecmp(heading, "[tryboot]"))
		reader->not_now = heading;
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

static void read_file(struct reader *reader, const char *name, int depth)
{
	const char *path = formatted("%s/%s", reader->boot, name);
	char *rest = file_text(path);

	for (int number = 1; rest; number++) {
		char *text = strsep(&rest, "\n");
		struct config_line line = {
			.place = formatted("%s:%d", path, number),
			.length = strlen(text),
			.hidden_by = reader->not_now ?: reader->other_model,
			.depends_on = reader->unknown,
		};

		while (line.length && isspace((u8)text[line.length - 1]))
			text[--line.length] = '\0';
		text += strspn(text, " \t");
		line.text = config_with_short_name(text);

		if (*text == '[') {
			take_heading(reader, text);
		} else if (!strncmp(text, "include ", 8)) {
			if (!line.hidden_by && depth < DEEPEST_INCLUDE)
				read_file(reader, text + 8 + strspn(text + 8, " "), depth + 1);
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

	/* Beside /boot/firmware, that other file is only a note that it has moved. */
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

	read_file(&(struct reader){ config.boot, .end = &config.lines }, "config.txt", 0);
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
