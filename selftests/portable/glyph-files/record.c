// SPDX-License-Identifier: GPL-2.0
/* Prints a line for each sample on standard input: its name, and its result with each habit. */
#include "samples.h"

int main(void)
{
	char first[RESULT_SIZE], result[RESULT_SIZE];
	struct sample sample;

	while (next_sample(stdin, &sample)) {
		load(sample.text, &habits[0], first);
		printf("%-36s %s", sample.name, first);
		for (size_t i = 1; i < ARRAY_SIZE(habits); i++) {
			load(sample.text, &habits[i], result);
			printf(" %s", strcmp(result, first) ? result : DITTO);
		}
		putchar('\n');
	}
	return 0;
}
