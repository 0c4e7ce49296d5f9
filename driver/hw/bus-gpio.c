// SPDX-License-Identifier: GPL-2.0
/*
 * A panel on GPIO lines. The worst case over all datasheets, in ns, and how it is met:
 *
 *   E high 480, in a cycle of 1200	E is high, then low, for 5/4 of a pulse
 *   RS and R/W set-up 140		they change a third of a pulse before E
 *   data set-up 195, read delay 360	both fit inside the pulse
 *   hold 20				nothing changes while E has its low time
 */

#include <linux/delay.h>

#include "bus.h"
#include "line.h"

/* ndelay() may lose two ticks of its clock, which has 19.2 MHz on a Raspberry Pi. */
#define DELAY_SLACK_NS		110
/* The first Raspberry Pis keep time with a 1 MHz counter. */
#define CLOCK_STEP_NS		1000
#define SLEEP_FROM_NS		10000

enum textlcd_line {
	LINE_DATA,
	LINE_RS = LINE_DATA + 8,
	LINE_RW,
	LINE_E,
	LINE_COUNT = LINE_E + TEXTLCD_MAX_CONTROLLERS,
};

/* The controller ignores these while E is low. */
#define HARMLESS_LINES		GENMASK(LINE_RS, LINE_DATA)

/**
 * struct textlcd_gpio - the lines to one panel; each mask has a bit for each line
 * @bus: what the controllers see
 * @lines: indexed by &enum textlcd_line; NULL where there is none
 * @levels: what the outputs are at
 * @posted: the lines whose chip never sleeps, and may hold a write back
 * @sleeping: the other lines, whose chip may fail or lose power
 * @has_inputs: those of @sleeping whose chip has inputs as well as outputs
 * @siblings: for each line, those on the same chip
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

/* Lets E have its low time. After a whole instruction that has long passed. */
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

/* Behind PCIe a delay between writes is none between edges, unless a read came first. */
static void textlcd_gpio_flush(struct textlcd_gpio *gpio, unsigned long lines)
{
	unsigned int line;

	for (lines &= gpio->posted; lines; lines &= ~gpio->siblings[line]) {
		line = __ffs(lines);
		gpiod_get_value(gpio->lines[line]);
	}
}

/* One call for all lines that change: an I2C expander makes one transfer of it. */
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

	/* Every other call is for E alone, and the array call is the dearer one. */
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

/* The data lines are inputs for as long as R/W is high, and a little longer. */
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
	/* Data only has to be there when E falls, so it goes out with the rise. */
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
 * Many kernels drop the error when an expander fails to set a line, but all
 * report it when the direction is set too. The level changes where it may,
 * since some expanders' drivers skip a write that changes nothing.
 */
static void textlcd_gpio_finish(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);
	unsigned long lines = gpio->sleeping;
	unsigned int line;

	/* While R/W is high the data lines are not ours to drive, and reads report errors. */
	if (test_bit(LINE_RW, &gpio->levels))
		lines &= ~textlcd_gpio_data_lines(gpio);

	for (; lines; lines &= ~gpio->siblings[line]) {
		line = __ffs(lines);
		textlcd_gpio_rest(bus, ktime_get());
		textlcd_gpio_drive(gpio, line, (gpio->levels ^ HARMLESS_LINES) & BIT(line));
	}
}

/* Here and at probe E goes first, then R/W: a PCF8574 starts with all lines high. */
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
	 * After a dip in its supply an MCP23008 is all inputs, unknown to its driver,
	 * which writes all directions again when one of them really changes. A chip may
	 * refuse to make this line an input. That is no failure of the bus, which driving
	 * the line would report.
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
