# SPDX-License-Identifier: GPL-2.0
#
# Builds the library that portable.h describes. Before including this, set
# PORTABLE_OUTPUT to a folder, PORTABLE_CC to a compiler with its flags, and
# PORTABLE_AR. Then compile with $(PORTABLE_INCLUDES), and link $(PORTABLE_LIB).

PORTABLE_DIR := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
PORTABLE_INCLUDES := -I$(PORTABLE_DIR) -I$(PORTABLE_DIR)/../uapi
PORTABLE_LIB := $(PORTABLE_OUTPUT)/libportable.a
PORTABLE_SOURCES := $(sort $(wildcard $(addprefix $(PORTABLE_DIR)/,base/*.c text/*.c render/*.c)))
PORTABLE_HEADERS := $(wildcard $(addprefix $(PORTABLE_DIR)/, \
	portable.h base/*.h text/*.h render/*.h ../uapi/linux/*.h))

$(PORTABLE_LIB): $(PORTABLE_SOURCES:$(PORTABLE_DIR)/%.c=$(PORTABLE_OUTPUT)/%.o)
	$(RM) $@
	$(PORTABLE_AR) rcs $@ $^

$(PORTABLE_OUTPUT)/%.o: $(PORTABLE_DIR)/%.c $(PORTABLE_HEADERS)
	@mkdir -p $(@D)
	$(PORTABLE_CC) $(PORTABLE_INCLUDES) -c -o $@ $<
