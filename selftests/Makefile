# SPDX-License-Identifier: GPL-2.0
#
# The kselftests. This folder goes to tools/testing/selftests/textlcd in a
# kernel tree that has the driver; qemu/run lays such a tree out and builds there.
#
#   ONLY="write_test ..."	build just these programs
#   CROSS_COMPILE_COMPAT=...	build compat_abi_test a second time, for 32 bits

FOLDERS := $(wildcard driver/*/) lcdctl/ clients/ emulator/guest/
MODEL := emulator/model

chosen = $(filter $(or $(ONLY),%),$(1))
PROGRAMS := $(basename $(notdir $(wildcard $(FOLDERS:%=%*_test.c))))
TEST_GEN_PROGS := $(call chosen,$(PROGRAMS) $(if $(CROSS_COMPILE_COMPAT),compat_abi_test32))
TEST_GEN_PROGS_EXTENDED := $(call chosen,bench glass)

LIBRARY_SOURCES := $(wildcard lib/*.c $(MODEL)/*.c)
LOCAL_HDRS := $(wildcard lib/*.h $(MODEL)/*.h $(FOLDERS:%=%*.h) bench/*.h)
EXTRA_CLEAN = $(addprefix $(OUTPUT)/,liblcd liblcd.a libportable)

include ../lib.mk

PORTABLE_OUTPUT := $(OUTPUT)/libportable
PORTABLE_CC = $(CC) $(CFLAGS)
PORTABLE_AR := $(CROSS_COMPILE)ar
include $(top_srcdir)/drivers/auxdisplay/textlcd/driver/portable.mk

CFLAGS += -O1 -Wall -Werror -pthread -D_FILE_OFFSET_BITS=64 -I.. -Ilib -I$(MODEL) \
	$(PORTABLE_INCLUDES)
LDFLAGS += -static

# The harness prints pointers as intmax_t, which 32-bit compilers warn about.
CFLAGS += -Wno-pointer-to-int-cast

vpath %.c $(FOLDERS)

$(filter-out %32,$(TEST_GEN_PROGS)): $(OUTPUT)/liblcd.a $(PORTABLE_LIB)

$(OUTPUT)/bench: $(wildcard bench/*.c) $(OUTPUT)/liblcd.a $(LOCAL_HDRS)
	$(call msg,CC,,$@)
	$(Q)$(LINK.c) -O2 $(filter-out %.h,$^) -o $@

$(OUTPUT)/glass: $(wildcard emulator/viewer/*.[ch]) $(OUTPUT)/liblcd.a $(PORTABLE_LIB)
	$(call msg,CC,,$@)
	$(Q)$(LINK.c) $(filter-out %.h,$^) -o $@

$(OUTPUT)/compat_abi_test32: compat_abi_test.c $(LIBRARY_SOURCES) $(LOCAL_HDRS) $(PORTABLE_HEADERS)
	$(call msg,CC,,$@)
	$(Q)$(CROSS_COMPILE_COMPAT)gcc $(CFLAGS) $(LDFLAGS) $(filter %.c,$^) -o $@

$(OUTPUT)/liblcd.a: $(LIBRARY_SOURCES:%.c=$(OUTPUT)/liblcd/%.o)
	$(call msg,AR,,$@)
	$(Q)$(RM) $@ && $(CROSS_COMPILE)ar rcs $@ $^

$(OUTPUT)/liblcd/%.o: %.c $(wildcard lib/*.h $(MODEL)/*.h) $(PORTABLE_DIR)/../uapi/linux/textlcd.h
	$(call msg,CC,,$@)
	$(Q)mkdir -p $(@D) && $(COMPILE.c) -O2 $< -o $@
