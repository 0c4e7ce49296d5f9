// SPDX-License-Identifier: GPL-2.0

#include "utf8.h"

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
