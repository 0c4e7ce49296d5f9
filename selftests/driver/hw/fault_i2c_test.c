// SPDX-License-Identifier: GPL-2.0
/* An I2C bus that fails, and comes back. */
#include "child.h"
#include "scene.h"

#define FAILED(lcd)	(has_client((lcd)->panel) ? "cannot drive the backpack's pins" : \
						    "cannot drive the GPIO lines")
#define RECOVERED(lcd)	(has_client((lcd)->panel) ? "the backpack's pins work again" : \
						    "the GPIO lines work again")

/* The driver tries again each second, and then has all to send anew. */
#define RECOVERY_MS	2000

/* A transfer that fails leaves an E pulse half done, and a reset raises every pin. */
static void reconnect(struct lcd *lcd)
{
	lcd_fault(lcd, EMU_FAULT_I2C, 0);
	sleep_ms(RECOVERY_MS);
	lcd_forgive(lcd);
	klog_expect(FAILED(lcd));
	expect_silent_controller();
}

LCD_FIXTURE(i2c);
LCD_VARIANT(i2c, 16x2_i2c);
LCD_VARIANT(i2c, 16x2_mjkdz_read);
LCD_VARIANT(i2c, 16x2_backpack);
LCD_VARIANT(i2c, mjkdz_backpack_read);
LCD_VARIANT(i2c, adafruit);
LCD_VARIANT(i2c, mcp23008);
LCD_VARIANT(i2c, mcp23017);

TEST_F(i2c, every_change_gives_eio_and_one_log_line)
{
	int impatient = lcd_open(LCD, O_WRONLY | O_NONBLOCK);

	lcd_fault(LCD, EMU_FAULT_I2C, 1);

	for (int i = 0; i < 50; i++) {
		ASSERT_EQ(-EIO, errno_of(dprintf(LCD->fd, "\r%d", i)));
		sleep_ms(200);
	}
	EXPECT_EQ(-EIO, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 0));
	EXPECT_EQ(-EIO, refresh_now(LCD));
	EXPECT_EQ(1, write(impatient, "!", 1));
	EXPECT_EQ(-EIO, errno_of(fsync(impatient)));

	EXPECT_EQ(1, klog_expect(FAILED(LCD)));
	EXPECT_GE(lcd_counter(LCD, "bus_errors"), 50);

	reconnect(LCD);
	EXPECT_EQ(1, klog_expect(RECOVERED(LCD)));
	EXPECT_GLASS(LCD, "49!");
	EXPECT_EQ(0, lcd_look(LCD).backlight);
	EXPECT_EQ(0, fsync(impatient));
}

TEST_F(i2c, recovers_by_itself_with_refresh_off)
{
	struct scene scene = scene_start(LCD, 1);

	ASSERT_EQ(0, refresh_every(LCD, 0));

	/* Between bytes and inside them. */
	for (unsigned int pulses = 0; pulses < 4; pulses++) {
		lcd_inject(LCD, &(struct emu_fault){ EMU_FAULT_I2C, 1, .after = pulses });
		memset(scene.cells[1], '0' + pulses, 10);
		EXPECT_EQ(-EIO, scene_write(LCD, &scene));
		sleep_ms(2500);
		ASSERT_DAMAGE(LCD, &scene);

		reconnect(LCD);
		EXPECT_SCENE(LCD, &scene);
	}

	lcd_mark(LCD);
	sleep_ms(RECOVERY_MS);
	EXPECT_EQ(0, lcd_counts(LCD).transfers);
}

TEST_F(i2c, next_write_recovers_at_once)
{
	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	EXPECT_EQ(-EIO, errno_of(write(LCD->fd, "kept ", 5)));
	lcd_fault(LCD, EMU_FAULT_I2C, 0);

	lcd_print(LCD, "and shown");
	EXPECT_GLASS(LCD, "kept and shown");
	klog_expect(FAILED(LCD));
}

TEST_F(i2c, backlight_alone_fails_and_recovers)
{
	ASSERT_EQ(0, refresh_every(LCD, 0));
	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	EXPECT_EQ(-EIO, lcd_set(LCD, TEXTLCD_IOC_SET_BACKLIGHT, 0));
	EXPECT_EQ(100, lcd_look(LCD).backlight);
	EXPECT_EQ(1, klog_expect(FAILED(LCD)));

	/* The bus failed because the board was pulled out. */
	lcd_fault(LCD, EMU_FAULT_POWER_CYCLE, 0);
	reconnect(LCD);
	EXPECT_EQ(0, lcd_look(LCD).backlight);
	EXPECT_GLASS(LCD, "");
}

