// SPDX-License-Identifier: GPL-2.0

#include <linux/math64.h>

#include "controller.h"

/* The controller's execution times, in thousandths of an oscillator cycle, rounded up. */
#define INSTRUCTION_MILLICYCLES	10600
#define RAM_MILLICYCLES		11700
#define HOME_MILLICYCLES	415000

/*
 * The oscillator cycles that a Return Home takes, rounded down. This is for working out the
 * oscillator's speed from a measured time.
 */
#define HOME_CYCLES		413

#define FIRST_RESYNC_NS		4200000
#define LATER_RESYNC_NS		120000

/* The ST7066U is reported to need this long after an operation before its busy flag is read. */
#define FIRST_POLL_US		80
/* The address counter becomes valid this long after the busy flag clears. */
#define AFTER_BUSY_US		8

/*
 * When timing a Return Home, polling starts after this long. Even a controller with the fastest
 * oscillator is still busy then.
 */
#define HOME_POLLS_FROM_US	1000
/* The gap between two polls of the busy flag is the time elapsed so far, divided by this. */
#define HOME_POLL_STEPS		64

/*
 * The driver assumes that the oscillator runs at this percentage of its measured speed. The margin
 * allows for drift until the next measurement.
 */
#define FOLLOW_PERCENT		90

static u32 textlcd_controller_duration(const struct textlcd_controller *controller,
				       u32 millicycles)
{
	return DIV_ROUND_UP_ULL((u64)millicycles * (NSEC_PER_SEC / 1000), controller->clock_hz);
}

static u32 textlcd_controller_home_ns(const struct textlcd_controller *controller)
{
	return max_t(u32, textlcd_controller_duration(controller, HOME_MILLICYCLES),
		     controller->wiring->model->clear_us * NSEC_PER_USEC);
}

/* Records that the controller stays busy for at least @ns after it received the last operation. */
static void textlcd_controller_busy_for(struct textlcd_controller *controller, u32 ns)
{
	controller->ready_at = max(controller->ready_at, ktime_add_ns(controller->sent_at, ns));
}

static void textlcd_controller_started(struct textlcd_controller *controller, u32 millicycles)
{
	controller->sent_at = controller->bus->latched_at;
	textlcd_controller_busy_for(controller,
				    textlcd_controller_duration(controller, millicycles));
}

void textlcd_controller_power_on(struct textlcd_controller *controller)
{
	controller->ready_at = ktime_add_us(textlcd_bus_wait(controller->bus, 0),
					    controller->wiring->model->power_on_us);
	controller->unsettled = true;
}

void textlcd_controller_slow_down(struct textlcd_controller *controller)
{
	WRITE_ONCE(controller->clock_hz, controller->wiring->clock_hz);
}

ktime_t textlcd_controller_wait(struct textlcd_controller *controller)
{
	return textlcd_bus_wait(controller->bus, controller->ready_at);
}

void textlcd_controller_send(struct textlcd_controller *controller, u16 operation)
{
	struct textlcd_bus *bus = controller->bus;
	bool rs = operation & LCD_DATA;
	u8 byte = operation;
	ktime_t earliest;

	/*
	 * After power-on, some models need a delay of @settling_us before the display is switched
	 * on. @controller->unsettled says that this delay is still to come.
	 *
	 * A controller that restarts unnoticed gets no such delay. To cover that case, every
	 * periodic refresh would need the delay, which would hold up writers.
	 */
	if (controller->unsettled &&
	    (operation & ~LCD_DISPLAY_CURSOR) == (LCD_DISPLAY | LCD_DISPLAY_ON)) {
		textlcd_controller_busy_for(controller,
					    controller->wiring->model->settling_us * NSEC_PER_USEC);
		controller->unsettled = false;
	}
	earliest = controller->ready_at;

	if (operation >= LCD_FUNCTION && operation < LCD_SET_CGRAM && bus->width == 8)
		byte |= LCD_FUNCTION_8BIT;

	if (bus->width == 4) {
		bus->ops->write(bus, earliest, controller->index, rs, byte >> 4);
		earliest = 0;
		byte &= 0xf;
	}
	bus->ops->write(bus, earliest, controller->index, rs, byte);

	textlcd_controller_started(controller, rs ? RAM_MILLICYCLES : INSTRUCTION_MILLICYCLES);
	if (operation < LCD_ENTRY)
		textlcd_controller_busy_for(controller, textlcd_controller_home_ns(controller));
}

