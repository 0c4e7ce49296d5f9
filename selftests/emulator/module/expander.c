// SPDX-License-Identifier: GPL-2.0
/* The PCF8574, MCP23008 and MCP23017, as far as a panel and five buttons need them. */
#include <linux/of.h>

#include "expander.h"

/* Eight lines leave no room for DB0-DB3. */
#define UNCONNECTED_PINS	0x0f
#define MCP_SEQOP		0x20

enum { MCP_IODIR, MCP_IPOL, MCP_IOCON = 5, MCP_GPPU, MCP_GPIO = 9, MCP_OLAT };

static void lcdemu_expander_follow_power(struct lcdemu_expander *chip)
{
	if (chip->power_ons == chip->emu->panel.counts.power_ons)
		return;

	chip->power_ons = chip->emu->panel.counts.power_ons;
	chip->latch = U8_MAX;
	chip->pointer = 0;
	memset(chip->registers, 0, sizeof(chip->registers));
	chip->registers[MCP_IODIR] = U16_MAX;
}

static u32 lcdemu_levels_of(const struct lcdemu *emu, unsigned long lines)
{
	return (lcdemu_pins_of(emu, lines) ^ emu->inverted) | UNCONNECTED_PINS;
}

/* The levels on the chip's lines. Those that go nowhere are at @otherwise. */
static unsigned long lcdemu_sample(struct lcdemu *emu, u64 now, unsigned long otherwise)
{
	return lcdemu_lines_of(emu, emu_sample(&emu->panel, now, ~0) ^ emu->inverted) |
	       (otherwise & ~lcdemu_lines_of(emu, ~0));
}

static void lcdemu_mcp_step(struct lcdemu_expander *chip, unsigned int *index, unsigned int *shift)
{
	chip->pointer %= LCDEMU_MCP_REGISTERS * chip->ports;
	*index = chip->pointer / chip->ports;
	*shift = chip->pointer % chip->ports * BITS_PER_BYTE;

	/* Without sequential operation it stays, or goes to and fro between the ports. */
	if (chip->registers[MCP_IOCON] & MCP_SEQOP)
		chip->pointer ^= chip->ports - 1;
	else
		chip->pointer++;
}

static void lcdemu_mcp_write(struct lcdemu_expander *chip, u64 now, u8 byte)
{
	struct lcdemu *emu = chip->emu;
	u16 *registers = chip->registers;
	unsigned int index, shift;
	u32 pulled_up, lit;

	lcdemu_mcp_step(chip, &index, &shift);
	if (index == MCP_GPIO)
		index = MCP_OLAT;
	registers[index] = (registers[index] & ~(U8_MAX << shift)) | byte << shift;

	/* Both ports share this one. An MCP23008 lacks its top two bits. */
	if (index == MCP_IOCON)
		registers[index] = chip->ports == 2 ? byte << BITS_PER_BYTE | byte : byte & 0x3f;

	/* The plate's lights are on while lines 6 to 8 are driven low. */
	lit = ~(registers[MCP_OLAT] | registers[MCP_IODIR]);
	if (chip->ports == 2)
		emu->panel.color = (lit & BIT(6) ? 0xff0000 : 0) | (lit & BIT(7) ? 0xff00 : 0) |
				   (lit & BIT(8) ? 0xff : 0);

	/* A pull-up is enough to raise a control line, but not to work a transistor. */
	pulled_up = lcdemu_pins_of(emu, registers[MCP_GPPU] & registers[MCP_IODIR]) &
		    ~(EMU_DATA | EMU_BACKLIGHT);
	emu_drive(&emu->panel, now, lcdemu_levels_of(emu, registers[MCP_OLAT]) | pulled_up,
		  lcdemu_pins_of(emu, ~registers[MCP_IODIR]) | pulled_up);
}

/* An input with nothing on it reads low, unless it is pulled up. */
static u8 lcdemu_mcp_read(struct lcdemu_expander *chip, u64 now)
{
	const u16 *registers = chip->registers;
	u16 inputs = registers[MCP_IODIR], free;
	unsigned int index, shift;

	lcdemu_mcp_step(chip, &index, &shift);
	if (index != MCP_GPIO)
		return registers[index] >> shift;

	free = (registers[MCP_OLAT] & ~inputs) | (registers[MCP_GPPU] & inputs);
	free &= ~READ_ONCE(chip->emu->buttons);
	return (lcdemu_sample(chip->emu, now, free) ^ (registers[MCP_IPOL] & inputs)) >> shift;
}

void lcdemu_expander_write(struct lcdemu_expander *chip, u64 now, u8 byte, bool first)
{
	u32 levels = lcdemu_levels_of(chip->emu, byte);

	lcdemu_expander_follow_power(chip);
	if (!chip->ports) {
		/* A PCF8574 only pulls down: a pin that is written high is an input too. */
		chip->latch = byte;
		emu_drive(&chip->emu->panel, now, levels, ~(levels & EMU_DATA));
	} else if (first) {
		chip->pointer = byte;
	} else {
		lcdemu_mcp_write(chip, now, byte);
	}
}

u8 lcdemu_expander_read(struct lcdemu_expander *chip, u64 now)
{
	lcdemu_expander_follow_power(chip);
	if (chip->ports)
		return lcdemu_mcp_read(chip, now);

	return lcdemu_sample(chip->emu, now, chip->latch) & ~chip->base_pin;
}

int lcdemu_expander_init(struct lcdemu_expander *chip, struct lcdemu *emu)
{
	static const char *const names[] = { "pcf8574", "mcp23008", "mcp23017" };
	const char *name = names[0];
	int ports;

	of_property_read_string(emu->dev->of_node, "chip", &name);
	ports = match_string(names, ARRAY_SIZE(names), name);
	if (ports < 0)
		return dev_err_probe(emu->dev, ports, "no chip is called %s\n", name);
	if (lcdemu_lines_of(emu, ~0) >> (max(ports, 1) * BITS_PER_BYTE))
		return dev_err_probe(emu->dev, -EINVAL, "a %s has too few lines\n", name);

	chip->emu = emu;
	chip->ports = ports;
	if (!of_property_read_bool(emu->dev->of_node, "backlight-fet"))
		chip->base_pin = lcdemu_lines_of(emu, EMU_BACKLIGHT & ~emu->inverted);

	/* An MCP starts with all its lines as inputs. */
	emu->panel.config.reset_levels = ports ? EMU_DATA : lcdemu_levels_of(emu, U8_MAX);
	return 0;
}
