// SPDX-License-Identifier: GPL-2.0
/*
 * The bus to a panel on a "backpack", a board with a PCF8574 or MCP23008 I2C expander. Each byte of
 * an I2C message sets all eight pins at one instant, so a pulse on E takes two bytes. A short wait
 * is made by repeating a byte, and a long wait ends the message.
 *
 * A PCF8574 pulls a high pin up only weakly, so such a pin also serves as an input. An MCP23008
 * drives its pins high, so the driver never reads a panel through an MCP23008. Messages to an
 * MCP23008 start with a register number.
 */

#include "i2c-queue.h"

/*
 * To pass time between two pin changes, the driver pads the I2C message with bytes that leave the
 * pins unchanged. This is the longest delay that is made by padding. For a longer delay the driver
 * ends the I2C message, which frees the I2C bus for other devices.
 */
#define LONGEST_PADDING_NS	300000

#define MCP_IODIR		0x00
#define MCP_DEFVAL		0x03
#define MCP_IOCON		0x05
#define MCP_IOCON_SEQOP		0x20
#define MCP_IOCON_ABSENT	0x40
#define MCP_OLAT		0x0a

/*
 * The driver stores this value in the MCP23008's DEFVAL register to detect a loss of power, which
 * clears the register. A loss of power also makes the chip step to the next register after each
 * byte of a message. Bytes meant for the pins can then land in DEFVAL. The driver never sends this
 * value to the pins, so such a byte cannot hide the loss of power.
 */
#define MCP_SIGNATURE		0xff

/**
 * struct textlcd_backpack - the I2C expander that drives a panel's lines
 * @queue: holds the I2C message being built, and embeds the &struct textlcd_bus
 * @pins: maps the panel's lines to the expander's pins
 * @data_pins: the mask of all four data pins
 * @enable_pins: the mask of the one or two E pins
 * @port: the levels of all eight pins, as last queued
 * @power_checked: the expander has been checked for a loss of power since the last finish()
 *
 * Two pin changes must be at least half an E cycle apart. To keep that gap, this file sets
 * @queue.bus.latched_at at every pin change, not only when E falls.
 */
struct textlcd_backpack {
	struct textlcd_i2c_queue queue;
	struct textlcd_pins pins;
	u8 data_pins;
	u8 enable_pins;
	u8 port;
	bool power_checked;
};

static struct textlcd_backpack *to_textlcd_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_backpack, queue.bus);
}

/*
 * Reads one byte from the expander, once the last pin change has had time to take effect. The byte
 * is a PCF8574's pin levels, or an MCP23008's selected register. Returns 0 after an error.
 */
static u8 textlcd_backpack_get(struct textlcd_backpack *backpack)
{
	struct textlcd_bus *bus = &backpack->queue.bus;
	int ret = 0;

	textlcd_bus_wait(bus, bus->latched_at + textlcd_bus_half_cycle(bus));
	if (!bus->error)
		ret = i2c_smbus_read_byte(backpack->queue.client);
	textlcd_bus_note(bus, ret);

	return bus->error ? 0 : ret;
}

static u8 textlcd_mcp_get(struct textlcd_backpack *backpack, u8 number)
{
	textlcd_i2c_queue_begin(&backpack->queue, 0);
	textlcd_i2c_queue_add(&backpack->queue, number);

	return textlcd_backpack_get(backpack);
}

static void textlcd_mcp_set(struct textlcd_backpack *backpack, u8 number, u8 value)
{
	struct textlcd_i2c_queue *queue = &backpack->queue;

	textlcd_i2c_queue_begin(queue, queue->bus.latched_at + textlcd_bus_half_cycle(&queue->bus));
	textlcd_i2c_queue_add(queue, number);
	textlcd_i2c_queue_add(queue, value);
	textlcd_i2c_queue_flush(&queue->bus);
	queue->bus.latched_at = queue->clock;
}

static bool textlcd_backpack_has_restarted(struct textlcd_backpack *backpack)
{
	if (backpack->pins.on_mcp23008)
		return textlcd_mcp_get(backpack, MCP_DEFVAL) != MCP_SIGNATURE;

	/* A PCF8574 powers up with all pins high, whereas the driver leaves E low. */
	return textlcd_backpack_get(backpack) & backpack->enable_pins;
}

/*
 * Sets bus->error if the expander has lost power since its last use. The check must come before the
 * first write of an update, because a write could erase the evidence.
 */
static void textlcd_backpack_check_power(struct textlcd_bus *bus)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);

	if (!backpack->power_checked && textlcd_backpack_has_restarted(backpack) && !bus->error) {
		bus->lost_power = true;
		bus->error = -ENOLINK;
	}
	backpack->power_checked = true;
}

