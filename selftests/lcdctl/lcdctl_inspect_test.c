// SPDX-License-Identifier: GPL-2.0
/* lcdctl list, info, show, charmap and selftest. */
#include "lcdctl.h"

#define BORDER	"+----------------+\n"

/* Returns the side of a new terminal that a person would be at, and puts the other in $TTY. */
static int open_terminal(void)
{
	int fd = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (fd < 0 || unlockpt(fd) || setenv("TTY", ptsname(fd), 1))
		die("cannot make a terminal");
	return fd;
}

static const char *next_line(FILE *terminal)
{
	static char line[64];

	if (!fgets(line, sizeof(line), terminal))
		die("cannot read from the terminal");
	return line;
}

LCD_FIXTURE_ON(inspect, "16x2_4bit");

TEST_F(inspect, list)
{
	static const char json[] =
		"[{\"device\": \"/dev/lcd0\", \"number\": 0, \"label\": \"\", \"rows\": 2, "
		"\"columns\": 16}, {\"device\": \"/dev/lcd4\", \"number\": 4, "
		"\"label\": \"front panel\", \"rows\": 2, \"columns\": 16}]\n";
	struct lcd other;

	lcd_setup(&other, "labelled");
	EXPECT_OUTPUT("/dev/lcd0\t16x2\t\n/dev/lcd4\t16x2\tfront panel\n", "lcdctl list");
	EXPECT_OUTPUT(json, "lcdctl list --json");
	EXPECT_TRUE(lcd_teardown(&other));
}

/* ESC, DEL, and CSI both in UTF-8 and as one byte. The last byte of the letter is CSI's too. */
#define CONTROLS	"a\e\177\302\233\233ě"
#define AS_TEXT		"a????ě"

TEST_F(inspect, control_characters_in_messages_stay_text)
{
	EXPECT_ERROR(FAILED, "'?2J'", "printf '\\302\\2332J\\n' | lcdctl bar");
	EXPECT_ERROR(MISUSED, AS_TEXT, "lcdctl '" CONTROLS "'");
	EXPECT_ERROR(MISUSED, AS_TEXT, "lcdctl clear '--" CONTROLS "'");
	EXPECT_ERROR(FAILED, AS_TEXT, "lcdctl batch '/" CONTROLS "'");
	EXPECT_ERROR(FAILED, AS_TEXT, "LCDCTL_DEVICE='" CONTROLS "' lcdctl clear");
}

TEST_F(inspect, control_characters_in_a_label_stay_text)
{
	save_file("/tmp/label", CONTROLS, strlen(CONTROLS));
	EXPECT_OK("mount --bind /tmp/label /sys/class/textlcd/lcd0/label");
	EXPECT_OUTPUT("/dev/lcd0\t16x2\t" AS_TEXT "\n", "lcdctl list");
	EXPECT_CONTAINS(RUN("lcdctl list --json")->out, "\"a\\u001b\\u007f\\u009b\uFFFDě\"");
	EXPECT_OK("umount /sys/class/textlcd/lcd0/label");
}

/* This pins the JSON: members may be added, and nothing else may change. */
TEST_F(inspect, info)
{
	static const char json[] =
		"{\"device\": \"/dev/lcd0\", \"number\": 0, \"label\": \"\", \"rows\": 2, "
		"\"columns\": 16, \"row_cells\": 40, \"glyph_slots\": 8, \"glyph_rows\": 8, "
		"\"bus_width\": 4, \"controllers\": 1, \"readable\": false, "
		"\"has_backlight\": true, \"dimmable\": false, \"display\": true, "
		"\"backlight\": 100, \"cursor\": \"blink\", \"cursor_row\": 1, "
		"\"cursor_column\": 3, \"shifted_left\": 2, \"wrap\": true, "
		"\"direction\": \"right\", \"autoshift\": false, \"rom\": \"0b\", "
		"\"refresh_ms\": 0, \"clock_hz\": 190000, \"refreshes\": 1, \"repairs\": 0, "
		"\"bus_errors\": 0, \"taken_over\": false, \"messages\": 0, \"slot_owners\": ["
		"\"none\", \"none\", \"none\", \"none\", \"none\", \"none\", \"none\", "
		"\"none\"]}\n";

	EXPECT_OK("lcdctl set refresh 0; lcdctl set rom 0b; lcdctl refresh");
	EXPECT_OK("lcdctl cursor blink; lcdctl cursor goto 1 5; lcdctl shift left 2");
	EXPECT_CURSOR(LCD, 1, 3);
	EXPECT_OUTPUT(json, "lcdctl info --json");
	EXPECT_CONTAINS(RUN("lcdctl info")->out, "\ncolumns:        16\n");
}

