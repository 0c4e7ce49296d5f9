// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>

#include "dialect.h"
#include "listing.h"
#include "parse/error.h"
#include "picture.h"
#include "token.h"

#define MAX_DEPTH	16
#define LONGEST_WORD	40

#define DECIMAL	"its rows were read as decimal, but "

/**
 * struct list - the items between one pair of brackets, or outside all brackets
 * @listing: the items, parsed as a glyph's rows
 * @not_glyph: the list holds a function's arguments, pin numbers or text for the display
 * @numbers: the number of items that look like numbers
 * @dots: the number of items that are just 0 or 1
 * @pairs: the number of items that are exactly two decimal digits
 * @has_padded: a two-digit item starts with 0
 * @has_tens: a two-digit item starts with 1 to 9
 * @fault: the text of the first item that is not a valid row
 * @fault_line: the line number of @fault; 0 if all items are valid rows
 *
 * @pairs, @has_padded and @has_tens detect a list like "04 11", which may be hex without its 0x.
 * listing_find() warns about such a list.
 */
struct list {
	struct listing listing;
	bool not_glyph;
	unsigned int numbers;
	unsigned int dots;
	unsigned int pairs;
	bool has_padded;
	bool has_tens;
	char fault[LONGEST_WORD + 1];
	unsigned long fault_line;
};

/**
 * struct search - the state of one pass that searches a text for a glyph's rows
 * @skip_non_glyphs: ignore lists of pin numbers, and strings of text for the display
 * @skip_newer: ignore the list formats added after lcdctl 1.1.0: quoted rows like "*...*", and
 *	YAML sequences. A file with two glyphs is an error. So a file that loaded in 1.1.0 could
 *	now fail, if other text in the file is taken for a glyph in a newer format.
 * @open: a stack of the lists whose brackets are open; the first is the text outside all brackets
 * @depth: the index in @open of the innermost list; lists nested too deeply share the last entry
 * @line: the current line number
 * @array: the name of the array that is being declared at this point, if any
 * @best: the longest list so far
 * @glyphs: the number of lists so far that are long enough to be a glyph
 * @second_line: the line on which the second glyph starts. A text with several glyphs is an error,
 *	and the error is reported at this line.
 */
struct search {
	bool skip_non_glyphs;
	bool skip_newer;
	struct list open[MAX_DEPTH];
	unsigned int depth;
	unsigned long line;
	struct line array;
	struct list best;
	unsigned int glyphs;
	unsigned long second_line;
};

/*
 * Looks for hints that a row was read as decimal but meant as hex, octal or binary. @word is the
 * row's text, and @row is the value parsed from @word. A hint causes only a warning, because
 * existing files rely on decimal. There are two hints:
 *
 * Hex: the rows are padded to two digits, as in "04 11", which is how hex is usually written. A
 * list like "04 01" is no hint, because 00 to 09 mean the same in hex. Nor is "14 11", which shows
 * no padding. This function keeps the tally in @list, and listing_find() gives the warning.
 *
 * Octal or binary: @word starts with 0, as in "012", and @row is at least 10. A single digit after
 * the zeros, as in "04", is no hint, because octal would give the same value.
 */
static void note_base(struct list *list, const char *word, u8 row)
{
	if (word[strspn(word, "0123456789")])
		return;

	if (strlen(word) == 2) {
		list->pairs++;
		list->has_padded |= *word == '0';
		list->has_tens |= *word != '0';
	}
	if (*word == '0' && !strpbrk(word, "89") && atoi(word) == row && row >= 10)
		list->listing.warning = DECIMAL "a leading 0 is octal in C, or may mean binary";
}

