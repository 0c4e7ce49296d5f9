// SPDX-License-Identifier: GPL-2.0
/* The clear, home, cursor and shift commands. */
#include "cli/command.h"
#include "parse/value.h"

#define CURSOR_MODES	(TEXTLCD_MODE_UNDERLINE | TEXTLCD_MODE_BLINK)

enum action { LEFT, RIGHT, GOTO, OFF, UNDERLINE, BLINK, BOTH };

static const char *const actions[] = {
	[LEFT] = "left", [RIGHT] = "right", [GOTO] = "goto",
	[OFF] = "off", [UNDERLINE] = "underline", [BLINK] = "blink", [BOTH] = "both",
};

static int clear_run(struct request *request, struct panel *panel)
{
	return panel_ioctl(panel, TEXTLCD_IOC_CLEAR, NULL);
}

static int home_run(struct request *request, struct panel *panel)
{
	return panel_ioctl(panel, TEXTLCD_IOC_HOME, NULL);
}

static int parse_move(struct request *request, enum action direction, unsigned long ioctl)
{
	int cells = 1;

	if (request_expect_operands(request, 1, 2))
		return EXIT_USAGE;
	if (request->operand_count == 2 &&
	    parse_in_range("distance", request->operands[1], 0, INT_MAX, &cells))
		return EXIT_USAGE;

	request->ioctl = ioctl;
	request->argument.cells = direction == LEFT ? -cells : cells;
	return 0;
}

static int parse_goto(struct request *request)
{
	int row, column;

	if (request_expect_operands(request, 3, 3) ||
	    parse_integer("row", request->operands[1], &row) ||
	    parse_integer("column", request->operands[2], &column))
		return EXIT_USAGE;

	request->ioctl = TEXTLCD_IOC_SET_CURSOR;
	request->argument.position = (struct textlcd_position){ .row = row, .column = column };
	return 0;
}

static int cursor_parse(struct request *request)
{
	static const u32 styles[] = {
		[UNDERLINE] = TEXTLCD_MODE_UNDERLINE,
		[BLINK] = TEXTLCD_MODE_BLINK,
		[BOTH] = CURSOR_MODES,
	};
	unsigned int action;

	if (parse_choice("cursor", request->operands[0], actions, ARRAY_SIZE(actions), &action))
		return EXIT_USAGE;

	if (action == GOTO)
		return parse_goto(request);
	if (action == LEFT || action == RIGHT)
		return parse_move(request, action, TEXTLCD_IOC_MOVE_CURSOR);

	request->ioctl = TEXTLCD_IOC_SET_MODES;
	request->argument.modes.mask = CURSOR_MODES;
	request->argument.modes.values = styles[action];
	return request_expect_operands(request, 1, 1);
}

static int cursor_check(struct request *request, const struct textlcd_info *info)
{
	const struct textlcd_position *position = &request->argument.position;

	if (request->ioctl != TEXTLCD_IOC_SET_CURSOR)
		return 0;

	if (check_range("row", position->row, 0, info->rows - 1))
		return EXIT_USAGE;
	if (check_range("column", position->column, 0, info->row_cells - 1))
		return misuse("%s, of which 0 to %u are visible", error_message(),
			      info->columns - 1);
	return 0;
}

static int shift_parse(struct request *request)
{
	unsigned int direction;

	if (parse_choice("shift", request->operands[0], actions, RIGHT + 1, &direction))
		return EXIT_USAGE;
	return parse_move(request, direction, TEXTLCD_IOC_SHIFT);
}

const struct command clear_command = {
	.name = "clear",
	.synopsis = "",
	.summary = "Blank the screen, home the cursor and undo any shift",
	.examples = "lcdctl clear",
	.run = clear_run,
};

const struct command home_command = {
	.name = "home",
	.synopsis = "",
	.summary = "Put the cursor at the top left and undo any shift",
	.examples = "lcdctl home",
	.run = home_run,
};

const struct command cursor_command = {
	.name = "cursor",
	.synopsis = "goto ROW COL\n"
		    "left|right [N]\n"
		    "off|underline|blink|both",
	.summary = "Move the cursor, or choose how it looks",
	.details = "Left and right stop at the ends of the row.\n",
	.examples = "lcdctl cursor goto 1 4\n"
		    "lcdctl cursor left 2\n"
		    "lcdctl cursor blink",
	.min_operands = 1,
	.max_operands = 3,
	.parse = cursor_parse,
	.check = cursor_check,
	.run = command_run_ioctl,
};

const struct command shift_command = {
	.name = "shift",
	.synopsis = "left|right [N]",
	.summary = "Move all text sideways",
	.details = "Each row is a ring of 40 characters, so text beyond the edge comes into view.\n"
		   "To scroll one row alone, see marquee.\n",
	.examples = "lcdctl shift left 4\n"
		    "lcdctl shift right",
	.min_operands = 1,
	.max_operands = 2,
	.parse = shift_parse,
	.run = command_run_ioctl,
};
