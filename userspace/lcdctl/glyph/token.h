/* SPDX-License-Identifier: GPL-2.0 */
/* A tokenizer that knows just enough of C and Python to find lists of numbers in source code. */
#ifndef LCDCTL_TOKEN_H
#define LCDCTL_TOKEN_H

#include "parse/lines.h"

enum token_kind {
	TOKEN_END,
	TOKEN_WORD,	/* a name or a number */
	TOKEN_STRING,	/* a quoted string; the token's text omits the quotes */
	TOKEN_OPEN,
	TOKEN_CLOSE,
	TOKEN_SEPARATOR,
	TOKEN_OTHER,
};

struct token {
	enum token_kind kind;
	struct line text;
};

/* Consumes and returns the next token of @rest. Skips comments, and counts newlines in *@line. */
struct token token_next(struct line *rest, unsigned long *line);

#endif
