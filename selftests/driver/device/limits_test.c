// SPDX-License-Identifier: GPL-2.0
/* No input costs the driver memory or more than linear time, and no signal hurries it. */
#include <sys/mman.h>
#include <sys/time.h>
#include <time.h>

#include "child.h"
#include "dear.h"
#include "scene.h"

#define SHORT_STREAM	(2 * PIECE)
#define GROWTH		8

/* Seconds of work, were it ever finished. */
#define HUGE_WRITE	(512 << 20)

/* Time enough to die in, or for another writer to have its turn. */
#define PROMPTLY_MS	200

/* The rest of the kernel is not quite idle. Keeping one stream would take twice this. */
#define BACKGROUND_BYTES	(GROWTH * SHORT_STREAM / 2)

#define TRACING		"/sys/kernel/tracing/"

/* @opening, then @filler for as long as you like. */
static const struct endless {
	const char *opening;
	const char *filler;
} streams[] = {
	{ "", "x" },
	{ "", "x\n" },
	{ "e", "\u0301" },
	{ "\e[", "9" },
	{ "\e[", "1;" },
	{ "\e[", "\e[" },
	{ "\e", " " },
	{ "\e]0;", "title" },
	{ "\eP", "q" },
	{ "\e[LG0", "1f" },
	{ "\e[Lx", "1" },
	{ "x", "\e[9b" },
};

static void send_stream(const struct lcd *lcd, const struct endless *stream, size_t size)
{
	static char bytes[GROWTH * SHORT_STREAM];
	size_t length = strlen(stream->filler);

	for (size_t i = 0; i < size; i++)
		bytes[i] = stream->filler[i % length];
	lcd_print(lcd, "\ec%s", stream->opening);
	lcd_write(lcd, bytes, size);
}

/* In CPU time. The guest's clock counts instructions, so the host's load has no say. */
static clock_t cost_of(const struct lcd *lcd, const struct endless *stream, size_t size)
{
	clock_t start = clock();

	send_stream(lcd, stream, size);
	return clock() - start;
}

static void watch_allocations(bool on)
{
	static const char *const events[] = { "kmalloc", "kmem_cache_alloc", "mm_page_alloc" };

	if (on)
		close(open(TRACING "trace", O_WRONLY | O_TRUNC));
	put_file("0", TRACING "tracing_on");
	for (size_t i = 0; i < ARRAY_SIZE(events); i++)
		if (put_file(on ? "1" : "0", TRACING "events/kmem/%s/enable", events[i]))
			die("cannot trace %s", events[i]);
	put_file(on ? "1" : "0", TRACING "tracing_on");
}

/* By anyone in the kernel since watch_allocations(), whether freed again or not. */
static size_t bytes_allocated(void)
{
	size_t total = 0;
	char line[512];
	FILE *trace;

	watch_allocations(false);
	trace = fopen(TRACING "trace", "r");
	if (!trace)
		die("cannot read the trace");

	while (fgets(line, sizeof(line), trace)) {
		const char *bytes = strstr(line, "bytes_alloc="), *order = strstr(line, "order=");

		/* Compound pages are for slabs and kmalloc(), and would count twice. */
		if (bytes)
			total += atoi(strchr(bytes, '=') + 1);
		else if (order && !strstr(line, "__GFP_COMP"))
			total += getpagesize() << atoi(strchr(order, '=') + 1);
	}
	fclose(trace);
	return total;
}

