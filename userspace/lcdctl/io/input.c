// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input.h"
#include "parse/error.h"
#include "parse/text.h"
#include "wait.h"

/* Bytes per read(). A pipe holds this much, so one read catches up with a fast writer. */
#define CHUNK_SIZE	65536

static int refuse_size(const struct input *input)
{
	return failure("%s is larger than 1 MiB; is it the right file?", input->name);
}

int input_open(struct input *input, const char *path, const char *encoding)
{
	bool is_stdin = !strcmp(path, STDIN_PATH);
	struct stat file;

	input->name = is_stdin ? "standard input" : path;
	input->fd = is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_NOCTTY);
	if (input->fd < 0 || fstat(input->fd, &file))
		return failure("%s: %s", input->name, strerror(errno));

	input->is_file = S_ISREG(file.st_mode);
	if (input->is_file && file.st_size > MAX_FILE_SIZE)
		return refuse_size(input);

	return decoder_init(&input->decoder, encoding);
}

int input_open_text(struct input *input, const struct buffer *text, const char *encoding)
{
	input->is_text = true;
	if (!text)
		return input_open(input, STDIN_PATH, encoding);

	input->lines = (struct lines){ .ended = true, .keep_blanks = true };
	buffer_append(&input->lines.text, text->data, text->length);
	return 0;
}

int input_reject_line(struct input *input, unsigned long line)
{
	int status = error_at(input->name, line);

	if (input->is_file || !input->is_text)
		return status;

	fprintf(stderr, "lcdctl: %s\n", error_message());
	input->bad_lines++;
	return 0;
}

int input_status(const struct input *input)
{
	if (!input->bad_lines)
		return 0;
	return failure("%s: %lu bad line%s left out", input->name, input->bad_lines,
		       input->bad_lines == 1 ? " was" : "s were");
}

static int decode_chunk(struct input *input, const char *bytes, size_t count)
{
	struct buffer *text = &input->lines.text;
	size_t start = text->length;
	int status = decoder_feed(&input->decoder, bytes, count, text);

	/*
	 * If the decoder failed at its first check of the encoding, the whole input has the wrong
	 * encoding. Skipping a line would not help.
	 */
	if (status && !input->decoder.started)
		return error_at(input->name, input->decoder.line);

	for (; status; status = decoder_skip_line(&input->decoder, !count, text))
		if (input_reject_line(input, input->decoder.line))
			return EXIT_FAILURE;

	if (input->is_text)
		text_drop_sequences(&input->sequence, text, start);
	input->lines.ended = !count;
	return 0;
}

static int read_chunk(struct input *input, size_t *total)
{
	char bytes[CHUNK_SIZE];
	ssize_t count;

	/* Wait on EAGAIN: another program may have left a shared pipe or terminal non-blocking. */
	do
		count = read(input->fd, bytes, sizeof(bytes));
	while (count < 0 && errno == EAGAIN && wait_for(input->fd, NO_DEADLINE) == WAIT_READY);
	if (count < 0)
		return failure("%s: %s", input->name, strerror(errno));

	*total += count;
	if (*total > MAX_FILE_SIZE)
		return refuse_size(input);

	return decode_chunk(input, bytes, count);
}

int input_read_all(struct input *input)
{
	size_t total = 0;
	int status = 0;

	while (!status && !input->lines.ended)
		status = read_chunk(input, &total);
	return status;
}

int input_read(struct input *input)
{
	size_t total = 0;

	if (input->is_file || input->lines.ended)
		return input_read_all(input);
	return read_chunk(input, &total);
}

int input_follow(struct input *input, show_fn show, void *data)
{
	struct line unfinished;
	int status;

	do {
		status = input_read(input);
		if (status)
			return status;

		status = show(input, NULL, data);
		if (status)
			return status;

		if (lines_peek(&input->lines, &unfinished) &&
		    wait_for(input->fd, now_ms() + INPUT_PAUSE_MS) == WAIT_TIMEOUT) {
			status = show(input, &unfinished, data);
			if (status)
				return status;
		}
	} while (!input->lines.ended);

	return input_status(input);
}

void input_close(struct input *input)
{
	if (input->fd > STDIN_FILENO)
		close(input->fd);
	decoder_free(&input->decoder);
	buffer_free(&input->lines.text);
}
