// SPDX-License-Identifier: GPL-2.0
/* It only reports figures, but fails on a wrong glass or a breach of ours. */

#include "bench.h"

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);

	/* Let the kernel finish what it put off at boot. */
	sleep_ms(5000);

	compare_drivers();
	compare_with_a_loop();
	printf("\n| What | Measured |\n|---|---|\n");
	measure_limits();
	measure_dearest_input();
	measure_memory();

	return 0;
}
