// SPDX-License-Identifier: GPL-2.0
/* The controllers that have I2C built in. A read of one is a breach, in any test. */
#include "child.h"
#include "samples.h"
#include "scene.h"

/* The second between two tries, a late timer, and the time to set an ST7032 up. */
#define BACK_MS		1500

/* Function Set, four of the second table, and Function Set again. */
#define TABLE_BYTES	6

LCD_FIXTURE(plug);
LCD_VARIANT(plug, grove);
LCD_VARIANT(plug, st7032);

TEST_F(plug, absent_at_boot)
{
	lcd_unbind(LCD);
	lcd_fault(LCD, EMU_FAULT_ABSENT, 1);
	lcd_bind(LCD, LCD_DRIVER);
	EXPECT_EQ(-EIO, lcd_try_write(LCD, "at last", 7));
	sleep_ms(3456);

	lcd_fault(LCD, EMU_FAULT_ABSENT, 0);
	sleep_ms(BACK_MS);
	EXPECT_GLASS(LCD, "at last");
	EXPECT_EQ(LCD->mark.config.aip31068 ? 100 : 0, lcd_look(LCD).backlight);
	EXPECT_EQ(1, klog_expect("cannot drive the controller's I2C pins"));
}

TEST_F(plug, out_and_in_while_nobody_writes)
{
	struct scene scene = scene_start(LCD, 1);

	ASSERT_EQ(0, refresh_every(LCD, 60000));
	lcd_fault(LCD, EMU_FAULT_ABSENT, 1);
	sleep_ms(BACK_MS);
	lcd_fault(LCD, EMU_FAULT_ABSENT, 0);
	sleep_ms(BACK_MS);
	EXPECT_SCENE(LCD, &scene);
	EXPECT_EQ(0, lcd_counter(LCD, "refreshes"));
	klog_expect("cannot drive");
}

TEST_F(plug, a_refresh_never_shows_and_holds_no_write_up)
{
	uint64_t start;
	pid_t refresher;

	ASSERT_EQ(0, refresh_every(LCD, 0));
	lcd_print(LCD, "21°C €");
	lcd_mark(LCD);
	EXPECT_EQ(0, refresh_now(LCD));
	EXPECT_EQ(0, lcd_picture_changes(LCD));

	/* A quarter of the ST7032's wait, which is all that this is about. */
	refresher = IN_CHILD(refresh_now(LCD));
	sleep_ms(1);
	start = now_ns();
	lcd_print(LCD, "\fsoon");
	EXPECT_LT(now_ns() - start, 50 * NS_PER_MS);
	EXPECT_EQ(0, child_result(refresher, BACK_MS));
}

LCD_FIXTURE(st7032);
LCD_VARIANT(st7032, st7032);
LCD_VARIANT(st7032, st7032_3v5);
LCD_VARIANT(st7032, st7032_5v5);

static unsigned int drive_mv(const struct lcd *lcd)
{
	struct emu_panel panel = lcd_emulator(lcd);

	return emu_drive_mv(&panel);
}

/* The emulator counts each moment above the datasheet's limits as a breach. */
TEST_F(st7032, no_contrast_passes_the_limits)
{
	unsigned int last = 0, read_back;

	for (unsigned int percent = 0; percent <= 100; percent += 2) {
		EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_CONTRAST, 100 - percent));
		EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_CONTRAST, percent));
		EXPECT_TRUE(drive_mv(LCD) > last || last == LCD->mark.config.supply_mv);
		last = drive_mv(LCD);
	}

	EXPECT_EQ(-EINVAL, lcd_set(LCD, TEXTLCD_IOC_SET_CONTRAST, 101));
	suspend_and_resume();
	EXPECT_EQ(last, drive_mv(LCD));
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_GET_CONTRAST, &read_back));
	EXPECT_EQ(100, read_back);
}

/* Left there, it would take the address of a glyph for a voltage. */
TEST_F(st7032, a_transfer_breaks_at_each_byte_of_the_second_table)
{
	struct scene scene = scene_start(LCD, 2);

	ASSERT_EQ(0, refresh_every(LCD, 0));
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_CONTRAST, 70));
	scene.drive_mv = drive_mv(LCD);

	for (unsigned int bytes = 1; bytes < TABLE_BYTES; bytes++) {
		EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_CONTRAST, 100));
		lcd_inject(LCD, &(struct emu_fault){ EMU_FAULT_LOST_TRANSFER, .after = bytes });
		EXPECT_EQ(-EIO, lcd_set(LCD, TEXTLCD_IOC_SET_CONTRAST, 70));
		EXPECT_TRUE(lcd_emulator(LCD).controllers[0].second_table);

		scene_draw(LCD, &scene);
		EXPECT_SCENE(LCD, &scene);
	}
	klog_expect("cannot drive");
}

LCD_FIXTURE_ON(usual, "st7032");

TEST_F(usual, starts_with_four_and_a_half_volts)
{
	EXPECT_EQ(4488, drive_mv(LCD));
	EXPECT_EQ(TEXTLCD_CAP_CONTRAST, lcd_info(LCD).capabilities);
}

TEST_F(usual, text_is_for_its_own_rom)
{
	lcd_print(LCD, "21°C éÄñ½ █\\~µß");
	EXPECT_GLASS(LCD, "21\xf2" "C \x82\x8e\x9b\xf5 \7\6\5\4\3");
	EXPECT_EQ(TEXTLCD_ROM_ST7032, lcd_state(LCD).rom);

	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_ROM, TEXTLCD_ROM_A00));
	EXPECT_EQ(0xdf, lcd_look(LCD).cells[0][2]);
	EXPECT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_ROM, TEXTLCD_ROM_ST7032));
	EXPECT_EQ(0xf2, lcd_look(LCD).cells[0][2]);
}

TEST_F(usual, old_programs_get_no_double_height_and_their_glyphs)
{
	EXPECT_EQ(0, shell("printf '\\033[LF\\033[LG31f00000000000000;\\013' >/dev/lcd")->status);
	EXPECT_GLASS(LCD, "\3");
}

LCD_FIXTURE(few_slots);
LCD_VARIANT(few_slots, st7032_3v5);
LCD_VARIANT(few_slots, st7032_5v5);

TEST_F(few_slots, are_all_that_is_used)
{
	unsigned int slots = EMU_GLYPHS - LCD->mark.config.missing_glyphs;

	EXPECT_EQ(slots, lcd_info(LCD).glyph_slots);
	EXPECT_EQ(-EINVAL, lcd_set_glyph(LCD, slots, flag_dots));

	lcd_print(LCD, "šžčřěůý");
	EXPECT_GLASS(LCD, slots ? "\5\4\3\2\1\x08y" : "szcreuy");
}

TEST_HARNESS_MAIN
