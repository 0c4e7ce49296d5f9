// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "buffer.h"

void buffer_append(struct buffer *buffer, const void *bytes, size_t count)
{
	size_t length = buffer->length + count;

	if (length >= buffer->capacity) {
		buffer->capacity = length + length / 2 + 16;
		buffer->data = realloc(buffer->data, buffer->capacity);
		if (!buffer->data)
			errx(EXIT_FAILURE, "out of memory");
	}

	if (count)
		memcpy(buffer->data + buffer->length, bytes, count);
	buffer->data[length] = '\0';
	buffer->length = length;
}

void buffer_append_byte(struct buffer *buffer, char byte)
{
	buffer_append(buffer, &byte, 1);
}

void buffer_drop_front(struct buffer *buffer, size_t count)
{
	if (!count)
		return;

	buffer->length -= count;
	memmove(buffer->data, buffer->data + count, buffer->length + 1);
}

void buffer_free(struct buffer *buffer)
{
	free(buffer->data);
	*buffer = (struct buffer){};
}
