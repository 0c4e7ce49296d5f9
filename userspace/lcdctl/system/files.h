/* SPDX-License-Identifier: GPL-2.0 */
/* Small files of the system. Results are never freed: their users soon exit. */
#ifndef LCDCTL_FILES_H
#define LCDCTL_FILES_H

#include <stdbool.h>

#include "parse/buffer.h"

__attribute__((__format__(printf, 1, 2)))
char *formatted(const char *format, ...);

void *copy_of(const void *bytes, size_t size);

/* The data is NULL if the file cannot be read. */
struct buffer file_bytes(const char *path);

/* "" if it cannot be read. */
char *file_text(const char *path);
char *file_first_line(const char *path);

bool file_exists(const char *path);

/* The paths that match a shell pattern, in order, and then NULL. */
char **files_matching(const char *pattern);

/* The last part of where a link leads, or NULL. */
const char *link_name(const char *path);

#endif
