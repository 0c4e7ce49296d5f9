# SPDX-License-Identifier: GPL-2.0
#
# The programs that need no guest. run-host builds and runs them.
# O is the folder to build in, and KSELFTEST the one with kselftest_harness.h.

FLAGS := -O2 -g -Wall -Werror -D_GNU_SOURCE= -fno-sanitize-recover=all -Iemulator/model -Iportable \
	-DVERSION='"0"'
COMPILER := $(if $(FUZZ),clang -fsanitize=fuzzer-no-link -fsanitize=address,$(CC)) \
	-fsanitize=undefined $(FLAGS)

PORTABLE_OUTPUT := $(O)/libportable
PORTABLE_CC := $(COMPILER)
PORTABLE_AR := $(AR)
include ../driver/portable.mk

LCDCTL := ../userspace/lcdctl
INCLUDES := -I$(LCDCTL) $(PORTABLE_INCLUDES)
HEADERS := $(PORTABLE_HEADERS) $(wildcard emulator/*/*.h portable/*.h portable/*/*.h fuzz/*.h \
	$(LCDCTL)/*.h $(LCDCTL)/*/*.h)

# What a program does not use, it does not get from an archive.
SHARED := $(wildcard emulator/model/*.c portable/host_*.c) emulator/host/wire.c \
	$(wildcard $(patsubst %,$(LCDCTL)/%/*.c,$(if $(FUZZ),*,parse glyph)))

$(O)/vterm_test: EXTRA := -DDOCS='"$(abspath ../docs)"' -lvterm
$(O)/pi_lines_test: EXTRA := -DKERNEL_SOURCE='"$(KSELFTEST)/../../.."'
$(O)/glyph_files_test: EXTRA := -DGLYPH_FILES='"$(abspath portable/glyph-files)"'
$(O)/python_cells_test: EXTRA := -DPYTHON_PACKAGE='"$(abspath ../userspace/python)"'
$(O)/curses_test: EXTRA := -DTERMINFO_FOLDER='"$(O)"' -lncurses
$(O)/curses_test: | $(O)/t/textlcd

$(O)/t/textlcd: ../userspace/terminfo/textlcd.ti
	tic -x -o $(O) $<

# The hardware layer itself, with an empty file for each kernel header that it includes.
HW := $(filter-out %/inspect.c %/selftest.c %/i2c-address.c %/backlight-class.c \
	%/backlight-leds.c $(wildcard ../driver/hw/backlight-chip*.c),$(wildcard ../driver/hw/*.c))
KERNEL_HEADERS := $(shell sed -n 's/^#include <\(.*\)>/\1/p' $(HW) ../driver/hw/*.h \
	../driver/base/compat.h ../driver/base/property.h | grep -v textlcd.h | sort -u)

SIMULATED := $(patsubst simulation/%.c,$(O)/%,$(wildcard simulation/*_test.c))

$(SIMULATED): EXTRA := -Isimulation -Ilib -I$(O)/include -include kernel.h
$(SIMULATED): $(HW) $(wildcard ../driver/hw/*.h simulation/*.h lib/*.h) \
	simulation/rig.c simulation/wires.c lib/checks.c lib/program.c \
	$(addprefix $(O)/include/,$(KERNEL_HEADERS))

$(O)/include/%.h:
	install -D /dev/null $@

vpath %.c emulator/host portable fuzz simulation

$(O)/%: %.c $(O)/libshared.a $(PORTABLE_LIB) $(HEADERS)
	$(COMPILER) $(if $(FUZZ),-fsanitize=fuzzer) $(INCLUDES) -I$(KSELFTEST) \
		-o $@ $(filter %.c,$^) $(filter %.a,$^) $(EXTRA)

$(O)/libshared.a: $(patsubst %.c,$(O)/objects/selftests/%.o,$(SHARED))
	$(RM) $@
	$(AR) qcs $@ $^

$(O)/objects/selftests/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILER) $(INCLUDES) -c -o $@ $<
