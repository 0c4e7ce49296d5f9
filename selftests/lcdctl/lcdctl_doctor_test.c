// SPDX-License-Identifier: GPL-2.0
/*
 * Each fault is set up, and doctor must name it first. It sees a device tree with only
 * the nodes that the test chose, and a boot partition of the test's making.
 */
#include "pretend.h"

#define CONFIG		"/boot/firmware/config.txt"
#define NOBODY		65534

/* The first problem has this @text, and its advice has that. */
#define EXPECT_PROBLEM(text, advice)	EXPECT_TRUE(finds(run_as(0), text, advice))
#define EXPECT_WELL()			EXPECT_TRUE(is_well())

static void configure(const char *text)
{
	save_file(CONFIG, text, strlen(text));
}

static const struct shell_result *run_as(uid_t user)
{
	const struct shell_result *result;

	if (setresgid(user, user, 0) || setresuid(user, user, 0))
		die("cannot change the user");
	result = shell("lcdctl doctor");
	if (setresuid(0, 0, 0) || setresgid(0, 0, 0))
		die("cannot become root again");
	return result;
}

static bool finds(const struct shell_result *result, const char *text, const char *advice)
{
	char *rest = strdup(strstr(result->out, "PROBLEM") ?: "\n");
	const char *first = strsep(&rest, "\n"), *second = strsep(&rest, "\n");

	if (result->status == FAILED && strstr(first, text) && strstr(second, advice))
		return true;

	comment(result->out);
	return false;
}

static bool is_well(void)
{
	const struct shell_result *result = run_as(0);

	return contains(result->out, "All is well") && ended(result, 0, NULL);
}

FIXTURE(doctor) {
	struct lcd lcd;
};

FIXTURE_SETUP(doctor)
{
	lcd_start_afresh();
}

FIXTURE_TEARDOWN(doctor)
{
	/* The faults are logged. */
	klog_start();
	EXPECT_TRUE(!LCD->rows || lcd_teardown(LCD));
}

TEST_F(doctor, well_and_unchanged)
{
	lcd_setup(LCD, "16x2_4bit");
	show_nodes("*-16x2_4bit");
	lcd_mark(LCD);

	EXPECT_WELL();
	EXPECT_CONTAINS(run_as(0)->out, "/dev/lcd0 is 16x2, clock_hz 190000");
	EXPECT_OUTPUT("True module binding device\n", "lcdctl doctor --json | python3 -c '"
		      "import json, sys; report = json.load(sys.stdin);"
		      "print(report[\"ok\"], *(each[\"check\"] for each in report[\"findings\"]))'");
	EXPECT_EQ(0, lcd_counts(LCD).edges);
}

TEST_F(doctor, no_node_on_another_board)
{
	show_nodes("%s", "");
	EXPECT_PROBLEM("the device tree has no panel", "device-tree.md");
	EXPECT_CONTAINS(shell("lcdctl doctor --json")->out, "false, \"check\": \"overlay\"");
}