/* Its bytes are all 0, which is glyph 0 in text, and nothing in a string. */
static ssize_t huge_write(int fd, const char *opening)
{
	void *zeroes = mmap(NULL, HUGE_WRITE, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	if (zeroes == MAP_FAILED || dprintf(fd, "%s", opening) < 0)
		die("cannot begin a huge write");
	return write(fd, zeroes, HUGE_WRITE);
}

static void interrupt_every(unsigned int us)
{
	struct itimerval timer = { .it_interval.tv_usec = us, .it_value.tv_usec = us };

	catch_signal(SIGALRM);
	if (setitimer(ITIMER_REAL, &timer, NULL))
		die("cannot set a timer");
}

LCD_FIXTURE_ON(input, "16x2_read4");

TEST_F(input, takes_linear_time_and_leaves_the_terminal_sane)
{
	for (size_t i = 0; i < ARRAY_SIZE(streams); i++) {
		clock_t longer = cost_of(LCD, &streams[i], GROWTH * SHORT_STREAM);
		clock_t shorter = cost_of(LCD, &streams[i], SHORT_STREAM);

		EXPECT_LT(longer, 2 * GROWTH * shorter)
			TH_LOG("stream %zu", i);

		lcd_print(LCD, "\n\fsane");
		EXPECT_EQ(0, fsync(LCD->fd));
		EXPECT_GLASS(LCD, "sane");
	}
}

TEST_F(input, takes_no_memory)
{
	struct scene scene = scene_invent(LCD, 1);
	size_t in_use;

	/* Opening files does take memory, which shows that the meter works. */
	watch_allocations(true);
	for (int i = 0; i < BACKGROUND_BYTES / PIECE; i++)
		close(lcd_open(LCD, O_RDWR));
	EXPECT_GT(bytes_allocated(), BACKGROUND_BYTES);

	/* Fault this test's own pages in. */
	send_stream(LCD, &streams[0], GROWTH * SHORT_STREAM);
	scene_draw(LCD, &scene);

	watch_allocations(true);
	for (size_t i = 0; i < ARRAY_SIZE(streams); i++)
		send_stream(LCD, &streams[i], GROWTH * SHORT_STREAM);
	ASSERT_EQ(0, fcntl(LCD->fd, F_SETFL, O_NONBLOCK));
	scene_draw(LCD, &scene);
	for (int frame = 0; frame < 1000; frame++)
		scene_edit(LCD, &scene);
	EXPECT_EQ(0, fsync(LCD->fd));
	in_use = bytes_allocated();

	printf("# the whole kernel allocated %zu bytes\n", in_use);
	EXPECT_LT(in_use, BACKGROUND_BYTES);
	EXPECT_SCENE(LCD, &scene);
}

LCD_FIXTURE(piece);
LCD_VARIANT(piece, 80x1);
LCD_VARIANT(piece, 40x4);
LCD_VARIANT(piece, 1x4);

/* The benchmark looks for the worst input, and gives its time. This counts instructions. */
TEST_F(piece, keeps_others_waiting_a_few_times_as_long_as_plain_text_at_most)
{
	static const char *const units[] = { "x", "\n", "\e[9b", "\e[255b" };
	static const unsigned int modes[] = {
		TEXTLCD_MODE_WRAP, DEAR_LEGACY, DEAR_INSERTING | TEXTLCD_MODE_AUTOSHIFT,
		DEAR_INSERTING | TEXTLCD_MODE_AUTOSHIFT | TEXTLCD_MODE_LEFTWARD,
		DEAR_INSERTING | TEXTLCD_MODE_WRAP | TEXTLCD_MODE_LEFTWARD | DEAR_CROWDED,
	};
	uint64_t plain = dear_cost(LCD, TEXTLCD_MODE_AUTOSHIFT, "x");

	for (size_t i = 0; i < ARRAY_SIZE(units); i++) {
		for (size_t j = 0; j < ARRAY_SIZE(modes); j++) {
			EXPECT_LT(dear_cost(LCD, modes[j], units[i]), 10 * plain)
				TH_LOG("unit %zu, modes %#x", i, modes[j]);
		}
	}
}

/* So many repeats make the driver release its lock on the way. */
TEST_F(piece, that_is_applied_in_parts_loses_nothing)
{
	struct emu_picture repeated, spelled_out;
	char bytes[PIECE], *end = stpcpy(bytes, "\ec\e[?7h");

	for (int i = 0; i < 99; i++)
		end += sprintf(end, "%c\e[255b", 'a' + i % 26);
	end = stpcpy(end, "END");
	lcd_write(LCD, bytes, end - bytes);
	repeated = lcd_look(LCD);

	lcd_print(LCD, "\ec\e[?7h");
	ASSERT_EQ(0, fcntl(LCD->fd, F_SETFL, O_NONBLOCK));
	for (int i = 0; i < 99; i++)
		lcd_write(LCD, memset(bytes, 'a' + i % 26, 256), 256);
	lcd_print(LCD, "END");
	ASSERT_EQ(0, fsync(LCD->fd));
	spelled_out = lcd_look(LCD);
	EXPECT_TRUE(emu_same_picture(&spelled_out, &repeated));
}

FIXTURE_VARIANT(hog) {
	const char *opening;
};

LCD_FIXTURE_ON(hog, "16x2_4bit");

FIXTURE_VARIANT_ADD(hog, text) { "" };
FIXTURE_VARIANT_ADD(hog, endless_escape) { "\e]0;" };

TEST_F(hog, starves_nobody_and_can_be_killed)
{
	pid_t hog = IN_CHILD(errno_of(huge_write(lcd_open(LCD, O_WRONLY), variant->opening)));

	/* On a screen of its own, this writer's frames can be told from the hog's. */
	sleep_ms(10);
	ASSERT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_TAKE_OVER, NULL));
	for (unsigned int seed = 0; seed < 3; seed++) {
		uint64_t start = now_ns();

		lcd_fill(LCD, seed);
		EXPECT_LT(now_ns() - start, PROMPTLY_MS * NS_PER_MS);
		EXPECT_FILL(LCD, seed);
	}

	ASSERT_EQ(CHILD_RUNNING, child_result(hog, 0));
	EXPECT_EQ(CHILD_KILLED, child_kill(hog, PROMPTLY_MS));
}