TEST_F(i2c, expander_that_loses_power_is_healed_by_a_refresh)
{
	struct scene scene = scene_start(LCD, 5);

	ASSERT_EQ(0, refresh_every(LCD, 0));
	lcd_fault(LCD, EMU_FAULT_POWER_CYCLE, 0);
	sleep_ms(lcd_power_on_ms(LCD));
	ASSERT_DAMAGE(LCD, &scene);

	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_SCENE(LCD, &scene);
	lcd_forgive(LCD);
}

TEST_F(i2c, backpack_pulled_out_while_nobody_writes)
{
	struct scene scene = scene_start(LCD, 2);

	ASSERT_EQ(0, refresh_every(LCD, 3000));
	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	lcd_fault(LCD, EMU_FAULT_ABSENT, 1);
	sleep_ms(3500);
	EXPECT_GT(lcd_counter(LCD, "bus_errors"), 0);

	lcd_fault(LCD, EMU_FAULT_ABSENT, 0);
	reconnect(LCD);
	EXPECT_SCENE(LCD, &scene);
}

TEST_F(i2c, unbinding_does_not_wait_for_the_bus)
{
	int fd = lcd_open(LCD, O_RDWR);

	lcd_fault(LCD, EMU_FAULT_I2C, 1);
	EXPECT_EQ(-EIO, errno_of(write(fd, "x", 1)));
	lcd_unbind(LCD);
	EXPECT_EQ(-ENODEV, errno_of(write(fd, "x", 1)));

	lcd_mark(LCD);
	reconnect(LCD);
	EXPECT_EQ(0, lcd_counts(LCD).transfers);
}

LCD_FIXTURE(stuck);
LCD_VARIANT(stuck, 16x2_backpack);
LCD_VARIANT(stuck, 16x2_i2c);

/* Each takes a second. One more than half may begin in that time. */
static unsigned int transfers_in_8_s(struct lcd *lcd, int writer)
{
	lcd_mark(lcd);
	for (int i = 0; i < 80; i++) {
		if (writer >= 0 && dprintf(writer, "\r%d", i) < 0)
			die("cannot write");
		sleep_ms(100);
	}
	return lcd_counts(lcd).transfers;
}

TEST_F(stuck, bus_is_left_to_others_half_of_the_time)
{
	int impatient = lcd_open(LCD, O_WRONLY | O_NONBLOCK);

	ASSERT_EQ(0, refresh_every(LCD, 100));
	lcd_fault(LCD, EMU_FAULT_I2C_STUCK, 1);
	sleep_ms(500);
	EXPECT_GE(5, transfers_in_8_s(LCD, -1));
	EXPECT_GE(5, transfers_in_8_s(LCD, impatient));
	EXPECT_EQ(-EIO, errno_of(fsync(impatient)));
	EXPECT_EQ(1, klog_expect(FAILED(LCD)));

	lcd_fault(LCD, EMU_FAULT_I2C_STUCK, 0);
	EXPECT_EQ(0, refresh_every(LCD, 0));
	EXPECT_GLASS(LCD, "79");
	close(impatient);
}

/* Of the kernels under test, only 6.1 drops the error when gpio-pcf857x fails to set a line. */
static bool expander_reports_errors(void)
{
	return strncmp(get_file("/proc/sys/kernel/osrelease"), "6.1.", 4);
}

LCD_FIXTURE(one_lost_transfer);
LCD_VARIANT(one_lost_transfer, 16x2_i2c);
LCD_VARIANT(one_lost_transfer, 16x2_backpack);
LCD_VARIANT(one_lost_transfer, backpack_smbus);
LCD_VARIANT(one_lost_transfer, adafruit_400k);

TEST_F(one_lost_transfer, is_noticed_wherever_the_kernel_tells_of_it)
{
	bool told = has_client(variant->panel) || expander_reports_errors();

	ASSERT_EQ(0, refresh_every(LCD, 0));
	for (unsigned int pulses = 1; pulses <= 4; pulses++) {
		/* Equal nibbles, so that E is the only line to change. */
		lcd_inject(LCD, &(struct emu_fault){ EMU_FAULT_LOST_TRANSFER, .after = pulses });
		EXPECT_EQ(told ? -EIO : 0, errno_of(dprintf(LCD->fd, "\rwwwwww")));

		EXPECT_EQ(0, told ? fsync(LCD->fd) : refresh_now(LCD));
		EXPECT_GLASS(LCD, "wwwwww");
		lcd_print(LCD, "\f");
	}
	lcd_forgive(LCD);
	klog_expect(FAILED(LCD));
}

