// SPDX-License-Identifier: GPL-2.0
/* What crosses between user and kernel memory: exactly the argument, and only if it is there. */
#include <sys/mman.h>
#include <sys/uio.h>

#include "child.h"

#define LARGEST		sizeof(struct textlcd_block)
#define KERNEL_ADDRESS	((char *)-4096L)

/**
 * struct request - an ioctl for which an argument of all zeroes is valid
 * @name: for messages
 * @number: which also gives the argument's size and direction
 * @reserved: where the reserved bytes begin
 * @reserved_size: how many there are
 */
struct request {
	const char *name;
	unsigned int number;
	size_t reserved;
	size_t reserved_size;
};

#define REQUEST(name)		{ #name, TEXTLCD_IOC_##name }
#define RESERVING(name, type)	{ #name, TEXTLCD_IOC_##name,			\
				  offsetof(struct textlcd_##type, reserved),	\
				  sizeof(((struct textlcd_##type *)0)->reserved) }

static const struct request requests[] = {
	RESERVING(GET_INFO, info), RESERVING(GET_STATE, state), RESERVING(GET_GLYPH, glyph),
	RESERVING(READ_STATUS, status), RESERVING(READ_RAM, ram), RESERVING(SET_CELLS, cells),
	RESERVING(SET_GLYPH, glyph), RESERVING(SELFTEST, selftest),
	REQUEST(SET_MODES), REQUEST(SET_CURSOR), REQUEST(MOVE_CURSOR), REQUEST(SHIFT),
	REQUEST(FREE_GLYPH), REQUEST(SET_ROM), REQUEST(SET_BACKLIGHT), REQUEST(SET_REFRESH),
	REQUEST(SET_BLOCK), REQUEST(NOTIFY),
};

#define REQUESTS_END	(requests + ARRAY_SIZE(requests))

#define EXPECT_CALL(wanted, request, argument) do {			\
	int result = lcd_ioctl(LCD, (request)->number, argument);	\
									\
	EXPECT_EQ(wanted, result)					\
		TH_LOG("that was %s", (request)->name);			\
} while (0)

/* Returns the end of two pages of zeroes with this @protection; the next page has none. */
static char *cliff(int protection)
{
	size_t page = getpagesize();
	char *pages = mmap(NULL, 3 * page, protection, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	if (pages == MAP_FAILED || mprotect(pages + 2 * page, page, PROT_NONE))
		die("cannot map memory");
	return pages + 2 * page;
}

static bool all_are(const void *memory, size_t size, uint8_t value)
{
	for (const uint8_t *byte = memory; size; size--)
		if (*byte++ != value)
			return false;
	return true;
}

/* Leaves @filler all over the part of the kernel's stack that ioctls use. */
static void soil_stack(const struct lcd *lcd, uint8_t filler)
{
	uint8_t dirt[LARGEST];

	memset(dirt, filler, sizeof(dirt));
	if (lcd_ioctl(lcd, TEXTLCD_IOC_SET_BLOCK, dirt) != -EINVAL)
		die("rubbish was taken for cells");
}

LCD_FIXTURE_ON(memory, "16x2_read4");

TEST_F(memory, ioctls_stop_at_the_end_of_their_argument)
{
	for (const struct request *request = requests; request < REQUESTS_END; request++)
		EXPECT_CALL(0, request, cliff(PROT_READ | PROT_WRITE) - _IOC_SIZE(request->number));
}

TEST_F(memory, ioctls_refuse_what_is_not_all_there)
{
	lcd_print(LCD, "\e[?25hkeep");

	for (const struct request *request = requests; request < REQUESTS_END; request++) {
		size_t size = _IOC_SIZE(request->number);

		EXPECT_CALL(-EFAULT, request, KERNEL_ADDRESS);
		EXPECT_CALL(-EFAULT, request, cliff(PROT_READ | PROT_WRITE) - size + 1);
		if (_IOC_DIR(request->number) & _IOC_READ)
			EXPECT_CALL(-EFAULT, request, cliff(PROT_READ) - size);
	}

	EXPECT_EQ(0, fsync(LCD->fd));
	EXPECT_GLASS(LCD, "keep");
	EXPECT_CURSOR(LCD, 0, 4);
	EXPECT_EQ(100, lcd_look(LCD).backlight);
}

TEST_F(memory, a_message_whose_page_is_not_all_there_is_refused)
{
	struct textlcd_message *message = (void *)(cliff(PROT_READ | PROT_WRITE) - 64);

	*message = (struct textlcd_message){ .ms = 1000, .pages = 1 };
	lcd_print(LCD, "keep");
	EXPECT_EQ(-EFAULT, lcd_ioctl(LCD, TEXTLCD_IOC_NOTIFY, message));
	EXPECT_GLASS(LCD, "keep");
}

TEST_F(memory, the_size_in_an_ioctls_number_is_not_trusted)
{
	static const unsigned int sizes[] = { 0, 1, LARGEST + 4, _IOC_SIZEMASK };
	static char argument[_IOC_SIZEMASK];

	for (const struct request *request = requests; request < REQUESTS_END; request++) {
		for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
			struct request resized = *request;

			resized.number = (request->number & ~IOCSIZE_MASK) |
					 sizes[i] << _IOC_SIZESHIFT;
			EXPECT_CALL(-ENOTTY, &resized, argument);
		}
	}
}

TEST_F(memory, every_reserved_byte_must_be_zero)
{
	for (const struct request *request = requests; request < REQUESTS_END; request++) {
		if (!(_IOC_DIR(request->number) & _IOC_WRITE))
			continue;

		for (size_t i = 0; i < request->reserved_size; i++) {
			uint8_t argument[LARGEST] = {};

			argument[request->reserved + i] = 0x80;
			EXPECT_CALL(-EINVAL, request, argument);
		}
	}
}

TEST_F(memory, answers_hold_nothing_of_the_kernels)
{
	for (const struct request *request = requests; request < REQUESTS_END; request++) {
		uint8_t first[LARGEST] = {}, second[LARGEST] = {};
		size_t size = _IOC_SIZE(request->number);

		if (!(_IOC_DIR(request->number) & _IOC_READ))
			continue;

		/* What the driver does not read, it must overwrite in full. */
		if (!(_IOC_DIR(request->number) & _IOC_WRITE))
			memset(second, 0xee, size);

		soil_stack(LCD, 0x5a);
		EXPECT_CALL(0, request, first);
		soil_stack(LCD, 0xa5);
		EXPECT_CALL(0, request, second);

		EXPECT_TRUE(all_are(first + request->reserved, request->reserved_size, 0))
			TH_LOG("that was %s", request->name);

		/* No two measurements are quite alike. */
		if (request->number == TEXTLCD_IOC_SELFTEST)
			size = offsetof(struct textlcd_selftest, oscillator_min_hz);
		EXPECT_EQ(0, memcmp(first, second, size))
			TH_LOG("that was %s", request->name);
	}
}

TEST_F(memory, unused_parts_of_answers_are_zero)
{
	struct textlcd_glyph glyph = { .slot = 7 };
	struct textlcd_info info;
	struct winsize size;

	memset(glyph.rows, 0xee, sizeof(glyph.rows));
	memset(&size, 0xee, sizeof(size));

	soil_stack(LCD, 0x5a);
	info = lcd_info(LCD);
	EXPECT_TRUE(all_are(info.label, sizeof(info.label), 0));

	soil_stack(LCD, 0x5a);
	ASSERT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_GET_GLYPH, &glyph));
	EXPECT_TRUE(all_are(glyph.rows, sizeof(glyph.rows), 0));

	soil_stack(LCD, 0x5a);
	ASSERT_EQ(0, lcd_ioctl(LCD, TIOCGWINSZ, &size));
	EXPECT_EQ(0, size.ws_xpixel | size.ws_ypixel);
}

TEST_F(memory, a_write_that_faults_shows_no_part_of_its_frame)
{
	char *edge = cliff(PROT_READ | PROT_WRITE);
	struct iovec halves[] = { { "\fhalf", 5 }, { edge, 5 } };

	lcd_print(LCD, "keep");
	memcpy(edge - 5, "\fhalf", 5);
	EXPECT_EQ(-EFAULT, errno_of(write(LCD->fd, edge - 5, 10)));
	EXPECT_EQ(-EFAULT, errno_of(writev(LCD->fd, halves, ARRAY_SIZE(halves))));
	EXPECT_EQ(-EFAULT, errno_of(write(LCD->fd, KERNEL_ADDRESS, 1)));

	lcd_print(LCD, "!");
	EXPECT_GLASS(LCD, "keep!");
}

TEST_F(memory, a_long_write_counts_the_pieces_before_the_fault)
{
	char *edge = cliff(PROT_READ | PROT_WRITE), *start = edge - 4096 - 5;

	memset(start, '\f', edge - start);
	memcpy(edge - 10, "firstlater", 10);
	EXPECT_EQ(4096, write(LCD->fd, start, 2 * 4096));
	EXPECT_GLASS(LCD, "first");
}

TEST_F(memory, read_gives_the_screen_and_nothing_beyond)
{
	static const off_t beyond[] = { 2 * 17, 2 * 17 + 1, 4096, (off_t)1 << 32, INT64_MAX / 2 };
	char text[4096];

	memset(text, 0xee, sizeof(text));
	EXPECT_EQ(2 * 17, pread(LCD->fd, text, sizeof(text), 0));
	EXPECT_TRUE(all_are(text + 2 * 17, sizeof(text) - 2 * 17, 0xee));

	for (size_t i = 0; i < ARRAY_SIZE(beyond); i++)
		EXPECT_EQ(0, pread(LCD->fd, text, sizeof(text), beyond[i]));
	EXPECT_EQ(-EFAULT, errno_of(pread(LCD->fd, cliff(PROT_READ) - 64, 64, 0)));
}

TEST_HARNESS_MAIN
