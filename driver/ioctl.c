// SPDX-License-Identifier: GPL-2.0
/* The ioctls of <linux/textlcd.h>. Each handler validates its whole argument before it acts. */

#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "file.h"
#include "backlight-setting.h"
#include "message.h"

#define is_zero(array)	(!memchr_inv(array, 0, sizeof(array)))

union textlcd_argument {
	u32 value;
	s32 steps;
	struct winsize size;
	struct textlcd_info info;
	struct textlcd_state state;
	struct textlcd_modes modes;
	struct textlcd_position position;
	struct textlcd_cells cells;
	struct textlcd_block block;
	struct textlcd_glyph glyph;
	struct textlcd_hold hold;
	struct textlcd_color color;
	struct textlcd_message message;
	struct textlcd_status status;
	struct textlcd_ram ram;
	struct textlcd_selftest selftest;
};

/**
 * struct textlcd_call - the context of one ioctl call, which is passed to its handler
 * @file: the file on which the ioctl was called
 * @panel: the panel that @file has open
 * @own: @file's private copy of the display's contents. It is in use only while @file has taken the
 *	panel over for its sole use.
 * @screen: the display contents that @file edits now: either @own, or the copy that all files
 *	share. Set only for handlers that run under the panel's lock.
 * @requests: flags from &enum textlcd_request, which a handler may set
 * @message: the message that %TEXTLCD_IOC_NOTIFY has copied in; NULL once the message is queued
 * @arg: the kernel's copy of the argument; whatever was not copied in is zero
 */
struct textlcd_call {
	struct file *file;
	struct textlcd_panel *panel;
	struct textlcd_screen *own;
	struct textlcd_screen *screen;
	unsigned int requests;
	struct textlcd_queued_message *message;
	union textlcd_argument arg;
};

/*
 * Returns the display contents for an ioctl handler that changes the text or the cursor. If those
 * contents still hold the text that the driver showed at start-up, this function erases that text.
 * So the handler must validate its argument before calling this function.
 */
static struct textlcd_screen *textlcd_call_edit(struct textlcd_call *call)
{
	return textlcd_panel_begin_edit(call->panel, call->own);
}

static int textlcd_get_size(struct textlcd_call *call)
{
	call->arg.size.ws_row = call->screen->geometry->rows;
	call->arg.size.ws_col = call->screen->geometry->columns;

	return 0;
}

static int textlcd_get_info(struct textlcd_call *call)
{
	const struct textlcd_config *config = &call->panel->config;
	struct textlcd_info *info = &call->arg.info;

	info->number = call->panel->number;
	info->capabilities = call->panel->capabilities;
	info->rows = config->geometry.rows;
	info->columns = config->geometry.columns;
	info->row_cells = call->screen->row_cells;
	info->glyph_slots = textlcd_screen_slots(call->screen);
	info->glyph_rows = lcd_glyph_rows(call->screen->function);
	info->bus_width = config->wiring.bus_width;
	info->controllers = config->geometry.controllers;
	strscpy(info->label, config->label, sizeof(info->label));

	return 0;
}

static int textlcd_get_state(struct textlcd_call *call)
{
	const struct textlcd_screen *screen = call->screen;
	struct textlcd_state *state = &call->arg.state;

	state->modes = screen->modes;
	state->row = screen->cursor.row;
	state->column = textlcd_screen_ring(screen, screen->cursor.column);
	state->shifted_left = screen->shift;
	state->rom = screen->rom;
	if (call->panel->capabilities & TEXTLCD_CAP_BACKLIGHT)
		state->backlight = screen->backlight.percent;
	state->refresh_ms = call->panel->refresh_ms;

	return 0;
}

static int textlcd_get_hold(struct textlcd_call *call)
{
	const struct textlcd_backlight_setting *setting = &call->screen->backlight;

	call->arg.hold.ms = jiffies_to_msecs(textlcd_backlight_held_for(setting));
	if (call->arg.hold.ms)
		call->arg.hold.percent = textlcd_backlight_percent(setting);

	return 0;
}

static int textlcd_get_contrast(struct textlcd_call *call)
{
	call->arg.value = call->panel->contrast;

	return 0;
}

static int textlcd_get_color(struct textlcd_call *call)
{
	call->arg.value = call->screen->backlight.color;

	return 0;
}

static bool textlcd_is_slot(const struct textlcd_call *call, u32 slot)
{
	return slot < textlcd_screen_slots(call->screen);
}

