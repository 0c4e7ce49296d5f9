// SPDX-License-Identifier: GPL-2.0
/* GPIO lines, a PCF8574 and I2C built in, from the driver's calls to the emulated panel. */
#include "hw/wiring.h"

/* Far quicker than any real call, which leaves the timing to the driver's own delays. */
#define GPIO_CALL_NS	10

/* The start, the address, and the stop of the message before; then each byte. */
#define HEADER_BITS	11
#define BYTE_BITS	9

struct gpio_desc {
	u32 pin;
};

ktime_t simulated_ns = NSEC_PER_SEC;
struct emu_panel simulated_panel;
struct i2c_adapter simulated_adapter;

static unsigned int data_lines;
static const struct textlcd_pins *wired;

static int drive(u32 pins, u32 levels, u32 driven)
{
	struct emu_panel *panel = &simulated_panel;

	simulated_ns += GPIO_CALL_NS;
	emu_drive(panel, simulated_ns, (panel->levels & ~pins) | (levels & pins), driven);
	return 0;
}

int gpiod_direction_output(struct gpio_desc *desc, int level)
{
	return drive(desc->pin, level ? ~0 : 0, simulated_panel.driven | desc->pin);
}

int gpiod_direction_input(struct gpio_desc *desc)
{
	return drive(0, 0, simulated_panel.driven & ~desc->pin);
}

int gpiod_set_value_cansleep(struct gpio_desc *desc, int level)
{
	return drive(desc->pin, level ? ~0 : 0, simulated_panel.driven);
}

int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *unused,
				   unsigned long *levels)
{
	u32 pins = 0, high = 0;

	for (unsigned int i = 0; i < count; i++) {
		pins |= descs[i]->pin;
		high |= test_bit(i, levels) ? descs[i]->pin : 0;
	}
	return drive(pins, high, simulated_panel.driven);
}

int gpiod_get_value(struct gpio_desc *desc)
{
	return !!emu_sample(&simulated_panel, simulated_ns, desc->pin);
}

int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *unused,
				   unsigned long *levels)
{
	for (unsigned int i = 0; i < count; i++)
		__assign_bit(i, levels, gpiod_get_value(descs[i]));
	return 0;
}

struct gpio_desc *devm_gpiod_get_index_optional(struct device *dev, const char *name,
						unsigned int index, int flags)
{
	struct gpio_desc *desc;

	if (simulated_adapter.real_hz)
		return NULL;

	desc = simulated_alloc(sizeof(*desc));
	if (!strcmp(name, "data"))
		desc->pin = BIT(8 - data_lines + index);
	else if (!strcmp(name, "enable"))
		desc->pin = EMU_E1 << index;
	else
		desc->pin = !strcmp(name, "rs") ? EMU_RS : !strcmp(name, "rw") ? EMU_RW :
			    EMU_BACKLIGHT;
	return desc;
}

/* The bit of the port that is wired to the panel's pin number @number. */
static u8 port_bit(unsigned int number)
{
	const u8 bits[] = {
		[4] = wired->data[0], wired->data[1], wired->data[2], wired->data[3],
		wired->rs, wired->rw, wired->enable[0], wired->enable[1], wired->backlight,
	};

	return bits[number];
}

static u32 inverted_pins(void)
{
	return wired->backlight_active_low ? EMU_BACKLIGHT : 0;
}

static u32 levels_of(u8 port)
{
	u32 levels = 0x0f;

	for (unsigned int number = 4; BIT(number) <= EMU_BACKLIGHT; number++)
		levels |= port & port_bit(number) ? BIT(number) : 0;
	return levels ^ inverted_pins();
}

/* Lets @bits pass, and returns whether the chip acknowledges them. */
static bool clock_out(unsigned int bits)
{
	u32 *faults = simulated_panel.faults;
	bool lost = faults[EMU_FAULT_LOST_TRANSFER];

	simulated_ns += bits * (NSEC_PER_SEC / simulated_adapter.real_hz);
	faults[EMU_FAULT_LOST_TRANSFER] = 0;
	return !lost && !faults[EMU_FAULT_I2C] && (wired || simulated_panel.powered);
}

static int send(const u8 *bytes, int count)
{
	ktime_t start = simulated_ns;

	if (!clock_out(HEADER_BITS))
		return -ENXIO;

	for (int i = 0; i < count; i++) {
		u32 levels = wired ? levels_of(bytes[i]) : 0;

		if (!clock_out(BYTE_BITS))
			return -EIO;
		if (wired)
			emu_drive(&simulated_panel, simulated_ns, levels, ~(levels & EMU_DATA));
		else
			emu_i2c_write(&simulated_panel, simulated_ns, bytes[i], !i);
	}
	emu_hold_bus(&simulated_panel, simulated_ns, simulated_ns - start);
	return 0;
}

int i2c_master_send(struct i2c_client *client, const u8 *bytes, int count)
{
	assert(i2c_check_functionality(client->adapter, I2C_FUNC_I2C));
	return send(bytes, count) ?: count;
}

int i2c_smbus_write_byte(struct i2c_client *client, u8 byte)
{
	return send(&byte, 1);
}

int i2c_smbus_write_i2c_block_data(struct i2c_client *client, u8 command, u8 count,
				   const u8 *bytes)
{
	u8 message[1 + I2C_SMBUS_BLOCK_MAX] = { command };

	assert(count <= I2C_SMBUS_BLOCK_MAX);
	memcpy(message + 1, bytes, count);
	return send(message, 1 + count);
}

int i2c_smbus_read_byte(struct i2c_client *client)
{
	u32 levels;
	u8 port = 0;

	if (!clock_out(HEADER_BITS + BYTE_BITS))
		return -ENXIO;

	levels = emu_sample(&simulated_panel, simulated_ns, ~0) ^ inverted_pins();
	for (unsigned int number = 4; BIT(number) <= EMU_BACKLIGHT; number++)
		port |= levels & BIT(number) ? port_bit(number) : 0;
	return port;
}

void simulated_connect(unsigned int bus_width, const struct textlcd_pins *pins)
{
	data_lines = bus_width;
	wired = pins;
	if (pins)
		simulated_panel.config.reset_levels = levels_of(U8_MAX);
}