FIXTURE(two_expanders) {
	struct lcd hosts[2];
	struct lcd lcd;
};

FIXTURE_SETUP(two_expanders)
{
	lcd_plug(&self->hosts[0], "spare0");
	lcd_plug(&self->hosts[1], "spare1");
	lcd_setup(LCD, "two_expanders");
}

/* The expanders' own panels get half of the wires each. */
FIXTURE_TEARDOWN(two_expanders)
{
	EXPECT_TRUE(lcd_teardown(LCD));
	for (int i = 0; i < 2; i++) {
		lcd_forgive(&self->hosts[i]);
		EXPECT_TRUE(lcd_teardown(&self->hosts[i]));
	}
}

TEST_F(two_expanders, the_death_of_either_is_noticed)
{
	for (int i = 0; i < 2; i++) {
		/* In this the data lines never change. */
		lcd_print(LCD, "\fw");
		lcd_fault(&self->hosts[i], EMU_FAULT_I2C, 1);
		EXPECT_EQ(-EIO, errno_of(write(LCD->fd, "w", 1)));

		lcd_fault(&self->hosts[i], EMU_FAULT_I2C, 0);
		reconnect(LCD);
		EXPECT_GLASS(LCD, "ww");
	}
}

LCD_FIXTURE_ON(loose_contact, "16x2_i2c");

TEST_F(loose_contact, does_not_flood_the_log)
{
	uint64_t start = now_ns();
	unsigned int periods;

	/* More than the bound below, and few enough for one period with their pauses. */
	for (int i = 0; i < 2 * RATE_LIMIT + 1; i++) {
		lcd_fault(LCD, EMU_FAULT_I2C, 1);
		ASSERT_EQ(-EIO, errno_of(write(LCD->fd, "\fbad", 4)));
		lcd_fault(LCD, EMU_FAULT_I2C, 0);
		lcd_print(LCD, "\fgood");
	}

	periods = (now_ns() - start) / NS_PER_MS / RATE_LIMIT_MS + 2;
	ASSERT_LT(periods, 3);
	EXPECT_LE(klog_expect(FAILED(LCD)), periods * RATE_LIMIT);
	EXPECT_LE(klog_expect(RECOVERED(LCD)), periods * RATE_LIMIT);
	EXPECT_GLASS(LCD, "good");
}

TEST_F(loose_contact, that_comes_apart_for_good_has_the_last_word)
{
	for (int i = 0; i <= RATE_LIMIT; i++) {
		lcd_fault(LCD, EMU_FAULT_I2C, 0);
		lcd_print(LCD, "\fgood");
		lcd_fault(LCD, EMU_FAULT_I2C, 1);
		ASSERT_EQ(-EIO, errno_of(write(LCD->fd, "\fbad", 4)));
	}
	sleep_ms(RATE_LIMIT_MS + RECOVERY_MS);
	EXPECT_EQ(klog_expect(RECOVERED(LCD)) + 1, klog_expect(FAILED(LCD)));
}

LCD_FIXTURE_ON(reading, "20x4_i2c_read");

TEST_F(reading, gives_eio_and_not_zeroes)
{
	struct scene scene = scene_start(LCD, 3);

	ASSERT_EQ(0, refresh_every(LCD, 0));
	lcd_inject(LCD, &(struct emu_fault){ EMU_FAULT_I2C, 1, .after = 50 });
	EXPECT_EQ(-EIO, lcd_ioctl(LCD, TEXTLCD_IOC_READ_RAM, &(struct textlcd_ram){}));
	EXPECT_EQ(-EIO, lcd_ioctl(LCD, TEXTLCD_IOC_READ_STATUS, &(struct textlcd_status){}));

	reconnect(LCD);
	EXPECT_SCENE(LCD, &scene);
}

TEST_F(reading, a_failed_self_test_does_not_strand_a_refresh)
{
	struct scene scene = scene_start(LCD, 4);
	pid_t refresher;

	ASSERT_EQ(0, refresh_every(LCD, 0));
	refresher = IN_CHILD(refresh_now(LCD));
	sleep_ms(5);

	/* The test gets its turn between two steps of the refresh, and fails there. */
	lcd_inject(LCD, &(struct emu_fault){ EMU_FAULT_I2C, 1, .after = 400 });
	EXPECT_EQ(-EIO, lcd_ioctl(LCD, TEXTLCD_IOC_SELFTEST, &(struct textlcd_selftest){}));
	reconnect(LCD);

	EXPECT_NE(CHILD_RUNNING, child_result(refresher, RECOVERY_MS));
	EXPECT_SCENE(LCD, &scene);
}

TEST_HARNESS_MAIN