TEST_F(inspect, show)
{
	lcd_print(LCD, "21°C \x01\n\uf0a0");
	EXPECT_GLASS(LCD, "21\xdf" "C \x09", "\xa0");
	EXPECT_OUTPUT(BORDER "|21°C ₁          |\n|▒               |\n" BORDER,
		      "LANG=C lcdctl show");
}

TEST_F(inspect, watch_appends_frames_to_a_file)
{
	struct job job = job_start("lcdctl show --watch");

	EXPECT_TRUE(job_prints("|                |"));
	lcd_print(LCD, "one");
	EXPECT_TRUE(job_prints(BORDER BORDER "|one "));
	EXPECT_EQ(0, job_finish(&job, SIGTERM));
	EXPECT_OUTPUT("8\n", "wc -l <" JOB_OUTPUT);

	job = job_start("lcdctl show --watch");
	EXPECT_TRUE(job_prints("|one "));
	EXPECT_EQ(128 + SIGINT, job_finish(&job, SIGINT));
	EXPECT_OUTPUT("4\n", "wc -l <" JOB_OUTPUT);

	job = job_start("lcdctl show --watch");
	EXPECT_TRUE(job_prints("|one "));
	lcd_unbind(LCD);
	EXPECT_EQ(FAILED, job_finish(&job, 0));
	EXPECT_TRUE(job_prints("has gone"));
}

TEST_F(inspect, watch_redraws_in_place_on_a_terminal)
{
	FILE *terminal = fdopen(open_terminal(), "r");
	struct job job = job_start("env TERM=vt100 lcdctl show --watch >$TTY");

	for (int i = 0; i < 4; i++)
		next_line(terminal);
	lcd_print(LCD, "two");

	EXPECT_CONTAINS(next_line(terminal), "\e[4A\e[J+---");
	EXPECT_CONTAINS(next_line(terminal), "|two ");
	EXPECT_EQ(0, job_finish(&job, SIGTERM));
}

TEST_F(inspect, charmap_waits_for_enter_while_others_write)
{
	int terminal = open_terminal();
	struct job job = job_start("lcdctl charmap <$TTY");

	EXPECT_TRUE(job_prints("Enter goes on"));
	EXPECT_TRUE(job_prints("  ｱαäμ  then run: lcdctl set rom a00\n"));
	EXPECT_TRUE(job_prints("  ±àáä  then run: lcdctl set rom a02\n"));

	lcd_print(LCD, "meanwhile");
	EXPECT_ERROR(FAILED, "taken over by another program", "lcdctl selftest");
	sleep_ms(10000);
	EXPECT_GLASS(LCD, "\xb1\xe0\xe1\xe4");

	dprintf(terminal, "\n\n");
	EXPECT_TRUE(job_prints("28  a00: ()*+,-./"));
	EXPECT_GLASS(LCD, "20  !\"#$%&'", "28 ()*+,-./");

	dprintf(terminal, "q\n");
	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_GLASS(LCD, "meanwhile");
}

TEST_F(inspect, screen_comes_back_after_any_signal)
{
	static const int signals[][2] = { { SIGINT, 128 + SIGINT }, { SIGKILL, 128 + SIGKILL } };
	struct lcd_history history;

	lcd_print(LCD, "back");
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		struct job job;

		watch_glass(LCD, &history);
		job = job_start("lcdctl charmap 0x43");
		EXPECT_SEEN(&history, 0, "40 @ABCDEFG");
		EXPECT_EQ(signals[i][1], job_finish(&job, signals[i][0]));
		EXPECT_SEEN(&history, 0, "back       ");
	}
}

LCD_FIXTURE(charmap);
LCD_VARIANT(charmap, 8x1_4bit);
LCD_VARIANT(charmap, 20x4_4bit);

TEST_F(charmap, shows_every_code_beside_its_number)
{
	unsigned int per_row = self->lcd.columns == 8 ? 4 : 16;
	struct lcd_history history;

	lcd_fill(LCD, 2);
	watch_glass(LCD, &history);
	EXPECT_OK("lcdctl charmap --interval 20ms");

	for (unsigned int first = 0x10; first <= 0xff; first += per_row) {
		int place = (first - 0x10) / per_row % self->lcd.rows;
		char row[EMU_COLUMNS] = {};

		sprintf(row, "%02X ", first);
		for (unsigned int i = 0; i < per_row; i++)
			row[3 + i] = first + i;
		ASSERT_TRUE(comes_to_show(&history, place, row));
	}
	EXPECT_FILL(LCD, 2);
}

LCD_FIXTURE_ON(patterns, "16x2_4bit");

