/* SPDX-License-Identifier: GPL-2.0 */
/* The commands of a batch file. Parsing them does no I/O. */
#ifndef LCDCTL_SCRIPT_H
#define LCDCTL_SCRIPT_H

#include "parse/words.h"
#include "request.h"

struct step {
	struct step *next;
	unsigned long line;
	struct words words;
	struct request request;
};

/* Makes a list of the commands in a file called @name. It needs freeing even after a failure. */
int script_parse(struct lines *lines, const char *name, struct step **steps);

void script_free(struct step *steps);

#endif