static int textlcd_get_glyph(struct textlcd_call *call)
{
	if (!textlcd_is_slot(call, call->arg.glyph.slot) || !is_zero(call->arg.glyph.reserved))
		return -EINVAL;

	textlcd_charmap_glyph(call->screen, &call->arg.glyph);

	return 0;
}

static int textlcd_set_glyph(struct textlcd_call *call)
{
	unsigned int rows = lcd_glyph_rows(call->screen->function), i;
	const struct textlcd_glyph *glyph = &call->arg.glyph;

	if (!textlcd_is_slot(call, glyph->slot) || !is_zero(glyph->reserved))
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(glyph->rows); i++) {
		if (glyph->rows[i] > (i < rows ? LCD_GLYPH_DOTS : 0))
			return -EINVAL;
	}

	textlcd_screen_define(call->screen, lcd_slot_code(call->screen->function, glyph->slot),
			      glyph->rows, rows);

	return 0;
}

static int textlcd_free_glyph(struct textlcd_call *call)
{
	if (!textlcd_is_slot(call, call->arg.value))
		return -EINVAL;

	call->screen->user_codes &= ~textlcd_screen_slot_codes(call->screen, call->arg.value);

	return 0;
}

static int textlcd_clear(struct textlcd_call *call)
{
	textlcd_screen_clear(textlcd_call_edit(call));

	return 0;
}

static int textlcd_home(struct textlcd_call *call)
{
	textlcd_screen_home(textlcd_call_edit(call));

	return 0;
}

static int textlcd_set_modes(struct textlcd_call *call)
{
	const struct textlcd_modes *modes = &call->arg.modes;

	if (modes->mask & ~TEXTLCD_MODE_ALL || modes->values & ~modes->mask)
		return -EINVAL;

	textlcd_screen_set_modes(call->screen, modes->mask, modes->values);

	return 0;
}

static bool textlcd_is_position(const struct textlcd_call *call, u32 row, u32 column)
{
	return row < call->screen->geometry->rows && column < call->screen->row_cells;
}

static int textlcd_set_cursor(struct textlcd_call *call)
{
	const struct textlcd_position *position = &call->arg.position;

	if (!textlcd_is_position(call, position->row, position->column))
		return -EINVAL;

	textlcd_screen_move(textlcd_call_edit(call), position->row, position->column);

	return 0;
}

static int textlcd_move_cursor(struct textlcd_call *call)
{
	textlcd_screen_step(textlcd_call_edit(call), call->arg.steps, call->screen->row_cells - 1);

	return 0;
}

static int textlcd_shift(struct textlcd_call *call)
{
	textlcd_screen_shift(textlcd_call_edit(call), call->arg.steps);

	return 0;
}

/* Returns whether @ch is a Unicode scalar value other than a control character. */
static bool textlcd_is_printable(u32 ch)
{
	return (ch >= 0x20 && ch < 0x7f) || (ch >= 0xa0 && ch < 0xd800) ||
	       (ch >= 0xe000 && ch <= 0x10ffff);
}

/*
 * Validates a rectangle of characters, and stores it in the screen. @chars has @size entries, which
 * is enough for any rectangle that fits the screen. The unused entries must be 0.
 */
static int textlcd_set_rectangle(struct textlcd_call *call, u32 row, u32 column, u32 rows,
				 u32 columns, const u32 *chars, unsigned int size)
{
	struct textlcd_screen *screen = call->screen;
	unsigned int i;

	if (!textlcd_is_position(call, row, column) || rows > screen->geometry->rows - row ||
	    columns > screen->row_cells - column)
		return -EINVAL;

	for (i = 0; i < size; i++) {
		if (i < rows * columns ? !textlcd_is_printable(chars[i]) : chars[i])
			return -EINVAL;
	}

	screen = textlcd_call_edit(call);
	for (i = 0; i < rows * columns; i++)
		textlcd_screen_store(screen, row + i / columns, column + i % columns,
				     textlcd_screen_import(screen, chars[i]));

	return 0;
}

static int textlcd_set_cells(struct textlcd_call *call)
{
	const struct textlcd_cells *cells = &call->arg.cells;

	if (cells->reserved)
		return -EINVAL;

	return textlcd_set_rectangle(call, cells->row, cells->column, 1, cells->count, cells->chars,
				     ARRAY_SIZE(cells->chars));
}

static int textlcd_set_block(struct textlcd_call *call)
{
	const struct textlcd_block *block = &call->arg.block;

	return textlcd_set_rectangle(call, block->row, block->column, block->rows, block->columns,
				     block->chars, ARRAY_SIZE(block->chars));
}

