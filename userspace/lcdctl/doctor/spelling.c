// SPDX-License-Identifier: GPL-2.0
/* Fuzzy matching of words, to suggest the name that a user has misspelt. */
#include "doctor.h"

#define LETTERS_PER_TYPO	3

/*
 * Returns whether @word differs from @correct by at most @typos typos. A typo adds, drops or
 * changes one letter, or swaps two neighbouring letters.
 */
static bool is_within(const char *word, const char *correct, int typos)
{
	while (*word && tolower((u8)*word) == *correct) {
		word++;
		correct++;
	}
	if (!*word || !*correct)
		return strlen(word) + strlen(correct) <= (size_t)typos;
	if (!typos--)
		return false;

	return is_within(word + 1, correct, typos) || is_within(word, correct + 1, typos) ||
	       is_within(word + 1, correct + 1, typos) ||
	       (word[0] == correct[1] && word[1] == correct[0] &&
		is_within(word + 2, correct + 2, typos));
}

static int typos_allowed(const char *correct)
{
	return min(MAX_TYPOS, (int)strlen(correct) / LETTERS_PER_TYPO);
}

bool is_near(const char *word, const char *correct)
{
	return is_within(word, correct, typos_allowed(correct));
}

const char *nearest(const char *word, const char *const *choices)
{
	const char *found = NULL;

	for (int typos = 0; !found && typos <= MAX_TYPOS; typos++)
		for (const char *const *each = choices; *each; each++)
			if (typos <= typos_allowed(*each) && is_within(word, *each, typos))
				found = found ? formatted("%s or %s", found, *each) : *each;
	return found;
}
