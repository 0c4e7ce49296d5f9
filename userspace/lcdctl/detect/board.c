// SPDX-License-Identifier: GPL-2.0
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board.h"

/* An address that the I2C specification reserves, so that no real chip answers there. */
#define RESERVED_ADDRESS	0x03

/* The MCP23008's registers. An MCP23017 has register N at 2N for port A, and 2N + 1 for port B. */
#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

/*
 * Only an MCP23017 has its IOCON register at both 0x0a and 0x0b. find_chip() tests for that by
 * toggling IOCON's HAEN bit, which is safe because HAEN has no effect on I2C.
 */
#define MCP23017_IOCON	0x0a
#define MCP23017_HAEN	0x08

/*
 * Probing reads the display's RAM until a 0 bit makes the panel pull a data line low. Each round
 * reads ROUND_READS nibbles. A round may find no 0 bit, so probing tries up to ROUNDS rounds, which
 * is enough to read the whole RAM.
 */
#define ROUND_READS	8
#define ROUNDS		(2 * LCD_LINE_CELLS * 2 / ROUND_READS)

/* The waits after a character and after any instruction, long enough for the slowest controller. */
#define CHARACTER_US	250
#define INSTRUCTION_US	8000

#define PINS(a, b, c, d)	{ BIT(a), BIT(b), BIT(c), BIT(d) }

static const struct board boards[] = {
	{ "the common backpack", "textlcd-i2c", "", CHIP_PCF8574,
	  PINS(4, 5, 6, 7), BIT(0), BIT(1), BIT(2), BIT(3) },
	{ "an mjkdz backpack", "textlcd-i2c", ",mjkdz", CHIP_PCF8574,
	  PINS(0, 1, 2, 3), BIT(6), BIT(5), BIT(4), BIT(7), true },
	{ "an LCDXIO backpack", "textlcd-i2c", ",mjkdz,pin_rs=4,pin_en=6", CHIP_PCF8574,
	  PINS(0, 1, 2, 3), BIT(4), BIT(5), BIT(6), BIT(7), true },
	{ "Adafruit's backpack", "textlcd-adafruit-backpack", "", CHIP_MCP23008,
	  PINS(3, 4, 5, 6), BIT(1), 0, BIT(2), BIT(7) },
	{ "Adafruit's RGB plate", "textlcd-adafruit-plate", "", CHIP_MCP23017,
	  PINS(12, 11, 10, 9), BIT(15), BIT(14), BIT(13), BIT(5) | BIT(6) | BIT(7) | BIT(8), true },
};

const struct board aip31068_board = {
	"a Grove, Waveshare or DFRobot panel", "textlcd-aip31068", "", CHIP_AIP31068,
};

bool backpack_is_common(const struct backpack *backpack)
{
	return backpack->board == &boards[0] && !backpack->active_low;
}

static u8 transfer(struct backpack *backpack, u8 direction, u32 kind, u8 command, u16 value)
{
	union i2c_smbus_data data = {};
	struct i2c_smbus_ioctl_data call = { direction, command, kind, &data };

	if (kind == I2C_SMBUS_WORD_DATA)
		data.word = value;
	else
		data.byte = value;

	if (!backpack->error && ioctl(backpack->fd, I2C_SMBUS, &call))
		backpack->error = errno;
	return data.byte;
}

