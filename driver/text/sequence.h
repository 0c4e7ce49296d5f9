/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parser that finds escape sequences in a byte stream. lcdctl also uses this parser, to strip
 * the sequences from text.
 */
#ifndef TEXTLCD_SEQUENCE_H
#define TEXTLCD_SEQUENCE_H

#include "base/types.h"

#define ASCII_BEL	0x07
#define ASCII_SO	0x0e
#define ASCII_SI	0x0f
#define ASCII_ESC	0x1b
#define ASCII_DEL	0x7f

enum textlcd_sequence_state {
	TEXTLCD_IN_TEXT,
	TEXTLCD_IN_ESCAPE,		/* after ESC */
	TEXTLCD_IN_INTERMEDIATES,	/* after, for example, ESC ( */
	TEXTLCD_IN_CSI,			/* after ESC [ */
	TEXTLCD_IN_CHARLCD_CODE,	/* after ESC [ L */
	TEXTLCD_IN_OSC,			/* right after ESC ] */
	TEXTLCD_IN_PALETTE,		/* after ESC ] P */
	TEXTLCD_IN_STRING,		/* in a string, such as a window title */
};

/*
 * The role of a byte in the stream: ordinary text, a part of an escape sequence that needs no
 * action (SWALLOWED), or the final byte of one of three kinds of sequence (ENDS_*).
 */
enum textlcd_byte_role {
	TEXTLCD_BYTE_TEXT,
	TEXTLCD_BYTE_SWALLOWED,
	TEXTLCD_BYTE_ENDS_ESCAPE,
	TEXTLCD_BYTE_ENDS_CSI,
	TEXTLCD_BYTE_ENDS_CHARLCD_CODE,
};

/**
 * struct textlcd_csi - the parameters of a control sequence, between ESC [ and the final byte
 * @params: the numeric parameters, each limited to 255; 0 for one that was left out
 * @last: the index in @params of the parameter that is being received
 * @started: at least one byte came between ESC [ and the final byte
 * @leader: the '?' or '!' that came before the parameters, or 0
 * @unsupported: the sequence has a syntax that the driver does not support, and is to be ignored
 */
struct textlcd_csi {
	u8 params[16];
	u8 last;
	bool started;
	u8 leader;
	bool unsupported;
};

/*
 * The bytes that follow ESC [ L in a command of the kernel's charlcd protocol. The longest useful
 * command, which defines a 5x11 custom character, takes 25 bytes.
 */
struct textlcd_charlcd_code {
	u8 bytes[32];
	u8 length;
};

/**
 * struct textlcd_sequence - the state of the escape-sequence parser; initially all zero
 * @legacy: the stream is for /dev/lcd, where ESC [ L always starts a charlcd command and never
 *	inserts a row
 * @state: which part of a sequence the parser is in
 * @intermediate: the byte between ESC and the final byte, such as '(' in ESC ( 0; or 0 if none
 * @csi: the parameters of an ESC [ sequence, collected in %TEXTLCD_IN_CSI
 * @code: the bytes after ESC [ L, collected in %TEXTLCD_IN_CHARLCD_CODE
 * @palette_digits: how many digits of an ESC ] P sequence are still to come
 */
struct textlcd_sequence {
	bool legacy;
	enum textlcd_sequence_state state;
	union {
		u8 intermediate;
		struct textlcd_csi csi;
		struct textlcd_charlcd_code code;
		unsigned int palette_digits;
	};
};

/*
 * Returns whether the parser has just received an ambiguous ESC [ L. In ANSI, those bytes insert a
 * row. In the kernel's charlcd protocol, they start a command. The next byte decides.
 */
static inline bool textlcd_sequence_may_insert_row(const struct textlcd_sequence *sequence)
{
	return sequence->state == TEXTLCD_IN_CHARLCD_CODE && !sequence->code.length &&
	       !sequence->legacy;
}

bool textlcd_starts_charlcd_code(u8 byte);

enum textlcd_byte_role textlcd_sequence_add(struct textlcd_sequence *sequence, u8 byte);

#endif
