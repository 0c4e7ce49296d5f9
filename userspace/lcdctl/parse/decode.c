// SPDX-License-Identifier: GPL-2.0
/*
 * Converts text to UTF-8. The Unicode encodings and Latin-1 are built in, because iconv loads its
 * converters as modules, which a statically linked program may not find.
 */
#include "chars.h"
#include "decode.h"
#include "error.h"

#define BYTE_ORDER_MARK	0xfeff

/*
 * The limit of decoder->returns, which counts consecutive carriage returns. Each one may become a
 * blank line, so an endless run would otherwise use unlimited memory.
 */
#define MAX_RETURNS	4096U

struct encoding {
	const char *name;
	unsigned int unit;
	/* Decodes one character. Returns its length, 0 if it is incomplete, or -EILSEQ. */
	int (*next)(const u8 *bytes, size_t count, u32 *ch);
};

static u32 code_unit(const u8 *bytes, unsigned int size, bool big_endian)
{
	u32 unit = 0;

	for (unsigned int i = 0; i < size; i++)
		unit = unit << 8 | bytes[big_endian ? i : size - 1 - i];
	return unit;
}

static int utf16_decode(const u8 *bytes, size_t count, u32 *ch, bool big_endian)
{
	u32 low;

	if (count < 2)
		return 0;
	*ch = code_unit(bytes, 2, big_endian);
	if (is_scalar_value(*ch))
		return 2;

	if (count < 4)
		return 0;
	low = code_unit(bytes + 2, 2, big_endian);
	if (*ch >= 0xdc00 || (low & 0xfc00) != 0xdc00)
		return -EILSEQ;
	*ch = 0x10000 + ((*ch & 0x3ff) << 10 | (low & 0x3ff));
	return 4;
}

static int utf32_decode(const u8 *bytes, size_t count, u32 *ch, bool big_endian)
{
	if (count < 4)
		return 0;
	*ch = code_unit(bytes, 4, big_endian);
	return is_scalar_value(*ch) ? 4 : -EILSEQ;
}

static int utf16le_decode(const u8 *bytes, size_t count, u32 *ch)
{
	return utf16_decode(bytes, count, ch, false);
}

static int utf16be_decode(const u8 *bytes, size_t count, u32 *ch)
{
	return utf16_decode(bytes, count, ch, true);
}

static int utf32le_decode(const u8 *bytes, size_t count, u32 *ch)
{
	return utf32_decode(bytes, count, ch, false);
}

static int utf32be_decode(const u8 *bytes, size_t count, u32 *ch)
{
	return utf32_decode(bytes, count, ch, true);
}

/*
 * Decodes one Latin-1 byte. Refuses 0x80 to 0x9f, which suggest text in a Windows code page. As
 * Latin-1 they would be control characters, and would be dropped silently.
 */
static int latin1_decode(const u8 *bytes, size_t count, u32 *ch)
{
	*ch = bytes[0];
	return *ch >= 0x80 && *ch < 0xa0 ? -EILSEQ : 1;
}

/*
 * The built-in encodings. find_byte_order_mark() tries the first five in this order. UTF-32LE must
 * come before UTF-16LE, because its byte-order mark starts with the same two bytes.
 */
static const struct encoding builtins[] = {
	{ "UTF-8", 1, utf8_decode },
	{ "UTF-32LE", 4, utf32le_decode },
	{ "UTF-32BE", 4, utf32be_decode },
	{ "UTF-16LE", 2, utf16le_decode },
	{ "UTF-16BE", 2, utf16be_decode },
	{ "UTF-16", 2, utf16le_decode },
	{ "Latin-1", 1, latin1_decode },
	{ "ISO-8859-1", 1, latin1_decode },
};

/* Returns whether two names of encodings are equal, ignoring case, hyphens and underscores. */
static bool same_name(const char *a, const char *b)
{
	do {
		a += strspn(a, "-_");
		b += strspn(b, "-_");
		if (tolower((u8)*a) != tolower((u8)*b++))
			return false;
	} while (*a++);

	return true;
}

int decoder_init(struct decoder *decoder, const char *encoding)
{
	iconv_t converter;

	*decoder = (struct decoder){ .name = encoding ?: "UTF-8", .assumed = !encoding, .line = 1 };

	for (size_t i = 0; i < ARRAY_SIZE(builtins); i++) {
		if (same_name(decoder->name, builtins[i].name)) {
			decoder->builtin = &builtins[i];
			return 0;
		}
	}

	/* Refuse an empty name, which iconv_open() would take as the locale's encoding. */
	converter = *encoding ? iconv_open("UTF-8", encoding) : (iconv_t)-1;
	if (converter == (iconv_t)-1)
		return misuse("unknown encoding '%s'; %s", encoding,
			      "utf-8, utf-16le, utf-16be and latin1 always work, see also 'iconv -l'");

	decoder->iconv = converter;
	return 0;
}

void decoder_free(struct decoder *decoder)
{
	if (decoder->iconv)
		iconv_close(decoder->iconv);
	buffer_free(&decoder->pending);
}

/*
 * Switches @decoder to the encoding of a byte-order mark at the start of the input, if there is
 * one. Returns false if more bytes are needed to decide. @last means that no more will come.
 */
static bool find_byte_order_mark(struct decoder *decoder, bool last)
{
	static const struct {
		const char *bytes;
		size_t count;
	} marks[] = {	/* in the order of builtins[] */
		{ "\xef\xbb\xbf", 3 }, { "\xff\xfe\0\0", 4 }, { "\0\0\xfe\xff", 4 },
		{ "\xff\xfe", 2 }, { "\xfe\xff", 2 },
	};
	const struct buffer *head = &decoder->pending;

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		if (memcmp(head->data, marks[i].bytes, min(head->length, marks[i].count)))
			continue;

		if (head->length >= marks[i].count) {
			decoder->builtin = &builtins[i];
			decoder->name = builtins[i].name;
			decoder->assumed = false;
			break;
		}
		if (!last)
			return false;
	}

	return true;
}

