/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Helpers for reading small system files. The results are allocated and never freed, because the
 * commands that use them exit soon afterwards.
 */
#ifndef LCDCTL_FILES_H
#define LCDCTL_FILES_H

#include <stdbool.h>

#include "parse/buffer.h"

__attribute__((__format__(printf, 1, 2)))
char *formatted(const char *format, ...);

void *copy_of(const void *bytes, size_t size);

/* Returns the contents of the file at @path. If the file cannot be opened, .data is NULL. */
struct buffer file_bytes(const char *path);

/* Returns the contents of the file at @path as a string, or "" if the file cannot be read. */
char *file_text(const char *path);
char *file_first_line(const char *path);

bool file_exists(const char *path);

/* Returns the paths that match the shell @pattern, as a sorted, NULL-terminated array. */
char **files_matching(const char *pattern);

/* Returns the last component of the path that the symlink @path leads to, or NULL on failure. */
const char *link_name(const char *path);

#endif
