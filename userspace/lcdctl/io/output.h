/* SPDX-License-Identifier: GPL-2.0 */
/* Standard output. It is UTF-8 in every locale. */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include "portable.h"

/* Stands for a ROM code that has no character of its own. */
#define UNNAMED_CODE	0x2592

void output_char(u32 ch);

/* For any text that is not lcdctl's own, such as a label. Control characters become '?'. */
void output_text(const char *text);

/* With its quotes. Control characters are escaped. */
void output_json_string(const char *text);

int output_flush(void);

#endif
