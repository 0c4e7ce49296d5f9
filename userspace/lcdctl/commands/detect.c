// SPDX-License-Identifier: GPL-2.0
/*
 * The detect command: finds I2C backpacks, the adapter boards that connect a panel to an I2C bus.
 * The output needs no editing: it is either lines for config.txt or overlay source for dtc.
 */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include "cli/command.h"
#include "detect/board.h"
#include "detect/print.h"
#include "parse/value.h"
#include "system/i2c-bus.h"
#include "system/tree.h"

#define RULER		"...4...8..12..16..20..24..28..32..36..40"
#define UNDER_RULER	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN"

/* A chip that answered a bus scan. @owner names the driver that uses the chip, or is NULL. */
struct answer {
	int fd;
	int bus;
	unsigned int address;
	const char *owner;
	bool may_probe;
};

static int scan_bus(const char *path, unsigned int only, struct buffer *answers)
{
	struct answer answer = { open(path, O_RDWR), atoi(strrchr(path, '-') + 1) };

	if (answer.fd < 0)
		return failure("%s: %s", path, errno == EACCES ?
			       "no permission; use sudo, or join the group i2c" : strerror(errno));

	for (answer.address = 0x20; answer.address <= 0x3f; answer.address++) {
		const char *driver = formatted("/sys/bus/i2c/devices/%d-%04x/driver", answer.bus,
					       answer.address);

		if (only ? answer.address != only : !is_backpack_address(answer.address))
			continue;

		answer.owner = NULL;
		if (ioctl(answer.fd, I2C_SLAVE, answer.address))
			answer.owner = link_name(driver) ?: "a driver";
		if (answer.owner || backpack_answers(answer.fd, answer.address))
			buffer_append(answers, &answer, sizeof(answer));
	}

	if (!answers->length && (!only || only == BUILT_IN_ADDRESS) &&
	    backlight_chip_answers(answer.fd))
		print_remark("Bus %d may have a Grove panel's light, whose text needs 5 V.",
			     answer.bus);
	return 0;
}

static int explain_no_header_bus(void)
{
	if (board_takes_i2c_overlays())
		return failure("the header's I2C bus is off: %s",
			       "run 'sudo raspi-config nonint do_i2c 0'");
	if (i2c_header_node())
		return failure("the header's I2C bus is off, and this kernel has no dtparam: %s",
			       "switch it on as other-boards.md in the manual says, and reboot");
	return failure("this kernel's device tree has no I2C bus for the header: %s",
		       "use Raspberry Pi's own kernel, or see other-boards.md in the manual");
}

/*
 * Scans the I2C buses, and appends a struct answer to @answers for each chip found. On a Raspberry
 * Pi, the default is to scan only the bus on the GPIO header. The Pi's other buses serve monitors
 * and cameras.
 */
static int scan(const struct request *request, struct buffer *answers)
{
	bool on_header = !request_has(request, OPTION_BUS) && board_is_a_pi();
	int bus = on_header ? i2c_header_bus() : request->bus;
	const char *pattern = on_header || request_has(request, OPTION_BUS) ?
			      formatted("i2c-%d", bus) : "i2c-*";
	char **path = files_matching(formatted("/dev/%s", pattern));

	if (on_header && bus < 0)
		return explain_no_header_bus();
	if (!*path && *files_matching(formatted("/sys/bus/i2c/devices/%s", pattern)))
		return failure("there is no /dev/%s: run 'sudo modprobe i2c-dev'", pattern);
	if (!*path)
		return failure("there is no bus %s: switch it on in the device tree", pattern);

	for (; *path; path++)
		if (scan_bus(*path, request->argument.value, answers))
			return EXIT_FAILURE;

	if (answers->length)
		return 0;
	if (request->operand_count)
		return failure("nothing answers at that address: leave it out to try them all");
	return failure("nothing answers: check the wires, above all SDA and SCL");
}

static bool has_consent(const struct answer *answer)
{
	char reply[64] = "";

	fflush(stdout);
	fprintf(stderr, "Probing writes to the chip. Say no if it could be a relay board.\n");
	fprintf(stderr, "Probe 0x%02x on bus %d? [y/N] ", answer->address, answer->bus);
	if (!fgets(reply, sizeof(reply), stdin))
		fputc('\n', stderr);

	reply[strcspn(reply, " \r\n")] = '\0';
	return !strcasecmp(reply, "y") || !strcasecmp(reply, "yes");
}

/*
 * Identifies the backpack at @answer's address, and shows column numbers on the attached panel.
 * Prints the configuration that the backpack needs. Returns whether a configuration was printed.
 */
