/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A UTF-8 encoder, and a decoder that takes one byte at a time. The kernel's own helpers depend on
 * CONFIG_NLS, and cannot tell an incomplete character from a malformed one.
 */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include "base/types.h"

#define TEXTLCD_UTF8_MAX	4

/*
 * The state of the UTF-8 decoder. @bytes holds the first @count bytes of an incomplete character.
 */
struct textlcd_utf8 {
	u8 bytes[TEXTLCD_UTF8_MAX];
	u8 count;
};

/* Returns whether @byte validly starts a multi-byte character, or continues the one in @utf8. */
bool textlcd_utf8_accepts(const struct textlcd_utf8 *utf8, u8 byte);

/*
 * Adds @byte, which textlcd_utf8_accepts() must have accepted, to the character in @utf8. Returns
 * the code point if the character is now complete, or else 0.
 */
u32 textlcd_utf8_add(struct textlcd_utf8 *utf8, u8 byte);

/* Writes @code_point to @bytes as UTF-8, and returns the number of bytes, from 1 to 4. */
unsigned int textlcd_utf8_encode(u32 code_point, u8 *bytes);

#endif
