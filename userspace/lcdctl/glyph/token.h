/* SPDX-License-Identifier: GPL-2.0 */
/* Just enough of C and Python to find lists of numbers in them. */
#ifndef LCDCTL_TOKEN_H
#define LCDCTL_TOKEN_H

#include "parse/lines.h"

enum token_kind {
	TOKEN_END,
	TOKEN_WORD,	/* a name or a number */
	TOKEN_STRING,	/* without its quotes */
	TOKEN_OPEN,
	TOKEN_CLOSE,
	TOKEN_SEPARATOR,
	TOKEN_OTHER,
};

struct token {
	enum token_kind kind;
	struct line text;
};

/* Takes the next token off @rest, past any comments, and adds the newlines to *@line. */
struct token token_next(struct line *rest, unsigned long *line);

#endif
