// SPDX-License-Identifier: GPL-2.0
/* The model does what the datasheets say, and catches each breach by a nanosecond. */
#include "kselftest_harness.h"
#include "wire.h"

#define PANEL(...)	((struct emu_config){ __VA_ARGS__ })
#define PANEL_16X2	PANEL(.rows = 2, .columns = 16)
#define PANEL_40X4	PANEL(.rows = 4, .columns = 40, .controllers = 2)

#define WIRE		(&self->wire)
#define PULSES		(variant->eight_bit ? 1 : 2)	/* in a byte */
#define COUNTS		(self->wire.panel.counts)

/* There was this breach, so many times, and no other. Teardown then sees none. */
#define EXPECT_BREACH(kind, times) do {					\
	EXPECT_EQ(times, COUNTS.breaches[EMU_BREACH_##kind]);		\
	COUNTS.breaches[EMU_BREACH_##kind] = 0;				\
	EXPECT_STREQ("", wire_breaches(WIRE));				\
} while (0)

FIXTURE(model) {
	struct wire wire;
};

FIXTURE_VARIANT(model) {
	bool eight_bit;
};

FIXTURE_VARIANT_ADD(model, 4bit) { false };
FIXTURE_VARIANT_ADD(model, 8bit) { true };

FIXTURE_SETUP(model)
{
	wire_start(WIRE, PANEL_16X2, variant->eight_bit);
}

FIXTURE_TEARDOWN(model)
{
	EXPECT_STREQ("", wire_breaches(WIRE));
}

/* The harness allows one source file to a program. */
#include "breach_cases.h"
#include "fault_cases.h"
#include "instruction_cases.h"

TEST_HARNESS_MAIN
