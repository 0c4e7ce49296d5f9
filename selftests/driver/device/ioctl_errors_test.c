// SPDX-License-Identifier: GPL-2.0
/* A refused ioctl gives the right errno and changes nothing. */
#include "harness.h"

struct call {
	const char *text;
	unsigned long request;
	const void *argument;
};

#define PLAIN(name)		{ #name, TEXTLCD_IOC_##name }
#define NUMBER(name, value)	{ #name " " #value, TEXTLCD_IOC_##name, &(uint32_t){ value } }
#define STRUCT(name, type, ...)	\
	{ #name " " #__VA_ARGS__, TEXTLCD_IOC_##name, &(struct textlcd_##type){ __VA_ARGS__ } }

static const struct call bad_arguments[] = {
	STRUCT(SET_MODES, modes, .mask = 1 << 6),
	STRUCT(SET_MODES, modes, .mask = TEXTLCD_MODE_DISPLAY | 1U << 31),
	STRUCT(SET_MODES, modes, .mask = TEXTLCD_MODE_DISPLAY, .values = TEXTLCD_MODE_BLINK),
	STRUCT(SET_CURSOR, position, .row = 2),
	STRUCT(SET_CURSOR, position, .column = 40),
	STRUCT(SET_CURSOR, position, .row = 256),
	STRUCT(SET_CELLS, cells, .row = 2, .count = 1, .chars = { 'a' }),
	STRUCT(SET_CELLS, cells, .column = 40, .count = 1, .chars = { 'a' }),
	STRUCT(SET_CELLS, cells, .column = 39, .count = 2, .chars = { 'a', 'b' }),
	STRUCT(SET_CELLS, cells, .column = 1, .count = UINT32_MAX, .chars = { 'a' }),
	STRUCT(SET_CELLS, cells, .count = 1, .chars = { 'a', 'b' }),
	STRUCT(SET_CELLS, cells, .count = 2, .chars = { 'a', '\n' }),
	STRUCT(SET_CELLS, cells, .count = 2, .chars = { 'a', 0xd800 }),
	STRUCT(SET_CELLS, cells, .count = 2, .chars = { 'a', 0x110000 }),
	STRUCT(SET_CELLS, cells, .count = 1, .chars = { 'a' }, .reserved = 1),
	STRUCT(SET_BLOCK, block, .row = 2),
	STRUCT(SET_BLOCK, block, .row = 1, .rows = 2, .columns = 1, .chars = { 'a', 'b' }),
	STRUCT(SET_BLOCK, block, .column = 39, .rows = 1, .columns = 2, .chars = { 'a', 'b' }),
	STRUCT(SET_BLOCK, block, .rows = 1U << 31, .columns = 2),
	STRUCT(SET_BLOCK, block, .rows = 2, .columns = 1, .chars = { 'a', '\n' }),
	STRUCT(SET_BLOCK, block, .rows = 1, .columns = 1, .chars = { 'a', [159] = 'b' }),
	STRUCT(SET_GLYPH, glyph, .slot = 8),
	STRUCT(SET_GLYPH, glyph, .rows = { 0x1f, 0x20 }),
	STRUCT(SET_GLYPH, glyph, .rows[8] = 1),
	STRUCT(SET_GLYPH, glyph, .reserved[1] = 1),
	STRUCT(GET_GLYPH, glyph, .slot = 8),
	STRUCT(GET_GLYPH, glyph, .reserved[0] = 1),
	NUMBER(FREE_GLYPH, 8),
	NUMBER(SET_ROM, 4),
	NUMBER(SET_BACKLIGHT, 101),
	NUMBER(SET_REFRESH, TEXTLCD_MIN_REFRESH_MS - 1),
	NUMBER(SET_REFRESH, TEXTLCD_MAX_REFRESH_MS + 1),
	STRUCT(READ_STATUS, status, .controller = 1),
	STRUCT(READ_STATUS, status, .reserved = 1),
	STRUCT(READ_RAM, ram, .controller = 1),
	STRUCT(READ_RAM, ram, .reserved[2] = 1),
	STRUCT(SELFTEST, selftest, .controller = 1),
	STRUCT(SELFTEST, selftest, .reserved[5] = 1),
	PLAIN(HAND_BACK),
	{ }
};

static const struct call changes[] = {
	PLAIN(CLEAR),
	PLAIN(HOME),
	STRUCT(SET_MODES, modes, .mask = TEXTLCD_MODE_DISPLAY),
	STRUCT(SET_CURSOR, position, .row = 1),
	NUMBER(MOVE_CURSOR, 1),
	NUMBER(SHIFT, 1),
	STRUCT(SET_CELLS, cells, .count = 1, .chars = { 'a' }),
	STRUCT(SET_BLOCK, block, .rows = 1, .columns = 1, .chars = { 'a' }),
	STRUCT(SET_GLYPH, glyph, .rows = { 1 }),
	NUMBER(FREE_GLYPH, 0),
	NUMBER(SET_ROM, TEXTLCD_ROM_A02),
	NUMBER(SET_BACKLIGHT, 0),
	NUMBER(SET_REFRESH, 0),
	PLAIN(REFRESH),
	STRUCT(SELFTEST, selftest),
	PLAIN(TAKE_OVER),
	PLAIN(HAND_BACK),
	{ }
};

static const struct call questions[] = {
	STRUCT(GET_INFO, info),
	STRUCT(GET_STATE, state),
	STRUCT(GET_GLYPH, glyph),
	STRUCT(READ_STATUS, status),
	STRUCT(READ_RAM, ram),
	{ }
};

static const struct call beyond_bare_wiring[] = {
	STRUCT(READ_STATUS, status),
	STRUCT(READ_RAM, ram),
	STRUCT(SELFTEST, selftest),
	NUMBER(SET_BACKLIGHT, 100),
	NUMBER(SET_CONTRAST, 50),
	STRUCT(SET_COLOR, color, .color = 1),
	{ }
};

static const struct call null_pointers[] = {
	PLAIN(GET_INFO), PLAIN(GET_STATE), PLAIN(GET_GLYPH), PLAIN(READ_STATUS), PLAIN(READ_RAM),
	PLAIN(SET_MODES), PLAIN(SET_CURSOR), PLAIN(MOVE_CURSOR), PLAIN(SHIFT), PLAIN(SET_CELLS),
	PLAIN(SET_GLYPH), PLAIN(FREE_GLYPH), PLAIN(SET_ROM), PLAIN(SET_BACKLIGHT),
	PLAIN(SET_REFRESH), PLAIN(SELFTEST), PLAIN(SET_BLOCK), PLAIN(HOLD_BACKLIGHT),
	PLAIN(GET_HOLD),
	{ }
};

static const struct call unknown[] = {
	{ "unused number", _IO(TEXTLCD_IOC_MAGIC, 0x7f) },
	{ "other magic", _IO(TEXTLCD_IOC_MAGIC + 1, _IOC_NR(TEXTLCD_IOC_CLEAR)) },
	{ "other size", _IOW(TEXTLCD_IOC_MAGIC, _IOC_NR(TEXTLCD_IOC_SHIFT), __u64), &(__u64){ 1 } },
	{ "other direction", _IOR(TEXTLCD_IOC_MAGIC, _IOC_NR(TEXTLCD_IOC_SHIFT), __s32),
	  &(__s32){ 1 } },
	{ "terminal's", TCGETS, (char[64]) {} },
	{ }
};

static bool all_give(int fd, const struct call *calls, int wanted)
{
	bool right = true;

	for (const struct call *call = calls; call->text; call++) {
		int got = fd_ioctl(fd, call->request, call->argument);

		if (got != wanted) {
			fprintf(stderr, "# %s gave %d, not %d\n", call->text, got, wanted);
			right = false;
		}
	}
	return right;
}

static bool refused(struct lcd *lcd, int fd, const struct call *calls, int error)
{
	struct textlcd_glyph glyph = {};
	struct textlcd_state before, after;
	bool right;

	lcd_print(lcd, "\e[?25hkeep");
	lcd_mark(lcd);
	before = lcd_state(lcd);
	right = all_give(fd, calls, -error);
	after = lcd_state(lcd);

	/* This would also send a change that had only reached the screen. */
	lcd_print(lcd, "\bp");
	if (lcd_counts(lcd).edges || memcmp(&before, &after, sizeof(before)) ||
	    lcd_ioctl(lcd, TEXTLCD_IOC_GET_GLYPH, &glyph) || glyph.owner != TEXTLCD_OWNER_NONE) {
		comment("the panel changed all the same");
		return false;
	}
	return right;
}

LCD_FIXTURE_ON(errors, "16x2_read4");

TEST_F(errors, bad_argument)
{
	EXPECT_TRUE(refused(LCD, LCD->fd, bad_arguments, EINVAL));
}

TEST_F(errors, bad_pointer)
{
	EXPECT_TRUE(refused(LCD, LCD->fd, null_pointers, EFAULT));
}

TEST_F(errors, unknown_request)
{
	EXPECT_TRUE(refused(LCD, LCD->fd, unknown, ENOTTY));
}

TEST_F(errors, read_only_file_may_only_ask)
{
	int fd = lcd_open(LCD, O_RDONLY);

	EXPECT_TRUE(refused(LCD, fd, changes, EBADF));
	EXPECT_TRUE(all_give(fd, questions, 0));
	close(fd);
}

TEST_F(errors, after_unbind)
{
	int fd = lcd_open(LCD, O_RDWR);

	lcd_unbind(LCD);
	lcd_mark(LCD);
	EXPECT_TRUE(all_give(fd, changes, -ENODEV));
	EXPECT_TRUE(all_give(fd, questions, -ENODEV));
	close(fd);
	EXPECT_EQ(0, lcd_counts(LCD).edges);
}

LCD_FIXTURE_ON(bare, "bare");

TEST_F(bare, what_the_wiring_lacks)
{
	EXPECT_TRUE(refused(LCD, LCD->fd, beyond_bare_wiring, EOPNOTSUPP));
	EXPECT_EQ(0, lcd_info(LCD).capabilities);
	EXPECT_EQ(0, lcd_state(LCD).backlight);
}

LCD_FIXTURE_ON(tall, "16x1_tall");

TEST_F(tall, has_four_slots_of_eleven_rows)
{
	const struct call calls[] = {
		STRUCT(SET_GLYPH, glyph, .slot = 4),
		STRUCT(SET_GLYPH, glyph, .rows[11] = 1),
		STRUCT(GET_GLYPH, glyph, .slot = 4),
		NUMBER(FREE_GLYPH, 4),
		{ }
	};

	EXPECT_TRUE(refused(LCD, LCD->fd, calls, EINVAL));
}

TEST_HARNESS_MAIN
