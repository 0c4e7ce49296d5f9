// SPDX-License-Identifier: GPL-2.0
/*
 * doctor holds config.txt against the kernel's tree. No firmware runs here, so
 * the tree that each line gives is written out.
 */
#include "doctor.h"

#include <endian.h>
#include <sys/stat.h>

/* "/node" starts a node. "a=1,2" has cells, "a:text" text and "a" nothing; "-a" removes it. */
#define PANEL		" compatible:sunplus,splc780d display-width-chars=16 display-height-chars=2 "
#define GPIO_PANEL	PANEL "data-gpios=1,6,0,1,13,0,1,19,0,1,26,0 rs-gpios=1,20,0 " \
			"enable-gpios=1,21,0 "
#define I2C_PANEL	PANEL "reg=0x27 data-pins=4,5,6,7 enable-pins=2 rs-pin=0 rw-pin=1 " \
			"backlight-pin=3 "
#define ON_GPIO		"/textlcd@15" GPIO_PANEL
#define ON_I2C		"/i2c@1/textlcd@27" I2C_PANEL
#define SIZE(w, h)	"display-width-chars=" #w " display-height-chars=" #h " "
#define AIP31068	"/i2c@1/textlcd@3e" PANEL "reg=0x3e compatible:i-core,aip31068 "
#define ST7032		"/i2c@1/textlcd@3e" PANEL "reg=0x3e compatible:sitronix,st7032i "
#define ST7066U		"clock-frequency=190000"
#define LED(n, colour, line)	"/lcd-plate-leds/led-" #n " label:lcd:" colour ":backlight " \
				"gpios=2," #line ",1 default-state:on retain-state-shutdown "

