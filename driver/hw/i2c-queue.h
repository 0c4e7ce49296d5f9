/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What all buses on I2C share. A byte cannot arrive sooner than the I2C clock
 * allows, and that is what times the many operations of one message.
 */
#ifndef TEXTLCD_I2C_QUEUE_H
#define TEXTLCD_I2C_QUEUE_H

#include <linux/i2c.h>

#include "bus.h"

/**
 * struct textlcd_i2c_queue - the message that is being made for a chip
 * @bus: what the controllers see
 * @client: the chip
 * @byte_ns: the least time that a byte takes
 * @knows_speed: else that is next to nothing
 * @max_length: of a message
 * @clock: when the last byte of @message will arrive
 * @length: of @message
 * @message: its bytes
 */
struct textlcd_i2c_queue {
	struct textlcd_bus bus;
	struct i2c_client *client;
	u32 byte_ns;
	bool knows_speed;
	unsigned int max_length;

	ktime_t clock;
	unsigned int length;
	u8 message[256];
};

/* The chip needs messages of at least @least bytes. Logs the cause of an error. */
int textlcd_i2c_queue_init(struct textlcd_i2c_queue *queue, struct i2c_client *client, u32 least);

/* The op of that name. */
void textlcd_i2c_queue_flush(struct textlcd_bus *bus);

/* Sends what is queued, and waits until a new message's first byte would not arrive too early. */
void textlcd_i2c_queue_begin(struct textlcd_i2c_queue *queue, ktime_t earliest);

/* To a message that has begun. A full one is sent. */
void textlcd_i2c_queue_add(struct textlcd_i2c_queue *queue, u8 byte);

#endif
