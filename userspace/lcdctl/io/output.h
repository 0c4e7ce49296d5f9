/* SPDX-License-Identifier: GPL-2.0 */
/* Writes to standard output, in UTF-8 whatever the locale is. */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include "portable.h"

/* A shaded block, printed for a code in the panel's ROM that has no Unicode equivalent. */
#define UNNAMED_CODE	0x2592

void output_char(u32 ch);

/* Prints untrusted @text, such as a panel's label, with '?' for each control character. */
void output_text(const char *text);

/* Prints @text as a quoted JSON string, with control characters escaped. */
void output_json_string(const char *text);

int output_flush(void);

#endif
