// SPDX-License-Identifier: GPL-2.0
/* Lights that have colours: a chip beside an AiP31068, or the plate's LEDs. */
#include "scene.h"

#define WHITE	0xffffff
#define ORANGE	0xff4000

static int tint(int fd, uint32_t color, unsigned int percent, unsigned int ms)
{
	return fd_ioctl(fd, TEXTLCD_IOC_SET_COLOR, &(struct textlcd_color){ color, percent, ms });
}

static uint32_t color_after(const struct lcd *lcd, unsigned int ms)
{
	sleep_ms(ms);
	return lcd_emulator(lcd).color;
}

LCD_FIXTURE(chip);
LCD_VARIANT(chip, grove);
LCD_VARIANT(chip, grove_v5);
LCD_VARIANT(chip, waveshare_rgb);
LCD_VARIANT(chip, dfrobot_v1_1);
LCD_VARIANT(chip, dfrobot_v2);

TEST_F(chip, is_found_lit_and_kept_right)
{
	EXPECT_EQ(WHITE, color_after(LCD, 0));
	EXPECT_EQ(0, tint(LCD->fd, 0xff5500, 100, 0));
	EXPECT_EQ(0xff5500, color_after(LCD, 0));
	EXPECT_EQ(0, tint(LCD->fd, 0x0055ff, 100, 0));
	EXPECT_EQ(0x0055ff, color_after(LCD, 0));
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 40));
	EXPECT_EQ(40, lcd_look(LCD).backlight);

	lcd_mark(LCD);
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(0, lcd_picture_changes(LCD));

	lcd_fault(LCD, EMU_FAULT_POWER_CYCLE, 0);
	sleep_ms(lcd_power_on_ms(LCD));
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(40, lcd_look(LCD).backlight);

	lcd_unbind(LCD);
	EXPECT_EQ(0, color_after(LCD, 0));
}

LCD_FIXTURE_ON(grove, "grove");

TEST_F(grove, colours_belong_to_holds_and_screens)
{
	int owner = lcd_open(LCD, O_WRONLY);
	uint32_t color;

	EXPECT_EQ(0, tint(LCD->fd, ORANGE, 100, 0));
	EXPECT_EQ(0, tint(LCD->fd, 0x00ff00, 100, 1000));
	EXPECT_EQ(0x00ff00, color_after(LCD, 900));
	EXPECT_EQ(ORANGE, color_after(LCD, 200));

	ASSERT_EQ(0, fd_ioctl(owner, TEXTLCD_IOC_TAKE_OVER, NULL));
	EXPECT_EQ(ORANGE, color_after(LCD, 0));
	EXPECT_EQ(0, tint(owner, 0x0000ff, 100, 0));
	EXPECT_EQ(0x0000ff, color_after(LCD, 0));
	close(owner);

	lcd_print(LCD, "\e[L-\e[L+");
	EXPECT_EQ(-EINVAL, tint(LCD->fd, 0, 100, 0));
	EXPECT_EQ(-EINVAL, tint(LCD->fd, WHITE + 1, 100, 0));
	EXPECT_EQ(-EINVAL, tint(LCD->fd, WHITE, 101, 0));
	EXPECT_EQ(ORANGE, color_after(LCD, 0));
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_GET_COLOR, &color));
	EXPECT_EQ(ORANGE, color);
}

TEST_F(grove, light_that_does_not_answer_costs_no_text)
{
	lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
	EXPECT_EQ(-EIO, tint(LCD->fd, ORANGE, 100, 0));
	EXPECT_EQ(0, refresh_now(LCD));
	lcd_print(LCD, "shown");
	EXPECT_GLASS(LCD, "shown");
	EXPECT_EQ(1, klog_expect("textlcd cannot set it"));

	lcd_fault(LCD, EMU_FAULT_DIMMER, 0);
	EXPECT_EQ(ORANGE, color_after(LCD, 1200));
}

TEST_F(grove, light_that_comes_late_is_as_it_was_asked_to_be)
{
	lcd_unbind(LCD);
	lcd_fault(LCD, EMU_FAULT_ABSENT, 1);
	lcd_bind(LCD, LCD_DRIVER);
	EXPECT_EQ(-EIO, tint(LCD->fd, ORANGE, 100, 0));

	/* And it misses the first search. */
	lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
	lcd_fault(LCD, EMU_FAULT_ABSENT, 0);
	EXPECT_EQ(0, color_after(LCD, 1500));
	lcd_fault(LCD, EMU_FAULT_DIMMER, 0);
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(ORANGE, color_after(LCD, 0));
	klog_expect("cannot drive");
}

LCD_FIXTURE_ON(white, "waveshare_plain");

TEST_F(white, dims_and_has_no_colour)
{
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 60));
	EXPECT_EQ(0x999999, color_after(LCD, 0));
	EXPECT_EQ(-EOPNOTSUPP, tint(LCD->fd, ORANGE, 100, 0));
}

LCD_FIXTURE(stranger);
LCD_VARIANT(stranger, beside_a_dac);
LCD_VARIANT(stranger, beside_a_charger);
LCD_VARIANT(stranger, beside_a_node);

TEST_F(stranger, at_a_lights_address_is_left_alone)
{
	sleep_ms(12000);
	EXPECT_EQ(0, lcd_info(LCD).capabilities);

	lcd_mark(LCD);
	lcd_print(LCD, "\e[L+plain");
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_GLASS(LCD, "plain");
	EXPECT_EQ(0, lcd_counts(LCD).bystander_bytes);
	EXPECT_EQ(0, lcd_counter(LCD, "bus_errors"));
}

TEST_F(stranger, is_not_even_asked_without_a_panel)
{
	lcd_unbind(LCD);
	lcd_fault(LCD, EMU_FAULT_ABSENT, 1);
	lcd_mark(LCD);
	lcd_bind(LCD, LCD_DRIVER);
	lcd_unbind(LCD);
	EXPECT_EQ(0, lcd_counts(LCD).bystander_bytes);
	klog_expect("cannot drive");
}

TEST_HARNESS_MAIN