static void add_word(struct search *search, const char *word)
{
	struct list *list = &search->open[search->depth];
	struct listing *listing = &list->listing;
	u8 row = 0;
	bool is_row = !picture_parse_word(word, &row);

	if (!is_row && !list->fault_line) {
		snprintf(list->fault, sizeof(list->fault), "%s", word);
		list->fault_line = search->line;
	}

	if (is_row)
		note_base(list, word, row);
	if (!listing->count)
		listing->line = search->line;
	if (listing->count < ARRAY_SIZE(listing->rows))
		listing->rows[listing->count] = row;
	listing->count++;
	list->numbers += is_row || isdigit((u8)word[word[0] == '-' || word[0] == 'B']);
	list->dots += !strcmp(word, "0") || !strcmp(word, "1");
}

static void add_text(struct search *search, const struct token *token)
{
	struct list *list = &search->open[search->depth];
	struct line text = token->text;
	char word[LONGEST_WORD + 1];

	snprintf(word, sizeof(word), "%.*s", (int)min(text.end - text.start, LONGEST_WORD),
		 text.start);
	dialect_plain_number(word);
	add_word(search, word);
	list->listing.is_drawn |= token->kind != TOKEN_STRING && *word == '.';
	list->not_glyph |= search->skip_newer && token->kind == TOKEN_STRING && strchr(word, '*');
}

static void add_number(struct search *search, unsigned int number)
{
	char word[16];

	sprintf(word, "0x%02x", number);
	add_word(search, word);
}

static void open_list(struct search *search, bool not_glyph)
{
	search->depth = min(search->depth + 1, MAX_DEPTH - 1U);
	search->open[search->depth] = (struct list){ .not_glyph = not_glyph };
}

/*
 * Counts @list in @search->glyphs if it could be a glyph, and keeps the longest list in
 * @search->best. Ignores @list as ordinary code unless three quarters of its items are numbers.
 */
static void consider(struct search *search, const struct list *list)
{
	if (list->not_glyph || list->numbers < 2 || list->numbers * 4 < list->listing.count * 3)
		return;

	if (list->listing.count >= MIN_GLYPH_ROWS && ++search->glyphs == 2)
		search->second_line = list->listing.line;
	if (search->glyphs < 2 && list->listing.count > search->best.listing.count)
		search->best = *list;
}

/*
 * Ends the innermost list. Five items that are each 0 or 1 are the dots of one row, which is added
 * to the enclosing list. Any other list may be a whole glyph, and goes to consider().
 */
static void close_list(struct search *search)
{
	const struct list *list = &search->open[search->depth];
	unsigned int row = 0;

	if (!search->depth)
		return;

	search->depth--;
	if (list->not_glyph || list->dots != GLYPH_WIDTH || list->listing.count != GLYPH_WIDTH) {
		consider(search, list);
		return;
	}

	for (int i = 0; i < GLYPH_WIDTH; i++)
		row = row << 1 | list->listing.rows[i];
	add_number(search, row);
}

/*
 * Parses a string of escaped bytes, such as "\x00\x0a\x1f" or Python's b'\x00\n\x1f', as a glyph's
 * rows. A string that also has plain characters, such as "\x00 Hello", is probably text for the
 * display, and is marked as not a glyph.
 */
static void add_escaped_bytes(struct search *search, struct line text)
{
	static const char letters[] = "0tnr", bytes[] = "\0\t\n\r";

	open_list(search, false);
	while (!line_is_empty(&text)) {
		const char *next = text.start, *letter;
		size_t left = text.end - next;

		letter = left >= 2 && next[0] == '\\' && next[1] ? strchr(letters, next[1]) : NULL;
		if (left >= 4 && !memcmp(next, "\\x", 2) && isxdigit((u8)next[2]) &&
		    isxdigit((u8)next[3])) {
			add_number(search, strtoul((char[]){ next[2], next[3], 0 }, NULL, 16));
			text.start += 4;
		} else {
			add_number(search, letter ? bytes[letter - letters] : (u8)*next);
			text.start += letter ? 2 : 1;
			search->open[search->depth].not_glyph |= !letter && search->skip_non_glyphs;
		}
	}
	close_list(search);
}

static bool is_yaml_item(const struct token *token, bool starts_line)
{
	return starts_line && token->text.end == token->text.start + 1 && *token->text.start == '-';
}