static void send_byte(struct backpack *backpack, u8 byte)
{
	transfer(backpack, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
}

static u8 receive_byte(struct backpack *backpack)
{
	return transfer(backpack, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

static u8 get_register(struct backpack *backpack, u8 number)
{
	send_byte(backpack, number);
	return receive_byte(backpack);
}

static void set_register(struct backpack *backpack, enum chip chip, u8 number, u16 value)
{
	if (chip == CHIP_MCP23017)
		transfer(backpack, I2C_SMBUS_WRITE, I2C_SMBUS_WORD_DATA, 2 * number, value);
	else
		transfer(backpack, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, number, value);
}

static bool acknowledges(int fd, unsigned int address, u8 direction, u32 kind)
{
	struct backpack backpack = { fd, ioctl(fd, I2C_SLAVE, address) };

	transfer(&backpack, direction, kind, 0, 0);
	return !backpack.error;
}

bool backpack_answers(int fd, unsigned int address)
{
	unsigned long functions = 0;

	ioctl(fd, I2C_FUNCS, &functions);
	if (functions & I2C_FUNC_SMBUS_QUICK) {
		if (!acknowledges(fd, address, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK))
			return false;
		/*
		 * Some adapters report success for I2C_SMBUS_QUICK without sending anything. Trust
		 * that success only if the same write to RESERVED_ADDRESS fails.
		 */
		if (!acknowledges(fd, RESERVED_ADDRESS, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK))
			return true;
	}

	return address != BUILT_IN_ADDRESS &&
	       acknowledges(fd, address, I2C_SMBUS_READ, I2C_SMBUS_BYTE);
}

bool backlight_chip_answers(int fd)
{
	static const u8 addresses[] = { 0x62, 0x60, 0x30, 0x6b, 0x2d };

	for (size_t i = 0; i < ARRAY_SIZE(addresses); i++)
		if (backpack_answers(fd, addresses[i]))
			return true;
	return false;
}

static bool mirrors_iocon(struct backpack *backpack, u8 value)
{
	set_register(backpack, CHIP_MCP23008, MCP23017_IOCON, value);
	return get_register(backpack, MCP23017_IOCON + 1) == value;
}

static u8 read_inverted(struct backpack *backpack, u8 inverted)
{
	set_register(backpack, CHIP_MCP23008, MCP_IPOL, inverted);
	return get_register(backpack, MCP_GPIO);
}

/*
 * Sets *@chip to the kind of expander at the backpack's address: PCF8574, MCP23008 or MCP23017.
 * Returns false if it is none of these. No write here turns a pin of an MCP chip into an output.
 */
static bool find_chip(struct backpack *backpack, enum chip *chip)
{
	u8 direction;
	bool mirrors;

	/*
	 * An MCP chip returns the 0xff written to MCP_IODIR. A PCF8574 has no registers, and
	 * returns the last byte sent. get_register() sends the register number, which is 0, so a
	 * PCF8574 returns 0.
	 */
	set_register(backpack, CHIP_MCP23008, MCP_IODIR, 0xff);
	direction = get_register(backpack, MCP_IODIR);
	*chip = CHIP_PCF8574;
	if (direction != 0xff)
		return !direction;

	/*
	 * On an MCP23008, mirrors_iocon() writes to MCP_OLAT, which has the same number as
	 * MCP23017_IOCON. That is harmless, because all pins are now inputs.
	 */
	mirrors = mirrors_iocon(backpack, MCP23017_HAEN);
	mirrors &= mirrors_iocon(backpack, 0);
	*chip = mirrors ? CHIP_MCP23017 : CHIP_MCP23008;
	if (mirrors)
		return true;

	direction = read_inverted(backpack, 0xff);
	return read_inverted(backpack, 0) != direction && !get_register(backpack, MCP_IPOL);
}

static u16 encode(const struct board *board, u8 nibble)
{
	u16 port = 0;

	for (size_t i = 0; i < ARRAY_SIZE(board->data); i++)
		port |= nibble & BIT(i) ? board->data[i] : 0;
	return port;
}

/*
 * Tests whether the PCF8574 is wired as @board, by reading the panel's status as two nibbles. If
 * the wiring is right, the panel pulls the busy flag (DB7) low while E is high, and releases all
 * data lines while E is low. Returns whether the panel did both.
 */
static bool panel_answers(struct backpack *backpack, const struct board *board)
{
	u8 data = encode(board, 0xf), pulled = 0, held = 0;

	for (int half = 0; half < 2; half++) {
		send_byte(backpack, ~(board->rs | board->enable));
		usleep(CHARACTER_US);
		held |= ~receive_byte(backpack);
		send_byte(backpack, ~board->rs);
		pulled |= ~receive_byte(backpack);
	}
	return pulled & board->data[3] && !(held & data);
}

/*
 * Reads from the panel ROUND_READS times, and returns a mask of the PCF8574 pins that read low. The
 * panel pulls only data lines low. This works on any wiring: sending 0xff raises RS, R/W and E,
 * which starts a read, and sending 0 ends the read.
 */
static u8 pulled_low(struct backpack *backpack)
{
	u8 pulled = 0;

	for (int i = 0; i < ROUND_READS; i++) {
		send_byte(backpack, 0);
		usleep(INSTRUCTION_US);
		send_byte(backpack, 0xff);
		pulled |= ~receive_byte(backpack);
	}
	usleep(INSTRUCTION_US);
	return pulled;
}

/*
 * @pulled is a mask of the PCF8574 pins that read low. Tries each board that has a data pin in
 * @pulled and no control pin in @pulled. Sets @backpack->board to the first such board on which a
 * panel answers. Returns whether any board was tried, even if no panel answered.
 */
static bool try_boards(struct backpack *backpack, u8 pulled)
{
	bool tried = false;

	for (const struct board *board = boards; board->chip == CHIP_PCF8574; board++) {
		u8 controls = board->rs | board->rw | board->enable;
		/*
		 * 0x7 selects the PCF8574 pins for DB4 to DB6. Leave out the pin for DB7. On some
		 * other boards that pin switches the backlight, and the backlight's transistor can
		 * hold the pin low. That low level would look like data from the panel.
		 */
		u8 data = encode(board, 0x7);

		if (backpack->board || !(pulled & data) || pulled & controls)
			continue;

		tried = true;
		if (panel_answers(backpack, board))
			backpack->board = board;
	}
	return tried;
}

static void identify_pcf8574(struct backpack *backpack)
{
	u8 pulled = 0;

	backpack->reason = "has no panel that answers. Cannot be sure: its R/W may be grounded.";
	for (int round = 0; round < ROUNDS; round++) {
		pulled |= pulled_low(backpack);
		if (try_boards(backpack, pulled))
			break;
	}

	/*
	 * Set all pins high, as at power-on, and read the backlight pin. An active-high backlight
	 * has an NPN transistor, whose base pulls the pin low. So if the pin reads high, the
	 * backlight is active low.
	 */
	send_byte(backpack, 0xff);
	backpack->active_low = backpack->board &&
			       receive_byte(backpack) & backpack->board->backlight;
}

/*
 * Returns whether an MCP23008 seems to be wired as Adafruit's backpack. On that backpack, a
 * transistor pulls the backlight pin, GP7, low.
 *
 * The test uses pull-ups and makes no pin an output. The wiring is not known yet, so an output
 * could drive a line that the panel drives too.
 *
 * Only one other board, JeeLabs', has its backlight on GP7 and so can pass the test. Mistaking
 * JeeLabs' board for Adafruit's does no damage: both boards ground R/W, so the panel never drives a
 * line.
 */
static bool looks_like_adafruit_backpack(struct backpack *backpack, const struct board *board)
{
	u8 others = ~board->backlight, levels;

	set_register(backpack, CHIP_MCP23008, MCP_GPPU, others);
	levels = get_register(backpack, MCP_GPIO);
	set_register(backpack, CHIP_MCP23008, MCP_GPPU, 0);
	return levels == others;
}

/*
 * Reads from the panel on an MCP23017, using pull-ups in place of outputs. Pull-ups hold RS, R/W
 * and the data pins high. Switching on E's pull-up raises E, and the panel then pulls a data pin
 * low for each 0 bit. Returns a mask of the pins that read low. Only the chip's port B (pins 8 to
 * 15) is read, because the panel's data and control lines are all on port B.
 */
static u16 pulled_low_on_plate(struct backpack *backpack, const struct board *board)
{
	u16 resting = encode(board, 0xf) | board->rs | board->rw, pulled = 0;

	for (int i = 0; i < ROUND_READS; i++) {
		set_register(backpack, CHIP_MCP23017, MCP_GPPU, resting);
		usleep(INSTRUCTION_US);
		set_register(backpack, CHIP_MCP23017, MCP_GPPU, resting | board->enable);
		pulled |= ~get_register(backpack, 2 * MCP_GPIO + 1) << 8;
	}
	set_register(backpack, CHIP_MCP23017, MCP_GPPU, resting);
	return pulled;
}

/*
 * Returns whether an MCP23017 seems to be wired as Adafruit's RGB plate. A panel drives its data
 * lines only while R/W is high. So the test reads the plate's data pins twice. The first time, a
 * pull-up holds R/W high. The second time, the chip drives R/W low. The test passes if a data pin
 * reads low the first time, and no data pin reads low the second time.
 */
static bool looks_like_adafruit_plate(struct backpack *backpack, const struct board *board)
{
	u16 data = encode(board, 0xf), pulled = 0;
	bool is_plate;

	set_register(backpack, CHIP_MCP23017, MCP_IODIR, 0xffff);
	set_register(backpack, CHIP_MCP23017, MCP_IPOL, 0);
	for (int round = 0; round < ROUNDS && !(pulled & data); round++)
		pulled |= pulled_low_on_plate(backpack, board);
	is_plate = pulled & data && !(pulled & (board->rs | board->rw | board->enable));

	if (is_plate) {
		set_register(backpack, CHIP_MCP23017, MCP_OLAT, 0);
		set_register(backpack, CHIP_MCP23017, MCP_IODIR, ~board->rw);
		is_plate = !(pulled_low_on_plate(backpack, board) & data);
		set_register(backpack, CHIP_MCP23017, MCP_IODIR, 0xffff);
	}
	set_register(backpack, CHIP_MCP23017, MCP_GPPU, 0);
	return is_plate;
}

void backpack_identify(struct backpack *backpack)
{
	const struct board *board = boards;
	enum chip chip;

	backpack->reason = "is no chip that a backpack has.";
	if (!find_chip(backpack, &chip))
		return;

	if (chip == CHIP_PCF8574) {
		identify_pcf8574(backpack);
		return;
	}

	while (board->chip != chip)
		board++;
	backpack->reason = chip == CHIP_MCP23008 ?
		"is an MCP23008, not wired as Adafruit's backpack. Its pins were left as inputs." :
		"is an MCP23017, not wired as Adafruit's plate. Its pins were left as inputs.";
	backpack->active_low = board->active_low;
	if (chip == CHIP_MCP23008 ? looks_like_adafruit_backpack(backpack, board) :
				    looks_like_adafruit_plate(backpack, board))
		backpack->board = board;
}

static void set_pins(struct backpack *backpack, u16 pins)
{
	const struct board *board = backpack->board;

	pins |= backpack->active_low ? 0 : board->backlight;
	if (board->chip == CHIP_PCF8574)
		send_byte(backpack, pins);
	else
		set_register(backpack, board->chip, MCP_OLAT, pins);
}

static void send_nibble(struct backpack *backpack, bool rs, u8 nibble, unsigned int wait_us)
{
	const struct board *board = backpack->board;
	u16 pins = encode(board, nibble) | (rs ? board->rs : 0);

	set_pins(backpack, pins);
	set_pins(backpack, pins | board->enable);
	set_pins(backpack, pins);
	usleep(wait_us);
}

static void send_operation(struct backpack *backpack, u16 operation)
{
	bool rs = operation & LCD_DATA;

	send_nibble(backpack, rs, operation >> 4 & 0xf, 0);
	send_nibble(backpack, rs, operation & 0xf, rs ? CHARACTER_US : INSTRUCTION_US);
}

static bool is_at_address(struct backpack *backpack, u8 address)
{
	const struct board *board = backpack->board;
	u8 data = encode(board, 0xf);
	bool same = true;

	for (int shift = 4; shift >= 0; shift -= 4) {
		set_pins(backpack, data | board->rw);
		set_pins(backpack, data | board->rw | board->enable);
		same &= (receive_byte(backpack) & data) == encode(board, address >> shift & 0xf);
	}
	set_pins(backpack, data | board->rw);
	return same;
}

void backpack_show(struct backpack *backpack, const char *first_line, const char *second_line)
{
	const struct board *board = backpack->board;

	if (board->chip == CHIP_PCF8574) {
		send_byte(backpack, ~board->enable);
	} else {
		u16 controls = board->rs | board->rw | board->enable | board->backlight;

		/* Drive R/W low first, or both the panel and the chip could drive the data pins. */
		set_pins(backpack, 0);
		set_register(backpack, board->chip, MCP_IODIR, ~controls);
		set_register(backpack, board->chip, MCP_IODIR, ~(controls | encode(board, 0xf)));
	}

	/* The HD44780's reset sequence, which selects the 4-bit interface from any state. */
	for (int i = 0; i < 3; i++)
		send_nibble(backpack, false, (LCD_FUNCTION | LCD_FUNCTION_8BIT) >> 4,
			    INSTRUCTION_US);
	send_nibble(backpack, false, LCD_FUNCTION >> 4, INSTRUCTION_US);

	send_operation(backpack, LCD_FUNCTION | LCD_FUNCTION_TWO_LINES);
	send_operation(backpack, LCD_ENTRY | LCD_ENTRY_INCREMENT);
	send_operation(backpack, LCD_HOME);
	for (u8 i = 0; first_line[i]; i++) {
		/*
		 * After @i characters, the panel's address counter is @i. The counter reads back as
		 * @i only if the data lines are in the order of @board->data.
		 */
		if (board->chip == CHIP_PCF8574 && i <= 4 && !is_at_address(backpack, i)) {
			backpack->board = NULL;
			backpack->reason = "has a panel, but its data lines are in no known order.";
			return;
		}
		send_operation(backpack, LCD_DATA | (u8)first_line[i]);
	}
	send_operation(backpack, LCD_SET_DDRAM | LCD_SECOND_LINE);
	while (*second_line)
		send_operation(backpack, LCD_DATA | (u8)*second_line++);
	send_operation(backpack, LCD_DISPLAY | LCD_DISPLAY_ON);
}
