// SPDX-License-Identifier: GPL-2.0
/* Makes an emulated panel from its device-tree node. */
#include <dt-bindings/gpio/gpio.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/vmalloc.h>

#include "lcdemu.h"

struct lcdemu_way_in {
	int (*add)(struct lcdemu *emu);
};

static struct dentry *lcdemu_folder;

u32 lcdemu_pins_of(const struct lcdemu *emu, unsigned long lines)
{
	u32 pins = 0;

	for (unsigned int i = 0; i < emu->wire_count; i++)
		if (lines & BIT(emu->wires[i].offset))
			pins |= emu->wires[i].pin;
	return pins;
}

unsigned long lcdemu_lines_of(const struct lcdemu *emu, u32 pins)
{
	unsigned long lines = 0;

	for (unsigned int i = 0; i < emu->wire_count; i++)
		if (pins & emu->wires[i].pin)
			lines |= BIT(emu->wires[i].offset);
	return lines;
}

void lcdemu_supply(struct lcdemu *emu, bool on)
{
	guard(spinlock_irqsave)(&emu->lock);
	emu_supply(&emu->panel, lcdemu_now(emu), on);
}

static int lcdemu_count_lines(const struct lcdemu *emu, const char *property)
{
	return max(of_count_phandle_with_args(emu->dev->of_node, property, "#gpio-cells"), 0);
}

/* Connects the lines in @property to @first_pin and the pins above it. */
static int lcdemu_connect(struct lcdemu *emu, const char *property, u32 first_pin, int most)
{
	int count = lcdemu_count_lines(emu, property);

	if (count > most)
		return dev_err_probe(emu->dev, -EINVAL, "%s has over %d lines\n", property, most);

	for (int i = 0; i < count; i++) {
		struct of_phandle_args line;
		int err;

		err = of_parse_phandle_with_args(emu->dev->of_node, property, "#gpio-cells", i,
						 &line);
		if (err)
			return dev_err_probe(emu->dev, err, "cannot parse %s\n", property);
		of_node_put(line.np);

		emu->wires[emu->wire_count++] = (struct lcdemu_wire){
			.emu = emu,
			.property = property,
			.index = i,
			.offset = line.args[0],
			.pin = first_pin << i,
		};
		if (line.args_count > 1 && (line.args[1] & GPIO_ACTIVE_LOW))
			emu->inverted |= first_pin << i;
	}
	return 0;
}

/* Not called "-gpios": the panel listens to these lines and does not own them. */
static int lcdemu_read_wiring(struct lcdemu *emu)
{
	int width = lcdemu_count_lines(emu, "data-lines");

	if (width != 4 && width != 8 && !emu_has_i2c(&emu->panel.config))
		return dev_err_probe(emu->dev, -EINVAL, "data-lines must have 4 or 8 lines\n");

	return lcdemu_connect(emu, "data-lines", BIT(8 - width), width) ?:
	       lcdemu_connect(emu, "rs-lines", EMU_RS, 1) ?:
	       lcdemu_connect(emu, "rw-lines", EMU_RW, 1) ?:
	       lcdemu_connect(emu, "enable-lines", EMU_E1, EMU_CONTROLLERS) ?:
	       lcdemu_connect(emu, "backlight-lines", EMU_BACKLIGHT, 1);
}

static int lcdemu_read_panel(struct lcdemu *emu)
{
	const struct device_node *node = emu->dev->of_node;
	struct emu_config config = {
		.controllers = lcdemu_count_lines(emu, "enable-lines"),
		.split_row = of_property_read_bool(node, "split-row"),
		.ws0010 = of_property_read_bool(node, "ws0010"),
		.as_in_datasheet = of_property_read_bool(node, "as-in-datasheet"),
		.aip31068 = of_property_read_bool(node, "aip31068"),
		.st7032 = of_property_read_bool(node, "st7032"),
	};

	of_property_read_u32(node, "rows", &config.rows);
	of_property_read_u32(node, "columns", &config.columns);
	of_property_read_u32(node, "lower-rows-at", &config.lower_rows_at);
	of_property_read_u32(node, "dot-rows", &config.dot_rows);
	of_property_read_u32(node, "oscillator-hz", &config.oscillator_hz);
	of_property_read_u32(node, "supply-mv", &config.supply_mv);
	of_property_read_u32(node, "missing-glyphs", &config.missing_glyphs);
	of_property_read_u32(node, "cable-factor", &config.cable_factor);
	of_property_read_u32(node, "longest-hold-us", &config.longest_hold_us);

	if (!emu_init(&emu->panel, &config))
		return dev_err_probe(emu->dev, -EINVAL, "no such panel can exist\n");
	return 0;
}

