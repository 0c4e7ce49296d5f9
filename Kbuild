# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree there is no Kconfig to ask.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_TEXTLCD := m
endif

obj-$(CONFIG_TEXTLCD) += textlcd.o

textlcd-y := $(addprefix driver/, \
	ansi.o backlight.o bus.o charlcd.o charmap.o config.o controller.o \
	device.o file.o font.o glass.o inspect.o ioctl.o \
	lookalike.o panel.o planner.o platform.o rom.o screen.o sysfs.o \
	terminal.o unicode.o utf8.o)

# Older kernels give $(src) relative to the source tree for an in-tree build.
ccflags-y := -I$(firstword $(wildcard $(src)/uapi $(srctree)/$(src)/uapi))
