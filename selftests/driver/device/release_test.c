// SPDX-License-Identifier: GPL-2.0
/*
 * Today's driver against records of the releases. A record has a letter for each
 * step of seeded sessions: a digest of the glass, the result and what the driver
 * then reported. record-release makes one.
 *
 * Records are for good. So change nothing here that a seed leads to; a new call
 * or panel goes at the end of its table, with the release that brings it.
 */
#include "child.h"
#include "stream.h"

#define SESSIONS	96
#define STEPS		24
#define LEGACY_FILE	2
#define FLASH_MS	4000
#define WHITE		0xffffff
#define TIMEOUT_S	6000

#define RELEASE(major, minor)	((major) * 100 + (minor))

/* What the corrections need to know of a call. */
enum trait {
	PRINTS		= 1 << 0,
	FEEDS		= 1 << 1,
	STEPS_ALONG	= 1 << 2,
	SAVES		= 1 << 3,
	RESTORES	= 1 << 4,
	WRAPS		= 1 << 5,
	CROWDS		= 1 << 6,	/* more characters want a slot than there are */
	LIGHTS		= 1 << 7,
	TIMES_LIGHT	= 1 << 8,
	TAKES_OVER	= 1 << 9,
	CLEARS		= 1 << 10,
	FROM_X		= 1 << 11,	/* an ESC [ L code that starts from the cursor */
};

/* An ioctl's first two words are numbers by chance, from 0 towards @a and @b. */
static const struct call {
	const char *text;
	unsigned int traits;
	unsigned int weight;
	unsigned int request;
	int a, b;
	unsigned int since;
} calls[] = {
#define TEXT(text, traits, weight)		{ text, traits, weight, .since = RELEASE(1, 0) }
#define IOCTL(name, a, b, traits, weight)	{ #name, traits, weight, TEXTLCD_IOC_##name, a, b, \
						  RELEASE(1, 0) }