TEST_F(patterns, are_what_the_text_says)
{
	static const uint8_t solid[EMU_DOT_ROWS] = { 31, 31, 31, 31, 31, 31, 31, 31 };
	static const uint8_t checks[EMU_DOT_ROWS] = { 21, 10, 21, 10, 21, 10, 21, 10 };
	int terminal = open_terminal();
	struct emu_picture before;
	struct job job;

	EXPECT_OK("lcdctl glyph load 0 heart; lcdctl print --escapes '\\0é'; lcdctl cursor both");
	before = lcd_look(LCD);
	job = job_start("lcdctl selftest <$TTY");

	EXPECT_TRUE(job_prints("1 of 4: Every dot of every cell is dark"));
	EXPECT_DOTS(LCD, 0, 0, solid);
	EXPECT_DOTS(LCD, 1, 15, solid);

	dprintf(terminal, "\n");
	EXPECT_TRUE(job_prints("2 of 4: Every cell is a fine checkerboard"));
	EXPECT_DOTS(LCD, 1, 15, checks);

	dprintf(terminal, "\n");
	EXPECT_TRUE(job_prints("3 of 4: Every row reads U*U*"));
	EXPECT_GLASS(LCD, "U*U*U*U*U*U*U*U*", "U*U*U*U*U*U*U*U*");

	dprintf(terminal, "\n");
	EXPECT_TRUE(job_prints("4 of 4: Each row has its number"));
	EXPECT_GLASS(LCD, "0abcdefghijklmn0", "1abcdefghijklmn1");

	dprintf(terminal, "\n");
	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_PICTURE(LCD, &before);
	EXPECT_EQ(0, lcd_emulator(LCD).counts.rw_rises);
}

LCD_FIXTURE_ON(selftest, "16x2_read4");

TEST_F(selftest, passes_and_measures_the_oscillator)
{
	const struct shell_result *result;
	unsigned int low, high, slack;
	int found;

	lcd_fill(LCD, 3);
	lcd_fault(LCD, EMU_FAULT_OSCILLATOR, 270000);
	result = RUN("lcdctl selftest");

	EXPECT_TRUE(ended(result, 0, NULL));
	found = sscanf(result->out, "data lines: good RAM: good oscillator: %u to %u", &low, &high);
	ASSERT_EQ(2, found);

	/* Under lockdep each poll takes longer, which widens the bounds. */
	slack = kernel_is_slow() ? 80 : 40;
	EXPECT_TRUE(low > 270 - slack && low <= 270 && high >= 270 && high < 270 + slack)
		TH_LOG("%u to %u kHz", low, high);
	EXPECT_FILL(LCD, 3);

	EXPECT_CONTAINS(RUN("lcdctl selftest --patterns --interval 10ms")->out, "4 of 4");
	EXPECT_FILL(LCD, 3);
}

TEST_F(selftest, names_the_fault)
{
	static const struct {
		enum emu_fault_kind kind;
		uint32_t value;
		const char *report;
	} cases[] = {
		{ EMU_FAULT_STUCK_LOW, 0x20, "DB5 is stuck low" },
		{ EMU_FAULT_STUCK_HIGH, 0x80, "DB7 is stuck high" },
		{ EMU_FAULT_SHORTED, 0x50, "DB4 is shorted to another data line\nDB6 is shorted" },
		{ EMU_FAULT_OPEN, 0x10, "DB4 is open" },
		{ EMU_FAULT_ABSENT, 1, "no panel answers" },
		{ EMU_FAULT_BAD_BIT, EMU_BAD_BIT(70, 0x04, 1), "RAM: 1 bytes of DDRAM and 0 of" },
	};

	lcd_fill(LCD, 4);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		const struct shell_result *result;

		lcd_fault(LCD, cases[i].kind, cases[i].value);
		result = RUN("lcdctl selftest");
		EXPECT_TRUE(ended(result, FAILED, "failed its self-test"));
		EXPECT_EQ(0, strncmp(result->out, cases[i].report, strlen(cases[i].report)))
			comment(result->out);

		lcd_fault(LCD, EMU_FAULT_HEAL, 0);
		sleep_ms(50);
		EXPECT_OK("lcdctl refresh");
		lcd_forgive(LCD);
		EXPECT_FILL(LCD, 4);
	}
	klog_expect("textlcd");
}

LCD_FIXTURE_ON(two_controllers, "40x4_read4");

TEST_F(two_controllers, are_both_tested)
{
	const struct emu_fault fault = {
		.kind = EMU_FAULT_BAD_BIT,
		.value = EMU_BAD_BIT(EMU_DDRAM_BYTES, 0x01, 0),
		.controller = 1,
	};
	const struct shell_result *result;

	lcd_inject(LCD, &fault);
	result = RUN("lcdctl selftest");
	EXPECT_TRUE(ended(result, FAILED, "failed its self-test"));
	EXPECT_CONTAINS(result->out, "controller on E1:\ndata lines: good\nRAM: good\n");
	EXPECT_CONTAINS(result->out, "controller on E2:\nRAM: 0 bytes of DDRAM and 1 of CGRAM");
}

TEST_HARNESS_MAIN
