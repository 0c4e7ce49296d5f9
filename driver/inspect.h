/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Asking a controller on a readable bus. The glass is up to date before each
 * call and after it, and each argument has been checked.
 */
#ifndef TEXTLCD_INSPECT_H
#define TEXTLCD_INSPECT_H

#include "glass.h"

int textlcd_inspect_status(struct textlcd_glass *glass, struct textlcd_status *status);
int textlcd_inspect_ram(struct textlcd_glass *glass, struct textlcd_ram *ram);
int textlcd_inspect_selftest(struct textlcd_glass *glass, struct textlcd_selftest *test);

#endif
