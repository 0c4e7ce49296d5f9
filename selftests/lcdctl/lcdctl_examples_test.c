// SPDX-License-Identifier: GPL-2.0
/* The example programs, and the examples in the README, the manual and --help, as written. */
#include "lcdctl.h"

#define README		"/usr/share/doc/textlcd/README.md"
#define LCDCTL_1	"/usr/share/man/man1/lcdctl.1"
#define TEXTLCD_4	"/usr/share/man/man4/textlcd.4"
#define SCRIPT		"/tmp/example"

/**
 * struct markup - how a kind of document sets off its examples
 * @open: the line before one
 * @first: how its first line starts
 * @close: the line after it
 * @roff: its characters are escaped for a manual page
 */
struct markup {
	const char *open;
	const char *first;
	const char *close;
	bool roff;
};

static const struct markup markdown = { "```sh\n", "# On the panel", "```\n" };
static const struct markup manual = { ".EX\n", "", ".EE\n", true };

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Writes what a reader of the page would see. */
static void put_roff(const char *line, FILE *script)
{
	static const char *const escapes[][2] = {
		{ "\\-", "-" }, { "\\e", "\\" }, { "\\&", "" },
		{ "\\(aq", "'" }, { "\\(dq", "\"" }, { "\\(de", "°" },
	};

	/* Formatters turn these into typographic characters, or take them for requests. */
	while (*line && *line != '-' && *line != '\'') {
		size_t i = 0;

		if (*line != '\\') {
			fputc(*line++, script);
			continue;
		}

		while (i < ARRAY_SIZE(escapes) && !starts_with(line, escapes[i][0]))
			i++;
		if (i == ARRAY_SIZE(escapes))
			break;
		fputs(escapes[i][1], script);
		line += strlen(escapes[i][0]);
	}

	if (*line)
		die("an example would not be shown as it is typed: %s", line);
}

/* Saves the document's next example as SCRIPT; false if there is none. */
static bool extract_example(FILE *document, const struct markup *markup)
{
	bool opened = false;
	char line[1024];
	FILE *script;

	for (;;) {
		if (!fgets(line, sizeof(line), document))
			return false;
		if (opened && starts_with(line, markup->first))
			break;
		opened = !strcmp(line, markup->open);
	}

	script = open_file(SCRIPT, "w");
	do {
		if (markup->roff)
			put_roff(line, script);
		else
			fputs(line, script);
	} while (fgets(line, sizeof(line), document) && strcmp(line, markup->close));

	fclose(script);
	return true;
}

static bool run_example(struct lcd *lcd)
{
	lcd_print(lcd, "\ec");
	lcd_mark(lcd);
	if (ended(shell("cd /tmp; sh -e -o pipefail " SCRIPT), 0, NULL))
		return true;

	comment(get_file(SCRIPT));
	return false;
}

/* The page has @count examples, and each leaves its @glass. */
static bool manual_is_right(struct lcd *lcd, const char *page, const char *const glass[][EMU_ROWS],
			    size_t count)
{
	FILE *document = open_file(page, "r");
	bool right = true;
	size_t found;

	for (found = 0; extract_example(document, &manual); found++)
		right &= run_example(lcd) && found < count && lcd_shows_rows(lcd, glass[found]);

	fclose(document);
	return right && found == count;
}

LCD_FIXTURE_ON(examples, "16x2_4bit");

/* The limits are in guest seconds, which the examples mostly sleep away. */
TEST_F_TIMEOUT(examples, in_the_readme, 300)
{
	FILE *document = open_file(README, "r");
	int found;

	for (found = 0; extract_example(document, &markdown); found++) {
		EXPECT_TRUE(run_example(LCD));
		EXPECT_LT(0, lcd_picture_changes(LCD));
	}
	EXPECT_LT(0, found);
}

TEST_F(examples, in_lcdctl_1)
{
	static const char *const glass[][EMU_ROWS] = {
		{ "   Greenhouse", "          -3.5\xdf" "C" },
		{ "Disk  \xff\xff\xff\xff\xff" },
		{ "", "Done" },
		{ "Backup", "Do not switch of" },
		{ "\x08 72 \x09" },
		{ "Who's there?" },
	};

	EXPECT_TRUE(manual_is_right(LCD, LCDCTL_1, glass, ARRAY_SIZE(glass)));
}

TEST_F(examples, in_textlcd_4)
{
	static const char *const glass[][EMU_ROWS] = {
		{ "Outside", "21\xdf" "C" },
		{ "", "           12:30" },
		{ "Ready" },
	};

	EXPECT_TRUE(manual_is_right(LCD, TEXTLCD_4, glass, ARRAY_SIZE(glass)));
}

TEST_F_TIMEOUT(examples, in_the_help_of_every_command, 300)
{
	char *commands = strdup(shell("lcdctl --help | sed -n 's/^  \\([a-z]*\\) .*/\\1/p'")->out);
	int found = 0;

	for (char *name = strtok(commands, "\n"); name; name = strtok(NULL, "\n"), found++) {
		const struct shell_result *help = shell("lcdctl %s --help", name);
		FILE *script = open_file(SCRIPT, "w");
		const char *ending = "";

		EXPECT_TRUE(ended(help, 0, NULL));
		EXPECT_CONTAINS(help->out, "Examples:\n  $ ");
		/* These two find fault with the test's board, but must understand their words. */
		if (!strcmp(name, "detect") || !strcmp(name, "doctor"))
			ending = " 2>&1 || [ $? = 1 ]";
		for (const char *at = help->out; (at = strstr(at, "\n  $ ")); at++)
			fprintf(script, "%.*s%s\n", (int)strcspn(at + 5, "\n"), at + 5, ending);
		fclose(script);

		EXPECT_TRUE(run_example(LCD));
	}

	EXPECT_EQ(24, found);
	EXPECT_OUTPUT("Usage: lcdctl [-d\nUsage: lcdctl bar\nUsage: lcdctl [-d\n",
		      "(lcdctl help 'help'; lcdctl help bar; lcdctl --h) | grep ^Usage | cut -c-17");
	EXPECT_OK("lcdctl --version | grep -qx 'lcdctl [0-9]*\\.[0-9]*\\.[0-9]*'");
	free(commands);
}

/* The other recipes need Debian's libraries and servers, and are run by selftests/recipes. */
TEST_F(examples, timer_c)
{
	static const uint8_t sand_above[EMU_DOT_ROWS] = { 31, 31, 14, 4, 10, 17, 31 };
	static const uint8_t sand_below[EMU_DOT_ROWS] = { 31, 17, 10, 4, 14, 31, 31 };
	struct lcd_history history;
	struct job job = job_start("timer 2");

	watch_glass(LCD, &history);
	sleep_ms(500);
	EXPECT_GLASS(LCD, "\x09 Timer", "  0:02");
	EXPECT_DOTS(LCD, 0, 0, sand_above);
	sleep_ms(1000);
	EXPECT_GLASS(LCD, "\x09 Timer", "  0:01");
	EXPECT_DOTS(LCD, 0, 0, sand_below);

	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_SEEN(&history, 0, "    Time is up!");
	EXPECT_GLASS(LCD, "Time is up!");
}

TEST_HARNESS_MAIN
