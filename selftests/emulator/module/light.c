// SPDX-License-Identifier: GPL-2.0
/* The chips that work the lights of AiP31068 boards, as far as their libraries use them. */
#include <linux/of.h>

#include "light.h"

#define RESET_NS	200000

enum { PCA9632, PCA9633, SGM31323, SN3193, SN3193_WHITE, DFROBOT_V2 };

static const char *const names[] = {
	"pca9632", "pca9633", "sgm31323", "sn3193-rgb", "sn3193", "dfrobot-v2"
};

static const u8 addresses[] = { 0x62, 0x60, 0x30, 0x6b, 0x6b, 0x2d };

static u32 lcdemu_light_color(const struct lcdemu_light *light)
{
	const u8 *at = light->registers;

	switch (light->kind) {
	case PCA9632:
	case PCA9633:
		/* Awake, and with each output on its PWM. */
		return !(at[0] & 0x10) && at[8] == 0xaa ? at[4] << 16 | at[3] << 8 | at[2] : 0;
	case SGM31323:
		if (at[4] != 0x15 || max3(at[6], at[7], at[8]) > 192)
			return 0;
		return (at[6] * 255 / 192) << 16 | (at[7] * 255 / 192) << 8 | at[8] * 255 / 192;
	case SN3193:
		return at[0] == 0x20 ? light->latched : 0;
	case SN3193_WHITE:
		return at[0] == 0x20 ? (light->latched & 0xff) * 0x010101 : 0;
	default:
		return at[1] << 16 | at[2] << 8 | at[3];
	}
}

static void lcdemu_light_reset(struct lcdemu_light *light)
{
	memset(light->registers, 0, sizeof(light->registers));
	light->latched = 0;
	if (light->kind <= PCA9633) {
		light->registers[0] = 0x11;
		light->registers[0x0c] = 0xe0;
	}
}

bool lcdemu_light_answers(struct lcdemu_light *light, const struct i2c_msg *message)
{
	const struct emu_panel *panel = &light->emu->panel;
	bool write_only = light->kind == SN3193 || light->kind == SN3193_WHITE;

	if (light->power_ons != panel->counts.power_ons)
		lcdemu_light_reset(light);
	light->power_ons = panel->counts.power_ons;

	return panel->powered && !panel->faults[EMU_FAULT_DIMMER] &&
	       !panel->faults[EMU_FAULT_I2C] && !(write_only && message->flags & I2C_M_RD);
}

void lcdemu_light_write(struct lcdemu_light *light, u64 now, u8 byte, bool first)
{
	bool is_sn3193 = light->kind == SN3193 || light->kind == SN3193_WHITE;
	const u8 *at = light->registers;
	u8 number = light->pointer;

	if (first) {
		light->pointer = byte % sizeof(light->registers);
		return;
	}
	if (now < light->ready_at)
		return;

	light->registers[number] = byte;
	if (is_sn3193 && number == 7)
		light->latched = at[6] << 16 | at[5] << 8 | at[4];
	if (is_sn3193 && number == 0x2f)
		lcdemu_light_reset(light);
	if (light->kind == SGM31323 && number == 0 && byte == 0x07) {
		lcdemu_light_reset(light);
		light->ready_at = now + RESET_NS;
	}
	emu_tint(&light->emu->panel, now, lcdemu_light_color(light));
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

	light->kind = match_string(names, ARRAY_SIZE(names), name);
	if (light->kind < 0)
		return dev_err_probe(emu->dev, light->kind, "no light is called %s\n", name);

	light->address = addresses[light->kind];
	return 0;
}
