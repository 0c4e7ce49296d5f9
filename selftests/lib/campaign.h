/* SPDX-License-Identifier: GPL-2.0 */
/* Seeded faults, on each panel that a CAMPAIGN() names. One refresh must heal each. */
#ifndef SELFTESTS_CAMPAIGN_H
#define SELFTESTS_CAMPAIGN_H

#include "scene.h"

/* Of the guest's time, most of which passes in a moment. */
#define TIMEOUT_S	600

/* Pulses into an update, or into a refresh, that a fault may wait for. */
#define UPDATE_PULSES	24
#define REFRESH_PULSES	150

static const struct {
	enum emu_fault_kind kind;
	const char *name;
} kinds[] = {
	{ EMU_FAULT_STRAY_PULSE, "stray pulse" },
	{ EMU_FAULT_LOST_PULSE, "lost pulse" },
	{ EMU_FAULT_FLIPPED_BITS, "flipped bit" },
	{ EMU_FAULT_STRAY_INSTRUCTION, "stray instruction" },
	{ EMU_FAULT_POWER_CYCLE, "power cycle" },
	{ EMU_FAULT_ABSENT, "late panel" },
	/* Only on I2C. */
	{ EMU_FAULT_LOST_TRANSFER, "lost transfer" },
};

enum moment { IDLE, IN_UPDATE, IN_REFRESH };

/* Five, so that they and the six or seven kinds go through every pairing. */
static const enum moment moments[] = { IDLE, IN_UPDATE, IDLE, IN_UPDATE, IN_REFRESH };

static const char *const moment_names[] = { "while idle", "in an update", "in a refresh" };

static uint32_t any_value(const struct lcd *lcd, struct scene *scene, enum emu_fault_kind kind)
{
	unsigned int wires = lcd_info(lcd).bus_width + 1, highest;

	switch (kind) {
	case EMU_FAULT_FLIPPED_BITS:
		return EMU_RS >> chance(scene->seed, wires);
	case EMU_FAULT_STRAY_INSTRUCTION:
		/* Clear is as likely as any other instruction, though only one byte means it. */
		highest = EMU_RS >> chance(scene->seed, 9);
		return highest | chance(scene->seed, highest);
	default:
		return 0;
	}
}

static bool has_struck(const struct lcd *lcd)
{
	struct emu_panel panel = lcd_emulator(lcd);

	return !panel.waiting.after && !panel.faults[EMU_FAULT_LOST_PULSE] &&
	       !panel.faults[EMU_FAULT_FLIPPED_BITS] && !panel.faults[EMU_FAULT_LOST_TRANSFER];
}

static void boot_without_panel(struct lcd *lcd, const struct scene *scene)
{
	lcd_unbind(lcd);
	lcd_fault(lcd, EMU_FAULT_ABSENT, 1);
	lcd_bind(lcd, LCD_DRIVER);
	if (refresh_every(lcd, 0) && !scene->bus_may_fail)
		die("cannot switch the refresh off");
	scene_draw(lcd, scene);
}

static void strike(struct lcd *lcd, struct scene *scene, struct emu_fault *fault,
		   enum moment moment)
{
	fault->value = any_value(lcd, scene, fault->kind);
	fault->controller = chance(scene->seed, scene->config.controllers);
	if (moment != IDLE)
		fault->after = 1 + chance(scene->seed,
					  moment == IN_UPDATE ? UPDATE_PULSES : REFRESH_PULSES);

	/* With I2C built in, a panel that is not there takes no byte, and so no fault can wait. */
	scene->bus_may_fail = fault->kind == EMU_FAULT_LOST_TRANSFER;
	if (fault->kind == EMU_FAULT_ABSENT && emu_has_i2c(&scene->config)) {
		scene->bus_may_fail = true;
		fault->after = 0;
	}
	if (fault->kind == EMU_FAULT_ABSENT)
		boot_without_panel(lcd, scene);

	lcd_inject(lcd, fault);
	if (moment == IN_REFRESH && refresh_now(lcd) && !scene->bus_may_fail)
		die("cannot refresh");

	/* A pulse can only be lost or spoilt when there is one. */
	while (!has_struck(lcd))
		scene_edit(lcd, scene);

	/* Half the time the program goes on writing, unaware. */
	if (chance(scene->seed, 2))
		scene_edit(lcd, scene);
	scene->bus_may_fail = false;
	sleep_ms(lcd_power_on_ms(lcd));
}

static long count_repairs(const struct lcd *lcd)
{
	return lcd_counter(lcd, "repairs") + lcd_counter(lcd, "bus_errors");
}

/* Its own for each panel, and the same on each run. */
static unsigned int seed_for(const char *panel)
{
	unsigned int seed = 0;

	while (*panel)
		seed = seed * 31 + *panel++;
	return seed;
}

FIXTURE_VARIANT(campaign) {
	const char *panel;
	unsigned int faults;
	unsigned int faults_in_soak;
};

LCD_FIXTURE_ON(campaign, variant->panel);

#define CAMPAIGN(panel, ...)	FIXTURE_VARIANT_ADD(campaign, panel) { #panel, __VA_ARGS__ }

TEST_F_TIMEOUT(campaign, one_refresh_heals_every_fault, TIMEOUT_S)
{
	struct scene scene = scene_start(LCD, seed_for(variant->panel));
	unsigned int faults = campaign_rounds(variant->faults, variant->faults_in_soak);
	bool on_i2c = scene.config.reset_levels || emu_has_i2c(&scene.config);
	unsigned int kind_count = ARRAY_SIZE(kinds) - !on_i2c;
	unsigned int damaged[ARRAY_SIZE(kinds)] = {}, total = 0;

	ASSERT_EQ(0, refresh_every(LCD, 0));

	for (unsigned int i = 0; i < faults; i++) {
		unsigned int kind = i % kind_count;
		enum moment moment = moments[i % ARRAY_SIZE(moments)];
		struct emu_fault fault = { .kind = kinds[kind].kind };
		long repairs = count_repairs(LCD), refreshes;
		bool healed;

		strike(LCD, &scene, &fault, moment);

		/* The driver may have seen to it already. */
		if (!scene_matches(LCD, &scene, false) || count_repairs(LCD) > repairs) {
			damaged[kind]++;
			total++;
		}

		refreshes = lcd_counter(LCD, "refreshes");
		ASSERT_EQ(0, refresh_now(LCD));
		ASSERT_EQ(refreshes + 1, lcd_counter(LCD, "refreshes"));
		healed = scene_matches(LCD, &scene, true);

		/* The picture is not all: the bus and the modes must be fit for more. */
		lcd_forgive(LCD);
		scene_edit(LCD, &scene);
		expect_silent_controller();
		klog_expect("cannot drive");
		ASSERT_TRUE(klog_clean());
		klog_start();
		ASSERT_TRUE(healed && scene_matches(LCD, &scene, true) && lcd_no_breach(LCD))
			TH_LOG("fault %u: %s %#x on E%u, %s after %u pulses", i, kinds[kind].name,
			       fault.value, fault.controller + 1, moment_names[moment],
			       fault.after);
	}

	/* Faults that did nothing would prove nothing. */
	printf("# %u of %u faults did damage\n", total, faults);
	EXPECT_GE(total, faults / 2);

	/* Where the kernel sets each line by itself, the next transfer makes up for a lost one. */
	for (unsigned int kind = 0; kinds[kind].kind != EMU_FAULT_LOST_TRANSFER; kind++) {
		EXPECT_GT(damaged[kind], 0)
			TH_LOG("no %s did any damage", kinds[kind].name);
	}
}

#endif