TEST_F(doctor, no_overlay_applied)
{
	static const char *const cases[][3] = {
		{ "dtparam=audio=on\n", "loads no textlcd overlay", "lcdctl detect" },
		{ "#dtoverlay=textlcd\n", "config.txt:1 is commented out", "Remove the #" },
		{ "dtoverly=textlcd\n", "config.txt:1 is misspelt", "dtoverlay=textlcd," },
		{ "\ndtoverlay = textlcd\n", "config.txt:2 is misspelt", "no spaces" },
		{ "dtoverlay=textlcd_i2c,addr=0x27", "misspelt", "dtoverlay=textlcd-i2c," },
		{ "dtoverlay=txtlcd\r\n", "misspelt", "dtoverlay=textlcd," },
		{ "dtoverlay=textlcd.dtbo\n", "misspelt", "dtoverlay=textlcd" },
		{ "[cm4]\notg_mode=1\ndtoverlay=textlcd\n", ":3 is under [cm4]", "[all]" },
		{ "[pi4]\n[pi5]\ndtoverlay=textlcd\n", "under [pi5]", "[all]" },
		{ "[none]\n[pi4]\ndtoverlay=textlcd\n", "under [none]", "[all]" },
		{ "[pi5]\n[pi4]\r\ndtoverlay=textlcd\r\n", "was not applied", "Reboot" },
		{ "overlay_prefix=mine/\ndtoverlay=textlcd\n", "mine/textlcd.dtbo", "Install" },
	};

	show_nodes("%s", "");
	be_a_pi("4 Model B Rev 1.4");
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

TEST_F(doctor, parameters_that_have_no_effect)
{
	char line[128] = "dtoverlay=textlcd,boot_text=";

	lcd_setup(LCD, "16x2_4bit");
	show_nodes("*-16x2_4bit");
	be_a_pi("5 Model B Rev 1.0");

	configure("dtoverlay=textlcd,display_witdh=20\n");
	EXPECT_PROBLEM("no parameter 'display_witdh'", "Write display_width");
	configure("dtoverlay=textlcd\ndtparam=audio=on\ndtparam=split-row\n");
	EXPECT_PROBLEM("config.txt:3: the overlay has no parameter 'split-row'", "split_row");
	configure("dtoverlay=textlcd,addr=0x27\n");
	EXPECT_PROBLEM("no parameter 'addr'", "Remove it");

	memset(line + strlen(line), 'x', 98 - strlen(line));
	configure(line);
	EXPECT_WELL();
	configure(strcat(line, "x"));
	EXPECT_PROBLEM("too long: the firmware reads 98 of its 99", "dtparam=");
}

/* Every line that the manual gives is one that the overlays take. */
TEST_F(doctor, lines_of_the_manual_are_right)
{
	lcd_setup(LCD, "16x2_4bit");
	show_nodes("*-16x2_4bit");
	be_a_pi("3 Model B Plus Rev 1.3");
	must(shell("sed -En 's/^(\\|.*`)?(dt(overlay|param)=[^`]*).*/\\2/p' "
		   "/usr/share/doc/textlcd/raspberry-pi.md >" CONFIG "; grep -q mjkdz " CONFIG));
	EXPECT_WELL();
}

TEST_F(doctor, module_missing_blacklisted_or_not_loaded)
{
	show_nodes("*-16x2_4bit");
	must(shell("rmmod textlcd"));
	EXPECT_PROBLEM("the module is not loaded", "sudo modprobe textlcd");

	must(shell("mkdir /etc/modprobe.d; echo blacklist textlcd >/etc/modprobe.d/mine.conf"));
	EXPECT_PROBLEM("blacklisted in /etc/modprobe.d/mine.conf", "Remove that line");

	must(shell("rm /etc/modprobe.d/*; mount -t tmpfs none /lib/modules"));
	EXPECT_PROBLEM("there is no module for the kernel 6.", "Install textlcd again");
	must(shell("umount /lib/modules; modprobe textlcd"));
}

TEST_F(doctor, refused_node)
{
	lcd_plug(LCD, "valid");
	ASSERT_NE(0, bind_node(LCD_DRIVER, "lcd", "five_rows"));
	show_nodes("emu-valid lcd-five_rows");
	EXPECT_PROBLEM("refused /lcd-five_rows: display-height-chars must be", "Correct");

	ASSERT_EQ(0, put_file("1", "/proc/sys/kernel/dmesg_restrict"));
	EXPECT_TRUE(finds(run_as(NOBODY), "has not taken /lcd-five_rows", "sudo lcdctl doctor"));
}

TEST_F(doctor, deferred_node)
{
	ASSERT_EQ(0, bind_node("gpio-sim", "sim", "late_supply"));
	ASSERT_NE(0, bind_node(LCD_DRIVER, "lcd", "late_supply"));
	put_file(LCD_DRIVER, PLATFORM_BUS "/devices/lcd-late_supply/driver_override");
	put_file("lcd-late_supply", PLATFORM_BUS "/drivers_probe");

	show_nodes("*-late_supply");
	EXPECT_PROBLEM("/lcd-late_supply is deferred: textlcd: power-supply must be", "regulator");

	/* Its supplier takes it off the kernel's list. */
	put_file("\n", PLATFORM_BUS "/devices/lcd-late_supply/driver_override");
	lcd_plug(LCD, "late_supply");
}

TEST_F(doctor, in_tree_driver_has_the_panel)
{
	lcd_plug(LCD, "16x2_hd44780");
	lcd_bind(LCD, LCD_IN_TREE_DRIVER);
	show_nodes("*-16x2_hd44780");
	EXPECT_PROBLEM("the in-tree driver hd44780 has /lcd-16x2_hd44780", "dtoverlay=textlcd");
	lcd_unbind(LCD);
	lcd_forgive(LCD);
}

TEST_F(doctor, pin_that_the_kernel_refuses)
{
	lcd_setup(LCD, "valid");
	ASSERT_NE(0, bind_node(LCD_DRIVER, "lcd", "same_pins"));
	show_nodes("emu-valid lcd-same_pins");
	EXPECT_PROBLEM("enable-gpios must name free lines", "Another function has");
}

TEST_F(doctor, pin_that_the_kernel_grants_twice)
{
	lcd_setup(LCD, "beside_audio");
	show_nodes("*-beside_audio i2s pwm spi");
	EXPECT_TRUE(finds(run_as(NOBODY),
			  "GPIO 4, in data-gpios of /lcd-beside_audio, is also used by /i2s",
			  "Move the wire"));

	must(shell("rm -r " TREE "/i2s"));
	EXPECT_PROBLEM("GPIO 8, in rs-gpios of /lcd-beside_audio, is also used by /pwm", "Move");
	must(shell("rm -r " TREE "/pwm"));
	EXPECT_WELL();
}

TEST_F(doctor, i2c_off)
{
	show_nodes("emu-16x2_backpack");
	EXPECT_PROBLEM("the I2C bus /emu-16x2_backpack is off", "Load the driver");

	be_a_pi("4 Model B");
	must(shell("printf disabled >" TREE "/emu-16x2_backpack/status"));
	EXPECT_PROBLEM("is off", "dtparam=i2c_arm=off");
}

TEST_F(doctor, backpack_does_not_answer)
{
	lcd_setup(LCD, "16x2_backpack");
	ASSERT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_REFRESH, 0));
	show_nodes("emu-16x2_backpack");
	EXPECT_WELL();

	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	EXPECT_PROBLEM("does not answer", "four wires");
	lcd_unbind(LCD);
}