TEST_F(hog, is_cut_short_by_a_signal_after_a_whole_piece)
{
	ssize_t written;

	interrupt_every(20000);
	written = huge_write(LCD->fd, variant->opening);
	interrupt_every(0);

	EXPECT_GT(written, 0);
	EXPECT_LT(written, HUGE_WRITE);
	EXPECT_EQ(0, written % PIECE);
}

/* The fixture fails a test in which anything reached a busy controller. */
LCD_FIXTURE(signals);
LCD_VARIANT(signals, slow_clock);
LCD_VARIANT(signals, 20x4_4bit);
LCD_VARIANT(signals, 20x4_read8);

TEST_F(signals, shorten_no_wait)
{
	struct scene scene;

	/* Often enough that one is pending in every long wait, and in many short ones. */
	interrupt_every(500);
	lcd_unbind(LCD);
	lcd_fault(LCD, EMU_FAULT_POWER_CYCLE, 0);
	lcd_bind(LCD, LCD_DRIVER);

	for (unsigned int seed = 0; seed < 3; seed++) {
		scene = scene_start(LCD, seed);
		EXPECT_SCENE(LCD, &scene);
		EXPECT_EQ(0, refresh_now(LCD));
		EXPECT_SCENE(LCD, &scene);

		lcd_mark(LCD);
		EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_CLEAR, NULL));
		lcd_print(LCD, "after Clear");
		EXPECT_EQ(1, lcd_counts(LCD).ops[EMU_OP_CLEAR]);
		EXPECT_GLASS(LCD, "after Clear");
	}
	interrupt_every(0);
}

/* These calls drive the bus from the caller's own process. */
LCD_FIXTURE_ON(inspection, "16x2_read4");

TEST_F(inspection, is_not_hurried_by_signals)
{
	struct scene scene = scene_start(LCD, 2);
	struct textlcd_selftest test = {};
	struct textlcd_ram ram = {};

	interrupt_every(500);
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_SELFTEST, &test));
	EXPECT_EQ(0, lcd_ioctl(LCD, TEXTLCD_IOC_READ_RAM, &ram));
	interrupt_every(0);

	EXPECT_EQ(TEXTLCD_VERDICT_GOOD, test.verdict);
	EXPECT_EQ(0, memcmp(ram.ddram, lcd_emulator(LCD).controllers[0].ddram, sizeof(ram.ddram)));
	EXPECT_SCENE(LCD, &scene);
}

TEST_F(inspection, restores_the_glass_for_a_caller_that_is_killed)
{
	struct scene scene = scene_start(LCD, 3);
	pid_t tester = IN_CHILD(lcd_ioctl(LCD, TEXTLCD_IOC_SELFTEST, &(struct textlcd_selftest){}));

	sleep_ms(30);
	ASSERT_DAMAGE(LCD, &scene);
	EXPECT_EQ(CHILD_KILLED, child_kill(tester, 2000));
	EXPECT_SCENE(LCD, &scene);
}

LCD_FIXTURE_ON(slow_bus, "20x4_i2c");

TEST_F(slow_bus, a_killed_writer_leaves_at_once_and_its_frame_is_finished)
{
	pid_t writer = IN_CHILD((lcd_fill(LCD, 4), 0));

	sleep_ms(15);
	EXPECT_EQ(CHILD_KILLED, child_kill(writer, PROMPTLY_MS));
	EXPECT_EQ(' ', lcd_look(LCD).cells[3][19]);

	sleep_ms(PROMPTLY_MS);
	EXPECT_FILL(LCD, 4);
}

TEST_HARNESS_MAIN
