/* SPDX-License-Identifier: GPL-2.0 */
/* Conversion between Unicode and the codes of the controllers' character ROMs. */
#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include "base/model.h"

/* The name of each character ROM, as it is written in the device tree. */
extern const char *const textlcd_rom_names[TEXTLCD_ROM_COUNT];

/* Returns the code of the Unicode character @ch in @rom, or -ENOENT if that ROM lacks it. */
int textlcd_rom_encode(enum textlcd_rom rom, u32 ch);

/* Returns the Unicode character that @rom has at @code, or 0 if the driver knows of none. */
u32 textlcd_rom_decode(enum textlcd_rom rom, u8 code);

#endif
