// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph and batch, and text, glyph and batch files as people save them. */
#include "lcdctl.h"

#define FILE_PATH	"/tmp/saved"

#define ARROW_PICTURE	"..#..\n.###.\n#.#.#\n..#..\n..#..\n..#..\n.#...\n#....\n"

static const uint8_t arrow[EMU_DOT_ROWS] = { 0x04, 0x0e, 0x15, 0x04, 0x04, 0x04, 0x08, 0x10 };

static void save_text(const char *text)
{
	save_file(FILE_PATH, text, strlen(text));
}

LCD_FIXTURE_ON(glyph, "16x2_4bit");

TEST_F(glyph, set_get_and_load_agree)
{
	lcd_print(LCD, "\x03\x07");

	EXPECT_OK("lcdctl glyph set 3 4 0x0e '#.#.#' 0b100 00100 04 08 16");
	EXPECT_DOTS(LCD, 0, 0, arrow);
	EXPECT_OUTPUT(ARROW_PICTURE, "lcdctl glyph get 3");
	EXPECT_OK("lcdctl glyph get 3 | lcdctl glyph load 7 -");
	EXPECT_DOTS(LCD, 0, 1, arrow);
}

TEST_F(glyph, the_font_prefers_a_slot_that_was_freed)
{
	EXPECT_OK("for slot in $(seq 0 7); do echo glyph load $slot bell; done | lcdctl batch");
	lcd_print(LCD, "é");
	EXPECT_GLASS(LCD, "\x0f");
	EXPECT_OK("lcdctl glyph free 5");
	EXPECT_GLASS(LCD, "\x0d");
}

TEST_F(glyph, installed_ones_load_by_name)
{
	static const char *const names[] = { "battery", "bell", "heart", "lock", "signal" };

	lcd_write(LCD, "", 1);
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		const char *picture = RUN("grep -v // /usr/share/textlcd/glyphs/%s.glyph",
					  names[i])->out;
		uint8_t dots[EMU_DOT_ROWS] = {};

		ASSERT_EQ(8 * 6, strlen(picture));
		for (int dot = 0; dot < 8 * 5; dot++)
			dots[dot / 5] = dots[dot / 5] << 1 | (picture[dot + dot / 5] == '#');

		EXPECT_OK("lcdctl glyph load 0 %s", names[i]);
		EXPECT_DOTS(LCD, 0, 0, dots);
	}

	EXPECT_ERROR(FAILED, "'unicorn' is not a file here", "lcdctl glyph load 0 unicorn");
}

TEST_F(glyph, malformed_file_names_its_line)
{
	static const char *const cases[][2] = {
		{ ".....\n\n....\n", "saved, line 3: a row needs 5 dots" },
		{ "......\n", "line 1: a row needs 5 dots" },
		{ ".....\n..X..\n", "line 2: 'X' is not a dot" },
		{ "# heart\n", "start comments with //" },
		{ "#…#\n", "ellipsis" },
		{ ARROW_PICTURE "\n#####\n", "line 10: a glyph on this panel has at most 8 rows" },
		{ "#####\n#####\n", "needs 7 to 8 rows, and this has 2" },
		{ "", "this has 0" },
	};

	save_text("// an arrow\n  . . # . .  // its tip\n.###.\n#.#.#\n..#..\n..#..\n..#..\n.#...\n"
		  "\t#....");
	EXPECT_OK("lcdctl glyph load 1 " FILE_PATH "; lcdctl print '\x01'");

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		save_text(cases[i][0]);
		EXPECT_ERROR(FAILED, cases[i][1], "lcdctl glyph load 1 " FILE_PATH);
	}
	EXPECT_ERROR(FAILED, "/tmp/none: No such file", "lcdctl glyph load 1 /tmp/none");
	EXPECT_ERROR(FAILED, "/tmp: Is a directory", "lcdctl glyph load 1 /tmp");
	EXPECT_DOTS(LCD, 0, 0, arrow);
}

