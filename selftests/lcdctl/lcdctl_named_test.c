// SPDX-License-Identifier: GPL-2.0
/* A backpack with no node, made through new_device: in the driver, in detect and in doctor. */
#include "doctor.h"

#define BUS	PLATFORM_BUS "/devices/emu-%s/i2c-[0-9]*"

/* The board's other nodes have the lower numbers. */
#define DEVICE	"/dev/lcd4"

FIXTURE(named) {
	struct lcd lcd;
};

FIXTURE_SETUP(named)
{
}

FIXTURE_TEARDOWN(named)
{
	EXPECT_TRUE(lcd_teardown(LCD));
}

static void tell_bus(const struct lcd *lcd, const char *file, const char *words)
{
	must(shell("cd " BUS "; echo %s >%s", lcd->panel, words, file));
}

/* The tree that lcdctl sees lacks the bus, as on a machine that has none. */
static void plug(struct lcd *lcd, const char *panel)
{
	lcd_plug(lcd, panel);
	sleep_ms(lcd_power_on_ms(lcd));
	show_nodes("%s", "");
}

TEST_F(named, a_1602_has_the_defaults_of_the_overlay)
{
	plug(LCD, "unknown_a");
	tell_bus(LCD, "new_device", "textlcd-1602 0x3f");
	must(shell("printf 'Sixteen columns.21°C' >" DEVICE));
	EXPECT_GLASS(LCD, "Sixteen columns.", "21\xdf" "C");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
	EXPECT_OUTPUT("100000\n5000\n", "cd /sys/class/textlcd/lcd4; cat clock_hz refresh_ms");

	must(shell("lcdctl -d " DEVICE " backlight off"));
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

TEST_F(named, the_wrong_size_can_be_deleted_and_made_again)
{
	plug(LCD, "unknown_common");
	tell_bus(LCD, "new_device", "textlcd-1602 0x27");
	tell_bus(LCD, "delete_device", "0x27");
	EXPECT_FALSE(exists(DEVICE));

	tell_bus(LCD, "new_device", "textlcd-2004 0x27");
	must(shell("printf 'one\\ntwo\\nthree\\n%%20s' four >" DEVICE));
	EXPECT_GLASS(LCD, "one", "two", "three", "                four");
}

TEST_F(named, the_command_that_detect_prints_works)
{
	plug(LCD, "unknown_a");
	must(shell("lcdctl detect 0x3f >/tmp/said"));
	EXPECT_EQ(NULL, strstr(get_file("/tmp/said"), "other-boards.md"));
	/* detect tries pins that may be the wrong ones, which breaks the bus's timing. */
	lcd_forgive(LCD);

	must(shell("sed -n 's|^// *\\(echo .*\\) sudo|\\1|p' /tmp/said | sh"));
	must(shell("echo Hello >" DEVICE));
	EXPECT_GLASS(LCD, "Hello");
}

TEST_F(named, the_commands_of_detect_undo_a_wrong_name_and_a_wrong_address)
{
	plug(LCD, "unknown_a");
	tell_bus(LCD, "new_device", "textlcd-1602 0x27");
	tell_bus(LCD, "new_device", "textlcd1602 0x3f");
	must(shell("lcdctl detect 0x3f >/tmp/said"));
	lcd_forgive(LCD);

	must(shell("sed -n 's|^// *\\(echo .*\\) sudo|\\1|p' /tmp/said | sh -e"));
	must(shell("echo Hello >" DEVICE));
	EXPECT_GLASS(LCD, "Hello");
	/* The driver has logged that nothing answers at 0x27. */
	klog_start();
}

TEST_F(named, detect_offers_no_name_for_another_wiring)
{
	const struct shell_result *result;

	plug(LCD, "unknown_lowlight");
	result = shell("lcdctl detect 0x27");
	EXPECT_EQ(FAILED, result->status);
	EXPECT_EQ(NULL, strstr(result->out, "new_device"));
	lcd_forgive(LCD);
}

static bool doctor_accepts(void)
{
	const struct shell_result *result = run_as(0);

	return contains(result->out, " as textlcd-2004, until the next boot\n") &&
	       contains(result->out, "ok       " DEVICE " is 20x4") && ended(result, 0, NULL);
}

TEST_F(named, doctor_accepts_it_on_any_machine)
{
	plug(LCD, "unknown_common");
	tell_bus(LCD, "new_device", "textlcd-2004 0x27");
	EXPECT_TRUE(doctor_accepts());

	be_a_pi("4 Model B");
	configure("dtparam=i2c_arm=on\n");
	EXPECT_TRUE(doctor_accepts());

	must(shell("mount -t tmpfs none /sys/firmware"));
	EXPECT_TRUE(doctor_accepts());
	EXPECT_CONTAINS(run_as(0)->out, "All is well");
}

TEST_F(named, doctor_names_a_wrong_name_and_a_wrong_address)
{
	plug(LCD, "unknown_common");
	tell_bus(LCD, "new_device", "textlcd-1604 0x27");
	EXPECT_PROBLEM("has the name textlcd-1604", "/delete_device'. Then use textlcd-1602");
	tell_bus(LCD, "delete_device", "0x27");

	tell_bus(LCD, "new_device", "lcd1602 0x27");
	EXPECT_PROBLEM("has the name lcd1602", "echo 0x27 | sudo tee /sys/bus/i2c/devices/i2c-");
	tell_bus(LCD, "delete_device", "0x27");

	tell_bus(LCD, "new_device", "textlcd-2004 0x26");
	EXPECT_PROBLEM("the backpack of " DEVICE " does not answer", "run 'echo 0x26 | sudo tee");
	/* The driver has logged the failure. */
	klog_start();
}

TEST_HARNESS_MAIN
