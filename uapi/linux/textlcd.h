/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * <linux/textlcd.h> - ioctls of the character LCD devices /dev/lcdN
 *
 * Text goes to the panel by write(). These calls do the rest. Every argument
 * is a pointer, even to a single number:
 *
 *	__s32 cells = -1;
 *
 *	ioctl(fd, TEXTLCD_IOC_SHIFT, &cells);
 *
 * A cell is the place of one character. Rows and columns count from 0 at the
 * panel's top left, however far the text is shifted. A glyph is a custom
 * character, and lives in one of the controller's slots (its CGRAM).
 *
 * A call that changes the screen returns when the panel shows the change, or
 * at once with O_NONBLOCK. A refused call changes nothing.
 *
 * Every struct has the same layout on 32 and 64 bits. Set reserved fields and
 * unknown flags to zero. The driver returns zero in reserved fields.
 */
#ifndef _UAPI_LINUX_TEXTLCD_H
#define _UAPI_LINUX_TEXTLCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_ROW_CELLS	80
#define TEXTLCD_MAX_CELLS	160
#define TEXTLCD_MAX_GLYPH_ROWS	16
#define TEXTLCD_LABEL_SIZE	64
#define TEXTLCD_DDRAM_SIZE	80
#define TEXTLCD_CGRAM_SIZE	64

/*
 * Code points from TEXTLCD_DIRECT_BASE select the controller's characters directly. Add a character
 * ROM code to show that ROM character. Add a slot number to show the custom character in that slot.
 */
#define TEXTLCD_DIRECT_BASE	0xf000

/* The interval for TEXTLCD_IOC_SET_REFRESH must be within these bounds, or 0 for no refreshes. */
#define TEXTLCD_MIN_REFRESH_MS	100
#define TEXTLCD_MAX_REFRESH_MS	86400000

#define TEXTLCD_MAX_HOLD_MS	86400000

/* The maximum number of cells in a struct textlcd_message, summed over all of its pages. */
#define TEXTLCD_MAX_MESSAGE_CELLS 16384

/**
 * enum textlcd_capability - the optional features that a panel and its wiring offer
 * @TEXTLCD_CAP_READ: the controller can be read (``bus-readable``)
 * @TEXTLCD_CAP_BACKLIGHT: the backlight can be switched
 * @TEXTLCD_CAP_DIMMING: the backlight has levels between off and on
 * @TEXTLCD_CAP_CONTRAST: the contrast can be set by software
 * @TEXTLCD_CAP_COLOR: the backlight has colours
 */
enum textlcd_capability {
	TEXTLCD_CAP_READ	= 1 << 0,
	TEXTLCD_CAP_BACKLIGHT	= 1 << 1,
	TEXTLCD_CAP_DIMMING	= 1 << 2,
	TEXTLCD_CAP_CONTRAST	= 1 << 3,
	TEXTLCD_CAP_COLOR	= 1 << 4,
};

/**
 * struct textlcd_info - what kind of panel this is
 * @number: the N of /dev/lcdN
 * @capabilities: flags from &enum textlcd_capability. If the backlight-chip property is "auto", the
 *	driver searches for a backlight chip when it first sets the backlight. Until then, the flags
 *	report a dimmable colour backlight, even if the panel has no such chip.
 * @rows: visible rows
 * @columns: visible columns
 * @row_cells: cells in each row, including the cells hidden beyond the panel's edge. Shifting the
 *	display brings hidden cells into view.
 * @glyph_slots: how many custom characters (glyphs) the panel can hold: 8, or 4 with the 5x11 font;
 *	6 or 0 on some ST7032s
 * @glyph_rows: dot rows in a glyph: 8, or 11 with the 5x11 font
 * @bus_width: the number of data lines, 4 or 8; 8 for a controller with I2C built in
 * @controllers: the number of controllers: 1, or 2 on a panel with two enable (E) lines
 * @reserved: zero
 * @label: the device tree's label, NUL-terminated; empty if it has none
 */