/* What follows "dtoverlay=" in the manual, and the tree that results. */
static const char *const documented[][2] = {
	{ "textlcd", ON_GPIO },
	{ "textlcd-i2c", ON_I2C },
	{ "textlcd-i2c,addr=0x3f", "/i2c@1/textlcd@3f" I2C_PANEL "reg=0x3f" },
	{ "textlcd-i2c,display_width=20,display_height=4", ON_I2C SIZE(20, 4) },
	{ "textlcd,display_width=20,display_height=4,clock=190000", ON_GPIO SIZE(20, 4) ST7066U },
	{ "textlcd,display_width=8,display_height=2,clock=190000", ON_GPIO SIZE(8, 2) ST7066U },
	{ "textlcd,display_width=8,display_height=1,clock=190000", ON_GPIO SIZE(8, 1) ST7066U },
	{ "textlcd,display_width=8,display_height=1", ON_GPIO SIZE(8, 1) },
	{ "textlcd,display_width=20,display_height=4", ON_GPIO SIZE(20, 4) },
	{ "textlcd,display_height=1,split_row", ON_GPIO SIZE(16, 1) "split-row" },
	{ "textlcd,pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25",
	  ON_GPIO "data-gpios=1,22,0,1,23,0,1,24,0,1,25,0,1,6,0,1,13,0,1,19,0,1,26,0" },
	{ "textlcd,pin_rw=16,readable", ON_GPIO "rw-gpios=1,16,0 bus-readable" },
	{ "textlcd,display_width=40,display_height=4,pin_en2=16",
	  ON_GPIO SIZE(40, 4) "enable-gpios=1,21,0,1,16,0" },
	{ "textlcd-i2c,display_width=40,display_height=4,no_rw,pin_en2=1",
	  ON_I2C SIZE(40, 4) "-rw-pin enable-pins=2,1" },
	{ "textlcd-i2c,addr=0x20,mjkdz",
	  "/i2c@1/textlcd@20" I2C_PANEL "reg=0x20 data-pins=0,1,2,3 enable-pins=4 rw-pin=5 "
	  "rs-pin=6 backlight-pin=7 backlight-active-low" },
	{ "textlcd-adafruit-backpack,display_width=20,display_height=4",
	  "/i2c@1/textlcd-adafruit-backpack@20" PANEL SIZE(20, 4) "reg=0x20 expander:mcp23008 "
	  "data-pins=3,4,5,6 enable-pins=2 rs-pin=1 backlight-pin=7" },
	{ "textlcd-adafruit-plate",
	  "/i2c@1/gpio@20 compatible:microchip,mcp23017 reg=0x20 gpio-controller #gpio-cells=2 "
	  "pinctrl-names:default pinctrl-0=3 "
	  "gpio-line-names:lcd-select|lcd-right|lcd-down|lcd-up|lcd-left "
	  "/i2c@1/gpio@20/button-pins pins:gpio0|gpio1|gpio2|gpio3|gpio4 bias-pull-up "
	  "/textlcd-adafruit-plate" PANEL "data-gpios=2,12,0,2,11,0,2,10,0,2,9,0 rs-gpios=2,15,0 "
	  "enable-gpios=2,13,0 rw-gpios=2,14,0 leds=4,5,6,7 /lcd-plate-leds compatible:gpio-leds "
	  LED(0, "red", 6) LED(1, "green", 7) LED(2, "blue", 8) LED(3, "white", 5) },
	{ "textlcd-aip31068", AIP31068 "backlight-chip:auto" },
	{ "textlcd-aip31068,light=sn3193-rgb", AIP31068 "backlight-chip:sn3193-rgb" },
	{ "textlcd-aip31068,light=sn3193-42ma", AIP31068 "backlight-chip:sn3193-42ma" },
	{ "textlcd-aip31068,light=pca9633-mono", AIP31068 "backlight-chip:pca9633-mono" },
	{ "textlcd-st7032", ST7032 },
	{ "textlcd-st7032,display_width=8", ST7032 SIZE(8, 2) },
	{ "textlcd-st7032,contrast=55", ST7032 "contrast-percent=55" },
	{ "textlcd-st7032,contrast=94", ST7032 "contrast-percent=94" },
	{ "textlcd-st7032,supply_5v", ST7032 "sitronix,no-booster" },
	{ "textlcd,ws0010", ON_GPIO "compatible:winstar,ws0010" },
	{ "textlcd,pin_rs=12,pin_en=24,pin_d4=17,pin_d6=27",
	  "/textlcd@18" PANEL "data-gpios=1,17,0,1,13,0,1,27,0,1,26,0 rs-gpios=1,12,0 "
	  "enable-gpios=1,24,0" },
	{ "textlcd-i2c,i2c-path=/i2c@0", "/i2c@0/textlcd@27" I2C_PANEL },
	{ "textlcd,boot_text=Starting...,shutdown_text=Safe\\x20to\\nunplug",
	  ON_GPIO "boot-text:Starting... shutdown-text:Safe~to\nunplug" },
	{ "textlcd,lcd0", "/textlcd-0" GPIO_PANEL "linux,lcd-number=0" },
	{ "textlcd-i2c,addr=0x27,lcd1,label=front",
	  "/i2c@1/textlcd-1" I2C_PANEL "linux,lcd-number=1 label:front" },
	{ "textlcd-i2c,addr=0x3f,lcd2,label=back",
	  "/i2c@1/textlcd-2" I2C_PANEL "reg=0x3f linux,lcd-number=2 label:back" },
};

/* In text, "|" stands for a NUL and "~" for a space. */
static void put_property(const char *node, char *word)
{
	char kind = word[strcspn(word, "=:")], path[160];
	const char *name = strsep(&word, "=:");
	uint32_t cells[32];
	size_t size = 0;

	snprintf(path, sizeof(path), TREE "%s/%s", node, name + (*name == '-'));
	if (*name == '-') {
		unlink(path);
	} else if (kind == ':') {
		for (; word[size]; size++)
			word[size] = word[size] == '|' ? '\0' :
				     word[size] == '~' ? ' ' : word[size];
		save_file(path, word, size + 1);
	} else {
		while (word)
			cells[size++] = htobe32(strtoul(strsep(&word, ","), NULL, 0));
		save_file(path, cells, size * sizeof(*cells));
	}
}

