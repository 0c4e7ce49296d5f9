/* SPDX-License-Identifier: GPL-2.0 */
/* A growable array of bytes. Running out of memory ends the program. */
#ifndef LCDCTL_BUFFER_H
#define LCDCTL_BUFFER_H

#include <stddef.h>

/* A growable array of bytes. A zeroed struct is empty. After any append, a NUL follows the data. */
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
