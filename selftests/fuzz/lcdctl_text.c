// SPDX-License-Identifier: GPL-2.0
/*
 * Text decodes the same however it is cut up, and no control character gets
 * through to the driver. The first byte picks the encoding and the cuts.
 */
#include "fuzz_lcdctl.h"
#include "layout/ticker.h"
#include "parse/chars.h"
#include "parse/text.h"

static const char *const encodings[] = {
	NULL, "utf-8", "utf-16le", "utf-16be", "utf-32be", "latin1", "windows-1252", "euc-jp",
};

static void assert_printable(u32 ch)
{
	assert(ch >= ' ' && (ch < 0x7f || ch >= 0xa0) && is_scalar_value(ch));
}

/* Appends what print would write, and checks what print --row would set. */
static void print_lines(struct lines *lines, struct buffer *bytes)
{
	struct line line;

	while (lines_next(lines, &line)) {
		struct buffer cells __free_buffer = {};

		text_to_cells(&line, &cells);
		for (size_t i = 0; i < cells_count(&cells); i++)
			assert_printable(*cells_at(&cells, i));

		text_to_bytes(&line, bytes);
		if (line.terminated)
			buffer_append_byte(bytes, '\n');
	}
}

static bool print_in_pieces(const char *encoding, const u8 *data, size_t size, size_t piece,
			    struct buffer *bytes)
{
	struct lines lines = { .eager = true };
	struct textlcd_sequence sequence = {};
	struct decoder decoder;
	bool valid = true;
	int status = decoder_init(&decoder, encoding);

	assert(!status);
	while (!status && !lines.ended) {
		size_t count = min(piece, size);
		size_t start = lines.text.length;

		status = decoder_feed(&decoder, data, count, &lines.text);
		for (; status && decoder.started; valid = false)
			status = decoder_skip_line(&decoder, !count, &lines.text);
		text_drop_sequences(&sequence, &lines.text, start);
		lines.ended = !count;
		data += count;
		size -= count;
		print_lines(&lines, bytes);
	}

	decoder_free(&decoder);
	buffer_free(&lines.text);
	return valid && !status;
}

static void assert_plain_utf8(const struct buffer *bytes)
{
	for (size_t i = 0; i < bytes->length;) {
		u32 ch;
		int used = utf8_decode((u8 *)bytes->data + i, bytes->length - i, &ch);

		assert(used > 0);
		if (ch != '\n' && ch != '\t')
			assert_printable(ch);
		i += used;
	}
}

static void print_with_escapes(const u8 *data, size_t size)
{
	struct buffer bytes __free_buffer = {};
	struct lines lines;

	if (decode_file(data, size, &lines) && !text_unescape(&lines.text))
		print_lines(&lines, &bytes);
	assert_plain_utf8(&bytes);
	buffer_free(&lines.text);
}

static void scroll_in_pieces(const u8 *data, size_t size, size_t piece)
{
	struct input input __close_input = { .name = "pipe" };
	struct ticker ticker = { .keep_blank = piece % 2 };
	struct lines whole;
	bool is_text = decode_file(data, size, &whole);

	for (size_t at = 0; is_text && at < whole.text.length; at += piece) {
		buffer_append(&input.lines.text, whole.text.data + at,
			      min(piece, whole.text.length - at));
		ticker_add_lines(&ticker, &input);

		/* As after a pause, or a silence. */
		ticker.input_ms -= at % 3 * 150;
		ticker_update(&ticker, &input);
		for (size_t i = 0; i < cells_count(&ticker.text); i++)
			assert_printable(*cells_at(&ticker.text, i));
	}

	ticker_free(&ticker);
	buffer_free(&whole.text);
}

int fuzz_one_input(const u8 *data, size_t size)
{
	struct buffer whole __free_buffer = {}, cut __free_buffer = {};
	const char *encoding;
	bool whole_valid, cut_valid;
	size_t piece;

	if (!size--)
		return 0;
	encoding = encodings[*data % ARRAY_SIZE(encodings)];
	piece = 1 + *data++ / ARRAY_SIZE(encodings);

	whole_valid = print_in_pieces(encoding, data, size, size, &whole);
	cut_valid = print_in_pieces(encoding, data, size, piece, &cut);
	assert_plain_utf8(&whole);
	assert_plain_utf8(&cut);

	/* Unmarked UTF-16 is noticed only if its first four bytes come together. */
	if (encoding || piece >= 4)
		assert(whole_valid == cut_valid);

	if (whole_valid && size < LONGEST_HELD_LINE / 4) {
		assert(cut_valid && whole.length == cut.length);
		assert(!whole.length || !memcmp(whole.data, cut.data, whole.length));
	}

	print_with_escapes(data, size);
	scroll_in_pieces(data, size, piece);
	return 0;
}
