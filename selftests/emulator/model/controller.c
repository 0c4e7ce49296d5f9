// SPDX-License-Identifier: GPL-2.0
/* What each operation does to a controller's memories and registers. */
#include "internal.h"

#define ADDRESS_MASK	0x7f
#define ONE_LINE_END	(EMU_DDRAM_BYTES - 1)
#define FIRST_LINE_END	(EMU_LINE_CELLS - 1)
#define SECOND_LINE_END	(EMU_SECOND_LINE + FIRST_LINE_END)
#define SPARE_START	(EMU_DDRAM_BYTES + EMU_CGRAM_BYTES)
#define WS0010_CELLS	64

static __u8 *ram_byte(struct emu_controller *c, unsigned int index)
{
	if (index >= SPARE_START)
		return &c->spare[index - SPARE_START];
	return index < EMU_DDRAM_BYTES ? &c->ddram[index] : &c->cgram[index - EMU_DDRAM_BYTES];
}

unsigned int emu_line_cells(const struct emu_controller *c)
{
	return (c->ws0010 ? WS0010_CELLS : EMU_LINE_CELLS) * (c->two_lines ? 1 : 2);
}

static unsigned int cell_index(const struct emu_controller *c, unsigned int line, unsigned int cell)
{
	unsigned int usual = c->two_lines ? EMU_LINE_CELLS : EMU_DDRAM_BYTES;

	if (cell < usual)
		return line * EMU_LINE_CELLS + cell;
	return SPARE_START + line * (WS0010_CELLS - EMU_LINE_CELLS) + cell - usual;
}

__u8 emu_cell(const struct emu_controller *c, unsigned int line, unsigned int cell)
{
	unsigned int index = cell_index(c, line, cell);

	return index < EMU_DDRAM_BYTES ? c->ddram[index] : c->spare[index - SPARE_START];
}

/* The byte that the address counter selects, CGRAM following DDRAM; -1 for none. */
int emu_ram_index(const struct emu_controller *c)
{
	unsigned int line = c->two_lines ? c->address / EMU_SECOND_LINE : 0;
	unsigned int cell = c->address - line * EMU_SECOND_LINE;

	if (c->in_cgram)
		return EMU_DDRAM_BYTES + c->address;
	return cell < emu_line_cells(c) ? (int)cell_index(c, line, cell) : -1;
}

static void spoil_bad_bit(struct emu_controller *c)
{
	__u8 *byte = ram_byte(c, c->bad_bit >> 16);
	__u8 bits = c->bad_bit >> 8;

	*byte = (*byte & ~bits) | (c->bad_bit & bits);
}

/* A read returns what was fetched before it: that is why the first can be stale. */
static void fetch(struct emu_controller *c)
{
	int index = emu_ram_index(c);

	if (index >= 0)
		c->data_register = *ram_byte(c, index);
}

static void step_address(struct emu_controller *c, bool up)
{
	unsigned int last = c->two_lines ? SECOND_LINE_END : ONE_LINE_END;
	int step = up ? 1 : -1;

	if (c->in_cgram)
		c->address = (c->address + step) & (EMU_CGRAM_BYTES - 1);
	else if (c->ws0010)
		c->address = (c->address + step) & ADDRESS_MASK;
	else if (c->address == (up ? last : 0))
		c->address = up ? 0 : last;
	else if (c->two_lines && c->address == (up ? FIRST_LINE_END : EMU_SECOND_LINE))
		c->address = up ? EMU_SECOND_LINE : FIRST_LINE_END;
	else
		c->address = (c->address + step) & ADDRESS_MASK;
}

static void shift_display(struct emu_controller *c, bool left)
{
	unsigned int ring = c->ws0010 ? 2 * WS0010_CELLS : EMU_DDRAM_BYTES;

	c->shifted_left = (c->shifted_left + (left ? 1 : ring - 1)) % ring;
}

static void set_address(struct emu_controller *c, bool in_cgram, __u8 address)
{
	c->in_icons = false;
	c->in_cgram = in_cgram;
	c->address = address;
}

static void clear(struct emu_controller *c, bool keep_address)
{
	memset(c->ddram, ' ', sizeof(c->ddram));
	memset(c->spare, ' ', sizeof(c->spare));
	set_address(c, false, keep_address ? c->address : 0);
	c->shifted_left = 0;
	c->increment = true;
}

/* An ST7032's second table takes the place of the shifts and the CGRAM addresses. */
static void run_extended(struct emu_controller *c, __u8 byte)
{
	switch (byte >> 4) {
	case 0x1:
		c->bias = byte & 0x0f;
		break;
	case 0x4:
		c->in_icons = true;
		break;
	case 0x5:
		c->power = byte & 0x0f;
		break;
	case 0x6:
		c->follower = byte & 0x0f;
		break;
	default:
		c->contrast_low = byte & 0x0f;
	}
}

