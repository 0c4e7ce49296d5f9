/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers and keywords. @what names the value in the message if it is wrong. */
#ifndef LCDCTL_VALUE_H
#define LCDCTL_VALUE_H

#include "portable.h"

/* Percentages are counted in thousandths. */
#define PERCENT_SCALE	1000

/* Decimal even with leading zeros, as date(1) prints them; or 0x hex, or 0b binary. */
int parse_integer(const char *what, const char *word, int *value);

int check_range(const char *what, int value, int low, int high);
int parse_in_range(const char *what, const char *word, int low, int high, int *value);

/* 0 to 100, with decimals and a percent sign if wanted. */
int parse_percent(const char *what, const char *word, unsigned int *scaled);

/* Any number, with a sign, decimals, a percent sign and blanks around it if wanted. */
int parse_reading(const char *what, const char *word, double *thousandths);

/* Seconds up to a day, with decimals and an "s" if wanted; or milliseconds and "ms". */
int parse_duration(const char *what, const char *word, unsigned int *ms);

/* A name, or six hex digits with a # if wanted; as 0xRRGGBB. Black is no colour for a light. */
int parse_color(const char *what, const char *word, u32 *color);

/* Finds @word among @count @choices. */
int parse_choice(const char *what, const char *word, const char *const *choices, size_t count,
		 unsigned int *index);

#endif
