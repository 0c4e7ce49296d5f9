// SPDX-License-Identifier: GPL-2.0
/*
 * The third way in: an I2C bus with an expander or a controller on it.
 * Each byte arrives on the dot.
 */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>

#include "expander.h"
#include "light.h"

/* Eight bits and the acknowledgment. */
#define BYTE_BITS	9
/* The start, the address, and the stop of the message before. */
#define HEADER_BITS	(BYTE_BITS + 2)

/* As in a Raspberry Pi's adapter. The CPU is woken once for this many bytes. */
#define FIFO_BYTES	16U

/**
 * struct lcdemu_i2c - the bus, guarded by its panel's lock
 * @adapter: what the I2C core sees
 * @quirks: its limits
 * @functionality: what it can do
 * @skips_empty: it sends no empty message, and reports success
 * @bit_ns: its real speed
 * @chip: the expander
 * @address: where that answers
 * @light: the chip that works the light, if one does
 * @bystander: the address of a PCF8574 that works relays, or 0
 * @relays: its port
 * @channel: if that is a mux instead, the bit of its register that connects @chip
 * @message: the one on the wire, or NULL
 * @done: how many of its bytes have arrived
 * @next_at: when the next one will
 */
struct lcdemu_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	bool skips_empty;
	u32 bit_ns;
	struct lcdemu_expander chip;
	u32 address;
	struct lcdemu_light light;
	u32 bystander;
	u8 relays;
	u32 channel;
	struct i2c_msg *message;
	unsigned int done;
	u64 next_at;
};

static bool lcdemu_acknowledges(struct lcdemu *emu, const struct i2c_msg *message)
{
	u32 *faults = emu->panel.faults;
	bool lost = faults[EMU_FAULT_LOST_TRANSFER];

	if (message->addr && message->addr == emu->i2c->light.address)
		return lcdemu_light_answers(&emu->i2c->light, message);
	if (message->addr != emu->i2c->address)
		return message->addr && message->addr == emu->i2c->bystander;

	faults[EMU_FAULT_LOST_TRANSFER] = 0;
	return !lost && !faults[EMU_FAULT_I2C] &&
	       (emu->panel.powered || !emu_has_i2c(&emu->panel.config));
}

/* Returns whether the byte was acknowledged. */
static bool lcdemu_move_byte(struct lcdemu *emu, struct lcdemu_i2c *bus)
{
	bool reading = bus->message->flags & I2C_M_RD;
	u8 *byte = &bus->message->buf[bus->done];

	if (bus->message->addr == bus->bystander) {
		emu->panel.counts.bystander_bytes++;
		if (reading)
			*byte = bus->relays;
		bus->relays = *byte;
	} else if (bus->message->addr == bus->light.address && reading) {
		*byte = lcdemu_light_read(&bus->light);
	} else if (bus->message->addr == bus->light.address) {
		return lcdemu_light_write(&bus->light, bus->next_at, *byte, !bus->done);
	} else if (emu_has_i2c(&emu->panel.config) && !reading) {
		emu_i2c_write(&emu->panel, bus->next_at, *byte, !bus->done);
	} else if (emu_has_i2c(&emu->panel.config)) {
		emu_i2c_read(&emu->panel, bus->next_at);
	} else if (reading) {
		*byte = lcdemu_expander_read(&bus->chip, bus->next_at);
	} else {
		lcdemu_expander_write(&bus->chip, bus->next_at, *byte, !bus->done);
	}
	return true;
}

u64 lcdemu_now(struct lcdemu *emu)
{
	struct lcdemu_i2c *bus = emu->i2c;
	u64 now = ktime_get_ns();

	while (bus && bus->message && bus->done < bus->message->len && bus->next_at <= now) {
		if (!lcdemu_acknowledges(emu, bus->message) || !lcdemu_move_byte(emu, bus)) {
			bus->message = NULL;
			break;
		}
		bus->done++;
		bus->next_at += BYTE_BITS * bus->bit_ns;
	}
	return now;
}

/* A real adapter waits for its interrupt, so this time costs no CPU either. */
static void lcdemu_sleep_until(ktime_t until)
{
	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&until, HRTIMER_MODE_ABS));
}

static int lcdemu_move_message(struct lcdemu *emu, struct i2c_msg *message)
{
	struct lcdemu_i2c *bus = emu->i2c;
	u64 byte_ns = BYTE_BITS * bus->bit_ns, until;
	unsigned int left = message->len;
	bool acknowledged;

	scoped_guard(spinlock_irqsave, &emu->lock) {
		emu->panel.counts.transfers++;
		acknowledged = lcdemu_acknowledges(emu, message) &&
			       (message->addr == bus->bystander || !(bus->channel & ~bus->relays));
		until = ktime_get_ns() + HEADER_BITS * bus->bit_ns;
		bus->message = acknowledged ? message : NULL;
		bus->done = 0;
		bus->next_at = until + byte_ns;
	}

	do {
		unsigned int count = acknowledged ? min(left, FIFO_BYTES) : 0;

		until += count * byte_ns;
		left -= count;
		lcdemu_sleep_until(until);

		guard(spinlock_irqsave)(&emu->lock);
		lcdemu_now(emu);
		acknowledged = bus->message;
		if (!left)
			bus->message = NULL;
	} while (left && acknowledged);

	return acknowledged ? 0 : -ENXIO;
}

