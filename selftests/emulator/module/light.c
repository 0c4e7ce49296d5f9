// SPDX-License-Identifier: GPL-2.0
/* The chips that work the lights of AiP31068 boards, as far as their libraries use them. */
#include <linux/of.h>

#include "light.h"

#define RESET_NS	200000

enum { PCA963X, SGM31323, SN3193, DFROBOT_V2 };

/**
 * struct lcdemu_light_board - a chip, and the light that is wired to it
 * @name: in the device tree
 * @chip: which one
 * @address: where it answers
 * @mono: there is one white light, on the output that is otherwise blue
 * @full_ma: the current at which an SN3193's light is at its full brightness
 */
struct lcdemu_light_board {
	const char *name;
	int chip;
	u8 address;
	bool mono;
	unsigned int full_ma;
};

static const struct lcdemu_light_board boards[] = {
	{ "pca9632", PCA963X, 0x62 },
	{ "pca9633", PCA963X, 0x60 },
	{ "pca9633-mono", PCA963X, 0x60, .mono = true },
	{ "sgm31323", SGM31323, 0x30 },
	{ "sn3193", SN3193, 0x6b, .mono = true, .full_ma = 10 },
	{ "sn3193-42ma", SN3193, 0x6b, .mono = true, .full_ma = 42 },
	{ "sn3193-rgb", SN3193, 0x6b, .full_ma = 10 },
	{ "dfrobot-v2", DFROBOT_V2, 0x2d },
};

/* From 0 for red to 2 for blue. An output that is switched on glows even at level 0. */
static u8 lcdemu_sgm31323_output(const u8 *at, int output)
{
	if ((at[4] >> 2 * output & 3) != 1 || at[6 + output] > 192)
		return 0;
	return max(at[6 + output] * 255 / 192, 1);
}

static u8 lcdemu_light_output(const struct lcdemu_light *light, int output)
{
	const u8 *at = light->registers;
	unsigned int ma = at[3] == 0x04 ? 10 : 42;

	switch (light->board->chip) {
	case PCA963X:
		/* Awake, and with each output on its PWM. */
		return !(at[0] & 0x10) && at[8] == 0xaa ? at[4 - output] : 0;
	case SGM31323:
		return lcdemu_sgm31323_output(at, output);
	case SN3193:
		if (at[0] != 0x20)
			return 0;
		return min(light->latched[2 - output] * ma / light->board->full_ma, 255U);
	default:
		return at[1 + output];
	}
}

static u32 lcdemu_light_color(const struct lcdemu_light *light)
{
	u32 color = 0;

	for (int output = 0; output < 3; output++)
		color = color << 8 | lcdemu_light_output(light, light->board->mono ? 2 : output);
	return color;
}

static void lcdemu_light_reset(struct lcdemu_light *light)
{
	memset(light->registers, 0, sizeof(light->registers));
	memset(light->latched, 0, sizeof(light->latched));
	if (light->board->chip == PCA963X) {
		light->registers[0] = 0x11;
		light->registers[0x0c] = 0xe0;
	}
}

bool lcdemu_light_answers(struct lcdemu_light *light, const struct i2c_msg *message)
{
	const struct emu_panel *panel = &light->emu->panel;
	bool write_only = light->board->chip == SN3193;

	if (light->power_ons != panel->counts.power_ons)
		lcdemu_light_reset(light);
	light->power_ons = panel->counts.power_ons;

	return panel->powered && !panel->faults[EMU_FAULT_DIMMER] &&
	       !panel->faults[EMU_FAULT_I2C] && !(write_only && message->flags & I2C_M_RD);
}

bool lcdemu_light_write(struct lcdemu_light *light, u64 now, u8 byte, bool first)
{
	bool is_sn3193 = light->board->chip == SN3193, acknowledged = true;
	u8 number = light->pointer;

	if (first) {
		light->pointer = byte % sizeof(light->registers);
		return true;
	}
	if (now < light->ready_at)
		return true;

	light->registers[number] = byte;
	if (is_sn3193 && number == 7)
		memcpy(light->latched, &light->registers[4], sizeof(light->latched));
	if (is_sn3193 && number == 0x2f)
		lcdemu_light_reset(light);
	if (light->board->chip == SGM31323 && number == 0 && byte == 0x07) {
		/* A KTD2026, whose registers this chip has, resets before it acknowledges. */
		acknowledged = false;
		lcdemu_light_reset(light);
		light->ready_at = now + RESET_NS;
	}
	emu_tint(&light->emu->panel, now, lcdemu_light_color(light));
	return acknowledged;
}

u8 lcdemu_light_read(struct lcdemu_light *light)
{
	return light->registers[light->pointer];
}

int lcdemu_light_init(struct lcdemu_light *light, struct lcdemu *emu)
{
	const char *name;

	light->emu = emu;
	if (of_property_read_string(emu->dev->of_node, "light", &name))
		return 0;

	for (int i = 0; i < ARRAY_SIZE(boards); i++)
		if (!strcmp(name, boards[i].name))
			light->board = &boards[i];
	if (!light->board)
		return dev_err_probe(emu->dev, -EINVAL, "no light is called %s\n", name);

	light->address = light->board->address;
	return 0;
}
