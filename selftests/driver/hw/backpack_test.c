// SPDX-License-Identifier: GPL-2.0
/* What only a backpack that the driver works itself can do. */
#include "child.h"
#include "scene.h"

/* The second between two tries, a late timer, and the time to set a panel up. */
#define ABOUT_A_SECOND_MS	1300

static void unplug(const struct lcd *lcd, bool out)
{
	lcd_fault(lcd, EMU_FAULT_I2C, out);
	lcd_fault(lcd, EMU_FAULT_ABSENT, out);
}

LCD_FIXTURE(plug);
LCD_VARIANT(plug, 20x4_backpack);
LCD_VARIANT(plug, mjkdz_backpack_read);
LCD_VARIANT(plug, backpack_bytes_only);
LCD_VARIANT(plug, backpack_idle_pi4_read);
LCD_VARIANT(plug, adafruit);

TEST_F(plug, absent_at_boot)
{
	lcd_unbind(LCD);
	unplug(LCD, true);
	lcd_bind(LCD, LCD_DRIVER);
	EXPECT_EQ(-EIO, errno_of(write(LCD->fd, "at last", 7)));
	sleep_ms(12345);

	unplug(LCD, false);
	sleep_ms(ABOUT_A_SECOND_MS);
	EXPECT_GLASS(LCD, "at last");
	EXPECT_EQ(1, klog_expect("cannot drive the backpack's pins"));
}

TEST_F(plug, out_and_in_while_nobody_writes)
{
	struct scene scene = scene_start(LCD, 1);

	ASSERT_EQ(0, refresh_every(LCD, 60000));
	for (unsigned int out_ms = 10; out_ms < 3000; out_ms *= 6) {
		unplug(LCD, true);
		sleep_ms(out_ms);
		unplug(LCD, false);
		ASSERT_DAMAGE(LCD, &scene);

		sleep_ms(ABOUT_A_SECOND_MS);
		EXPECT_SCENE(LCD, &scene);
	}
	EXPECT_EQ(0, lcd_counter(LCD, "refreshes"));
	klog_expect("cannot drive");
}

TEST_F(plug, out_and_in_between_two_writes)
{
	ASSERT_EQ(0, refresh_every(LCD, 0));
	lcd_print(LCD, "one");
	lcd_fault(LCD, EMU_FAULT_POWER_CYCLE, 0);

	lcd_print(LCD, " two");
	EXPECT_GLASS(LCD, "one two");
	EXPECT_EQ(1, lcd_counter(LCD, "repairs"));
	EXPECT_EQ(0, lcd_counter(LCD, "bus_errors"));
}

LCD_FIXTURE(other_chip);
LCD_VARIANT(other_chip, really_mcp23008);
LCD_VARIANT(other_chip, really_mcp23017);

TEST_F(other_chip, gives_an_error_and_the_likely_cause_and_is_left_alone)
{
	for (int i = 0; i < 5; i++) {
		EXPECT_EQ(-EIO, lcd_try_write(LCD, "lost", 4));
		sleep_ms(1500);
	}
	EXPECT_EQ(1, klog_expect("the chip does not act as a PCF8574; is it an MCP23008?"));
	EXPECT_EQ(0, lcd_counter(LCD, "repairs"));

	lcd_unbind(LCD);
	EXPECT_EQ(0, lcd_emulator(LCD).driven & EMU_DATA);
	EXPECT_EQ(0, lcd_emulator(LCD).counts.pulses);
}

FIXTURE_VARIANT(no_mcp23008) {
	const char *panel;
	const char *cause;
};

LCD_FIXTURE_ON(no_mcp23008, variant->panel);
FIXTURE_VARIANT_ADD(no_mcp23008, pcf8574) { "really_pcf8574", "is it a PCF8574?" };
FIXTURE_VARIANT_ADD(no_mcp23008, plate) { "really_a_plate", "is it an MCP23017?" };

/* Telling a PCF8574 from it moves all pins at once, which breaks the bus's timing. */
TEST_F(no_mcp23008, gives_an_error_and_the_likely_cause_and_no_contention)
{
	EXPECT_EQ(-EIO, lcd_try_write(LCD, "lost", 4));
	EXPECT_EQ(1, klog_expect(variant->cause));

	lcd_unbind(LCD);
	EXPECT_EQ(0, lcd_emulator(LCD).counts.breaches[EMU_BREACH_CONTENTION]);
	lcd_forgive(LCD);
}

