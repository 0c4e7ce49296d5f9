// SPDX-License-Identifier: GPL-2.0
#include "wrap.h"

/*
 * Returns whether @ch is a half-width Japanese voicing mark, which must stay in the same row as the
 * kana before it.
 */
static bool is_voicing_mark(u32 ch)
{
	return ch == 0xff9e || ch == 0xff9f;
}

struct wrapped_row wrap_row(const u32 *chars, size_t count, size_t width, bool may_cut)
{
	struct wrapped_row row = { width };

	if (count <= width)
		return (struct wrapped_row){ count, count };

	while (row.length && (chars[row.length] != ' ' || chars[row.length - 1] == ' '))
		row.length--;
	if (!row.length && may_cut)
		row.length = width - (width > 1 && is_voicing_mark(chars[width]));

	for (row.used = row.length; row.used < count && chars[row.used] == ' ';)
		row.used++;
	return row;
}
