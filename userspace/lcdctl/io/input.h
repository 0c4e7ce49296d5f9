/* SPDX-License-Identifier: GPL-2.0 */
/* Files and standard input, as lines of UTF-8. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include "parse/decode.h"
#include "parse/lines.h"

#define MAX_FILE_SIZE	(1024 * 1024)

/* Longer than a program takes between two writes of one line, and too short to notice. */
#define INPUT_PAUSE_MS	50

/* The path that means standard input. */
#define STDIN_PATH	"-"

/**
 * struct input - a file, a pipe or some text
 * @name: for messages
 * @fd: what is read
 * @is_file: it is a regular file, which is checked whole
 * @is_text: it is to be shown, so escape sequences go, and a pipe outlives a bad line
 * @decoder: its encoding
 * @sequence: the escape sequence that it is in
 * @lines: what has been read
 * @bad_lines: how many were left out
 */
struct input {
	const char *name;
	int fd;
	bool is_file;
	bool is_text;
	struct decoder decoder;
	struct textlcd_sequence sequence;
	struct lines lines;
	unsigned long bad_lines;
};

/* Declare with __close_input, and initialise to zeros. */
int input_open(struct input *input, const char *path, const char *encoding);

/*
 * Opens text that is to be shown on the panel: a copy of the UTF-8 in @text, trailing blanks
 * included, or standard input in @encoding if @text is NULL.
 */
int input_open_text(struct input *input, const struct buffer *text, const char *encoding);

/*
 * Adds to the lines what a pipe has, or waits for it. A file is read whole, so
 * that a bad one is refused before any of it is used.
 */
int input_read(struct input *input);

/* Reads to the end, which must come within MAX_FILE_SIZE. */
int input_read_all(struct input *input);

/*
 * Takes the lines that have come. If the writer has paused in the middle of one,
 * @unfinished is its start, which will come again with the rest; else it is NULL.
 */
typedef int (*show_fn)(struct input *input, const struct line *unfinished, void *data);

/* Calls @show whenever there is news, until the input ends. Ends with input_status(). */
int input_follow(struct input *input, show_fn show, void *data);

/* Blames the latest error on a line. That is a failure in a file, and a warning in a pipe. */
int input_reject_line(struct input *input, unsigned long line);

/* A failure if any line was left out. */
int input_status(const struct input *input);

void input_close(struct input *input);

#define __close_input	__attribute__((__cleanup__(input_close)))

#endif
