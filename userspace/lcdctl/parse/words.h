/* SPDX-License-Identifier: GPL-2.0 */
/* Splits a line of a batch file into words, with the shell's quoting and no expansions. */
#ifndef LCDCTL_WORDS_H
#define LCDCTL_WORDS_H

#include "lines.h"

/* This character starts a comment, but only at the start of a word. */
#define COMMENT_START	'#'

/*
 * The words of one line. @argv is NULL-terminated. @pointers stores the array @argv, and @strings
 * stores the words.
 */
struct words {
	int argc;
	char **argv;
	struct buffer pointers;
	struct buffer strings;
};

/* Splits @line into @words, which must start zeroed. Call words_free() even after a failure. */
int words_split(struct line line, struct words *words);

void words_free(struct words *words);

#endif
