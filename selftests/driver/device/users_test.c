// SPDX-License-Identifier: GPL-2.0
/*
 * Several users at once, by chance. After each step the glass, the light and the contrast
 * must be as a model says, which is written from docs/ioctls.md and docs/write.md.
 */
#include <sys/time.h>

#include "child.h"
#include "message.h"
#include "portable.h"
#include "stream.h"

#define USERS		4
#define ROWS		2
#define COLUMNS		16
#define FLASH_MS	4000
#define TIMEOUT_S	60000

/* An update and a late timer. The light is not judged this near the end of a hold. */
#define SLACK_MS	150

/* A letter that no ROM has. */
#define FONT_CHAR	0x151
#define FONT_SLOT	7
#define DIMMER		"/sys/class/backlight/emu-%s/"
#define WHITE		0xffffff

struct light {
	unsigned int level, lit, held;
	uint32_t color, held_color;
	uint64_t held_until, flash_until;
};

struct screen {
	uint8_t cells[ROWS][COLUMNS];
	uint8_t dots[EMU_DOT_ROWS];
	struct light light;
};

/* @rest is the second half of a sequence that it has begun. */
struct user {
	int fd;
	bool writes;
	char rest[16];
};

/* Only the first in the queue has a @turn_at. One that has replaced another has no @sender. */
struct message {
	const struct user *sender;
	char pages[MOST_PAGES + 1];
	unsigned int ms;
	uint32_t color;
	uint64_t turn_at;
};

struct model {
	struct lcd *lcd;
	unsigned short seed[3];
	uint32_t capabilities;
	unsigned int contrast;
	struct user users[USERS];
	struct user *owner;
	struct screen shared, own, cover;
	struct message queue[USERS + 1];
	unsigned int messages;
};

static uint64_t now_ms(void)
{
	return now_ns() / NS_PER_MS;
}

static unsigned int light_now(const struct light *light)
{
	unsigned int percent = now_ms() < light->held_until ? light->held : light->level;

	return !percent && now_ms() < light->flash_until ? light->lit : percent;
}

static uint32_t color_now(const struct light *light)
{
	return now_ms() < light->held_until ? light->held_color : light->color;
}

static void set_hold(struct light *light, unsigned int percent, uint32_t color, uint64_t until)
{
	light->held = percent;
	light->held_color = color;
	light->held_until = until;
	light->flash_until = 0;
}

static void set_level(struct light *light, unsigned int percent, bool ends_flash)
{
	light->level = percent;
	light->lit = percent ?: light->lit;
	light->held_until = 0;
	light->flash_until *= !ends_flash;
}

static struct screen *screen_of(struct model *model, const struct user *user)
{
	return model->owner && user == model->owner ? &model->own : &model->shared;
}

static struct screen *shown(struct model *model)
{
	return model->messages ? &model->cover : screen_of(model, model->owner);
}

/* The first message covers the panel from @start on. It is lit, but a hold that is lit goes on. */
static void begin_message(struct model *model, uint64_t start)
{
	struct message *message = model->queue;
	struct light *light = &model->cover.light;

	if (!model->messages || message->turn_at)
		return;

	message->turn_at = start + message->ms;
	memset(model->cover.cells, ' ', ROWS * COLUMNS);
	model->cover.cells[0][0] = message->pages[0];
	*light = screen_of(model, model->owner)->light;
	light->level = message->color ? 100 : light->lit;
	light->color = message->color ?: light->color;
	light->held_until *= light->held && !message->color;
}

static void remove_message(struct model *model, unsigned int index)
{
	memmove(model->queue + index, model->queue + index + 1,
		(--model->messages - index) * sizeof(*model->queue));
}

static int message_of(const struct model *model, const struct user *user)
{
	for (unsigned int i = 0; i < model->messages; i++)
		if (model->queue[i].sender == user)
			return i;
	return -1;
}

static void turn_pages(struct model *model)
{
	struct message *message = model->queue;

	while (model->messages && message->turn_at <= now_ms()) {
		uint64_t time = message->turn_at;

		memmove(message->pages, message->pages + 1, MOST_PAGES);
		model->cover.cells[0][0] = message->pages[0];
		message->turn_at += message->ms;
		if (!message->pages[0]) {
			remove_message(model, 0);
			begin_message(model, time);
		}
	}
}

