// SPDX-License-Identifier: GPL-2.0
/* The backlight, on a line of either polarity or as a dimmable device. */
#include "child.h"
#include "scene.h"

#define DIMMER	"/sys/class/backlight/emu-dimmable"

LCD_FIXTURE(line);
LCD_VARIANT(line, 16x2_4bit);
LCD_VARIANT(line, active_low);
LCD_VARIANT(line, 16x2_i2c);
LCD_VARIANT(line, 16x2_i2c_lowlight);
LCD_VARIANT(line, 16x2_mjkdz);
LCD_VARIANT(line, 16x2_backpack);
LCD_VARIANT(line, mjkdz_backpack);
LCD_VARIANT(line, adafruit);
LCD_VARIANT(line, mcp23008);

TEST_F(line, switches)
{
	EXPECT_EQ(TEXTLCD_CAP_BACKLIGHT, lcd_info(LCD).capabilities);
	EXPECT_EQ(100, lcd_look(LCD).backlight);

	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 0));
	EXPECT_EQ(0, lcd_look(LCD).backlight);
	EXPECT_EQ(0, lcd_state(LCD).backlight);

	lcd_mark(LCD);
	lcd_print(LCD, "in the dark");
	EXPECT_EQ(0, lcd_look(LCD).backlight);
	EXPECT_TRUE(lcd_never_flickered(LCD));

	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 1));
	EXPECT_EQ(100, lcd_look(LCD).backlight);
	EXPECT_EQ(100, lcd_state(LCD).backlight);
	EXPECT_GLASS(LCD, "in the dark");

	lcd_unbind(LCD);
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

static int hold(int fd, unsigned int percent, unsigned int ms)
{
	return fd_ioctl(fd, TEXTLCD_IOC_HOLD_BACKLIGHT, &(struct textlcd_hold){ percent, ms });
}

static unsigned int light_after(const struct lcd *lcd, unsigned int ms)
{
	sleep_ms(ms);
	return lcd_look(lcd).backlight;
}

LCD_FIXTURE_ON(dimmer, "dimmable");

TEST_F(dimmer, takes_every_percentage)
{
	EXPECT_EQ(TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING, lcd_info(LCD).capabilities);
	EXPECT_EQ(100, lcd_look(LCD).backlight);

	for (unsigned int percent = 0; percent <= 100; percent++) {
		EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, percent));
		EXPECT_EQ(percent, lcd_look(LCD).backlight);
		EXPECT_EQ(percent, lcd_state(LCD).backlight);
	}

	lcd_unbind(LCD);
	EXPECT_EQ(0, lcd_look(LCD).backlight);
}

TEST_F(dimmer, takes_the_panel_with_it_when_it_is_unbound)
{
	/* fw_devlink links the two only the first time that the dimmer is bound. */
	ASSERT_TRUE(lcd_teardown(LCD));
	lcd_setup(LCD, "dimmable");

	unbind_node("lcdemu", "emu", "dimmable");
	EXPECT_EQ(-ENODEV, lcd_try_write(LCD, "x", 1));
	close(LCD->fd);
	lcd_setup(LCD, "dimmable");
}

TEST_F(dimmer, obeys_whoever_asked_last)
{
	ASSERT_EQ(0, put_file("51", DIMMER "/brightness"));
	lcd_print(LCD, "text leaves it dimmed");
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(20, lcd_look(LCD).backlight);

	EXPECT_EQ(0, shell("lcdctl -d $LCD backlight on")->status);
	EXPECT_EQ(100, lcd_look(LCD).backlight);

	ASSERT_EQ(0, put_file("4", DIMMER "/bl_power"));
	lcd_print(LCD, "\e[L+");
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

TEST_F(dimmer, each_screen_has_its_own_hold)
{
	int owner = lcd_open(LCD, O_WRONLY);

	ASSERT_EQ(0, fd_ioctl(owner, TEXTLCD_IOC_TAKE_OVER, NULL));
	EXPECT_EQ(0, hold(LCD->fd, 10, 5000));
	EXPECT_EQ(100, light_after(LCD, 0));

	EXPECT_EQ(0, hold(owner, 70, 60000));
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 30));
	EXPECT_EQ(0, hold(LCD->fd, 10, 5000));
	EXPECT_EQ(70, light_after(LCD, 1000));

	close(owner);
	EXPECT_EQ(10, light_after(LCD, 3800));
	EXPECT_EQ(30, light_after(LCD, 400));
}