/*
 * Queues the byte @port, which sets all eight pins. The byte reaches the expander no earlier than
 * @earliest, and at least half an E cycle after the previous change of the pins.
 */
static void textlcd_backpack_put(struct textlcd_backpack *backpack, ktime_t earliest, u8 port)
{
	struct textlcd_i2c_queue *queue = &backpack->queue;
	struct textlcd_bus *bus = &queue->bus;
	ktime_t due = max(earliest, bus->latched_at + textlcd_bus_half_cycle(bus));

	textlcd_backpack_check_power(bus);
	if (bus->error)
		return;

	if (due - queue->byte_ns - queue->clock > (queue->knows_speed ? LONGEST_PADDING_NS : 0))
		textlcd_i2c_queue_flush(bus);
	while (queue->length && queue->clock + queue->byte_ns < due)
		textlcd_i2c_queue_add(queue, backpack->port);

	if (!queue->length && backpack->pins.on_mcp23008) {
		textlcd_i2c_queue_begin(queue, due - queue->byte_ns);
		textlcd_i2c_queue_add(queue, MCP_OLAT);
	} else if (!queue->length) {
		textlcd_i2c_queue_begin(queue, due);
	}

	textlcd_i2c_queue_add(queue, port);
	backpack->port = port;
	bus->latched_at = queue->clock;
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

/*
 * Sets RS and R/W for the next pulse, and for a read releases the data pins. RS and R/W must be
 * stable before E rises, so a change of them takes an I2C byte of its own.
 */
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
	textlcd_backpack_set(backpack, earliest - backpack->queue.byte_ns,
			     backpack->data_pins | enable,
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

static void textlcd_backpack_set_backlight(struct textlcd_bus *bus, bool on)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);

	textlcd_backpack_set(backpack, 0, backpack->pins.backlight,
			     on == backpack->pins.backlight_active_low ? 0 : U8_MAX);
}

static void textlcd_backpack_finish(struct textlcd_bus *bus)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);

	textlcd_backpack_check_power(bus);
	/*
	 * Set RS and R/W low in advance. Most updates begin with an instruction, which needs both
	 * low, so this saves the next update one I2C byte.
	 */
	textlcd_backpack_select(backpack, false, false);
	textlcd_i2c_queue_flush(bus);
	backpack->power_checked = false;
}

/* Sets the pins in @mask to @levels. Then reads all eight pins back, and returns their levels. */
static u8 textlcd_backpack_try(struct textlcd_backpack *backpack, u8 mask, u8 levels)
{
	textlcd_backpack_set(backpack, 0, mask, levels);

	return textlcd_backpack_get(backpack);
}

/*
 * Drives the panel's lines low, and checks that the chip acts as a PCF8574. Returns NULL if it
 * does, or else an error text for the log.
 *
 * Other expanders use the same I2C addresses. They treat a two-byte message as a register number
 * and a value. So this function sends only one-byte messages, which cannot write a register.
 */
static const char *textlcd_pcf_reset(struct textlcd_backpack *backpack)
{
	const struct textlcd_pins *pins = &backpack->pins;
	u8 harmless = backpack->data_pins | pins->rs;
	u8 ours = harmless | backpack->enable_pins | pins->rw;
	u8 port = textlcd_backpack_get(backpack), high, low;

	/*
	 * With R/W high, the panel may be driving the data pins, so @port may show a data pin as
	 * low. Set all data pins high in @port. A high PCF8574 pin is only a weak pull-up, and does
	 * not fight the panel's output.
	 */
	if (port & pins->rw)
		port |= backpack->data_pins;

	/*
	 * Lower E first. The controller needs its other lines to stay steady while E falls. So give
	 * those lines the levels in the local variable @port, which was read from the chip above.
	 */
	textlcd_backpack_put(backpack, 0,
			     (backpack->port & ~ours) | (port & ours & ~backpack->enable_pins));
	textlcd_i2c_queue_flush(&backpack->queue.bus);

	high = textlcd_backpack_try(backpack, ours, harmless);
	low = textlcd_backpack_try(backpack, ours, 0);

	/*
	 * @high was read with RS and the data pins set high, and @low with those pins set low. E
	 * was set low for both reads. A PCF8574 reads back the levels that were set. So E must be
	 * low in both reads, and at least one other pin must go from high to low. One pin is
	 * enough, because finding a bad line is the self-test's job.
	 */
	if ((high | low) & backpack->enable_pins || !(high & ~low & harmless))
		/* "lcdctl doctor" looks for the word "MCP23008" in this message. */
		return "the chip does not act as a PCF8574; is it an MCP23008?";

	return NULL;
}

