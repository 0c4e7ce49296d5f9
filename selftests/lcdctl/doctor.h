/* SPDX-License-Identifier: GPL-2.0 */
/* Runs doctor, and looks at the first problem that it names. */
#ifndef SELFTESTS_DOCTOR_H
#define SELFTESTS_DOCTOR_H

#include "pretend.h"

#define CONFIG		"/boot/firmware/config.txt"
#define NOBODY		65534

/* The first problem has this @text, and its advice has that. */
#define EXPECT_PROBLEM(text, advice)	EXPECT_TRUE(finds(run_as(0), text, advice))

static inline void configure(const char *text)
{
	save_file(CONFIG, text, strlen(text));
}

static inline const struct shell_result *run_as(uid_t user)
{
	const struct shell_result *result;

	if (setresgid(user, user, 0) || setresuid(user, user, 0))
		die("cannot change the user");
	result = shell("lcdctl doctor");
	if (setresuid(0, 0, 0) || setresgid(0, 0, 0))
		die("cannot become root again");
	return result;
}

static inline bool finds(const struct shell_result *result, const char *text, const char *advice)
{
	char *rest = strdup(strstr(result->out, "PROBLEM") ?: "\n");
	const char *first = strsep(&rest, "\n"), *second = strsep(&rest, "\n");

	if (result->status == FAILED && strstr(first, text) && strstr(second, advice))
		return true;

	comment(result->out);
	return false;
}

#endif
