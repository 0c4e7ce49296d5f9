// SPDX-License-Identifier: GPL-2.0
/*
 * A clock, a marquee, a followed bar and messages share a backpack while its bus and its power
 * fail. A soak runs this for an hour of the guest's time.
 */
#include "lcdctl.h"
#include "stream.h"

#define ROUND_MS	12000
#define REFRESH_MS	5000
#define TITLE		"A title that is too long for its row"

enum { CLOCK, MARQUEE, BAR, MESSAGES, JOBS };

static void strike(struct lcd *lcd, unsigned short seed[3])
{
	static const enum emu_fault_kind lasting[] = {
		EMU_FAULT_I2C, EMU_FAULT_I2C_STUCK, EMU_FAULT_ABSENT,
	};
	static const enum emu_fault_kind brief[] = {
		EMU_FAULT_POWER_CYCLE, EMU_FAULT_LOST_TRANSFER,
	};
	enum emu_fault_kind kind = chance(seed, 2) ? PICK(seed, lasting) : PICK(seed, brief);

	lcd_fault(lcd, kind, 1);
	sleep_ms(400 + chance(seed, 1600));
	lcd_fault(lcd, EMU_FAULT_HEAL, 0);
}

/* The marquee moves, so its row may be any part of its loop. */
static bool shows(const struct lcd *lcd, const char *time, int bar_cells)
{
	struct emu_picture glass = lcd_look(lcd);
	bool right = glass.on && !glass.wrong_mode && glass.backlight == 100;
	char rows[2][24];

	snprintf(rows[0], sizeof(rows[0]), "%-20s", time);
	memset(memset(rows[1], ' ', 20), 0xff, bar_cells);
	return right && !memcmp(glass.cells[0], rows[0], 20) &&
	       !memcmp(glass.cells[2], rows[1], 20) &&
	       memmem(TITLE "    " TITLE, 2 * strlen(TITLE) + 4, glass.cells[1], 20) &&
	       !memcmp(glass.cells[3], "                    ", 20);
}

/* A step of the marquee, or a refresh, may be on its way at any one moment. */
static bool comes_right(const struct lcd *lcd, const char *time, int bar_cells)
{
	struct emu_picture glass;

	for (int waited = 0; waited < 200; waited += POLL_MS) {
		if (shows(lcd, time, bar_cells))
			return true;
		sleep_ms(POLL_MS);
	}

	glass = lcd_look(lcd);
	lcd_show("last", &glass);
	return false;
}

static long kib(const char *text, const char *name)
{
	return atol(strstr(text, name) + strlen(name));
}

static long kib_of_jobs(const struct job *jobs)
{
	long sum = 0;

	for (int i = 0; i < JOBS; i++)
		sum += kib(get_file("/proc/%d/status", jobs[i].pid), "VmData:");
	return sum;
}

LCD_FIXTURE_ON(household, "20x4_backpack");

TEST_F_TIMEOUT(household, no_command_ends_and_one_refresh_heals_each_fault, 6000)
{
	unsigned int faults = campaign_rounds(3, 300);
	unsigned short seed[3] = { 28, atoi(getenv("LCD_SEED") ?: "0") };
	long user_kib = 0, kernel_kib = 0;
	struct job jobs[JOBS];
	char time[16], line[16];

	EXPECT_OK("printf 'sleep 0.5\\nnotify --for 1 Someone is at the door\\n' >/tmp/pages;"
		  "echo sleep 10.5 >>/tmp/pages");
	jobs[CLOCK] = job_start("lcdctl print --row 0");
	jobs[MARQUEE] = job_start("lcdctl marquee --row 1 --interval 0.5 " TITLE);
	jobs[BAR] = job_start("lcdctl bar --row 2 --max 20");
	jobs[MESSAGES] = job_start("lcdctl batch --repeat /tmp/pages");

	for (unsigned int i = 0; i < faults; i++) {
		uint64_t end_ns = now_ns() + ROUND_MS * NS_PER_MS;
		int bar_cells = chance(seed, 21);

		sleep_ms(chance(seed, 1000));
		sprintf(time, "%02u:%02u", i / 5, i % 5 * 12);
		job_feed(&jobs[CLOCK], strcat(strcpy(line, time), "\n"));
		sprintf(line, "%d\n", bar_cells);
		job_feed(&jobs[BAR], line);
		strike(LCD, seed);

		/* A transfer that is stuck ends within a second, and the refresh takes a moment. */
		sleep_ms(REFRESH_MS + 1200);
		while (lcd_counter(LCD, "messages"))
			sleep_ms(100);
		lcd_forgive(LCD);
		ASSERT_TRUE(comes_right(LCD, time, bar_cells)) TH_LOG("fault %u", i);

		for (int job = 0; job < JOBS; job++)
			ASSERT_EQ(0, waitpid(jobs[job].pid, NULL, WNOHANG));
		klog_expect("cannot drive");
		ASSERT_TRUE(klog_clean());
		klog_start();

		if (i == faults / 3) {
			user_kib = kib_of_jobs(jobs);
			kernel_kib = kib(get_file("/proc/meminfo"), "SUnreclaim:");
		}
		if (now_ns() < end_ns)
			sleep_ms((end_ns - now_ns()) / NS_PER_MS);
		ASSERT_TRUE(lcd_no_breach(LCD));
	}

	user_kib = kib_of_jobs(jobs) - user_kib;
	kernel_kib = kib(get_file("/proc/meminfo"), "SUnreclaim:") - kernel_kib;
	printf("# in the last two thirds the commands grew by %ld KiB, and the kernel by %ld\n",
	       user_kib, kernel_kib);
	EXPECT_EQ(0, user_kib);

	/* Leaking each message would add over 400 KiB in a soak. KASAN holds freed ones back. */
	if (!kernel_is_slow())
		EXPECT_GT(200, kernel_kib);

	for (int job = 0; job < JOBS; job++)
		job_finish(&jobs[job], SIGKILL);
}

TEST_HARNESS_MAIN
