// SPDX-License-Identifier: GPL-2.0
/*
 * A panel behind a PCF8574. Each byte of a message sets all eight pins at one
 * instant, so a pulse is two bytes, and a message carries many pulses. A byte
 * cannot arrive sooner than the I2C clock allows, and that is what times them:
 * a short wait is a byte repeated, and a long one ends the message.
 *
 * A pin that is written high is only pulled up weakly, and serves as an input.
 */

#include <linux/i2c.h>
#include <linux/property.h>

#include "bus.h"

/* Eight and the acknowledgment. */
#define BITS_PER_I2C_BYTE	9

/* Clocks and sensors share the bus. It is 6 ms if that runs a little slow, 12 at half speed. */
#define LONGEST_MESSAGE_US	5600
#define LONGEST_MESSAGE		256

/* For a wait above this, the bus is better given to others. */
#define LONGEST_PADDING_NS	300000

/* RS, and two pulses. */
#define OPERATION_BYTES		5

/**
 * struct textlcd_backpack - a PCF8574, and the message that is being made for it
 * @bus: what the controllers see; its latched_at is when the last change arrives
 * @client: the chip
 * @pins: its pin map
 * @data_pins: the four together
 * @enable_pins: the one or two together
 * @byte_ns: the least time that a byte takes
 * @padding_ns: the longest wait to fill with bytes
 * @max_length: of a message
 * @port: the last byte that was queued
 * @vouched: since the last finish, the chip has been seen to have kept its power
 * @clock: when the last byte of @message will arrive
 * @length: of @message
 * @message: the queue
 */
struct textlcd_backpack {
	struct textlcd_bus bus;
	struct i2c_client *client;
	struct textlcd_pins pins;
	u8 data_pins;
	u8 enable_pins;
	u32 byte_ns;
	u32 padding_ns;
	unsigned int max_length;

	u8 port;
	bool vouched;
	ktime_t clock;
	unsigned int length;
	u8 message[LONGEST_MESSAGE];
};

static struct textlcd_backpack *to_textlcd_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_backpack, bus);
}

/* The chip has no registers: to it an SMBus command is one more byte for the port. */
static int textlcd_backpack_send(struct i2c_client *client, const u8 *bytes, int length)
{
	int ret;

	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);

	ret = i2c_master_send(client, bytes, length);

	return ret < 0 || ret == length ? ret : -EIO;
}

static void textlcd_backpack_flush(struct textlcd_bus *bus)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);

	if (!backpack->length)
		return;

	if (!bus->error)
		textlcd_bus_note(bus, textlcd_backpack_send(backpack->client, backpack->message,
							    backpack->length));
	backpack->length = 0;
	bus->lag = ktime_get() - backpack->clock;
}

static void textlcd_backpack_queue(struct textlcd_backpack *backpack, u8 port)
{
	backpack->port = port;
	backpack->message[backpack->length++] = port;
	backpack->clock += backpack->byte_ns;
	if (backpack->length == backpack->max_length)
		textlcd_backpack_flush(&backpack->bus);
}

/* The levels on the pins, once the last change has had time to take effect. */
static u8 textlcd_backpack_get(struct textlcd_backpack *backpack)
{
	struct textlcd_bus *bus = &backpack->bus;
	int ret = 0;

	textlcd_bus_wait(bus, bus->latched_at + textlcd_bus_half_cycle(bus));
	if (!bus->error)
		ret = i2c_smbus_read_byte(backpack->client);
	textlcd_bus_note(bus, ret);

	return bus->error ? 0 : ret;
}

/* The chip starts with all pins high, and we left E low. The next write would hide that. */
static void textlcd_backpack_vouch(struct textlcd_bus *bus)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);

	if (!backpack->vouched && textlcd_backpack_get(backpack) & backpack->enable_pins) {
		bus->lost_power = true;
		bus->error = -ENOLINK;
	}
	backpack->vouched = true;
}

