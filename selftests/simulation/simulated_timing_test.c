// SPDX-License-Identifier: GPL-2.0
/*
 * A backpack's waits are whole bytes of its bus, so at most speeds rounding hides
 * a wait that is a little short. These tests go through speeds at which it does not.
 */
#include "hw/wiring.h"
#include "scene.h"

#define ALL_PINS	0xff

LCD_FIXTURE(backpack);
LCD_VARIANT(backpack, backpack_16x2);
LCD_VARIANT(backpack, backpack_400k);
LCD_VARIANT(backpack, backpack_smbus);
LCD_VARIANT(backpack, backpack_bytes_only);
LCD_VARIANT(backpack, backpack_long_cable);
LCD_VARIANT(backpack, backpack_read_400k);
LCD_VARIANT(backpack, aip31068_100k);
LCD_VARIANT(backpack, st7032_100k);

static bool works_at(struct lcd *lcd, u32 declared_hz, u32 real_hz)
{
	struct scene scene;

	lcd_unbind(lcd);
	simulated_adapter.declared_hz = declared_hz;
	simulated_adapter.real_hz = real_hz;
	lcd_bind(lcd, LCD_DRIVER);
	scene = scene_start(lcd, real_hz);

	return !refresh_now(lcd) && scene_matches(lcd, &scene, true) && lcd_no_breach(lcd);
}

TEST_F(backpack, works_at_every_speed_and_with_a_divider_that_rounds_up)
{
	for (u32 hz = 20000; hz <= 3400000; hz += hz / 8) {
		ASSERT_TRUE(works_at(LCD, hz, hz) && works_at(LCD, hz, hz + hz / 16))
			TH_LOG("%u Hz", hz);
	}
}

TEST_F(backpack, rests_ready_for_an_instruction)
{
	lcd_try_write(LCD, "text", 4);
	EXPECT_GLASS(LCD, "text");
	EXPECT_EQ(0, simulated_panel.levels & (EMU_RS | EMU_RW | EMU_E1));
}

LCD_FIXTURE_ON(reading, "backpack_read");

/* As when the host was reset in the middle of a read. The panel's 0 is none of ours. */
TEST_F(reading, a_read_that_was_left_open_is_ended_without_contention)
{
	struct i2c_client client = { .adapter = &simulated_adapter };
	const u8 enable = 0x04;

	lcd_unbind(LCD);
	i2c_smbus_write_byte(&client, 0xf0);
	i2c_smbus_write_byte(&client, ALL_PINS & ~enable);
	i2c_smbus_write_byte(&client, ALL_PINS);
	ASSERT_NE(0xf0, i2c_smbus_read_byte(&client) & 0xf0);

	lcd_bind(LCD, LCD_DRIVER);
	EXPECT_EQ(0, lcd_emulator(LCD).counts.breaches[EMU_BREACH_CONTENTION]);
	lcd_forgive(LCD);
}

TEST_HARNESS_MAIN
