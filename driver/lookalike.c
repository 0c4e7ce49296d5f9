// SPDX-License-Identifier: GPL-2.0
/*
 * Characters that can stand in for others. Every table is sorted.
 *
 * Cyrillic stand-ins go by shape where one is near (6 for б, u for и, 4 for ч),
 * because they appear among twins, which are read as Cyrillic. The rest go by
 * sound. Small letters try their capitals first, which the a02 ROM has.
 */
#include "lookalike.h"

#define ASCII_ROW_LENGTH	16

struct stand_in {
	u16 ch;
	u16 other;
};

/* Stand-ins for the characters from @first on; a space where there is none. */
struct ascii_row {
	u16 first;
	char others[ASCII_ROW_LENGTH + 1];
};

/* A twin has no twin of its own. */
static const struct stand_in twins[] = {
	{ 0x00a0, ' ' }, { 0x0110, 0x00d0 }, { 0x0138, 0x03ba },	/* NBSP ĐÐ ĸκ */
	{ 0x0218, 0x015e }, { 0x0219, 0x015f }, { 0x021a, 0x0162 },	/* ȘŞ șş ȚŢ */
	{ 0x021b, 0x0163 }, { 0x02b9, '\'' }, { 0x02bc, '\'' },		/* țţ ʹ' ʼ' */
	{ 0x02c6, '^' }, { 0x02c9, 0x00af }, { 0x02ca, 0x00b4 },	/* ˆ^ ˉ¯ ˊ´ */
	{ 0x02cb, '`' }, { 0x02da, 0x00b0 }, { 0x037e, ';' },		/* ˋ` ˚° ;; */
	{ 0x0384, 0x00b4 }, { 0x0387, 0x00b7 }, { 0x0391, 'A' },	/* ΄´ ·· ΑA */
	{ 0x0392, 'B' }, { 0x0395, 'E' }, { 0x0396, 'Z' },		/* ΒB ΕE ΖZ */
	{ 0x0397, 'H' }, { 0x0399, 'I' }, { 0x039a, 'K' },		/* ΗH ΙI ΚK */
	{ 0x039c, 'M' }, { 0x039d, 'N' }, { 0x039f, 'O' },		/* ΜM ΝN ΟO */
	{ 0x03a1, 'P' }, { 0x03a4, 'T' }, { 0x03a5, 'Y' },		/* ΡP ΤT ΥY */
	{ 0x03a7, 'X' }, { 0x03aa, 0x00cf }, { 0x03ab, 0x0178 },	/* ΧX ΪÏ ΫŸ */
	{ 0x03af, 0x00ed }, { 0x03bc, 0x00b5 }, { 0x03bd, 'v' },	/* ίí μµ νv */
	{ 0x03bf, 'o' }, { 0x03ca, 0x00ef }, { 0x03cc, 0x00f3 },	/* οo ϊï όó */
	{ 0x0400, 0x00c8 }, { 0x0401, 0x00cb }, { 0x0405, 'S' },	/* ЀÈ ЁË ЅS */
	{ 0x0406, 'I' }, { 0x0407, 0x00cf }, { 0x0408, 'J' },		/* ІI ЇÏ ЈJ */
	{ 0x0410, 'A' }, { 0x0412, 'B' }, { 0x0413, 0x0393 },		/* АA ВB ГΓ */
	{ 0x0415, 'E' }, { 0x041a, 'K' }, { 0x041c, 'M' },		/* ЕE КK МM */
	{ 0x041d, 'H' }, { 0x041e, 'O' }, { 0x041f, 0x03a0 },		/* НH ОO ПΠ */
	{ 0x0420, 'P' }, { 0x0421, 'C' }, { 0x0422, 'T' },		/* РP СC ТT */
	{ 0x0424, 0x03a6 }, { 0x0425, 'X' }, { 0x0430, 'a' },		/* ФΦ ХX аa */
	{ 0x0435, 'e' }, { 0x043a, 0x03ba }, { 0x043e, 'o' },		/* еe кκ оo */
	{ 0x0440, 'p' }, { 0x0441, 'c' }, { 0x0443, 'y' },		/* рp сc уy */
	{ 0x0444, 0x03c6 }, { 0x0445, 'x' }, { 0x0450, 0x00e8 },	/* фφ хx ѐè */
	{ 0x0451, 0x00eb }, { 0x0455, 's' }, { 0x0456, 'i' },		/* ёë ѕs іi */
	{ 0x0457, 0x00ef }, { 0x0458, 'j' }, { 0x045b, 0x0127 },	/* їï јj ћħ */
	{ 0x04ae, 'Y' }, { 0x04bb, 'h' }, { 0x04c0, 'I' },		/* ҮY һh ӀI */
	{ 0x2010, '-' }, { 0x2011, '-' }, { 0x2012, '-' },		/* ‐- ‑- ‒- */
	{ 0x203e, 0x00af }, { 0x2044, '/' }, { 0x2126, 0x03a9 },	/* ‾¯ ⁄/ ΩΩ */
	{ 0x212a, 'K' }, { 0x212b, 0x00c5 }, { 0x21b5, 0x21b2 },	/* KK ÅÅ ↵↲ */
	{ 0x2206, 0x0394 }, { 0x220f, 0x03a0 }, { 0x2211, 0x03a3 },	/* ∆Δ ∏Π ∑Σ */
	{ 0x2212, '-' }, { 0x2215, '/' }, { 0x2216, '\\' },		/* −- ∕/ ∖\ */
	{ 0x2217, '*' }, { 0x2219, 0x00b7 }, { 0x2223, '|' },		/* ∗* ∙· ∣| */
	{ 0x2236, ':' }, { 0x223c, '~' }, { 0x22c5, 0x00b7 },		/* ∶: ∼~ ⋅· */
	{ 0x2589, 0x258a }, { 0x258b, 0x258c }, { 0x258e, 0x258f },	/* ▉▊ ▋▌ ▎▏ */
	{ 0x25ba, 0x25b6 }, { 0x25c4, 0x25c0 }, { 0x266c, 0x266b },	/* ►▶ ◄◀ ♬♫ */
	{ 0x2714, 0x2713 }, { 0x2718, 0x2717 }, { 0x2764, 0x2665 },	/* ✔✓ ✘✗ ❤♥ */
	{ 0x2794, 0x2192 }, { 0x27a1, 0x2192 }, { 0x2b05, 0x2190 },	/* ➔→ ➡→ ⬅← */
	{ 0x2b06, 0x2191 }, { 0x2b07, 0x2193 }, { 0x2b50, 0x2605 },	/* ⬆↑ ⬇↓ ⭐★ */
	{ 0xffe0, 0x00a2 }, { 0xffe1, 0x00a3 }, { 0xffe2, 0x00ac },	/* ￠¢ ￡£ ￢¬ */
	{ 0xffe3, 0x00af }, { 0xffe4, 0x00a6 }, { 0xffe5, 0x00a5 },	/* ￣¯ ￤¦ ￥¥ */
};