TEST_F(glyph, takes_what_editors_and_programs_hold)
{
	static const char *const listings[] = {
		"0x04,0x0E,0x15,0x04,0x04,0x04,0x08,0x10",
		"4 14 21 4 4 4 8 16\n",
		"00100\n01110\n10101\n00100\n00100\n00100\n01000\n10000\n",
		"byte arrow[8] = {\n  B00100, // tip (1)\n  B01110,\n  B10101,\n  B00100,\n"
		"  B00100, /* 5, 6 */\n  B00100,\n  B01000,\n  B10000,\n};\n",
		"#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);\n"
		"const int pins[] = {2, 3, 4, 5};\n"
		"const uint8_t c[] PROGMEM = {0x4, 0xe, 0x15, 0x4, 0x4, 0x4, 0x8, 0x10};\n"
		"void setup() {\n  lcd.begin(16, 2);\n  lcd.createChar(0, c); // it's up\n}\n",
		"# An arrow, 5 by 8\narrow = (\n    0b00100,  # ..#..\n    0b01110,\n    0b10101,\n"
		"    0b00100,\n    0b00100,\n    0b00100,\n    0b01000,\n    0b10000,\n)\n"
		"lcd.create_char(0, arrow)\n",
		"lcd.custom_char(1, bytearray([4, 14, 21, 4, 4, 4, 8, 16]))",
		"arrow = 4, 14, 21, 4, 4, 4, 8, 16",
		"lcd.create_char(0, b'\\x04\\x0e\\x15\\x04\\x04\\x04\\x08\\x10')",
		"['..#..', '.###.', '#.#.#', '..#..', '..#..', '..#..', '.#...', '#....']",
		"[[0,0,1,0,0],[0,1,1,1,0],[1,0,1,0,1],[0,0,1,0,0],\n"
		" [0,0,1,0,0],[0,0,1,0,0],[0,1,0,0,0],[1,0,0,0,0]]",
		"#define up_width 5\n#define up_height 8\nstatic unsigned char up_bits[] = {\n"
		"   0x04, 0x0e, 0x15, 0x04, 0x04, 0x04, 0x02, 0x01};\n",
		"..*..\n.***.\n*.*.*\n..*..\n..*..\n..*..\n.*...\n*....\n",
		"[display_glyph up]\ndata:\n  .......**.......\nhd44780_slot: 0\nhd44780_data:\n"
		"  ..*..\n  .***.\n  *.*.*\n  ..*..\n  ..*..\n  ..*..\n  .*...\n  *....\n\n"
		"# The next\n[display]\nlcd_type: hd44780\n",
		"- 0b00100\n- 0b01110\n- 0b10101\n- 4\n- 4\n- 4\n- 8\n- 16\n",
		"display:\n  - dimensions: 16x2\n    user_characters:\n      - position: 0\n"
		"        data:\n          - 0b00100  # tip: up\n          - 14\n          - 21\n"
		"          - 4\n          - 4\n          - 4\n          - 8\n          - 16\n"
		"    address: 0x27\n",
		"{ 0x04u, 0x0EU, 0b_10101, 0b0_0100, 4UL, 4u8, 0x08u, 0x10u }",
		"lcd = CharLCD(pin_rs=15, pins_data=[2, 3, 4, 17, 27, 22, 10, 9])\n"
		"spins = (4, 14, 21, 4, 4, 4, 8, 16)\nlcd.create_char(0, spins)\n",
		"const int dataPins[8] = {2, 3, 4, 5, 6, 7, 8, 9};\n"
		"byte UP[8] = {4, 14, 21, 4, 4, 4, 8, 16};",
		"#define WIDTH 5\n#define HEIGHT 8\n// 5 bits\nbyte up[] = {4,14,21,4,4,4,8,0x10};",
		"up = {\n  data: [4, 14, 21, 4, 4, 4, 8,\n  16],\n};",
		"#####\n['..#..', '.###.', '#.#.#', '..#..', '..#..', '..#..', '.#...', '#....']",
		"'''\ndata:\n  8 rows of 5 bits\n'''\nup = [4, 14, 21, 4, 4, 4, 8, 16]",
		"#define WIDTH 5\n#define HEIGHT 8\nbyte bits[] = {4,14,21,4,4,4,8,16}; f(0x27);",
		"lcd.create_char(0, [4, 14, 21, 4, 4, 4, 8, 16])\nlcd.message = '\\x00 Success'",
		"#define my up_width\u00a0" "5\n#define my up_height 8\n"
		"char my up_bits[] = { // up\n"
		"\u00a0" "0x04, 0x0e, 0x15, 0x04, 0x04, 0x04, 0x02, 0x01};\n",
		"hd44780_data:\n  ..*.. ; tip\n  .***.\t# wide\n  *.*.*\n  ..*..\n  ..*..\n"
		"  ..*..\n  .*...\n  *....\n  #hd44780_slot: 1\n",
		"lcd = Lcd(PINS)\nUP = (4, 14, 21, 4, 4, 4, 8, 16)\n",
		"#define lcd_width 16\n#define lcd_height 2\nint data_bits;\n"
		"byte up[] = {4, 14, 21, 4, 4, 4, 8, 16};",
		"#define full_width_width 5\n#define full_width_height 8\n"
		"char full_width_bits[] = {0x04, 14, 21, 4, 4, 4, 2, 1};",
		"hd44780_data:\n  ..*.. # tip\n  .***.\n  *.*.*\n  ..*..\n#  *****\n  ..*..\n"
		"  ..*..\n  .*...\n  *....\n\n#####\n[fan]\n",
		"options: [1,2,3,4,5,6,7,8]\ndata:\n  message: hi\nuser_characters:\n"
		"- data:\n  - 4\n  - 14\n  - 21\n  - 4\n  - 4\n  - 4\n  - 8\n  - 16\n",
	};
	static const uint8_t blank[EMU_DOT_ROWS];

	lcd_print(LCD, "\x01\x02\x03");
	for (size_t i = 0; i < ARRAY_SIZE(listings); i++) {
		ASSERT_EQ(0, lcd_set_glyph(LCD, 1, blank));
		save_text(listings[i]);
		EXPECT_OK("lcdctl glyph load 1 " FILE_PATH);
		EXPECT_DOTS(LCD, 0, 0, arrow)
			comment(listings[i]);
	}

	EXPECT_OK("lcdctl glyph set 2 %s", listings[0]);
	EXPECT_DOTS(LCD, 0, 1, arrow);
	EXPECT_OK("lcdctl glyph set 3 '{' B00100, B01110, 21, 4, 4, 4, 8, 00010000 '};'");
	EXPECT_DOTS(LCD, 0, 2, arrow);
}

