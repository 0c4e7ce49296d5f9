/* SPDX-License-Identifier: GPL-2.0 */
/* The two ways in which print shows its input. */
#ifndef LCDCTL_PRINTER_H
#define LCDCTL_PRINTER_H

#include "cli/request.h"
#include "io/input.h"

/* Replaces the request's field with the newest lines. */
int print_in_block(const struct request *request, struct panel *panel, struct input *input);

int print_at_cursor(const struct request *request, struct panel *panel, struct input *input);

#endif
