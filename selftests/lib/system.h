/* SPDX-License-Identifier: GPL-2.0 */
/* The guest around the panels: time, files, drivers, the shell and the kernel log. */
#ifndef SELFTESTS_SYSTEM_H
#define SELFTESTS_SYSTEM_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#ifndef __printf
#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#endif

#define NS_PER_MS	1000000ULL
#define PLATFORM_BUS	"/sys/bus/platform"
#define I2C_BUS		"/sys/bus/i2c"

/* Prints the calling function's variable arguments into an array. */
#define FORMAT_INTO(array, format) ({					\
	va_list rest;							\
	size_t length;							\
									\
	va_start(rest, format);						\
	length = vsnprintf(array, sizeof(array), format, rest);		\
	va_end(rest);							\
	if (length >= sizeof(array))					\
		die("%zu bytes are too many to format", length);	\
	length;								\
})

/* Prints the message and errno as a KTAP comment, and aborts. */
__printf(1, 2) __attribute__((__noreturn__)) void die(const char *format, ...);

/* Prints each line of @text as a KTAP comment. */
void comment(const char *text);

uint64_t now_ns(void);
void sleep_ms(unsigned int ms);

/* Writes @text to an existing file; returns 0 or a negative errno. */
int __printf(2, 3) put_file(const char *text, const char *path_format, ...);

/* Reads what fits, as a string, and closes @fd. */
size_t read_all(int fd, char *text, size_t size);

/* A small file without its last newline; good until the next call. */
const char *__printf(1, 2) get_file(const char *path_format, ...);

bool __printf(1, 2) exists(const char *path_format, ...);

/* Whether the driver's node for @panel is on its emulator's I2C bus; and behind a mux there. */
bool has_client(const char *panel);
bool has_mux(const char *panel);

/* In sysfs: the platform device "@kind-@panel", or that I2C client. Good until the next call. */
const char *node_folder(const char *kind, const char *panel);

/* For that device; they return 0 or a negative errno. */
int bind_node(const char *driver, const char *kind, const char *panel);
int unbind_node(const char *driver, const char *kind, const char *panel);

/* Under KASAN and lockdep, setting a pin takes several times longer. */
bool kernel_is_slow(void);

/* How many rounds a campaign runs: @usual, or @soak with LCD_SOAK in the environment. */
unsigned int campaign_rounds(unsigned int usual, unsigned int soak);

/* Takes every device through system suspend and resume. */
void suspend_and_resume(void);

/* @status is the exit status, or 128 plus a signal. Long output is cut short. */
struct shell_result {
	int status;
	char out[16384];
	char err[4096];
};

/* Runs a command under sh with no input; the result is good until the next call. */
const struct shell_result *__printf(1, 2) shell(const char *format, ...);

/* Forgets the kernel log so far. The first lcd_plug() of a test does this. */
void klog_start(void);

/* The kernel lets ten lines from one place through in each such time. */
#define RATE_LIMIT_MS	5000
#define RATE_LIMIT	10

/* For a test that counts such lines: the tests before it may have used up the ten. */
void klog_outwait_rate_limit(void);

/* How many lines since klog_start() contain @text. Those are then no warnings. */
unsigned int klog_expect(const char *text);

/* Prints each unexpected line of warning level or worse; true if there is none. */
bool klog_clean(void);

#endif
