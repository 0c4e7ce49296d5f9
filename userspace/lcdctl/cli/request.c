// SPDX-License-Identifier: GPL-2.0
#include <getopt.h>

#include "command.h"
#include "parse/decode.h"
#include "parse/text.h"
#include "parse/value.h"

#define MIN_INTERVAL_MS	10

/* Added to each option's id in options[], so that no id equals a short option's letter. */
#define LONG_OPTION	0x100

static const struct option options[NR_OPTIONS + 1] = {
	[OPTION_DEVICE] = { "device", required_argument, NULL, LONG_OPTION + OPTION_DEVICE },
	[OPTION_HELP] = { "help", no_argument, NULL, LONG_OPTION + OPTION_HELP },
	[OPTION_VERSION] = { "version", no_argument, NULL, LONG_OPTION + OPTION_VERSION },
	[OPTION_ALIGN] = { "align", required_argument, NULL, LONG_OPTION + OPTION_ALIGN },
	[OPTION_BUS] = { "bus", required_argument, NULL, LONG_OPTION + OPTION_BUS },
	[OPTION_COL] = { "col", required_argument, NULL, LONG_OPTION + OPTION_COL },
	[OPTION_COLOR] = { "color", required_argument, NULL, LONG_OPTION + OPTION_COLOR },
	[OPTION_COUNT] = { "count", required_argument, NULL, LONG_OPTION + OPTION_COUNT },
	[OPTION_ENCODING] = { "encoding", required_argument, NULL, LONG_OPTION + OPTION_ENCODING },
	[OPTION_ESCAPES] = { "escapes", no_argument, NULL, LONG_OPTION + OPTION_ESCAPES },
	[OPTION_FOR] = { "for", required_argument, NULL, LONG_OPTION + OPTION_FOR },
	[OPTION_HOLD] = { "hold", required_argument, NULL, LONG_OPTION + OPTION_HOLD },
	[OPTION_IF_LONG] = { "if-long", no_argument, NULL, LONG_OPTION + OPTION_IF_LONG },
	[OPTION_INTERVAL] = { "interval", required_argument, NULL, LONG_OPTION + OPTION_INTERVAL },
	[OPTION_JSON] = { "json", no_argument, NULL, LONG_OPTION + OPTION_JSON },
	[OPTION_KEEP_BLANK] = { "keep-blank", no_argument, NULL, LONG_OPTION + OPTION_KEEP_BLANK },
	[OPTION_MAX] = { "max", required_argument, NULL, LONG_OPTION + OPTION_MAX },
	[OPTION_MIN] = { "min", required_argument, NULL, LONG_OPTION + OPTION_MIN },
	[OPTION_PATTERNS] = { "patterns", no_argument, NULL, LONG_OPTION + OPTION_PATTERNS },
	[OPTION_REPEAT] = { "repeat", no_argument, NULL, LONG_OPTION + OPTION_REPEAT },
	[OPTION_REPLACE] = { "replace", no_argument, NULL, LONG_OPTION + OPTION_REPLACE },
	[OPTION_ROW] = { "row", required_argument, NULL, LONG_OPTION + OPTION_ROW },
	[OPTION_ROWS] = { "rows", required_argument, NULL, LONG_OPTION + OPTION_ROWS },
	[OPTION_WATCH] = { "watch", no_argument, NULL, LONG_OPTION + OPTION_WATCH },
	[OPTION_WIDTH] = { "width", required_argument, NULL, LONG_OPTION + OPTION_WIDTH },
	[OPTION_WRAP] = { "wrap", no_argument, NULL, LONG_OPTION + OPTION_WRAP },
};

static int parse_interval(const char *option, const char *word, unsigned int *ms)
{
	int status = parse_duration(option, word, ms);

	if (!status && *ms < MIN_INTERVAL_MS)
		return misuse("%s %s is out of range: use %dms or more", option, word,
			      MIN_INTERVAL_MS);
	return status;
}

static int check_encoding(const char *name)
{
	struct decoder decoder;
	int status = decoder_init(&decoder, name);

	decoder_free(&decoder);
	return status;
}

