/* SPDX-License-Identifier: GPL-2.0 */
/* The two ways in which the print command shows its input: in a block of rows, or at the cursor. */
#ifndef LCDCTL_PRINTER_H
#define LCDCTL_PRINTER_H

#include "cli/request.h"
#include "io/input.h"

/* Shows the newest lines of @input in the rows that @request chose, until the input ends. */
int print_in_block(const struct request *request, struct panel *panel, struct input *input);

int print_at_cursor(const struct request *request, struct panel *panel, struct input *input);

#endif