/* Queues @port to arrive no earlier than @earliest, and half a cycle after the last change. */
static void textlcd_backpack_put(struct textlcd_backpack *backpack, ktime_t earliest, u8 port)
{
	struct textlcd_bus *bus = &backpack->bus;

	textlcd_backpack_vouch(bus);
	if (bus->error)
		return;

	/* From here on, when the byte before this one must have arrived. */
	earliest = max(earliest, bus->latched_at + textlcd_bus_half_cycle(bus)) - backpack->byte_ns;

	if (earliest - backpack->clock > backpack->padding_ns)
		textlcd_backpack_flush(bus);
	while (backpack->length && backpack->clock < earliest)
		textlcd_backpack_queue(backpack, backpack->port);

	/* In a new message that byte is the address. */
	if (!backpack->length)
		backpack->clock = textlcd_bus_wait(bus, earliest - backpack->byte_ns) +
				  backpack->byte_ns;

	textlcd_backpack_queue(backpack, port);
	bus->latched_at = backpack->clock;
}

static void textlcd_backpack_set(struct textlcd_backpack *backpack, ktime_t earliest, u8 mask,
				 u8 levels)
{
	u8 changes = (backpack->port ^ levels) & mask;

	if (changes)
		textlcd_backpack_put(backpack, earliest, backpack->port ^ changes);
}

static u8 textlcd_backpack_encode(const struct textlcd_backpack *backpack, u8 value)
{
	u8 port = 0;
	int i;

	for (i = 0; i < ARRAY_SIZE(backpack->pins.data); i++)
		port |= value & BIT(i) ? backpack->pins.data[i] : 0;

	return port;
}

static u8 textlcd_backpack_get_data(struct textlcd_backpack *backpack)
{
	u8 port = textlcd_backpack_get(backpack), value = 0;
	int i;

	for (i = 0; i < ARRAY_SIZE(backpack->pins.data); i++)
		value |= port & backpack->pins.data[i] ? BIT(i) : 0;

	return value;
}

/* RS and R/W have to be there before E rises, so a change of them takes a byte of its own. */
static void textlcd_backpack_select(struct textlcd_backpack *backpack, bool rs, bool read)
{
	u8 reading = read ? backpack->pins.rw | backpack->data_pins : 0;

	textlcd_backpack_set(backpack, 0, backpack->pins.rs | backpack->pins.rw | reading,
			     (rs ? backpack->pins.rs : 0) | reading);
}

static void textlcd_backpack_write(struct textlcd_bus *bus, ktime_t earliest,
				   unsigned int controller, bool rs, u8 value)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);
	u8 enable = backpack->pins.enable[controller];

	textlcd_backpack_select(backpack, rs, false);
	textlcd_backpack_set(backpack, earliest - backpack->byte_ns, backpack->data_pins | enable,
			     textlcd_backpack_encode(backpack, value) | enable);
	textlcd_backpack_set(backpack, earliest, enable, 0);
}

static u8 textlcd_backpack_read(struct textlcd_bus *bus, ktime_t earliest, unsigned int controller,
				bool rs)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);
	u8 enable = backpack->pins.enable[controller], value;

	textlcd_backpack_select(backpack, rs, true);
	textlcd_backpack_set(backpack, earliest, enable, enable);
	value = textlcd_backpack_get_data(backpack);
	textlcd_backpack_set(backpack, 0, enable, 0);

	return value;
}

static u8 textlcd_backpack_loop_back(struct textlcd_bus *bus, u8 value)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);

	textlcd_backpack_select(backpack, false, false);
	textlcd_backpack_set(backpack, 0, backpack->data_pins,
			     textlcd_backpack_encode(backpack, value));

	return textlcd_backpack_get_data(backpack);
}

static void textlcd_backpack_light(struct textlcd_bus *bus, bool on)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);

	textlcd_backpack_set(backpack, 0, backpack->pins.backlight,
			     on == backpack->pins.backlight_active_low ? 0 : U8_MAX);
}

static void textlcd_backpack_finish(struct textlcd_bus *bus)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);

	textlcd_backpack_vouch(bus);
	/* Most updates begin with an address. Nobody waits for this byte now. */
	textlcd_backpack_select(backpack, false, false);
	textlcd_backpack_flush(bus);
	backpack->vouched = false;
}

/* Returns the levels on the pins then. */
static u8 textlcd_backpack_try(struct textlcd_backpack *backpack, u8 mask, u8 levels)
{
	textlcd_backpack_set(backpack, 0, mask, levels);

	return textlcd_backpack_get(backpack);
}