static int set_option(struct request *request, enum option_id id, const char *value)
{
	static const char *const alignments[] = {
		[ALIGN_LEFT] = "left", [ALIGN_CENTER] = "center", [ALIGN_RIGHT] = "right",
	};

	request->given |= BIT(id);

	switch (id) {
	case OPTION_DEVICE:
		request->device = value;
		return *value ? 0 : misuse("the device's name is empty");
	case OPTION_ALIGN:
		return parse_choice("--align", value, alignments, ARRAY_SIZE(alignments),
				    &request->field.align);
	case OPTION_BUS:
		return parse_in_range("--bus", value, 0, INT_MAX, &request->bus);
	case OPTION_COL:
		return parse_integer("--col", value, &request->field.column);
	case OPTION_COLOR:
		return parse_color("--color", value, &request->color);
	case OPTION_COUNT:
		return parse_in_range("--count", value, 1, INT_MAX, &request->count);
	case OPTION_ENCODING:
		request->encoding = value;
		return check_encoding(value);
	case OPTION_FOR:
		return parse_interval("--for", value, &request->for_ms);
	case OPTION_HOLD:
		return parse_duration("--hold", value, &request->hold_ms);
	case OPTION_MAX:
		return parse_reading("--max", value, &request->bar_max);
	case OPTION_MIN:
		return parse_reading("--min", value, &request->bar_min);
	case OPTION_INTERVAL:
		return parse_interval("--interval", value, &request->interval_ms);
	case OPTION_ROW:
		return parse_integer("--row", value, &request->field.row);
	case OPTION_ROWS:
		return parse_integer("--rows", value, &request->field.rows);
	case OPTION_WIDTH:
		return parse_integer("--width", value, &request->field.width);
	default:
		return 0;
	}
}

/*
 * Returns whether @word is an option: one or two dashes and then a letter. Words such as "-5",
 * "-3.5°C", "--:--" and "-> on" are text to be shown.
 */
static bool looks_like_option(const char *word)
{
	return word[0] == '-' && isalpha((u8)word[word[1] == '-' ? 2 : 1]);
}

/*
 * If @word is an abbreviation in released[], stores the full option in @spelled and returns that
 * string. Otherwise returns @word. Earlier releases accepted these abbreviations, but newer options
 * have made them ambiguous to getopt_long().
 */
static char *unabbreviated(char *word, struct buffer *spelled)
{
	static const char *const released[][2] = {
		{ "--h", "--help" }, { "--i", "--interval" }, { "--r", "--row" },
		{ "--re", "--repeat" }, { "--rep", "--repeat" }, { "--ro", "--row" },
	};
	size_t length = strcspn(word, "=");

	for (size_t i = 0; i < ARRAY_SIZE(released); i++) {
		if (length == strlen(released[i][0]) && !strncmp(word, released[i][0], length)) {
			buffer_append(spelled, released[i][1], strlen(released[i][1]));
			buffer_append(spelled, word + length, strlen(word + length));
			return spelled->data;
		}
	}

	return word;
}

/* Parses the option in @words[0]. Sets *@used to 2 if its value was in @words[1], or else to 1. */
static int take_option(struct request *request, char **words, int count, int *used)
{
	struct buffer spelled __free_buffer = {};
	char *argv[4] = { "lcdctl", words[0], count > 1 ? words[1] : NULL };
	int result;

	argv[1] = unabbreviated(words[0], &spelled);
	optind = 0;
	result = getopt_long(min(count, 2) + 1, argv, "+:d:hV", options, NULL);
	*used = optind - 1;

	if (result == ':' && optopt == LONG_OPTION + OPTION_COLOR)
		return misuse("--color needs a value; one that starts with # needs quotes");
	if (result == ':')
		return misuse("%s needs a value", words[0]);
	if (result == '?' && optopt >= LONG_OPTION)
		return misuse("--%s takes no value", options[optopt - LONG_OPTION].name);
	/* *used is 0 if more letters follow a short option: "-hello" must not pass for -h. */
	if (result == '?' || !*used)
		return misuse("unknown option '%.40s'; see --help. If it is text, put -- before it",
			      words[0]);

	switch (result) {
	case 'd':
		return set_option(request, OPTION_DEVICE, optarg);
	case 'h':
		return set_option(request, OPTION_HELP, NULL);
	case 'V':
		return set_option(request, OPTION_VERSION, NULL);
	default:
		return set_option(request, result - LONG_OPTION, optarg);
	}
}