struct textlcd_info {
	__u32 number;
	__u32 capabilities;
	__u32 rows;
	__u32 columns;
	__u32 row_cells;
	__u32 glyph_slots;
	__u32 glyph_rows;
	__u32 bus_width;
	__u32 controllers;
	__u32 reserved[7];
	char label[TEXTLCD_LABEL_SIZE];
};

/**
 * enum textlcd_mode - the display modes, each of which can be on or off
 * @TEXTLCD_MODE_DISPLAY: the text is shown; switching this off keeps the text
 * @TEXTLCD_MODE_UNDERLINE: the cursor is an underline
 * @TEXTLCD_MODE_BLINK: the cursor is a blinking block
 * @TEXTLCD_MODE_WRAP: text that passes the edge continues on the next row
 * @TEXTLCD_MODE_LEFTWARD: each character moves the cursor left, not right
 * @TEXTLCD_MODE_AUTOSHIFT: each character shifts the rows, so that the cursor
 *	stays where it is on the panel
 */
enum textlcd_mode {
	TEXTLCD_MODE_DISPLAY	= 1 << 0,
	TEXTLCD_MODE_UNDERLINE	= 1 << 1,
	TEXTLCD_MODE_BLINK	= 1 << 2,
	TEXTLCD_MODE_WRAP	= 1 << 3,
	TEXTLCD_MODE_LEFTWARD	= 1 << 4,
	TEXTLCD_MODE_AUTOSHIFT	= 1 << 5,
};

/**
 * enum textlcd_rom - the controller's character ROM
 * @TEXTLCD_ROM_A00: English and Japanese
 * @TEXTLCD_ROM_A02: European, Hitachi's layout
 * @TEXTLCD_ROM_0B: European, Sitronix's and Sunplus's layout
 * @TEXTLCD_ROM_CYRILLIC: English and Russian
 * @TEXTLCD_ROM_ST7032: English, Japanese and European; only on an ST7032
 */
enum textlcd_rom {
	TEXTLCD_ROM_A00		= 0,
	TEXTLCD_ROM_A02		= 1,
	TEXTLCD_ROM_0B		= 2,
	TEXTLCD_ROM_CYRILLIC	= 3,
	TEXTLCD_ROM_ST7032	= 4,
};

/**
 * struct textlcd_state - the panel's current settings, from %TEXTLCD_IOC_GET_STATE
 * @modes: flags from &enum textlcd_mode
 * @row: the cursor's row
 * @column: the cursor's column. A value of the panel's width or more means a hidden cell.
 * @shifted_left: how many cells the rows are rotated to the left; less than &textlcd_info.row_cells
 * @rom: one of &enum textlcd_rom
 * @backlight: brightness in percent; 0 without %TEXTLCD_CAP_BACKLIGHT
 * @refresh_ms: the interval at which the driver resends everything to the panel; 0 for never
 * @reserved: zero
 */
struct textlcd_state {
	__u32 modes;
	__u32 row;
	__u32 column;
	__u32 shifted_left;
	__u32 rom;
	__u32 backlight;
	__u32 refresh_ms;
	__u32 reserved[9];
};

/**
 * struct textlcd_modes - a change to some of the display modes
 * @mask: the flags from &enum textlcd_mode to change
 * @values: the new values of the flags in @mask; all other bits must be zero
 */
struct textlcd_modes {
	__u32 mask;
	__u32 values;
};

/**
 * struct textlcd_position - a place for the cursor
 * @row: the row, less than &textlcd_info.rows
 * @column: the column, less than &textlcd_info.row_cells, so hidden cells can be reached
 */
struct textlcd_position {
	__u32 row;
	__u32 column;
};