static int textlcd_set_rom(struct textlcd_call *call)
{
	if (!textlcd_model_may_have(call->screen->geometry->model, call->arg.value))
		return -EINVAL;

	call->screen->rom = call->arg.value;

	return 0;
}

static int textlcd_set_contrast(struct textlcd_call *call)
{
	if (call->arg.value > 100)
		return -EINVAL;

	call->panel->contrast = call->arg.value;

	return 0;
}

/* Sets the backlight's brightness and colour for @ms milliseconds, or for good if @ms is 0. */
static int textlcd_call_backlight(struct textlcd_call *call, u32 percent, u32 color, u32 ms)
{
	struct textlcd_backlight_setting *setting = &call->screen->backlight;

	if (percent > TEXTLCD_FULL_BRIGHTNESS || !color || color > TEXTLCD_WHITE ||
	    ms > TEXTLCD_MAX_HOLD_MS)
		return -EINVAL;

	/* A backlight that cannot be dimmed is fully on at any level above 0. */
	if (percent && !(call->panel->capabilities & TEXTLCD_CAP_DIMMING))
		percent = TEXTLCD_FULL_BRIGHTNESS;

	if (ms) {
		textlcd_backlight_hold(setting, percent, color, ms);
	} else {
		textlcd_backlight_set_level(setting, percent);
		setting->color = color;
	}
	call->requests = TEXTLCD_REQUEST_BACKLIGHT;

	return 0;
}

static int textlcd_set_backlight(struct textlcd_call *call)
{
	return textlcd_call_backlight(call, call->arg.value, call->screen->backlight.color, 0);
}

static int textlcd_hold_backlight(struct textlcd_call *call)
{
	const struct textlcd_hold *hold = &call->arg.hold;

	if (!hold->ms)
		return -EINVAL;

	return textlcd_call_backlight(call, hold->percent, call->screen->backlight.color, hold->ms);
}

static int textlcd_set_color(struct textlcd_call *call)
{
	const struct textlcd_color *color = &call->arg.color;

	return textlcd_call_backlight(call, color->percent, color->color, color->ms);
}

static int textlcd_set_refresh(struct textlcd_call *call)
{
	return textlcd_panel_set_refresh(call->panel, call->arg.value);
}

static int textlcd_refresh(struct textlcd_call *call)
{
	call->requests = TEXTLCD_REQUEST_REFRESH;

	return 0;
}

static int textlcd_take_over(struct textlcd_call *call)
{
	return textlcd_panel_take_over(call->panel, call->own);
}

static int textlcd_hand_back(struct textlcd_call *call)
{
	return textlcd_panel_hand_back(call->panel, call->own);
}

/*
 * Validates the header of a %TEXTLCD_IOC_NOTIFY message. Then allocates call->message, and copies
 * the message's text into it from user memory. The copy may fault, so this function runs before the
 * panel's lock is taken.
 */
static int textlcd_copy_message(struct textlcd_call *call, struct textlcd_message __user *user)
{
	const struct textlcd_geometry *geometry = &call->panel->config.geometry;
	const struct textlcd_message *header = &call->arg.message;
	unsigned int page_cells = geometry->rows * geometry->columns, cells, i;
	struct textlcd_queued_message *message;

	if (header->flags & ~TEXTLCD_MESSAGE_REPLACE || header->color > TEXTLCD_WHITE ||
	    header->pages > TEXTLCD_MAX_MESSAGE_CELLS / page_cells)
		return -EINVAL;
	if (!header->pages)
		return 0;
	if (!header->ms || header->ms > TEXTLCD_MAX_HOLD_MS)
		return -EINVAL;

	cells = header->pages * page_cells;
	message = kvzalloc(struct_size(message, chars, cells), GFP_KERNEL_ACCOUNT);
	if (!message)
		return -ENOMEM;

	call->message = message;
	message->sender = header->flags & TEXTLCD_MESSAGE_REPLACE ? NULL : call->file;
	message->color = header->color;
	message->page_ms = header->ms;
	message->pages = header->pages;
	if (copy_from_user(message->chars, user->chars, flex_array_size(message, chars, cells)))
		return -EFAULT;

	for (i = 0; i < cells; i++) {
		if (!textlcd_is_printable(message->chars[i]))
			return -EINVAL;
	}

	return 0;
}

