// SPDX-License-Identifier: GPL-2.0
/* Pictures and breaches as text for people. */
#include "internal.h"

#define KATAKANA_FIRST	0xa1
#define SIGNS_FIRST	0xdf

static const char *const breach_names[EMU_BREACHES] = {
	[EMU_BREACH_CYCLE]		= "E cycle too short",
	[EMU_BREACH_PULSE]		= "E pulse too short",
	[EMU_BREACH_ADDRESS_SETUP]	= "RS or R/W set up too late",
	[EMU_BREACH_ADDRESS_HOLD]	= "RS or R/W not held",
	[EMU_BREACH_DATA_SETUP]		= "data set up too late",
	[EMU_BREACH_DATA_HOLD]		= "data not held",
	[EMU_BREACH_EARLY_SAMPLE]	= "data read before it was valid",
	[EMU_BREACH_POWER_ON]		= "access too soon after power-on",
	[EMU_BREACH_BUSY]		= "access while busy",
	[EMU_BREACH_BUSY_MARGIN]	= "access too soon after the busy flag cleared",
	[EMU_BREACH_CONTENTION]		= "data lines driven with R/W high",
	[EMU_BREACH_DOUBLE_READ]	= "both E lines high for a read",
	[EMU_BREACH_HALF_BYTE]		= "RS or R/W changed between the halves of a byte",
	[EMU_BREACH_NO_SUCH_ADDRESS]	= "RAM access outside the address map",
	[EMU_BREACH_WARM_START]		= "8-bit Function Set to a WS0010 in 4-bit mode",
	[EMU_BREACH_LONG_TRANSFER]	= "I2C bus held for over 6 ms",
	[EMU_BREACH_FORBIDDEN_MODE]	= "a Function Set that the datasheet forbids",
	[EMU_BREACH_MODE_WHILE_LIT]	= "a WS0010's lines or font changed with its display on",
	[EMU_BREACH_CONTROL_BYTE]	= "no control byte where one belongs",
	[EMU_BREACH_READ]		= "a read of a controller with I2C built in",
	[EMU_BREACH_VOLTAGE]		= "over 7 V of drive, or the booster on over 3.5 V",
	[EMU_BREACH_UNSETTLED]		= "display on within 200 ms of the follower",
};

/* ROM a00 from SIGNS_FIRST on. Its three kanji would take two columns. */
static const char *const signs[] = {
	"°",
	"α", "ä", "β", "ε", "μ", "σ", "ρ", "g",
	"√", "¹", "j", "ˣ", "¢", "£", "ñ", "ö",
	"p", "q", "θ", "∞", "Ω", "ü", "Σ", "π",
	"x", "y", "▒", "▒", "▒", "÷", " ", "█",
};

/* The ST7032's ROM, at the 32 codes from 0x80 and from 0xe0. */
static const char *const st7032_signs[] = {
	"Ç", "ü", "é", "â", "ä", "à", "å", "ç",
	"ê", "ë", "è", "ï", "î", "ì", "Ä", "Å",
	"É", "æ", "Æ", "ô", "ö", "ò", "û", "ù",
	"ÿ", "Ö", "Ü", "ñ", "Ñ", "ª", "º", "¿",
	"á", "í", "ó", "ú", "¢", "£", "¥", "₧",
	"ƒ", "¡", "Ã", "ã", "Õ", "õ", "Ø", "ø",
	"˙", "¨", "°", "`", "´", "½", "¼", "×",
	"÷", "≤", "≥", "«", "»", "≠", "√", "‾",
};

static const char *const glyph_names[EMU_GLYPHS] = {
	"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇"
};

/* Appends to text, which has room for EMU_TEXT_SIZE. */
#define put(text, ...) ({						\
	char *start = (text);						\
	size_t used = strlen(start);					\
									\
	snprintf(start + used, EMU_TEXT_SIZE - used, __VA_ARGS__);	\
})