/*
 * Fails if the input starts like UTF-16 without a byte-order mark. Western text in UTF-16 would
 * otherwise pass as valid UTF-8, and each of its NUL bytes would be shown as glyph 0.
 */
static int refuse_unmarked_utf16(const struct buffer *head)
{
	if (head->length < 4)
		return 0;

	for (int big_endian = 0; big_endian <= 1; big_endian++) {
		u32 first = code_unit((u8 *)head->data, 2, big_endian);
		u32 second = code_unit((u8 *)head->data + 2, 2, big_endian);

		if (min(first, second) >= '\t' && max(first, second) <= 0xff)
			return failure("this looks like UTF-16; say --encoding %s, or utf-8 if not",
				       big_endian ? "utf-16be" : "utf-16le");
	}

	return 0;
}

static void end_line(struct decoder *decoder, struct buffer *text)
{
	buffer_append_byte(text, '\n');
	decoder->line++;
}

/*
 * Appends @ch to @text, converting every kind of line end to "\n". A CR ends its line at once, so
 * that a stream need not wait for a possible LF. CR LF and CR CR LF are each one line end.
 */
static void emit(struct decoder *decoder, u32 ch, struct buffer *text)
{
	bool line_end = ch == '\r' || ch == '\n';

	if (decoder->skipping) {
		decoder->skipping = !line_end;
		decoder->returns = ch == '\r';
		return;
	}

	/* When several CRs are followed by text, each CR after the first adds a blank line. */
	for (; !line_end && decoder->returns > 1; decoder->returns--)
		end_line(decoder, text);

	if (line_end && !decoder->returns)
		end_line(decoder, text);
	else if (!line_end && ch != BYTE_ORDER_MARK)
		utf8_append(text, ch);

	decoder->returns = ch == '\r' ? min(decoder->returns + 1, MAX_RETURNS) : 0;
}

/*
 * Converts the pending bytes with a built-in encoding, and appends the result to @text. An
 * incomplete last character stays pending. Returns false at an invalid character.
 */
static bool convert_builtin(struct decoder *decoder, struct buffer *text)
{
	struct buffer *pending = &decoder->pending;
	const u8 *bytes = (u8 *)pending->data;
	size_t done = 0;
	int used = 0;
	u32 ch;

	while (done < pending->length) {
		used = decoder->builtin->next(bytes + done, pending->length - done, &ch);
		if (used <= 0)
			break;
		emit(decoder, ch, text);
		done += used;
	}

	buffer_drop_front(pending, done);
	return used >= 0;
}

/*
 * Converts the pending bytes with iconv, and appends the result to @text. An incomplete last
 * character stays pending. Returns false at an invalid character.
 */
static bool convert_iconv(struct decoder *decoder, bool last, struct buffer *text)
{
	size_t left = decoder->pending.length;
	char *from = decoder->pending.data;
	int error;

	do {
		char converted[256], *end = converted;
		size_t room = sizeof(converted);
		/* iconv may hold a letter back in case an accent follows. Flush it out. */
		bool flush = last && !left;

		error = 0;
		if (iconv(decoder->iconv, flush ? NULL : &from, &left, &end, &room) == (size_t)-1)
			error = errno;
		for (const char *next = converted; next < end;)
			emit(decoder, utf8_next(&next, end), text);
	} while (error == E2BIG);

	buffer_drop_front(&decoder->pending, decoder->pending.length - left);
	return !error || error == EINVAL;
}

static const char *advice(const struct decoder *decoder)
{
	if (decoder->assumed)
		return "name the encoding, as in --encoding latin1";
	if (decoder->builtin && decoder->builtin->next == latin1_decode)
		return "try --encoding windows-1252";
	return "the text is damaged, or needs another --encoding";
}

static int convert(struct decoder *decoder, bool last, struct buffer *text)
{
	struct buffer *pending = &decoder->pending;

	for (;;) {
		bool valid = decoder->builtin ? convert_builtin(decoder, text) :
						convert_iconv(decoder, last, text);

		if (valid && !(last && pending->length))
			return 0;
		if (!decoder->skipping)
			return failure("byte 0x%02x is not valid %s; %s", (u8)pending->data[0],
				       decoder->name, advice(decoder));

		buffer_drop_front(pending, min(decoder->builtin ? decoder->builtin->unit : 1,
					       pending->length));
	}
}

int decoder_feed(struct decoder *decoder, const void *bytes, size_t count, struct buffer *text)
{
	bool last = !count;

	buffer_append(&decoder->pending, bytes, count);

	if (!decoder->started) {
		if (!find_byte_order_mark(decoder, last))
			return 0;
		if (decoder->assumed && refuse_unmarked_utf16(&decoder->pending))
			return EXIT_FAILURE;
		decoder->started = true;
	}

	return convert(decoder, last, text);
}

int decoder_skip_line(struct decoder *decoder, bool last, struct buffer *text)
{
	buffer_append_byte(text, BAD_LINE_MARK);
	end_line(decoder, text);
	decoder->skipping = true;
	return convert(decoder, last, text);
}

int decode(const char *encoding, const void *bytes, size_t count, struct buffer *text)
{
	struct decoder decoder;
	int status = decoder_init(&decoder, encoding);

	if (!status && count)
		status = decoder_feed(&decoder, bytes, count, text);
	if (!status)
		status = decoder_feed(&decoder, NULL, 0, text);

	decoder_free(&decoder);
	return status;
}