/* Leaves the kernel with a Pi 4's tree, and these @nodes in it. */
static void boot_with(const char *nodes)
{
	char *rest, *word, *node = "", path[160];

	must(shell("cd " TREE "; rm -rf i2c* textlcd* lcd*"));
	if (asprintf(&rest, "/i2c@0 /i2c@1 /__symbols__ i2c_arm:/i2c@1 gpio:/gpio "
		     "/aliases i2c3:/i2c@0 /__overrides__ audio i2c_arm %s", nodes) < 0)
		die("out of memory");

	while ((word = strsep(&rest, " "))) {
		if (*word == '/') {
			node = word;
			snprintf(path, sizeof(path), TREE "%s", node);
			mkdir(path, 0755);
		} else if (*word) {
			put_property(node, word);
		}
	}
}

/* Without a doubt. These nodes have no devices, so the later checks have their complaints. */
static bool accepts(const char *text)
{
	const char *report;

	configure(text);
	report = shell("lcdctl doctor --json")->out;
	if (!strstr(report, "\"findings\""))
		die("doctor gave no report");

	return strstr(report, "true, \"check\": \"overlay\"") &&
	       !strstr(report, "false, \"check\": \"overlay\"") &&
	       !strstr(report, "\"unsure\": true");
}

FIXTURE(config) {};

FIXTURE_SETUP(config)
{
	show_nodes("%s", "");
	be_a_pi("4 Model B Rev 1.4");
	boot_with("");
}

FIXTURE_TEARDOWN(config) {}

TEST_F(config, no_overlay_applied)
{
	static const char *const cases[][3] = {
		{ "dtparam=audio=on\n", "loads no textlcd overlay", "lcdctl detect" },
		{ "#dtoverlay=textlcd\n", "config.txt:1 is commented out", "Remove the #" },
		{ "// dtoverlay=textlcd\n", "config.txt:1 is commented out", "Remove the //," },
		{ "uart=1dtoverlay=textlcd\n", "config.txt:1 is misspelt", "nothing before it" },
		{ "uart=1dtoverlay=textlcd-i2c\n", "is misspelt", "dtoverlay=textlcd-i2c, and" },
		{ "dtoverlay=textlcd i2c\n", "is misspelt", "Write dtoverlay=textlcd-i2c," },
		{ "dtoverly=textlcd\n", "config.txt:1 is misspelt", "dtoverlay=textlcd," },
		{ "\ndtoverlay = textlcd\n", "config.txt:2 is misspelt", "no spaces" },
		{ "dtoverlay=textlcd_i2c,addr=0x27", "misspelt", "dtoverlay=textlcd-i2c," },
		{ "dtoverlay=txtlcd\r\n", "misspelt", "dtoverlay=textlcd," },
		{ "dtoverlay=textlcd.dtbo\n", "misspelt", "dtoverlay=textlcd" },
		{ "[cm4]\notg_mode=1\ndtoverlay=textlcd\n", ":3 is under [cm4]", "[all]" },
		{ "[pi4]\n[pi5]\ndtoverlay=textlcd\n", "under [pi5]", "[all]" },
		{ "[al]\ndtoverlay=textlcd\n", "the device tree has none", "[all]" },
		{ "[none]\n[pi4]\ndtoverlay=textlcd\n", "under [none]", "[all]" },
		{ "[pi5]\n[pi4]\r\ndtoverlay=textlcd\r\n", "was not applied", "Reboot" },
		{ "overlay_prefix=mine/\ndtoverlay=textlcd\n", "mine/textlcd.dtbo", "Install" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		configure(cases[i][0]);
		EXPECT_PROBLEM(cases[i][1], cases[i][2]);
	}

	configure("os_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\ninclude user.txt\n");
	must(shell("cd /boot/firmware; echo dtoverlay=textlcd >user.txt;"
		   "mkdir -p current/overlays; touch current/overlays/README"));
	EXPECT_PROBLEM("user.txt:1 needs /boot/firmware/current/overlays/textlcd.dtbo", "Install");

	configure("");
	must(shell("echo dtoverlay=textlcd >/boot/config.txt"));
	EXPECT_PROBLEM("/boot/config.txt, which is not read", CONFIG);
}

TEST_F(config, parameters_that_have_no_effect)
{
	static const char *const cases[][3] = {
		{ ",display_witdh=20", "no parameter 'display_witdh'", "Write display_width" },
		{ "\ndtparam=audio=on\ndtparam=split-row", ":3: the overlay has no", "split_row" },
		{ ",addr=0x27", "no parameter 'addr'", "Remove it, or use textlcd-i2c" },
		{ "-adafruit-plate,addr=0x21", "no parameter 'addr'", "another kind of board" },
		{ ",label=front display_width=20", "takes in display_width", "commas" },
		{ ",width=20", "has no parameter 'width'", "Write display_width" },
		{ ",pin_bl=off", "pin_bl=off is not a number", "Correct" },
		{ "\ndtparam display_width=20", "does not reach", "Add" },
		{ ",pin_rw", "pin_rw has no value", "Correct" },
		{ ",display_width=20x4", "display_width=20x4 is not a number", "Correct" },
		{ ",display_width=\"20\"", "is not a number", "no quotes" },
		{ ",display_width=20 # big", "is not a number", "comment" },
		{ ",pin_rs=020", "octal for 16", "Correct" },
		{ ",readable=maybe", "neither on nor off", "Correct" },
		{ ",lcd1=2", "takes no value", "Correct" },
		{ ",label=a\\z", "starts no escape", "Correct" },
		{ "-i2c,addr=3f", "addr=3f lacks the 0x of 0x3f", "Correct" },
		{ "-i2c,addr=27", "addr=27 lacks the 0x of 0x27", "Correct" },
		{ "\ndisplay_width=20", ":2: display_width does not reach", "after a comma" },
		{ "\ndtoverlay=dwc2\ndtparam=display_width=20", "does not reach", "Add" },
		{ "\ndisplay_widht=20", ":2: display_width does not reach", "Add" },
		{ "\ndtoverlay=\ndtparam=rom=a02", ":3: rom does not reach", "Add" },
		{ " display_width=20 display_height=4", "misspelt", "dtoverlay=textlcd, with" },
		{ "-i2c  # front", "misspelt", "dtoverlay=textlcd-i2c, with no spaces or comment" },
		{ "-oled", "misspelt", "Name textlcd, textlcd-i2c, " },
		{ "\ndtoverlay=textlcd-i2c,i2c-path=i2c7", ":2 made no node", "bus's overlay" },
		{ "\ndtoverlay=textlcd-i2c,i2c-path=i2c3", "no node /i2c@0/textlcd@27", "Reboot" },
		{ ",display_width=20,display_height=4", "20, but the kernel has 16", "Reboot" },
		{ ",pin_bl=12", "backlight-gpios 12 0, but the kernel has none", "Reboot" },
	};
	char line[128];

	boot_with(ON_GPIO);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		snprintf(line, sizeof(line), "dtoverlay=textlcd%s\n", cases[i][0]);
		configure(line);
		EXPECT_PROBLEM(cases[i][1], cases[i][2]);
	}

	boot_with(ON_GPIO "split-row");
	configure("dtoverlay=textlcd\n");
	EXPECT_PROBLEM("makes split-row none, but the kernel has on", "Reboot");
}

