/* SPDX-License-Identifier: GPL-2.0 */
/* Pictographs for players, the weather and status lines. Part of the table in font-tables.c. */

	/*      ☀       ☁       ☂       ★       ☆       ☎       ☹       ☺ */
	STRIP(0x2600, 0x2601, 0x2602, 0x2605, 0x2606, 0x260e, 0x2639, 0x263a,
	      __X__,  _____,  __X__,  __X__,  __X__,  _XXX_,  _____,  _____,
	      X___X,  _____,  _XXX_,  __X__,  __X__,  XXXXX,  _X_X_,  _X_X_,
	      _XXX_,  _XX__,  XXXXX,  XXXXX,  XX_XX,  X___X,  _X_X_,  _X_X_,
	      _XXX_,  XXXX_,  XXXXX,  _XXX_,  _X_X_,  __X__,  _____,  _____,
	      _XXX_,  XXXXX,  __X__,  _XXX_,  _X_X_,  _XXX_,  _XXX_,  X___X,
	      X___X,  XXXXX,  __X__,  XX_XX,  X_X_X,  XX_XX,  X___X,  _XXX_,
	      __X__,  _____,  _XX__,  X___X,  X___X,  XXXXX,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/*      ☾       ♡       ♥       ♪       ♫       ⚌       ⚡       ⛅ */
	STRIP(0x263e, 0x2661, 0x2665, 0x266a, 0x266b, 0x268c, 0x26a1, 0x26c5,
	      __XX_,  _____,  _____,  __X__,  _XXXX,  XXXXX,  ___XX,  _X_X_,
	      _XX__,  _X_X_,  _X_X_,  __XX_,  _X__X,  XXXXX,  __XX_,  __XX_,
	      XX___,  X_X_X,  XXXXX,  __X_X,  _X__X,  _____,  _XX__,  __XXX,
	      XX___,  X___X,  XXXXX,  __X__,  _X__X,  _____,  XXXXX,  _X___,
	      XX___,  _X_X_,  _XXX_,  __X__,  _X_XX,  _____,  __XX_,  XXXX_,
	      _XX_X,  __X__,  __X__,  XXX__,  XX_XX,  _____,  _XX__,  XXXXX,
	      __XX_,  _____,  _____,  XXX__,  XX___,  XXXXX,  _X___,  XXXXX,
	      _____,  _____,  _____,  _____,  _____,  XXXXX,  _____,  _____),

	/*      ✉       ✓       ✗       ❄       🌡       🌧       💡       💧 */
	STRIP(0x2709,  0x2713,  0x2717,  0x2744,  0x1f321, 0x1f327, 0x1f4a1, 0x1f4a7,
	      _____,   _____,   _____,   __X__,   __X__,   _XX__,   _XXX_,   __X__,
	      XXXXX,   ____X,   X___X,   X_X_X,   _X_X_,   XXXX_,   X___X,   __X__,
	      XX_XX,   ____X,   XX_XX,   _XXX_,   _X_X_,   XXXXX,   X___X,   _XXX_,
	      X_X_X,   ___X_,   _XXX_,   XX_XX,   _X_X_,   _____,   X___X,   _XXX_,
	      X___X,   X_X__,   XX_XX,   _XXX_,   _XXX_,   X_X_X,   _X_X_,   XXXXX,
	      XXXXX,   _X___,   X___X,   X_X_X,   XXXXX,   _____,   _XXX_,   XXXXX,
	      _____,   _____,   _____,   __X__,   XXXXX,   _X_X_,   _XXX_,   _XXX_,
	      _____,   _____,   _____,   _____,   _XXX_,   _____,   _____,   _____),

	/*      💨       📶       🔀       🔁       🔂       🔇       🔈       🔉 */
	STRIP(0x1f4a8, 0x1f4f6, 0x1f500, 0x1f501, 0x1f502, 0x1f507, 0x1f508, 0x1f509,
	      ___X_,   ____X,   ___XX,   ___X_,   ___X_,   _____,   ___X_,   __X__,
	      ____X,   ____X,   X__XX,   XXXXX,   XXXXX,   _X___,   __XX_,   _XX__,
	      XXXX_,   ____X,   _XX__,   X__X_,   X__X_,   XXX_X,   XXXX_,   XXX__,
	      _____,   __X_X,   _X___,   X___X,   X____,   XX_X_,   XXXX_,   XXX_X,
	      XXX__,   __X_X,   _XX__,   _X__X,   X__X_,   XXX_X,   XXXX_,   XXX__,
	      ___X_,   X_X_X,   X__XX,   XXXXX,   X_XX_,   _X___,   __XX_,   _XX__,
	      __X__,   X_X_X,   ___XX,   _X___,   ___X_,   _____,   ___X_,   __X__,
	      _____,   _____,   _____,   _____,   ___X_,   _____,   _____,   _____),

	/*      🔊       🔋       🔌       🔒       🔓       🔔       🔥       🔴 */
	STRIP(0x1f50a, 0x1f50b, 0x1f50c, 0x1f512, 0x1f513, 0x1f514, 0x1f525, 0x1f534,
	      __X__,   _XXX_,   _X_X_,   _XXX_,   _XXX_,   __X__,   __X__,   _XXX_,
	      _XX_X,   XX_XX,   _X_X_,   X___X,   X____,   _XXX_,   __XX_,   X___X,
	      XXX__,   X___X,   XXXXX,   X___X,   X____,   _XXX_,   X_XX_,   XX_XX,
	      XXX_X,   XXXXX,   XXXXX,   XXXXX,   XXXXX,   _XXX_,   XXXXX,   X_X_X,
	      XXX__,   XXXXX,   _XXX_,   XX_XX,   XX_XX,   XXXXX,   XX_XX,   XX_XX,
	      _XX_X,   XXXXX,   __X__,   XX_XX,   XX_XX,   _____,   X___X,   X___X,
	      __X__,   XXXXX,   __X__,   XXXXX,   XXXXX,   __X__,   _XXX_,   _XXX_,
	      _____,   _____,   _____,   _____,   _____,   _____,   _____,   _____),

	/*      🔵       🟠       🟡       🟢       🪫       🮂 */
	STRIP(0x1f535, 0x1f7e0, 0x1f7e1, 0x1f7e2, 0x1faab, 0x1fb82, 0,       0,
	      _XXX_,   _XXX_,   _XXX_,   _XXX_,   _XXX_,   XXXXX,   _____,   _____,
	      X___X,   X___X,   X___X,   XXXXX,   XX_XX,   XXXXX,   _____,   _____,
	      X___X,   X___X,   X___X,   XXXXX,   X___X,   _____,   _____,   _____,
	      X_X_X,   X___X,   XXXXX,   XXXXX,   X___X,   _____,   _____,   _____,
	      X___X,   X___X,   XXXXX,   XXXXX,   X___X,   _____,   _____,   _____,
	      X___X,   XXXXX,   XXXXX,   XXXXX,   X___X,   _____,   _____,   _____,
	      _XXX_,   _XXX_,   _XXX_,   _XXX_,   XXXXX,   _____,   _____,   _____,
	      _____,   _____,   _____,   _____,   _____,   _____,   _____,   _____),
