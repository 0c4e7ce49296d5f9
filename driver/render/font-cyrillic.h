/* SPDX-License-Identifier: GPL-2.0 */
/* Russian, Ukrainian, Belarusian and Serbian Cyrillic. Part of the table in font-tables.c. */

	/*      Ђ       Ѓ       Є       Љ       Њ       Ћ       Ќ       Ѝ */
	STRIP(0x0402, 0x0403, 0x0404, 0x0409, 0x040a, 0x040b, 0x040c, 0x040d,
	      XXXX_,  ___X_,  _XXX_,  XXX__,  X_X__,  XXXX_,  ___X_,  _X___,
	      _X___,  __X__,  X___X,  X_X__,  X_X__,  _X___,  __X__,  __X__,
	      _X___,  XXXXX,  X____,  X_X__,  X_X__,  _X___,  X___X,  X___X,
	      _XXX_,  X____,  XXXX_,  X_XX_,  XXXX_,  _XXX_,  X__X_,  X___X,
	      _X__X,  X____,  X____,  X_X_X,  X_X_X,  _X__X,  X_X__,  X__XX,
	      _X__X,  X____,  X___X,  X_X_X,  X_X_X,  _X__X,  XXX__,  X_X_X,
	      _X_X_,  X____,  _XXX_,  X_XX_,  X_XX_,  _X__X,  X__X_,  XX__X,
	      _____,  X____,  _____,  _____,  _____,  _____,  X___X,  X___X),

	/*      Ў       Џ       Б       Д       Ж       З       И       Й */
	STRIP(0x040e, 0x040f, 0x0411, 0x0414, 0x0416, 0x0417, 0x0418, 0x0419,
	      _X_X_,  X___X,  XXXXX,  __XX_,  X_X_X,  _XXX_,  X___X,  _X_X_,
	      __X__,  X___X,  X____,  _X_X_,  X_X_X,  X___X,  X___X,  __X__,
	      X___X,  X___X,  X____,  _X_X_,  X_X_X,  ____X,  X__XX,  X___X,
	      X___X,  X___X,  XXXX_,  _X_X_,  _XXX_,  __XX_,  X_X_X,  X___X,
	      _XXXX,  X___X,  X___X,  _X_X_,  X_X_X,  ____X,  XX__X,  X__XX,
	      ____X,  X___X,  X___X,  _X_X_,  X_X_X,  X___X,  X___X,  X_X_X,
	      XXXX_,  XXXXX,  XXXX_,  XXXXX,  X_X_X,  _XXX_,  X___X,  XX__X,
	      _____,  __X__,  _____,  X___X,  _____,  _____,  _____,  X___X),

	/*      Л       У       Ц       Ч       Ш       Щ       Ъ       Ы */
	STRIP(0x041b, 0x0423, 0x0426, 0x0427, 0x0428, 0x0429, 0x042a, 0x042b,
	      __XXX,  X___X,  X__X_,  X___X,  X_X_X,  X_X_X,  XX___,  X___X,
	      _X__X,  X___X,  X__X_,  X___X,  X_X_X,  X_X_X,  _X___,  X___X,
	      _X__X,  X___X,  X__X_,  X___X,  X_X_X,  X_X_X,  _X___,  X___X,
	      _X__X,  _XXXX,  X__X_,  _XXXX,  X_X_X,  X_X_X,  _XXX_,  XX__X,
	      _X__X,  ____X,  X__X_,  ____X,  X_X_X,  X_X_X,  _X__X,  X_X_X,
	      _X__X,  X___X,  X__X_,  ____X,  X_X_X,  X_X_X,  _X__X,  X_X_X,
	      X___X,  _XXX_,  XXXXX,  ____X,  XXXXX,  XXXXX,  _XXX_,  XX__X,
	      _____,  _____,  ____X,  _____,  _____,  ____X,  _____,  _____),

	/*      Ь       Э       Ю       Я       б       в       г       д */
	STRIP(0x042c, 0x042d, 0x042e, 0x042f, 0x0431, 0x0432, 0x0433, 0x0434,
	      X____,  _XXX_,  X__X_,  _XXXX,  __XXX,  _____,  _____,  _____,
	      X____,  X___X,  X_X_X,  X___X,  _X___,  _____,  _____,  _____,
	      X____,  ____X,  X_X_X,  X___X,  X____,  XXXX_,  XXXXX,  __XX_,
	      XXXX_,  _XXXX,  XXX_X,  _XXXX,  XXXX_,  X___X,  X____,  _X_X_,
	      X___X,  ____X,  X_X_X,  __X_X,  X___X,  XXXX_,  X____,  _X_X_,
	      X___X,  X___X,  X_X_X,  _X__X,  X___X,  X___X,  X____,  _X_X_,
	      XXXX_,  _XXX_,  X__X_,  X___X,  _XXX_,  XXXX_,  X____,  XXXXX,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  X___X),

	/*      ж       з       и       й       л       м       н       п */
	STRIP(0x0436, 0x0437, 0x0438, 0x0439, 0x043b, 0x043c, 0x043d, 0x043f,
	      _____,  _____,  _____,  _X_X_,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  __X__,  _____,  _____,  _____,  _____,
	      X_X_X,  XXXX_,  X___X,  X___X,  __XXX,  X___X,  X___X,  XXXXX,
	      X_X_X,  ____X,  X__XX,  X__XX,  _X__X,  XX_XX,  X___X,  X___X,
	      _XXX_,  _XXX_,  X_X_X,  X_X_X,  _X__X,  X_X_X,  XXXXX,  X___X,
	      X_X_X,  ____X,  XX__X,  XX__X,  _X__X,  X___X,  X___X,  X___X,
	      X_X_X,  XXXX_,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/*      т       ц       ч       ш       щ       ъ       ы       ь */
	STRIP(0x0442, 0x0446, 0x0447, 0x0448, 0x0449, 0x044a, 0x044b, 0x044c,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      XXXXX,  X__X_,  X___X,  X_X_X,  X_X_X,  XX___,  X___X,  X____,
	      __X__,  X__X_,  X___X,  X_X_X,  X_X_X,  _X___,  X___X,  X____,
	      __X__,  X__X_,  _XXXX,  X_X_X,  X_X_X,  _XXX_,  XX__X,  XXXX_,
	      __X__,  X__X_,  ____X,  X_X_X,  X_X_X,  _X__X,  X_X_X,  X___X,
	      __X__,  XXXXX,  ____X,  XXXXX,  XXXXX,  _XXX_,  XX__X,  XXXX_,
	      _____,  ____X,  _____,  _____,  ____X,  _____,  _____,  _____),

	/*      э       ю       я       ђ       ѓ       є       љ       њ */
	STRIP(0x044d, 0x044e, 0x044f, 0x0452, 0x0453, 0x0454, 0x0459, 0x045a,
	      _____,  _____,  _____,  _X___,  ___X_,  _____,  _____,  _____,
	      _____,  _____,  _____,  XXX__,  __X__,  _____,  _____,  _____,
	      XXXX_,  X__X_,  _XXXX,  _X___,  XXXXX,  _XXXX,  XXX__,  X_X__,
	      ____X,  X_X_X,  X___X,  _XXX_,  X____,  X____,  X_X__,  X_X__,
	      _XXXX,  XXX_X,  _XXXX,  _X__X,  X____,  XXXX_,  X_XXX,  XXXXX,
	      ____X,  X_X_X,  _X__X,  _X__X,  X____,  X____,  X_X_X,  X_X_X,
	      XXXX_,  X__X_,  X___X,  ____X,  X____,  _XXXX,  X_XX_,  X_XX_,
	      _____,  _____,  _____,  ___X_,  _____,  _____,  _____,  _____),

	/*      ќ       ѝ       ў       џ       Ґ       ґ */
	STRIP(0x045c, 0x045d, 0x045e, 0x045f, 0x0490, 0x0491, 0,      0,
	      ___X_,  _X___,  _X_X_,  _____,  ____X,  _____,  _____,  _____,
	      __X__,  __X__,  __X__,  _____,  XXXXX,  ____X,  _____,  _____,
	      X___X,  X___X,  X___X,  X___X,  X____,  XXXXX,  _____,  _____,
	      X__X_,  X__XX,  X___X,  X___X,  X____,  X____,  _____,  _____,
	      XXX__,  X_X_X,  X___X,  X___X,  X____,  X____,  _____,  _____,
	      X__X_,  XX__X,  _XXXX,  X___X,  X____,  X____,  _____,  _____,
	      X___X,  X___X,  ____X,  XXXXX,  X____,  X____,  _____,  _____,
	      _____,  _____,  _XXX_,  __X__,  _____,  _____,  _____,  _____),
