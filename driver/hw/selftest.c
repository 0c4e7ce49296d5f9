// SPDX-License-Identifier: GPL-2.0
/* The self-test, which finds bad data lines and bad RAM. docs/recovery.md describes the method. */

#include <linux/bitmap.h>

#include "update.h"

/*
 * textlcd_selftest_echo() writes its byte ECHO_WRITES times. A controller that is off by one nibble
 * joins halves of neighbouring writes, and so still receives the right byte. The function then
 * discards ECHO_READS reads, because the first byte read may be stale, and checks ECHO_READS more.
 * There are enough writes to cover all of those reads.
 */
#define ECHO_WRITES	8
#define ECHO_READS	4

/*
 * Finds data lines that are stuck or shorted together. The test drives patterns and reads back the
 * host's own pins. It does not ask the controller, because a bad line would corrupt the answers.
 */
static void textlcd_selftest_pins(struct textlcd_bus *bus, struct textlcd_selftest *test)
{
	u8 all = GENMASK(bus->width - 1, 0);
	u8 free, pulled;
	unsigned int i;

	test->stuck_low = all & ~bus->ops->loop_back(bus, all);
	test->stuck_high = bus->ops->loop_back(bus, 0);
	free = all & ~(test->stuck_low | test->stuck_high);

	for (i = 0; i < bus->width; i++) {
		if (!(free & BIT(i)))
			continue;

		/* Try the line both high and low, since either level may win in a short circuit. */
		pulled = bus->ops->loop_back(bus, BIT(i));
		pulled |= ~bus->ops->loop_back(bus, all & ~BIT(i));
		pulled &= free & ~BIT(i);
		if (pulled)
			test->shorted |= pulled | BIT(i);
	}
}

static void textlcd_selftest_send(struct textlcd_controller *controller, u16 operation, int times)
{
	bool rs = operation & LCD_DATA;
	u8 byte = operation;

	while (times--) {
		if (controller->bus->width == 4)
			textlcd_controller_pulse(controller, rs, byte >> 4);
		textlcd_controller_pulse(controller, rs,
					 byte & GENMASK(controller->bus->width - 1, 0));
	}
}

/*
 * Writes @byte, which is 0x00 or 0xff, to RAM at @address, and reads it back. Returns a mask of the
 * data lines that read back at the level that was written.
 */
static u8 textlcd_selftest_echo(struct textlcd_controller *controller, u8 address, u8 byte)
{
	u8 wrong = 0, value;
	int i;

	textlcd_selftest_send(controller, address, 2);
	textlcd_selftest_send(controller, LCD_DATA | byte, ECHO_WRITES);
	textlcd_selftest_send(controller, address, 2);

	for (i = 0; i < 2 * ECHO_READS; i++) {
		value = textlcd_controller_pulse_read(controller);
		if (i >= ECHO_READS)
			wrong |= value ^ byte;
	}

	return ~wrong;
}

/*
 * Returns a mask of the data lines that are open (not connected). The test writes 0x00 and 0xff to
 * DDRAM, and reads each byte back. A line counts as open unless the line reads back both 0 and 1.
 *
 * The controller reads an open line as 1, which corrupts the set-up instructions. The controller
 * may then be in 4-bit or 8-bit mode, or half way through a byte. 0x00 and 0xff work in all those
 * states, because both nibbles of each byte are equal.
 *
 * An open line also sets bits in the address that the test sends, which may push the address
 * outside DDRAM. So the test tries two addresses. If one is pushed outside, the other stays inside.
 */
static u8 textlcd_selftest_open_lines(struct textlcd_controller *controller)
{
	static const u8 addresses[] = { LCD_SET_DDRAM, LCD_SET_DDRAM | 0x08 };
	u8 open = GENMASK(controller->bus->width - 1, 0);
	unsigned int i;
	u8 low;

	for (i = 0; i < ARRAY_SIZE(addresses) && open; i++) {
		low = textlcd_selftest_echo(controller, addresses[i], 0x00);
		open &= ~(low & textlcd_selftest_echo(controller, addresses[i], 0xff));
	}

	return open;
}

