# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree there is no Kconfig to ask.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_TEXTLCD := m
endif

obj-$(CONFIG_TEXTLCD) += textlcd.o

textlcd-y := $(addprefix driver/, \
	backlight.o bus.o charlcd.o charmap.o config.o controller.o device.o \
	file.o font.o geometry.o glass.o ioctl.o lookalike.o planner.o \
	platform.o rom.o screen.o selftest.o sysfs.o terminal.o ansi.o \
	unicode.o update.o)

# Older kernels give $(src) relative to the source tree for an in-tree build.
ccflags-y := -I$(src)/uapi -I$(srctree)/$(src)/uapi
