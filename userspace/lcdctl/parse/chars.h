/* SPDX-License-Identifier: GPL-2.0 */
/* Decodes and encodes UTF-8 characters, whatever the locale is. */
#ifndef LCDCTL_CHARS_H
#define LCDCTL_CHARS_H

#include "buffer.h"
#include "portable.h"

#define REPLACEMENT_CHARACTER	0xfffd

static inline bool is_scalar_value(u32 ch)
{
	return ch < 0xd800 || (ch > 0xdfff && ch <= 0x10ffff);
}

/* Returns whether @ch is a C0 or C1 control or DEL, which a terminal may take as a command. */
static inline bool is_control_character(u32 ch)
{
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0);
}

/*
 * Decodes one UTF-8 character from @bytes into *@ch. Returns its length in bytes, 0 if it needs
 * more than @count bytes, or -EILSEQ if it is invalid.
 */
int utf8_decode(const u8 *bytes, size_t count, u32 *ch);

/*
 * Returns the character at *@text, and advances *@text past it. An invalid byte is returned as
 * REPLACEMENT_CHARACTER.
 */
u32 utf8_next(const char **text, const char *end);

void utf8_append(struct buffer *buffer, u32 ch);

/* Replaces each control character with '?', so that @text is safe to print on a terminal. */
void replace_controls(char *text);

#endif