/* Better than ASCII where the ROM has them. */
static const struct stand_in near_lookalikes[] = {
	{ '~', 0x02dc }, { 0x00a6, '|' }, { 0x038f, 0x03a9 },		/* ~˜ ¦| ΏΩ */
	{ 0x03a0, 0x03c0 }, { 0x03ac, 0x03b1 }, { 0x03ad, 0x03b5 },	/* Ππ άα έε */
	{ 0x03ae, 0x03b7 }, { 0x03b0, 0x03c5 }, { 0x03c2, 0x03c3 },	/* ήη ΰυ ςσ */
	{ 0x03c6, 0x03a6 }, { 0x03cb, 0x03c5 }, { 0x03cd, 0x03c5 },	/* φΦ ϋυ ύυ */
	{ 0x03ce, 0x03c9 }, { 0x0403, 0x0393 }, { 0x0409, 0x041b },	/* ώω ЃΓ ЉЛ */
	{ 0x040d, 0x0418 }, { 0x040e, 0x0423 }, { 0x040f, 0x0426 },	/* ЍИ ЎУ ЏЦ */
	{ 0x041b, 0x039b }, { 0x0429, 0x0428 }, { 0x0431, 0x0411 },	/* ЛΛ ЩШ бБ */
	{ 0x0433, 0x0393 }, { 0x0434, 0x0414 }, { 0x0436, 0x0416 },	/* гΓ дД жЖ */
	{ 0x0437, 0x0417 }, { 0x0438, 0x0418 }, { 0x0439, 0x0419 },	/* зЗ иИ йЙ */
	{ 0x043b, 0x041b }, { 0x043f, 0x03c0 }, { 0x0446, 0x0426 },	/* лЛ пπ цЦ */
	{ 0x0447, 0x0427 }, { 0x0448, 0x0428 }, { 0x0449, 0x0429 },	/* чЧ шШ щЩ */
	{ 0x044a, 0x042a }, { 0x044b, 0x042b }, { 0x044d, 0x042d },	/* ъЪ ыЫ эЭ */
	{ 0x044e, 0x042e }, { 0x044f, 0x042f }, { 0x0453, 0x0433 },	/* юЮ яЯ ѓг */
	{ 0x0454, 0x03b5 }, { 0x0459, 0x043b }, { 0x045c, 0x03ba },	/* єε љл ќκ */
	{ 0x045d, 0x0438 }, { 0x045f, 0x0446 }, { 0x0490, 0x0393 },	/* ѝи џц ҐΓ */
	{ 0x0491, 0x0433 }, { 0x1e9e, 0x00df }, { 0x2022, 0x00b7 },	/* ґг ẞß •· */
	{ 0x2027, 0x00b7 }, { 0x21d0, 0x2190 }, { 0x21d1, 0x2191 },	/* ‧· ⇐← ⇑↑ */
	{ 0x21d2, 0x2192 }, { 0x21d3, 0x2193 }, { 0x2205, 0x00d8 },	/* ⇒→ ⇓↓ ∅Ø */
	{ 0x2248, '~' }, { 0x2300, 0x00d8 }, { 0x23ce, 0x21b2 },	/* ≈~ ⌀Ø ⏎↲ */
	{ 0x2584, 0x2588 }, { 0x2585, 0x2588 }, { 0x2586, 0x2588 },	/* ▄█ ▅█ ▆█ */
	{ 0x2587, 0x2588 }, { 0x258a, 0x2588 }, { 0x258c, 0x2588 },	/* ▇█ ▊█ ▌█ */
	{ 0x2590, 0x2588 }, { 0x2593, 0x2588 }, { 0x25a0, 0x2588 },	/* ▐█ ▓█ ■█ */
	{ 0x25b2, 0x2191 }, { 0x25b6, 0x2192 }, { 0x25bc, 0x2193 },	/* ▲↑ ▶→ ▼↓ */
	{ 0x25c0, 0x2190 }, { 0x25cf, 0x2022 }, { 0x2661, 0x2665 },	/* ◀← ●• ♡♥ */
	{ 0x266b, 0x266a }, { 0x2713, 0x221a }, { 0x2715, 0x00d7 },	/* ♫♪ ✓√ ✕× */
	{ 0x2716, 0x00d7 }, { 0x2717, 0x00d7 }, { 0x27f5, 0x2190 },	/* ✖× ✗× ⟵← */
	{ 0x27f6, 0x2192 }, { 0xff65, 0x00b7 }, { 0xff9f, 0x00b0 },	/* ⟶→ ･· ﾟ° */
};