static bool probe(const struct answer *answer)
{
	const char *place = formatted("0x%02x on bus %d", answer->address, answer->bus);
	struct backpack backpack = { answer->fd };
	const struct board *board;
	bool has_overlay;

	if (ioctl(answer->fd, I2C_SLAVE, answer->address))
		backpack.error = errno;
	backpack_identify(&backpack);

	board = backpack.board;
	if (board && board->chip == CHIP_MCP23017 && answer->address != 0x20) {
		board = NULL;
		backpack.reason = "is wired as Adafruit's plate, whose overlay is only for 0x20.";
	}
	if (board) {
		backpack_show(&backpack, RULER, UNDER_RULER);
		board = backpack.board;
	}

	if (backpack.error)
		print_remark("%s could not be probed: %s", place, strerror(backpack.error));
	else if (!board)
		print_remark("%s %s", place, backpack.reason);
	if (backpack.error || !board)
		return false;

	if (board->chip == CHIP_PCF8574)
		print_remark("%s is %s.", place, board->name);
	else
		print_remark("%s looks like %s. Cannot be sure: it is one if text appears.", place,
			     board->name);
	if (backpack.active_low && !board->active_low)
		print_remark("Cannot be sure of the light: if it is dark now, drop %s.",
			     board_takes_i2c_overlays() ? "bl_active_low" : "backlight-active-low");

	has_overlay = print_set_up(&backpack, answer->bus, answer->address);
	return print_device_name(&backpack, answer->bus, answer->address) || has_overlay;
}

/*
 * Prints a likely configuration for a panel whose controller has I2C built in. Probing such a panel
 * is unsafe, so the guess rests on finding a backlight chip on the same bus. Returns whether a
 * configuration was printed.
 */
static bool guess_built_in(const struct answer *answer)
{
	const struct backpack guess = { .board = &aip31068_board };

	if (!backlight_chip_answers(answer->fd)) {
		print_built_in_choices();
		return false;
	}

	print_remark("With a light chip beside it, it looks like %s.", guess.board->name);
	print_remark("Cannot be sure: it is one if text appears after the next boot.");
	return print_set_up(&guess, answer->bus, answer->address);
}

/* Prints that a chip answers at @answer's address. Returns whether the chip is safe to probe. */
static bool report_answer(const struct answer *answer)
{
	const char *place = formatted("0x%02x on bus %d", answer->address, answer->bus);

	if (answer->owner) {
		print_remark("%s belongs to %s, and is left alone.", place, answer->owner);
	} else if (answer->address == BUILT_IN_ADDRESS) {
		print_remark("%s answers, and is left alone: a panel with I2C built in", place);
		print_remark("may be there, and hangs if it is read.");
	} else {
		print_remark("%s answers.", place);
		return true;
	}
	return false;
}

static int detect_parse(struct request *request)
{
	int address;

	if (!request->operand_count)
		return request_claim_stdin(request);
	if (parse_integer("the address", request->operands[0], &address))
		return EXIT_USAGE;
	if (!is_backpack_address(address))
		return misuse("a backpack's address is 0x20 to 0x27 or 0x38 to 0x3f, not %.20s",
			      request->operands[0]);

	request->argument.value = address;
	return 0;
}

static int detect_run(struct request *request, struct panel *unused)
{
	struct buffer list __free_buffer = {};
	struct answer *answers;
	bool found = false, guessed = false, declined = false;
	size_t count;

	if (scan(request, &list))
		return EXIT_FAILURE;

	answers = (struct answer *)list.data;
	count = list.length / sizeof(*answers);
	for (size_t i = 0; i < count; i++) {
		answers[i].may_probe = report_answer(&answers[i]);
		if (answers[i].address == BUILT_IN_ADDRESS && !answers[i].owner)
			guessed |= guess_built_in(&answers[i]);
	}

	if (request->operand_count && count > 1)
		return failure("that address is on several buses: choose one with --bus");

	for (size_t i = 0; i < count; i++) {
		if (!answers[i].may_probe)
			continue;
		if (request->operand_count || has_consent(&answers[i]))
			found |= probe(&answers[i]);
		else
			declined = true;
	}
	if (found)
		print_size_advice();
	if (found || guessed)
		return 0;
	if (declined)
		return failure("no backpack was identified: run this again, and answer y");
	return failure("no backpack was identified");
}

const struct command detect_command = {
	.name = "detect",
	.synopsis = "[--bus N] [ADDRESS]",
	.summary = "Find panels on I2C, and print what sets each one up",
	.details = "Run it with sudo. It must write to a chip to identify it, so it asks you\n"
		   "first, unless you give the ADDRESS. A backpack is left showing a ruler.\n"
		   "\n"
		   "  --bus N  look only on /dev/i2c-N. The default is the header's bus on a\n"
		   "           Raspberry Pi, and every bus on other machines\n",
	.examples = "lcdctl detect\n"
		    "lcdctl detect --bus 1 0x27",
	.options = BIT(OPTION_BUS),
	.max_operands = 1,
	.access = ACCESS_NONE,
	.parse = detect_parse,
	.run = detect_run,
};