static void end_message_of(struct model *model, const struct user *user)
{
	turn_pages(model);
	if (message_of(model, user) >= 0)
		remove_message(model, message_of(model, user));
	begin_message(model, now_ms());
}

static unsigned int any_percent(struct model *model)
{
	return chance(model->seed, 3) ? 1 + chance(model->seed, 100) : 0;
}

static unsigned int nearest(const struct model *model, unsigned int percent)
{
	return percent && !(model->capabilities & TEXTLCD_CAP_DIMMING) ? 100 : percent;
}

/* Whether the call went through. One with any other result than @wanted ends the test. */
static bool accepted(const struct user *user, int result, int wanted)
{
	wanted = user->writes ? wanted : -EBADF;
	if (result != wanted)
		die("a call gave %d, not %d", result, wanted);
	return !result;
}

static bool calls(const struct user *user, unsigned long request, const void *argument)
{
	return accepted(user, fd_ioctl(user->fd, request, argument), 0);
}

static bool writes(const struct user *user, const char *text)
{
	return accepted(user, errno_of(write(user->fd, text, strlen(text))), 0);
}

/* In two halves, so that anything can come between them. */
static void print(struct model *model, struct user *user)
{
	unsigned int column, row;
	char text[4];

	if (!*user->rest) {
		column = chance(model->seed, COLUMNS - 3);
		row = chance(model->seed, ROWS);
		if (writes(user, "\e[Lx"))
			sprintf(user->rest, "%uy%u;%03x", column, row, chance(model->seed, 0x1000));
		if (!*user->rest || chance(model->seed, 2))
			return;
	}

	if (!writes(user, user->rest) || sscanf(user->rest, "%uy%u;%3s", &column, &row, text) != 3)
		die("cannot finish %s", user->rest);
	memcpy(&screen_of(model, user)->cells[row][column], text, 3);
	*user->rest = '\0';
}

static void clear(struct model *model, struct user *user)
{
	if (calls(user, TEXTLCD_IOC_CLEAR, NULL))
		memset(screen_of(model, user)->cells, ' ', ROWS * COLUMNS);
}

static void draw_glyphs(struct model *model, struct user *user)
{
	struct textlcd_cells cells = { .row = chance(model->seed, ROWS), .count = 2,
				       .chars = { TEXTLCD_DIRECT_BASE, FONT_CHAR } };
	struct textlcd_glyph glyph = { .rows = { chance(model->seed, 32), 0x15 } };
	struct screen *screen = screen_of(model, user);

	cells.column = chance(model->seed, COLUMNS - 1);
	if (calls(user, TEXTLCD_IOC_SET_GLYPH, &glyph))
		memcpy(screen->dots, glyph.rows, sizeof(screen->dots));
	if (calls(user, TEXTLCD_IOC_SET_CELLS, &cells))
		memcpy(&screen->cells[cells.row][cells.column], (uint8_t[]){ 0, FONT_SLOT }, 2);
}

static void set_light(struct model *model, struct user *user)
{
	uint32_t percent = any_percent(model);

	if (calls(user, TEXTLCD_IOC_SET_BACKLIGHT, &percent))
		set_level(&screen_of(model, user)->light, nearest(model, percent), true);
}

static void hold_light(struct model *model, struct user *user)
{
	struct textlcd_hold hold = { .percent = any_percent(model) };
	struct light *light = &screen_of(model, user)->light;
	uint64_t start = now_ms();

	hold.ms = 1 + chance(model->seed, 3 * FLASH_MS);
	if (calls(user, TEXTLCD_IOC_HOLD_BACKLIGHT, &hold))
		set_hold(light, nearest(model, hold.percent), light->color, start + hold.ms);
}

static int needs(const struct model *model, uint32_t capability)
{
	return model->capabilities & capability ? 0 : -EOPNOTSUPP;
}

/* One part of each colour is at its brightest, so the emulator's level is the one asked for. */
static void set_color(struct model *model, struct user *user)
{
	struct textlcd_color color = { .percent = any_percent(model) };
	struct light *light = &screen_of(model, user)->light;
	uint64_t start = now_ms();

	color.color = chance(model->seed, WHITE);
	color.color |= 0xff << 8 * chance(model->seed, 3);
	color.ms = chance(model->seed, 2) ? 1 + chance(model->seed, 3 * FLASH_MS) : 0;
	if (!accepted(user, fd_ioctl(user->fd, TEXTLCD_IOC_SET_COLOR, &color),
		      needs(model, TEXTLCD_CAP_COLOR)))
		return;

	if (color.ms) {
		set_hold(light, color.percent, color.color, start + color.ms);
	} else {
		set_level(light, color.percent, true);
		light->color = color.color;
	}
}

