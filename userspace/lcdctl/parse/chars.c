// SPDX-License-Identifier: GPL-2.0
/* UTF-8 helpers. They use the driver's decoder, so that lcdctl and the driver agree on validity. */
#include "chars.h"

int utf8_decode(const u8 *bytes, size_t count, u32 *ch)
{
	struct textlcd_utf8 partial = {};

	*ch = bytes[0];
	if (isascii(*ch))
		return 1;

	for (size_t i = 0; i < count; i++) {
		if (!textlcd_utf8_accepts(&partial, bytes[i]))
			return -EILSEQ;
		*ch = textlcd_utf8_add(&partial, bytes[i]);
		if (*ch)
			return i + 1;
	}

	return 0;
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
	u8 bytes[TEXTLCD_UTF8_MAX];

	buffer_append(buffer, bytes, textlcd_utf8_encode(ch, bytes));
}

void replace_controls(char *text)
{
	const char *next = text, *end = text + strlen(text);

	while (next < end) {
		const char *start = next;
		u32 ch = utf8_next(&next, end);

		/*
		 * For a single byte, test the raw byte instead of @ch. A byte that is invalid UTF-8
		 * decodes to REPLACEMENT_CHARACTER, but an 8-bit terminal may take the raw byte as
		 * a control character.
		 */
		if (is_control_character(next - start == 1 ? (u8)*start : ch))
			*text++ = '?';
		else
			while (start < next)
				*text++ = *start++;
	}
	*text = '\0';
}
