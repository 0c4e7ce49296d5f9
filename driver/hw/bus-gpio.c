// SPDX-License-Identifier: GPL-2.0
/*
 * A panel on GPIO lines. The table gives the strictest timing from all datasheets, and how the
 * driver meets it. P is bus->pulse_ns, which is at least 480.
 *
 *   Time			Needs (ns)	What the driver does
 *   E high			480		keeps E high for 5/4 P
 *   whole E cycle		1200		keeps E high for 5/4 P, then low for 5/4 P
 *   RS and R/W set-up		140		changes RS and R/W P/3 before E rises
 *   data set-up for a write	195		lets this time pass while E is high
 *   data delay for a read	360		lets this time pass while E is high
 *   hold after E falls		20		changes no line for 5/4 P
 */

#include <linux/delay.h>

#include "bus.h"
#include "line.h"

/* Extra time for each ndelay(), which may return two timer ticks early (19.2 MHz on a Pi). */
#define DELAY_SLACK_NS		110
/* The coarsest step of ktime_get() to allow for: the first Raspberry Pis have a 1 MHz counter. */
#define CLOCK_STEP_NS		1000
#define SLEEP_FROM_NS		10000

enum textlcd_line {
	LINE_DATA,
	LINE_RS = LINE_DATA + 8,
	LINE_RW,
	LINE_E,
	LINE_COUNT = LINE_E + TEXTLCD_MAX_CONTROLLERS,
};

/* The data lines and RS, which may change freely while E is low: the controller ignores them. */
#define HARMLESS_LINES		GENMASK(LINE_RS, LINE_DATA)

/**
 * struct textlcd_gpio - the GPIO lines to one panel
 * @bus: the state common to all kinds of bus
 * @lines: the descriptors, indexed by &enum textlcd_line; NULL for a line that is not wired
 * @levels: a mask of the lines that were last set high
 * @posted: a mask of the lines on chips that never sleep. Such a chip is memory-mapped, so a write
 *	to it may be posted.
 * @sleeping: a mask of the lines on chips that can sleep, such as I2C expanders. Such a chip may
 *	fail or lose power.
 * @has_inputs: a mask of the lines in @sleeping whose chip has inputs as well as outputs
 * @siblings: for each line, a mask of the lines on the same chip
 *
 * In each mask, the bit numbers are the values of &enum textlcd_line.
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct gpio_desc *lines[LINE_COUNT];
	unsigned long levels;
	unsigned long posted;
	unsigned long sleeping;
	unsigned long has_inputs;
	u16 siblings[LINE_COUNT];
};

static struct textlcd_gpio *to_textlcd_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

static void textlcd_gpio_delay(u32 ns)
{
	if (ns < SLEEP_FROM_NS)
		ndelay(ns + DELAY_SLACK_NS);
	else
		fsleep(DIV_ROUND_UP(ns, NSEC_PER_USEC));
}

/*
 * Waits until E has been low for its minimum time. There is no delay if E fell long enough ago, as
 * when the caller has just waited for an instruction to finish.
 */
static void textlcd_gpio_rest(const struct textlcd_bus *bus, ktime_t now)
{
	u32 ns = textlcd_bus_half_cycle(bus);

	if (now - bus->latched_at < ns + CLOCK_STEP_NS)
		textlcd_gpio_delay(ns);
}

static unsigned long textlcd_gpio_data_lines(const struct textlcd_gpio *gpio)
{
	return GENMASK(gpio->bus.width - 1, 0);
}

/*
 * Flushes posted writes to @lines, by reading one line of each GPIO chip. Otherwise, on a chip
 * behind PCIe, two writes with a delay between them could reach the pins together.
 */
static void textlcd_gpio_flush(struct textlcd_gpio *gpio, unsigned long lines)
{
	unsigned int line;

	for (lines &= gpio->posted; lines; lines &= ~gpio->siblings[line]) {
		line = __ffs(lines);
		gpiod_get_value(gpio->lines[line]);
	}
}

/*
 * Sets the lines in @mask to @levels. All lines that change are set in one gpiolib call, so that an
 * I2C expander needs only one transfer for them.
 */
static void textlcd_gpio_set(struct textlcd_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask, values = 0;
	struct gpio_desc *descs[LINE_COUNT];
	unsigned int line, count = 0;
	int ret;

	if (!changed || gpio->bus.error)
		return;

	for_each_set_bit(line, &changed, LINE_COUNT) {
		__assign_bit(count, &values, levels & BIT(line));
		descs[count++] = gpio->lines[line];
	}

	/* For one line, gpiolib's array call is slower. Half of all changes are to E alone. */
	if (count == 1)
		ret = textlcd_gpiod_set(descs[0], values);
	else
		ret = gpiod_set_array_value_cansleep(count, descs, NULL, &values);
	textlcd_bus_note(&gpio->bus, ret);
	textlcd_gpio_flush(gpio, changed);
	gpio->levels ^= changed;
}

