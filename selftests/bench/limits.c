// SPDX-License-Identifier: GPL-2.0
/* The targets that the in-tree driver has no counterpart to. Adds rows to their table. */

#include <elf.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

#define PANEL		"20x4_4bit"
#define MIB		(1 << 20)
#define IDLE_SECONDS	60
#define BANK_PANELS	8
#define TEXT_FILE	"/tmp/text"

static struct lcd bank[BANK_PANELS];

static void nonblocking_write(void)
{
	char frame[FRAME_SIZE];
	uint64_t worst = 0;
	struct lcd lcd;
	int fd;

	start_panel(&lcd, PANEL, LCD_DRIVER, 0);
	fd = lcd_open(&lcd, O_WRONLY | O_NONBLOCK);
	for (unsigned int seed = 1; seed <= 20; seed++) {
		ssize_t length = make_frame(&lcd, "\e[H", seed, frame);
		uint64_t took, start = now_ns();

		if (write(fd, frame, length) != length)
			die("write");
		took = now_ns() - start;
		worst = MAX(worst, took);

		if (fsync(fd))
			die("fsync");
		require_frame(&lcd, seed);
	}
	close(fd);
	stop_panel(&lcd);

	printf("| `O_NONBLOCK` write of a frame: 50 us | %.1f us at worst | %s |\n", worst / 1e3,
	       verdict(worst <= 50000));
}

/* The text ends on a frame, so that the glass can be judged. */
static double cat_seconds(const char *line, size_t size)
{
	FILE *file = fopen(TEXT_FILE, "w");
	char frame[FRAME_SIZE];
	struct lcd lcd;
	uint64_t took;

	start_panel(&lcd, PANEL, LCD_DRIVER, 0);
	for (size_t done = 0; file && done < size; done += strlen(line))
		fputs(line, file);
	if (!file || !fwrite(frame, make_frame(&lcd, "", 1, frame), 1, file) || fclose(file))
		die("cannot write " TEXT_FILE);

	took = now_ns();
	if (shell("cat " TEXT_FILE " > %s", lcd.path)->status)
		die("cat");
	took = now_ns() - took;

	require_frame(&lcd, 1);
	stop_panel(&lcd);
	unlink(TEXT_FILE);

	return took / 1e9;
}

static void cat_text(void)
{
	static const char english[] = "The pump ran for 12 minutes, and the tank is 80% full.\n";
	static const char russian[] = "Насос работал 12 минут, и бак заполнен на 80%.\n";
	double one = cat_seconds(english, MIB), ten = cat_seconds(english, 10 * MIB);
	double cyrillic = cat_seconds(russian, MIB);

	printf("| `cat` of 1 MiB: 0.5 s | %.2f s; in Russian %.2f s | %s |\n", one, cyrillic,
	       verdict(one <= 0.5 && cyrillic <= 0.5));
	printf("| `cat` of 10 MiB: linear | %.2f s | %s |\n", ten, verdict(ten <= 10.5 * one));
}

/* A whole frame, at every quarter of a millisecond into a refresh. */
static void write_during_refresh(void)
{
	unsigned int seed = 0;
	double worst = 0;
	struct lcd lcd;
	int fd;

	start_panel(&lcd, PANEL, LCD_DRIVER, 0);
	fd = lcd_open(&lcd, O_WRONLY | O_NONBLOCK);
	for (unsigned int delay_us = 0; delay_us < 20000; delay_us += 250) {
		uint64_t start;
		double took;

		seed ^= 1;
		lcd_mark(&lcd);
		if (ioctl(fd, TEXTLCD_IOC_REFRESH))
			die("refresh");
		usleep(delay_us);

		start = now_ns();
		lcd_fill(&lcd, seed);
		took = (double)(now_ns() - start) / NS_PER_MS;
		worst = MAX(worst, took);
		require_frame(&lcd, seed);
		sleep_ms(50);
	}
	close(fd);
	stop_panel(&lcd);

	printf("| A frame that arrives during a refresh: 25 ms | %.1f ms at worst | %s |\n", worst,
	       verdict(worst <= 25));
}

