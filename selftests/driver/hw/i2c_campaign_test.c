// SPDX-License-Identifier: GPL-2.0
/* The fault campaign on I2C boards. */
#include "campaign.h"

/* 35 cover each kind at each moment. Through an expander's own driver QEMU is much slower. */
CAMPAIGN(16x2_backpack, 35, 210);
CAMPAIGN(40x4_backpack, 14, 70);
CAMPAIGN(mjkdz_backpack_read, 35, 70);
CAMPAIGN(ws0010_backpack, 35, 70);
CAMPAIGN(adafruit, 35, 70);
CAMPAIGN(adafruit_400k, 35, 70);
CAMPAIGN(grove, 35, 70);
CAMPAIGN(grove_v5, 35, 70);
CAMPAIGN(st7032, 35, 70);
CAMPAIGN(st7032_3v5, 35, 70);
CAMPAIGN(16x2_i2c, 14, 70);
CAMPAIGN(16x2_mjkdz_read, 30, 70);
CAMPAIGN(mcp23008, 14, 70);
CAMPAIGN(mcp23017, 14, 70);

TEST_HARNESS_MAIN
