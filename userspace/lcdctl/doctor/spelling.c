// SPDX-License-Identifier: GPL-2.0
/* Is a word a slip of the hand away from another? */
#include "doctor.h"

#define LETTERS_FOR_A_SLIP	3

/* A slip adds, drops or changes a letter, or swaps two. */
static bool is_within(const char *word, const char *right, int slips)
{
	while (*word && tolower((u8)*word) == *right) {
		word++;
		right++;
	}
	if (!*word || !*right)
		return strlen(word) + strlen(right) <= (size_t)slips;
	if (!slips--)
		return false;

	return is_within(word + 1, right, slips) || is_within(word, right + 1, slips) ||
	       is_within(word + 1, right + 1, slips) ||
	       (word[0] == right[1] && word[1] == right[0] &&
		is_within(word + 2, right + 2, slips));
}

static int slips_allowed(const char *right)
{
	return min(MOST_SLIPS, (int)strlen(right) / LETTERS_FOR_A_SLIP);
}

bool is_near(const char *word, const char *right)
{
	return is_within(word, right, slips_allowed(right));
}

const char *nearest(const char *word, const char *const *choices)
{
	const char *found = NULL;

	for (int slips = 0; !found && slips <= MOST_SLIPS; slips++)
		for (const char *const *each = choices; *each; each++)
			if (slips <= slips_allowed(*each) && is_within(word, *each, slips))
				found = found ? formatted("%s or %s", found, *each) : *each;
	return found;
}