static int lcdemu_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct lcdemu *emu = i2c_get_adapdata(adapter);
	u64 bits = 0;
	int err = 0;

	if (emu->i2c->skips_empty && !messages->len)
		return count;

	if (READ_ONCE(emu->panel.faults[EMU_FAULT_I2C_STUCK])) {
		scoped_guard(spinlock_irqsave, &emu->lock)
			emu->panel.counts.transfers++;
		lcdemu_sleep_until(ktime_get() + NSEC_PER_SEC);
		return -ETIMEDOUT;
	}

	for (int i = 0; i < count && !err; i++) {
		bits += HEADER_BITS + BYTE_BITS * messages[i].len;
		err = lcdemu_move_message(emu, &messages[i]);
	}

	guard(spinlock_irqsave)(&emu->lock);
	emu_hold_bus(&emu->panel, ktime_get_ns(), bits * emu->i2c->bit_ns);
	return err ?: count;
}

static u32 lcdemu_functionality(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct lcdemu_i2c, adapter)->functionality;
}

static int lcdemu_smbus(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			char read_write, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg message = { .addr = address, .len = 1, .buf = bytes };

	if (kind == I2C_SMBUS_BYTE && read_write == I2C_SMBUS_READ) {
		message.flags = I2C_M_RD;
		message.buf = &data->byte;
	} else if (kind == I2C_SMBUS_I2C_BLOCK_DATA && read_write == I2C_SMBUS_WRITE &&
		   i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		message.len += data->block[0];
	} else if (kind != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return min(lcdemu_transfer(adapter, &message, 1), 0);
}

static const struct i2c_algorithm lcdemu_i2c_algorithm = {
	.master_xfer = lcdemu_transfer,
	.functionality = lcdemu_functionality,
};

static const struct i2c_algorithm lcdemu_smbus_algorithm = {
	.smbus_xfer = lcdemu_smbus,
	.functionality = lcdemu_functionality,
};

static void lcdemu_read_bus(struct lcdemu_i2c *bus, const struct device_node *node)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ, longest = 0;

	bus->address = 0x27;
	of_property_read_u32(node, "chip-address", &bus->address);
	of_property_read_u32(node, "bystander-address", &bus->bystander);
	of_property_read_u32(node, "mux-channel-mask", &bus->channel);
	bus->relays = bus->channel ? 0 : U8_MAX;

	of_property_read_u32(node, "clock-frequency", &hz);
	of_property_read_u32(node, "real-hz", &hz);
	bus->bit_ns = NSEC_PER_SEC / hz;

	of_property_read_u32(node, "longest-write", &longest);
	bus->quirks.max_write_len = longest;

	bus->skips_empty = of_property_read_bool(node, "skips-empty-messages");
	bus->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	if (of_property_read_bool(node, "smbus-only"))
		bus->functionality = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	if (of_property_read_bool(node, "bytes-only"))
		bus->functionality = I2C_FUNC_SMBUS_BYTE;
}

int lcdemu_add_i2c(struct lcdemu *emu)
{
	struct lcdemu_i2c *bus = devm_kzalloc(emu->dev, sizeof(*bus), GFP_KERNEL);
	struct i2c_adapter *adapter;
	int err;

	if (!bus)
		return -ENOMEM;

	emu->i2c = bus;
	lcdemu_read_bus(bus, emu->dev->of_node);

	adapter = &bus->adapter;
	strscpy(adapter->name, dev_name(emu->dev), sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = bus->functionality & I2C_FUNC_I2C ? &lcdemu_i2c_algorithm :
							    &lcdemu_smbus_algorithm;
	adapter->quirks = &bus->quirks;
	adapter->dev.parent = emu->dev;
	adapter->dev.of_node = emu->dev->of_node;
	i2c_set_adapdata(adapter, emu);

	if (emu_has_i2c(&emu->panel.config))
		err = lcdemu_light_init(&bus->light, emu);
	else
		err = lcdemu_expander_init(&bus->chip, emu);
	if (err)
		return err;

	/* Adding the adapter probes the chip's driver, and power must come before that. */
	lcdemu_supply(emu, !of_property_read_bool(emu->dev->of_node, "switched-supply"));
	return devm_i2c_add_adapter(emu->dev, adapter);
}