static u8 textlcd_gpio_get(struct textlcd_gpio *gpio)
{
	struct textlcd_bus *bus = &gpio->bus;
	unsigned long values = 0;

	if (!bus->error)
		textlcd_bus_note(bus, gpiod_get_array_value_cansleep(bus->width, gpio->lines, NULL,
								     &values));

	return bus->error ? 0 : values;
}

static void textlcd_gpio_drive(struct textlcd_gpio *gpio, unsigned int line, bool level)
{
	if (!gpio->lines[line] || gpio->bus.error)
		return;

	textlcd_bus_note(&gpio->bus, gpiod_direction_output(gpio->lines[line], level));
	textlcd_gpio_flush(gpio, BIT(line));
	__assign_bit(line, &gpio->levels, level);
}

static void textlcd_gpio_release(struct textlcd_gpio *gpio, unsigned int line)
{
	if (!gpio->bus.error)
		textlcd_bus_note(&gpio->bus, gpiod_direction_input(gpio->lines[line]));
}

/*
 * Waits until @earliest, then sets RS and R/W for the next pulse. The host and the controller must
 * never drive the data lines at the same time. So the data lines become inputs before R/W rises,
 * and become outputs again shortly after R/W falls.
 */
static void textlcd_gpio_select(struct textlcd_gpio *gpio, ktime_t earliest, bool rs, bool read)
{
	const unsigned long mask = BIT(LINE_RS) | BIT(LINE_RW);
	unsigned long levels = rs << LINE_RS | read << LINE_RW;
	bool turning = read != test_bit(LINE_RW, &gpio->levels);
	struct textlcd_bus *bus = &gpio->bus;
	unsigned int line;

	textlcd_gpio_rest(bus, earliest ? textlcd_bus_wait(bus, earliest) : ktime_get());
	if ((gpio->levels & mask) == levels)
		return;

	if (turning && read) {
		for (line = 0; line < bus->width; line++)
			textlcd_gpio_release(gpio, line);
		textlcd_gpio_flush(gpio, textlcd_gpio_data_lines(gpio));
	}

	textlcd_gpio_set(gpio, mask, levels);
	textlcd_gpio_delay(bus->pulse_ns / 3);

	if (turning && !read) {
		for (line = 0; line < bus->width; line++)
			textlcd_gpio_drive(gpio, line, 0);
	}
}

static void textlcd_gpio_end_pulse(struct textlcd_gpio *gpio, unsigned long enable)
{
	textlcd_gpio_set(gpio, enable, 0);
	gpio->bus.latched_at = ktime_get();
}

static void textlcd_gpio_write(struct textlcd_bus *bus, ktime_t earliest, unsigned int controller,
			       bool rs, u8 value)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);
	unsigned long enable = BIT(LINE_E + controller);

	textlcd_gpio_select(gpio, earliest, rs, false);
	/* The data need only be valid when E falls, so set it together with the rise of E. */
	textlcd_gpio_set(gpio, textlcd_gpio_data_lines(gpio) | enable, value | enable);
	textlcd_gpio_delay(textlcd_bus_half_cycle(bus));
	textlcd_gpio_end_pulse(gpio, enable);
}

static u8 textlcd_gpio_read(struct textlcd_bus *bus, ktime_t earliest, unsigned int controller,
			    bool rs)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);
	unsigned long enable = BIT(LINE_E + controller);
	u8 value;

	textlcd_gpio_select(gpio, earliest, rs, true);
	textlcd_gpio_set(gpio, enable, enable);
	textlcd_gpio_delay(textlcd_bus_half_cycle(bus));
	value = textlcd_gpio_get(gpio);
	textlcd_gpio_end_pulse(gpio, enable);

	return value;
}

static u8 textlcd_gpio_loop_back(struct textlcd_bus *bus, u8 value)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);

	textlcd_gpio_select(gpio, 0, false, false);
	textlcd_gpio_set(gpio, textlcd_gpio_data_lines(gpio), value);
	textlcd_gpio_delay(textlcd_bus_half_cycle(bus));

	return textlcd_gpio_get(gpio);
}

/*
 * Checks that each GPIO expander still works, by driving one of its lines. textlcd_gpio_drive()
 * reports errors, whereas many kernels drop errors from gpiod_set_value().
 *
 * Some expander drivers skip a write that changes nothing. So the XOR with HARMLESS_LINES inverts
 * the level of RS or of a data line. The controller ignores those lines while E is low.
 */