/* A case of the table below. Its text may have NULs in it. */
#define SAVED(text, cause, advice)	{ text, sizeof(text) - 1, cause, advice }

TEST_F(config, files_as_people_save_them)
{
	static const struct {
		const char *text;
		size_t size;
		const char *cause, *advice;
	} cases[] = {
		SAVED("\uFEFFdtoverlay=textlcd\r\n", ":1 starts with a byte-order mark", "BOM"),
		SAVED("\377\376d\0t\0o\0", "may be in UTF-16", "plain ASCII"),
		SAVED("include lcd.txt\n", "but there is no /boot/firmware/lcd.txt", "detect"),
		SAVED("# Mine\rdtoverlay=textlcd\r", ":1 has a carriage return", "line ends"),
		SAVED("dtoverlay=textlcd\u00A0\n", "U+00A0", "type it"),
		SAVED("dtoverlay=textlcd\u2011i2c\n", "U+2011", "Write dtoverlay=textlcd-i2c,"),
		/* The short run ends here. */
		SAVED("[all]\nd\0t\0o\0", "may be in UTF-16", "plain ASCII"),
		SAVED("\uFEFF# Mine\n", "loads no textlcd overlay", "Add"),
		SAVED("[pi5]\ninclude lcd.txt\n", "loads no textlcd overlay", "Add"),
		SAVED("\u200Bdtoverlay=textlcd\n", "U+200B", "type it"),
		SAVED("include /boot/firmware/config.txt\n", ":1 includes", "with no folder"),
		SAVED("dtoverlay=textlcd,\u00A0split_row\n", "U+00A0", "type it"),
		SAVED("dtoverlay=textlcd,display_width=20\u200B\n", "U+200B", "type it"),
	};

	for (size_t i = 0; i < campaign_rounds(6, ARRAY_SIZE(cases)); i++) {
		save_file(CONFIG, cases[i].text, cases[i].size);
		EXPECT_PROBLEM(cases[i].cause, cases[i].advice);
	}
}