static const struct ascii_row ascii_lookalikes[] = {
	{ 0x0050, "            /   " },	/*             \    */
	{ 0x0070, "           (!)  " },	/*            {|}   */
	{ 0x00a0, " !cL*Y S\"Ca<- R-" }, /*  ¡¢£¤¥ §¨©ª«¬ ®¯ */
	{ 0x00b0, "o+23'uP.,1o>///?" },	/* °±²³´µ¶·¸¹º»¼½¾¿ */
	{ 0x00c0, "AAAAAAACEEEEIIII" },	/* ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ */
	{ 0x00d0, "DNOOOOOxOUUUUYPs" },	/* ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß */
	{ 0x00e0, "aaaaaaaceeeeiiii" },	/* àáâãäåæçèéêëìíîï */
	{ 0x00f0, "dnooooo/ouuuuypy" },	/* ðñòóôõö÷øùúûüýþÿ */
	{ 0x0100, "AaAaAaCcCcCcCcDd" },	/* ĀāĂăĄąĆćĈĉĊċČčĎď */
	{ 0x0110, " dEeEeEeEeEeGgGg" },	/*  đĒēĔĕĖėĘęĚěĜĝĞğ */
	{ 0x0120, "GgGgHhHhIiIiIiIi" },	/* ĠġĢģĤĥĦħĨĩĪīĬĭĮį */
	{ 0x0130, "IiIiJjKk LlLlLlL" },	/* İıĲĳĴĵĶķ ĹĺĻļĽľĿ */
	{ 0x0140, "lLlNnNnNnnNnOoOo" },	/* ŀŁłŃńŅņŇňŉŊŋŌōŎŏ */
	{ 0x0150, "OoOoRrRrRrSsSsSs" },	/* ŐőŒœŔŕŖŗŘřŚśŜŝŞş */
	{ 0x0160, "SsTtTtTtUuUuUuUu" },	/* ŠšŢţŤťŦŧŨũŪūŬŭŮů */
	{ 0x0170, "UuUuWwYyYZzZzZzs" },	/* ŰűŲųŴŵŶŷŸŹźŻżŽžſ */
	{ 0x0180, "               E" },	/*                Ə */
	{ 0x0190, "  f             " },	/*   ƒ              */
	{ 0x01a0, "Oo             U" },	/* Ơơ             Ư */
	{ 0x01b0, "u               " },	/* ư                */
	{ 0x01c0, "             AaI" },	/*              ǍǎǏ */
	{ 0x01d0, "iOoUuUuUuUuUu   " },	/* ǐǑǒǓǔǕǖǗǘǙǚǛǜ    */
	{ 0x01e0, "      GgKkOoOo  " },	/*       ǦǧǨǩǪǫǬǭ   */
	{ 0x01f0, "j               " },	/* ǰ                */
	{ 0x0250, "         e      " },	/*          ə       */
	{ 0x02b0, "          \"'    " }, /*           ʺʻ     */
	{ 0x02c0, "       v        " },	/*        ˇ         */
	{ 0x02d0, "        u. ,-\"  " }, /*         ˘˙ ˛˜˝   */
	{ 0x02e0, "   x            " },	/*    ˣ             */
	{ 0x0380, "      A EHI O Y " },	/*       Ά ΈΉΊ Ό Ύ  */
	{ 0x0390, "i  rD   O  L  X " },	/* ΐ  ΓΔ   Θ  Λ  Ξ  */
	{ 0x03a0, "   S  F YO      " },	/*    Σ  Φ ΨΩ       */
	{ 0x03b0, " aBydezn8ikl  x " },	/*  αβγδεζηθικλ  ξ  */
	{ 0x03c0, "np otu xyw      " },	/* πρ στυ χψω       */
	{ 0x0400, "  D E     HCK   " },	/*   Ђ Є     ЊЋЌ    */
	{ 0x0410, " 6  D *3uu      " },	/*  Б  Д ЖЗИЙ       */
	{ 0x0420, "   Y  U4w bIbEUR" },	/*    У  ЦЧШ ЪЫЬЭЮЯ */
	{ 0x0430, "  B         MH  " },	/*   в         мн   */
	{ 0x0440, "  T         b   " },	/*   т         ь    */
	{ 0x0450, "  d       H   y " },	/*   ђ       њ   ў  */
	{ 0x1e00, "AaBbBbBbCcDdDdDd" },	/* ḀḁḂḃḄḅḆḇḈḉḊḋḌḍḎḏ */
	{ 0x1e10, "DdDdEeEeEeEeEeFf" },	/* ḐḑḒḓḔḕḖḗḘḙḚḛḜḝḞḟ */
	{ 0x1e20, "GgHhHhHhHhHhIiIi" },	/* ḠḡḢḣḤḥḦḧḨḩḪḫḬḭḮḯ */
	{ 0x1e30, "KkKkKkLlLlLlLlMm" },	/* ḰḱḲḳḴḵḶḷḸḹḺḻḼḽḾḿ */
	{ 0x1e40, "MmMmNnNnNnNnOoOo" },	/* ṀṁṂṃṄṅṆṇṈṉṊṋṌṍṎṏ */
	{ 0x1e50, "OoOoPpPpRrRrRrRr" },	/* ṐṑṒṓṔṕṖṗṘṙṚṛṜṝṞṟ */
	{ 0x1e60, "SsSsSsSsSsTtTtTt" },	/* ṠṡṢṣṤṥṦṧṨṩṪṫṬṭṮṯ */
	{ 0x1e70, "TtUuUuUuUuUuVvVv" },	/* ṰṱṲṳṴṵṶṷṸṹṺṻṼṽṾṿ */
	{ 0x1e80, "WwWwWwWwWwXxXxYy" },	/* ẀẁẂẃẄẅẆẇẈẉẊẋẌẍẎẏ */
	{ 0x1e90, "ZzZzZzhtwyas    " },	/* ẐẑẒẓẔẕẖẗẘẙẚẛ     */
	{ 0x1ea0, "AaAaAaAaAaAaAaAa" },	/* ẠạẢảẤấẦầẨẩẪẫẬậẮắ */
	{ 0x1eb0, "AaAaAaAaEeEeEeEe" },	/* ẰằẲẳẴẵẶặẸẹẺẻẼẽẾế */
	{ 0x1ec0, "EeEeEeEeIiIiOoOo" },	/* ỀềỂểỄễỆệỈỉỊịỌọỎỏ */
	{ 0x1ed0, "OoOoOoOoOoOoOoOo" },	/* ỐốỒồỔổỖỗỘộỚớỜờỞở */
	{ 0x1ee0, "OoOoUuUuUuUuUuUu" },	/* ỠỡỢợỤụỦủỨứỪừỬửỮữ */
	{ 0x1ef0, "UuYyYyYyYy      " },	/* ỰựỲỳỴỵỶỷỸỹ       */
	{ 0x2010, "   ---| '','\"\"\"\"" }, /*    –—―‖ ‘’‚‛“”„‟ */
	{ 0x2020, "++  . .         " },	/* †‡  ․ …          */
	{ 0x2030, "% '\"     <> !   " }, /* ‰ ′″     ‹› ‼    */
	{ 0x2040, "   -            " },	/*    ⁃             */
	{ 0x2070, "0i  456789+-=()n" },	/* ⁰ⁱ  ⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ */
	{ 0x2080, "0123456789+-=() " },	/* ₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎  */
	{ 0x20a0, "         W  E   " },	/*          ₩  €    */
	{ 0x20b0, "    G    RL  P  " },	/*     ₴    ₹₺  ₽   */
	{ 0x2100, "   C     F      " },	/*    ℃     ℉       */
	{ 0x2110, "   l  N         " },	/*    ℓ  №          */
	{ 0x2120, "  T             " },	/*   ™              */
	{ 0x2190, "<^>v-|\\/\\/      " }, /* ←↑→↓↔↕↖↗↘↙       */
	{ 0x21b0, "  <             " },	/*   ↲              */
	{ 0x2210, "          v   8 " },	/*           √   ∞  */
	{ 0x2260, "#=  <>          " },	/* ≠≡  ≤≥           */
	{ 0x2500, "--||--||--||++++" },	/* ─━│┃┄┅┆┇┈┉┊┋┌┍┎┏ */
	{ 0x2510, "++++++++++++++++" },	/* ┐┑┒┓└┕┖┗┘┙┚┛├┝┞┟ */
	{ 0x2520, "++++++++++++++++" },	/* ┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯ */
	{ 0x2530, "++++++++++++++++" },	/* ┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿ */
	{ 0x2540, "++++++++++++--||" },	/* ╀╁╂╃╄╅╆╇╈╉╊╋╌╍╎╏ */
	{ 0x2550, "=|++++++++++++++" },	/* ═║╒╓╔╕╖╗╘╙╚╛╜╝╞╟ */
	{ 0x2560, "++++++++++++++++" },	/* ╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯ */
	{ 0x2570, "+/\\X-|-|-|-|-|-|" }, /* ╰╱╲╳╴╵╶╷╸╹╺╻╼╽╾╿ */
	{ 0x2580, "\"___    #    | |" }, /* ▀▁▂▃    █    ▍ ▏ */
	{ 0x2590, " :# -|          " },	/*  ░▒ ▔▕           */
	{ 0x25a0, " o              " },	/*  □               */
	{ 0x25c0, "      *o   o    " },	/*       ◆◇   ○     */
	{ 0x25e0, "      o         " },	/*       ◦          */
	{ 0x2600, "     **         " },	/*      ★☆          */
	{ 0x2660, "     **   d     " },	/*      ♥♦   ♪      */
	{ 0x26a0, "!               " },	/* ⚠                */
	{ 0xff60, " .[],           " },	/*  ｡｢｣､            */
	{ 0xff70, "-               " },	/* ｰ                */
	{ 0xff90, "              \" " }, /*               ﾞ  */
};