/**
 * struct textlcd_cells - a run of cells in one row, replaced in one update
 * @row: the row, less than &textlcd_info.rows
 * @column: the column of the first cell, less than &textlcd_info.row_cells
 * @count: the number of cells; @column + @count must not exceed &textlcd_info.row_cells
 * @reserved: must be zero
 * @chars: one Unicode code point for each cell. Combining accents are not merged with their
 *	letters. Control characters, 0 among them, and surrogates are refused, so pad a short text
 *	with spaces. Entries past @count must be zero.
 *
 * The cursor and the modes are neither used nor changed.
 */
struct textlcd_cells {
	__u32 row;
	__u32 column;
	__u32 count;
	__u32 reserved;
	__u32 chars[TEXTLCD_MAX_ROW_CELLS];
};

/**
 * struct textlcd_block - a rectangle of cells, replaced in one update
 * @row: the top row, less than &textlcd_info.rows
 * @column: the leftmost column, less than &textlcd_info.row_cells
 * @rows: the height; @row + @rows must not exceed &textlcd_info.rows
 * @columns: the width; @column + @columns must not exceed &textlcd_info.row_cells
 * @chars: one code point for each cell, row after row with no gaps, under the same rules as in
 *	&struct textlcd_cells. Entries past the last cell must be zero.
 */
struct textlcd_block {
	__u32 row;
	__u32 column;
	__u32 rows;
	__u32 columns;
	__u32 chars[TEXTLCD_MAX_CELLS];
};

/**
 * enum textlcd_owner - who uses one of the controller's slots for custom characters
 * @TEXTLCD_OWNER_NONE: the slot is free
 * @TEXTLCD_OWNER_USER: a user has defined the slot's picture, and has not freed the slot. While no
 *	cell shows the picture, the driver may borrow the slot. The driver restores the picture
 *	afterwards.
 * @TEXTLCD_OWNER_FONT: the driver uses the slot for a character that the ROM lacks
 */
enum textlcd_owner {
	TEXTLCD_OWNER_NONE	= 0,
	TEXTLCD_OWNER_USER	= 1,
	TEXTLCD_OWNER_FONT	= 2,
};

/**
 * struct textlcd_glyph - a custom character: the picture in one CGRAM slot
 * @slot: the slot's number, less than &textlcd_info.glyph_slots
 * @owner: who uses the slot: a user, the driver's font, or nobody (&enum textlcd_owner). Filled in
 *	by %TEXTLCD_IOC_GET_GLYPH. Ignored on the way in, so that a glyph that was read can be set
 *	again.
 * @reserved: must be zero
 * @rows: dot rows from the top, bit 4 leftmost. Bits 5 to 7, and rows past
 *	&textlcd_info.glyph_rows, must be zero when setting.
 */
struct textlcd_glyph {
	__u32 slot;
	__u32 owner;
	__u32 reserved[2];
	__u8 rows[TEXTLCD_MAX_GLYPH_ROWS];
};

/**
 * struct textlcd_status - the status register, read from the controller
 * @controller: the controller to read, less than &textlcd_info.controllers
 * @busy: filled in with the busy flag
 * @address: filled in with the address counter. If the cursor is in one of this controller's rows,
 *	the counter points at the cursor's cell.
 * @reserved: must be zero
 */
struct textlcd_status {
	__u32 controller;
	__u32 busy;
	__u32 address;
	__u32 reserved;
};

/**
 * struct textlcd_ram - the contents of DDRAM and CGRAM, read from the controller
 * @controller: the controller to read, less than &textlcd_info.controllers
 * @reserved: must be zero
 * @ddram: filled in with addresses 0x00-0x4f in one-line mode, and with
 *	0x00-0x27 followed by 0x40-0x67 in two-line mode
 * @cgram: filled in with addresses 0x00-0x3f. The contents of unused slots are undefined.
 */
struct textlcd_ram {
	__u32 controller;
	__u32 reserved[3];
	__u8 ddram[TEXTLCD_DDRAM_SIZE];
	__u8 cgram[TEXTLCD_CGRAM_SIZE];
};