TEST_F(doctor, backpack_is_another_chip)
{
	lcd_setup(LCD, "really_mcp23008");
	show_nodes("emu-really_mcp23008");
	EXPECT_PROBLEM("is it an MCP23008?", "sudo lcdctl detect");
	lcd_unbind(LCD);
}

TEST_F(doctor, expander_does_not_answer)
{
	lcd_plug(LCD, "mcp23008");
	show_nodes("*-mcp23008");
	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	must(shell("cd " I2C_BUS "/drivers/mcp230xx; chip=$(echo *-0027); echo $chip >unbind;"
		   "! echo $chip 2>/dev/null >bind"));
	EXPECT_PROBLEM("/emu-mcp23008/gpio@27 does not answer", "microchip,mcp23008");
}

TEST_F(doctor, plain_file)
{
	must(shell("echo Hello >/dev/lcd0"));
	lcd_plug(LCD, "16x2_4bit");
	ASSERT_EQ(0, bind_node(LCD_DRIVER, "lcd", "16x2_4bit"));
	show_nodes("*-16x2_4bit");
	EXPECT_PROBLEM("/dev/lcd0 is a plain file", "sudo rm /dev/lcd0");
	EXPECT_EQ(0, unlink("/dev/lcd0"));
}

TEST_F(doctor, missing_permission)
{
	lcd_setup(LCD, "16x2_4bit");
	show_nodes("*-16x2_4bit");
	EXPECT_TRUE(finds(run_as(NOBODY), "no permission to use /dev/lcd0", "60-textlcd.rules"));

	must(shell("echo video:x:44: >/etc/group; chgrp 44 /dev/lcd0; chmod 660 /dev/lcd0"));
	EXPECT_TRUE(finds(run_as(NOBODY), "no permission", "sudo usermod -aG video $USER"));
}

TEST_HARNESS_MAIN