TEST_F(dimmer, a_code_ends_a_hold_and_a_flash_does_not)
{
	EXPECT_EQ(0, hold(LCD->fd, 0, 60000));
	lcd_print(LCD, "\e[L+");
	EXPECT_EQ(100, light_after(LCD, 0));

	lcd_print(LCD, "\e[L-");
	EXPECT_EQ(0, hold(LCD->fd, 60, 10000));
	lcd_print(LCD, "\e[L*");
	EXPECT_EQ(60, light_after(LCD, 9800));
	EXPECT_EQ(0, light_after(LCD, 400));
}

TEST_F(dimmer, a_hold_that_ends_during_an_update_does_end)
{
	ASSERT_EQ(0, refresh_every(LCD, 0));
	for (unsigned int ms = 1; ms < 12; ms++) {
		EXPECT_EQ(0, hold(LCD->fd, 0, ms));
		lcd_fill(LCD, ms);
		EXPECT_EQ(100, light_after(LCD, 50));
	}
}

TEST_F(dimmer, goes_back_to_what_others_set)
{
	/* No whole percentage gives this. */
	ASSERT_EQ(0, put_file("50", DIMMER "/brightness"));
	EXPECT_EQ(0, hold(LCD->fd, 100, 1000));
	EXPECT_EQ(100, light_after(LCD, 0));
	EXPECT_EQ(20, light_after(LCD, 1200));
	EXPECT_STREQ("50", get_file(DIMMER "/brightness"));

	ASSERT_EQ(0, put_file("102", DIMMER "/brightness"));
	suspend_and_resume();
	EXPECT_EQ(40, light_after(LCD, 0));

	/* Their next change must light it again. */
	ASSERT_EQ(0, put_file("0", DIMMER "/brightness"));
	lcd_print(LCD, "\e[L*");
	EXPECT_EQ(40, light_after(LCD, 0));
	EXPECT_EQ(0, light_after(LCD, 4200));
	ASSERT_EQ(0, put_file("51", DIMMER "/brightness"));
	EXPECT_EQ(20, light_after(LCD, 0));

	ASSERT_EQ(0, put_file("4", DIMMER "/bl_power"));
	EXPECT_EQ(0, hold(LCD->fd, 100, 1000));
	EXPECT_EQ(0, light_after(LCD, 1200));
	ASSERT_EQ(0, put_file("0", DIMMER "/bl_power"));
	EXPECT_EQ(20, light_after(LCD, 0));
}

TEST_F(dimmer, that_fails_for_good_has_the_last_word)
{
	unsigned int lines;

	for (int i = 0; i <= RATE_LIMIT; i++) {
		lcd_fault(LCD, EMU_FAULT_DIMMER, 0);
		EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 50));
		lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
		EXPECT_EQ(-EIO, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 30));
	}
	lines = klog_expect("textlcd cannot set it");
	sleep_ms(RATE_LIMIT_MS + 2000);
	EXPECT_EQ(lines + 1, klog_expect("textlcd cannot set it"));
}

TEST_F(dimmer, that_has_failed_fails_only_what_asks_for_it)
{
	int impatient = lcd_open(LCD, O_WRONLY | O_NONBLOCK);

	lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
	EXPECT_EQ(-EIO, hold(LCD->fd, 30, 60000));
	EXPECT_EQ(-EIO, lcd_try_write(LCD, "\e[L*", 4));
	for (int i = 0; i < 8; i++)
		EXPECT_EQ(0, lcd_try_write(LCD, "x", 1));
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_GLASS(LCD, "xxxxxxxx");
	EXPECT_EQ(2, lcd_counter(LCD, "bus_errors"));

	EXPECT_EQ(0, hold(impatient, 40, 60000));
	EXPECT_EQ(0, fsync(LCD->fd));
	EXPECT_EQ(-EIO, errno_of(fsync(impatient)));
	EXPECT_EQ(0, fsync(impatient));
	EXPECT_EQ(1, klog_expect("textlcd cannot set it"));
	close(impatient);
}

TEST_F(dimmer, that_timed_out_follows_sysfs_and_is_lit_by_a_resume)
{
	lcd_fault(LCD, EMU_FAULT_DIMMER, 2);
	EXPECT_EQ(-EIO, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 80));
	lcd_fault(LCD, EMU_FAULT_DIMMER, 0);
	sleep_ms(2500);
	ASSERT_EQ(0, put_file("51", DIMMER "/brightness"));
	EXPECT_EQ(20, light_after(LCD, 9000));

	lcd_fault(LCD, EMU_FAULT_DIMMER, 2);
	EXPECT_EQ(-EIO, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 80));
	lcd_fault(LCD, EMU_FAULT_DIMMER, 0);
	suspend_and_resume();
	EXPECT_EQ(80, light_after(LCD, 0));
	EXPECT_EQ(2, klog_expect("textlcd cannot set it"));
}