static void busy_cpu(void)
{
	char frame[FRAME_SIZE];
	double worst = 0;
	struct lcd lcd;
	pid_t hog;

	start_panel(&lcd, PANEL, LCD_DRIVER, 0);
	hog = fork();
	if (hog < 0)
		die("fork");
	while (!hog)
		;

	for (unsigned int seed = 1; seed <= 10; seed++) {
		size_t length = make_frame(&lcd, "\e[H", seed, frame);
		uint64_t start;
		double took;

		lcd_mark(&lcd);
		start = now_ns();
		lcd_write(&lcd, frame, length);
		took = shown_after_ms(&lcd, start);
		worst = MAX(worst, took);
		require_frame(&lcd, seed);
	}
	kill(hog, SIGKILL);
	waitpid(hog, NULL, 0);
	stop_panel(&lcd);

	printf("| A frame while another program hogs the CPU | %.1f ms at worst | |\n", worst);
}

static uint64_t idle_cpu_ns(void)
{
	uint64_t start = cpu_ns();

	sleep(IDLE_SECONDS);

	return cpu_ns() - start;
}

static unsigned int idle_wakeups(void)
{
	unsigned int count = 0;
	char line[512];
	FILE *trace;

	trace_start((const char *[]){ "workqueue/workqueue_execute_start", NULL });
	sleep(IDLE_SECONDS);
	trace = trace_stop();
	while (fgets(line, sizeof(line), trace))
		count += !!strstr(line, "textlcd");
	fclose(trace);

	return count;
}

static void idle(void)
{
	unsigned int wakeups;
	uint64_t without;
	struct lcd lcd;
	double percent;

	start_panel(&lcd, PANEL, LCD_DRIVER, 0);
	without = idle_cpu_ns();
	wakeups = idle_wakeups();

	if (lcd_set(&lcd, TEXTLCD_IOC_SET_REFRESH, 5000))
		die("cannot switch the refresh on");
	percent = ((double)idle_cpu_ns() - without) / (IDLE_SECONDS * 1e9) * 100;
	if (!idle_wakeups())
		die("the trace does not even show the refresh");
	require_frame(&lcd, 0);
	stop_panel(&lcd);

	printf("| Idle: 0.05%% CPU | %.3f%% | %s |\n", percent, verdict(percent < 0.05));
	printf("| Idle with refresh off: no wake-ups | %u in %d s | %s |\n", wakeups, IDLE_SECONDS,
	       verdict(!wakeups));
}

static const char *bank_name(int number)
{
	static char name[16];

	sprintf(name, "bank%d", number);

	return name;
}

static void stop_bank(void)
{
	for (int i = 0; i < BANK_PANELS; i++)
		stop_panel(&bank[i]);
}

static double redraw_ms(int count, unsigned int seed)
{
	char frame[FRAME_SIZE];
	size_t length = make_frame(bank, "\e[H", seed, frame);
	double last = 0;
	uint64_t start;

	for (int i = 0; i < count; i++)
		lcd_mark(&bank[i]);

	start = now_ns();
	for (int i = 0; i < count; i++)
		lcd_write(&bank[i], frame, length);
	sleep_ms(100);

	for (int i = 0; i < count; i++) {
		double took = shown_after_ms(&bank[i], start);

		require_frame(&bank[i], seed);
		last = MAX(last, took);
	}

	return last;
}

static void many_panels(void)
{
	double one, all;

	for (int i = 0; i < BANK_PANELS; i++) {
		start_panel(&bank[i], bank_name(i), LCD_DRIVER, 0);
		if (fcntl(bank[i].fd, F_SETFL, O_NONBLOCK))
			die("fcntl");
	}

	/* The first time, the kernel has to start a worker for each panel. */
	redraw_ms(BANK_PANELS, 1);
	one = redraw_ms(1, 2);
	all = redraw_ms(BANK_PANELS, 3);
	stop_bank();

	printf("| 8 panels at once: 2x the time of one | %.1f ms, %.2fx | %s |\n", all, all / one,
	       verdict(all <= 2 * one));
}