/* portable/glyph_files_test.c has many more that a release loaded. */
TEST_F(glyph, a_sketch_with_a_size_is_no_x_bitmap)
{
	static const uint8_t play[EMU_DOT_ROWS] = { 0x10, 0x18, 0x1c, 0x1e, 0x1c, 0x18, 0x10 };

	lcd_print(LCD, "\x01\x02");
	save_text("#define CHAR_WIDTH 5\n#define CHAR_HEIGHT 8\n"
		  "uint8_t char_bits[CHAR_HEIGHT] = {0x10,0x18,0x1c,0x1e,0x1c,0x18,0x10,0x00};\n");
	EXPECT_OK("lcdctl glyph load 1 " FILE_PATH);
	EXPECT_DOTS(LCD, 0, 0, play);

	save_text("#define LCD_WIDTH 16\n#define LCD_HEIGHT 2\n"
		  "uint8_t LCD_BITS[8] = {0x10,0x18,0x1c,0x1e,0x1c,0x18,0x10,0x00};\n");
	EXPECT_OK("lcdctl glyph load 2 " FILE_PATH);
	EXPECT_DOTS(LCD, 0, 1, play);
}

TEST_F(glyph, a_blank_one_may_have_any_heading)
{
	static const char *const headings[] = { "#####", "# 0", "# пусто" };
	static const uint8_t blank[EMU_DOT_ROWS];
	char text[80];

	lcd_print(LCD, "\x01");
	for (size_t i = 0; i < ARRAY_SIZE(headings); i++) {
		ASSERT_EQ(0, lcd_set_glyph(LCD, 1, arrow));
		sprintf(text, "%s\n.....\n.....\n.....\n.....\n.....\n.....\n.....\n.....\n",
			headings[i]);
		save_text(text);
		EXPECT_OK("lcdctl glyph load 1 " FILE_PATH);
		EXPECT_DOTS(LCD, 0, 0, blank);
	}
}

