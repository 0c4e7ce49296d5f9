/* SPDX-License-Identifier: GPL-2.0 */
/* Sending a message to a 16x2 by the ioctl. */
#ifndef SELFTESTS_MESSAGE_H
#define SELFTESTS_MESSAGE_H

#include <poll.h>

#include "harness.h"

#define PAGE_CELLS	32
#define MOST_PAGES	4

/* Each of the @header's pages shows one byte of @text, in its first cell. */
static inline int send_message(int fd, struct textlcd_message header, const char *text)
{
	uint32_t words[sizeof(header) / sizeof(uint32_t) + MOST_PAGES * PAGE_CELLS];
	struct textlcd_message *message = memcpy(words, &header, sizeof(header));

	for (size_t i = 0; i < MOST_PAGES * PAGE_CELLS; i++)
		message->chars[i] = ' ';
	for (size_t page = 0; text[page]; page++)
		message->chars[page * PAGE_CELLS] =
			(uint8_t)text[page] + (text[page] < EMU_GLYPHS ? TEXTLCD_DIRECT_BASE : 0);
	return fd_ioctl(fd, TEXTLCD_IOC_NOTIFY, message);
}

static inline bool has_a_message(int fd)
{
	return !poll(&(struct pollfd){ fd, POLLWRBAND }, 1, 0);
}

#endif