#define TEXT_1_1(text, traits)			{ text, traits, 1, .since = RELEASE(1, 1) }
	TEXT("a", PRINTS, 4), TEXT("Hello world", PRINTS, 8), TEXT("0123456789abcdef", PRINTS, 4),
	TEXT("ABCDEFGHIJKLMNOPQRST", PRINTS, 4), TEXT("21°C ü\1", PRINTS, 2),
	TEXT("e\u0301\\\xdf!", PRINTS, 2), TEXT("àâçèêîôùû", PRINTS | CROWDS, 1),
	TEXT("\n", FEEDS, 6), TEXT("\r", 0, 4), TEXT("\t", 0, 2), TEXT("\b", STEPS_ALONG, 2),
	TEXT("\f", CLEARS, 1), TEXT("\ec", CLEARS, 1), TEXT("\e[31m\e]0;title\a", 0, 1),
	TEXT("\e[A", STEPS_ALONG, 1), TEXT("\e[B", STEPS_ALONG, 1), TEXT("\e[3C", STEPS_ALONG, 1),
	TEXT("\e[2D", STEPS_ALONG, 1), TEXT("\e[5G", STEPS_ALONG, 1), TEXT("\e[2d", 0, 1),
	TEXT("\e[H", 0, 1), TEXT("\e[9;7H", 0, 1), TEXT("\e[J", 0, 1), TEXT("\e[1J", 0, 1),
	TEXT("\e[2J", 0, 1), TEXT("\e[K", 0, 3), TEXT("\e[1K", 0, 1), TEXT("\e[2K", 0, 1),
	TEXT("\e7", SAVES, 1), TEXT("\e8", RESTORES, 1), TEXT("\e[?7l", 0, 2),
	TEXT("\e7\e[1;3H12:00\e8", SAVES | RESTORES, 2),
	TEXT("\e[?7h", WRAPS, 2), TEXT("\e[?25h", 0, 2), TEXT("\e[?25l", 0, 1),
	TEXT("\e[LL", 0, 4), TEXT("\e[LR", 0, 2), TEXT("\e[Ll", FROM_X, 1),
	TEXT("\e[Lr", FROM_X, 1), TEXT("\e[Lk", FROM_X, 1), TEXT("\e[Lx5y1;", 0, 1),
	TEXT("\e[Lx30;", 0, 1), TEXT("\e[LB", 0, 1),
	TEXT("\e[Ld\e[LD", 0, 1), TEXT("\e[LG1000a1f1f0e040000;", 0, 1),
	TEXT("\e[L+", LIGHTS, 1), TEXT("\e[L-", LIGHTS, 1), TEXT("\e[L*", TIMES_LIGHT, 1),
	IOCTL(CLEAR, 0, 0, CLEARS, 1), IOCTL(HOME, 0, 0, 0, 1), IOCTL(SET_MODES, 0, 0, WRAPS, 6),
	IOCTL(SET_CURSOR, 3, 44, 0, 3), IOCTL(MOVE_CURSOR, 30, 0, STEPS_ALONG, 1),
	IOCTL(MOVE_CURSOR, -9, 0, STEPS_ALONG, 1), IOCTL(SHIFT, -6, 0, 0, 3),
	IOCTL(SHIFT, 45, 0, 0, 3), IOCTL(SET_CELLS, 3, 44, 0, 2), IOCTL(SET_GLYPH, 2, 0, 0, 1),
	IOCTL(FREE_GLYPH, 2, 0, 0, 1), IOCTL(SET_ROM, 5, 0, 0, 1),
	IOCTL(SET_BACKLIGHT, 110, 0, LIGHTS, 1), IOCTL(TAKE_OVER, 0, 0, TAKES_OVER, 1),
	IOCTL(HAND_BACK, 0, 0, 0, 1),

	TEXT_1_1("\e[E", 0), TEXT_1_1("\e[F", 0), TEXT_1_1("\e[Z", 0), TEXT_1_1("\e[3X", 0),
	TEXT_1_1("\e[2@", 0), TEXT_1_1("\e[P", 0), TEXT_1_1("\e[4h", 0), TEXT_1_1("\e[4h", 0),
	TEXT_1_1("\e[4l", 0), TEXT_1_1("\e[1L", 0), TEXT_1_1("\e[M", 0), TEXT_1_1("\e[S", 0),
	TEXT_1_1("\e[T", 0), TEXT_1_1("\eD", 0), TEXT_1_1("\eM", 0), TEXT_1_1("\e[2;3r", 0),
	TEXT_1_1("\e[!p", 0), TEXT_1_1("\e(0lqk\e(B", PRINTS), TEXT_1_1("=\e[5b", PRINTS),
	TEXT_1_1("-\e[77b", PRINTS),
	{ "SET_BLOCK", 0, 1, TEXTLCD_IOC_SET_BLOCK, 3, 44, RELEASE(1, 1) },
	{ "HOLD_BACKLIGHT", TIMES_LIGHT, 1, TEXTLCD_IOC_HOLD_BACKLIGHT, 101, 0, RELEASE(1, 1) },

	{ "SET_COLOR", 0, 6, TEXTLCD_IOC_SET_COLOR, 0, 105, RELEASE(1, 2) },
	{ "SET_CONTRAST", 0, 4, TEXTLCD_IOC_SET_CONTRAST, 105, 0, RELEASE(1, 2) },

	{ "NOTIFY", 0, 4, TEXTLCD_IOC_NOTIFY, TEXTLCD_MESSAGE_REPLACE + 1, 0, RELEASE(1, 3) },
};

static const struct panel {
	const char *name;
	unsigned int since;
} panels[] = {
	{ "dimmable", RELEASE(1, 0) }, { "20x4_4bit", RELEASE(1, 0) },
	{ "16x1_tall", RELEASE(1, 0) }, { "40x4", RELEASE(1, 0) }, { "8x1_4bit", RELEASE(1, 0) },
	{ "grove", RELEASE(1, 2) }, { "st7032", RELEASE(1, 2) },
};

static size_t count_panels(unsigned int release)
{
	size_t count = 0;

	while (count < ARRAY_SIZE(panels) && panels[count].since <= release)
		count++;
	return count;
}

/**
 * struct session - one seeded run of calls
 * @lcd: the panel
 * @release: whose calls it draws from
 * @seed: for chance()
 * @files: two on /dev/lcdN, and one on /dev/lcd
 * @call: the last one
 * @file: which of @files that went through
 * @before: the state of that file's screen
 * @after: the same afterwards
 * @earlier: the traits of all calls before it
 * @may_wait: a newline on the last row may be waiting to scroll
 * @saved_wait: ESC 7 may have come during that, or after a full row
 * @shown: the file that has taken the panel over, or else one that has not
 * @first_rom: the panel's ROM before the session, to be put back after it
 * @first_contrast: the same for its contrast
 * @story: the calls so far, for a message
 */