/* The guest's clock counts instructions, so the host's load does not change the result. */
static uint64_t time_to_load(const char *head, const char *piece, size_t size)
{
	FILE *file = open_file(FILE_PATH, "w");
	uint64_t start;

	fputs(head, file);
	for (size_t length = 0; length < size; length += strlen(piece))
		fputs(piece, file);
	fclose(file);

	start = now_ns();
	if (RUN("lcdctl glyph load 1 " FILE_PATH)->status != FAILED)
		die("a file of '%s' was not refused", piece);
	return now_ns() - start;
}

TEST_F(glyph, a_long_file_takes_time_in_proportion)
{
	static const char names[] = "#define w_width 5 w_height w_bits [";
	char nested[1024] = "";
	uint64_t time;

	time = time_to_load("", names, 10000);
	EXPECT_LT(time_to_load("", names, 100000), 15 * time);

	/* What follows nested keys is not read again for each of them. */
	for (int depth = 0; depth < 30; depth++)
		sprintf(strchr(nested, '\0'), "%*sdata:\n", depth, "");
	time = time_to_load("data:\n", "\n", 5000);
	EXPECT_LT(time_to_load(nested, "\n", 5000), 2 * time);
}

TEST_F(glyph, malformed_listing_names_its_fault)
{
	static const char *const cases[][2] = {
		{ "\nbyte a[8] = { 1, 2, 3, 4, 5, 6 };",
		  "line 2: a glyph on this panel needs 7 to 8" },
		{ "1,2,3,4,5,6,7,8,9", "and this has 9" },
		{ "1,2,3,4,5,6,7,8,1,2,3,4,5,6,7,8", "load several one at a time" },
		{ "{ 1, 2, 3, 4,\n0xff, 6, 7, 8 }", "line 2: glyph row 0xff is out of range" },
		{ "{ 1, 2, 3, 4, B100000, 6, 7, 8 }", "B100000 is out of range: use 0 to 31" },
		{ "[1, 2, 3, -4, 5, 6, 7, 8]", "-4 is out of range" },
		{ "{ 1, 2, 3, 4, 5, 6, 7,\n\nB0101O }",
		  "line 3: a glyph's row must be a whole number" },
		{ "a = [1,2,3,4,5,6,7,8]\nb = [8,7,6,5,4,3,2,1]",
		  "line 2: there are 2 glyphs here" },
		{ "{{1,2,3,4,5,6,7,8},{1,2,3,4,5,6,7,8},{1,2,3,4,5,6,7,8}}", "there are 3 glyphs" },
		{ "byte a[8] = {1<<0, 1<<1, 1<<2, 1<<3, 1<<4, 0, 0, 0};", "no list of rows" },
		{ ".....\n.....\n.....\n.....\n.....\n.....\n.....\n#####\n# Low",
		  "line 9: 'L' is not a dot" },
		{ "04,0e,15,04,04,04,08,10", "0e looks like hex" },
		{ "{04,037,025,04,04,04,010,020}", "not read as octal" },
		{ "#define a_width 16\n#define a_height 4\nchar a_bits[] = {0x99,0,2,0,3,0,4,0};",
		  "is 16 dots wide" },
		{ ".....\n.....\n.....\n####\n.....\n.....\n.....\n.....\n", "line 4: a row" },
		{ ".....\n.....\n.....\n##,##\n.....\n.....\n.....\n.....\n", "line 4: ','" },
		{ ".....\n.....\n.....\n##### bar\n.....\n.....\n.....\n.....\n", "line 4: 'b'" },
		{ "user_characters:\n- data: [1,2,3,4,5,6,7,8]\n- data:\n  - 2", "are 2 glyphs" },
		{ "- position: 0\n  data:\n  - 1\n- position: 1\n  data:\n  - 2", "are 2 glyphs" },
		{ "[display_glyph a]\nhd44780_data:\n  ..*..\n  .**.\n", "line 4: a row needs 5" },
	};

	EXPECT_EQ(0, lcd_set_glyph(LCD, 1, arrow));
	lcd_print(LCD, "\x01");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		save_text(cases[i][0]);
		EXPECT_ERROR(FAILED, cases[i][1], "lcdctl glyph load 1 " FILE_PATH);
	}
	EXPECT_DOTS(LCD, 0, 0, arrow);
}