/*
 * Tests @size bytes of RAM from @start, and returns the number of bad bytes. Only the bits in @mask
 * are compared. Within a pass, every byte gets a different value. The second pass inverts every
 * bit.
 */
static u32 textlcd_selftest_memory(struct textlcd_controller *controller, int start,
				   unsigned int size, u8 mask)
{
	static const u8 patterns[] = { 0x55, 0xaa };
	DECLARE_BITMAP(bad, TEXTLCD_DDRAM_SIZE) = {};
	u8 bytes[TEXTLCD_DDRAM_SIZE];
	unsigned int pass, i;

	for (pass = 0; pass < ARRAY_SIZE(patterns); pass++) {
		for (i = 0; i < size; i++) {
			textlcd_controller_seek(controller, start, start + i);
			textlcd_controller_send(controller, LCD_DATA | (patterns[pass] ^ i));
		}

		textlcd_controller_read(controller, start, bytes, size);
		for (i = 0; i < size; i++) {
			if ((bytes[i] ^ patterns[pass] ^ i) & mask)
				__set_bit(i, bad);
		}
	}

	return bitmap_weight(bad, size);
}

static enum textlcd_verdict textlcd_selftest_run(struct textlcd_controller *controller,
						 struct textlcd_selftest *test)
{
	struct textlcd_speed speed;

	textlcd_selftest_pins(controller->bus, test);
	if (test->stuck_low || test->stuck_high || test->shorted)
		return TEXTLCD_VERDICT_BAD_LINE;

	textlcd_controller_resync(controller, controller->wanted->function);
	textlcd_selftest_send(controller, LCD_DISPLAY, 1);
	textlcd_selftest_send(controller, LCD_ENTRY | LCD_ENTRY_INCREMENT, 1);
	/*
	 * Resync again. If DB5 is open, it reads as 1, and the controller has taken both of the
	 * instructions above as Function Sets.
	 */
	textlcd_controller_resync(controller, controller->wanted->function);

	test->open = textlcd_selftest_open_lines(controller);
	if (hweight8(test->open) == controller->bus->width) {
		test->open = 0;
		return TEXTLCD_VERDICT_ABSENT;
	}
	if (test->open)
		return TEXTLCD_VERDICT_BAD_LINE;

	/* For CGRAM, compare only the LCD_GLYPH_DOTS bits; some controllers store no others. */
	test->bad_ddram = textlcd_selftest_memory(controller, TEXTLCD_DDRAM_START,
						  TEXTLCD_DDRAM_SIZE, 0xff);
	test->bad_cgram = textlcd_selftest_memory(controller, TEXTLCD_CGRAM_START,
						  TEXTLCD_CGRAM_SIZE, LCD_GLYPH_DOTS);

	if (textlcd_controller_calibrate(controller, &speed)) {
		test->oscillator_min_hz = speed.min_hz;
		test->oscillator_max_hz = speed.max_hz;
	}

	return test->bad_ddram || test->bad_cgram ? TEXTLCD_VERDICT_BAD_RAM : TEXTLCD_VERDICT_GOOD;
}

int textlcd_hw_selftest(struct textlcd_hw *hw, struct textlcd_selftest *test)
{
	unsigned int unwired = 8 - hw->bus->width;
	int ret;

	*test = (struct textlcd_selftest){ .controller = test->controller };
	test->verdict = textlcd_selftest_run(&hw->controllers[test->controller], test);

	test->stuck_low <<= unwired;
	test->stuck_high <<= unwired;
	test->shorted <<= unwired;
	test->open <<= unwired;

	ret = textlcd_hw_finish(hw);
	hw->unknown = true;
	if (ret)
		return ret;

	return textlcd_hw_update(hw);
}
