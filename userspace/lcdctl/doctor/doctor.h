/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of "lcdctl doctor". Each records its findings, and returns whether all is well. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "system/dtbo.h"
#include "system/tree.h"

#define AIP31068	"i-core,aip31068"
#define ST7032		"sitronix,st7032i"

/* @check is the word that scripts see in the JSON. Only problem() returns false. */
bool passed(const char *check, const char *message);
bool unsure(const char *check, const char *message);
bool problem(const char *check, const char *message, const char *advice);

/* overlay.c: config.txt, and whether the tree @has_panel as a result. */
bool check_overlay(bool has_panel);

/* The furthest that a word can be from another and still be near it. */
#define MAX_TYPOS	2

/* spelling.c. nearest() gives NULL if all @choices are far off, and "A or B" for a tie. */
bool is_near(const char *word, const char *correct);
const char *nearest(const char *word, const char *const *choices);

/* parameter.c. The names end in NULL. */
const char **parameter_names(struct dtbo_node *overlay);
bool has_parameter(struct dtbo_node *overlay, const char *name);

/* Notes what they could set. Returns whether they are all of kinds that we know. */
bool prepare_parameters(struct dtbo_node *overlay);

/* Returns what is wrong with @value, or NULL. That is NULL too if none was given. */
const char *apply_parameter(struct dtbo_node *overlay, const char *name, const char *value);

/* outcome.c. Adds @overlay to @expected, or returns the name of a target that the tree lacks. */
const char *expect_overlay(struct dtbo_node *expected, struct dtbo_node *overlay,
			   const char *place);

/* In words, or NULL. */
const char *first_difference(struct dtbo_node *expected);

/* Such as one that was loaded by hand. */
void note_unasked_panels(struct dtbo_node *expected);

/* driver.c */
bool check_module(void);
bool check_binding(const struct node *panel);

/* What followed @start in the driver's last such line; "" for none, or NULL without permission. */
const char *last_logged(const char *device, const char *start);

/* named.c. A @device is its folder in sysfs, and the list ends in NULL. */
bool is_named_device(const char *device);
const char **named_devices(void);
bool check_named_device(const char *device);

/* pins.c */
bool check_pins(const struct node *panel, bool bound);

/* screen.c */
bool check_screen(const char *path);

/* device.c */
bool check_device(const struct node *panel);
bool check_for_plain_files(void);

#endif
