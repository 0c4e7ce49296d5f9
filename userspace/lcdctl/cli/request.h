/* SPDX-License-Identifier: GPL-2.0 */
/* One command line, from the shell or from a batch file. Parsing a command line does no I/O. */
#ifndef LCDCTL_REQUEST_H
#define LCDCTL_REQUEST_H

#include <limits.h>

#include "io/field.h"
#include "io/input.h"
#include "parse/buffer.h"

enum option_id {
	OPTION_DEVICE,
	OPTION_HELP,
	OPTION_VERSION,
	OPTION_ALIGN,
	OPTION_BUS,
	OPTION_COL,
	OPTION_COLOR,
	OPTION_COUNT,
	OPTION_ENCODING,
	OPTION_ESCAPES,
	OPTION_FOR,
	OPTION_HOLD,
	OPTION_IF_LONG,
	OPTION_INTERVAL,
	OPTION_JSON,
	OPTION_KEEP_BLANK,
	OPTION_MAX,
	OPTION_MIN,
	OPTION_PATTERNS,
	OPTION_REPEAT,
	OPTION_REPLACE,
	OPTION_ROW,
	OPTION_ROWS,
	OPTION_WATCH,
	OPTION_WIDTH,
	OPTION_WRAP,
	NR_OPTIONS
};

#define GLOBAL_OPTIONS	(BIT(OPTION_DEVICE) | BIT(OPTION_HELP) | BIT(OPTION_VERSION))
#define FIELD_OPTIONS	(BIT(OPTION_ROW) | BIT(OPTION_COL) | BIT(OPTION_WIDTH))
#define TEXT_OPTIONS	(BIT(OPTION_ENCODING) | BIT(OPTION_ESCAPES))

/**
 * struct request - what a command line asks for
 * @in_batch: the command is a line of a batch file; the only member to set before parsing
 * @command: the command to run; NULL only with --help or --version
 * @operands: the words after the command that are not options
 * @operand_count: the number of @operands
 * @given: a bit for each &enum option_id that was given
 * @device: --device
 * @encoding: --encoding
 * @field: the rectangle of the screen given by --row, --rows, --col, --width and --align
 * @bus: --bus
 * @color: --color, as 0xRRGGBB
 * @count: --count; for "glyph set", the number of rows given
 * @interval_ms: --interval
 * @for_ms: --for
 * @hold_ms: --hold
 * @bar_min: --min, in thousandths
 * @bar_max: --max, in thousandths
 * @read_only: the request changes nothing, so the panel can be opened read-only
 * @long_running: the command keeps running for a while, so a bus error must not end it
 * @text: the TEXT operands as UTF-8
 * @warning: a message to print once if lcdctl may have misread a glyph's rows, or NULL
 * @ioctl: the ioctl that command_run_ioctl() issues
 * @argument: the parsed operands, usually as the argument of @ioctl
 */
struct request {
	bool in_batch;
	const struct command *command;
	char **operands;
	int operand_count;

	unsigned int given;
	const char *device;
	const char *encoding;
	struct field field;
	int bus;
	u32 color;
	int count;
	unsigned int interval_ms;
	unsigned int for_ms;
	unsigned int hold_ms;
	double bar_min;
	double bar_max;

	bool read_only;
	bool long_running;
	struct buffer text;
	const char *warning;
	unsigned long ioctl;
	union {
		__s32 cells;
		__u32 value;
		double reading;
		struct textlcd_modes modes;
		struct textlcd_position position;
		struct textlcd_glyph glyph;
		struct textlcd_hold hold;
		struct textlcd_color color;
	} argument;
};

static inline bool request_has(const struct request *request, enum option_id option)
{
	return request->given & BIT(option);
}

/*
 * Parses a command line into @request, and reorders @argv. @argv must not include the program's
 * name. @request keeps pointers into @argv, so @argv must outlive @request.
 */
int request_parse(struct request *request, int argc, char **argv);

int request_check(struct request *request, const struct textlcd_info *info);
void request_free(struct request *request);

/* Helpers that the commands call from their parse(), check() and run() functions. */
int request_expect_operands(const struct request *request, int fewest, int most);
int request_claim_stdin(const struct request *request);
int request_follow_stdin(struct request *request);
int request_parse_text(struct request *request);
int request_open_text(const struct request *request, struct input *input);
int request_check_field(struct request *request, const struct textlcd_info *info);

#endif
