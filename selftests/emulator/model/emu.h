/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A character LCD module, modelled at its pins.
 *
 * The model has no clock, no locks and no I/O: every call is told the time, in
 * nanoseconds that never go back. It builds in the kernel and in user space,
 * and its structs have one layout on 32 and 64 bits.
 */
#ifndef LCDEMU_EMU_H
#define LCDEMU_EMU_H

#include <linux/types.h>

#ifdef __KERNEL__
#include <linux/kernel.h>
#include <linux/string.h>
#else
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#endif

#define EMU_CONTROLLERS		2
#define EMU_ROWS		4
#define EMU_COLUMNS		80
#define EMU_DOT_ROWS		11
#define EMU_GLYPHS		8
#define EMU_DDRAM_BYTES		80
#define EMU_CGRAM_BYTES		64
#define EMU_SPARE_BYTES		48
#define EMU_LOG_EVENTS		65536
#define EMU_TEXT_SIZE		4096
#define EMU_FONT_ST7032		4

/* Bit n is DBn. A 4-bit host leaves DB0-DB3 alone, a write-only host R/W. */
enum emu_pin {
	EMU_DATA	= 0x00ff,
	EMU_RS		= 0x0100,
	EMU_RW		= 0x0200,
	EMU_E1		= 0x0400,
	EMU_E2		= 0x0800,
	EMU_BACKLIGHT	= 0x1000,
};

/**
 * struct emu_config - what was soldered together; zero picks the usual
 * @rows: rows on the glass
 * @columns: columns on the glass
 * @controllers: 1, or 2 with two rows and an E line each
 * @split_row: the right half of the only row is the controller's second line
 * @lower_rows_at: where rows 2 and 3 start in their lines, if not at @columns
 * @dot_rows: 8 or 11
 * @oscillator_hz: unless given, the datasheet's slowest
 * @cable_factor: every bus timing must be this many times longer
 * @clear_keeps_address: like some OLED clones
 * @ws0010: it is that OLED controller
 * @as_in_datasheet: that starts lit, and Clear takes it home; drivers say otherwise
 * @aip31068: it is that controller, which has I2C built in
 * @st7032: or that one
 * @supply_mv: an ST7032's; 3.3 V unless given
 * @missing_glyphs: how many of the eight an ST7032 has signs of its ROM for
 * @reset_levels: pin levels that an expander on the panel's supply starts with
 * @longest_hold_us: how long a transfer may keep its I2C bus from others; 6 ms unless given
 */
struct emu_config {
	__u32 rows;
	__u32 columns;
	__u32 controllers;
	__u32 split_row;
	__u32 lower_rows_at;
	__u32 dot_rows;
	__u32 oscillator_hz;
	__u32 cable_factor;
	__u32 clear_keeps_address;
	__u32 ws0010;
	__u32 as_in_datasheet;
	__u32 aip31068;
	__u32 st7032;
	__u32 supply_mv;
	__u32 missing_glyphs;
	__u32 reset_levels;
	__u32 longest_hold_us;
};

/* The instructions are in the order of their highest set bit. */
enum emu_op {
	EMU_OP_CLEAR,
	EMU_OP_HOME,
	EMU_OP_ENTRY_MODE,
	EMU_OP_DISPLAY,
	EMU_OP_SHIFT,
	EMU_OP_FUNCTION,
	EMU_OP_CGRAM_ADDRESS,
	EMU_OP_DDRAM_ADDRESS,
	EMU_OP_WRITE_DDRAM,
	EMU_OP_WRITE_CGRAM,
	EMU_OP_READ_RAM,
	EMU_OP_READ_STATUS,
	EMU_OP_NOTHING,
	EMU_OPS
};