static int stand_in_compare(const void *key, const void *element)
{
	const struct stand_in *entry = element;
	u32 ch = *(const u32 *)key;

	return ch < entry->ch ? -1 : ch > entry->ch;
}

static u32 find_stand_in(const struct stand_in *table, size_t count, u32 ch)
{
	const struct stand_in *entry = bsearch(&ch, table, count, sizeof(*entry), stand_in_compare);

	return entry ? entry->other : 0;
}

static int ascii_row_compare(const void *key, const void *element)
{
	const struct ascii_row *row = element;
	u32 ch = *(const u32 *)key;

	return ch < row->first ? -1 : ch - row->first >= ASCII_ROW_LENGTH;
}

static u32 find_ascii(u32 ch)
{
	const struct ascii_row *row;

	row = bsearch(&ch, ascii_lookalikes, ARRAY_SIZE(ascii_lookalikes), sizeof(*row),
		      ascii_row_compare);
	if (!row || row->others[ch - row->first] == ' ')
		return 0;

	return row->others[ch - row->first];
}

u32 textlcd_twin(u32 ch)
{
	return find_stand_in(twins, ARRAY_SIZE(twins), ch) ?: ch;
}

u32 textlcd_lookalike(u32 ch)
{
	ch = textlcd_twin(ch);

	return find_stand_in(near_lookalikes, ARRAY_SIZE(near_lookalikes), ch) ?: find_ascii(ch);
}