static void lcdemu_free_log(void *log)
{
	vfree(log);
}

static int lcdemu_add_log(struct lcdemu *emu)
{
	emu->panel.log = vmalloc(EMU_LOG_EVENTS * sizeof(*emu->panel.log));
	if (!emu->panel.log)
		return -ENOMEM;
	return devm_add_action_or_reset(emu->dev, lcdemu_free_log, emu->panel.log);
}

static int lcdemu_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct lcdemu_way_in *way_in = device_get_match_data(dev);
	struct lcdemu *emu;

	emu = devm_kzalloc(dev, sizeof(*emu), GFP_KERNEL);
	if (!emu)
		return -ENOMEM;

	emu->dev = dev;
	emu->name = dev->of_node->name + str_has_prefix(dev->of_node->name, "emu-");
	spin_lock_init(&emu->lock);
	platform_set_drvdata(pdev, emu);

	return lcdemu_read_panel(emu) ?:
	       lcdemu_read_wiring(emu) ?:
	       lcdemu_add_log(emu) ?:
	       way_in->add(emu) ?:
	       lcdemu_add_supply(emu) ?:
	       lcdemu_add_dimmer(emu) ?:
	       lcdemu_add_reports(emu, lcdemu_folder);
}

/* A board that cuts the panel's power in suspend and has no regulator to say so. */
static int lcdemu_supply_across_sleep(struct device *dev, bool on)
{
	if (of_property_read_bool(dev->of_node, "unpowered-in-suspend"))
		lcdemu_supply(dev_get_drvdata(dev), on);
	return 0;
}

static int lcdemu_suspend(struct device *dev)
{
	return lcdemu_supply_across_sleep(dev, false);
}

static int lcdemu_resume(struct device *dev)
{
	return lcdemu_supply_across_sleep(dev, true);
}

static const struct dev_pm_ops lcdemu_pm_ops = {
	LATE_SYSTEM_SLEEP_PM_OPS(lcdemu_suspend, lcdemu_resume)
};

static const struct lcdemu_way_in lcdemu_watch = { lcdemu_add_watch };
static const struct lcdemu_way_in lcdemu_gpio_chip = { lcdemu_add_gpio_chip };
static const struct lcdemu_way_in lcdemu_bus = { lcdemu_add_i2c };

static const struct of_device_id lcdemu_of_match[] = {
	{ .compatible = "lcdemu-watch", .data = &lcdemu_watch },
	{ .compatible = "lcdemu-gpio", .data = &lcdemu_gpio_chip },
	{ .compatible = "lcdemu-i2c", .data = &lcdemu_bus },
	{ }
};

static struct platform_driver lcdemu_driver = {
	.probe = lcdemu_probe,
	.driver = {
		.name = "lcdemu",
		.of_match_table = lcdemu_of_match,
		.pm = pm_sleep_ptr(&lcdemu_pm_ops),
	},
};

static int __init lcdemu_init(void)
{
	int err = lcdemu_watch_init();

	if (err)
		return err;

	lcdemu_folder = debugfs_create_dir("lcdemu", NULL);
	err = platform_driver_register(&lcdemu_driver);
	if (err) {
		debugfs_remove(lcdemu_folder);
		lcdemu_watch_exit();
	}
	return err;
}
module_init(lcdemu_init);

static void __exit lcdemu_exit(void)
{
	platform_driver_unregister(&lcdemu_driver);
	debugfs_remove(lcdemu_folder);
	lcdemu_watch_exit();
}
module_exit(lcdemu_exit);

MODULE_DESCRIPTION("Pin-level emulator of character LCDs, for testing");
MODULE_LICENSE("GPL");