enum emu_breach {
	EMU_BREACH_CYCLE,
	EMU_BREACH_PULSE,
	EMU_BREACH_ADDRESS_SETUP,
	EMU_BREACH_ADDRESS_HOLD,
	EMU_BREACH_DATA_SETUP,
	EMU_BREACH_DATA_HOLD,
	EMU_BREACH_EARLY_SAMPLE,
	EMU_BREACH_POWER_ON,
	EMU_BREACH_BUSY,
	EMU_BREACH_BUSY_MARGIN,
	EMU_BREACH_CONTENTION,
	EMU_BREACH_DOUBLE_READ,
	EMU_BREACH_HALF_BYTE,
	EMU_BREACH_NO_SUCH_ADDRESS,
	EMU_BREACH_WARM_START,
	EMU_BREACH_LONG_TRANSFER,
	EMU_BREACH_FORBIDDEN_MODE,
	EMU_BREACH_MODE_WHILE_LIT,
	EMU_BREACH_CONTROL_BYTE,
	EMU_BREACH_READ,
	EMU_BREACH_VOLTAGE,
	EMU_BREACH_UNSETTLED,
	EMU_BREACHES
};

/**
 * struct emu_counts - totals since emu_init(); nothing but __u32 counters
 * @ops: executed operations, once for each controller that took part
 * @breaches: broken rules
 * @edges: changes of the host's pins
 * @pulses: pulses on E; one on both lines at once counts once
 * @rw_rises: times that R/W went high
 * @power_ons: times that the controllers started
 * @transfers: I2C transfers, failed ones included
 * @bystander_bytes: data bytes to or from the other chips on that bus
 */
struct emu_counts {
	__u32 ops[EMU_OPS];
	__u32 breaches[EMU_BREACHES];
	__u32 edges;
	__u32 pulses;
	__u32 rw_rises;
	__u32 power_ons;
	__u32 transfers;
	__u32 bystander_bytes;
};

/* The comments say what struct emu_fault's value means. */
enum emu_fault_kind {
	/* These strike once. */
	EMU_FAULT_STRAY_PULSE,
	EMU_FAULT_LOST_PULSE,		/* the next one */
	EMU_FAULT_FLIPPED_BITS,		/* EMU_DATA and EMU_RS pins, in the next write pulse */
	EMU_FAULT_STRAY_INSTRUCTION,	/* the byte, with EMU_RS for a RAM write */
	EMU_FAULT_POWER_CYCLE,		/* of an expander on the panel too */
	EMU_FAULT_LOST_TRANSFER,	/* the next I2C byte is not acknowledged */

	/* These last until they are given again with 0, or until EMU_FAULT_HEAL. */
	EMU_FAULT_ABSENT,		/* 1; the panel starts afresh when it is back */
	EMU_FAULT_MUTE,			/* 1: the controller's answers never reach the host */
	EMU_FAULT_I2C,			/* 1: no transfer is acknowledged */
	EMU_FAULT_I2C_STUCK,		/* 1: each transfer holds the bus for a second, and fails */
	EMU_FAULT_SUPPLY,		/* 1: the regulator cannot be switched on */
	EMU_FAULT_DIMMER,		/* 1: the backlight device or chip fails; 2: slowly */
	EMU_FAULT_STUCK_LOW,		/* data pins */
	EMU_FAULT_STUCK_HIGH,		/* data pins */
	EMU_FAULT_SHORTED,		/* data pins, all low if one is */
	EMU_FAULT_OPEN,			/* data pins, which the controller sees high */
	EMU_FAULT_FLOAT_LOW,		/* data pins that read 0 when nothing holds them */
	EMU_FAULT_BAD_BIT,		/* EMU_BAD_BIT() */
	EMU_FAULT_HEAL,			/* also cancels a fault that is yet to strike */

	/* These swap the controller for another make. */
	EMU_FAULT_OSCILLATOR,		/* Hz */
	EMU_FAULT_CLEAR_KEEPS_ADDRESS,	/* 1 */
	EMU_FAULTS
};

/* Bits of one byte stuck at a level. DDRAM is bytes 0-79, and CGRAM follows. */
#define EMU_BAD_BIT(byte, bits, level)	((byte) << 16 | (bits) << 8 | ((level) ? 0xff : 0))

/**
 * struct emu_fault - something that goes wrong
 * @kind: one of &enum emu_fault_kind
 * @value: depends on @kind
 * @after: pulses on E to let pass first. Only the latest such fault waits.
 * @controller: the victim of a stray pulse, a stray instruction or a bad bit
 */
struct emu_fault {
	__u32 kind;
	__u32 value;
	__u32 after;
	__u32 controller;
};

