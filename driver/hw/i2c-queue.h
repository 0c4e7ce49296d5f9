/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Builds the I2C messages for backpacks and for controllers with I2C built in. One message carries
 * many LCD operations. A byte cannot arrive sooner than the I2C clock allows, so the number of
 * bytes between two operations guarantees the delay between them.
 */
#ifndef TEXTLCD_I2C_QUEUE_H
#define TEXTLCD_I2C_QUEUE_H

#include <linux/i2c.h>

#include "bus.h"

/**
 * struct textlcd_i2c_queue - the I2C message that is being built for a panel
 * @bus: the state common to all kinds of bus
 * @client: the I/O expander or controller that receives the messages
 * @byte_ns: the least time that one byte can take on the I2C bus
 * @knows_speed: the device tree gives the I2C clock rate. If not, @byte_ns assumes the fastest I2C
 *	mode, and the driver sleeps for each delay instead of sending filler bytes.
 * @max_length: the most bytes to put in one message
 * @clock: when the last byte of @message will reach the chip. The time is on the bus's virtual
 *	clock, which counts queued bytes as already sent; see bus.h.
 * @length: the number of bytes in @message
 * @message: the bytes that have yet to be sent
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

/*
 * Sets up @queue for @client. @least is the message length, in bytes, that the chip needs. If the
 * adapter cannot send that much, logs the reason and returns -EOPNOTSUPP.
 */
int textlcd_i2c_queue_init(struct textlcd_i2c_queue *queue, struct i2c_client *client, u32 least);

/* Sends the queued message, if there is one. This is &textlcd_bus_ops.flush for I2C buses. */
void textlcd_i2c_queue_flush(struct textlcd_bus *bus);

/*
 * Sends any queued message, and begins a new one. Sleeps long enough that the new message's first
 * byte cannot reach the chip before @earliest.
 */
void textlcd_i2c_queue_begin(struct textlcd_i2c_queue *queue, ktime_t earliest);

/* Appends @byte to the message that has been begun, and sends the message if it is then full. */
void textlcd_i2c_queue_add(struct textlcd_i2c_queue *queue, u8 byte);

#endif