TEST_F(dimmer, that_keeps_failing_does_not_hold_off_refreshes)
{
	lcd_print(LCD, "healed");
	lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
	EXPECT_EQ(-EIO, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 30));

	lcd_fault(LCD, EMU_FAULT_STRAY_INSTRUCTION, 0x01);
	sleep_ms(6000);
	EXPECT_GLASS(LCD, "healed");
	EXPECT_EQ(1, klog_expect("textlcd cannot set it"));
	EXPECT_GE(7, lcd_counter(LCD, "bus_errors")) TH_LOG("more than one attempt a second");

	lcd_fault(LCD, EMU_FAULT_DIMMER, 0);
	sleep_ms(1500);
	EXPECT_EQ(30, lcd_look(LCD).backlight);
}

FIXTURE(far_line) {
	struct lcd host;
	struct lcd lcd;
};

FIXTURE_SETUP(far_line)
{
	lcd_plug(&self->host, "spare0");
	lcd_setup(LCD, "far_light");
}

FIXTURE_TEARDOWN(far_line)
{
	EXPECT_TRUE(lcd_teardown(LCD));
	EXPECT_TRUE(lcd_teardown(&self->host));
}

TEST_F(far_line, on_an_expander_that_has_failed_costs_no_text)
{
	lcd_fault(&self->host, EMU_FAULT_I2C, 1);
	EXPECT_EQ(-EIO, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 0));
	EXPECT_EQ(0, lcd_try_write(LCD, "shown", 5));
	EXPECT_GLASS(LCD, "shown");
	EXPECT_EQ(1, klog_expect("textlcd cannot set it"));
	EXPECT_EQ(100, light_after(&self->host, 0));

	lcd_fault(&self->host, EMU_FAULT_I2C, 0);
	EXPECT_EQ(0, light_after(&self->host, 1200));
}

TEST_F(far_line, on_a_bus_that_times_out_is_seldom_tried)
{
	ASSERT_EQ(0, refresh_every(LCD, 100));
	lcd_fault(&self->host, EMU_FAULT_I2C_STUCK, 1);
	lcd_mark(&self->host);
	for (int i = 0; i < 8; i++) {
		EXPECT_EQ(-EIO, lcd_try_write(LCD, "\e[L-x", 5));
		sleep_ms(300);
	}
	EXPECT_GLASS(LCD, "xxxxxxxx");
	EXPECT_EQ(1, lcd_counts(&self->host).transfers);
	EXPECT_EQ(1, klog_expect("textlcd cannot set it"));

	ASSERT_EQ(0, refresh_every(LCD, 0));
	lcd_fault(&self->host, EMU_FAULT_I2C_STUCK, 0);
	EXPECT_EQ(0, light_after(&self->host, 9000));
}

FIXTURE(far_dimmer) {
	struct lcd host;
	struct lcd lcd;
};

FIXTURE_SETUP(far_dimmer)
{
	lcd_plug(&self->host, "dimmable");
	lcd_setup(LCD, "dimmed_backpack");
}

FIXTURE_TEARDOWN(far_dimmer)
{
	EXPECT_TRUE(lcd_teardown(LCD));
	EXPECT_TRUE(lcd_teardown(&self->host));
}

TEST_F(far_dimmer, keeps_what_others_set_while_the_bus_is_being_tried)
{
	lcd_fault(LCD, EMU_FAULT_I2C_STUCK, 1);
	EXPECT_EQ(-EIO, lcd_try_write(LCD, "x", 1));
	sleep_ms(1500);
	ASSERT_EQ(0, put_file("51", DIMMER "/brightness"));
	EXPECT_EQ(20, light_after(&self->host, 4000));
	klog_expect("cannot drive");
}

TEST_F(far_dimmer, is_set_even_while_the_panels_own_bus_is_dead)
{
	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	EXPECT_EQ(-EIO, lcd_try_write(LCD, "x", 1));
	EXPECT_EQ(-EIO, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 40));
	EXPECT_EQ(40, lcd_look(&self->host).backlight);
	klog_expect("cannot drive");
}

TEST_HARNESS_MAIN
