// SPDX-License-Identifier: GPL-2.0
/* The fault campaign in made-up time, where it is a hundred times quicker than in a guest. */
#include "campaign.h"

/* A soak is 100,000 faults in all. */
#define SIMULATE(board)	CAMPAIGN(board, 210, 4000)

SIMULATE(gpio_16x2);
SIMULATE(gpio_20x4_8bit);
SIMULATE(gpio_16x1_split);
SIMULATE(gpio_40x4);
SIMULATE(gpio_20x4_read);
SIMULATE(gpio_40x4_read8);
SIMULATE(gpio_tall_read);
SIMULATE(gpio_ws0010);
SIMULATE(gpio_ws0010_8bit);
SIMULATE(gpio_ws0010_read);
SIMULATE(backpack_16x2);
SIMULATE(backpack_40x4);
SIMULATE(backpack_400k);
SIMULATE(backpack_1m);
SIMULATE(backpack_undeclared);
SIMULATE(backpack_smbus);
SIMULATE(backpack_bytes_only);
SIMULATE(backpack_read);
SIMULATE(backpack_read_400k);
SIMULATE(backpack_ws0010);
SIMULATE(aip31068_100k);
SIMULATE(aip31068_20x4_400k);
SIMULATE(st7032_100k);
SIMULATE(st7032_5v_400k);
SIMULATE(st7032_undeclared);

TEST_HARNESS_MAIN