/*
 * Watches the tokens for a declaration like "NAME[] = { 0x04, ... }". Stores NAME in the hex_array
 * field of the list that the "{" opened. dialect_xbm_width() needs NAME to recognise an X bitmap.
 */
static void follow_array(struct search *search, const struct token *before,
			 const struct token *token)
{
	bool is_open = token->kind == TOKEN_OPEN;

	if (before->kind == TOKEN_OPEN && *before->text.start == '{') {
		if (token->kind == TOKEN_WORD && !strncasecmp(token->text.start, "0x", 2))
			search->open[search->depth].listing.hex_array = search->array;
		search->array = (struct line){};
	} else if (is_open && *token->text.start == '[' && before->kind == TOKEN_WORD) {
		search->array = before->text;
	} else if ((is_open && *token->text.start == '(') || token->kind == TOKEN_SEPARATOR) {
		search->array = (struct line){};
	}
}

static void walk(struct search *search, struct line text)
{
	struct token token = {}, before;
	bool after_name, for_pins = false;
	unsigned long last_line = 0;

	search->line = 1;
	do {
		before = token;
		after_name = token.kind == TOKEN_WORD;
		if (token.kind == TOKEN_SEPARATOR)
			for_pins = false;
		else if (after_name || token.kind == TOKEN_STRING)
			for_pins = dialect_names_pins(token.text) ||
				   (for_pins && !islower((u8)*token.text.start));
		token = token_next(&text, &search->line);
		if (!search->skip_non_glyphs ||
		    (token.kind == TOKEN_WORD && search->line > last_line))
			for_pins = false;

		if (token.kind == TOKEN_STRING && token.text.end - token.text.start > 1 &&
		    !memcmp(token.text.start, "\\x", 2))
			add_escaped_bytes(search, token.text);
		else if (token.kind == TOKEN_OPEN)
			open_list(search, for_pins || (after_name && *token.text.start == '('));
		else if (token.kind == TOKEN_CLOSE)
			close_list(search);
		else if (token.kind == TOKEN_OTHER && *token.text.start == '=' && !search->depth)
			search->open[0] = (struct list){};
		else if (token.kind != TOKEN_SEPARATOR && token.kind != TOKEN_END &&
			 (search->skip_newer || !is_yaml_item(&token, search->line > last_line)))
			add_text(search, &token);
		follow_array(search, &before, &token);
		last_line = search->line;
	} while (token.kind != TOKEN_END);

	/* Pasted text may lack its closing brackets, or have no brackets at all. */
	while (search->depth)
		close_list(search);
	consider(search, &search->open[0]);
}

int listing_find(struct line text, struct listing *listing)
{
	struct search search = { .skip_non_glyphs = true }, with_non_glyphs = {};
	struct search without_newer = { .skip_non_glyphs = true, .skip_newer = true };
	u8 row;

	walk(&search, text);
	if (!search.glyphs)
		walk(&with_non_glyphs, text);
	if (with_non_glyphs.glyphs == 1) {
		search = with_non_glyphs;
		search.best.listing.warning = "the only list is named as if it were of pins";
	}

	/*
	 * A file that loaded in lcdctl 1.1.0 must still load. The list formats added after 1.1.0
	 * may match extra glyphs in such a file, so search again without those formats.
	 */
	if (search.glyphs > 1)
		walk(&without_newer, text);
	if (without_newer.glyphs == 1)
		search = without_newer;

	*listing = search.best.listing;
	if (search.best.pairs == listing->count && search.best.has_padded && search.best.has_tens)
		listing->warning = DECIMAL "they may be hex without its 0x";

	if (search.glyphs > 1) {
		listing->line = search.second_line;
		return misuse("there are %u glyphs here; load them one at a time", search.glyphs);
	}
	if (!search.best.fault_line)
		return 0;

	listing->line = search.best.fault_line;
	return picture_parse_word(search.best.fault, &row);
}