static void put_rom_code(char *text, __u8 font, __u8 code)
{
	/* Half-width katakana are in the ROM's order in Unicode too, from U+FF61. */
	unsigned int kana = 0xff61 + code - KATAKANA_FIRST;

	if (font == EMU_FONT_ST7032 && (code >= 0xe0 || (code >= 0x80 && code < 0xa0)))
		put(text, "%s", st7032_signs[code & 0x3f]);
	else if (code >= SIGNS_FIRST)
		put(text, "%s", signs[code - SIGNS_FIRST]);
	else if (code >= KATAKANA_FIRST)
		put(text, "\xef%c%c", 0x80 | (kana >> 6 & 0x3f), 0x80 | (kana & 0x3f));
	else if (code == 0x5c)
		put(text, "¥");
	else if (code == 0x7e || code == 0x7f)
		put(text, "%s", code == 0x7e ? "→" : "←");
	else if (code >= ' ' && code < 0x7e)
		put(text, "%c", code);
	else
		put(text, "▒");
}

static void put_rule(char *text, const char *left, unsigned int width, const char *right)
{
	put(text, "%s", left);
	while (width--)
		put(text, "─");
	put(text, "%s\n", right);
}

static void put_status(char *text, const struct emu_picture *picture)
{
	put(text, "display %s, backlight %u%%", picture->on ? "on" : "off", picture->backlight);
	if (picture->cursors)
		put(text, ",%s%s cursor at %u,%u", picture->underline ? " underline" : "",
		    picture->blink ? " blinking" : "", picture->cursor_row, picture->cursor_column);
	if (picture->cursors > 1)
		put(text, " and elsewhere");
	if (picture->wrong_mode)
		put(text, ", wrong line count or font");
	put(text, "\n");
}

/* Two dot rows to a line of text. */
static void put_dot_rows(char *text, const __u8 *dots, unsigned int row)
{
	static const char *const halves[] = { " ", "▀", "▄", "█" };
	__u8 upper = dots[row], lower = row + 1 < EMU_DOT_ROWS ? dots[row + 1] : 0;

	for (int bit = 4; bit >= 0; bit--)
		put(text, "%s", halves[(upper >> bit & 1) | (lower >> bit & 1) << 1]);
}

/* The dots of each glyph that is on the glass, side by side. */
static void put_legend(char *text, unsigned int dot_rows, const __u8 *const shown[EMU_GLYPHS])
{
	for (unsigned int row = 0; row < dot_rows; row += 2) {
		for (unsigned int i = 0; i < EMU_GLYPHS; i++) {
			if (!shown[i])
				continue;
			put(text, "%s", row ? " " : glyph_names[i]);
			put_dot_rows(text, shown[i], row);
			put(text, " ");
		}
		put(text, "\n");
	}
}

void emu_draw(const struct emu_picture *picture, char *text)
{
	const __u8 *shown[EMU_GLYPHS] = {};
	bool any_glyph = false;

	*text = '\0';
	put_rule(text, "┌", picture->columns, "┐");
	for (unsigned int row = 0; row < picture->rows; row++) {
		put(text, "│");
		for (unsigned int column = 0; column < picture->columns; column++) {
			const __u8 *dots = emu_dots(picture, row, column);
			__u8 code = picture->cells[row][column];

			if (!dots) {
				put_rom_code(text, picture->font, code);
				continue;
			}
			put(text, "%s", glyph_names[code % EMU_GLYPHS]);
			shown[code % EMU_GLYPHS] = dots;
			any_glyph = true;
		}
		put(text, "│\n");
	}
	put_rule(text, "└", picture->columns, "┘");
	put_status(text, picture);
	if (any_glyph)
		put_legend(text, picture->dot_rows, shown);
}

const char *emu_breach_name(enum emu_breach breach)
{
	return breach_names[breach];
}

void emu_list_breaches(const struct emu_counts *counts, char *text)
{
	*text = '\0';
	for (unsigned int i = 0; i < EMU_BREACHES; i++)
		if (counts->breaches[i])
			put(text, "%s: %u\n", breach_names[i], counts->breaches[i]);
}
