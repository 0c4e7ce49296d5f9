// SPDX-License-Identifier: GPL-2.0
/* The third way in: a 100 kHz I2C bus with a PCF8574 backpack on it. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>

#include "lcdemu.h"

#define PCF8574_ADDRESS	0x27
#define PCF8574_LINES	8

/* Eight lines leave no room for DB0-DB3. */
#define UNCONNECTED_PINS	0x0f

#define I2C_BIT_US	10
/* Eight bits and the acknowledgment. */
#define I2C_BYTE_US	(9 * I2C_BIT_US)
/* The start, the address, and the stop of the message before. */
#define I2C_HEADER_US	(I2C_BYTE_US + 2 * I2C_BIT_US)

/* A real adapter waits for its interrupt, so this time costs no CPU either. */
static void lcdemu_take_bus_time(unsigned int us)
{
	usleep_range_state(us, us, TASK_UNINTERRUPTIBLE);
}

static bool lcdemu_acknowledges(struct lcdemu *emu, const struct i2c_msg *message)
{
	guard(spinlock_irqsave)(&emu->lock);

	emu->panel.counts.transfers++;
	return message->addr == PCF8574_ADDRESS && !emu->panel.faults[EMU_FAULT_I2C];
}

static u32 lcdemu_levels_of(const struct lcdemu *emu, u8 port)
{
	return (lcdemu_pins_of(emu, port) ^ emu->inverted) | UNCONNECTED_PINS;
}

/* A PCF8574 only pulls down: a pin that is written high is an input too. */
static void lcdemu_write_port(struct lcdemu *emu, u8 port)
{
	u32 levels = lcdemu_levels_of(emu, port);

	guard(spinlock_irqsave)(&emu->lock);
	emu_drive(&emu->panel, ktime_get_ns(), levels, ~(levels & EMU_DATA));
}

static u8 lcdemu_read_port(struct lcdemu *emu)
{
	guard(spinlock_irqsave)(&emu->lock);
	return lcdemu_lines_of(emu, emu_sample(&emu->panel, ktime_get_ns(), ~0) ^ emu->inverted);
}

static int lcdemu_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct lcdemu *emu = i2c_get_adapdata(adapter);

	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		if (!lcdemu_acknowledges(emu, message)) {
			lcdemu_take_bus_time(I2C_HEADER_US);
			return -ENXIO;
		}

		for (unsigned int i = 0; i < message->len; i++) {
			lcdemu_take_bus_time(I2C_BYTE_US + (i ? 0 : I2C_HEADER_US));
			if (message->flags & I2C_M_RD)
				message->buf[i] = lcdemu_read_port(emu);
			else
				lcdemu_write_port(emu, message->buf[i]);
		}
	}
	return count;
}

static u32 lcdemu_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm lcdemu_algorithm = {
	.master_xfer = lcdemu_transfer,
	.functionality = lcdemu_functionality,
};

int lcdemu_add_expander(struct lcdemu *emu)
{
	struct i2c_adapter *adapter;

	for (unsigned int i = 0; i < emu->wire_count; i++)
		if (emu->wires[i].offset >= PCF8574_LINES)
			return dev_err_probe(emu->dev, -EINVAL, "%s: a PCF8574 has %d lines\n",
					     emu->wires[i].property, PCF8574_LINES);

	emu->panel.config.reset_levels = lcdemu_levels_of(emu, U8_MAX);

	adapter = devm_kzalloc(emu->dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	strscpy(adapter->name, dev_name(emu->dev), sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = &lcdemu_algorithm;
	adapter->dev.parent = emu->dev;
	adapter->dev.of_node = emu->dev->of_node;
	i2c_set_adapdata(adapter, emu);
	return devm_i2c_add_adapter(emu->dev, adapter);
}
