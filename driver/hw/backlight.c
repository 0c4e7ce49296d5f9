// SPDX-License-Identifier: GPL-2.0
/* This file decides when to set a backlight of any kind, and handles failures to set it. */

#include "update.h"

#define RETRY_US		1000000

/* If setting the backlight takes longer than this and fails, the driver assumes a bus timeout. */
#define TIMEOUT_NS		10000000
/*
 * If setting the backlight ends in a bus timeout, the next attempt must wait. The wait is the
 * duration of the failed attempt, multiplied by this factor.
 */
#define BACKOFF_FACTOR		9

/*
 * A backlight chip is looked for at start-up and at the next two refreshes, in case a transfer is
 * lost. Then the search stops, so that unrelated chips at the same addresses are left alone.
 */
#define SEARCHES_AT_START	3

static int textlcd_no_backlight_set(struct textlcd_backlight *backlight, u8 percent, u32 color)
{
	return 0;
}

static const struct textlcd_backlight_ops textlcd_no_backlight_ops = {
	.path	= TEXTLCD_BACKLIGHT_INDEPENDENT,
	.set	= textlcd_no_backlight_set,
};

int devm_textlcd_backlight_init(struct textlcd_hw *hw)
{
	struct textlcd_backlight *backlight = hw->wiring->backlight_chip;

	/* config.c has made sure that the node describes at most one kind of backlight. */
	if (!backlight)
		backlight = devm_textlcd_backlight_pin(hw->dev, hw->bus);
	if (!backlight)
		backlight = devm_textlcd_backlight_leds(hw->dev);
	if (!backlight)
		backlight = devm_textlcd_backlight_gpio(hw->dev);
	if (!backlight)
		backlight = devm_textlcd_backlight_class(hw->dev);
	if (IS_ERR(backlight))
		return PTR_ERR(backlight);

	if (!backlight) {
		backlight = devm_kzalloc(hw->dev, sizeof(*backlight), GFP_KERNEL);
		if (!backlight)
			return -ENOMEM;
		backlight->ops = &textlcd_no_backlight_ops;
	}

	backlight->pending = true;
	hw->backlight = backlight;

	return 0;
}

void textlcd_hw_request_backlight(struct textlcd_hw *hw, u8 percent, u32 color, bool force)
{
	struct textlcd_backlight *backlight = hw->backlight;
	bool retry = backlight->failed && ktime_get() >= backlight->retry_at;

	if (force || retry || !textlcd_hw_backlight_is(hw, percent, color))
		WRITE_ONCE(backlight->pending, true);
	backlight->percent = percent;
	backlight->color = color;
}

int textlcd_hw_poll_backlight(struct textlcd_hw *hw, u32 *color)
{
	struct textlcd_backlight *backlight = hw->backlight;
	int percent;

	/*
	 * While @backlight->pending is set, the driver itself may be changing the backlight. A poll
	 * would mistake the driver's change for a user's change through sysfs. The acquire pairs
	 * with the release in textlcd_backlight_set().
	 */
	if (!backlight->ops->poll || smp_load_acquire(&backlight->pending))
		return -1;

	percent = backlight->ops->poll(backlight, color);
	if (percent >= 0) {
		backlight->percent = percent;
		backlight->color = *color;
	}

	return percent;
}

static void textlcd_backlight_allow_searches(struct textlcd_backlight *backlight,
					     unsigned int count)
{
	if (backlight->ops->allow_searches)
		backlight->ops->allow_searches(backlight, count);
}

void textlcd_hw_request_backlight_search(struct textlcd_hw *hw)
{
	textlcd_backlight_allow_searches(hw->backlight, 1);
}

void textlcd_backlight_invalidate(struct textlcd_backlight *backlight, bool bus_was_reset)
{
	/*
	 * Only devices of the kernel's backlight class or LED class have poll(). Those devices
	 * restore their own state.
	 */
	if (backlight->ops->poll)
		return;

	if (bus_was_reset)
		textlcd_backlight_allow_searches(backlight, SEARCHES_AT_START);

	/*
	 * An ON_BUS backlight is a pin of the panel's I2C expander. Every byte of a routine refresh
	 * sets that pin anyway, so the pin needs a separate update only after a bus reset.
	 */
	if (bus_was_reset || backlight->ops->path != TEXTLCD_BACKLIGHT_ON_BUS)
		backlight->pending = true;
}