TEST_F(config, tree_without_a_header)
{
	const char *report;

	boot_with("/__symbols__ -gpio");
	configure("dtoverlay=textlcd\n");
	EXPECT_PROBLEM("the device tree has no header", "own kernel");

	/* As a Pi 5 has it on Debian's kernel. */
	unlink(TREE "/__symbols__/i2c_arm");
	configure("dtoverlay=textlcd-i2c,i2c-path=/i2c@1\n");
	EXPECT_PROBLEM("'i2c_arm', which the overlay needs", "other-boards.md");
	configure("");
	EXPECT_PROBLEM("lacks the labels that textlcd's overlays need", "other-boards.md");
	configure("dtoverlay=lcd\n");
	EXPECT_PROBLEM("needs /boot/firmware/overlays/lcd.dtbo, which is missing", "Compile");
	must(shell("cd /boot/firmware/overlays; cp textlcd.dtbo lcd.dtbo"));
	EXPECT_PROBLEM(":1 was not applied", "Reboot");
	configure("dtoverlay=lcd.dtbo\n");
	EXPECT_PROBLEM("lcd.dtbo is there, but no line loads it", "Write dtoverlay=lcd alone");
	configure("dtoverlay=lcd,display_width=20\n");
	must(shell("echo display-width-chars >/boot/firmware/overlays/lcd.dtbo"));
	EXPECT_PROBLEM("that overlay takes no parameters", "source");
	configure("dtoverlay=lcd\n");

	/* Once the user's own overlay has made a panel, config.txt gives no finding. */
	save_file(TREE "/i2c@0/compatible", "sunplus,splc780d", sizeof("sunplus,splc780d"));
	report = shell("lcdctl doctor --json")->out;
	EXPECT_CONTAINS(report, "\"check\": \"module\"");
	EXPECT_EQ(NULL, strstr(report, "\"check\": \"overlay\""));
}

TEST_F(config, what_is_meant_for_others_is_no_fault)
{
	boot_with(ON_GPIO);
	must(shell("cd /boot/firmware/overlays; cp textlcd.dtbo clock.dtbo"));
	EXPECT_TRUE(accepts("arm_freq=2000 # CPU clock\ndtoverlay=gpio-key,label=x\nfoo=clock\n"
			    "dtparam=label=y\ncec_osd_name=my label\n"
			    "dtoverlay=clock\n; dtoverlay=textlcd-i2c,label=x\n"
			    "dtoverlay=textlcd,i2c_arm=on\ndevice_tree_param=display_width=16\n"
			    "[gpio4=0]\ndtparam=audio=on\n"));
}

TEST_F(config, longest_line)
{
	char line[128];

	boot_with(ON_GPIO);
	snprintf(line, sizeof(line), "%98s", "dtoverlay=textlcd");
	EXPECT_TRUE(accepts(line));
	configure(strcat(line, ","));
	EXPECT_PROBLEM("too long: the firmware reads 98 of its 99", "dtparam=");
}

/* The time that doctor takes, in little memory, for @start and @count numbered @pieces. */
static uint64_t time_for(const char *start, const char *piece, int count)
{
	FILE *file = open_file(CONFIG, "w");
	uint64_t began;

	fprintf(file, "dtoverlay=textlcd\n%s", start);
	for (int i = 0; i < count; i++)
		fprintf(file, piece, i);
	fclose(file);

	began = now_ns();
	if (!contains(shell("ulimit -v 32768; exec lcdctl doctor")->out, ":1 was not applied"))
		die("doctor did not get through %d of %s", count, piece);
	return now_ns() - began;
}

