// SPDX-License-Identifier: GPL-2.0
#include "chars.h"
#include "error.h"
#include "words.h"

/*
 * Characters that are special to a shell. A batch file must quote these characters. A later release
 * can then give the unquoted characters a meaning, and no existing file will break.
 */
#define RESERVED		"$`;&|<>"
#define ESCAPED_IN_QUOTES	"\"\\$`"

static bool is_one_of(u32 ch, const char *set)
{
	return ch && ch < 0x80 && strchr(set, ch);
}

static int take_quoted(struct line *line, char quote, struct buffer *word)
{
	while (!line_is_empty(line)) {
		char byte = *line->start++;

		if (byte == quote)
			return 0;
		if (quote == '"' && byte == '\\' && !line_is_empty(line) &&
		    is_one_of((u8)*line->start, ESCAPED_IN_QUOTES))
			byte = *line->start++;
		buffer_append_byte(word, byte);
	}

	return misuse("the quote %c is never closed; write \\%c for the character", quote, quote);
}

static int take_word(struct line *line, struct buffer *word)
{
	const char *start = line->start;

	while (!line_is_empty(line)) {
		bool first = line->start == start;
		u32 ch = utf8_next(&line->start, line->end);

		if (is_blank(ch))
			break;
		if (is_one_of(ch, RESERVED))
			return misuse("'%c' must be in quotes; a batch is not a shell script", ch);
		if (first && (ch == 0x2018 || ch == 0x201c || ch == 0x201e))
			return misuse("a curly quote does not quote; put \" for it, or around it");

		if (ch == '"' || ch == '\'') {
			if (take_quoted(line, ch, word))
				return EXIT_USAGE;
			continue;
		}

		if (ch == '\\') {
			if (line_is_empty(line))
				return misuse("a backslash cannot continue a line");
			ch = utf8_next(&line->start, line->end);
		}
		utf8_append(word, ch);
	}

	buffer_append_byte(word, '\0');
	return 0;
}

int words_split(struct line line, struct words *words)
{
	char *word;

	if (memchr(line.start, '\0', line.end - line.start))
		return misuse("a NUL byte is not text; check the file's --encoding");

	for (line_skip_blanks(&line); !line_is_empty(&line); line_skip_blanks(&line)) {
		if (*line.start == COMMENT_START)
			break;
		if (take_word(&line, &words->strings))
			return EXIT_USAGE;
		words->argc++;
	}

	/* Fill words->pointers only now, since take_word() may move words->strings.data. */
	word = words->strings.data;
	for (int i = 0; i < words->argc; i++, word += strlen(word) + 1)
		buffer_append(&words->pointers, &word, sizeof(word));
	word = NULL;
	buffer_append(&words->pointers, &word, sizeof(word));

	words->argv = (char **)words->pointers.data;
	return 0;
}

void words_free(struct words *words)
{
	buffer_free(&words->pointers);
	buffer_free(&words->strings);
}