TEST_F(glyph, numbers_of_a_doubtful_base_stay_decimal_with_a_warning)
{
	static const uint8_t decimal[EMU_DOT_ROWS] = { 4, 16, 15, 4, 4, 4, 10, 10 };

	lcd_print(LCD, "\x01\x02");
	save_text("{04,016,015,04,04,04,010,010}");
	EXPECT_ERROR(0, "octal in C", "lcdctl glyph load 1 " FILE_PATH);
	EXPECT_DOTS(LCD, 0, 0, decimal);
	EXPECT_ERROR(0, "hex without its 0x", "lcdctl glyph set 2 04,16,15,04,04,04,10,10");
	EXPECT_DOTS(LCD, 0, 1, decimal);
	EXPECT_ERROR(0, "octal in C", "lcdctl glyph set 2 04 016 15 4u 4 4 10 10");
	EXPECT_ERROR(MISUSED, "starts a comment",
		     "lcdctl glyph set 2 .....,.....,.....,.....,.....,.....,.....,#####");
	EXPECT_DOTS(LCD, 0, 1, decimal);
	save_text("bowling_pins = [4, 16, 15, 4, 4, 4, 10, 10]");
	EXPECT_ERROR(0, "as if it were of pins", "lcdctl glyph load 3 " FILE_PATH);
	lcd_print(LCD, "\x03");
	EXPECT_DOTS(LCD, 0, 2, decimal);
	EXPECT_OK("lcdctl glyph set 2 04,07,05,04,04,04,01,00");
}

LCD_FIXTURE_ON(tall_glyph, "16x1_tall");

TEST_F(tall_glyph, has_eleven_rows_and_four_slots)
{
	static const uint8_t dots[EMU_DOT_ROWS] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 };

	EXPECT_OK("lcdctl glyph set 3 $(seq 11); lcdctl glyph get 3 | lcdctl glyph load 1 -");
	EXPECT_OK("lcdctl print --row 0 --escapes '\\3\\1'");
	EXPECT_DOTS(LCD, 0, 0, dots);
	EXPECT_DOTS(LCD, 0, 1, dots);
	EXPECT_ERROR(MISUSED, "use 0 to 3", "lcdctl glyph load 4 heart");
}

LCD_FIXTURE_ON(batch, "16x2_4bit");

TEST_F(batch, runs_in_order_with_the_shells_quoting)
{
	struct lcd_history history;

	save_text("#!/usr/bin/lcdctl batch\n"
		  "print first\n"
		  "sleep 0.1\n"
		  "  clear  # again\n"
		  "print --row 0 'a  \"b\"' \"$\\\"\"c\\ d e#f\n"
		  "marquee --row 1 --count 1 --interval 10ms it\\'s '' \\#1\n"
		  "show\n");

	watch_glass(LCD, &history);
	EXPECT_OUTPUT("+----------------+\n|a  \"b\" $\"c d e#f|\n|it's  #1        |\n"
		      "+----------------+\n", "chmod +x " FILE_PATH "; " FILE_PATH);
	EXPECT_SEEN(&history, 0, "first");
	EXPECT_GLASS(LCD, "a  \"b\" $\"c d e#f", "it's  #1");
}

TEST_F(batch, checks_every_line_before_it_runs_any)
{
	static const char *const cases[][2] = {
		{ "paint", "saved, line 4: unknown command 'paint'" },
		{ "print --row 2 x", "line 4: row 2 is out of range: use 0 to 1" },
		{ "cursor goto 0 40", "line 4: column 40 is out of range" },
		{ "glyph free 8", "line 4: slot 8 is out of range" },
		{ "glyph load 0 /tmp/none", "line 4: /tmp/none: No such file" },
		{ "glyph load 0 " FILE_PATH, "line 4: " FILE_PATH ", line 1: 'c' is not a dot" },
		{ "print it's", "line 4: the quote ' is never closed" },
		{ "print $HOME", "line 4: '$' must be in quotes" },
		{ "print “a b”", "line 4: a curly quote" },
		{ "print a\\", "line 4: a backslash cannot continue" },
		{ "print", "line 4: print cannot read standard input" },
		{ "glyph load 0 -", "line 4: glyph cannot read standard input" },
		{ "-d 1 clear", "line 4: --device belongs on lcdctl's command line" },
		{ "lcdctl clear", "line 4: leave out the word 'lcdctl'" },
		{ "batch " FILE_PATH, "line 4: a batch cannot run another batch" },
		{ "print \xe4", "line 4: byte 0xe4 is not valid UTF-8" },
	};
	char text[128];

	lcd_fill(LCD, 1);
	lcd_mark(LCD);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		snprintf(text, sizeof(text), "clear\r\n\r\n# comment\r\n%s\r\n", cases[i][0]);
		save_text(text);
		EXPECT_ERROR(FAILED, cases[i][1], "lcdctl batch " FILE_PATH);
	}
	EXPECT_EQ(0, lcd_picture_changes(LCD));
}

