// SPDX-License-Identifier: GPL-2.0
/* A missed target is reported, and no failure. A wrong glass or a breach of ours is one. */

#include "bench.h"

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);

	/* Let the kernel finish what it put off at boot. */
	sleep_ms(5000);

	compare_drivers();
	measure_limits();
	measure_memory();

	return 0;
}
