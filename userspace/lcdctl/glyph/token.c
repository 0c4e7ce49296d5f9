// SPDX-License-Identifier: GPL-2.0
#include "parse/chars.h"
#include "token.h"

static bool starts_with(const struct line *rest, const char *text)
{
	return (size_t)(rest->end - rest->start) >= strlen(text) &&
	       !memcmp(rest->start, text, strlen(text));
}

static bool is_word_byte(char byte)
{
	return isalnum((u8)byte) || byte == '_' || byte == '-' || byte == '.';
}

/*
 * Skips one comment, docstring or run of white space at the start of @rest, and adds the newlines
 * in it to *@line. Returns whether anything was skipped.
 */
static bool skip_filler(struct line *rest, unsigned long *line)
{
	static const char *const comments[][2] = {
		{ "//", "\n" }, { "#", "\n" }, { "/*", "*/" }, { "\"\"\"", "\"\"\"" },
		{ "'''", "'''" }, { "```", "\n" }, { "\n", "" }, { "\\\n", "" },
	};
	const char *start = rest->start;

	for (size_t i = 0; i < ARRAY_SIZE(comments) && rest->start == start; i++) {
		const char *close = comments[i][1], *end;

		if (!starts_with(rest, comments[i][0]))
			continue;

		rest->start += strlen(comments[i][0]);
		end = memmem(rest->start, rest->end - rest->start, close, strlen(close));
		rest->start = end ? end + strlen(close) : rest->end;
	}
	line_skip_blanks(rest);

	for (const char *next = start; next < rest->start; next++)
		*line += *next == '\n';
	return rest->start > start;
}

/*
 * Consumes the quoted string at the start of @rest, and returns its text without the quotes. A
 * string with no closing quote ends at the end of its line.
 */
static struct line take_string(struct line *rest)
{
	char quote = *rest->start++;
	struct line text = { rest->start, rest->start };

	for (; text.end < rest->end && *text.end != quote && *text.end != '\n'; text.end++)
		if (*text.end == '\\' && text.end + 1 < rest->end && text.end[1] != '\n')
			text.end++;

	rest->start = text.end + (text.end < rest->end && *text.end == quote);
	return text;
}

struct token token_next(struct line *rest, unsigned long *line)
{
	struct token token = { TOKEN_OTHER };
	char first;

	while (skip_filler(rest, line))
		;
	if (line_is_empty(rest))
		return (struct token){ TOKEN_END };

	/* Skip the prefix of a Python bytes literal, b'...'. */
	if (starts_with(rest, "b'") || starts_with(rest, "b\""))
		rest->start++;

	first = *rest->start;
	if (first == '"' || first == '\'')
		return (struct token){ TOKEN_STRING, take_string(rest) };

	token.text.start = rest->start;
	utf8_next(&rest->start, rest->end);

	if (is_word_byte(first)) {
		token.kind = TOKEN_WORD;
		while (!line_is_empty(rest) && is_word_byte(*rest->start))
			rest->start++;
	} else if (first == '(' || first == '[' || first == '{') {
		token.kind = TOKEN_OPEN;
	} else if (first == ')' || first == ']' || first == '}') {
		token.kind = TOKEN_CLOSE;
	} else if (first == ',' || first == ';') {
		token.kind = TOKEN_SEPARATOR;
	}

	token.text.end = rest->start;
	return token;
}