/**
 * enum textlcd_verdict - the outcome of a self-test
 * @TEXTLCD_VERDICT_GOOD: no fault was found
 * @TEXTLCD_VERDICT_ABSENT: no controller answers
 * @TEXTLCD_VERDICT_BAD_LINE: a data line is stuck, shorted or open
 * @TEXTLCD_VERDICT_BAD_RAM: some bytes do not read back as written
 */
enum textlcd_verdict {
	TEXTLCD_VERDICT_GOOD		= 0,
	TEXTLCD_VERDICT_ABSENT		= 1,
	TEXTLCD_VERDICT_BAD_LINE	= 2,
	TEXTLCD_VERDICT_BAD_RAM		= 3,
};

/**
 * struct textlcd_selftest - a test of one controller and the lines to it
 * @controller: the controller to test, less than &textlcd_info.controllers. The driver fills in the
 *	other fields.
 * @verdict: one of &enum textlcd_verdict
 * @stuck_low: mask of the data lines that never go high; bit n is DBn
 * @stuck_high: mask of the data lines that never go low; bit n is DBn
 * @shorted: mask of the data lines that are shorted to another data line; bit n is DBn
 * @open: mask of the data lines that do not reach the controller; bit n is DBn
 * @bad_ddram: how many bytes of DDRAM failed
 * @bad_cgram: how many bytes of CGRAM failed
 * @oscillator_min_hz: a lower bound on the controller's clock frequency; 0 if not measured
 * @oscillator_max_hz: an upper bound on the controller's clock frequency; 0 if the bus is too slow
 *	to tell
 * @reserved: must be zero
 */
struct textlcd_selftest {
	__u32 controller;
	__u32 verdict;
	__u32 stuck_low;
	__u32 stuck_high;
	__u32 shorted;
	__u32 open;
	__u32 bad_ddram;
	__u32 bad_cgram;
	__u32 oscillator_min_hz;
	__u32 oscillator_max_hz;
	__u32 reserved[6];
};

/**
 * struct textlcd_hold - a temporary brightness for the backlight, called a hold
 * @percent: the brightness, as for %TEXTLCD_IOC_SET_BACKLIGHT
 * @ms: the duration, from 1 to %TEXTLCD_MAX_HOLD_MS. Then the previous setting returns.
 *
 * %TEXTLCD_IOC_SET_BACKLIGHT ends a hold early. A file that has used %TEXTLCD_IOC_TAKE_OVER has its
 * own backlight setting, which the panel shows in place of the setting that other files share. A
 * hold by that file changes only the file's own setting.
 *
 * %TEXTLCD_IOC_GET_HOLD fills in the brightness and remaining time of the current hold, or two
 * zeros if there is no hold. There is one exception. The sequence ESC [ L * briefly lights a
 * backlight that is off, which is called a flash. While a flash is lighting the backlight, the two
 * values describe the flash.
 */
struct textlcd_hold {
	__u32 percent;
	__u32 ms;
};

/**
 * struct textlcd_color - a colour and a level for the backlight
 * @color: the colour as 0xRRGGBB; must not be 0. If @ms is 0, a later %TEXTLCD_IOC_SET_BACKLIGHT
 *	keeps this colour. If @ms is not 0, that ioctl brings the previous colour back early.
 * @percent: the brightness, as for %TEXTLCD_IOC_SET_BACKLIGHT
 * @ms: how long until the previous setting returns, up to %TEXTLCD_MAX_HOLD_MS; or 0 to keep the
 *	colour and the brightness until they are set again
 */
struct textlcd_color {
	__u32 color;
	__u32 percent;
	__u32 ms;
};

/**
 * enum textlcd_message_flag - how a message is sent
 * @TEXTLCD_MESSAGE_REPLACE: show the new message at once, and end the current message, even if
 *	another file sent the current message. The new message belongs to no file, so it stays after
 *	the sender closes the device.
 */
enum textlcd_message_flag {
	TEXTLCD_MESSAGE_REPLACE	= 1 << 0,
};