void textlcd_controller_pulse(struct textlcd_controller *controller, bool rs, u8 value)
{
	struct textlcd_bus *bus = controller->bus;

	bus->ops->write(bus, controller->ready_at, controller->index, rs, value);
	textlcd_controller_started(controller, RAM_MILLICYCLES);
}

u8 textlcd_controller_pulse_read(struct textlcd_controller *controller)
{
	struct textlcd_bus *bus = controller->bus;
	u8 value = bus->ops->read(bus, controller->ready_at, controller->index, true);

	textlcd_controller_started(controller, RAM_MILLICYCLES);

	return value;
}

/*
 * Sends the datasheet's three Function Sets for an 8-bit bus, as single pulses. They leave the
 * controller in 8-bit mode from any state, even from the middle of a byte in 4-bit mode.
 */
static void textlcd_controller_force_8bit(struct textlcd_controller *controller, u8 function)
{
	u8 value = (function | LCD_FUNCTION_8BIT) >> (8 - controller->bus->width);
	/* The first pulse may complete a half-sent byte, and so form a slow Return Home. */
	u32 first_ns = max_t(u32, textlcd_controller_home_ns(controller), FIRST_RESYNC_NS);
	int i;

	for (i = 0; i < 3; i++) {
		textlcd_controller_pulse(controller, false, value);
		textlcd_controller_busy_for(controller, i ? LATER_RESYNC_NS : first_ns);
	}
}

void textlcd_controller_resync(struct textlcd_controller *controller, u8 function)
{
	const struct textlcd_model *model = controller->wiring->model;
	unsigned int width = controller->bus->width;

	if (model->has_i2c) {
		textlcd_controller_send(controller, function);
		return;
	}

	textlcd_controller_slow_down(controller);

	/*
	 * In 4-bit mode the controller may be off by one nibble. It may then have decoded the last
	 * operation as a slow Return Home, so wait long enough for that instruction.
	 */
	textlcd_controller_busy_for(controller, textlcd_controller_home_ns(controller));
	if (width == 4 && model->resync_4bit)
		model->resync_4bit(controller);
	else
		textlcd_controller_force_8bit(controller, function);

	if (width == 4)
		textlcd_controller_pulse(controller, false, LCD_FUNCTION >> 4);
	textlcd_controller_send(controller, function);
}

static u8 textlcd_controller_receive(struct textlcd_controller *controller, bool rs)
{
	struct textlcd_bus *bus = controller->bus;
	u8 byte = bus->ops->read(bus, controller->ready_at, controller->index, rs);

	if (bus->width == 4)
		byte = byte << 4 | bus->ops->read(bus, 0, controller->index, rs);

	return byte;
}

u8 textlcd_controller_status(struct textlcd_controller *controller)
{
	u8 status;

	textlcd_controller_busy_for(controller, FIRST_POLL_US * NSEC_PER_USEC);
	status = textlcd_controller_receive(controller, false);
	controller->ready_at = ktime_add_us(controller->bus->latched_at, AFTER_BUSY_US);

	return status;
}

void textlcd_controller_seek(struct textlcd_controller *controller, int start, int index)
{
	u8 function = controller->wanted->function;

	if (index == start || textlcd_image_starts_line(controller->wanted, index))
		textlcd_controller_send(controller, textlcd_image_address(function, index));
}

void textlcd_controller_read(struct textlcd_controller *controller, int start, u8 *bytes,
			     int count)
{
	int i;

	for (i = 0; i < count; i++) {
		/*
		 * A read returns a byte that the controller has already fetched from its RAM.
		 * Before the first read, only setting an address triggers that fetch. So when @i is
		 * 0, textlcd_controller_seek() sends the address even if the address counter is
		 * already correct.
		 */
		textlcd_controller_seek(controller, start, start + i);
		bytes[i] = textlcd_controller_receive(controller, true);
		textlcd_controller_started(controller, RAM_MILLICYCLES);
	}

	/* Set a DDRAM address, since a display shift straight after a CGRAM read may go wrong. */
	textlcd_controller_send(controller, LCD_SET_DDRAM);
}