static void textlcd_mcp_set_up(struct textlcd_backpack *backpack)
{
	const struct textlcd_pins *pins = &backpack->pins;
	u8 ours = backpack->data_pins | backpack->enable_pins | pins->rs | pins->rw;

	textlcd_mcp_set(backpack, MCP_IOCON, MCP_IOCON_SEQOP);
	textlcd_mcp_set(backpack, MCP_IODIR, ~(ours | pins->backlight));
	textlcd_mcp_set(backpack, MCP_DEFVAL, MCP_SIGNATURE);
}

/*
 * Checks that the chip acts as an MCP23008, then sets it up with the panel's lines low. Returns
 * NULL, or the text for the log if the chip is of another kind. No pin is made an output until the
 * chip has been identified.
 *
 * "lcdctl doctor" looks for the word "MCP23008" in the returned texts.
 */
static const char *textlcd_mcp_reset(struct textlcd_backpack *backpack)
{
	u8 port;

	/*
	 * Rule out a PCF8574. A PCF8574 reads back the last byte written. Here that byte is the
	 * register number MCP_IODIR, which is 0. An MCP23008's IODIR register may contain 0 too, so
	 * write 0xff to the register and read again.
	 */
	if (!textlcd_mcp_get(backpack, MCP_IODIR)) {
		textlcd_mcp_set(backpack, MCP_IODIR, U8_MAX);
		if (!textlcd_mcp_get(backpack, MCP_IODIR))
			return "the chip does not act as an MCP23008; is it a PCF8574?";
	}
	/*
	 * Rule out an MCP23017. The bit MCP_IOCON_ABSENT does not exist on an MCP23008, but reads
	 * back as set on an MCP23017, where setting it does no harm.
	 */
	textlcd_mcp_set(backpack, MCP_IOCON, MCP_IOCON_SEQOP | MCP_IOCON_ABSENT);
	if (textlcd_mcp_get(backpack, MCP_IOCON) == (MCP_IOCON_SEQOP | MCP_IOCON_ABSENT))
		return "the chip does not act as an MCP23008; is it an MCP23017?";

	/* Lower E by itself first, because no other line may change as E falls. */
	port = textlcd_mcp_get(backpack, MCP_OLAT);
	textlcd_mcp_set(backpack, MCP_OLAT, port & ~backpack->enable_pins);
	backpack->port = port & backpack->pins.backlight;
	textlcd_mcp_set(backpack, MCP_OLAT, backpack->port);
	textlcd_mcp_set_up(backpack);

	return NULL;
}

static void textlcd_backpack_reinit(struct textlcd_bus *bus)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);

	if (backpack->pins.on_mcp23008) {
		textlcd_backpack_check_power(bus);
		textlcd_mcp_set_up(backpack);
	}
}

static void textlcd_backpack_reset(struct textlcd_bus *bus)
{
	struct textlcd_backpack *backpack = to_textlcd_backpack(bus);
	const char *wrong_chip;

	backpack->power_checked = true;
	if (backpack->pins.on_mcp23008)
		wrong_chip = textlcd_mcp_reset(backpack);
	else
		wrong_chip = textlcd_pcf_reset(backpack);

	if (wrong_chip && !bus->error) {
		bus->error = -ENODEV;
		bus->cause = wrong_chip;
	}
}

static const struct textlcd_bus_ops textlcd_backpack_ops = {
	.reset		= textlcd_backpack_reset,
	.reinit		= textlcd_backpack_reinit,
	.ping		= textlcd_backpack_check_power,
	.write		= textlcd_backpack_write,
	.read		= textlcd_backpack_read,
	.loop_back	= textlcd_backpack_loop_back,
	.set_backlight	= textlcd_backpack_set_backlight,
	.flush		= textlcd_i2c_queue_flush,
	.finish		= textlcd_backpack_finish,
};

struct textlcd_bus *devm_textlcd_backpack_bus(struct i2c_client *client,
					      const struct textlcd_wiring *wiring,
					      const struct textlcd_pins *pins)
{
	struct textlcd_backpack *backpack;
	int ret;

	backpack = devm_kzalloc(&client->dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return ERR_PTR(-ENOMEM);

	ret = textlcd_i2c_queue_init(&backpack->queue, client, pins->on_mcp23008 ? 2 : 1);
	if (ret)
		return ERR_PTR(ret);

	textlcd_bus_init(&backpack->queue.bus, &textlcd_backpack_ops, "the backpack's pins",
			 wiring);
	backpack->queue.bus.has_backlight = pins->backlight;
	backpack->pins = *pins;
	backpack->data_pins = textlcd_backpack_encode(backpack, U8_MAX);
	backpack->enable_pins = pins->enable[0] | pins->enable[1];
	backpack->port = U8_MAX;

	return &backpack->queue.bus;
}
