// SPDX-License-Identifier: GPL-2.0
/*
 * Each fault is set up, and doctor must name it first. It sees a device tree with only
 * the nodes that the test chose, and a boot partition of the test's making.
 */
#include "doctor.h"

#define EXPECT_WELL()	EXPECT_TRUE(is_well())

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

TEST_F(doctor, what_a_program_has_left)
{
	char advice[32];

	lcd_setup(LCD, "16x2_4bit");
	show_nodes("*-16x2_4bit");
	must(shell("lcdctl display off"));
	EXPECT_PROBLEM("the display of /dev/lcd0 is switched off", "lcdctl -d /dev/lcd0 reset");
	must(shell("lcdctl reset; lcdctl set autoshift on"));
	EXPECT_PROBLEM("autoshift is on", "reset");
	must(shell("lcdctl reset; lcdctl print Hello"));
	EXPECT_WELL();
	EXPECT_GLASS(LCD, "Hello");

	must(shell("lcdctl notify --replace Away"));
	EXPECT_CONTAINS(run_as(0)->out, "unsure   a message covers /dev/lcd0");
	ASSERT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_TAKE_OVER, NULL));
	sprintf(advice, "'kill %d'", getpid());
	EXPECT_PROBLEM("lcdctl_doctor_t, process", advice);
}

TEST_F(doctor, panel_with_i2c_built_in)
{
	lcd_setup(LCD, "beside_a_dac");
	show_nodes("emu-beside_a_dac");
	EXPECT_CONTAINS(run_as(0)->out, "unsure   no light chip was found beside /dev/lcd");

	lcd_fault(LCD, EMU_FAULT_ABSENT, 1);
	EXPECT_PROBLEM("does not answer", "Grove panel up to v4 needs 5 V");
}

TEST_F(doctor, named_light_at_the_address_of_another_device)
{
	lcd_setup(LCD, "named_on_a_node");
	show_nodes("emu-named_on_a_node");
	EXPECT_CONTAINS(run_as(0)->out, "another device has the address of its pca9632");
	klog_expect("another device has the address 0x62");
}

TEST_F(doctor, no_node_on_another_board)
{
	show_nodes("%s", "");
	EXPECT_PROBLEM("the device tree has no panel", "device-tree.md");
	EXPECT_CONTAINS(shell("lcdctl doctor --json")->out, "false, \"check\": \"overlay\"");
}

TEST_F(doctor, container_hides_the_tree)
{
	lcd_setup(LCD, "16x2_4bit");
	show_nodes("%s", "");
	must(shell("mount -t tmpfs none /sys/firmware"));
	EXPECT_CONTAINS(run_as(0)->out, "unsure   the device tree is hidden");
	EXPECT_CONTAINS(run_as(0)->out, "ok       /dev/lcd0 is 16x2");
	EXPECT_EQ(0, run_as(0)->status);

	lcd_unbind(LCD);
	EXPECT_PROBLEM("no device tree was found", "container");
}

TEST_F(doctor, module_missing_blacklisted_or_not_loaded)
{
	char missing[128];

	snprintf(missing, sizeof(missing), "there is no module for the kernel %s",
		 get_file("/proc/sys/kernel/osrelease"));
	show_nodes("*-16x2_4bit");
	must(shell("rmmod textlcd"));
	EXPECT_PROBLEM("the module is not loaded", "sudo modprobe textlcd");

	must(shell("mkdir /etc/modprobe.d; echo blacklist textlcd >/etc/modprobe.d/mine.conf"));
	EXPECT_PROBLEM("blacklisted in /etc/modprobe.d/mine.conf", "Remove that line");

	must(shell("rm /etc/modprobe.d/*; mount -t tmpfs none /lib/modules"));
	EXPECT_PROBLEM(missing, "Install textlcd again");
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
	EXPECT_PROBLEM("own driver hd44780 has /lcd-16x2_hd44780", "dtoverlay=textlcd");
	lcd_unbind(LCD);
	lcd_forgive(LCD);
}

TEST_F(doctor, pin_that_the_kernel_refuses)
{
	lcd_plug(LCD, "same_enable");
	ASSERT_EQ(0, bind_node("lcdemu", "emu", "same_enable_rival"));
	/* A kernel with GPIO_SHARED refuses this one too. */
	bind_node(LCD_DRIVER, "lcd", "same_enable");
	ASSERT_NE(0, bind_node(LCD_DRIVER, "lcd", "same_enable_rival"));
	show_nodes("emu-same_enable* lcd-same_enable_rival");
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
	EXPECT_PROBLEM("is off", "Set its status");

	must(shell("cd " TREE "; mkdir aliases; printf /emu-16x2_backpack >aliases/i2c_arm"));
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