TEST_F(config, time_and_memory_are_in_proportion)
{
	static const struct {
		const char *start, *piece;
		int count;
	} cases[] = {
		{ "cmdline=", "word%05d ", 2000 },
		{ "", "setting_%d=1\n", 500 },
		{ "dtoverlay=dwc2\ndtparam=", "p%04d,", 2000 },
		{ "", "dtoverlay=other%d\ndtparam=speed=1\n", 250 },
	};

	for (size_t i = 0; i < campaign_rounds(2, ARRAY_SIZE(cases)); i++) {
		uint64_t quarter = time_for(cases[i].start, cases[i].piece, cases[i].count / 4);
		uint64_t whole = time_for(cases[i].start, cases[i].piece, cases[i].count);

		EXPECT_LT(whole, 5 * quarter) TH_LOG("%s", cases[i].piece);
	}
}

TEST_F(config, control_characters_stay_text)
{
	const char *report;

	must(shell("printf 'Raspberry Pi 4\\033[m' >" TREE "/model"));
	configure("dtoverlay=textlcd,label=\e[m\177\302\233\233ü # b\n");
	report = run_as(0)->out;
	EXPECT_CONTAINS(report, "board    Raspberry Pi 4?[m\n");
	EXPECT_CONTAINS(report, "part of the text: ?[m???ü # b\n");
	EXPECT_EQ(NULL, strpbrk(report, "\e\177\233"));

	EXPECT_CONTAINS(shell("lcdctl doctor --json")->out,
			"part of the text: \\u001b[m\\u007f\\u009b\uFFFDü # b");
}

TEST_F(config, says_where_it_is_unsure)
{
	static const char *const cases[][2] = {
		{ "dtoverlay=textlcd\ndtparam=rtc=off\n", "'rtc', nor has this board" },
		{ "dtoverlay=textlcd\ndtoverlay=textlcd\n", ":2 makes no second panel" },
		{ "dtoverlay=textlcd\n[cm4]\ndtoverlay=textlcd-i2c\n", ":3 is under [cm4]" },
		{ "dtoverlay=textlcd\n[cm4]\ndtparam=rom=a02\n", ":3 is under [cm4]" },
		{ "\uFEFFdtoverlay=textlcd\n", ":1 starts with a byte-order mark" },
		{ "#dtoverlay=textlcd\n", "/textlcd@15 is not in config.txt" },
		{ "[gpio4=0]\ndtoverlay=textlcd-i2c\n", ":2 depends on [gpio4=0]" },
		{ "dtoverlay=textlcd,label=a # b\n", "comments are part of the text" },
		{ "dtoverlay=textlcd,rom=a02\ndtoverlay=mine\n", "unless another line" },
	};

	must(shell("cd /boot/firmware/overlays; cp textlcd.dtbo mine.dtbo"));
	boot_with(ON_GPIO "backlight=7");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		configure(cases[i][0]);
		EXPECT_CONTAINS(shell("lcdctl doctor | grep ^unsure")->out, cases[i][1]);
	}

	configure("dtoverlay=textlcd\n");
	EXPECT_CONTAINS(shell("echo dtparam=rom=a02 >/boot/config.txt; lcdctl doctor")->out,
			"unsure   /boot/config.txt has settings, but is not read");
}

TEST_F(config, boot_partition_is_not_mounted)
{
	must(shell("rm -r /boot/firmware/*; echo DO NOT EDIT THIS FILE >/boot/config.txt"));
	EXPECT_PROBLEM("config.txt was not found", "Mount");

	boot_with(ON_GPIO);
	EXPECT_CONTAINS(run_as(0)->out, "unsure   config.txt was not found");
}

