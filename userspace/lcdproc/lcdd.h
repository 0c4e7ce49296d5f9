/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Version 0.5 of the interface between LCDd and a driver module. Columns and rows count from 1.
 *
 * Each call gets a pointer to LCDd's struct for the driver. That struct has had two layouts
 * under the same version number, so this module never looks inside it. The module keeps its
 * state in globals instead, and so drives just one panel.
 */
#ifndef LCDPROC_LCDD_H
#define LCDPROC_LCDD_H

enum { LCDD_ERROR = 1, LCDD_WARNING, LCDD_NOTICE };
enum { LCDD_CURSOR_OFF, LCDD_CURSOR_BLOCK = 4 };

#define LCDD_COLON	10

#pragma GCC visibility push(default)

/*
 * LCDd itself provides these two functions. They are declared weak, since some builds forbid
 * undefined symbols in a shared object.
 */
void report(int level, const char *format, ...) __attribute__((__weak__));
const char *config_get_string(const char *section, const char *key, int skip, const char *fallback)
	__attribute__((__weak__));

extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

/* panel.c */
int lcdd_init(void *driver);
void lcdd_close(void *driver);
void lcdd_cursor(void *driver, int x, int y, int kind);
void lcdd_backlight(void *driver, int on);
void lcdd_flush(void *driver);

/* frame.c */
int lcdd_width(void *driver);
int lcdd_height(void *driver);
void lcdd_clear(void *driver);
void lcdd_chr(void *driver, int x, int y, char ch);
void lcdd_hbar(void *driver, int x, int y, int cells, int promille, int pattern);
void lcdd_vbar(void *driver, int x, int y, int cells, int promille, int pattern);
void lcdd_num(void *driver, int x, int digit);
int lcdd_icon(void *driver, int x, int y, int icon);

/* string.c */
void lcdd_string(void *driver, int x, int y, const char *text);

#pragma GCC visibility pop

#endif