TEST_F(batch, signal_ends_it)
{
	struct lcd_history history;
	struct job job;

	save_text("print started\nsleep 1000\nclear\n");
	watch_glass(LCD, &history);
	job = job_start("lcdctl batch " FILE_PATH);

	EXPECT_SEEN(&history, 0, "started");
	EXPECT_EQ(FAILED, job_finish(&job, SIGTERM));
	EXPECT_TRUE(job_prints("stopped by a signal"));
	EXPECT_GLASS(LCD, "started");
}

enum form { UTF8, LATIN1, UTF16LE, UTF16BE, UTF32LE };

/* A way to save a file. If it has an @error, that must be the result. */
static const struct habit {
	const char *name;
	enum form form;
	bool marked;
	const char *head;
	const char *line_end;
	const char *last_end;
	const char *options;
	const char *error;
} habits[] = {
	{ "clean" },
	{ "UTF-8 mark", .marked = true },
	{ "UTF-16LE with CRLF", UTF16LE, true, .line_end = "\r\n" },
	{ "UTF-16BE", UTF16BE, true },
	{ "UTF-32LE", UTF32LE, true },
	{ "mark and wrong option", UTF16LE, true, .options = "--encoding latin1" },
	{ "CRLF", .line_end = "\r\n" },
	{ "CRLF twice", .line_end = "\r\r\n" },
	{ "CR", .line_end = "\r" },
	{ "blank lines", .head = "\n \n", .last_end = "\n\n\t\n\n" },
	{ "trailing blanks", .line_end = " \t\xa0                \n" },
	{ "no final newline", .last_end = "" },
	{ "Latin-1", LATIN1, .options = "--encoding ISO-8859-1" },
	{ "unmarked UTF-16", UTF16LE, .options = "--encoding utf-16le" },
	{ "unnamed Latin-1", LATIN1, .error = "--encoding latin1" },
	{ "unnamed UTF-16", UTF16BE, .error = "--encoding utf-16be" },
};

static void put_char(FILE *file, enum form form, unsigned int ch)
{
	if (form == UTF8 && ch > 0xff)
		fprintf(file, "%c%c%c", 0xe0 | ch >> 12, 0x80 | (ch >> 6 & 63), 0x80 | (ch & 63));
	else if (form == UTF8 && ch > 0x7f)
		fprintf(file, "%c%c", 0xc0 | ch >> 6, 0x80 | (ch & 63));
	else if (form == UTF8 || form == LATIN1)
		fputc(ch, file);
	else if (form == UTF16BE)
		fprintf(file, "%c%c", ch >> 8, ch);
	else
		fprintf(file, "%c%c", ch, ch >> 8);

	if (form == UTF32LE)
		fprintf(file, "%c%c", 0, 0);
}

static void put_latin1(FILE *file, enum form form, const char *text)
{
	while (*text)
		put_char(file, form, (unsigned char)*text++);
}

static void save_as(const struct habit *habit, const char *latin1)
{
	const char *line_end = habit->line_end ?: "\n";
	FILE *file = open_file(FILE_PATH, "w");

	if (habit->marked)
		put_char(file, habit->form, 0xfeff);
	put_latin1(file, habit->form, habit->head ?: "");

	for (; *latin1; latin1++) {
		if (*latin1 != '\n')
			put_char(file, habit->form, (unsigned char)*latin1);
		else
			put_latin1(file, habit->form,
				   latin1[1] ? line_end : habit->last_end ?: line_end);
	}
	fclose(file);
}

FIXTURE_VARIANT(saved) {
	const char *command;
	const char *latin1;
	const char *rows[EMU_ROWS];
	const uint8_t *dots;
};

LCD_FIXTURE_ON(saved, "20x4_4bit");

