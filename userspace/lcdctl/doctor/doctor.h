/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of "lcdctl doctor". Each records its findings, and returns whether all is well. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "system/tree.h"

/* @check is the word that scripts see in the JSON. They return true and false. */
bool all_right(const char *check, const char *message);
bool problem(const char *check, const char *message, const char *advice);

/* overlay.c: config.txt, and whether the tree @has_panel as a result. */
bool check_overlay(bool has_panel);

/* driver.c */
bool check_module(void);
bool check_binding(const struct node *panel);

/* What followed @start in the driver's last such line; "" for none, or NULL without permission. */
const char *last_logged(const char *device, const char *start);

/* pins.c */
bool check_pins(const struct node *panel);

/* device.c */
bool check_device(const struct node *panel);
bool check_for_plain_files(void);

#endif
