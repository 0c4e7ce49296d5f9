// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's 5x8 font, drawn to match the ROM's letters: capitals on dot rows 0 to 6, small
 * letters on rows 2 to 6, and descenders on row 7.
 *
 * A capital shrinks to make room for an accent. If it would then look like its own small letter, as
 * C, O, S and Z would, it uses row 7 as well. A character needs no picture here if textlcd_twins[]
 * in lookalike-tables.c maps it to another that looks the same.
 */
#include "tables.h"

/*
 * A name for each pattern of five dots, with X for a dark dot, so that the font reads as pictures.
 */
enum font_dots {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/*
 * Defines eight characters of the font: first their code points, and then their pictures side by
 * side, one dot row to a line. Code points must ascend through the whole font, for bsearch().
 * Unused places at the end of a strip have the code point 0.
 */
#define STRIP(a,  b,  c,  d,  e,  f,  g,  h,			\
	      a0, b0, c0, d0, e0, f0, g0, h0,			\
	      a1, b1, c1, d1, e1, f1, g1, h1,			\
	      a2, b2, c2, d2, e2, f2, g2, h2,			\
	      a3, b3, c3, d3, e3, f3, g3, h3,			\
	      a4, b4, c4, d4, e4, f4, g4, h4,			\
	      a5, b5, c5, d5, e5, f5, g5, h5,			\
	      a6, b6, c6, d6, e6, f6, g6, h6,			\
	      a7, b7, c7, d7, e7, f7, g7, h7)			\
	{							\
		.chars = { a, b, c, d, e, f, g, h },		\
		.glyphs = {					\
			{ a0, a1, a2, a3, a4, a5, a6, a7 },	\
			{ b0, b1, b2, b3, b4, b5, b6, b7 },	\
			{ c0, c1, c2, c3, c4, c5, c6, c7 },	\
			{ d0, d1, d2, d3, d4, d5, d6, d7 },	\
			{ e0, e1, e2, e3, e4, e5, e6, e7 },	\
			{ f0, f1, f2, f3, f4, f5, f6, f7 },	\
			{ g0, g1, g2, g3, g4, g5, g6, g7 },	\
			{ h0, h1, h2, h3, h4, h5, h6, h7 },	\
		},						\
	}

const struct textlcd_font_strip textlcd_font_strips[] = {
#include "font-latin.h"
#include "font-greek.h"
#include "font-cyrillic.h"
#include "font-signs.h"
#include "font-pictographs.h"
};

const size_t textlcd_font_strip_count = ARRAY_SIZE(textlcd_font_strips);