struct session {
	const struct lcd *lcd;
	unsigned int release;
	unsigned short seed[3];
	int files[3];
	const struct call *call;
	unsigned int file;
	struct textlcd_state before, after;
	unsigned int earlier;
	bool may_wait;
	bool saved_wait;
	unsigned int shown;
	uint32_t first_rom, first_contrast;
	char story[STEPS * 48];
};

static bool has(const struct session *session, enum trait trait)
{
	return session->call->traits & trait;
}

static bool moves_while_a_scroll_waits(const struct session *session)
{
	return has(session, STEPS_ALONG) && session->may_wait;
}

static bool restores_a_wait(const struct session *session)
{
	return has(session, RESTORES) && session->saved_wait;
}

static bool wraps_from_a_hidden_cell(const struct session *session)
{
	return ~session->before.modes & session->after.modes & TEXTLCD_MODE_WRAP &&
	       session->before.column >= session->lcd->columns - 1;
}

/* Whether from the glass or from the far side of the ring, which the state does not tell. */
static bool leaves_the_glass_to_the_left(const struct session *session)
{
	bool leftward = session->after.modes & TEXTLCD_MODE_LEFTWARD;

	return session->after.column >= session->lcd->columns &&
	       (leftward || session->after.shifted_left != session->before.shifted_left);
}

static bool has_a_code_start_off_the_glass(const struct session *session)
{
	return has(session, FROM_X) && session->file != LEGACY_FILE &&
	       session->before.column >= session->lcd->columns;
}

static bool runs_out_of_slots(const struct session *session)
{
	return has(session, CROWDS);
}

/* A cell that holds a character, and not a glyph's code, is drawn from the slot of a user. */
static bool borrows_a_slot(const struct session *session)
{
	struct emu_picture glass = lcd_look(session->lcd);
	const char *text = lcd_read(session->lcd);

	for (int cell = 0; cell < glass.rows * glass.columns; cell++) {
		int row = cell / glass.columns, column = cell % glass.columns;
		struct textlcd_glyph glyph = { .slot = glass.cells[row][column] % EMU_GLYPHS };
		char own_code[4];

		glyph.slot /= glass.dot_rows > 8 ? 2 : 1;
		sprintf(own_code, "\xef\x80%c", 0x80 + glyph.slot);
		if (emu_dots(&glass, row, column) && !strstr(text, own_code) &&
		    !fd_ioctl(session->files[session->shown], TEXTLCD_IOC_GET_GLYPH, &glyph) &&
		    glyph.owner == TEXTLCD_OWNER_USER)
			return true;
	}
	return false;
}

static bool meets_another_light(const struct session *session)
{
	unsigned int all = session->earlier | session->call->traits;

	return (session->earlier & TIMES_LIGHT && has(session, LIGHTS | TIMES_LIGHT)) ||
	       (all & TAKES_OVER && session->earlier & (LIGHTS | TIMES_LIGHT) &&
		has(session, LIGHTS | TAKES_OVER)) ||
	       (session->earlier & TAKES_OVER && has(session, TIMES_LIGHT));
}

/* The changelog's corrected results. From the first that applies, a session may differ. */
static const struct correction {
	const char *name;
	bool (*applies)(const struct session *session);
	unsigned int first_wrong, last_wrong;
} corrections[] = {
#define CORRECTION(name, first, last)	{ #name, name, first, last }
	CORRECTION(moves_while_a_scroll_waits, RELEASE(1, 0), RELEASE(1, 0)),
	CORRECTION(restores_a_wait, RELEASE(1, 0), RELEASE(1, 0)),
	CORRECTION(wraps_from_a_hidden_cell, RELEASE(1, 0), RELEASE(1, 0)),
	CORRECTION(leaves_the_glass_to_the_left, RELEASE(1, 1), RELEASE(1, 1)),
	CORRECTION(has_a_code_start_off_the_glass, RELEASE(1, 0), RELEASE(1, 0)),
	CORRECTION(runs_out_of_slots, RELEASE(1, 0), RELEASE(1, 1)),
	CORRECTION(meets_another_light, RELEASE(1, 0), RELEASE(1, 1)),
	CORRECTION(borrows_a_slot, RELEASE(1, 2), RELEASE(1, 2)),
};

