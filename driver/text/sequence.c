// SPDX-License-Identifier: GPL-2.0

#include "sequence.h"

#define ASCII_CAN	0x18
#define ASCII_SUB	0x1a

#define PARAM_MAX	255
#define PALETTE_DIGITS	7

bool textlcd_starts_charlcd_code(u8 byte)
{
	return byte && strchr("DdCcBb+-*FfNnlrLRkIGxy", byte);
}

/* Returns whether @byte cannot continue the escape sequence in progress, and so aborts it. */
static bool textlcd_sequence_aborts(const struct textlcd_sequence *sequence, u8 byte)
{
	/*
	 * These states skip a control string, such as a window title. A newline aborts the string,
	 * so that a missing terminator loses only one line of text.
	 */
	if (sequence->state == TEXTLCD_IN_OSC || sequence->state == TEXTLCD_IN_STRING)
		return byte == ASCII_ESC || byte == '\n';
	if (textlcd_sequence_may_insert_row(sequence))
		return !textlcd_starts_charlcd_code(byte);

	return byte < ' ' || byte >= ASCII_DEL;
}

static enum textlcd_sequence_state textlcd_sequence_escape(struct textlcd_sequence *sequence,
							   u8 byte)
{
	switch (byte) {
	case ' ' ... '/':
		sequence->intermediate = byte;
		return TEXTLCD_IN_INTERMEDIATES;
	case '[':
		memset(&sequence->csi, 0, sizeof(sequence->csi));
		return TEXTLCD_IN_CSI;
	case ']':
		return TEXTLCD_IN_OSC;
	case 'P':
	case 'X':
	case '^':
	case '_':
		return TEXTLCD_IN_STRING;
	default:
		sequence->intermediate = 0;
		return TEXTLCD_IN_TEXT;
	}
}

static enum textlcd_sequence_state textlcd_sequence_csi(struct textlcd_sequence *sequence, u8 byte)
{
	struct textlcd_csi *csi = &sequence->csi;
	u8 *param = &csi->params[csi->last];

	if (byte == 'L' && !csi->started) {
		sequence->code.length = 0;
		return TEXTLCD_IN_CHARLCD_CODE;
	}
	if (byte >= '@')
		return TEXTLCD_IN_TEXT;

	if (isdigit(byte))
		*param = min(*param * 10 + byte - '0', PARAM_MAX);
	else if (byte == ';' && csi->last < ARRAY_SIZE(csi->params) - 1)
		csi->last++;
	else if ((byte == '?' || byte == '!') && !csi->started)
		csi->leader = byte;
	else
		csi->unsupported = true;
	csi->started = true;

	return TEXTLCD_IN_CSI;
}

static enum textlcd_sequence_state textlcd_sequence_code(struct textlcd_charlcd_code *code, u8 byte)
{
	code->bytes[code->length++] = byte;
	if (!strchr("Gxy", code->bytes[0]) || byte == ';' || code->length == sizeof(code->bytes))
		return TEXTLCD_IN_TEXT;

	return TEXTLCD_IN_CHARLCD_CODE;
}

static enum textlcd_sequence_state textlcd_sequence_string(struct textlcd_sequence *sequence,
							   u8 byte)
{
	/* The Linux console's ESC ] R and ESC ] P have a fixed length, and no terminator. */
	if (sequence->state == TEXTLCD_IN_OSC && byte == 'R')
		return TEXTLCD_IN_TEXT;
	if (sequence->state == TEXTLCD_IN_OSC && byte == 'P') {
		sequence->palette_digits = PALETTE_DIGITS;
		return TEXTLCD_IN_PALETTE;
	}
	if (byte == ASCII_BEL || byte == ASCII_CAN || byte == ASCII_SUB)
		return TEXTLCD_IN_TEXT;

	return TEXTLCD_IN_STRING;
}

enum textlcd_byte_role textlcd_sequence_add(struct textlcd_sequence *sequence, u8 byte)
{
	enum textlcd_byte_role if_over = TEXTLCD_BYTE_SWALLOWED;

	if (textlcd_sequence_aborts(sequence, byte))
		sequence->state = TEXTLCD_IN_TEXT;

	switch (sequence->state) {
	case TEXTLCD_IN_TEXT:
		if (byte == ASCII_ESC)
			sequence->state = TEXTLCD_IN_ESCAPE;
		if_over = TEXTLCD_BYTE_TEXT;
		break;
	case TEXTLCD_IN_ESCAPE:
		sequence->state = textlcd_sequence_escape(sequence, byte);
		if_over = TEXTLCD_BYTE_ENDS_ESCAPE;
		break;
	case TEXTLCD_IN_INTERMEDIATES:
		/*
		 * A byte up to '/' is a second intermediate byte, which no supported sequence has.
		 * Store a space, so that textlcd_ansi_escape() ignores the sequence.
		 */
		if (byte <= '/')
			sequence->intermediate = ' ';
		else
			sequence->state = TEXTLCD_IN_TEXT;
		if_over = TEXTLCD_BYTE_ENDS_ESCAPE;
		break;
	case TEXTLCD_IN_CSI:
		sequence->state = textlcd_sequence_csi(sequence, byte);
		if_over = TEXTLCD_BYTE_ENDS_CSI;
		break;
	case TEXTLCD_IN_CHARLCD_CODE:
		sequence->state = textlcd_sequence_code(&sequence->code, byte);
		if_over = TEXTLCD_BYTE_ENDS_CHARLCD_CODE;
		break;
	case TEXTLCD_IN_PALETTE:
		if (!--sequence->palette_digits)
			sequence->state = TEXTLCD_IN_TEXT;
		break;
	case TEXTLCD_IN_OSC:
	case TEXTLCD_IN_STRING:
		sequence->state = textlcd_sequence_string(sequence, byte);
		break;
	}

	return sequence->state == TEXTLCD_IN_TEXT ? if_over : TEXTLCD_BYTE_SWALLOWED;
}