static int textlcd_notify(struct textlcd_call *call)
{
	struct textlcd_queued_message *new = call->message, *old;
	const struct textlcd_screen *beneath = call->screen;

	if (call->arg.message.flags & TEXTLCD_MESSAGE_REPLACE)
		old = textlcd_message_showing(call->panel);
	else
		old = textlcd_message_of(call->panel, call->file);

	/*
	 * The new message inherits the ROM and the custom glyphs from @beneath, which is the
	 * sender's screen. A copied glyph takes a CGRAM slot only if the message shows the glyph.
	 */
	if (new) {
		textlcd_screen_init(&new->screen, beneath->geometry, beneath->rom);
		memcpy(new->screen.user_cgram, beneath->user_cgram, sizeof(beneath->user_cgram));
	}

	textlcd_message_exchange(call->panel, old, new);
	call->message = NULL;

	return 0;
}

static bool textlcd_is_controller(const struct textlcd_call *call, u32 controller)
{
	return controller < call->panel->config.wiring.controllers;
}

static int textlcd_read_status(struct textlcd_call *call)
{
	if (!textlcd_is_controller(call, call->arg.status.controller) || call->arg.status.reserved)
		return -EINVAL;

	return textlcd_hw_read_status(&call->panel->hw, &call->arg.status);
}

static int textlcd_read_ram(struct textlcd_call *call)
{
	if (!textlcd_is_controller(call, call->arg.ram.controller) ||
	    !is_zero(call->arg.ram.reserved))
		return -EINVAL;

	return textlcd_hw_read_ram(&call->panel->hw, &call->arg.ram);
}

static int textlcd_selftest(struct textlcd_call *call)
{
	if (!textlcd_is_controller(call, call->arg.selftest.controller) ||
	    !is_zero(call->arg.selftest.reserved))
		return -EINVAL;

	return textlcd_hw_selftest(&call->panel->hw, &call->arg.selftest);
}

/**
 * struct textlcd_command - how to run one ioctl
 * @number: the ioctl number, which also gives the direction and size of the argument
 * @handler: runs under the panel's hw_lock if @needs has %TEXTLCD_CAP_READ, and otherwise under the
 *	panel's lock
 * @changes: the ioctl changes the panel, so it needs a file that is open for writing, and waits
 *	until the display shows the change
 * @needs: the flags from &enum textlcd_capability that the panel must have
 */
struct textlcd_command {
	unsigned int number;
	int (*handler)(struct textlcd_call *call);
	bool changes;
	u8 needs;
};

static const struct textlcd_command textlcd_commands[] = {
	{ TIOCGWINSZ, textlcd_get_size },
	{ TEXTLCD_IOC_GET_INFO, textlcd_get_info },
	{ TEXTLCD_IOC_GET_STATE, textlcd_get_state },
	{ TEXTLCD_IOC_GET_GLYPH, textlcd_get_glyph },
	{ TEXTLCD_IOC_GET_HOLD, textlcd_get_hold, .needs = TEXTLCD_CAP_BACKLIGHT },
	{ TEXTLCD_IOC_GET_CONTRAST, textlcd_get_contrast, .needs = TEXTLCD_CAP_CONTRAST },
	{ TEXTLCD_IOC_GET_COLOR, textlcd_get_color, .needs = TEXTLCD_CAP_COLOR },
	{ TEXTLCD_IOC_READ_STATUS, textlcd_read_status, .needs = TEXTLCD_CAP_READ },
	{ TEXTLCD_IOC_READ_RAM, textlcd_read_ram, .needs = TEXTLCD_CAP_READ },
	{ TEXTLCD_IOC_CLEAR, textlcd_clear, .changes = true },
	{ TEXTLCD_IOC_HOME, textlcd_home, .changes = true },
	{ TEXTLCD_IOC_SET_MODES, textlcd_set_modes, .changes = true },
	{ TEXTLCD_IOC_SET_CURSOR, textlcd_set_cursor, .changes = true },
	{ TEXTLCD_IOC_MOVE_CURSOR, textlcd_move_cursor, .changes = true },
	{ TEXTLCD_IOC_SHIFT, textlcd_shift, .changes = true },
	{ TEXTLCD_IOC_SET_CELLS, textlcd_set_cells, .changes = true },
	{ TEXTLCD_IOC_SET_BLOCK, textlcd_set_block, .changes = true },
	{ TEXTLCD_IOC_SET_GLYPH, textlcd_set_glyph, .changes = true },
	{ TEXTLCD_IOC_FREE_GLYPH, textlcd_free_glyph, .changes = true },
	{ TEXTLCD_IOC_SET_ROM, textlcd_set_rom, .changes = true },
	{ TEXTLCD_IOC_SET_BACKLIGHT, textlcd_set_backlight,
	  .changes = true, .needs = TEXTLCD_CAP_BACKLIGHT },
	{ TEXTLCD_IOC_HOLD_BACKLIGHT, textlcd_hold_backlight,
	  .changes = true, .needs = TEXTLCD_CAP_BACKLIGHT },
	{ TEXTLCD_IOC_SET_COLOR, textlcd_set_color, .changes = true, .needs = TEXTLCD_CAP_COLOR },
	{ TEXTLCD_IOC_SET_CONTRAST, textlcd_set_contrast,
	  .changes = true, .needs = TEXTLCD_CAP_CONTRAST },
	{ TEXTLCD_IOC_SET_REFRESH, textlcd_set_refresh, .changes = true },
	{ TEXTLCD_IOC_REFRESH, textlcd_refresh, .changes = true },
	{ TEXTLCD_IOC_SELFTEST, textlcd_selftest, .changes = true, .needs = TEXTLCD_CAP_READ },
	{ TEXTLCD_IOC_TAKE_OVER, textlcd_take_over, .changes = true },
	{ TEXTLCD_IOC_HAND_BACK, textlcd_hand_back, .changes = true },
	{ TEXTLCD_IOC_NOTIFY, textlcd_notify, .changes = true },
};

