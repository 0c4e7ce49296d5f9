// SPDX-License-Identifier: GPL-2.0
/*
 * The list and info commands. Scripts read their JSON, so later releases may add members, but must
 * never remove or change one.
 */
#include <stdio.h>
#include <sys/ioctl.h>

#include "cli/command.h"
#include "io/output.h"
#include "io/sysfs.h"

/* The state of printing one record, either as "name: value" lines or as a one-line JSON object. */
struct record {
	bool json;
	bool started;
};

static void put_name(struct record *record, const char *name)
{
	if (record->json)
		printf("%s\"%s\": ", record->started ? ", " : "{", name);
	else
		printf("%s%s:%*s", record->started ? "\n" : "", name, 15 - (int)strlen(name), "");
	record->started = true;
}

static void put_string(struct record *record, const char *name, const char *value)
{
	put_name(record, name);
	if (record->json)
		output_json_string(value);
	else
		output_text(value);
}

static void put_number(struct record *record, const char *name, unsigned long long value)
{
	put_name(record, name);
	printf("%llu", value);
}

static void put_flag(struct record *record, const char *name, bool value)
{
	put_name(record, name);
	if (record->json)
		fputs(value ? "true" : "false", stdout);
	else
		fputs(value ? "yes" : "no", stdout);
}

static void put_summary(struct record *record, const struct panel_summary *panel)
{
	char path[32];

	snprintf(path, sizeof(path), PANEL_PATH_FORMAT, panel->number);
	put_string(record, "device", path);
	put_number(record, "number", panel->number);
	put_string(record, "label", panel->label);
	put_number(record, "rows", panel->rows);
	put_number(record, "columns", panel->columns);
}

static void list_json(const struct panel_summary *panels, size_t count)
{
	putchar('[');
	for (size_t i = 0; i < count; i++) {
		put_summary(&(struct record){ .json = true }, &panels[i]);
		fputs(i + 1 < count ? "}, " : "}", stdout);
	}
	puts("]");
}

static void list_plain(const struct panel_summary *panels, size_t count)
{
	if (!count)
		fprintf(stderr, "lcdctl: %s\n", sysfs_no_panel_advice());

	for (size_t i = 0; i < count; i++) {
		printf(PANEL_PATH_FORMAT "\t%ux%u\t", panels[i].number, panels[i].columns,
		       panels[i].rows);
		output_text(panels[i].label);
		putchar('\n');
	}
}

static int list_run(struct request *request, struct panel *unused)
{
	struct panel_summary *panels;
	size_t count = sysfs_list_panels(&panels);

	if (request_has(request, OPTION_JSON))
		list_json(panels, count);
	else
		list_plain(panels, count);

	free(panels);
	return 0;
}

static void put_hardware(struct record *record, const struct textlcd_info *info)
{
	struct panel_summary summary = {
		.number = info->number,
		.rows = info->rows,
		.columns = info->columns,
	};

	memcpy(summary.label, info->label, sizeof(summary.label));
	put_summary(record, &summary);
	put_number(record, "row_cells", info->row_cells);
	put_number(record, "glyph_slots", info->glyph_slots);
	put_number(record, "glyph_rows", info->glyph_rows);
	put_number(record, "bus_width", info->bus_width);
	put_number(record, "controllers", info->controllers);
	put_flag(record, "readable", info->capabilities & TEXTLCD_CAP_READ);
	put_flag(record, "has_backlight", info->capabilities & TEXTLCD_CAP_BACKLIGHT);
	put_flag(record, "dimmable", info->capabilities & TEXTLCD_CAP_DIMMING);
}

static const char *cursor_style(u32 modes)
{
	if (modes & TEXTLCD_MODE_BLINK)
		return modes & TEXTLCD_MODE_UNDERLINE ? "both" : "blink";
	return modes & TEXTLCD_MODE_UNDERLINE ? "underline" : "off";
}

static void put_state(struct record *record, const struct textlcd_state *state)
{
	put_flag(record, "display", state->modes & TEXTLCD_MODE_DISPLAY);
	put_number(record, "backlight", state->backlight);
	put_string(record, "cursor", cursor_style(state->modes));
	put_number(record, "cursor_row", state->row);
	put_number(record, "cursor_column", state->column);
	put_number(record, "shifted_left", state->shifted_left);
	put_flag(record, "wrap", state->modes & TEXTLCD_MODE_WRAP);
	put_string(record, "direction", state->modes & TEXTLCD_MODE_LEFTWARD ? "left" : "right");
	put_flag(record, "autoshift", state->modes & TEXTLCD_MODE_AUTOSHIFT);
	put_string(record, "rom",
		   state->rom < TEXTLCD_ROM_COUNT ? textlcd_rom_names[state->rom] : "unknown");
	put_number(record, "refresh_ms", state->refresh_ms);
}