/*
 * Other expanders share the PCF8574's addresses, and take our bytes for registers
 * and values. So each is a message of its own here, which sets nothing in them.
 */
static void textlcd_backpack_reset(struct textlcd_bus *bus)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);
	const struct textlcd_pins *pins = &backpack->pins;
	u8 harmless = backpack->data_pins | pins->rs;
	u8 ours = harmless | backpack->enable_pins | pins->rw;
	u8 port = textlcd_backpack_get(backpack), high, low;

	/* Then it is the panel that holds a data pin low. */
	if (port & pins->rw)
		port |= backpack->data_pins;

	/* Nothing else may move as E falls, so this starts from the levels that the pins have. */
	backpack->vouched = true;
	textlcd_backpack_put(backpack, 0,
			     (backpack->port & ~ours) | (port & ours & ~backpack->enable_pins));
	textlcd_backpack_flush(bus);

	high = textlcd_backpack_try(backpack, ours, harmless);
	low = textlcd_backpack_try(backpack, ours, 0);

	/* One pin that follows will do: bad lines are for the self-test to name. */
	if (!bus->error && ((high | low) & backpack->enable_pins || !(high & ~low & harmless))) {
		bus->error = -ENODEV;
		bus->cause = "the chip does not act as a PCF8574; is it an MCP23008?";
	}
}

/* The I2C clock that the device tree gives the adapter at the root of any muxes, or 0. */
static u32 textlcd_backpack_declared_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz;
}

static void textlcd_backpack_time(struct textlcd_backpack *backpack, u32 declared_hz)
{
	/* Where no speed is declared it may be any, so waits are slept and messages short. */
	u32 hz = clamp_val(declared_hz ?: U32_MAX, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ);
	u32 byte_ns = BITS_PER_I2C_BYTE * (NSEC_PER_SEC / hz);

	/* A sixteenth in hand, for a divider that rounds the clock up. */
	backpack->byte_ns = byte_ns - byte_ns / 16;
	backpack->padding_ns = declared_hz ? LONGEST_PADDING_NS : 0;
	backpack->max_length = OPERATION_BYTES;
	if (declared_hz)
		backpack->max_length = clamp_val(LONGEST_MESSAGE_US * NSEC_PER_USEC / byte_ns, 2,
						 LONGEST_MESSAGE + 1) - 1;
}

static unsigned int textlcd_backpack_adapter_limit(struct i2c_adapter *adapter)
{
	unsigned int limit = 1;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		limit = LONGEST_MESSAGE;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		limit = 1 + I2C_SMBUS_BLOCK_MAX;

	if (adapter->quirks && adapter->quirks->max_write_len)
		limit = min_t(unsigned int, limit, adapter->quirks->max_write_len);

	return limit;
}

static const struct textlcd_bus_ops textlcd_backpack_ops = {
	.reset		= textlcd_backpack_reset,
	.watch		= textlcd_backpack_vouch,
	.write		= textlcd_backpack_write,
	.read		= textlcd_backpack_read,
	.loop_back	= textlcd_backpack_loop_back,
	.light		= textlcd_backpack_light,
	.flush		= textlcd_backpack_flush,
	.finish		= textlcd_backpack_finish,
};

struct textlcd_bus *devm_textlcd_backpack_bus(struct i2c_client *client,
					      const struct textlcd_wiring *wiring,
					      const struct textlcd_pins *pins)
{
	struct device *dev = &client->dev;
	struct textlcd_backpack *backpack;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "the I2C adapter cannot send and receive a byte\n"));

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return ERR_PTR(-ENOMEM);

	textlcd_bus_init(&backpack->bus, &textlcd_backpack_ops, "the backpack's pins", wiring);
	backpack->bus.has_light = pins->backlight;

	backpack->client = client;
	backpack->pins = *pins;
	backpack->data_pins = textlcd_backpack_encode(backpack, U8_MAX);
	backpack->enable_pins = pins->enable[0] | pins->enable[1];
	backpack->port = U8_MAX;

	textlcd_backpack_time(backpack, textlcd_backpack_declared_hz(client->adapter));
	backpack->max_length = min(backpack->max_length,
				   textlcd_backpack_adapter_limit(client->adapter));

	return &backpack->bus;
}