static const struct correction *find_correction(const struct session *session)
{
	for (const struct correction *each = corrections;
	     each < corrections + ARRAY_SIZE(corrections); each++) {
		if (session->release >= each->first_wrong && session->release <= each->last_wrong &&
		    each->applies(session))
			return each;
	}
	return NULL;
}

static const struct call *choose_call(struct session *session)
{
	const struct call *call = calls;
	unsigned int total = 0, left;

	for (size_t i = 0; i < ARRAY_SIZE(calls) && calls[i].since <= session->release; i++)
		total += calls[i].weight;
	for (left = chance(session->seed, total); left >= call->weight; call++)
		left -= call->weight;
	return call;
}

static int up_to(struct session *session, int limit)
{
	return limit < 0 ? -chance(session->seed, -limit) : chance(session->seed, limit ?: 1);
}

/* Sends a message of one page that outlasts the session, or of no pages, which ends one. */
static int notify(struct session *session, struct textlcd_message *message)
{
	int fd = session->files[session->file], result;

	message->ms = TEXTLCD_MAX_HOLD_MS;
	message->color = 0xff4000 * chance(session->seed, 2);
	message->pages = chance(session->seed, 2);
	for (int i = 0; i < TEXTLCD_MAX_CELLS; i++)
		message->chars[i] = i ? '0' + session->file : U'é';
	result = fd_ioctl(fd, TEXTLCD_IOC_NOTIFY, message);

	/* A refresh follows soon after a message, and moves the cursor about. Let it pass. */
	sleep_ms(450);
	return result;
}

static int make_call(struct session *session)
{
	const struct call *call = session->call;
	uint32_t words[sizeof(struct textlcd_block) / 4] = {};
	int fd = session->files[session->file];

	if (!call->request)
		return errno_of(write(fd, call->text, strlen(call->text)));

	words[0] = up_to(session, call->a);
	words[1] = up_to(session, call->b);
	switch (call->request) {
	case TEXTLCD_IOC_SET_MODES:
		words[0] = TEXTLCD_MODE_WRAP << chance(session->seed, 3);
		words[1] = words[0] * chance(session->seed, 2);
		break;
	case TEXTLCD_IOC_SET_CELLS:
		memcpy(words + 2, (uint32_t[]){ 3, 0, '<', 0xb0, '>' }, 20);
		break;
	case TEXTLCD_IOC_SET_BLOCK:
		memcpy(words + 2, (uint32_t[]){ 2, 2, '(', ')', '[', ']' }, 24);
		break;
	case TEXTLCD_IOC_SET_GLYPH:
		words[4] = 0x01010101 * (1 + chance(session->seed, 31));
		break;
	case TEXTLCD_IOC_HOLD_BACKLIGHT:
		words[1] = TEXTLCD_MAX_HOLD_MS;
		break;
	case TEXTLCD_IOC_SET_COLOR:
		words[0] = chance(session->seed, WHITE + 1);
		words[2] = TEXTLCD_MAX_HOLD_MS * chance(session->seed, 2);
		break;
	}
	sprintf(strchr(session->story, 0), "%d,%d ", words[0], words[1]);
	if (call->request == TEXTLCD_IOC_NOTIFY)
		return notify(session, (struct textlcd_message *)words);
	return fd_ioctl(fd, call->request, words);
}

static uint32_t digest(uint32_t hash, const void *bytes, size_t size)
{
	for (size_t i = 0; i < size; i++)
		hash = (hash ^ ((const uint8_t *)bytes)[i]) * 16777619;
	return hash;
}

/* Field by field, so that the emulator's structs may change. */
static uint32_t digest_glass(uint32_t hash, const struct emu_picture *glass)
{
	const uint8_t facts[] = { glass->on, glass->backlight, glass->cursors, glass->cursor_row,
				  glass->cursor_column, glass->underline, glass->blink };

	for (int row = 0; row < glass->rows; row++) {
		for (int column = 0; column < glass->columns; column++) {
			const uint8_t *dots = emu_dots(glass, row, column);

			hash = digest(hash, dots ?: &glass->cells[row][column],
				      dots ? glass->dot_rows : 1);
		}
	}
	return digest(hash, facts, sizeof(facts));
}

