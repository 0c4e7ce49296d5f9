/* SPDX-License-Identifier: GPL-2.0 */
/* Splits a line of a batch file into words, with the shell's quoting and no expansions. */
#ifndef LCDCTL_WORDS_H
#define LCDCTL_WORDS_H

#include "lines.h"

/* At the start of a word. */
#define COMMENT_START	'#'

/* @argv is NULL-terminated; it and the words lie in the two buffers. */
struct words {
	int argc;
	char **argv;
	struct buffer pointers;
	struct buffer strings;
};

/* Fills in zeroed @words, which need freeing even after a failure. */
int words_split(struct line line, struct words *words);

void words_free(struct words *words);

#endif
