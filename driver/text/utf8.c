// SPDX-License-Identifier: GPL-2.0

#include "utf8.h"

bool textlcd_utf8_accepts(const struct textlcd_utf8 *utf8, u8 byte)
{
	if (!utf8->count)
		return byte >= 0xc2 && byte <= 0xf4;

	/*
	 * Reject a second byte that gives an overlong form, a surrogate or a value past U+10FFFF.
	 */
	if (utf8->count == 1 &&
	    ((utf8->bytes[0] == 0xe0 && byte < 0xa0) || (utf8->bytes[0] == 0xed && byte >= 0xa0) ||
	     (utf8->bytes[0] == 0xf0 && byte < 0x90) || (utf8->bytes[0] == 0xf4 && byte >= 0x90)))
		return false;

	return (byte & 0xc0) == 0x80;
}

u32 textlcd_utf8_add(struct textlcd_utf8 *utf8, u8 byte)
{
	unsigned int length, i;
	u32 code_point;

	utf8->bytes[utf8->count++] = byte;
	length = 2 + (utf8->bytes[0] >= 0xe0) + (utf8->bytes[0] >= 0xf0);
	if (utf8->count < length)
		return 0;

	code_point = utf8->bytes[0] & (0x7f >> length);
	for (i = 1; i < length; i++)
		code_point = code_point << 6 | (utf8->bytes[i] & 0x3f);
	utf8->count = 0;

	return code_point;
}

unsigned int textlcd_utf8_encode(u32 code_point, u8 *bytes)
{
	unsigned int length, i;

	if (code_point < 0x80) {
		bytes[0] = code_point;
		return 1;
	}

	length = 2 + (code_point >= 0x800) + (code_point >= 0x10000);
	for (i = length - 1; i; i--, code_point >>= 6)
		bytes[i] = 0x80 | (code_point & 0x3f);
	bytes[0] = (0xff00 >> length) | code_point;

	return length;
}