/* What 1.2.0 added. A hold's time is left out, since it depends on the driver's speed. */
static uint32_t digest_color_and_contrast(uint32_t hash, const struct lcd *lcd, int fd)
{
	struct emu_panel panel = lcd_emulator(lcd);
	uint32_t color = 0, contrast = 0;
	struct textlcd_hold hold = {};

	fd_ioctl(fd, TEXTLCD_IOC_GET_COLOR, &color);
	fd_ioctl(fd, TEXTLCD_IOC_GET_CONTRAST, &contrast);
	fd_ioctl(fd, TEXTLCD_IOC_GET_HOLD, &hold);

	const uint32_t facts[] = { panel.color, panel.config.st7032 ? emu_drive_mv(&panel) : 0,
				   color, contrast, hold.percent };

	return digest(hash, facts, sizeof(facts));
}

static bool may_be_at_an_edge(const struct session *session)
{
	unsigned int column = session->before.column;

	return session->before.shifted_left || column >= session->lcd->columns - 1 ||
	       (!column && session->before.modes & TEXTLCD_MODE_LEFTWARD);
}

static void note_last_call(struct session *session)
{
	if (has(session, FEEDS))
		session->may_wait |= session->before.row == session->lcd->rows - 1;
	if (has(session, PRINTS | CLEARS) && session->file != LEGACY_FILE &&
	    !(session->earlier & TAKES_OVER))
		session->may_wait = false;
	session->earlier |= session->call->traits;
}

/* Returns the step's letter. */
static char take_step(struct session *session)
{
	static const uint8_t files[] = { 0, 0, 0, 0, 0, 1, 2, 2 };
	struct emu_picture glass;
	char text[1024];
	int fd, result;
	uint32_t hash;

	if (session->call)
		note_last_call(session);
	session->call = choose_call(session);
	session->file = PICK(session->seed, files);
	fd = session->files[session->file];

	sprintf(strchr(session->story, 0), "| %u:%s ", session->file, session->call->text);
	fd_ioctl(fd, TEXTLCD_IOC_GET_STATE, &session->before);
	if (has(session, SAVES))
		session->saved_wait |= session->may_wait || may_be_at_an_edge(session);
	result = make_call(session);
	if (has(session, TAKES_OVER) && !result)
		session->shown = session->file;
	fd_ioctl(fd, TEXTLCD_IOC_GET_STATE, &session->after);
	glass = lcd_look(session->lcd);

	hash = digest_glass(2166136261 + result, &glass);
	hash = digest(hash, &session->after, offsetof(struct textlcd_state, refresh_ms));
	hash = digest(hash, text, pread(fd, text, sizeof(text), 0));
	if (session->release >= RELEASE(1, 2))
		hash = digest_color_and_contrast(hash, session->lcd, fd);
	return "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-"[hash >> 26];
}

static void begin(struct session *session, const struct lcd *lcd, unsigned int release,
		  unsigned int number)
{
	*session = (struct session){ lcd, release, { 0x330e, number, release + lcd->columns } };
	session->files[0] = lcd_open(lcd, O_RDWR);
	session->files[1] = lcd_open(lcd, O_RDWR);
	session->files[LEGACY_FILE] = open("/dev/lcd", O_RDWR);
	session->first_rom = lcd_state(lcd).rom;
	lcd_ioctl(lcd, TEXTLCD_IOC_GET_CONTRAST, &session->first_contrast);
}

/* Far quicker than a new panel. */
static void end(struct session *session)
{
	static const uint8_t blank[EMU_DOT_ROWS];
	const struct lcd *lcd = session->lcd;

	for (size_t i = 0; i < ARRAY_SIZE(session->files); i++)
		close(session->files[i]);

	lcd_ioctl(lcd, TEXTLCD_IOC_NOTIFY,
		  &(struct textlcd_message){ TEXTLCD_MESSAGE_REPLACE, TEXTLCD_MAX_HOLD_MS });
	lcd_print(lcd, "\ec");
	for (int slot = 0; slot < 3; slot++) {
		lcd_set_glyph(lcd, slot, blank);
		lcd_set(lcd, TEXTLCD_IOC_FREE_GLYPH, slot);
	}
	lcd_set(lcd, TEXTLCD_IOC_SET_ROM, session->first_rom);
	lcd_set(lcd, TEXTLCD_IOC_SET_CONTRAST, session->first_contrast);
	lcd_ioctl(lcd, TEXTLCD_IOC_SET_COLOR, &(struct textlcd_color){ WHITE, 100 });
	lcd_set(lcd, TEXTLCD_IOC_SET_BACKLIGHT, 100);
	sleep_ms(2 * FLASH_MS);
}

