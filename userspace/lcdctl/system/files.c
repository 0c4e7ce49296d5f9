// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"

#define LARGEST_FILE	(16 << 20)

char *formatted(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	if (vasprintf(&text, format, arguments) < 0)
		errx(EXIT_FAILURE, "out of memory");
	va_end(arguments);
	return text;
}

void *copy_of(const void *bytes, size_t size)
{
	struct buffer copy = {};

	buffer_append(&copy, bytes, size);
	return copy.data;
}

struct buffer file_bytes(const char *path)
{
	FILE *file = fopen(path, "r");
	struct buffer bytes = {};
	char chunk[4096];

	if (!file)
		return bytes;

	do
		buffer_append(&bytes, chunk, fread(chunk, 1, sizeof(chunk), file));
	while (!feof(file) && !ferror(file) && bytes.length < LARGEST_FILE);

	fclose(file);
	return bytes;
}

char *file_text(const char *path)
{
	return file_bytes(path).data ?: strdup("");
}

char *file_first_line(const char *path)
{
	char *text = file_text(path);

	return strsep(&text, "\n");
}

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

char **files_matching(const char *pattern)
{
	static char *none[1];
	glob_t found;

	return glob(pattern, GLOB_BRACE, NULL, &found) ? none : found.gl_pathv;
}

const char *link_name(const char *path)
{
	char *target = realpath(path, NULL);

	return target ? strrchr(target, '/') + 1 : NULL;
}
