/* SPDX-License-Identifier: GPL-2.0 */
/* The results of the checks that "lcdctl doctor" runs and prints. */
#ifndef LCDCTL_FINDINGS_H
#define LCDCTL_FINDINGS_H

#include "portable.h"

/* The result of one check. For a problem, @advice says how to fix it. Otherwise @advice is NULL. */
struct finding {
	const char *check;
	const char *message;
	const char *advice;
	bool unsure;
};

struct tally {
	unsigned int problems;
	unsigned int unsure;
};

/* Discards any earlier findings, runs every check, and returns the counts of what was found. */
struct tally run_checks(void);

/* Returns finding number @index, or NULL if @index is past the last finding. */
const struct finding *finding_at(size_t index);

#endif