/* Parses the options in @argv. Moves the other words (the operands) to the front of @argv. */
static int take_options(struct request *request, int argc, char **argv)
{
	bool ended = false;

	request->operands = argv;

	for (int i = 0, used; i < argc; i += used) {
		used = 1;
		if (!ended && !strcmp(argv[i], "--"))
			ended = true;
		else if (ended || !looks_like_option(argv[i]))
			argv[request->operand_count++] = argv[i];
		else if (take_option(request, argv + i, argc - i, &used))
			return EXIT_USAGE;
	}

	return 0;
}

static const char *first_option_name(unsigned int bits)
{
	return options[ffs(bits) - 1].name;
}

int request_parse(struct request *request, int argc, char **argv)
{
	const struct command *command;
	unsigned int unwanted;

	if (take_options(request, argc, argv))
		return EXIT_USAGE;

	/* All lines of a batch share one panel and encoding, so no line may choose its own. */
	unwanted = request->given & (GLOBAL_OPTIONS | BIT(OPTION_ENCODING));
	if (request->in_batch && unwanted)
		return misuse("--%s belongs on lcdctl's command line, not in a batch",
			      first_option_name(unwanted));

	while (request->operand_count && !request->in_batch &&
	       !strcmp(*request->operands, "help")) {
		request->given |= BIT(OPTION_HELP);
		request->operand_count--;
		request->operands++;
	}

	if (request->operand_count) {
		request->operand_count--;
		if (command_find(*request->operands++, &request->command))
			return EXIT_USAGE;
	}

	if (request_has(request, OPTION_HELP) || request_has(request, OPTION_VERSION))
		return 0;

	command = request->command;
	if (!command)
		return misuse("no command given; 'lcdctl --help' lists them");

	unwanted = request->given & ~(command->options | GLOBAL_OPTIONS);
	if (unwanted)
		return misuse("%s has no option --%s; see 'lcdctl %s --help'", command->name,
			      first_option_name(unwanted), command->name);

	if (request_expect_operands(request, command->min_operands, command->max_operands))
		return EXIT_USAGE;

	request->read_only = command->access != ACCESS_WRITE;
	return command->parse ? command->parse(request) : 0;
}

int request_check(struct request *request, const struct textlcd_info *info)
{
	return request->command->check ? request->command->check(request, info) : 0;
}

void request_free(struct request *request)
{
	buffer_free(&request->text);
}

int request_expect_operands(const struct request *request, int fewest, int most)
{
	const char *name = request->command->name;

	if (request->operand_count < fewest)
		return misuse("%s needs more arguments; see 'lcdctl %s --help'", name, name);
	if (request->operand_count > most)
		return misuse("unexpected argument '%.40s'; see 'lcdctl %s --help'",
			      request->operands[most], name);
	return 0;
}

int request_claim_stdin(const struct request *request)
{
	if (request->in_batch)
		return misuse("%s cannot read standard input in a batch; give it an argument",
			      request->command->name);
	return 0;
}

int request_follow_stdin(struct request *request)
{
	request->long_running = true;
	return request_claim_stdin(request);
}

int request_parse_text(struct request *request)
{
	struct buffer joined __free_buffer = {};
	bool escapes = request_has(request, OPTION_ESCAPES);

	if (!request->operand_count)
		return escapes ? misuse("--escapes works only on text given as arguments") :
				 request_follow_stdin(request);

	for (int i = 0; i < request->operand_count; i++) {
		if (i)
			buffer_append_byte(&joined, ' ');
		buffer_append(&joined, request->operands[i], strlen(request->operands[i]));
	}

	if (decode(request->encoding, joined.data, joined.length, &request->text))
		return EXIT_FAILURE;

	text_drop_sequences(&(struct textlcd_sequence){}, &request->text, 0);
	return escapes ? text_unescape(&request->text) : 0;
}

/* Opens the command's TEXT operands as @input, or standard input if there are none. */
int request_open_text(const struct request *request, struct input *input)
{
	return input_open_text(input, request->operand_count ? &request->text : NULL,
			       request->encoding);
}

int request_check_field(struct request *request, const struct textlcd_info *info)
{
	struct field *field = &request->field;

	if (check_range("row", field->row, 0, info->rows - 1) ||
	    check_range("column", field->column, 0, info->columns - 1))
		return EXIT_USAGE;

	if (!request_has(request, OPTION_ROWS))
		field->rows = 1;
	if (check_range("--rows", field->rows, 1, info->rows - field->row))
		return EXIT_USAGE;

	if (!request_has(request, OPTION_WIDTH))
		field->width = info->columns - field->column;
	field->length = field->width;

	return check_range("width", field->width, 1, info->columns - field->column);
}