enum emu_event_kind {
	EMU_EVENT_INSTRUCTION,
	EMU_EVENT_WRITE,
	EMU_EVENT_READ,
	EMU_EVENT_POWER,
	EMU_EVENT_BACKLIGHT,
	EMU_EVENT_BAD_BIT,
	EMU_EVENT_BREACH,
};

/* Replayed on an earlier copy of the panel, events give every picture since. */
struct emu_event {
	__u64 ns;
	__u16 kind;
	__u16 controller;
	__u32 value;
};

/*
 * A controller's memories and registers. Its second line is ddram[40] on. Only a
 * WS0010 has spare, the cells past those, and font, graphics and converter_off.
 * The registers after those are an ST7032's, and its bytes are their instructions' low bits.
 */
struct emu_controller {
	__u8 ddram[EMU_DDRAM_BYTES];
	__u8 cgram[EMU_CGRAM_BYTES];
	__u8 spare[EMU_SPARE_BYTES];
	__u32 bad_bit;
	__u8 address;
	__u8 data_register;
	__u8 shifted_left;
	bool ws0010;
	bool in_cgram;
	bool eight_bit;
	bool two_lines;
	bool tall_font;
	bool display;
	bool underline;
	bool blink;
	bool increment;
	bool autoshift;
	__u8 font;
	bool graphics;
	bool converter_off;
	bool double_height;
	bool second_table;
	bool in_icons;
	__u8 bias;
	__u8 power;
	__u8 follower;
	__u8 contrast_low;
};

/* A controller's side of the bus. The times are the earliest that are legal. */
struct emu_port {
	__u64 busy_until;
	__u64 may_rise_at;
	__u64 may_fall_at;
	__u64 may_sample_at;
	__u64 settled_at;	/* an ST7032's voltages */
	__u16 operation;	/* the last one that came by I2C, with EMU_RS */
	__u8 control;		/* and its control byte */
	bool payload_follows;
	__u16 first_control;	/* RS and R/W during the first half of this byte */
	__u8 byte;		/* the byte in transit */
	__u8 output;		/* on the data pins while answering */
	__u8 address_while_busy;
	__u8 zeros;		/* pulses in a row with RS and the data low */
	bool half;		/* the next pulse is the second of a byte */
	bool ignoring;		/* this pulse has no effect */
	bool answering;
	bool sampled_early;
	bool set_up;		/* a WS0010 has had a whole Function Set */
	bool seen_idle;		/* the host has read a clear busy flag */
};

/**
 * struct emu_panel - one module; read it freely, change it by the calls below
 * @config: with the defaults filled in
 * @controllers: memories and registers
 * @ports: bus interfaces
 * @counts: totals
 * @faults: the value of each fault that is in force
 * @waiting: the fault that is yet to strike, if its after is not 0
 * @levels: pin levels as the host sets them; data pins it lets go of are high
 * @driven: pins that the host drives
 * @backlight: in percent
 * @color: of a light that has colours, as 0xRRGGBB; its brightest part is @backlight
 * @supplied: the supply is on
 * @powered: and the panel is plugged in
 * @started_at: the end of the power-on wait
 * @address_set_up_at: when RS and R/W will have been stable long enough
 * @data_set_up_at: the same for the data pins
 * @address_held_at: when RS and R/W may change again
 * @data_held_at: the same for the data pins
 * @events: how many have happened; number n is log[n % EMU_LOG_EVENTS]
 * @log: NULL, or room for EMU_LOG_EVENTS; set it after emu_init()
 */
struct emu_panel {
	struct emu_config config;
	struct emu_controller controllers[EMU_CONTROLLERS];
	struct emu_port ports[EMU_CONTROLLERS];
	struct emu_counts counts;
	__u32 faults[EMU_FAULTS];
	struct emu_fault waiting;
	__u32 levels;
	__u32 driven;
	__u32 backlight;
	__u32 color;
	bool supplied;
	bool powered;
	__u64 started_at;
	__u64 address_set_up_at;
	__u64 data_set_up_at;
	__u64 address_held_at;
	__u64 data_held_at;
	__u64 events;
	struct emu_event *log;
};

/* The part of a panel that can be copied to another address space. */
#define EMU_STATE_SIZE		offsetof(struct emu_panel, log)

