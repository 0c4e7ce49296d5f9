// SPDX-License-Identifier: GPL-2.0
#include "utf8.h"

/* The lowest character that needs this many continuation bytes. */
static const u32 lowest[] = { 0, 0x80, 0x800, 0x10000 };

int utf8_decode(const u8 *bytes, size_t count, u32 *ch)
{
	unsigned int more;

	*ch = bytes[0];
	if (*ch < 0x80)
		return 1;
	if (*ch < 0xc2 || *ch > 0xf4)
		return -EILSEQ;

	more = *ch < 0xe0 ? 1 : *ch < 0xf0 ? 2 : 3;
	*ch &= 0x3f >> more;
	for (unsigned int i = 1; i <= more; i++) {
		if (i == count)
			return 0;
		if ((bytes[i] & 0xc0) != 0x80)
			return -EILSEQ;
		*ch = *ch << 6 | (bytes[i] & 0x3f);
	}

	if (*ch < lowest[more] || !is_scalar_value(*ch))
		return -EILSEQ;
	return more + 1;
}

u32 utf8_next(const char **text, const char *end)
{
	u32 ch;
	int used = utf8_decode((const u8 *)*text, end - *text, &ch);

	*text += max(used, 1);
	return used > 0 ? ch : REPLACEMENT_CHARACTER;
}

void utf8_append(struct buffer *buffer, u32 ch)
{
	static const u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int more = ARRAY_SIZE(lowest) - 1;

	while (ch < lowest[more])
		more--;

	buffer_append_byte(buffer, lead[more] | ch >> 6 * more);
	while (more--)
		buffer_append_byte(buffer, 0x80 | (ch >> 6 * more & 0x3f));
}
