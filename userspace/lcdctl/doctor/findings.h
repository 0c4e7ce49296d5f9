/* SPDX-License-Identifier: GPL-2.0 */
/* What the checks have found, for the report. */
#ifndef LCDCTL_FINDINGS_H
#define LCDCTL_FINDINGS_H

#include "portable.h"

/* @advice is NULL if no fault was found. */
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

/* Runs every check, and forgets any earlier findings. */
struct tally run_checks(void);

/* NULL past the last. */
const struct finding *finding_at(size_t index);

#endif
