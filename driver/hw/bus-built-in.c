// SPDX-License-Identifier: GPL-2.0
/*
 * The bus to a controller with I2C built in. A control byte says whether instructions or RAM data
 * follow. A control byte covers either the rest of the message, or only the next byte. In the
 * second case another control byte follows.
 *
 * A busy controller acknowledges a byte, but loses the byte. So each operation must arrive after
 * the previous operation has finished. The time that I2C takes to send an operation serves as the
 * delay. From quickest to slowest, an operation can be sent as a bare byte, as a byte with its own
 * control byte, or as a separate message. The driver picks the quickest form that gives enough
 * delay.
 *
 * The controller is never read, because a read can hang it until its power is cycled.
 */

#include "i2c-queue.h"

#define CONTROL_ONE_BYTE	0x80
#define CONTROL_RS		0x40

/**
 * struct textlcd_built_in - the bus to a controller with I2C built in
 * @queue: holds the I2C message being built, and embeds the &struct textlcd_bus
 * @control: the index of the last control byte in the queued message
 */
struct textlcd_built_in {
	struct textlcd_i2c_queue queue;
	unsigned int control;
};

static void textlcd_built_in_write(struct textlcd_bus *bus, ktime_t earliest,
				   unsigned int controller, bool rs, u8 value)
{
	struct textlcd_built_in *built_in = container_of(bus, struct textlcd_built_in, queue.bus);
	struct textlcd_i2c_queue *queue = &built_in->queue;
	u8 *last_control = &queue->message[built_in->control];
	u8 control = rs ? CONTROL_RS : 0;
	bool continues, pairs;

	continues = queue->length && *last_control == control &&
		    queue->clock + queue->byte_ns >= earliest;
	pairs = queue->length == built_in->control + 2 && queue->length + 2 <= queue->max_length &&
		queue->clock + 2 * queue->byte_ns >= earliest;

	if (!continues) {
		if (pairs)
			*last_control |= CONTROL_ONE_BYTE;
		else
			textlcd_i2c_queue_begin(queue, earliest - queue->byte_ns);

		built_in->control = queue->length;
		textlcd_i2c_queue_add(queue, control);
	}
	textlcd_i2c_queue_add(queue, value);
	bus->latched_at = queue->clock;
}

/*
 * Checks that the controller is there, by sending a control byte with nothing after it. That byte
 * has no effect, but the controller has to acknowledge it.
 */
static void textlcd_built_in_ping(struct textlcd_bus *bus)
{
	struct textlcd_i2c_queue *queue = container_of(bus, struct textlcd_i2c_queue, bus);

	textlcd_i2c_queue_begin(queue, 0);
	textlcd_i2c_queue_add(queue, 0);
	textlcd_i2c_queue_flush(bus);
}

static const struct textlcd_bus_ops textlcd_built_in_ops = {
	.reset	= textlcd_built_in_ping,
	.ping	= textlcd_built_in_ping,
	.write	= textlcd_built_in_write,
	.flush	= textlcd_i2c_queue_flush,
	.finish	= textlcd_i2c_queue_flush,
};

struct textlcd_bus *devm_textlcd_built_in_bus(struct i2c_client *client,
					      const struct textlcd_wiring *wiring)
{
	struct textlcd_built_in *built_in;
	int ret;

	built_in = devm_kzalloc(&client->dev, sizeof(*built_in), GFP_KERNEL);
	if (!built_in)
		return ERR_PTR(-ENOMEM);

	textlcd_bus_init(&built_in->queue.bus, &textlcd_built_in_ops, "the controller's I2C pins",
			 wiring);
	ret = textlcd_i2c_queue_init(&built_in->queue, client, 2);

	return ret ? ERR_PTR(ret) : &built_in->queue.bus;
}