/* There is one contrast for all screens. Below a fifth, the glass would be blank. */
static void set_contrast(struct model *model, struct user *user)
{
	uint32_t percent = 20 + chance(model->seed, 81);

	if (accepted(user, fd_ioctl(user->fd, TEXTLCD_IOC_SET_CONTRAST, &percent),
		     needs(model, TEXTLCD_CAP_CONTRAST)))
		model->contrast = percent;
}

static void notify(struct model *model, struct user *user)
{
	struct textlcd_message header = { .pages = chance(model->seed, 3) };
	struct message message = { .ms = 500 + chance(model->seed, 2500) };
	bool replaces = !chance(model->seed, 3);
	int old = replaces ? (model->messages ? 0 : -1) : message_of(model, user);
	uint64_t start = now_ms();

	for (unsigned int page = 0; page < header.pages; page++)
		message.pages[page] = 'A' + chance(model->seed, 26);
	message.sender = replaces ? NULL : user;
	message.color = chance(model->seed, 2) ? 0xff0000 | chance(model->seed, 0x10000) : 0;
	header.flags = replaces ? TEXTLCD_MESSAGE_REPLACE : 0;
	header.color = message.color;
	header.ms = message.ms;
	if (!accepted(user, send_message(user->fd, header, message.pages), 0))
		return;

	if (old >= 0)
		remove_message(model, old);
	if (header.pages && replaces) {
		memmove(model->queue + 1, model->queue, model->messages++ * sizeof(message));
		model->queue[0] = message;
	} else if (header.pages) {
		model->queue[model->messages++] = message;
	}
	begin_message(model, start);
}

/* Its ESC drops a sequence that was begun. */
static void write_light_code(struct model *model, struct user *user)
{
	static const char *const codes[] = { "\e[L+", "\e[L-", "\e[L-", "\e[L*", "\e[L*" };
	struct light *light = &screen_of(model, user)->light;
	const char *code = PICK(model->seed, codes);
	uint64_t start = now_ms();

	if (!writes(user, code))
		return;

	*user->rest = '\0';
	if (code[3] == '*')
		light->flash_until = start + FLASH_MS;
	else
		set_level(light, code[3] == '+' ? light->lit : 0, false);
}

static void dim_through_sysfs(struct model *model, struct user *user)
{
	unsigned int fifths = chance(model->seed, 6);
	const char *panel = model->lcd->panel;
	char brightness[16];

	if (!exists(DIMMER, panel) || 20 * fifths == light_now(&shown(model)->light))
		return;

	sprintf(brightness, "%u", 51 * fifths);
	if (put_file(brightness, DIMMER "brightness", panel) ||
	    put_file("0", DIMMER "bl_power", panel))
		die("cannot dim");
	set_level(&model->shared.light, 20 * fifths, true);
	set_level(&model->own.light, 20 * fifths, true);
	set_level(&model->cover.light, 20 * fifths, true);
}

static void take_over(struct model *model, struct user *user)
{
	if (!accepted(user, fd_ioctl(user->fd, TEXTLCD_IOC_TAKE_OVER, NULL),
		      model->owner ? -EBUSY : 0))
		return;

	model->owner = user;
	model->own = (struct screen){ .light = model->shared.light };
	memset(model->own.cells, ' ', ROWS * COLUMNS);
}

static void hand_back(struct model *model, struct user *user)
{
	if (accepted(user, fd_ioctl(user->fd, TEXTLCD_IOC_HAND_BACK, NULL),
		     model->owner == user ? 0 : -EINVAL))
		model->owner = NULL;
}

static void open_file(struct model *model, struct user *user)
{
	static const int modes[] = { O_RDWR, O_WRONLY, O_RDWR | O_NONBLOCK, O_WRONLY | O_APPEND };
	int mode = chance(model->seed, 12) ? PICK(model->seed, modes) : O_RDONLY;

	if (model->owner == user)
		model->owner = NULL;
	end_message_of(model, user);
	*user = (struct user){ open(chance(model->seed, 4) ? model->lcd->path : "/dev/lcd", mode),
			       mode != O_RDONLY };
}