/* What was allocated in the trace, and not freed by its end. */
static size_t bytes_kept(FILE *trace)
{
	static struct {
		char address[20];
		size_t size;
	} blocks[4096];
	char line[512], address[20];
	size_t count = 0, kept = 0;

	while (fgets(line, sizeof(line), trace) && count < sizeof(blocks) / sizeof(*blocks)) {
		const char *pointer = strstr(line, "ptr="), *size = strstr(line, "bytes_alloc=");

		if (!pointer || sscanf(pointer, "ptr=%19s", address) != 1)
			continue;

		for (size_t i = 0; i < count; i++) {
			if (!strcmp(blocks[i].address, address))
				blocks[i].size = 0;
		}
		if (size) {
			strcpy(blocks[count].address, address);
			blocks[count++].size = strtoul(strchr(size, '=') + 1, NULL, 10);
		}
	}
	if (!feof(trace) || !count)
		die("cannot make sense of the trace");

	while (count--)
		kept += blocks[count].size;

	return kept;
}

/* All sections that stay in memory; the table of symbol versions does not. */
static size_t code_and_data(void)
{
	const char *path = shell("find /lib/modules -name textlcd.ko | tr -d '\\n'")->out;
	int fd = open(path, O_RDONLY);
	off_t length = lseek(fd, 0, SEEK_END);
	void *file = mmap(NULL, length, PROT_READ, MAP_PRIVATE, fd, 0);
	const Elf64_Ehdr *header = file;
	const Elf64_Shdr *sections;
	const char *names;
	size_t size = 0;

	if (file == MAP_FAILED)
		die("cannot read textlcd.ko");

	sections = file + header->e_shoff;
	names = file + sections[header->e_shstrndx].sh_offset;
	for (int i = 0; i < header->e_shnum; i++) {
		if (sections[i].sh_flags & SHF_ALLOC &&
		    strcmp(names + sections[i].sh_name, "__versions"))
			size += sections[i].sh_size;
	}
	munmap(file, length);
	close(fd);

	return size;
}

static void memory(void)
{
	long loaded = atol(get_file("/sys/module/textlcd/coresize"));
	size_t module = code_and_data(), panel;
	FILE *trace;

	/* The first panel also pays for /dev/lcd. */
	start_panel(&bank[0], bank_name(0), LCD_DRIVER, 0);
	for (int i = 1; i < BANK_PANELS; i++)
		lcd_plug(&bank[i], bank_name(i));

	trace_start((const char *[]){ "kmem/kmalloc", "kmem/kmem_cache_alloc", "kmem/kfree",
				      "kmem/kmem_cache_free", NULL });
	for (int i = 1; i < BANK_PANELS; i++) {
		if (bind_node(LCD_DRIVER, "lcd", bank_name(i)))
			die("bind");
	}
	sleep_ms(1000);
	trace = trace_stop();
	panel = bytes_kept(trace) / (BANK_PANELS - 1);
	fclose(trace);

	for (int i = 1; i < BANK_PANELS; i++)
		lcd_attach(&bank[i], LCD_DRIVER);
	stop_bank();

	printf("| Code and data: 64 KiB | %.1f KiB; %ld in whole pages, with symbols | %s |\n",
	       module / 1024.0, loaded / 1024, verdict(module < 65536));
	printf("| A panel: 16 KiB | %.1f KiB | %s |\n", panel / 1024.0, verdict(panel <= 16384));
}

void measure_limits(void)
{
	nonblocking_write();
	cat_text();
	write_during_refresh();
	idle();
	busy_cpu();
	many_panels();
	memory();
}
