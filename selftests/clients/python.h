/* SPDX-License-Identifier: GPL-2.0 */
/* Running Python on the panel under test, with the package as it is installed. */
#ifndef SELFTESTS_PYTHON_H
#define SELFTESTS_PYTHON_H

#include "../lcdctl/lcdctl.h"

#define PROGRAM	"/tmp/program.py"

/* refused(code) prints what the code raises, with its message. */
#define PRELUDE								\
	"import os, textlcd\n"						\
	"from textlcd.rplcd import CharLCD\n"				\
	"def refused(code):\n"						\
	"    try: exec(code)\n"						\
	"    except Exception as e: print(type(e).__name__, e)\n"	\
	"    else: print('accepted', code)\n"

static inline const struct shell_result *python(const char *code)
{
	FILE *file = open_file(PROGRAM, "w");

	fprintf(file, PRELUDE "%s\n", code);
	fclose(file);
	return shell("python3 " PROGRAM);
}

#define EXPECT_PYTHON(code, output)	EXPECT_TRUE(printed(python(code), output))

#endif
