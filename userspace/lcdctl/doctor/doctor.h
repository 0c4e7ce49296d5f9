/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The checks of "lcdctl doctor". Each check records results for the report, and returns whether all
 * is well. Below, a prefix such as "overlay.c:" names the file that defines the next functions.
 */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "system/dtbo.h"
#include "system/named.h"
#include "system/tree.h"

#define AIP31068	"i-core,aip31068"
#define ST7032		"sitronix,st7032i"

/*
 * Each of these functions adds one result to doctor's report. @check is the name of the check in
 * the JSON output. passed() and unsure() return true, and problem() returns false, so a check can
 * end with "return problem(...)".
 */
bool passed(const char *check, const char *message);
bool unsure(const char *check, const char *message);
bool problem(const char *check, const char *message, const char *advice);

/*
 * overlay.c: checks that config.txt asks for a panel, and that the kernel's device tree matches
 * config.txt. @has_panel says whether any panel was found.
 */
bool check_overlay(bool has_panel);

/* The most typos that a word may have and still count as a misspelling of another word. */
#define MAX_TYPOS	2

/* spelling.c: returns whether @word equals @correct, apart from case and a few typos. */
bool is_near(const char *word, const char *correct);
/*
 * Returns the entry of the NULL-terminated @choices that @word is closest to, "A or B" for a tie,
 * or NULL if none is within a few typos.
 */
const char *nearest(const char *word, const char *const *choices);

/* parameter.c: returns the names of @overlay's parameters, as a NULL-terminated array. */
const char **parameter_names(struct dtbo_node *overlay);
bool has_parameter(struct dtbo_node *overlay, const char *name);

/*
 * Finds each property that a parameter of @overlay could set. Adds the property to @overlay as an
 * empty placeholder if it is missing. Returns false if a parameter uses a syntax that doctor does
 * not implement.
 */
bool prepare_parameters(struct dtbo_node *overlay);

/*
 * Applies the parameter @name=@value to @overlay, as the firmware would. @value is NULL if the
 * parameter was given without one. Returns a description of what is wrong with @value, or NULL.
 */
const char *apply_parameter(struct dtbo_node *overlay, const char *name, const char *value);

/*
 * outcome.c: adds @overlay's nodes to @expected, the device tree that config.txt should produce.
 * @place names the line of config.txt that loads @overlay. If @overlay refers to a node that the
 * kernel's tree lacks, returns that node's name. Otherwise returns NULL.
 */
const char *expect_overlay(struct dtbo_node *expected, struct dtbo_node *overlay,
			   const char *place);

/* Describes the first difference between @expected and the kernel's tree; NULL if there is none. */
const char *first_difference(struct dtbo_node *expected);

/*
 * Warns about each textlcd node that is in the kernel's device tree but not in @expected. Such a
 * node may come from an overlay that was loaded by hand.
 */
void note_unasked_panels(struct dtbo_node *expected);

/* driver.c: checks that the textlcd module is loaded, and says why if it is not. */
bool check_module(void);
/* Checks that the textlcd driver is bound to @panel's device, and says why if it is not. */
bool check_binding(const struct node *panel);

/*
 * Finds the driver's last kernel log message that is about @device and begins with @start. Returns
 * the rest of that message, "" if there is no such message, or NULL if the user may not read the
 * log. If the driver's wording changes, the callers must change too.
 */
const char *last_logged(const char *device, const char *start);

/* named.c: checks that the driver is bound to the I2C device with the sysfs directory @device. */
bool check_named_device(const char *device);

/*
 * pins.c: checks that no other device uses @panel's GPIOs. @bound says whether the textlcd driver
 * is bound to @panel.
 */
bool check_pins(const struct node *panel, bool bound);

/* screen.c: checks that no program has left the panel at @path in a state that hides new text. */
bool check_screen(const char *path);

/*
 * Checks that @panel's device file exists and may be used, and that @panel's bus works. This
 * function and the next are in device.c.
 */
bool check_device(const struct node *panel);
/* Checks that no /dev/lcdN is a plain file. Writing to /dev/lcdN with no panel creates one. */
bool check_for_plain_files(void);

#endif