static void reopen_file(struct model *model, struct user *user)
{
	close(user->fd);
	open_file(model, user);
}

static int refresh_for_ever(struct model *model, struct user *user)
{
	for (struct user *other = model->users; other < model->users + USERS; other++)
		if (other != user)
			close(other->fd);
	for (;;) {
		ioctl(user->fd, TEXTLCD_IOC_REFRESH);
		sleep_ms(1);
	}
	return 0;
}

/* The file goes to a process that is stopped in a call, and killed after another user's turn. */
static void stop_and_kill(struct model *model, struct user *user)
{
	struct user *other = &model->users[(user - model->users + 1) % USERS];
	pid_t child = IN_CHILD(refresh_for_ever(model, user));

	close(user->fd);
	sleep_ms(chance(model->seed, 8));
	kill(child, SIGSTOP);
	print(model, other);
	if (child_kill(child, 2000) != CHILD_KILLED)
		die("a user outlives SIGKILL");
	open_file(model, user);

	/* The refresh runs on, and the picture is not always right meanwhile. */
	sleep_ms(1000);
}

static void print_under_signals(struct model *model, struct user *user)
{
	struct itimerval often = { .it_interval.tv_usec = 700, .it_value.tv_usec = 100 };

	setitimer(ITIMER_REAL, &often, NULL);
	print(model, user);
	setitimer(ITIMER_REAL, &(struct itimerval){}, NULL);
}

static void idle(struct model *model, struct user *user)
{
	sleep_ms(chance(model->seed, FLASH_MS));
}

static const struct step {
	const char *name;
	void (*take)(struct model *model, struct user *user);
} steps[] = {
#define STEP(name)	{ #name, name }
	STEP(print), STEP(print), STEP(print), STEP(print_under_signals), STEP(clear),
	STEP(draw_glyphs), STEP(set_light), STEP(hold_light), STEP(hold_light),
	STEP(write_light_code), STEP(write_light_code), STEP(write_light_code),
	STEP(dim_through_sysfs), STEP(take_over), STEP(take_over), STEP(hand_back),
	STEP(reopen_file), STEP(idle), STEP(idle), STEP(idle), STEP(idle), STEP(stop_and_kill),
	STEP(set_color), STEP(set_color), STEP(set_contrast), STEP(notify), STEP(notify),
	STEP(notify),
};

static bool ends_about_now(const struct light *light)
{
	uint64_t early = now_ms() - SLACK_MS;

	return light->held_until - early < 2 * SLACK_MS ||
	       light->flash_until - early < 2 * SLACK_MS;
}

/* A page is on its way to the glass, and so may be the refresh that follows a new message. */
static bool is_fresh(const struct model *model)
{
	const struct message *first = model->queue;

	return model->messages && now_ms() < first->turn_at - first->ms + 2 * SLACK_MS;
}

/* With no call that would make the driver look at the time itself. */
static void settle(struct model *model)
{
	bool turns_about_now;

	do {
		uint64_t turn_at = model->messages ? model->queue->turn_at : 0;

		sleep_ms(SLACK_MS);
		turn_pages(model);
		turns_about_now = (turn_at && turn_at < now_ms() + SLACK_MS) || is_fresh(model);
	} while (ends_about_now(&model->shared.light) || ends_about_now(&model->own.light) ||
		 ends_about_now(&model->cover.light) || turns_about_now);
}

static struct emu_picture picture_of(const struct model *model, const struct screen *screen)
{
	struct emu_picture picture = { ROWS, COLUMNS, .dot_rows = 8, .controllers = 1, .on = true,
				       .backlight = light_now(&screen->light) };

	picture.font = model->lcd->mark.config.st7032 ? EMU_FONT_ST7032 : 0;
	for (int row = 0; row < ROWS; row++)
		memcpy(picture.cells[row], screen->cells[row], COLUMNS);
	memcpy(picture.glyphs[0][0], screen->dots, EMU_DOT_ROWS);
	memcpy(picture.glyphs[0][FONT_SLOT], textlcd_font_glyph(FONT_CHAR), TEXTLCD_FONT_ROWS);
	return picture;
}

