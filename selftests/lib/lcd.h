/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The tests' hold on one panel of dts/test/selftest.dtso: its driver on one
 * side and its emulated glass on the other.
 *
 * A call with no way to report failure prints the cause and aborts, which
 * fails the test. The next test clears up after it.
 */
#ifndef SELFTESTS_LCD_H
#define SELFTESTS_LCD_H

#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/ioctl.h>

#include <linux/textlcd.h>

#include "emu.h"
#include "system.h"

#define LCD_DRIVER		"textlcd"
#define LCD_IN_TREE_DRIVER	"hd44780"

/**
 * struct lcd - a panel under test
 * @panel: its name on the board
 * @driver: the driver that is bound to it, or NULL
 * @path: /dev/lcdN, or /dev/lcd under the in-tree driver; also in $LCD
 * @number: the N of /dev/lcdN
 * @fd: @path, open for writing and, with our driver, reading
 * @rows: rows on the glass
 * @columns: columns on the glass
 * @mark: the emulator's state at the last lcd_mark()
 * @marked_at: when that was
 * @forgiven: the emulator's state at the last lcd_forgive()
 * @state_fd: the emulator's state file
 * @log_fd: the emulator's log file
 */
struct lcd {
	char panel[32];
	const char *driver;
	char path[32];
	unsigned int number;
	int fd;
	unsigned int rows;
	unsigned int columns;
	struct emu_panel mark;
	uint64_t marked_at;
	struct emu_panel forgiven;
	int state_fd;
	int log_fd;
};

/* Set-up and teardown: rig.c */

/* Once in a test, removes what a killed test left behind. lcd_plug() calls it. */
void lcd_start_afresh(void);

/* lcd_plug(), then lcd_bind() with our driver. */
void lcd_setup(struct lcd *lcd, const char *panel);

/* Makes a new panel and the chips that it is wired to, with no driver yet. */
void lcd_plug(struct lcd *lcd, const char *panel);

struct emu_panel lcd_emulator(const struct lcd *lcd);
void lcd_inject(const struct lcd *lcd, const struct emu_fault *fault);

/* Binds @driver, then does lcd_attach(). */
void lcd_bind(struct lcd *lcd, const char *driver);

/* Finds and opens the device of a panel that @driver has probed, and marks. */
void lcd_attach(struct lcd *lcd, const char *driver);

/* Closes lcd->fd and unbinds the driver. The panel keeps its state. */
void lcd_unbind(struct lcd *lcd);

/* How long the controller needs once it has power. */
static inline unsigned int lcd_power_on_ms(const struct lcd *lcd)
{
	return emu_power_on_ms(&lcd->mark.config);
}

/* Removes it all. False after a breach or an unexpected kernel warning. */
bool lcd_teardown(struct lcd *lcd);

/* The driver's side: device.c */

/* Another open file on the panel. */
int lcd_open(const struct lcd *lcd, int flags);

/* One write() that must take everything. */
void lcd_write(const struct lcd *lcd, const void *bytes, size_t size);
__printf(2, 3) void lcd_print(const struct lcd *lcd, const char *format, ...);

/* What `cat` prints; good until the next call. */
const char *lcd_read(const struct lcd *lcd);

/* These return 0 or a negative errno. lcd_set() is for ioctls that take a number. */
int lcd_try_write(const struct lcd *lcd, const void *bytes, size_t size);
int fd_ioctl(int fd, unsigned long request, const void *argument);
int lcd_ioctl(const struct lcd *lcd, unsigned long request, const void *argument);
int lcd_set(const struct lcd *lcd, unsigned long request, int32_t value);
int lcd_set_modes(const struct lcd *lcd, uint32_t mask, uint32_t values);
int lcd_set_cursor(const struct lcd *lcd, unsigned int row, unsigned int column);
int lcd_set_glyph(const struct lcd *lcd, unsigned int slot, const uint8_t *dots);
int lcd_set_attribute(const struct lcd *lcd, const char *name, const char *value);

struct textlcd_info lcd_info(const struct lcd *lcd);
struct textlcd_state lcd_state(const struct lcd *lcd);

/* A sysfs attribute without its newline, good until the next call; or as a number. */
const char *lcd_attribute(const struct lcd *lcd, const char *name);
long lcd_counter(const struct lcd *lcd, const char *name);

/*
 * Fills the glass, in one write, with letters and digits that tell the cells
 * apart. Two seeds below 61 differ in every cell.
 */
void lcd_fill(const struct lcd *lcd, unsigned int seed);
char lcd_fill_char(unsigned int seed, unsigned int row, unsigned int column);

/* The emulator's side: checks.c */

struct emu_picture lcd_look(const struct lcd *lcd);
void lcd_show(const char *title, const struct emu_picture *picture);

void lcd_fault(const struct lcd *lcd, enum emu_fault_kind kind, uint32_t value);

/* Breaches so far are not the driver's: a fault or the in-tree driver made them. */
void lcd_forgive(struct lcd *lcd);

/* For lcd_shows_rows(). */
#define LCD_ROWS(...)	((const char *[]){ __VA_ARGS__, NULL, NULL, NULL })

/* The checks behind EXPECT_GLASS() and its kin. They print what is wrong. */
bool lcd_no_breach(const struct lcd *lcd);
bool lcd_shows_rows(const struct lcd *lcd, const char *const rows[EMU_ROWS]);
bool lcd_shows_picture(const struct lcd *lcd, const struct emu_picture *wanted);
bool lcd_shows_fill(const struct lcd *lcd, unsigned int seed);
bool lcd_shows_cursor(const struct lcd *lcd, unsigned int row, unsigned int column);
bool lcd_shows_dots(const struct lcd *lcd, unsigned int row, unsigned int column,
		    const uint8_t *dots);

/* What happened since the mark: history.c. Times are those of now_ns(). */

void lcd_mark(struct lcd *lcd);
struct emu_counts lcd_counts(const struct lcd *lcd);

/**
 * struct lcd_history - a walk through every picture since the mark
 * @picture: the current one
 * @ns: when it appeared; 0 for the picture at the mark
 * @lcd: private
 * @copy: private
 */
struct lcd_history {
	struct emu_picture picture;
	uint64_t ns;
	const struct lcd *lcd;
	struct emu_panel copy;
};

void lcd_history_start(const struct lcd *lcd, struct lcd_history *history);

/*
 * Steps to the next picture that differs. False if there is none yet; it may
 * be called again later. Aborts if it lags by over EMU_LOG_EVENTS operations.
 */
bool lcd_history_next(struct lcd_history *history);

unsigned int lcd_picture_changes(const struct lcd *lcd);

/* 0 if the glass has not changed. */
uint64_t lcd_last_change_ns(const struct lcd *lcd);

/* The longest unbroken time for which the glass showed anything but @right. */
uint64_t lcd_longest_wrong_ns(const struct lcd *lcd, const struct emu_picture *right);

/* Whether every cell only ever showed what it did at the mark or does now. */
bool lcd_never_flickered(const struct lcd *lcd);

/* Prints the emulator's log from event @first on, at most @count lines. */
void lcd_trace(const struct lcd *lcd, uint64_t first, unsigned int count);
void lcd_trace_first_breach(const struct lcd *lcd);

#endif