/* The test writes a "*" after the command, to see where the cursor was left. */
FIXTURE_VARIANT_ADD(saved, text) {
	.command = "lcdctl print <",
	.latin1 = "Gr\xfc\xdf" "e\n21\xb0" "C\n",
	.rows = { "Gr\xf5\xe2" "e", "21\xdf" "C", "*" },
};

FIXTURE_VARIANT_ADD(saved, row) {
	.command = "lcdctl print --row 1 --width 6 --align right <",
	.latin1 = "21\xb0" "C\n",
	.rows = { "*", "  21\xdf" "C" },
};

FIXTURE_VARIANT_ADD(saved, glyph) {
	.command = "lcdctl print '\x02'; lcdctl glyph load 2",
	.latin1 = "// 90\xb0\n" ARROW_PICTURE,
	.rows = { "\x0a*" },
	.dots = arrow,
};

FIXTURE_VARIANT_ADD(saved, batch) {
	.command = "lcdctl batch",
	.latin1 = "print 'Gr\xfc\xdf" "e'\nprint --row 2 --col 1 21\xb0" "C\n",
	.rows = { "Gr\xf5\xe2" "e*", "", " 21\xdf" "C" },
};

TEST_F(saved, gives_the_clean_result_or_names_the_cause)
{
	static const uint8_t blank[EMU_DOT_ROWS];

	for (const struct habit *habit = habits; habit < habits + ARRAY_SIZE(habits); habit++) {
		const struct shell_result *result;
		bool right;

		save_as(habit, variant->latin1);
		lcd_print(LCD, "\f");
		ASSERT_EQ(0, lcd_set_glyph(LCD, 2, blank));

		result = RUN("export LANG=C; %s " FILE_PATH " %s", variant->command,
			     habit->options ?: "");
		lcd_print(LCD, "*");

		right = ended(result, habit->error ? FAILED : 0, habit->error);
		if (!habit->error)
			right &= lcd_shows_rows(LCD, variant->rows) &&
				 (!variant->dots || lcd_shows_dots(LCD, 0, 0, variant->dots));
		EXPECT_TRUE(right)
			TH_LOG("saved as: %s", habit->name);
	}
}

TEST_F(saved, over_a_mebibyte_is_refused)
{
	save_as(&habits[0], variant->latin1);
	ASSERT_EQ(0, truncate(FILE_PATH, 1024 * 1024 + 1));
	EXPECT_ERROR(FAILED, "larger than 1 MiB", "%s " FILE_PATH, variant->command);
}

LCD_FIXTURE_ON(encoding, "16x2_4bit");

TEST_F(encoding, of_arguments)
{
	EXPECT_ERROR(FAILED, "--encoding latin1", "lcdctl print '21\xb0'");
	EXPECT_ERROR(FAILED, "--encoding windows-1252", "lcdctl print --encoding latin1 '5\x80'");
	EXPECT_GLASS(LCD, "");
	EXPECT_OK("lcdctl print --encoding latin1 '21\xb0'");
	EXPECT_GLASS(LCD, "21\xdf");
}

/* Without its modules, iconv still knows UCS-2. */
TEST_F(encoding, through_iconv)
{
	save_file(FILE_PATH, "2\0\xb0\0", 4);
	EXPECT_OK("lcdctl print --encoding UCS-2LE <" FILE_PATH);
	EXPECT_GLASS(LCD, "2\xdf");
}

TEST_F(encoding, bad_file_shows_nothing)
{
	EXPECT_OK("{ seq 9999; printf 'cut \\303'; } >" FILE_PATH);
	EXPECT_ERROR(FAILED, "line 10000: byte 0xc3", "lcdctl print <" FILE_PATH);
	EXPECT_GLASS(LCD, "");
}

TEST_F(encoding, pipes_of_text_have_no_limit)
{
	static char block[64 * 1024];
	struct job job = job_start("lcdctl print --row 1");

	memset(block, 'x', sizeof(block) - 1);
	for (int i = 0; i < 17; i++)
		job_feed(&job, block);
	job_feed(&job, "\nthe end\n");

	EXPECT_EQ(0, job_finish(&job, 0));
	EXPECT_GLASS(LCD, "", "the end");
	EXPECT_ERROR(FAILED, "larger than 1 MiB", "lcdctl batch /dev/zero");
}

TEST_HARNESS_MAIN
