// SPDX-License-Identifier: GPL-2.0
/*
 * Plays logic-analyser recordings of real 16x2 panels into the model, and
 * checks the state that each must end in. They are sampled too slowly to say
 * anything about timing, so breaches are not judged.
 */
#include <errno.h>
#include <limits.h>
#include <stdlib.h>

#include "emu.h"

#define COLUMNS		16
#define HEADER		"ns\trs\te\tdb4\tdb5\tdb6\tdb7\n"

/* The panels had power before the analyser was started. */
#define HEAD_START_NS	1000000000

/* The recordings in the sigrok-dumps collection, display/hd44780. */
static const struct recording {
	const char *name;
	char rows[2][COLUMNS];
	const char *ddram;
	bool off;
	bool blink;
	unsigned int shifted_left;
} recordings[] = {
	{ "blink", { "hello, world!   ", "                " }, .blink = true },
	{ "power", { "                ", "                " }, "hello, world!", .off = true },
	{ "scroll", { "d!              ", "                " }, "hello, world!",
	  .shifted_left = 11 },
	{ "shiftcursor", { "Hello, World?   ", "                " } },
	{ "textdirection", { "abcdefghijklyz  ", "                " } },
	{ "customcharacter", { "I \0 Arduino! \1  ", "    \3           " } },
};

static bool parse_row(const char *line, unsigned long long *ns, __u32 *levels)
{
	static const __u32 pins[] = { EMU_RS, EMU_E1, 0x10, 0x20, 0x40, 0x80 };
	char *rest;

	*ns = strtoull(line, &rest, 10);
	*levels = 0;
	if (rest == line)
		return false;

	for (size_t i = 0; i < sizeof(pins) / sizeof(*pins); i++, rest += 2) {
		if (rest[0] != '\t' || (rest[1] != '0' && rest[1] != '1'))
			return false;
		if (rest[1] == '1')
			*levels |= pins[i];
	}
	return !*rest || *rest == '\n';
}

/* Returns 0, or the number of the first line that is wrong. */
static unsigned int play(FILE *file, struct emu_panel *panel)
{
	unsigned long long ns, previous = 0;
	char line[128];
	__u32 levels;

	if (!fgets(line, sizeof(line), file) || strcmp(line, HEADER))
		return 1;

	for (unsigned int number = 2; fgets(line, sizeof(line), file); number++) {
		if (!parse_row(line, &ns, &levels) || ns < previous)
			return number;
		emu_drive(panel, HEAD_START_NS + ns, levels, EMU_RS | EMU_E1 | 0xf0);
		previous = ns;
	}
	return 0;
}

static bool ends_right(const struct emu_panel *panel, const struct recording *recording)
{
	const struct emu_controller *controller = &panel->controllers[0];
	const char *ddram = recording->ddram ?: "";
	struct emu_picture picture;
	char text[EMU_TEXT_SIZE];

	emu_look(panel, &picture);
	emu_draw(&picture, text);
	for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
		printf("# %s\n", line);

	return !memcmp(picture.cells[0], recording->rows[0], COLUMNS) &&
	       !memcmp(picture.cells[1], recording->rows[1], COLUMNS) &&
	       !memcmp(controller->ddram, ddram, strlen(ddram)) &&
	       controller->shifted_left == recording->shifted_left &&
	       picture.on == !recording->off && picture.blink == recording->blink &&
	       !picture.wrong_mode;
}

static bool replay(const char *folder, const struct recording *recording)
{
	const struct emu_config config = { .rows = 2, .columns = COLUMNS, .oscillator_hz = 270000 };
	struct emu_panel panel;
	unsigned int bad_line;
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s.tsv", folder, recording->name);
	file = fopen(path, "r");
	if (!file) {
		printf("# %s: %s\n", path, strerror(errno));
		return false;
	}

	emu_init(&panel, &config);
	emu_supply(&panel, 0, true);
	bad_line = play(file, &panel);
	fclose(file);
	if (bad_line) {
		printf("# %s:%u: wanted a header, then rows in time order, of %s", path, bad_line,
		       HEADER);
		return false;
	}
	return ends_right(&panel, recording);
}

int main(int argc, char **argv)
{
	const unsigned int count = sizeof(recordings) / sizeof(*recordings);
	unsigned int failed = 0;

	if (argc != 2) {
		fprintf(stderr, "Usage: %s FOLDER\nFOLDER holds the recordings, as NAME.tsv.\n",
			argv[0]);
		return 2;
	}

	printf("KTAP version 1\n1..%u\n", count);
	for (unsigned int i = 0; i < count; i++) {
		bool right = replay(argv[1], &recordings[i]);

		printf("%s %u %s\n", right ? "ok" : "not ok", i + 1, recordings[i].name);
		failed += !right;
	}
	return !!failed;
}
