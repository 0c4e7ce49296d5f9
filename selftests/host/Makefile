# SPDX-License-Identifier: GPL-2.0
#
# The tests and fuzzers that need no guest. The top Makefile runs them.
#
#   make test O=FOLDER KSELFTEST=FOLDER-OF-kselftest_harness.h
#   make fuzz O=FOLDER [FUZZ_SECONDS=600] [FUZZERS=terminal]

TOP := ../..
O ?= $(TOP)/build/host

FUZZ_SECONDS ?= 600
FUZZERS ?= $(patsubst fuzz_%.c,%,$(wildcard fuzz_*.c))
TESTS := $(patsubst %.c,$(O)/%,$(wildcard *_test.c))

# Exactly the driver's files that do no I/O and take no locks.
DRIVER := $(addprefix $(TOP)/driver/, \
	ansi.c charlcd.c charmap.c font.c lookalike.c planner.c rom.c \
	screen.c terminal.c unicode.c utf8.c)
PANEL := host_panel.c host_judge.c $(DRIVER) $(wildcard ../emulator/model/*.c)
LCDCTL := $(filter-out %/main.c,$(shell find $(TOP)/userspace/lcdctl -name '*.c')) \
	$(addprefix $(TOP)/driver/,rom.c unicode.c utf8.c)
HEADERS := $(wildcard *.h $(TOP)/driver/*.h $(TOP)/uapi/linux/*.h ../emulator/model/*.h) \
	$(shell find $(TOP)/userspace/lcdctl -name '*.h')

FLAGS := -O2 -g -Wall -D_GNU_SOURCE -fno-sanitize-recover=all \
	-I$(TOP)/uapi -I$(TOP)/driver -I../emulator/model

.PHONY: test fuzz $(FUZZERS:%=fuzz-%)

test: $(TESTS) $(O)/font_sheet
	@status=0; for test in $(TESTS); do $$test || status=1; done; exit $$status

$(O):
	mkdir -p $@

$(O)/property_test $(O)/fuzz_terminal: $(PANEL)
$(O)/font_sheet: $(TOP)/driver/font.c
$(filter $(O)/fuzz_lcdctl_%,$(FUZZERS:%=$(O)/fuzz_%)): $(LCDCTL)

# It includes the sources that it tests.
$(O)/text_data_test: text_data_test.c $(DRIVER) $(HEADERS) | $(O)
	$(CC) $(FLAGS) -Werror -fsanitize=undefined -I$(KSELFTEST) -o $@ $<

$(O)/fuzz_%: fuzz_%.c $(HEADERS) | $(O)
	clang $(FLAGS) -fsanitize=fuzzer,address,undefined -I$(TOP)/userspace/lcdctl -o $@ \
		$(filter %.c,$^)

$(O)/%: %.c $(HEADERS) | $(O)
	$(CC) $(FLAGS) -Werror -fsanitize=undefined -I$(KSELFTEST) -o $@ $(filter %.c,$^)

fuzz: $(FUZZERS:%=fuzz-%)

# What a fuzzer has learnt stays in its corpus folder; what it finds lands beside that.
$(FUZZERS:%=fuzz-%): fuzz-%: $(O)/fuzz_%
	mkdir -p $<.corpus
	$< -max_total_time=$(FUZZ_SECONDS) -timeout=10 -verbosity=0 -print_funcs=0 -print_final_stats=1 \
		-artifact_prefix=$<- $(addprefix -dict=,$(wildcard fuzz_$*.dict)) $<.corpus \
		$(if $(filter lcdctl_glyph,$*),$(TOP)/userspace/glyphs)