LCD_FIXTURE_ON(bad_lines, "20x4_backpack_read");

TEST_F(bad_lines, do_not_make_it_another_chip)
{
	struct textlcd_selftest test = {};

	lcd_fault(LCD, EMU_FAULT_STUCK_LOW, 0xf0);
	lcd_unbind(LCD);
	lcd_bind(LCD, LCD_DRIVER);
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_SELFTEST, &test));
	EXPECT_EQ(0xf0, test.stuck_low);

	lcd_unbind(LCD);
	lcd_forgive(LCD);
	expect_silent_controller();
}

FIXTURE_VARIANT(frame) {
	const char *panel;
	unsigned int transfers;
};

LCD_FIXTURE_ON(frame, variant->panel);

/* One read, and as few writes as 6 ms or the adapter allows. */
FIXTURE_VARIANT_ADD(frame, 100k) { "20x4_backpack", 7 };
FIXTURE_VARIANT_ADD(frame, adafruit) { "adafruit", 8 };
FIXTURE_VARIANT_ADD(frame, 400k) { "backpack_400k", 4 };
FIXTURE_VARIANT_ADD(frame, 1m) { "backpack_1m", 7 };
FIXTURE_VARIANT_ADD(frame, smbus) { "backpack_smbus", 21 };
FIXTURE_VARIANT_ADD(frame, idle_pi) { "backpack_idle_pi4", 7 };
/* With the mux set before and after each. */
FIXTURE_VARIANT_ADD(frame, muxed) { "backpack_muxed", 3 * 4 };

TEST_F(frame, takes_few_messages)
{
	ASSERT_EQ(0, refresh_every(LCD, 0));
	lcd_mark(LCD);
	lcd_fill(LCD, 1);
	EXPECT_FILL(LCD, 1);
	EXPECT_LE(lcd_counts(LCD).transfers, variant->transfers);
}

LCD_FIXTURE_ON(idle_pi, "backpack_idle_pi4");

/* Else these boards would test nothing that the others do not. */
TEST_F(idle_pi, has_a_bus_of_half_the_speed)
{
	uint64_t start = now_ns();

	lcd_fill(LCD, 1);
	EXPECT_GT(now_ns() - start, 80 * 4 * 9 * 1000 * NS_PER_MS / 50000);
}

FIXTURE(bad_nodes) {
	struct lcd lcd;
};

FIXTURE_SETUP(bad_nodes)
{
	lcd_plug(LCD, "bad_backpacks");
}

FIXTURE_TEARDOWN(bad_nodes)
{
	EXPECT_TRUE(lcd_teardown(LCD));
}

TEST_F(bad_nodes, are_refused_with_the_cause)
{
	static const char *const messages[] = {
		"data-pins must list 4 pins",
		"rs-pin must list 1 pin",
		"rs-pin must name pins from 0 to 7",
		"rw-pin names pin 1, which has another use",
		"bus-readable may only be set together with rw-pin",
		"more than 2 rows with 1 line in enable-pins",
		"backlight-gpios and backlight-pin: only one may be given",
		"backlight and backlight-gpios: only one may be given",
		"expander must be pcf8574 or mcp23008",
		"bus-readable may only be set on a PCF8574",
		"character-rom must be a00, a02, 0b or cyrillic",
		"bus-readable may not be set with I2C built in",
		"backlight-chip must be auto, none, pca9632",
		"contrast-percent must be a number from 0 to 100",
		"glyph-slots must be 8, 6 or 0",
		"character-height-dots must be 8 on an ST7032",
	};

	/* Nodes that name the emulator are deferred until that is bound, and probed by a worker. */
	for (int ms = 0; ms < 5000 && klog_expect("failed with error") < ARRAY_SIZE(messages); ms++)
		sleep_ms(1);

	for (size_t i = 0; i < ARRAY_SIZE(messages); i++) {
		EXPECT_EQ(1, klog_expect(messages[i]))
			TH_LOG("no \"%s\"", messages[i]);
	}
	EXPECT_EQ(ARRAY_SIZE(messages), klog_expect("failed with error -22"));
	EXPECT_EQ(0, lcd_emulator(LCD).counts.transfers);
}

TEST_HARNESS_MAIN