/**
 * struct textlcd_message - text that covers the panel for a time
 * @flags: flags from &enum textlcd_message_flag
 * @ms: how long each page is shown, from 1 to %TEXTLCD_MAX_HOLD_MS
 * @color: the backlight's colour as 0xRRGGBB, shown at full brightness. With 0, the backlight
 *	keeps the colour that is set for the covered text, and is lit at its last non-zero
 *	brightness. A backlight without colours is just switched on.
 * @pages: the number of pages in @chars; each page fills the panel. With 0, the call shows nothing
 *	new, and only ends an earlier message.
 * @chars: one code point for each visible cell of each page, row after row, under the same rules as
 *	in &struct textlcd_cells
 */
struct textlcd_message {
	__u32 flags;
	__u32 ms;
	__u32 color;
	__u32 pages;
	__u32 chars[];
};

#define TEXTLCD_IOC_MAGIC	0xBB

/*
 * The GET and READ calls also work on a file that is open read-only. READ_STATUS and READ_RAM need
 * TEXTLCD_CAP_READ.
 */
#define TEXTLCD_IOC_GET_INFO	_IOR(TEXTLCD_IOC_MAGIC, 0x00, struct textlcd_info)
#define TEXTLCD_IOC_GET_STATE	_IOR(TEXTLCD_IOC_MAGIC, 0x01, struct textlcd_state)
#define TEXTLCD_IOC_GET_GLYPH	_IOWR(TEXTLCD_IOC_MAGIC, 0x02, struct textlcd_glyph)
#define TEXTLCD_IOC_READ_STATUS	_IOWR(TEXTLCD_IOC_MAGIC, 0x03, struct textlcd_status)
#define TEXTLCD_IOC_READ_RAM	_IOWR(TEXTLCD_IOC_MAGIC, 0x04, struct textlcd_ram)
#define TEXTLCD_IOC_GET_HOLD	_IOR(TEXTLCD_IOC_MAGIC, 0x05, struct textlcd_hold)
#define TEXTLCD_IOC_GET_CONTRAST _IOR(TEXTLCD_IOC_MAGIC, 0x06, __u32)
#define TEXTLCD_IOC_GET_COLOR	_IOR(TEXTLCD_IOC_MAGIC, 0x07, __u32)

/* CLEAR and HOME put the cursor at the top left and undo any shift. CLEAR also erases the text. */
#define TEXTLCD_IOC_CLEAR	_IO(TEXTLCD_IOC_MAGIC, 0x10)
#define TEXTLCD_IOC_HOME	_IO(TEXTLCD_IOC_MAGIC, 0x11)

#define TEXTLCD_IOC_SET_MODES	_IOW(TEXTLCD_IOC_MAGIC, 0x12, struct textlcd_modes)
#define TEXTLCD_IOC_SET_CURSOR	_IOW(TEXTLCD_IOC_MAGIC, 0x13, struct textlcd_position)

/*
 * MOVE_CURSOR and SHIFT take a pointer to a number of cells, positive to the right. MOVE_CURSOR
 * stops at the ends of the row. SHIFT rotates every row, and the cursor with it.
 */
#define TEXTLCD_IOC_MOVE_CURSOR	_IOW(TEXTLCD_IOC_MAGIC, 0x14, __s32)
#define TEXTLCD_IOC_SHIFT	_IOW(TEXTLCD_IOC_MAGIC, 0x15, __s32)

#define TEXTLCD_IOC_SET_CELLS	_IOW(TEXTLCD_IOC_MAGIC, 0x16, struct textlcd_cells)
#define TEXTLCD_IOC_SET_GLYPH	_IOW(TEXTLCD_IOC_MAGIC, 0x17, struct textlcd_glyph)

/*
 * Frees a custom character. The argument points to its slot's number. Cells that show the character
 * keep their picture until they are overwritten.
 */
