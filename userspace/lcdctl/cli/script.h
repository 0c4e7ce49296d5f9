/* SPDX-License-Identifier: GPL-2.0 */
/* Parses a batch file into a list of commands, without doing any I/O. */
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

/*
 * Parses @lines into a list of commands at *@steps. @name is the file's name, for error messages.
 * The caller must call script_free() even after a failure.
 */
int script_parse(struct lines *lines, const char *name, struct step **steps);

void script_free(struct step *steps);

#endif