static int textlcd_backlight_set(struct textlcd_backlight *backlight)
{
	int ret = backlight->ops->set(backlight, backlight->percent, backlight->color);

	/*
	 * Pairs with the acquire in textlcd_hw_poll_backlight(), so that ops->poll() sees the
	 * last_seen value that ops->set() has stored.
	 */
	smp_store_release(&backlight->pending, false);

	return ret;
}

bool textlcd_backlight_update_pin(struct textlcd_backlight *backlight)
{
	if (!backlight->pending || backlight->ops->path != TEXTLCD_BACKLIGHT_ON_BUS)
		return false;

	textlcd_backlight_set(backlight);

	return true;
}

/* Records and logs an attempt to set the backlight that has failed with @error after @took ns. */
static void textlcd_backlight_fail(struct textlcd_hw *hw, int error, s64 took)
{
	struct textlcd_backlight *backlight = hw->backlight;
	ktime_t now = ktime_get();

	/*
	 * A failure that took longer than TIMEOUT_NS is a bus timeout. A timeout holds up the
	 * panel's text and other devices, so delay the next attempt to keep timeouts rare.
	 */
	if (took > TIMEOUT_NS)
		backlight->backoff_until = now + BACKOFF_FACTOR * took;
	backlight->retry_at = max(ktime_add_us(now, RETRY_US), backlight->backoff_until);
	WRITE_ONCE(backlight->failed, true);
	atomic_inc(&hw->bus_errors);

	if (backlight->logged || !__ratelimit(&hw->log_limit))
		return;

	/* "lcdctl doctor" finds this message in the kernel's log by its prefix "backlight: ". */
	dev_err(hw->dev, "backlight: textlcd cannot set it: %pe\n", ERR_PTR(error));
	backlight->logged = true;
}

int textlcd_backlight_update(struct textlcd_hw *hw, bool bus_works)
{
	struct textlcd_backlight *backlight = hw->backlight;
	bool independent = backlight->ops->path == TEXTLCD_BACKLIGHT_INDEPENDENT;
	ktime_t began;
	s64 took;
	int ret;

	if (!backlight->pending || (!bus_works && !independent))
		return 0;

	/*
	 * If an earlier attempt to set the backlight timed out, make no attempt before
	 * @backlight->backoff_until. The change is not lost: a retry is due at
	 * @backlight->retry_at, which is no earlier than @backlight->backoff_until.
	 *
	 * Clear @backlight->pending so that textlcd_hw_poll_backlight() keeps noticing changes
	 * through sysfs during the wait. That function does nothing while the flag is set.
	 */
	began = ktime_get();
	if (began < backlight->backoff_until) {
		WRITE_ONCE(backlight->pending, false);
		return 0;
	}

	ret = textlcd_backlight_set(backlight);
	if (!ret) {
		WRITE_ONCE(backlight->failed, false);
		backlight->logged = false;
		return 0;
	}

	/*
	 * Unless @independent is true, one chip may drive both the backlight and the panel's lines.
	 * So check whether the panel's bus has failed too. If so, blame the bus: return -EIO, and
	 * leave the backlight change pending for the next update.
	 */
	took = ktime_get() - began;
	if (!independent && textlcd_hw_finish(hw)) {
		WRITE_ONCE(backlight->pending, true);
		return -EIO;
	}

	textlcd_backlight_fail(hw, ret, took);

	return 0;
}

void textlcd_backlight_power_down(struct textlcd_backlight *backlight)
{
	/*
	 * textlcd_backlight_set() may search for a backlight chip if none is known yet. Forbid that
	 * search, because the panel may be absent. A chip found at a backlight address would then
	 * belong to some other device.
	 */
	textlcd_backlight_allow_searches(backlight, 0);

	/*
	 * Switch the backlight off. If that works, cancel any retry delay from an earlier failure,
	 * or the delay could keep the backlight dark after resume.
	 */
	if (!textlcd_backlight_set(backlight)) {
		backlight->backoff_until = 0;
		backlight->retry_at = 0;
	}
}
