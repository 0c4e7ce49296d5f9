/* SPDX-License-Identifier: GPL-2.0 */
/* Standard output. It is UTF-8 in every locale. */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include "portable.h"

/* Stands for a ROM code that has no character of its own. */
#define UNNAMED_CODE	0x2592

void output_char(u32 ch);

/* With its quotes. */
void output_json_string(const char *text);

int output_flush(void);

#endif