#define TEXTLCD_IOC_FREE_GLYPH	_IOW(TEXTLCD_IOC_MAGIC, 0x18, __u32)

/*
 * Tells the driver which character ROM the controller has, and redraws the text to suit. The
 * argument points to one of enum textlcd_rom.
 */
#define TEXTLCD_IOC_SET_ROM	_IOW(TEXTLCD_IOC_MAGIC, 0x19, __u32)

/*
 * Sets the backlight's brightness. The argument points to a percentage. Without
 * TEXTLCD_CAP_DIMMING, any percentage but 0 means 100.
 */
#define TEXTLCD_IOC_SET_BACKLIGHT _IOW(TEXTLCD_IOC_MAGIC, 0x1a, __u32)

/*
 * A refresh sends everything to the panel again, to repair a display that electrical noise has
 * garbled. SET_REFRESH takes a pointer to the interval between refreshes, in milliseconds. REFRESH
 * refreshes the panel now.
 */
#define TEXTLCD_IOC_SET_REFRESH	_IOW(TEXTLCD_IOC_MAGIC, 0x1b, __u32)
#define TEXTLCD_IOC_REFRESH	_IO(TEXTLCD_IOC_MAGIC, 0x1c)

/*
 * Tests a controller and its data lines, and then restores the display. The call returns 0 even if
 * it finds a fault; see textlcd_selftest.verdict. It needs TEXTLCD_CAP_READ.
 */
#define TEXTLCD_IOC_SELFTEST	_IOWR(TEXTLCD_IOC_MAGIC, 0x1d, struct textlcd_selftest)

/*
 * A screen is a set of text, cursor, modes, custom characters, ROM choice and backlight setting.
 * Normally all open files share one screen. TAKE_OVER gives this file a private, blank screen, and
 * shows that screen on the panel. The private screen copies the shared screen's ROM choice and
 * backlight setting, including any temporary brightness. Other files go on changing the shared
 * screen. The panel shows the shared screen again after HAND_BACK, or when this file is closed.
 *
 * TAKE_OVER fails with EBUSY while any file has a private screen. HAND_BACK fails with EINVAL if
 * this file has no private screen.
 */
#define TEXTLCD_IOC_TAKE_OVER	_IO(TEXTLCD_IOC_MAGIC, 0x1e)
#define TEXTLCD_IOC_HAND_BACK	_IO(TEXTLCD_IOC_MAGIC, 0x1f)

#define TEXTLCD_IOC_SET_BLOCK	_IOW(TEXTLCD_IOC_MAGIC, 0x20, struct textlcd_block)
#define TEXTLCD_IOC_HOLD_BACKLIGHT _IOW(TEXTLCD_IOC_MAGIC, 0x21, struct textlcd_hold)

/*
 * Sets the contrast. The argument points to a percentage. SET_CONTRAST and GET_CONTRAST need
 * TEXTLCD_CAP_CONTRAST.
 */
#define TEXTLCD_IOC_SET_CONTRAST _IOW(TEXTLCD_IOC_MAGIC, 0x22, __u32)

/*
 * Sets the backlight's colour and brightness. SET_COLOR and GET_COLOR need TEXTLCD_CAP_COLOR.
 * GET_COLOR gives the permanent colour, even while a temporary one is shown.
 */
#define TEXTLCD_IOC_SET_COLOR	_IOW(TEXTLCD_IOC_MAGIC, 0x23, struct textlcd_color)

/*
 * Queues a message that covers the panel for a time. The call does not wait for the message to
 * appear. The message is shown even if a file has used TAKE_OVER. The driver removes the message
 * when its time is up.
 *
 * Each open file has at most one message. That message ends early if the file is closed or sends
 * another message. poll() reports POLLWRBAND once the file has no message.
 */
#define TEXTLCD_IOC_NOTIFY	_IOW(TEXTLCD_IOC_MAGIC, 0x24, struct textlcd_message)

#endif /* _UAPI_LINUX_TEXTLCD_H */