static void textlcd_gpio_finish(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);
	unsigned long lines = gpio->sleeping;
	unsigned int line;

	/*
	 * While R/W is high, the data lines must stay inputs. They need no check here, because the
	 * last read would have reported an error.
	 */
	if (test_bit(LINE_RW, &gpio->levels))
		lines &= ~textlcd_gpio_data_lines(gpio);

	for (; lines; lines &= ~gpio->siblings[line]) {
		line = __ffs(lines);
		textlcd_gpio_rest(bus, ktime_get());
		textlcd_gpio_drive(gpio, line, (gpio->levels ^ HARMLESS_LINES) & BIT(line));
	}
}

/*
 * Drives all lines low: E first, then R/W, then the rest, as at probe. The order matters because no
 * other line may change while E is high, and a PCF8574 expander powers up with all lines high.
 */
static void textlcd_gpio_reset(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);
	unsigned long lines;
	int line;

	textlcd_gpio_rest(bus, ktime_get());
	for (line = LINE_COUNT - 1; line >= 0; line--) {
		textlcd_gpio_drive(gpio, line, 0);
		textlcd_gpio_delay(textlcd_bus_half_cycle(bus));
	}

	/*
	 * A dip in the supply turns all of an MCP23008's pins into inputs. The chip's GPIO driver
	 * does not notice, and rewrites the directions only when a direction changes. So make one
	 * line of each expander an input, and then an output again. Ignore an error from
	 * gpiod_direction_input(), because a working chip may refuse to make the line an input.
	 */
	lines = gpio->has_inputs & HARMLESS_LINES;
	for (; lines && !bus->error; lines &= ~gpio->siblings[line]) {
		line = __ffs(lines);
		gpiod_direction_input(gpio->lines[line]);
		textlcd_gpio_drive(gpio, line, 0);
	}
}

static void textlcd_gpio_add(struct textlcd_gpio *gpio, unsigned int line, struct gpio_desc *desc)
{
	unsigned int other;

	gpio->lines[line] = desc;
	__set_bit(line, gpiod_cansleep(desc) ? &gpio->sleeping : &gpio->posted);
	if (gpiod_cansleep(desc) && textlcd_line_chip_has_inputs(desc))
		__set_bit(line, &gpio->has_inputs);

	for (other = 0; other < LINE_COUNT; other++) {
		if (gpio->lines[other] &&
		    textlcd_gpiod_provider(gpio->lines[other]) == textlcd_gpiod_provider(desc)) {
			gpio->siblings[line] |= BIT(other);
			gpio->siblings[other] |= BIT(line);
		}
	}
	textlcd_gpio_flush(gpio, BIT(line));
}

static int textlcd_gpio_request(struct device *dev, struct textlcd_gpio *gpio, const char *name,
				unsigned int first, unsigned int count)
{
	struct gpio_desc *desc;
	unsigned int line;

	for (line = first; line < first + count; line++) {
		desc = devm_textlcd_line_get(dev, name, line - first);
		if (IS_ERR(desc))
			return PTR_ERR(desc);
		if (desc)
			textlcd_gpio_add(gpio, line, desc);
		else if (line != LINE_RW)
			return dev_err_probe(dev, -EINVAL, "%s-gpios must have no empty entry\n",
					     name);
	}
	textlcd_gpio_delay(textlcd_bus_half_cycle(&gpio->bus));

	return 0;
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.reset		= textlcd_gpio_reset,
	.reinit		= textlcd_gpio_reset,
	.write		= textlcd_gpio_write,
	.read		= textlcd_gpio_read,
	.loop_back	= textlcd_gpio_loop_back,
	.finish		= textlcd_gpio_finish,
};

struct textlcd_bus *devm_textlcd_gpio_bus(struct device *dev, const struct textlcd_wiring *wiring)
{
	struct textlcd_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	int ret;

	if (!gpio)
		return ERR_PTR(-ENOMEM);

	textlcd_bus_init(&gpio->bus, &textlcd_gpio_ops, "the GPIO lines", wiring);

	ret = textlcd_gpio_request(dev, gpio, "enable", LINE_E, wiring->controllers);
	if (ret)
		return ERR_PTR(ret);

	ret = textlcd_gpio_request(dev, gpio, "rw", LINE_RW, 1);
	if (ret)
		return ERR_PTR(ret);

	ret = textlcd_gpio_request(dev, gpio, "rs", LINE_RS, 1);
	if (ret)
		return ERR_PTR(ret);

	ret = textlcd_gpio_request(dev, gpio, "data", LINE_DATA, wiring->bus_width);
	if (ret)
		return ERR_PTR(ret);

	return &gpio->bus;
}
