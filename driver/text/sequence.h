/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the escape sequences in a stream. lcdctl drops them with this too. */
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
	TEXTLCD_IN_STRING,		/* before a string terminator */
};

/* What a byte turns out to be. The last three end a sequence, and are its final byte. */
enum textlcd_byte_role {
	TEXTLCD_BYTE_TEXT,
	TEXTLCD_BYTE_SWALLOWED,
	TEXTLCD_BYTE_ENDS_ESCAPE,
	TEXTLCD_BYTE_ENDS_CSI,
	TEXTLCD_BYTE_ENDS_CHARLCD_CODE,
};

/**
 * struct textlcd_csi - what stands between ESC [ and the final byte
 * @params: the numbers, 0 where left out, saturating
 * @last: index of the one being received
 * @started: there has been any byte at all
 * @leader: the ? or ! that it began with, or 0
 * @unsupported: it has a form that none of our sequences has
 */
struct textlcd_csi {
	u8 params[16];
	u8 last;
	bool started;
	u8 leader;
	bool unsupported;
};

/* What follows ESC [ L. The longest sensible code, a 5x11 glyph, takes 25 bytes. */
struct textlcd_charlcd_code {
	u8 bytes[32];
	u8 length;
};

/**
 * struct textlcd_sequence - the sequence so far; all zero at first
 * @legacy: the stream is for /dev/lcd, where every ESC [ L starts a code
 * @state: where in a sequence the stream is
 * @intermediate: the byte between ESC and the final one, or 0
 * @csi: in %TEXTLCD_IN_CSI
 * @code: in %TEXTLCD_IN_CHARLCD_CODE
 * @palette_digits: how many are to come, in %TEXTLCD_IN_PALETTE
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

/* Whether the stream stands after an ESC [ L that is whole unless a code follows. */
static inline bool textlcd_sequence_may_insert_row(const struct textlcd_sequence *sequence)
{
	return sequence->state == TEXTLCD_IN_CHARLCD_CODE && !sequence->code.length &&
	       !sequence->legacy;
}

bool textlcd_starts_charlcd_code(u8 byte);

enum textlcd_byte_role textlcd_sequence_add(struct textlcd_sequence *sequence, u8 byte);

#endif
