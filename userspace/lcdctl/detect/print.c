// SPDX-License-Identifier: GPL-2.0
#include <stdarg.h>
#include <stdio.h>

#include "print.h"
#include "system/i2c-bus.h"
#include "system/named.h"
#include "system/tree.h"

#define ANY_CLONE	"sunplus,splc780d"

/* The pin of the red backlight LED on Adafruit's RGB plate. */
#define PLATE_BACKLIGHT	BIT(6)

static bool has_printed_set_up;

void print_remark(const char *format, ...)
{
	va_list arguments;

	fputs(board_takes_i2c_overlays() ? "# " : "// ", stdout);
	va_start(arguments, format);
	vprintf(format, arguments);
	va_end(arguments);
	putchar('\n');
}

static void print_config_line(const struct backpack *backpack, int bus, unsigned int address)
{
	const struct board *board = backpack->board;

	printf("dtoverlay=%s", board->overlay);
	/* The only MCP23017 board is Adafruit's plate, whose overlay has no addr parameter. */
	if (board->chip != CHIP_MCP23017)
		printf(",addr=0x%02x", address);
	fputs(board->parameters, stdout);
	if (backpack->active_low != board->active_low)
		fputs(backpack->active_low ? ",bl_active_low" : ",bl_active_low=0", stdout);
	putchar('\n');

	if (bus != i2c_header_bus())
		printf("dtparam=i2c-path=%s\n", i2c_bus_name(bus));
}

static int pin(u16 bit)
{
	return __builtin_ctz(bit);
}

static void print_panel(const char *compatible)
{
	printf("\t\tcompatible = \"%s\";\n", compatible);
	puts("\t\tdisplay-width-chars = <16>;\n\t\tdisplay-height-chars = <2>;");
}

static void print_pins(const struct backpack *backpack)
{
	const struct board *board = backpack->board;

	if (board->chip == CHIP_MCP23008)
		puts("\t\texpander = \"mcp23008\";");
	printf("\t\tdata-pins = <%d %d %d %d>;\n", pin(board->data[0]), pin(board->data[1]),
	       pin(board->data[2]), pin(board->data[3]));
	printf("\t\trs-pin = <%d>;\n", pin(board->rs));
	if (board->rw)
		printf("\t\trw-pin = <%d>;\n", pin(board->rw));
	printf("\t\tenable-pins = <%d>;\n", pin(board->enable));
	printf("\t\tbacklight-pin = <%d>;\n", pin(board->backlight));
	if (backpack->active_low)
		puts("\t\tbacklight-active-low;");
}

static void print_client_node(const struct backpack *backpack, unsigned int address)
{
	bool built_in = backpack->board->chip == CHIP_AIP31068;

	printf("\tdisplay@%x {\n", address);
	print_panel(built_in ? "i-core,aip31068" : ANY_CLONE);
	printf("\t\treg = <0x%x>;\n", address);
	if (built_in)
		puts("\t\tbacklight-chip = \"auto\";");
	else
		print_pins(backpack);
	puts("\t};\n};");
}

static void print_line(const char *name, const char *chip, u16 bit, bool active_low)
{
	printf("\t\t%s-gpios = <&%s %d %d>;\n", name, chip, pin(bit), active_low);
}

static void print_plate_nodes(const struct backpack *backpack, int bus, unsigned int address)
{
	const char *chip = formatted("lcd_%d_%x", bus, address);
	const struct board *board = backpack->board;

	printf("\t%s: gpio@%x {\n", chip, address);
	puts("\t\tcompatible = \"microchip,mcp23017\";");
	printf("\t\treg = <0x%x>;\n", address);
	puts("\t\tgpio-controller;\n\t\t#gpio-cells = <2>;\n\t};\n};\n");

	printf("&{/} {\n\tdisplay-%d-%x {\n", bus, address);
	print_panel(ANY_CLONE);
	fputs("\t\tdata-gpios = ", stdout);
	for (int i = 0; i < 4; i++)
		printf("<&%s %d 0>%s", chip, pin(board->data[i]), i < 3 ? ", " : ";\n");
	print_line("rs", chip, board->rs, false);
	print_line("rw", chip, board->rw, false);
	print_line("enable", chip, board->enable, false);
	print_line("backlight", chip, PLATE_BACKLIGHT, backpack->active_low);
	puts("\t};\n};");
}

static void print_source(const struct backpack *backpack, int bus, unsigned int address)
{
	if (!has_printed_set_up && board_is_a_pi()) {
		print_remark("This device tree lacks the label i2c_arm, which our overlays need.");
		print_remark("So this is not for config.txt: see other-boards.md in the manual.");
	}
	if (!has_printed_set_up)
		puts("/dts-v1/;\n/plugin/;");

	printf("\n&{%s} {\n", i2c_bus_node(bus));
	puts("\tstatus = \"okay\";\n\t#address-cells = <1>;\n\t#size-cells = <0>;\n");
	if (backpack->board->chip == CHIP_MCP23017)
		print_plate_nodes(backpack, bus, address);
	else
		print_client_node(backpack, address);
	putchar('\n');
}

bool print_set_up(const struct backpack *backpack, int bus, unsigned int address)
{
	if (!i2c_bus_node(bus)) {
		print_remark("Bus %d is not in the device tree, so no overlay can name it.", bus);
		return false;
	}

	if (board_takes_i2c_overlays())
		print_config_line(backpack, bus, address);
	else
		print_source(backpack, bus, address);
	has_printed_set_up = true;
	return true;
}

bool print_device_name(const struct backpack *backpack, int bus, unsigned int address)
{
	if (!backpack_is_common(backpack))
		return false;

	/* A device from a failed attempt would keep the address, or the name /dev/lcd0. */
	for (const char **device = named_devices(); *device; device++) {
		print_remark("If the %s at %s was a mistake, remove it first:",
			     named_device_name(*device), named_device_place(*device));
		print_remark("  %s", removal_command(*device));
	}

	print_remark("To use it until the next boot, run this (a 20x4 is " NAME_OF_20X4 "):");
	print_remark("  echo %s 0x%02x | sudo tee /sys/bus/i2c/devices/i2c-%d/new_device",
		     NAME_OF_16X2, address, bus);
	return true;
}

void print_built_in_choices(void)
{
	if (board_takes_i2c_overlays()) {
		print_remark("For Grove, Waveshare or DFRobot, the overlay is textlcd-aip31068.");
		print_remark("For Akizuki, Winstar or Newhaven, it is textlcd-st7032.");
		print_remark("On 5 V add ',supply_5v' to that, or the panel may be harmed.");
	}
	print_remark("See i2c-panels.md in the manual. If it is a backpack, move it to");
	print_remark("another address with its jumpers A0 to A2, and ask again.");
}

void print_size_advice(void)
{
	print_remark("Turn the contrast screw until a ruler shows. Its top row ends in the width.");
	if (!has_printed_set_up)
		return;

	if (board_takes_i2c_overlays()) {
		print_remark("The dtoverlay line is for a 16x2. For another size, add to its end:");
		print_remark("  ,display_width=20,display_height=4  for a 20x4");
		print_remark("  ,display_height=1,split_row         for one row ending in letters");
	} else {
		print_remark("Unless the panel is 16x2, change the width and height above.");
		print_remark("One row that ends in letters needs height 1 and split-row.");
		print_remark("other-boards.md in the manual says how to apply this overlay.");
	}
}
