// SPDX-License-Identifier: GPL-2.0
/* The lines that a panel may take, against the Raspberry Pi trees of Debian's kernel source. */
#include "kselftest_harness.h"
#include "portable.h"

#define LINES_TO(last)	((2ULL << (last)) - 1)
#define HEADER		LINES_TO(27)

#define MODEL_B		"raspberrypi,4-model-b"
#define MODULE(kind)	"raspberrypi," kind "compute-module"

/* A bit for each, by the names that the board's source gives the SoC's own chip. */
static u64 free_lines(const char *board, const char *compatible)
{
	char command[512], name[64];
	unsigned int line = 0;
	u64 lines = 0;
	FILE *names;

	snprintf(command, sizeof(command),
		 "cd '%s'/arch/arm/boot/dts/broadcom && sed -n '/^&gpio {/,/^};/p' %s | "
		 "sed -n '/gpio-line-names/,/;/p' | sed 's,/\\*.*\\*/,,' | "
		 "grep -o '\"[^\"]*\"' | tr -d '\"'",
		 KERNEL_SOURCE, board);
	names = popen(command, "r");
	while (fgets(name, sizeof(name), names)) {
		name[strcspn(name, "\n")] = '\0';
		lines |= (u64)textlcd_pi_line_is_free(line, name, compatible) << line;
		line++;
	}
	return pclose(names) || line < 54 ? 0 : lines;
}

TEST(a_board_with_a_header_has_just_that)
{
	static const char *const boards[] = {
		"bcm2835-rpi-b-plus.dts", "bcm2835-rpi-zero-w.dts", "bcm2836-rpi-2-b.dts",
		"bcm2837-rpi-3-b.dts", "bcm2837-rpi-3-b-plus.dts", "bcm2837-rpi-3-a-plus.dts",
		"bcm2837-rpi-zero-2-w.dts", "bcm2711-rpi-4-b.dts",
	};

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		EXPECT_EQ(HEADER, free_lines(boards[i], MODEL_B))
			TH_LOG("%s", boards[i]);
	}
}

TEST(a_compute_module_has_more)
{
	EXPECT_EQ(LINES_TO(45), free_lines("bcm2835-rpi-cm1-io1.dts", MODULE("")));
	EXPECT_EQ(LINES_TO(45), free_lines("bcm2837-rpi-cm3-io3.dts", MODULE("3-")));
	EXPECT_EQ(HEADER | 3ULL << 44, free_lines("bcm2711-rpi-cm4-io.dts", MODULE("4-")));
	EXPECT_TRUE(textlcd_pi_line_is_free(40, "LCD_RS", MODULE("4-") "-s"));
}

TEST(the_first_pi_keeps_its_network_and_has_its_second_header)
{
	u64 lines = free_lines("bcm2835-rpi-b-rev2.dts", MODEL_B);

	EXPECT_EQ(0, lines & BIT(6));
	EXPECT_EQ(0xf, lines >> 28);
	EXPECT_NE(0, free_lines("bcm2835-rpi-a.dts", MODEL_B) & BIT(27));
	EXPECT_NE(0, free_lines("bcm2835-rpi-b.dts", MODEL_B) & BIT(21));
}

/* Debian has no tree with the Pi 5's header. These are from Raspberry Pi's own, from line 28 on. */
TEST(the_compute_module_5_has_its_camera_lines)
{
	static const char *const names[] = {
		"PCIE_PWR_EN", "FAN_TACH", "HOST_SDA", "HOST_SCL", "ETH_RST_N", "PCIE_DET_WAKE",
		"CD0_IO0_MICCLK", "CD0_IO0_MICDAT0", "RP1_PCIE_CLKREQ_N", "ETH_IRQ_N", "SDA0",
		"SCL0", "-",
	};

	for (unsigned int line = 28; line < 28 + ARRAY_SIZE(names); line++) {
		EXPECT_EQ(line == 34 || line == 35 || line == 38 || line == 39,
			  textlcd_pi_line_is_free(line, names[line - 28], MODULE("5-")));
		EXPECT_FALSE(textlcd_pi_line_is_free(line, names[line - 28], MODEL_B));
	}
}

TEST(a_tree_without_names_goes_by_the_model)
{
	EXPECT_TRUE(textlcd_pi_line_is_free(27, NULL, MODEL_B));
	EXPECT_FALSE(textlcd_pi_line_is_free(28, NULL, MODEL_B));
	EXPECT_TRUE(textlcd_pi_line_is_free(28, NULL, MODULE("5-")));
}

TEST_HARNESS_MAIN
