/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes that grow as needed. Running out of memory ends the program. */
#ifndef LCDCTL_BUFFER_H
#define LCDCTL_BUFFER_H

#include <stddef.h>

/* All zeros is an empty buffer. Once appended to, its data is followed by a NUL. */
struct buffer {
	char *data;
	size_t length;
	size_t capacity;
};

void buffer_append(struct buffer *buffer, const void *bytes, size_t count);
void buffer_append_byte(struct buffer *buffer, char byte);
void buffer_drop_front(struct buffer *buffer, size_t count);
void buffer_free(struct buffer *buffer);

#define __free_buffer	__attribute__((__cleanup__(buffer_free)))

#endif
