/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A UTF-8 encoder, and a decoder that takes one byte at a time. The kernel's own helpers depend on
 * CONFIG_NLS, and cannot tell an incomplete character from a malformed one.
 */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include "base/types.h"

#define TEXTLCD_UTF8_MAX	4

/* The decoder's state. @bytes holds the first @count bytes of an incomplete character. */
struct textlcd_utf8 {
	u8 bytes[TEXTLCD_UTF8_MAX];
	u8 count;
};

/* Returns whether @byte validly starts a multi-byte character, or continues the one in @utf8. */
static inline bool textlcd_utf8_accepts(const struct textlcd_utf8 *utf8, u8 byte)
{
	if (!utf8->count)
		return byte >= 0xc2 && byte <= 0xf4;

	/* Reject an overlong encoding, a surrogate, or a code point above U+10FFFF. */
	if (utf8->count == 1 &&
	    ((utf8->bytes[0] == 0xe0 && byte < 0xa0) || (utf8->bytes[0] == 0xed && byte >= 0xa0) ||
	     (utf8->bytes[0] == 0xf0 && byte < 0x90) || (utf8->bytes[0] == 0xf4 && byte >= 0x90)))
		return false;

	return (byte & 0xc0) == 0x80;
}

/*
 * Adds @byte, which textlcd_utf8_accepts() must have accepted, to the character in @utf8. Returns
 * the code point if the character is now complete, or else 0.
 */
u32 textlcd_utf8_add(struct textlcd_utf8 *utf8, u8 byte);

/* Writes @code_point to @bytes as UTF-8, and returns the number of bytes, from 1 to 4. */
unsigned int textlcd_utf8_encode(u32 code_point, u8 *bytes);

#endif