static void start_panel(struct lcd *lcd, const char *panel)
{
	lcd_setup(lcd, panel);
	lcd_set(lcd, TEXTLCD_IOC_SET_REFRESH, 0);
}

static int print_record(unsigned int release)
{
	struct session session;
	struct lcd lcd;

	for (size_t i = 0; i < count_panels(release); i++) {
		start_panel(&lcd, panels[i].name);
		printf("\t/* %s */", panels[i].name);
		for (unsigned int number = 0; number < SESSIONS; number++) {
			printf("%s\"", number % 3 ? " " : "\n\t");
			begin(&session, &lcd, release, number);
			for (int step = 0; step < STEPS; step++)
				putchar(take_step(&session));
			end(&session);
			printf("\",");
		}
		putchar('\n');

		/* A fault of 1.0.0's that no glass shows. */
		lcd_unbind(&lcd);
		klog_expect("changed without its lock");
		if (!lcd_teardown(&lcd))
			return EXIT_FAILURE;
	}
	return EXIT_SUCCESS;
}

FIXTURE(release) {
};

FIXTURE_VARIANT(release) {
	unsigned int release;
	const char *record[ARRAY_SIZE(panels) * SESSIONS];
};

FIXTURE_VARIANT_ADD(release, 1_0_0) { RELEASE(1, 0), {
#include "release-1.0.h"
} };

FIXTURE_VARIANT_ADD(release, 1_1_0) { RELEASE(1, 1), {
#include "release-1.1.h"
} };

FIXTURE_VARIANT_ADD(release, 1_2_0) { RELEASE(1, 2), {
#include "release-1.2.h"
} };

FIXTURE_VARIANT_ADD(release, 1_3_0) { RELEASE(1, 3), {
#include "release-1.3.h"
} };

FIXTURE_SETUP(release)
{
}

FIXTURE_TEARDOWN(release)
{
}

/* Returns the steps that were compared, or -1. A soak goes on, to see which corrections count. */
static int replay(struct session *session, const char *record, unsigned int *differences)
{
	const struct correction *correction = NULL;
	int compared = 0;

	for (int step = 0; step < STEPS && (!correction || campaign_rounds(0, 1)); step++) {
		bool same = take_step(session) == record[step];

		correction = correction ?: find_correction(session);
		compared += !correction;
		if (same)
			continue;
		if (correction) {
			differences[correction - corrections]++;
			break;
		}

		print_stream("differs after", session->story, strlen(session->story));
		return -1;
	}
	return compared;
}

TEST_F_TIMEOUT(release, shows_the_same_but_for_the_corrections, TIMEOUT_S)
{
	unsigned int differences[ARRAY_SIZE(corrections)] = {}, compared = 0;
	unsigned int sessions = campaign_rounds(SESSIONS / 6, SESSIONS);
	struct session session;
	struct lcd lcd;

	for (size_t i = 0; i < count_panels(variant->release); i++) {
		start_panel(&lcd, panels[i].name);
		for (unsigned int number = 0; number < sessions; number++) {
			int steps;

			begin(&session, &lcd, variant->release, number);
			steps = replay(&session, variant->record[i * SESSIONS + number],
				       differences);
			end(&session);

			EXPECT_LE(0, steps)
				TH_LOG("%s, session %u", panels[i].name, number);
			compared += steps;
		}
		EXPECT_TRUE(lcd_teardown(&lcd));
	}

	/* Corrections must not excuse everything, and none may be idle. */
	printf("# %u steps compared\n", compared);
	EXPECT_GT(compared, count_panels(variant->release) * sessions * STEPS / 2);
	for (size_t i = 0; sessions == SESSIONS && i < ARRAY_SIZE(corrections); i++) {
		bool was_wrong = variant->release >= corrections[i].first_wrong &&
				 variant->release <= corrections[i].last_wrong;

		EXPECT_EQ(was_wrong, differences[i] > 0)
			TH_LOG("%s", corrections[i].name);
	}
}

int main(int argc, char **argv)
{
	unsigned int major, minor;

	if (argc == 2 && sscanf(argv[1], "--record=%u.%u", &major, &minor) == 2)
		return print_record(RELEASE(major, minor));
	return test_harness_run(argc, argv);
}
