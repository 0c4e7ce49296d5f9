# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree there is no Kconfig to ask.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_TEXTLCD := m
endif

obj-$(CONFIG_TEXTLCD) += textlcd.o

textlcd-y := $(addprefix driver/, \
	backlight-setting.o board.o class.o config.o core.o file.o ioctl.o message.o \
	panel.o platform.o sysfs.o work.o base/models.o)
textlcd-y += $(addprefix driver/text/, \
	ansi.o charlcd.o cursor.o insert.o screen.o sequence.o terminal.o \
	unicode.o unicode-forms.o unicode-tables.o utf8.o)
textlcd-y += $(addprefix driver/render/, \
	charmap.o font.o font-tables.o lookalike.o lookalike-tables.o planner.o \
	rom.o rom-tables.o slots.o)
textlcd-y += $(addprefix driver/hw/, \
	backlight.o backlight-class.o backlight-leds.o backlight-switch.o bus.o \
	bus-gpio.o controller.o hw.o inspect.o line.o refresh.o selftest.o st7032.o \
	update.o ws0010.o)
textlcd-$(if $(CONFIG_I2C),y) += $(addprefix driver/, \
	i2c.o hw/backlight-chip.o hw/backlight-chips.o hw/bus-backpack.o \
	hw/bus-built-in.o hw/i2c-address.o hw/i2c-queue.o)

# Older kernels give $(src) relative to the source tree for an in-tree build.
textlcd-top := $(patsubst %/uapi,%,$(firstword $(wildcard $(src)/uapi $(srctree)/$(src)/uapi)))
ccflags-y := -I$(textlcd-top)/driver -I$(textlcd-top)/uapi
