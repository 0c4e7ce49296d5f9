# SPDX-License-Identifier: GPL-2.0
#
# Builds the kselftests, statically, to be run by selftests/qemu/run.
# KSELFTEST is the kernel's tools/testing/selftests folder.

ifeq ($(wildcard $(KSELFTEST)/lib.mk),)
$(error Set KSELFTEST to the folder that holds the kernel's lib.mk)
endif

MODEL := ../emulator/model

CFLAGS += -O2 -Wall -Werror -pthread -D_FILE_OFFSET_BITS=64 \
	-I$(KSELFTEST) -Ilib -I$(MODEL) -I../../uapi
LDFLAGS += -static

# The harness prints pointers as intmax_t, which 32-bit compilers warn about.
CFLAGS += -Wno-pointer-to-int-cast

TEST_GEN_PROGS := $(basename $(wildcard *_test.c))

LIBRARY_HEADERS := $(wildcard lib/*.h $(MODEL)/*.h) ../../uapi/linux/textlcd.h
LIBRARY_SOURCES := $(wildcard lib/*.c $(MODEL)/*.c)
LIBRARY_OBJECTS = $(patsubst %.c,$(OUTPUT)/liblcd/%.o,$(notdir $(LIBRARY_SOURCES)))
EXTRA_CLEAN = $(OUTPUT)/liblcd $(OUTPUT)/liblcd.a

# text.h includes the driver's font, to put names to the pictures in CGRAM.
LOCAL_HDRS := $(LIBRARY_HEADERS) $(wildcard *.h ../../driver/font* ../../driver/utf8.*)

include $(KSELFTEST)/lib.mk

vpath %.c lib $(MODEL)

$(TEST_GEN_PROGS): $(OUTPUT)/liblcd.a

$(OUTPUT)/liblcd.a: $(LIBRARY_OBJECTS)
	$(call msg,AR,,$@)
	$(Q)$(RM) $@ && $(CROSS_COMPILE)ar rcs $@ $^

$(OUTPUT)/liblcd/%.o: %.c $(LIBRARY_HEADERS)
	$(call msg,CC,,$@)
	$(Q)mkdir -p $(@D) && $(COMPILE.c) $< -o $@
