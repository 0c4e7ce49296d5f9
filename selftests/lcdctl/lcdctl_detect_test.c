// SPDX-License-Identifier: GPL-2.0
/* detect names each board, leaves a ruler on it, and touches nothing without consent. */
#include "pretend.h"

#define UNSURE	"Cannot be sure"

FIXTURE(board) {
	struct lcd lcd;
};

FIXTURE_VARIANT(board) {
	const char *panel;
	const char *line;
	bool sure;
	unsigned int backlight;
};

#define BOARD(name, line, ...) \
	FIXTURE_VARIANT_ADD(board, name) { "unknown_" #name, "\ndtoverlay=" line "\n", __VA_ARGS__ }

BOARD(common, "textlcd-i2c,addr=0x27", true, 100);
BOARD(a, "textlcd-i2c,addr=0x3f", true, 100);
BOARD(lowlight, "textlcd-i2c,addr=0x27,bl_active_low", false, 100);
BOARD(mjkdz, "textlcd-i2c,addr=0x27,mjkdz", true, 100);
BOARD(lcdxio, "textlcd-i2c,addr=0x27,mjkdz,pin_rs=4,pin_en=6", true, 100);
BOARD(mcp23008, "textlcd-adafruit-backpack,addr=0x27", false, 100);
BOARD(mcp23017, "textlcd-adafruit-plate", false, 100);
/* It looks like the active-low one, and its darkness is how the user can tell. */
BOARD(fet, "textlcd-i2c,addr=0x27,bl_active_low", false, 0);

static void set_alias(const char *name, const char *panel)
{
	must(shell("mkdir -p " TREE "/aliases; printf '/emu-%s\\0' >" TREE "/aliases/%s", panel,
		   name));
}

static void plug(struct lcd *lcd, const char *panel)
{
	lcd_plug(lcd, panel);
	sleep_ms(lcd_power_on_ms(lcd));
	show_nodes("emu-%s", panel);
	be_a_pi("4 Model B");
	set_alias("i2c_arm", panel);
}

/* Trying pins that may be the wrong ones breaks the bus's timing, but must do no harm. */
static bool unplug(struct lcd *lcd)
{
	unsigned int contention = lcd_emulator(lcd).counts.breaches[EMU_BREACH_CONTENTION];

	if (contention)
		printf("# two chips drove one line, %u times\n", contention);
	lcd_forgive(lcd);
	return lcd_teardown(lcd) && !contention;
}

FIXTURE_SETUP(board)
{
	plug(LCD, variant->panel);
}

FIXTURE_TEARDOWN(board)
{
	EXPECT_TRUE(unplug(LCD));
}

TEST_F(board, is_identified_from_cold_and_again)
{
	for (int round = 0; round < 2; round++) {
		const struct shell_result *result = shell("echo y | lcdctl detect");

		EXPECT_EQ(0, result->status);
		EXPECT_CONTAINS(result->out, variant->line);
		EXPECT_EQ(variant->sure, !strstr(result->out, UNSURE));
		EXPECT_EQ(variant->backlight, lcd_look(LCD).backlight);

		if (LCD->rows == 2) {
			EXPECT_GLASS(LCD, "...4...8..12..16", "abcdefghijklmnop");
		} else {
			EXPECT_GLASS(LCD, "...4...8..12..16..20", "abcdefghijklmnopqrst",
				     "..24..28..32..36..40", "uvwxyzABCDEFGHIJKLMN");
		}
	}
}

FIXTURE(other) {
	struct lcd lcd;
};

FIXTURE_VARIANT(other) {
	const char *panel;
	const char *verdict;
};

#define OTHER(name, verdict)	FIXTURE_VARIANT_ADD(other, name) { #name, verdict }

OTHER(wide_hk, "is an MCP23008, not wired as Adafruit's");
OTHER(elecfreaks, "is an MCP23008, not wired as Adafruit's");
OTHER(mlt_blue, "is an MCP23008, not wired as Adafruit's");
OTHER(other_plate, "is an MCP23017, not wired as Adafruit's");
OTHER(swapped_plate, "is an MCP23017, not wired as Adafruit's");
/* It cannot be told from Adafruit's, and its R/W is grounded too. */
OTHER(jeelabs, UNSURE);

FIXTURE_SETUP(other)
{
	plug(LCD, variant->panel);
}

FIXTURE_TEARDOWN(other)
{
	EXPECT_TRUE(unplug(LCD));
}

TEST_F(other, wiring_comes_to_no_harm)
{
	const struct shell_result *result = shell("lcdctl detect 0x20");

	EXPECT_CONTAINS(result->out, variant->verdict);
	if (strcmp(variant->verdict, UNSURE)) {
		EXPECT_TRUE(ended(result, FAILED, "no backpack was identified"));
		EXPECT_EQ(NULL, strstr(result->out, "dtoverlay"));
		EXPECT_EQ(0, lcd_emulator(LCD).driven);
	}
}

FIXTURE(buses) {
	struct lcd lcd;
};

FIXTURE_SETUP(buses)
{
}

FIXTURE_TEARDOWN(buses)
{
	EXPECT_TRUE(unplug(LCD));
}

TEST_F(buses, data_lines_in_another_order_are_no_known_board)
{
	plug(LCD, "shuffled");
	EXPECT_TRUE(ended(shell("lcdctl detect 0x27"), FAILED, "no backpack was identified"));
}

/* Reading such cells pulls no line low. */
TEST_F(buses, a_row_of_full_blocks_hides_no_panel)
{
	plug(LCD, "unknown_common");
	must(shell("lcdctl detect 0x27"));
	must(shell("bus=$(cd /dev; echo i2c-*); for byte in $(seq 32); do "
		   "i2cset -y ${bus#i2c-} 0x27 0xf9 0xfd 0xf9 i; done; "
		   "i2cset -y ${bus#i2c-} 0x27 0x98 0x9c 0x98 0x38 0x3c 0x38 i"));
	EXPECT_CONTAINS(shell("lcdctl detect 0x27")->out, "is the common backpack");
}

TEST_F(buses, a_panel_with_i2c_built_in_is_never_read)
{
	plug(LCD, "beside_grove");
	EXPECT_CONTAINS(shell("yes | lcdctl detect")->out, "addr=0x27\n");
	EXPECT_CONTAINS(shell("lcdctl detect 0x3e")->out, "a panel with I2C built in");
	EXPECT_EQ(0, lcd_counts(LCD).bystander_bytes);
}

TEST_F(buses, a_light_chip_points_to_an_aip31068)
{
	plug(LCD, "unknown_grove");
	EXPECT_CONTAINS(shell("lcdctl detect")->out, "\ndtoverlay=textlcd-aip31068,addr=0x3e\n");

	lcd_fault(LCD, EMU_FAULT_DIMMER, 1);
	EXPECT_CONTAINS(shell("lcdctl detect")->out, "it is textlcd-st7032");
	EXPECT_TRUE(lcd_no_breach(LCD));
	EXPECT_EQ(0, lcd_counts(LCD).pulses);
}

TEST_F(buses, an_adapter_that_acknowledges_anything_gives_no_false_address)
{
	plug(LCD, "hdmi_adapter");
	EXPECT_OUTPUT("1\n", "lcdctl detect 2>&1 | grep -c answers");
	EXPECT_EQ(0, lcd_counts(LCD).bystander_bytes);
}

TEST_F(buses, are_known_by_their_nodes_and_named_by_their_aliases)
{
	static const char on_its_bus[] = "cd " PLATFORM_BUS "/devices/emu-unknown_common; "
		"bus=$(echo i2c-[0-9]*); lcdctl detect --bus ${bus#i2c-} 0x27 | grep ^dt";

	plug(LCD, "unknown_common");
	EXPECT_OUTPUT("dtoverlay=textlcd-i2c,addr=0x27\n", "%s", on_its_bus);

	set_alias("i2c_arm", "elsewhere");
	EXPECT_ERROR(FAILED, "the header's I2C bus is off", "lcdctl detect 0x27");
	EXPECT_CONTAINS(shell("%s", on_its_bus)->out, "\ndtparam=i2c-path=/emu-unknown_common\n");

	set_alias("i2c3", "unknown_common");
	EXPECT_CONTAINS(shell("%s", on_its_bus)->out, "\ndtparam=i2c-path=i2c3\n");
}

/* Where Debian's tree for the Pi 5 has the header's controller. */
#define RP1_I2C1	"/axi/pcie@1000120000/pci@0,0/dev@0,0/pci-ep-bus@1/i2c@40074000"

TEST_F(buses, a_pi_without_our_labels_gets_a_source)
{
	const struct shell_result *result;

	plug(LCD, "unknown_common");
	must(shell("rm -r " TREE "/aliases"));
	EXPECT_ERROR(FAILED, "has no I2C bus for the header", "lcdctl detect 0x27");

	must(shell("mkdir -p " TREE RP1_I2C1));
	EXPECT_ERROR(FAILED, "switch it on as other-boards.md", "lcdctl detect 0x27");

	/* The adapter's link in sysfs now leads to that node. */
	must(shell("cd " TREE "; rm -r emu-*; ln -s ." RP1_I2C1 " emu-unknown_common"));
	result = shell("lcdctl detect 0x27");
	EXPECT_TRUE(ended(result, 0, NULL));
	EXPECT_CONTAINS(result->out, "/plugin/;\n\n&{" RP1_I2C1 "} {\n");
	EXPECT_CONTAINS(result->out, "\tdisplay@27 {\n");
	EXPECT_EQ(NULL, strstr(result->out, "# "));
}

FIXTURE(relays) {
	struct lcd lcd;
};

FIXTURE_SETUP(relays)
{
	plug(LCD, "beside_relays");
}

FIXTURE_TEARDOWN(relays)
{
	EXPECT_TRUE(unplug(LCD));
}

TEST_F(relays, nothing_is_sent_without_a_yes)
{
	static const char *const replies[] = { "", "\n\n", "n\nno\n", "yellow\nwhy\n" };

	for (size_t i = 0; i < ARRAY_SIZE(replies); i++) {
		const struct shell_result *result;

		result = shell("printf '%s' | lcdctl detect", replies[i]);
		EXPECT_TRUE(ended(result, FAILED, "no backpack was identified: run this again"));
		EXPECT_CONTAINS(result->out, "# 0x20 on bus ");
		EXPECT_CONTAINS(result->out, "# 0x27 on bus ");
	}
	EXPECT_EQ(0, lcd_counts(LCD).bystander_bytes);
	EXPECT_EQ(0, lcd_counts(LCD).edges);
}

TEST_F(relays, consent_is_for_one_address)
{
	EXPECT_CONTAINS(shell("printf 'n\\nyes\\n' | lcdctl detect")->out, "addr=0x27\n");
	EXPECT_CONTAINS(shell("lcdctl detect 0x27")->out, "addr=0x27\n");
	EXPECT_EQ(0, lcd_counts(LCD).bystander_bytes);
}

TEST_F(relays, are_not_taken_for_a_panel)
{
	const struct shell_result *result = shell("lcdctl detect 0x20");

	EXPECT_TRUE(ended(result, FAILED, "no backpack was identified"));
	EXPECT_CONTAINS(result->out, UNSURE);
	EXPECT_GT(lcd_counts(LCD).bystander_bytes, 0);
}

TEST_F(relays, errors_name_their_cause)
{
	EXPECT_ERROR(MISUSED, "0x20 to 0x27 or 0x38 to 0x3f, not 27", "lcdctl detect 27");
	EXPECT_ERROR(FAILED, "nothing answers at that address", "lcdctl detect 0x21");
	EXPECT_ERROR(FAILED, "there is no bus i2c-99", "lcdctl detect --bus 99");
	EXPECT_ERROR(FAILED, "modprobe i2c-dev",
		     "rmmod i2c-dev; lcdctl detect; status=$?; modprobe i2c-dev; exit $status");
}

LCD_FIXTURE_ON(owned, "16x2_backpack");

TEST_F(owned, address_is_left_alone_even_when_named)
{
	const struct shell_result *result;

	ASSERT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_REFRESH, 0));
	lcd_mark(LCD);
	result = shell("lcdctl detect 0x27");
	EXPECT_EQ(FAILED, result->status);
	EXPECT_CONTAINS(result->out, "belongs to textlcd");
	EXPECT_EQ(0, lcd_counts(LCD).transfers);
}

TEST_HARNESS_MAIN
