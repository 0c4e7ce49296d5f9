/* SPDX-License-Identifier: GPL-2.0 */
/* Characters in and out of UTF-8 strings, whatever the locale. */
#ifndef LCDCTL_CHARS_H
#define LCDCTL_CHARS_H

#include "buffer.h"
#include "portable.h"

#define REPLACEMENT_CHARACTER	0xfffd

static inline bool is_scalar_value(u32 ch)
{
	return ch < 0xd800 || (ch > 0xdfff && ch <= 0x10ffff);
}

/* C0, DEL and C1: a terminal may take any of these as a command. */
static inline bool is_control_character(u32 ch)
{
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0);
}

/* Returns the bytes used, 0 if the character goes on past @count, or -EILSEQ. */
int utf8_decode(const u8 *bytes, size_t count, u32 *ch);

/* Steps over the character at *@text. A bad byte is a REPLACEMENT_CHARACTER. */
u32 utf8_next(const char **text, const char *end);

void utf8_append(struct buffer *buffer, u32 ch);

/* Puts '?' for each control character, so that @text is safe to print on a terminal. */
void replace_controls(char *text);

#endif