/**
 * struct emu_picture - what a person sees
 * @rows: rows on the glass
 * @columns: columns on the glass
 * @dot_rows: dot rows in a cell
 * @controllers: how many share the rows
 * @backlight: in percent
 * @font: which of a WS0010's ROMs the codes are drawn from, or EMU_FONT_ST7032
 * @on: every controller has power and its display on; dark cells are spaces
 * @wrong_mode: N or F does not suit the glass, which spoils the contrast
 * @cursors: how many are visible; the next four describe the first, or are 0
 * @cursor_row: its row
 * @cursor_column: its column
 * @underline: it is an underline
 * @blink: it is a blinking block
 * @cells: character codes
 * @glyphs: use emu_dots()
 */
struct emu_picture {
	__u8 rows;
	__u8 columns;
	__u8 dot_rows;
	__u8 controllers;
	__u8 backlight;
	__u8 font;
	bool on;
	bool wrong_mode;
	__u8 cursors;
	__u8 cursor_row;
	__u8 cursor_column;
	bool underline;
	bool blink;
	__u8 cells[EMU_ROWS][EMU_COLUMNS];
	__u8 glyphs[EMU_CONTROLLERS][EMU_GLYPHS][EMU_DOT_ROWS];
};

/* Returns false if no such panel can exist. It starts without power. */
bool emu_init(struct emu_panel *panel, const struct emu_config *config);
void emu_supply(struct emu_panel *panel, __u64 now, bool on);
void emu_dim(struct emu_panel *panel, __u64 now, unsigned int percent);
void emu_tint(struct emu_panel *panel, __u64 now, __u32 color);

/*
 * Sets all of the host's pins at one instant. Of those outside @driven, data
 * pins are pulled up and the others are low.
 */
void emu_drive(struct emu_panel *panel, __u64 now, __u32 levels, __u32 driven);

/* The levels that the host reads on @pins. */
__u32 emu_sample(struct emu_panel *panel, __u64 now, __u32 pins);

static inline bool emu_has_i2c(const struct emu_config *config)
{
	return config->aip31068 || config->st7032;
}

/* For such a controller, in place of the pins. @first says that the address came just before. */
void emu_i2c_write(struct emu_panel *panel, __u64 now, __u8 byte, bool first);
void emu_i2c_read(struct emu_panel *panel, __u64 now);

/* What an ST7032 puts on its glass. */
unsigned int emu_drive_mv(const struct emu_panel *panel);

/* How long a controller needs once it has power. */
static inline unsigned int emu_power_on_ms(const struct emu_config *config)
{
	if (config->ws0010)
		return 500;
	return config->aip31068 ? 50 : 40;
}

/* An I2C transfer has kept the bus from others for @ns. */
void emu_hold_bus(struct emu_panel *panel, __u64 now, __u64 ns);

/* Returns false, and does nothing, if the fault makes no sense. */
bool emu_inject(struct emu_panel *panel, __u64 now, const struct emu_fault *fault);

/* When the controllers finished, or will finish, all that they were given. */
__u64 emu_finished_at(const struct emu_panel *panel);

/* Brings a copy of a panel forward, as far as emu_look() can tell. */
void emu_replay(struct emu_panel *copy, const struct emu_event *event);

void emu_look(const struct emu_panel *panel, struct emu_picture *picture);

/* A CGRAM cell's dot rows, bit 4 leftmost; NULL for a cell from the ROM. */
const __u8 *emu_dots(const struct emu_picture *picture, unsigned int row, unsigned int column);

/* CGRAM cells are compared by their dots, whatever their codes. */
bool emu_same_cell(const struct emu_picture *a, const struct emu_picture *b,
		   unsigned int row, unsigned int column);
bool emu_same_picture(const struct emu_picture *a, const struct emu_picture *b);

/* Both write lines of UTF-8 into EMU_TEXT_SIZE bytes. No breach gives "". */
void emu_draw(const struct emu_picture *picture, char *text);
void emu_list_breaches(const struct emu_counts *counts, char *text);

const char *emu_breach_name(enum emu_breach breach);
unsigned int emu_total_breaches(const struct emu_counts *counts);

/* Instructions and RAM writes, but no reads. */
unsigned int emu_total_writes(const struct emu_counts *counts);

#endif