static enum emu_op run_instruction(struct emu_controller *c, const struct emu_config *config,
				   __u8 byte)
{
	enum emu_op op = byte ? 31 - __builtin_clz(byte) : EMU_OP_NOTHING;

	if (c->second_table && (op == EMU_OP_SHIFT || op == EMU_OP_CGRAM_ADDRESS)) {
		run_extended(c, byte);
		return EMU_OP_FUNCTION;
	}

	switch (op) {
	case EMU_OP_CLEAR:
		clear(c, config->clear_keeps_address || (c->ws0010 && !config->as_in_datasheet));
		break;
	case EMU_OP_HOME:
		set_address(c, false, 0);
		c->shifted_left = 0;
		break;
	case EMU_OP_ENTRY_MODE:
		c->increment = byte & 0x02;
		c->autoshift = byte & 0x01;
		break;
	case EMU_OP_DISPLAY:
		c->display = byte & 0x04;
		c->underline = byte & 0x02;
		c->blink = byte & 0x01;
		break;
	case EMU_OP_SHIFT:
		if (c->ws0010 && (byte & 0x03) == 0x03) {
			c->graphics = byte & 0x08;
			c->converter_off = !(byte & 0x04);
			break;
		}
		if (byte & 0x08) {
			shift_display(c, !(byte & 0x04));
			break;
		}
		step_address(c, byte & 0x04);
		if (!c->in_cgram)
			fetch(c);
		break;
	case EMU_OP_FUNCTION:
		c->eight_bit = byte & 0x10;
		c->two_lines = byte & 0x08;
		c->font = c->ws0010 ? byte & 0x03 : 0;
		/* There are too few common lines for two tall rows. */
		c->tall_font = !c->two_lines && (byte & 0x04) && !config->st7032;
		c->double_height = config->st7032 && (byte & 0x04);
		c->second_table = config->st7032 && (byte & 0x01);
		break;
	case EMU_OP_CGRAM_ADDRESS:
		set_address(c, true, byte & (EMU_CGRAM_BYTES - 1));
		fetch(c);
		break;
	case EMU_OP_DDRAM_ADDRESS:
		set_address(c, false, byte & ADDRESS_MASK);
		fetch(c);
		break;
	default:
		break;
	}
	return op;
}

static enum emu_op write_ram(struct emu_controller *c, __u8 byte)
{
	int index = emu_ram_index(c);

	/* This glass has no icons. */
	if (c->in_icons)
		return EMU_OP_WRITE_CGRAM;

	if (index >= 0)
		*ram_byte(c, index) = byte;
	c->data_register = byte;
	step_address(c, c->increment);
	if (c->in_cgram)
		return EMU_OP_WRITE_CGRAM;
	if (c->autoshift)
		shift_display(c, c->increment);
	return EMU_OP_WRITE_DDRAM;
}

static void reset(struct emu_controller *c, const struct emu_config *config, __u32 seed)
{
	*c = (struct emu_controller){
		.bad_bit = c->bad_bit,
		.eight_bit = true,
		.ws0010 = config->ws0010,
		.converter_off = config->ws0010 && !config->as_in_datasheet,
		.bias = 0x4,
		.power = 0x2,
		.follower = 0x2,
	};
	clear(c, false);

	/* Undefined, so make it noise with no blank row, and new at each start. */
	for (unsigned int i = 0; i < EMU_CGRAM_BYTES; i++) {
		seed = seed * 69069 + 1;
		c->cgram[i] = seed >> 24 | 1 << (seed >> 16) % 5;
	}
	spoil_bad_bit(c);
}

/* The only way in which the picture changes, so that a replay cannot differ. */
enum emu_op emu_execute(struct emu_panel *panel, const struct emu_event *event)
{
	struct emu_controller *c = &panel->controllers[event->controller];
	enum emu_op op = EMU_OP_NOTHING;

	switch (event->kind) {
	case EMU_EVENT_INSTRUCTION:
		op = run_instruction(c, &panel->config, event->value);
		break;
	case EMU_EVENT_WRITE:
		op = write_ram(c, event->value);
		break;
	case EMU_EVENT_READ:
		step_address(c, c->increment);
		fetch(c);
		op = EMU_OP_READ_RAM;
		break;
	case EMU_EVENT_POWER:
		panel->powered = event->value;
		for (unsigned int i = 0; i < panel->config.controllers; i++)
			reset(&panel->controllers[i], &panel->config, panel->events + i);
		break;
	case EMU_EVENT_BACKLIGHT:
		panel->backlight = event->value;
		break;
	case EMU_EVENT_BAD_BIT:
		c->bad_bit = event->value;
		break;
	}
	spoil_bad_bit(c);
	panel->events++;
	return op;
}

void emu_replay(struct emu_panel *copy, const struct emu_event *event)
{
	emu_execute(copy, event);
}
