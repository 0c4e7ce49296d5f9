// SPDX-License-Identifier: GPL-2.0
/* Builds a panel's devices for a test, and takes them down again. */
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "kselftest.h"
#include "lcd.h"

#define SIM_DRIVER	"gpio-sim"
#define EMU_DRIVER	"lcdemu"
#define SPI_DRIVER	"spi_gpio"
#define MODULES		"gpio-74x164 gpio-pca9570 gpio-pcf857x gpio-sim hd44780 i2c-dev lcdemu " \
			"pinctrl-mcp23s08_i2c spi-gpio textlcd"

/* Finds the next name in an open folder that starts with @prefix, and skips the prefix. */
static const char *next_with_prefix(DIR *folder, const char *prefix)
{
	const struct dirent *entry;

	while (folder && (entry = readdir(folder)))
		if (!strncmp(entry->d_name, prefix, strlen(prefix)))
			return entry->d_name + strlen(prefix);
	return NULL;
}

static void unbind_all(const char *driver, const char *kind)
{
	char path[128], prefix[8];
	const char *panel;
	DIR *folder;

	snprintf(path, sizeof(path), PLATFORM_BUS "/drivers/%s", driver);
	snprintf(prefix, sizeof(prefix), "%s-", kind);
	folder = opendir(path);
	while ((panel = next_with_prefix(folder, prefix)))
		unbind_node(driver, kind, panel);
	if (folder)
		closedir(folder);
}

static void __attribute__((__constructor__)) skip_without_board(void)
{
	if (!exists(PLATFORM_BUS "/devices/emu-16x2_4bit"))
		ksft_exit_skip("the device tree lacks the panels of dts/test/selftest.dtso\n");
}

/* Only a kernel with GPIO_SHARED has the proxy, which udev would load. */
static void load_modules(void)
{
	if (shell("modprobe -q gpio-shared-proxy; modprobe -a " MODULES)->status)
		die("cannot load all of " MODULES);
}

/* Each test is a new process. */
void lcd_start_afresh(void)
{
	static bool done;

	if (done)
		return;
	done = true;

	/* Each test binds its own panel, to either driver. */
	put_file("0", PLATFORM_BUS "/drivers_autoprobe");
	if (!exists(PLATFORM_BUS "/drivers/" EMU_DRIVER))
		load_modules();

	unbind_all(LCD_DRIVER, "lcd");
	unbind_all(LCD_IN_TREE_DRIVER, "lcd");
	unbind_all(EMU_DRIVER, "emu");
	unbind_all(SPI_DRIVER, "spi");
	unbind_all(SIM_DRIVER, "sim");
	klog_start();
}

static void must_bind(const char *driver, const char *kind, const char *panel)
{
	errno = -bind_node(driver, kind, panel);
	if (errno)
		die("cannot bind %s to %s-%s", driver, kind, panel);
}

static int open_emulator(const char *panel, const char *file, int flags)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), "/sys/kernel/debug/lcdemu/%s/%s", panel, file);
	fd = open(path, flags | O_CLOEXEC);
	if (fd < 0)
		die("cannot open %s", path);
	return fd;
}

struct emu_panel lcd_emulator(const struct lcd *lcd)
{
	struct emu_panel panel = {};

	if (pread(lcd->state_fd, &panel, EMU_STATE_SIZE, 0) != EMU_STATE_SIZE)
		die("cannot read the emulator of %s", lcd->panel);
	return panel;
}

void lcd_inject(const struct lcd *lcd, const struct emu_fault *fault)
{
	if (write(lcd->state_fd, fault, sizeof(*fault)) < 0)
		die("cannot give %s fault %u, value %#x", lcd->panel, fault->kind, fault->value);
}

static void bind_mux(void)
{
	if (shell("modprobe i2c-mux-pca954x && cd " I2C_BUS "/devices && "
		  "echo *-0070 >../drivers/pca954x/bind")->status)
		die("cannot bind the mux");
	klog_expect("using dummy regulator");
}

