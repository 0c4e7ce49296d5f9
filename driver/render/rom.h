/* SPDX-License-Identifier: GPL-2.0 */
/* What the controllers' character ROMs hold. */
#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include "base/model.h"

/* As the device tree spells them. */
extern const char *const textlcd_rom_names[TEXTLCD_ROM_COUNT];

/* The code that shows @ch, or -ENOENT. */
int textlcd_rom_encode(enum textlcd_rom rom, u32 ch);

/* The character that encodes to @code, or 0 if none does. */
u32 textlcd_rom_decode(enum textlcd_rom rom, u8 code);

#endif