static const struct textlcd_command *textlcd_find_command(unsigned int number)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_commands); i++) {
		if (textlcd_commands[i].number == number)
			return &textlcd_commands[i];
	}

	return NULL;
}

static int textlcd_run_on_screen(const struct textlcd_command *command, struct textlcd_call *call)
{
	int ret = textlcd_panel_lock(call->panel);
	unsigned long ticket;

	if (ret)
		return ret;

	call->screen = textlcd_panel_screen_for(call->panel, call->own);
	ret = command->handler(call);
	if (ret || !command->changes) {
		textlcd_panel_unlock(call->panel);
		return ret;
	}

	call->requests = textlcd_panel_end_edit(call->panel, call->screen, call->requests);
	ticket = textlcd_panel_submit(call->panel, call->requests);
	textlcd_panel_unlock(call->panel);

	return textlcd_file_wait(call->file, ticket, call->requests);
}

static int textlcd_run_on_hw(const struct textlcd_command *command, struct textlcd_call *call)
{
	struct textlcd_panel *panel = call->panel;
	int ret = textlcd_panel_lock_hw(panel);

	if (ret)
		return ret;

	ret = textlcd_hw_update(&panel->hw);
	if (!ret)
		ret = command->handler(call);
	textlcd_panel_unlock_hw(panel);

	/*
	 * -EIO means that the bus has failed. textlcd_panel_sync() wakes the panel's work item,
	 * which retries the update until the bus works.
	 */
	if (ret == -EIO)
		textlcd_panel_sync(panel, 0);

	return ret;
}

long textlcd_ioctl(struct file *file, unsigned int number, unsigned long argument)
{
	const struct textlcd_command *command = textlcd_find_command(number);
	struct textlcd_file *tfile = file->private_data;
	void __user *user = (void __user *)argument;
	unsigned int direction = _IOC_DIR(number);
	size_t size = _IOC_SIZE(number);
	struct textlcd_call call;
	int ret;

	if (!command)
		return -ENOTTY;
	if (READ_ONCE(tfile->panel->gone))
		return -ENODEV;
	if (command->changes && !(file->f_mode & FMODE_WRITE))
		return -EBADF;
	if (command->needs & ~READ_ONCE(tfile->panel->capabilities))
		return -EOPNOTSUPP;

	/* TIOCGWINSZ predates the _IOC() scheme, so its number encodes no direction or size. */
	if (number == TIOCGWINSZ) {
		direction = _IOC_READ;
		size = sizeof(call.arg.size);
	}

	memset(&call, 0, sizeof(call));
	call.file = file;
	call.panel = tfile->panel;
	call.own = &tfile->screen;
	if (direction & _IOC_WRITE && copy_from_user(&call.arg, user, size))
		return -EFAULT;

	ret = number == TEXTLCD_IOC_NOTIFY ? textlcd_copy_message(&call, user) : 0;
	if (!ret && command->needs & TEXTLCD_CAP_READ)
		ret = textlcd_run_on_hw(command, &call);
	else if (!ret)
		ret = textlcd_run_on_screen(command, &call);
	kvfree(call.message);

	if (!ret && direction & _IOC_READ && copy_to_user(user, &call.arg, size))
		return -EFAULT;

	return ret;
}
