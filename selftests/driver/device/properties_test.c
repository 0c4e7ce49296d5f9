// SPDX-License-Identifier: GPL-2.0
/* Each node of dts/test/invalid.dtsi is refused with one line that says what would do. */
#include "harness.h"

FIXTURE(invalid) {
	struct lcd lcd;
};

FIXTURE_VARIANT(invalid) {
	const char *node;
	const char *message;
};

#define REFUSED(node, message)	FIXTURE_VARIANT_ADD(invalid, node) { #node, message }

REFUSED(no_data, "data-gpios must list 4 lines (DB4-DB7) or 8");
REFUSED(five_data, "data-gpios must list 4 lines (DB4-DB7) or 8");
REFUSED(no_rs, "rs-gpios must list 1 line");
REFUSED(no_enable, "enable-gpios must list 1 line, or 2");
REFUSED(three_enables, "enable-gpios must list 1 line, or 2");
REFUSED(two_enables_two_rows, "enable-gpios may list 2 lines only with 4 rows");
REFUSED(two_rws, "rw-gpios must list 1 line");
REFUSED(readable_without_rw, "bus-readable may only be set together with rw-gpios");
REFUSED(no_width, "display-width-chars is missing: it must be a number from 1 to 40");
REFUSED(no_height, "display-height-chars is missing: it must be a number from 1 to 4");
REFUSED(zero_width, "display-width-chars must be a number from 1 to 40");
REFUSED(zero_height, "display-height-chars must be a number from 1 to 4");
REFUSED(five_rows, "display-height-chars must be a number from 1 to 4");
REFUSED(wide_one_row, "display-width-chars must be a number from 1 to 80");
REFUSED(wide_two_rows, "display-width-chars must be a number from 1 to 40");
REFUSED(wide_four_rows, "display-width-chars must be a number from 1 to 20");
REFUSED(narrow_buffer, "internal-buffer-width must be a number from 16 to 24");
REFUSED(wide_buffer, "internal-buffer-width must be a number from 16 to 24");
REFUSED(split_two_rows, "split-row may only be set on 1 row of an even width");
REFUSED(split_odd_width, "split-row may only be set on 1 row of an even width");
REFUSED(nine_dots, "character-height-dots must be 8 or 11");
REFUSED(tall_two_rows, "character-height-dots may be 11 only on 1 unsplit row");
REFUSED(tall_split, "character-height-dots may be 11 only on 1 unsplit row");
REFUSED(unknown_rom, "character-rom must be a00, a02, 0b or cyrillic");
REFUSED(numeric_rom, "character-rom must be a00, a02, 0b or cyrillic");
REFUSED(clock_too_slow, "clock-frequency must be a number from 50000 to 350000");
REFUSED(clock_too_fast, "clock-frequency must be a number from 50000 to 350000");
REFUSED(empty_clock, "clock-frequency must be a number from 50000 to 350000");
REFUSED(pulse_too_short, "enable-pulse-ns must be a number from 480 to 100000");
REFUSED(pulse_too_long, "enable-pulse-ns must be a number from 480 to 100000");
REFUSED(two_backlight_lines, "backlight-gpios must list 1 line");
REFUSED(two_backlights, "backlight and backlight-gpios: only one");
REFUSED(long_label, "label must be at most 63 bytes");
REFUSED(numeric_boot_text, "boot-text must be a string");
REFUSED(numeric_shutdown_text, "shutdown-text must be a string");
REFUSED(refresh_too_often, "refresh-interval-ms must be 0, or from 100 to 86400000");

FIXTURE_SETUP(invalid)
{
	lcd_plug(LCD, "valid");
}

FIXTURE_TEARDOWN(invalid)
{
	unbind_node(LCD_DRIVER, "lcd", variant->node);
	EXPECT_TRUE(lcd_teardown(LCD));
}

TEST_F(invalid, is_refused)
{
	EXPECT_EQ(-EINVAL, bind_node(LCD_DRIVER, "lcd", variant->node));
	EXPECT_EQ(1, klog_expect(variant->message));
	EXPECT_EQ(0, lcd_emulator(LCD).driven);

	/* The driver core adds this line of its own. */
	klog_expect("failed with error -22");
}

FIXTURE(rivals) {
	struct lcd lcd;
	struct lcd rival;
};

FIXTURE_VARIANT(rivals) {
	const char *panel;
	const char *rival;
	const char *message;
	uint32_t pin;
};

#define RIVALS(name, property, pin)	\
	FIXTURE_VARIANT_ADD(rivals, name) { #name, #name "_rival", property " must name free", pin }

RIVALS(same_enable, "enable-gpios", EMU_E1);
RIVALS(same_light, "backlight-gpios", EMU_BACKLIGHT);
RIVALS(same_data, "data-gpios", 1 << 6);

FIXTURE_SETUP(rivals)
{
	lcd_plug(LCD, variant->panel);
	lcd_plug(&self->rival, variant->rival);
}

FIXTURE_TEARDOWN(rivals)
{
	EXPECT_TRUE(lcd_teardown(&self->rival));
	EXPECT_TRUE(lcd_teardown(LCD));
}

/* The first to ask gets the line, unless the kernel would share it: then neither does. */
TEST_F(rivals, never_both_drive_a_line)
{
	bool kernel_shares = exists("/sys/module/gpio_shared_proxy");

	ASSERT_EQ(kernel_shares ? -EBUSY : 0, bind_node(LCD_DRIVER, "lcd", variant->panel));
	EXPECT_EQ(-EBUSY, bind_node(LCD_DRIVER, "lcd", variant->rival));
	EXPECT_EQ(kernel_shares ? 2 : 1, klog_expect(variant->message));
	klog_expect("failed with error -16");

	if (kernel_shares) {
		EXPECT_EQ(0, lcd_emulator(LCD).driven & variant->pin);
		return;
	}

	lcd_attach(LCD, LCD_DRIVER);
	lcd_print(LCD, "first");
	EXPECT_GLASS(LCD, "first");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

TEST_HARNESS_MAIN
