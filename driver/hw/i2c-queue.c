// SPDX-License-Identifier: GPL-2.0

#include <linux/property.h>

#include "i2c-queue.h"

/* A byte takes nine I2C clock cycles: eight data bits and the acknowledgment. */
#define BITS_PER_I2C_BYTE	9

/*
 * The longest time that one I2C message may take, at the clock rate that the firmware declares.
 * Messages are kept short because RTCs and sensors may be waiting for the I2C bus.
 *
 * The aim is 6 ms. The limit is 0.4 ms lower, to allow for a clock that runs a little slow. A clock
 * that drops to half speed misses the aim: a message can then take up to 12 ms.
 */
#define LONGEST_MESSAGE_NS	5600000

/* The longest message, in bytes, if the I2C clock is unknown: enough for one LCD operation. */
#define SHORT_MESSAGE		5

/*
 * Sends @bytes as one I2C message. On an adapter that has only SMBus, the first byte is sent as the
 * SMBus command, which looks the same on the wires.
 */
static int textlcd_i2c_queue_send(struct i2c_client *client, const u8 *bytes, int length)
{
	int ret;

	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);

	ret = i2c_master_send(client, bytes, length);

	return ret < 0 || ret == length ? ret : -EIO;
}

void textlcd_i2c_queue_flush(struct textlcd_bus *bus)
{
	struct textlcd_i2c_queue *queue = container_of(bus, struct textlcd_i2c_queue, bus);

	if (!queue->length)
		return;

	if (!bus->error)
		textlcd_bus_note(bus, textlcd_i2c_queue_send(queue->client, queue->message,
							     queue->length));
	queue->length = 0;
	bus->lag = ktime_get() - queue->clock;
}

void textlcd_i2c_queue_begin(struct textlcd_i2c_queue *queue, ktime_t earliest)
{
	/* The I2C address is sent first, so the first data byte takes 2 * @byte_ns to arrive. */
	queue->clock = textlcd_bus_wait(&queue->bus, earliest - 2 * queue->byte_ns) +
		       queue->byte_ns;
}

void textlcd_i2c_queue_add(struct textlcd_i2c_queue *queue, u8 byte)
{
	queue->message[queue->length++] = byte;
	queue->clock += queue->byte_ns;
	if (queue->length == queue->max_length)
		textlcd_i2c_queue_flush(&queue->bus);
}

/*
 * Returns the I2C clock rate that the device tree gives for the root adapter, above any muxes.
 * Returns 0 if the device tree gives none.
 */
static u32 textlcd_i2c_declared_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz;
}

int textlcd_i2c_queue_init(struct textlcd_i2c_queue *queue, struct i2c_client *client, u32 least)
{
	struct i2c_adapter *adapter = client->adapter;
	u32 declared_hz = textlcd_i2c_declared_hz(adapter);
	u32 hz = clamp_val(declared_hz ?: U32_MAX, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ);
	u32 byte_ns = BITS_PER_I2C_BYTE * (NSEC_PER_SEC / hz), limit = 0, wanted = SHORT_MESSAGE;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		limit = sizeof(queue->message);
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE))
		limit = 1;
	if (limit == 1 && i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		limit += I2C_SMBUS_BLOCK_MAX;
	if (adapter->quirks && adapter->quirks->max_write_len)
		limit = min_t(u32, limit, adapter->quirks->max_write_len);
	if (limit < least)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot send %u-byte messages\n", least);

	if (declared_hz)
		wanted = max_t(u32, LONGEST_MESSAGE_NS / byte_ns, least + 1) - 1;

	queue->client = client;
	/* Shorten byte_ns by a sixteenth, in case the I2C clock runs faster than declared. */
	queue->byte_ns = byte_ns - byte_ns / 16;
	queue->knows_speed = declared_hz;
	queue->max_length = min(wanted, limit);

	return 0;
}
