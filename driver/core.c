// SPDX-License-Identifier: GPL-2.0
/*
 * Character LCDs with an ST7066U, an HD44780 or a compatible controller, on GPIO or I2C
 *
 *   write(), ioctl -> text/ -> screen -> render/ -> operations -> hw/ -> wires
 *
 * This file has the module's entry points, and the probe code that GPIO and I2C panels share.
 * docs/design.md describes the other files.
 */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "class.h"
#include "core.h"

const struct of_device_id textlcd_of_match[] = {
	{ .compatible = "sitronix,st7066u", .data = &textlcd_st7066u },
	{ .compatible = "sunplus,splc780d", .data = &textlcd_any_clone },
	{ .compatible = "winstar,ws0010", .data = &textlcd_ws0010 },
	{ .compatible = "i-core,aip31068", .data = &textlcd_aip31068 },
	{ .compatible = "sitronix,st7032i", .data = &textlcd_st7032i },
	{ .compatible = "hit,hd44780", .data = &textlcd_any_clone },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_of_match);

int textlcd_probe(struct device *dev, const struct textlcd_config *config, struct textlcd_bus *bus)
{
	struct textlcd_panel *panel;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	panel = devm_textlcd_class_alloc(dev, config);
	if (IS_ERR(panel))
		return PTR_ERR(panel);
	dev_set_drvdata(dev, panel);

	ret = devm_textlcd_panel_start(dev, panel, bus);
	if (ret)
		return ret;

	return devm_textlcd_class_add(panel);
}

void textlcd_shutdown(struct device *dev)
{
	textlcd_panel_shutdown(dev_get_drvdata(dev));
}

static int textlcd_suspend(struct device *dev)
{
	textlcd_panel_suspend(dev_get_drvdata(dev));

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	return textlcd_panel_resume(dev_get_drvdata(dev));
}

DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);

static int __init textlcd_init(void)
{
	int ret;

	ret = textlcd_workqueue_create();
	if (ret)
		return ret;

	ret = textlcd_class_register();
	if (ret)
		goto destroy_workqueue;

	ret = platform_driver_register(&textlcd_platform_driver);
	if (ret)
		goto unregister_class;

	ret = textlcd_i2c_register();
	if (ret)
		goto unregister_platform;

	return 0;

unregister_platform:
	platform_driver_unregister(&textlcd_platform_driver);
unregister_class:
	textlcd_class_unregister();
destroy_workqueue:
	textlcd_workqueue_destroy();
	return ret;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	textlcd_i2c_unregister();
	platform_driver_unregister(&textlcd_platform_driver);
	textlcd_class_unregister();
	textlcd_workqueue_destroy();
}
module_exit(textlcd_exit);

MODULE_AUTHOR("textlcd developers <textlcd@example.org>");
MODULE_DESCRIPTION("ST7066U/HD44780 character LCDs on GPIO or I2C");
MODULE_LICENSE("GPL");
