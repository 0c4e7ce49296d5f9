/* SPDX-License-Identifier: GPL-2.0 */
/* Reads files and standard input, and converts them to lines of UTF-8. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include "parse/decode.h"
#include "parse/lines.h"

#define MAX_FILE_SIZE	(1024 * 1024)

/*
 * How long to wait for the rest of a line before showing the part that has arrived. A program that
 * prints a line in two writes pauses for less than this. A person does not notice this delay.
 */
#define INPUT_PAUSE_MS	50

/* The path that means standard input. */
#define STDIN_PATH	"-"

/**
 * struct input - a source of lines: a file, a pipe, or text from the command line
 * @name: the source's name, for error messages
 * @fd: the file descriptor to read
 * @is_file: the source is a regular file; the whole file is validated before any line is used
 * @is_text: the lines are text for the panel. Escape sequences are then removed, and an invalid
 *	line from a pipe is skipped with a warning.
 * @decoder: converts the source's encoding to UTF-8
 * @sequence: the state of an escape sequence that may continue in the next read
 * @lines: the text that has been read and decoded
 * @bad_lines: the number of lines that were skipped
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

/*
 * Opens the file at @path, or standard input if @path is STDIN_PATH. The caller must zero @input
 * first. The caller must also declare @input with __close_input, which closes @input when it goes
 * out of scope.
 */
int input_open(struct input *input, const char *path, const char *encoding);

/*
 * Sets up @input to supply text for the panel. If @text is not NULL, @input reads a copy of @text.
 * @text must be UTF-8, and its lines keep their trailing blanks. If @text is NULL, @input reads
 * standard input, in @encoding.
 */
int input_open_text(struct input *input, const struct buffer *text, const char *encoding);

/*
 * Reads more text into @input->lines, blocking until a pipe has some. A regular file is read
 * completely, so that a bad file is refused before any of it is used.
 */
int input_read(struct input *input);

/* Reads all of @input into @input->lines. Fails if there are more than MAX_FILE_SIZE bytes. */
int input_read_all(struct input *input);

/*
 * The callback for input_follow(). The callback consumes the new lines in @input->lines. If the
 * writer has paused in the middle of a line, @unfinished is the start of that line, and a later
 * call delivers the whole line. Otherwise @unfinished is NULL.
 */
typedef int (*show_fn)(struct input *input, const struct line *unfinished, void *data);

/*
 * Reads @input to its end, and calls @show whenever text has arrived. Returns the first error, or
 * else the result of input_status().
 */
int input_follow(struct input *input, show_fn show, void *data);

/*
 * Adds the input's name and @line to the latest error message. For text from a pipe, prints the
 * message as a warning and returns 0, so that reading goes on. Otherwise returns a failure.
 */
int input_reject_line(struct input *input, unsigned long line);

/* Returns a failure if any bad line of @input was skipped, or else 0. */
int input_status(const struct input *input);

void input_close(struct input *input);

#define __close_input	__attribute__((__cleanup__(input_close)))

#endif
