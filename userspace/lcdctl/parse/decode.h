/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Converts text in any encoding to valid UTF-8, with no byte-order mark and with "\n" for every
 * kind of line end. The input may arrive in chunks of any size.
 */
#ifndef LCDCTL_DECODE_H
#define LCDCTL_DECODE_H

#include <iconv.h>

#include "lines.h"

struct encoding;

/**
 * struct decoder - the state of converting one input to UTF-8
 * @name: the encoding's name, for error messages
 * @builtin: the built-in encoding to use, or NULL to use @iconv
 * @iconv: the converter for an encoding that is not built in, or NULL
 * @assumed: UTF-8 is only assumed: neither the user nor a byte-order mark named an encoding
 * @started: the start of the input has been checked for a byte-order mark
 * @pending: bytes that are not a whole character yet
 * @returns: the number of carriage returns since the last other character
 * @skipping: the rest of the current line is being dropped, after an invalid byte
 * @line: the number of the line being decoded, counted from 1
 */
struct decoder {
	const char *name;
	const struct encoding *builtin;
	iconv_t iconv;
	bool assumed;
	bool started;
	struct buffer pending;
	unsigned int returns;
	bool skipping;
	unsigned long line;
};

/* Sets up @decoder for @encoding; NULL means UTF-8. A byte-order mark overrides @encoding. */
int decoder_init(struct decoder *decoder, const char *encoding);

/*
 * Decodes the @count bytes at @bytes, and appends the UTF-8 to @text. A @count of 0 ends the input.
 */
int decoder_feed(struct decoder *decoder, const void *bytes, size_t count, struct buffer *text);

/*
 * Recovers after decoder_feed() has failed at an invalid byte. Marks the last line of @text as bad,
 * and resumes decoding at the next line of the input. Fails again if a later line is invalid too.
 * @last means that the input has ended.
 */
int decoder_skip_line(struct decoder *decoder, bool last, struct buffer *text);

void decoder_free(struct decoder *decoder);

/* Decodes a whole input in @encoding, the @count bytes at @bytes. Appends the UTF-8 to @text. */
int decode(const char *encoding, const void *bytes, size_t count, struct buffer *text);

#endif
