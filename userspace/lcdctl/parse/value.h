/* SPDX-License-Identifier: GPL-2.0 */
/* Parsers for numbers and keywords. In each, @what names the value in the error message. */
#ifndef LCDCTL_VALUE_H
#define LCDCTL_VALUE_H

#include "portable.h"

/* Percentages are stored in thousandths of a percent, so this value stands for 1%. */
#define PERCENT_SCALE	1000

/*
 * Parses an integer in decimal, in hex with 0x, or in binary with 0b. A leading zero does not mean
 * octal, because date(1) prints numbers such as 08.
 */
int parse_integer(const char *what, const char *word, int *value);

int check_range(const char *what, int value, int low, int high);
int parse_in_range(const char *what, const char *word, int low, int high, int *value);

/* Parses 0 to 100, with optional decimals and "%", into thousandths of a percent. */
int parse_percent(const char *what, const char *word, unsigned int *scaled);

/*
 * Parses a decimal number into thousandths. The number may have a sign, a "%" and surrounding
 * blanks.
 */
int parse_reading(const char *what, const char *word, double *thousandths);

/* Parses a time of up to a day into milliseconds. The unit is ms, s (the default), m or h. */
int parse_duration(const char *what, const char *word, unsigned int *ms);

/*
 * Parses a colour's name, or six hex digits with an optional #, into 0xRRGGBB. Black is refused,
 * because a backlight cannot shine black.
 */
int parse_color(const char *what, const char *word, u32 *color);

/*
 * Finds @word in the array @choices, ignoring case, and stores the position in *@index. Fails if
 * no choice matches.
 */
int parse_choice(const char *what, const char *word, const char *const *choices, size_t count,
		 unsigned int *index);

#endif