TEST_F(config, debian_makes_the_file)
{
	const char *custom = "/etc/default/raspi-firmware-custom";

	must(shell("mkdir /etc/default; echo '# See %s' >" CONFIG, custom));
	EXPECT_PROBLEM("loads no textlcd overlay", custom);

	must(shell("echo device_tree_overlay=textlcd >%s", custom));
	EXPECT_PROBLEM("but not yet in config.txt", "dpkg-reconfigure raspi-firmware");

	must(shell("cat %s >>" CONFIG, custom));
	EXPECT_PROBLEM("was not applied", "Reboot");

	must(shell("echo dtoverlay=dwc2 >>%s; echo dtparam=rom=a02 >>" CONFIG, custom));
	EXPECT_PROBLEM(":3 will be lost with the next kernel", custom);

	/* The same holds for an overlay of the user's own. */
	must(shell("cd /boot/firmware; cp overlays/textlcd.dtbo overlays/lcd.dtbo;"
		   "sed -i '2,$d' config.txt; echo dtoverlay=lcd >%s", custom));
	EXPECT_PROBLEM("but not yet in config.txt", "dpkg-reconfigure raspi-firmware");
	must(shell("cat %s >>" CONFIG "; : >%s", custom, custom));
	EXPECT_PROBLEM(":2 will be lost with the next kernel", custom);
	must(shell("echo dtoverlay=header-i2c >%s", custom));
	EXPECT_PROBLEM("header-i2c is in", "dpkg-reconfigure raspi-firmware");
}

TEST_F(config, table_has_every_line_of_the_manual)
{
	const char *lines = "s/^([| ].*`)?dtoverlay=(textlcd[^`]*).*/\\2/p";
	char *rest = strdup(shell("sed -En '%s' /usr/share/doc/textlcd/*.md", lines)->out);

	EXPECT_CONTAINS(rest, "mjkdz");
	for (char *line; *(line = strsep(&rest, "\n"));) {
		size_t i = 0;

		while (i < ARRAY_SIZE(documented) && strcmp(documented[i][0], line))
			i++;
		EXPECT_LT(i, ARRAY_SIZE(documented)) TH_LOG("%s", line);
	}
}

/* Drops, doubles, changes or swaps a character, or puts in a stray one. */
static void slip(char *line, unsigned short seed[3])
{
	static const char strays[] = " ,.=-_:;#\"0x1eS";
	char *at = line + nrand48(seed) % strlen(line), was = *at;
	char stray = strays[nrand48(seed) % strlen(strays)];
	int kind = nrand48(seed) % 5;

	if (kind == 0) {
		memmove(at, at + 1, strlen(at));
	} else if (kind == 1) {
		*at = stray;
	} else if (kind == 2 && at[1]) {
		*at = at[1];
		at[1] = was;
	} else {
		memmove(at + 1, at, strlen(at) + 1);
		*at = kind == 3 ? was : stray;
	}
}

/*
 * Without what means nothing to the firmware: blanks at the ends, spare commas and zeros, and a
 * doubled slash, which libfdt skips in a path.
 */
static char *essence(const char *line)
{
	char *kept = calloc(1, strlen(line) + 1), *end = kept;

	for (line += strspn(line, " "); *line; line++) {
		bool ends_name = *line == ':' && !strchr(kept, ',');
		bool spare_zero = *line == '0' && end - kept > 1 && !strncmp(end - 2, "0x", 2);

		if (*line == '0' && end > kept && end[-1] == '=' && isdigit(line[1]) &&
		    strchr(",", line[2]))
			continue;
		if (!spare_zero && !(strchr(",/", *line) && end > kept && end[-1] == *line))
			*end++ = ends_name ? ',' : *line;
	}
	while (end > kept && strchr(" ,", end[-1]))
		*--end = '\0';
	return kept;
}

TEST_F_TIMEOUT(config, each_slip_in_the_manuals_lines_is_harmless_or_named, 600)
{
	unsigned short seed[3] = { 19 };
	char right[128], line[128];

	for (size_t i = 0; i < ARRAY_SIZE(documented); i += campaign_rounds(5, 1)) {
		boot_with(documented[i][1]);
		snprintf(right, sizeof(right), "dtoverlay=%s", documented[i][0]);
		EXPECT_TRUE(accepts(right)) TH_LOG("%s", right);

		for (unsigned int round = 0; round < campaign_rounds(1, 12); round++) {
			slip(strcpy(line, right), seed);
			if (strcmp(essence(line), right))
				EXPECT_FALSE(accepts(line)) TH_LOG("%s", line);
		}
	}
}

TEST_HARNESS_MAIN
