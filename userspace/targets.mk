# SPDX-License-Identifier: GPL-2.0
#
# Builds and installs lcdctl, the LCDproc module, the Python package and the files that go with
# them. Included by the top Makefile.

PREFIX ?= /usr/local
TERMINFO_DIR ?= $(PREFIX)/share/terminfo
UDEV_RULES_DIR ?= $(PREFIX)/lib/udev/rules.d
SYSTEMD_DIR ?= $(PREFIX)/lib/systemd/system
PYTHON_DIR ?= $(shell /usr/bin/python3 -c 'import sysconfig; print(sysconfig.get_path("purelib"))' \
	2>/dev/null)
EXAMPLES_DIR ?= $(PREFIX)/share/doc/textlcd/examples

# Set TOOLS_DIR to build outside the source tree.
LCDCTL := $(or $(TOOLS_DIR),.)/lcdctl
LCDD_MODULE := $(or $(TOOLS_DIR),build)/textlcd.so
EXAMPLES := $(addprefix $(or $(TOOLS_DIR),build)/,buttons timer)

# The tools have compiler variables of their own. Changing CC or CFLAGS here would affect the kernel
# module too, since kbuild would inherit them.
TOOLS_CC := $(if $(filter default,$(origin CC)),$(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc),$(CC))
TOOLS_FLAGS := -std=gnu11 -Wall -Wextra -Wmissing-prototypes -Wno-unused-parameter \
	-Wno-missing-field-initializers -Iuapi -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64 \
	$(CPPFLAGS) $(or $(CFLAGS),-O2) $(LDFLAGS)

# LCDd loads its modules from one directory, whatever PREFIX is. The default is Debian's.
LCDPROC_DIR ?= $(abspath /usr/lib/$(shell $(TOOLS_CC) -print-multiarch 2>/dev/null)/lcdproc)

PORTABLE_OUTPUT := $(or $(TOOLS_DIR),build)/portable
PORTABLE_CC := $(TOOLS_CC) $(TOOLS_FLAGS) -Wno-sign-compare -fPIC
PORTABLE_AR := $(CROSS_COMPILE)ar
include driver/portable.mk

