/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The kernel types and helpers that the code in text/ and render/ may use. That code is also built
 * as a user-space library, so this header gives each type and helper a user-space equivalent.
 */
#ifndef TEXTLCD_TYPES_H
#define TEXTLCD_TYPES_H

#ifdef __KERNEL__

#include <linux/bitops.h>
#include <linux/bsearch.h>
#include <linux/bug.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#else

#include <ctype.h>
#include <errno.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

typedef __s16 s16;
typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif
#define __packed		__attribute__((__packed__))
#define BIT(n)			(1UL << (n))
#define min(a, b)		({ typeof(a) _a = (a), _b = (b); _a < _b ? _a : _b; })
#define max(a, b)		({ typeof(a) _c = (a), _d = (b); _c > _d ? _c : _d; })
#define clamp(value, low, high)	min(max(value, low), high)
#define WARN_ON_ONCE(condition)	((condition) && (abort(), true))
#define hweight8(bits)		__builtin_popcount((u8)(bits))

#endif

#include <linux/textlcd.h>

#endif