static bool is_told_its_light(struct model *model, const struct user *user)
{
	const struct light *light = &screen_of(model, user)->light;
	struct light unflashed = { light->level, .held = light->held,
				   .held_until = light->held_until };
	uint64_t until = light_now(light) == light_now(&unflashed) ? light->held_until :
								     light->flash_until;
	struct textlcd_state state;
	struct textlcd_hold hold;

	if (fd_ioctl(user->fd, TEXTLCD_IOC_GET_STATE, &state) ||
	    fd_ioctl(user->fd, TEXTLCD_IOC_GET_HOLD, &hold) || state.backlight != light->level)
		return false;
	if (until < now_ms())
		return !hold.ms && !hold.percent;
	return hold.percent == light_now(light) && llabs(now_ms() + hold.ms - until) < SLACK_MS;
}

/* Each part of the light is its share of the level, to within one of the chip's steps. */
static bool has_its_color(struct model *model, const struct user *user)
{
	uint32_t seen = lcd_emulator(model->lcd).color, told;
	const struct light *light = &shown(model)->light;

	if (!(model->capabilities & TEXTLCD_CAP_COLOR))
		return true;

	for (int shift = 0; shift < 24; shift += 8) {
		int wanted = (color_now(light) >> shift & 0xff) * light_now(light);

		if (abs((int)(seen >> shift & 0xff) * 100 - wanted) >= 100)
			return false;
	}
	return !fd_ioctl(user->fd, TEXTLCD_IOC_GET_COLOR, &told) &&
	       told == screen_of(model, user)->light.color;
}

/* docs/i2c-panels.md: from 0.72 to 1.98 times the supply. The controller has 64 steps. */
static bool has_its_contrast(const struct model *model, const struct user *user)
{
	struct emu_panel panel = lcd_emulator(model->lcd);
	int lowest = panel.config.supply_mv * 72 / 100, range = panel.config.supply_mv * 126 / 100;
	int wanted = lowest + range * model->contrast / 100;
	uint32_t told;

	if (!(model->capabilities & TEXTLCD_CAP_CONTRAST))
		return true;

	return abs((int)emu_drive_mv(&panel) - wanted) < range / 63 &&
	       !fd_ioctl(user->fd, TEXTLCD_IOC_GET_CONTRAST, &told) && told == model->contrast;
}

FIXTURE_VARIANT(users) {
	const char *panel;
	uint32_t capabilities;
};

LCD_FIXTURE_ON(users, variant->panel);

#define PANEL(name, more)	\
	FIXTURE_VARIANT_ADD(users, name) { #name, TEXTLCD_CAP_BACKLIGHT | (more) }

PANEL(dimmable, TEXTLCD_CAP_DIMMING);
PANEL(16x2_backpack, 0);
PANEL(grove, TEXTLCD_CAP_DIMMING | TEXTLCD_CAP_COLOR);
PANEL(st7032_dimmable, TEXTLCD_CAP_DIMMING | TEXTLCD_CAP_CONTRAST);

TEST_F_TIMEOUT(users, see_what_the_model_says, TIMEOUT_S)
{
	struct model model = {
		.lcd = LCD,
		.seed = { 0x330e, atoi(getenv("LCD_SEED") ?: "0"), strlen(variant->panel) },
		.capabilities = variant->capabilities,
		.contrast = 50,
		.shared.light = { .level = 100, .lit = 100, .color = WHITE },
	};

	memset(model.shared.cells, ' ', ROWS * COLUMNS);
	catch_signal(SIGALRM);
	ASSERT_EQ(0, lcd_set(LCD, TEXTLCD_IOC_SET_REFRESH, 0));
	for (int i = 0; i < USERS; i++)
		open_file(&model, &model.users[i]);

	for (unsigned int number = 0; number < campaign_rounds(600, 12000); number++) {
		struct user *user = &model.users[chance(model.seed, USERS)];
		const struct step *step = &PICK(model.seed, steps);
		struct emu_picture wanted;

		step->take(&model, user);
		settle(&model);

		wanted = picture_of(&model, shown(&model));
		ASSERT_TRUE(lcd_shows_picture(LCD, &wanted) && is_told_its_light(&model, user) &&
			    has_its_color(&model, user) && has_its_contrast(&model, user) &&
			    has_a_message(user->fd) == (message_of(&model, user) >= 0))
			TH_LOG("step %u: %s by user %td", number, step->name, user - model.users);
	}
}

TEST_HARNESS_MAIN
