# SPDX-License-Identifier: GPL-2.0
#
# Builds the emulator's host programs in O. kbuild reads Kbuild, not this.
# model_test needs KSELFTEST, the kernel's tools/testing/selftests folder.

O ?= ../../build/emulator

CFLAGS ?= -O2
CFLAGS += -Wall -Werror -D_GNU_SOURCE= -Imodel

MODEL := $(wildcard model/*.c)
HEADERS := $(wildcard model/*.h host/*.h)

.PHONY: all replay model_test

all: replay model_test
replay: $(O)/replay
model_test: $(O)/model_test

$(O)/model_test: CFLAGS += -I$(KSELFTEST)
$(O)/model_test: host/wire.c

$(O)/%: host/%.c $(MODEL) $(HEADERS)
	mkdir -p $(O)
	$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.c,$^) -o $@