bool textlcd_controller_is_at(struct textlcd_controller *controller, u8 address)
{
	u8 instruction = address & LCD_SET_DDRAM ?: LCD_SET_CGRAM;

	return textlcd_controller_status(controller) == address - instruction &&
	       !controller->bus->error;
}

bool textlcd_controller_answers(struct textlcd_controller *controller)
{
	/*
	 * Both addresses are valid in one-line and in two-line mode. Swapping the nibbles of either
	 * address gives a value that is not in this array. So a controller that is off by a nibble
	 * fails the test.
	 */
	static const u8 addresses[] = { LCD_SET_DDRAM | 0x15, LCD_SET_DDRAM | 0x4a };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		textlcd_controller_send(controller, addresses[i]);
		if (!textlcd_controller_is_at(controller, addresses[i])) {
			/*
			 * If R/W is in fact tied low, the controller saw the status read as a
			 * write. Give the controller time to execute that write.
			 */
			textlcd_controller_started(controller, RAM_MILLICYCLES);
			return false;
		}
	}

	return true;
}

static u32 textlcd_controller_home_hz(ktime_t start, ktime_t end)
{
	return div64_u64((u64)HOME_CYCLES * NSEC_PER_SEC, max_t(s64, end - start, NSEC_PER_USEC));
}

/*
 * Sends a Return Home, polls the busy flag, and stores bounds on the oscillator's speed in @speed.
 * Returns false if the controller stays busy or the bus fails. If the task is preempted meanwhile,
 * the bounds get wider, but never wrong.
 */
static bool textlcd_controller_time_home(struct textlcd_controller *controller,
					 struct textlcd_speed *speed)
{
	u32 patience = 2 * textlcd_controller_home_ns(controller);
	ktime_t before, polled;
	u32 elapsed;

	textlcd_controller_wait(controller);
	before = ktime_get();
	textlcd_controller_send(controller, LCD_HOME);
	controller->ready_at = ktime_add_us(controller->sent_at, HOME_POLLS_FROM_US);
	speed->max_hz = 0;

	for (;;) {
		polled = textlcd_controller_wait(controller);
		if (!(textlcd_controller_status(controller) & LCD_STATUS_BUSY))
			break;
		if (polled - controller->sent_at > patience)
			return false;

		speed->max_hz = textlcd_controller_home_hz(controller->sent_at, polled);
		elapsed = polled - controller->sent_at;
		textlcd_controller_busy_for(controller, elapsed + elapsed / HOME_POLL_STEPS);
	}
	/*
	 * @polled and @controller->sent_at come from the bus's own clock, which can run slow. That
	 * clock would make Return Home seem shorter and the oscillator faster. So compute
	 * @speed->min_hz from ktime_get() instead.
	 */
	speed->min_hz = textlcd_controller_home_hz(before, ktime_get());

	return !controller->bus->error;
}

bool textlcd_controller_calibrate(struct textlcd_controller *controller,
				  struct textlcd_speed *speed)
{
	u32 hz;

	textlcd_controller_slow_down(controller);
	if (!textlcd_controller_time_home(controller, speed))
		return false;

	/*
	 * Keep the slow clock if the time of Return Home says nothing about other instructions.
	 * That is the case on a clone that finishes Return Home at once (@speed->max_hz is 0), and
	 * on an OLED (@no_speed_measurement is set).
	 */
	if (speed->max_hz && !controller->wiring->model->no_speed_measurement) {
		hz = min_t(u32, speed->min_hz, TEXTLCD_FASTEST_HZ) / 100 * FOLLOW_PERCENT;
		WRITE_ONCE(controller->clock_hz, max(hz, controller->wiring->clock_hz));
	}

	return true;
}