/*
 * Prints the level and the remaining time of a "hold", the temporary backlight level that
 * "backlight --for" sets. Prints nothing if no hold is active, or if the ioctl fails. The ioctl
 * fails if the panel has no backlight or the driver is too old.
 */
static void put_hold(struct record *record, const struct panel *panel)
{
	struct textlcd_hold hold;

	if (ioctl(panel->fd, TEXTLCD_IOC_GET_HOLD, &hold) || !hold.ms)
		return;

	put_number(record, "hold_percent", hold.percent);
	put_number(record, "hold_ms", hold.ms);
}

/* Prints the backlight's colour and the contrast, each only if the panel supports it. */
static void put_color_and_contrast(struct record *record, const struct panel *panel)
{
	char name[16];
	u32 value;

	if (!ioctl(panel->fd, TEXTLCD_IOC_GET_COLOR, &value)) {
		snprintf(name, sizeof(name), "#%06x", value);
		put_string(record, "color", name);
	}
	if (!ioctl(panel->fd, TEXTLCD_IOC_GET_CONTRAST, &value))
		put_number(record, "contrast", value);
}

static void put_take_over_and_messages(struct record *record, const struct panel *panel)
{
	long process = sysfs_taken_over_by(panel->info.number);

	put_flag(record, "taken_over", process >= 0);
	if (process > 0)
		put_number(record, "taken_over_by", process);
	put_number(record, "messages", sysfs_messages(panel->info.number));
}

static void put_slot_owners(struct record *record, const struct panel *panel)
{
	static const char *const owners[] = {
		[TEXTLCD_OWNER_NONE] = "none", [TEXTLCD_OWNER_USER] = "user",
		[TEXTLCD_OWNER_FONT] = "font",
	};

	put_name(record, "slot_owners");
	fputs(record->json ? "[" : "", stdout);
	for (u32 slot = 0; slot < panel->info.glyph_slots; slot++) {
		struct textlcd_glyph glyph = { .slot = slot };
		const char *owner = "unknown";

		if (!ioctl(panel->fd, TEXTLCD_IOC_GET_GLYPH, &glyph) &&
		    glyph.owner < ARRAY_SIZE(owners))
			owner = owners[glyph.owner];
		printf(record->json ? "%s\"%s\"" : "%s%s", slot ? ", " : "", owner);
	}
	fputs(record->json ? "]" : "", stdout);
}

static int info_run(struct request *request, struct panel *panel)
{
	static const char *const health[] = { "clock_hz", "refreshes", "repairs", "bus_errors" };
	struct record record = { .json = request_has(request, OPTION_JSON) };
	unsigned long long values[ARRAY_SIZE(health)];
	struct textlcd_state state;

	if (panel_ioctl(panel, TEXTLCD_IOC_GET_STATE, &state))
		return EXIT_FAILURE;
	for (size_t i = 0; i < ARRAY_SIZE(health); i++)
		if (sysfs_read_number(panel->info.number, health[i], &values[i]))
			return EXIT_FAILURE;

	put_hardware(&record, &panel->info);
	put_state(&record, &state);
	put_hold(&record, panel);
	put_color_and_contrast(&record, panel);
	for (size_t i = 0; i < ARRAY_SIZE(health); i++)
		put_number(&record, health[i], values[i]);
	put_take_over_and_messages(&record, panel);
	put_slot_owners(&record, panel);

	puts(record.json ? "}" : "");
	return 0;
}

const struct command list_command = {
	.name = "list",
	.synopsis = "[--json]",
	.summary = "List the panels: device, size and label",
	.examples = "lcdctl list\n"
		    "lcdctl list --json",
	.options = BIT(OPTION_JSON),
	.access = ACCESS_NONE,
	.run = list_run,
};

const struct command info_command = {
	.name = "info",
	.synopsis = "[--json]",
	.summary = "Describe the panel, its settings and its health",
	.examples = "lcdctl info --json\n"
		    "lcdctl -d 0 info",
	.options = BIT(OPTION_JSON),
	.access = ACCESS_READ,
	.run = info_run,
};