void lcd_plug(struct lcd *lcd, const char *panel)
{
	lcd_start_afresh();
	*lcd = (struct lcd){ .fd = -1 };
	snprintf(lcd->panel, sizeof(lcd->panel), "%s", panel);

	if (exists(PLATFORM_BUS "/devices/sim-%s", panel) &&
	    !exists(PLATFORM_BUS "/devices/sim-%s/driver", panel))
		must_bind(SIM_DRIVER, "sim", panel);
	if (exists(PLATFORM_BUS "/devices/spi-%s", panel))
		must_bind(SPI_DRIVER, "spi", panel);

	/* An expander gets its driver by itself; a backpack of ours waits for lcd_bind(). */
	put_file(has_client(panel) ? "0" : "1", I2C_BUS "/drivers_autoprobe");
	must_bind(EMU_DRIVER, "emu", panel);
	if (has_mux(panel))
		bind_mux();

	lcd->state_fd = open_emulator(panel, "state", O_RDWR);
	lcd->log_fd = open_emulator(panel, "log", O_RDONLY);
	lcd_mark(lcd);
	lcd->rows = lcd->mark.config.rows;
	lcd->columns = lcd->mark.config.columns;
}

static unsigned int find_number(const char *panel)
{
	const char *digits;
	unsigned int number;
	char path[PATH_MAX];
	DIR *folder;

	snprintf(path, sizeof(path), "%s/textlcd", node_folder("lcd", panel));
	folder = opendir(path);
	digits = next_with_prefix(folder, "lcd");
	if (!digits)
		die("no device in %s", path);

	number = atoi(digits);
	closedir(folder);
	return number;
}

void lcd_attach(struct lcd *lcd, const char *driver)
{
	lcd->driver = driver;
	if (strcmp(driver, LCD_IN_TREE_DRIVER)) {
		lcd->number = find_number(lcd->panel);
		snprintf(lcd->path, sizeof(lcd->path), "/dev/lcd%u", lcd->number);
		lcd->fd = lcd_open(lcd, O_RDWR);
	} else {
		strcpy(lcd->path, "/dev/lcd");
		lcd->fd = lcd_open(lcd, O_WRONLY);
		lcd_forgive(lcd);
	}
	setenv("LCD", lcd->path, 1);
	lcd_mark(lcd);
}

void lcd_bind(struct lcd *lcd, const char *driver)
{
	if (!exists(PLATFORM_BUS "/drivers/%s", driver) && shell("modprobe %s", driver)->status)
		die("cannot load %s", driver);

	/*
	 * The in-tree driver allows a new panel less time to start than it needs. And a
	 * backpack with R/W grounded starts in the middle of a write, which any driver must end.
	 */
	if (!strcmp(driver, LCD_IN_TREE_DRIVER) ||
	    (lcd->mark.config.reset_levels & (EMU_E1 | EMU_RW)) == EMU_E1)
		sleep_ms(lcd_power_on_ms(lcd));

	must_bind(driver, "lcd", lcd->panel);
	lcd_attach(lcd, driver);
}

void lcd_setup(struct lcd *lcd, const char *panel)
{
	lcd_plug(lcd, panel);
	lcd_bind(lcd, LCD_DRIVER);
}

/* It is no error if the test has already closed or unbound something itself. */
void lcd_unbind(struct lcd *lcd)
{
	if (lcd->fd >= 0)
		close(lcd->fd);
	lcd->fd = -1;
	unbind_node(lcd->driver ?: LCD_DRIVER, "lcd", lcd->panel);
	lcd->driver = NULL;
}

bool lcd_teardown(struct lcd *lcd)
{
	bool unbreached;

	lcd_unbind(lcd);
	unbreached = lcd_no_breach(lcd);

	close(lcd->state_fd);
	close(lcd->log_fd);
	unbind_node(EMU_DRIVER, "emu", lcd->panel);
	unbind_node(SPI_DRIVER, "spi", lcd->panel);
	unbind_node(SIM_DRIVER, "sim", lcd->panel);
	return klog_clean() && unbreached;
}