# When cross-compiling, do not reuse objects that an earlier make built for another machine. The
# objects depend on a stamp file named after the toolchain, so a new toolchain rebuilds them.
ifneq ($(CROSS_COMPILE),)
cross_stamp := $(PORTABLE_OUTPUT)/$(notdir $(lastword $(CROSS_COMPILE)))stamp
$(PORTABLE_SOURCES:$(PORTABLE_DIR)/%.c=$(PORTABLE_OUTPUT)/%.o): $(cross_stamp)
$(cross_stamp):
	@mkdir -p $(@D) && $(RM) $(@D)/*stamp && touch $@
endif

LCDCTL_SOURCES := $(sort $(wildcard userspace/lcdctl/*.c userspace/lcdctl/*/*.c))
LCDCTL_HEADERS := $(wildcard userspace/lcdctl/*.h userspace/lcdctl/*/*.h)
LCDD_SOURCES := $(sort $(wildcard userspace/lcdproc/*.c)) \
	$(addprefix userspace/lcdctl/,layout/shapes.c parse/buffer.c parse/chars.c)

# The files to install. Each entry of TOOLS_PROGRAMS and TOOLS_DATA is SOURCE:DESTINATION, and
# $(call tools_into,PATTERN,DIRECTORY) makes an entry for each file that matches.
tools_into = $(foreach file,$(wildcard $(1)),$(file):$(2)/$(notdir $(file)))
TOOLS_PROGRAMS := $(LCDCTL):$(PREFIX)/bin/lcdctl \
	$(call tools_into,userspace/systemd/status,$(PREFIX)/share/textlcd) \
	$(call tools_into,$(addprefix userspace/examples/*.,js py sh),$(EXAMPLES_DIR))
TOOLS_DATA := userspace/completion/lcdctl.bash:$(PREFIX)/share/bash-completion/completions/lcdctl \
	$(call tools_into,uapi/linux/textlcd.h,$(PREFIX)/include/linux) \
	$(call tools_into,userspace/man/*.1,$(PREFIX)/share/man/man1) \
	$(call tools_into,userspace/man/*.4,$(PREFIX)/share/man/man4) \
	$(call tools_into,userspace/udev/*.rules,$(UDEV_RULES_DIR)) \
	$(call tools_into,userspace/systemd/*.service,$(SYSTEMD_DIR)) \
	$(call tools_into,userspace/glyphs/*.glyph,$(PREFIX)/share/textlcd/glyphs) \
	$(call tools_into,userspace/examples/*.c,$(EXAMPLES_DIR))

tools_source = '$(firstword $(subst :, ,$(1)))'
tools_destination = '$(DESTDIR)$(lastword $(subst :, ,$(1)))'

define tools_install
install -D -m $(1) $(call tools_source,$(2)) $(call tools_destination,$(2))

endef

.PHONY: tools lcdproc examples install-tools install-lcdproc install-python uninstall-tools \
	clean-tools

# Expands to its argument unless LDFLAGS asks for static linking. A static LCDd cannot load a shared
# object, so the LCDproc module is then not built by default.
if_dynamic = $(if $(filter -static --static -static-pie,$(LDFLAGS)),,$(1))

all: tools $(call if_dynamic,lcdproc)
tools: $(LCDCTL)
lcdproc: $(LCDD_MODULE)
examples: $(EXAMPLES)

$(LCDCTL): $(LCDCTL_SOURCES) $(LCDCTL_HEADERS) $(PORTABLE_LIB) Makefile userspace/targets.mk
	@mkdir -p $(@D)
	$(TOOLS_CC) -Iuserspace/lcdctl $(PORTABLE_INCLUDES) -DVERSION='"$(VERSION)"' \
		$(TOOLS_FLAGS) -o $@ $(LCDCTL_SOURCES) $(PORTABLE_LIB)

$(LCDD_MODULE): $(LCDD_SOURCES) $(wildcard userspace/lcdproc/*.h) $(LCDCTL_HEADERS) $(PORTABLE_LIB)
	$(TOOLS_CC) -Iuserspace/lcdctl $(PORTABLE_INCLUDES) $(TOOLS_FLAGS) -shared -fPIC \
		-fvisibility=hidden -Wl,--exclude-libs,ALL -o $@ $(LCDD_SOURCES) $(PORTABLE_LIB)

$(EXAMPLES): $(or $(TOOLS_DIR),build)/%: userspace/examples/%.c uapi/linux/textlcd.h
	@mkdir -p $(@D)
	$(TOOLS_CC) $(TOOLS_FLAGS) -o $@ $<

install-tools: $(LCDCTL)
	$(foreach entry,$(TOOLS_PROGRAMS),$(call tools_install,755,$(entry)))
	$(foreach entry,$(TOOLS_DATA),$(call tools_install,644,$(entry)))
	sed -i 's|@PREFIX@|$(PREFIX)|' '$(DESTDIR)$(SYSTEMD_DIR)/textlcd-status.service'
	install -d '$(DESTDIR)$(TERMINFO_DIR)'
	umask 022 && tic -x -o '$(DESTDIR)$(TERMINFO_DIR)' userspace/terminfo/textlcd.ti

install-lcdproc: $(LCDD_MODULE)
	install -D -m 644 -t '$(DESTDIR)$(LCDPROC_DIR)' $<

# Installs the Python package where the system's Python looks for it. Without Python, PYTHON_DIR is
# empty and nothing is installed.
install-python:
	$(if $(PYTHON_DIR),install -D -m 644 -t '$(DESTDIR)$(PYTHON_DIR)/textlcd' \
		userspace/python/textlcd/*.py userspace/python/textlcd/py.typed)

uninstall-tools:
	$(RM) $(foreach entry,$(TOOLS_PROGRAMS) $(TOOLS_DATA),$(call tools_destination,$(entry))) \
		'$(DESTDIR)$(TERMINFO_DIR)/t/textlcd'
	for folder in '$(DESTDIR)$(PREFIX)/share/textlcd/glyphs' '$(DESTDIR)$(EXAMPLES_DIR)'; do \
		test ! -d "$$folder" || rmdir --ignore-fail-on-non-empty "$$folder" "$${folder%/*}"; \
	done

clean: clean-tools

clean-tools:
	$(RM) -r $(LCDCTL) $(LCDD_MODULE) $(EXAMPLES) $(PORTABLE_OUTPUT)
