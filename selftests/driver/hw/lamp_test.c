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
LCD_VARIANT(chip, sn3193_rgb);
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

TEST_F(grove, light_that_comes_after_the_searches_is_found_by_a_refresh)
{
	lcd_unbind(LCD);
	lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
	lcd_bind(LCD, LCD_DRIVER);
	sleep_ms(20000);
	lcd_fault(LCD, EMU_FAULT_DIMMER, 0);
	EXPECT_EQ(0, color_after(LCD, 6000));

	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(WHITE, color_after(LCD, 0));
	EXPECT_EQ(0, tint(LCD->fd, ORANGE, 100, 0));
	EXPECT_EQ(ORANGE, color_after(LCD, 0));
}

/* @verb is new or delete. */
static int change_clients(const struct lcd *lcd, const char *verb, const char *client)
{
	return put_file(client, "%s/../%s_device", node_folder("lcd", lcd->panel), verb);
}

TEST_F(grove, light_is_left_to_a_device_that_is_added_at_its_address)
{
	ASSERT_EQ(0, change_clients(LCD, "new", "sensor 0x62"));
	tint(LCD->fd, ORANGE, 100, 0);
	EXPECT_EQ(WHITE, color_after(LCD, 12000));
	EXPECT_EQ(0, lcd_info(LCD).capabilities);
	EXPECT_EQ(1, klog_expect("another device has the address 0x62"));

	ASSERT_EQ(0, change_clients(LCD, "delete", "0x62"));
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(ORANGE, color_after(LCD, 0));
}

LCD_FIXTURE_ON(mux, "above_a_mux");

TEST_F(mux, device_on_a_channel_is_not_taken_for_a_light)
{
	lcd_unbind(LCD);
	ASSERT_EQ(0, change_clients(LCD, "new", "pca9546 0x70"));
	ASSERT_EQ(0, shell("modprobe i2c-mux-pca954x; cd " I2C_BUS "/devices; "
			   "[ -e *-0070/driver ] || echo *-0070 >../drivers/pca954x/bind; "
			   "echo sensor 0x30 >$(echo *-0070)/channel-2/new_device")->status);
	klog_expect("using dummy regulator");

	lcd_bind(LCD, LCD_DRIVER);
	lcd_print(LCD, "plain");
	EXPECT_EQ(0, color_after(LCD, 12000));
	EXPECT_EQ(0, lcd_info(LCD).capabilities);
	EXPECT_GLASS(LCD, "plain");
}

LCD_FIXTURE(white);
LCD_VARIANT(white, waveshare_plain);
LCD_VARIANT(white, dfrobot_plain_v1_0);
LCD_VARIANT(white, dfrobot_plain_v1_1);

TEST_F(white, dims_and_has_no_colour)
{
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 60));
	EXPECT_EQ(0x999999, color_after(LCD, 0));
	EXPECT_EQ(-EOPNOTSUPP, tint(LCD->fd, ORANGE, 100, 0));
}

LCD_FIXTURE(stranger);
LCD_VARIANT(stranger, beside_a_dac);
LCD_VARIANT(stranger, beside_a_charger);

TEST_F(stranger, at_a_lights_address_is_left_alone)
{
	sleep_ms(12000);
	EXPECT_EQ(0, lcd_info(LCD).capabilities);

	lcd_mark(LCD);
	lcd_print(LCD, "\e[L+plain");
	sleep_ms(6000);
	EXPECT_EQ(0, lcd_counts(LCD).bystander_bytes);

	/* A user's refresh looks once more. */
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(0, lcd_info(LCD).capabilities);
	EXPECT_LT(0, lcd_counts(LCD).bystander_bytes);
	lcd_mark(LCD);
	sleep_ms(6000);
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

LCD_FIXTURE(described);
LCD_VARIANT(described, beside_a_node);
LCD_VARIANT(described, above_a_node);
LCD_VARIANT(described, named_on_a_node);

TEST_F(described, device_at_a_lights_address_never_gets_a_byte)
{
	lcd_print(LCD, "plain");
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_GLASS(LCD, "plain");
	EXPECT_EQ(0, lcd_info(LCD).capabilities);

	lcd_unbind(LCD);
	EXPECT_EQ(0, lcd_emulator(LCD).counts.bystander_bytes);
	klog_expect("another device has the address 0x62");
}

TEST_HARNESS_MAIN
