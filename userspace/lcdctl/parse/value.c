// SPDX-License-Identifier: GPL-2.0
#include <limits.h>

#include "buffer.h"
#include "error.h"
#include "value.h"

#define DIGITS		"0123456789"
#define LARGEST_WHOLE	1000000000000000ULL
#define MINUS_SIGN	"\u2212"
#define MS_PER_DAY	(24 * 60 * 60 * 1000)

int parse_integer(const char *what, const char *word, int *value)
{
	const char *digits = word + (*word == '-' || *word == '+');
	const char *allowed = DIGITS;
	long long number;
	int base = 10;

	if (!strncasecmp(digits, "0x", 2)) {
		allowed = DIGITS "abcdefABCDEF";
		base = 16;
	} else if (!strncasecmp(digits, "0b", 2)) {
		allowed = "01";
		base = 2;
	}
	if (base != 10)
		digits += 2;

	if (!*digits || digits[strspn(digits, allowed)])
		return misuse("%s must be a whole number, not '%.40s'", what, word);

	number = strtoll(digits, NULL, base);
	if (number > INT_MAX)
		return misuse("%s %.40s is far out of range", what, word);

	*value = *word == '-' ? -number : number;
	return 0;
}

int check_range(const char *what, int value, int low, int high)
{
	if (value >= low && value <= high)
		return 0;
	if (high == INT_MAX)
		return misuse("%s %d is out of range: use %d or more", what, value, low);
	return misuse("%s %d is out of range: use %d to %d", what, value, low, high);
}

int parse_in_range(const char *what, const char *word, int low, int high, int *value)
{
	int status = parse_integer(what, word, value);

	if (status)
		return status;
	return check_range(what, *value, low, high);
}

/*
 * Parses a decimal number into *@value, in thousandths. Returns the text after the number, or NULL
 * if there is no number. Accepts a decimal comma, because many locales print one. A comma before
 * exactly three digits ends the number instead, because it could be a thousands separator.
 */
static const char *parse_thousandths(const char *word, unsigned long long *value)
{
	size_t whole = strspn(word, DIGITS), decimals = 0;
	const char *rest = word + whole;
	unsigned int place = 100;

	*value = whole ? min(strtoull(word, NULL, 10), LARGEST_WHOLE) * 1000 : 0;

	if (*rest == '.' || (*rest == ',' && strspn(rest + 1, DIGITS) != 3))
		for (rest++; isdigit((u8)*rest); rest++, decimals++, place /= 10)
			*value += (*rest - '0') * place;

	return whole || decimals ? rest : NULL;
}

/*
 * Like parse_thousandths(), but never rounds a non-zero number down to 0, because 0 turns many
 * settings off.
 */
static const char *parse_setting(const char *word, unsigned long long *value)
{
	const char *rest = parse_thousandths(word, value);

	if (rest && !*value && strcspn(word, "123456789") < (size_t)(rest - word))
		*value = 1;
	return rest;
}

int parse_percent(const char *what, const char *word, unsigned int *scaled)
{
	unsigned long long value;
	const char *unit = parse_setting(word, &value);

	if (!unit || (*unit && strcmp(unit + (*unit == ' '), "%")) || value > 100 * PERCENT_SCALE)
		return misuse("%s must be a percentage from 0 to 100, not '%.40s'", what, word);

	*scaled = value;
	return 0;
}

/*
 * Returns the part of a number that parse_thousandths() ignores: the digits after the third decimal
 * place. The number's text runs from @start to @end. The result is in thousandths, so 1.2345 gives
 * 0.5.
 */
static double beyond_thousandths(const char *start, const char *end)
{
	const char *point = start + strspn(start, DIGITS);
	double rest = 0;

	while (end - point > 4)
		rest = (rest + (*--end - '0')) / 10;
	return rest;
}

int parse_reading(const char *what, const char *word, double *thousandths)
{
	const char *start = word + strspn(word, " \t"), *unit;
	size_t minus = *start == '-';
	unsigned long long value;
	double rest = 0;

	if (!strncmp(start, MINUS_SIGN, strlen(MINUS_SIGN)))
		minus = strlen(MINUS_SIGN);
	start += minus ?: *start == '+';
	unit = parse_thousandths(start, &value);
	if (unit) {
		rest = beyond_thousandths(start, unit);
		unit += strspn(unit, " \t");
		unit += *unit == '%';
	}
	if (!unit || unit[strspn(unit, " \t")])
		return misuse("%s must be a percentage or a plain number, not '%.40s'", what, word);

	*thousandths = minus ? -(value + rest) : value + rest;
	return 0;
}

int parse_duration(const char *what, const char *word, unsigned int *ms)
{
	unsigned long long value;
	const char *unit = parse_setting(word, &value);

	if (unit && !strcmp(unit, "ms"))
		value = (value + 999) / 1000;
	else if (unit && (!strcmp(unit, "m") || !strcmp(unit, "h")))
		value = min(value, 1ULL * MS_PER_DAY) * (*unit == 'm' ? 60 : 60 * 60);
	else if (!unit || (*unit && strcmp(unit, "s")))
		return misuse("%s must be a time such as 5, 0.5, 500ms, 5m or 8h, not '%.40s'",
			      what, word);

	if (value > MS_PER_DAY)
		return misuse("%s %.40s is out of range: use up to %d seconds", what, word,
			      MS_PER_DAY / 1000);

	*ms = value;
	return 0;
}

int parse_choice(const char *what, const char *word, const char *const *choices, size_t count,
		 unsigned int *index)
{
	struct buffer list __free_buffer = {};

	for (size_t i = 0; i < count; i++) {
		const char *separator = !i ? "" : i == count - 1 ? " or " : ", ";

		if (!strcasecmp(word, choices[i])) {
			*index = i;
			return 0;
		}
		buffer_append(&list, separator, strlen(separator));
		buffer_append(&list, choices[i], strlen(choices[i]));
	}

	return misuse("%s must be %s, not '%.40s'", what, list.data, word);
}

int parse_color(const char *what, const char *word, u32 *color)
{
	static const char *const names[] = {
		"white", "red", "orange", "yellow", "green", "cyan", "blue", "purple", "magenta",
		"pink", "#rrggbb",
	};
	static const u32 colors[] = {
		0xffffff, 0xff0000, 0xff8000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0x8000ff,
		0xff00ff, 0xff60a0,
	};
	const char *digits = word + (*word == '#');
	unsigned int index;

	if (strlen(digits) == 6 && strspn(digits, "0123456789abcdefABCDEF") == 6) {
		*color = strtoul(digits, NULL, 16);
		return *color ? 0 : misuse("%s %s is dark: use 'backlight off'", what, word);
	}

	if (parse_choice(what, word, names, ARRAY_SIZE(names), &index))
		return EXIT_USAGE;
	if (index == ARRAY_SIZE(colors))
		return misuse("%s needs hex digits in place of rrggbb", what);

	*color = colors[index];
	return 0;
}
