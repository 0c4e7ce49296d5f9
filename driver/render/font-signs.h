/* SPDX-License-Identifier: GPL-2.0 */
/* Signs, arrows and blocks. Part of the table in font-tables.c. */

	/*      †       ‡       •       …       ‰       ⁰       ⁴       ⁵ */
	STRIP(0x2020, 0x2021, 0x2022, 0x2026, 0x2030, 0x2070, 0x2074, 0x2075,
	      __X__,  __X__,  _____,  _____,  XX__X,  _XXX_,  _X_X_,  _XXX_,
	      __X__,  XXXXX,  _____,  _____,  XX_X_,  _X_X_,  _X_X_,  _X___,
	      XXXXX,  __X__,  _XXX_,  _____,  __X__,  _X_X_,  _XXX_,  _XX__,
	      __X__,  __X__,  _XXX_,  _____,  _X___,  _X_X_,  ___X_,  ___X_,
	      __X__,  __X__,  _XXX_,  _____,  X____,  _XXX_,  ___X_,  _XX__,
	      __X__,  XXXXX,  _____,  _____,  _____,  _____,  _____,  _____,
	      __X__,  __X__,  _____,  X_X_X,  XX_XX,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  XX_XX,  _____,  _____,  _____),

	/*      ⁶       ⁷       ⁸       ⁹       ⁺       ⁻       ⁿ       € */
	STRIP(0x2076, 0x2077, 0x2078, 0x2079, 0x207a, 0x207b, 0x207f, 0x20ac,
	      __XX_,  _XXX_,  _XXX_,  _XXX_,  _____,  _____,  _____,  __XXX,
	      _X___,  ___X_,  _X_X_,  _X_X_,  __X__,  _____,  _XX__,  _X___,
	      _XXX_,  __X__,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _X_X_,  XXXX_,
	      _X_X_,  __X__,  _X_X_,  ___X_,  __X__,  _____,  _X_X_,  _X___,
	      _XXX_,  __X__,  _XXX_,  _XX__,  _____,  _____,  _X_X_,  XXXX_,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _X___,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  __XXX,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/*      ₴       ₹       ₺       ₽       ℃       ℉       №       ™ */
	STRIP(0x20b4, 0x20b9, 0x20ba, 0x20bd, 0x2103, 0x2109, 0x2116, 0x2122,
	      _XXX_,  XXXXX,  _X___,  _XXX_,  XX___,  XX___,  X__X_,  _XXX_,
	      ____X,  ___X_,  _XX__,  _X__X,  XX___,  XX___,  XX_X_,  __X__,
	      XXXXX,  XXXXX,  XX___,  _X__X,  ___XX,  __XXX,  X_XX_,  __X__,
	      __X__,  ___X_,  _XX__,  XXXX_,  __X__,  __X__,  X__X_,  _____,
	      XXXXX,  XXX__,  XX__X,  _X___,  __X__,  __XX_,  _____,  X___X,
	      X____,  __X__,  _X__X,  XXXX_,  __X__,  __X__,  ___XX,  XX_XX,
	      _XXX_,  ___X_,  _XXX_,  _X___,  ___XX,  __X__,  ___XX,  X_X_X,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  X___X),

	/*      ⅓       ←       ↑       →       ↓       ↔       ↕       ↖ */
	STRIP(0x2153, 0x2190, 0x2191, 0x2192, 0x2193, 0x2194, 0x2195, 0x2196,
	      X____,  _____,  __X__,  _____,  __X__,  _X___,  __X__,  _____,
	      X____,  __X__,  _XXX_,  __X__,  __X__,  XXXXX,  _XXX_,  XXXX_,
	      X____,  _X___,  X_X_X,  ___X_,  __X__,  _X___,  __X__,  XX___,
	      X_XXX,  XXXXX,  __X__,  XXXXX,  __X__,  _____,  __X__,  X_X__,
	      ____X,  _X___,  __X__,  ___X_,  X_X_X,  ___X_,  __X__,  X__X_,
	      ___XX,  __X__,  __X__,  __X__,  _XXX_,  XXXXX,  _XXX_,  ____X,
	      ____X,  _____,  __X__,  _____,  __X__,  ___X_,  __X__,  _____,
	      __XXX,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/*      ↗       ↘       ↙       ↲       √       ∞       ≈       ≠ */
	STRIP(0x2197, 0x2198, 0x2199, 0x21b2, 0x221a, 0x221e, 0x2248, 0x2260,
	      _____,  _____,  _____,  ____X,  ___XX,  _____,  _____,  _____,
	      _XXXX,  X____,  ____X,  ____X,  ___X_,  _____,  _XX_X,  ___X_,
	      ___XX,  _X__X,  X__X_,  __X_X,  ___X_,  _X_X_,  X__X_,  XXXXX,
	      __X_X,  __X_X,  X_X__,  _X__X,  ___X_,  X_X_X,  _____,  __X__,
	      _X__X,  ___XX,  XX___,  XXXXX,  X__X_,  X_X_X,  _XX_X,  XXXXX,
	      X____,  _XXXX,  XXXX_,  _X___,  _X_X_,  _X_X_,  X__X_,  _X___,
	      _____,  _____,  _____,  __X__,  __X__,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/*      ≡       ≤       ≥       ⌂       ⌛       ⏏       ⏭       ⏮ */
	STRIP(0x2261, 0x2264, 0x2265, 0x2302, 0x231b, 0x23cf, 0x23ed, 0x23ee,
	      _____,  ___XX,  XX___,  _____,  XXXXX,  _____,  X___X,  X___X,
	      XXXXX,  _XX__,  __XX_,  __X__,  X___X,  __X__,  XX__X,  X__XX,
	      _____,  X____,  ____X,  _X_X_,  _X_X_,  _XXX_,  XXX_X,  X_XXX,
	      XXXXX,  _XX__,  __XX_,  X___X,  __X__,  XXXXX,  XXXXX,  XXXXX,
	      _____,  ___XX,  XX___,  X___X,  _XXX_,  _____,  XXX_X,  X_XXX,
	      XXXXX,  _____,  _____,  X_X_X,  XXXXX,  XXXXX,  XX__X,  X__XX,
	      _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  _____,  X___X,  X___X,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/*      ⏯       ⏰       ⏸       ⏻       ▀       ▁       ▂       ▃ */
	STRIP(0x23ef, 0x23f0, 0x23f8, 0x23fb, 0x2580, 0x2581, 0x2582, 0x2583,
	      X____,  _____,  _____,  __X__,  XXXXX,  _____,  _____,  _____,
	      XX___,  _XXX_,  XX_XX,  __X__,  XXXXX,  _____,  _____,  _____,
	      XXX__,  X_X_X,  XX_XX,  X_X_X,  XXXXX,  _____,  _____,  _____,
	      XX___,  X_XXX,  XX_XX,  X_X_X,  XXXXX,  _____,  _____,  _____,
	      X_X_X,  X___X,  XX_XX,  X___X,  _____,  _____,  _____,  _____,
	      __X_X,  _XXX_,  XX_XX,  X___X,  _____,  _____,  _____,  XXXXX,
	      __X_X,  _____,  _____,  _XXX_,  _____,  _____,  XXXXX,  XXXXX,
	      __X_X,  _____,  _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX),

	/*      ▄       ▅       ▆       ▇       █       ▊       ▌       ▍ */
	STRIP(0x2584, 0x2585, 0x2586, 0x2587, 0x2588, 0x258a, 0x258c, 0x258d,
	      _____,  _____,  _____,  _____,  XXXXX,  XXXX_,  XXX__,  XX___,
	      _____,  _____,  _____,  XXXXX,  XXXXX,  XXXX_,  XXX__,  XX___,
	      _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXX__,  XX___,
	      _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXX__,  XX___,
	      XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXX__,  XX___,
	      XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXX__,  XX___,
	      XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXX__,  XX___,
	      XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXX__,  XX___),

	/*      ▏       ▐       ░       ▒       ▓       ■       □       ▲ */
	STRIP(0x258f, 0x2590, 0x2591, 0x2592, 0x2593, 0x25a0, 0x25a1, 0x25b2,
	      X____,  ___XX,  X___X,  X_X_X,  XXXXX,  _____,  _____,  _____,
	      X____,  ___XX,  __X__,  _X_X_,  X_X_X,  XXXXX,  XXXXX,  __X__,
	      X____,  ___XX,  X___X,  X_X_X,  XXXXX,  XXXXX,  X___X,  __X__,
	      X____,  ___XX,  __X__,  _X_X_,  X_X_X,  XXXXX,  X___X,  _XXX_,
	      X____,  ___XX,  X___X,  X_X_X,  XXXXX,  XXXXX,  X___X,  _XXX_,
	      X____,  ___XX,  __X__,  _X_X_,  X_X_X,  XXXXX,  XXXXX,  XXXXX,
	      X____,  ___XX,  X___X,  X_X_X,  XXXXX,  _____,  _____,  _____,
	      X____,  ___XX,  __X__,  _X_X_,  X_X_X,  _____,  _____,  _____),

	/*      ▶       ▼       ◀       ◆       ◇       ○       ● */
	STRIP(0x25b6, 0x25bc, 0x25c0, 0x25c6, 0x25c7, 0x25cb, 0x25cf, 0,
	      _X___,  _____,  ___X_,  _____,  _____,  _____,  _____,  _____,
	      _XX__,  XXXXX,  __XX_,  __X__,  __X__,  _XXX_,  _XXX_,  _____,
	      _XXX_,  _XXX_,  _XXX_,  _XXX_,  _X_X_,  X___X,  XXXXX,  _____,
	      _XXXX,  _XXX_,  XXXX_,  XXXXX,  X___X,  X___X,  XXXXX,  _____,
	      _XXX_,  __X__,  _XXX_,  _XXX_,  _X_X_,  X___X,  XXXXX,  _____,
	      _XX__,  __X__,  __XX_,  __X__,  __X__,  _XXX_,  _XXX_,  _____,
	      _X___,  _____,  ___X_,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
