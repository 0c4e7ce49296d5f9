// SPDX-License-Identifier: GPL-2.0
#include <dirent.h>
#include <stdio.h>
#include <unistd.h>

#include "parse/error.h"
#include "sysfs.h"

#define CLASS	"/sys/class/textlcd"

static int read_attribute(unsigned int panel, const char *attribute, char *text, size_t size)
{
	char path[64];
	FILE *file;

	snprintf(path, sizeof(path), CLASS "/lcd%u/%s", panel, attribute);
	file = fopen(path, "r");
	if (!file)
		return failure("%s: %s", path, strerror(errno));

	text[fread(text, 1, size - 1, file)] = '\0';
	text[strcspn(text, "\n")] = '\0';
	fclose(file);
	return 0;
}

int sysfs_read_number(unsigned int panel, const char *attribute, unsigned long long *value)
{
	char text[32];
	int status = read_attribute(panel, attribute, text, sizeof(text));

	if (!status)
		*value = strtoull(text, NULL, 10);
	return status;
}

long sysfs_taken_over_by(unsigned int panel)
{
	char text[32];

	if (read_attribute(panel, "taken_over_by", text, sizeof(text)) || !*text)
		return -1;
	return atol(text);
}

unsigned int sysfs_messages(unsigned int panel)
{
	unsigned long long count;

	return sysfs_read_number(panel, "messages", &count) ? 0 : count;
}

static bool summarize(const char *name, struct panel_summary *panel)
{
	unsigned long long rows, columns;

	if (sscanf(name, "lcd%u", &panel->number) != 1 ||
	    sysfs_read_number(panel->number, "rows", &rows) ||
	    sysfs_read_number(panel->number, "columns", &columns) ||
	    read_attribute(panel->number, "label", panel->label, sizeof(panel->label)))
		return false;

	panel->rows = rows;
	panel->columns = columns;
	return true;
}

size_t sysfs_list_panels(struct panel_summary **panels)
{
	struct buffer list = {};
	struct dirent **entries = NULL;
	int count = scandir(CLASS, &entries, NULL, versionsort);

	for (int i = 0; i < count; i++) {
		struct panel_summary panel;

		if (summarize(entries[i]->d_name, &panel))
			buffer_append(&list, &panel, sizeof(panel));
		free(entries[i]);
	}
	free(entries);

	*panels = (struct panel_summary *)list.data;
	return list.length / sizeof(**panels);
}

const char *sysfs_no_panel_advice(void)
{
	if (access(CLASS, F_OK))
		return "no driver. Is dtoverlay=textlcd in config.txt? Try 'lcdctl doctor'";
	return "the driver has no panel. Is the overlay loaded? Try 'lcdctl doctor'";
}
