# SPDX-License-Identifier: GPL-2.0
#
# Builds the module, lcdctl and the overlays. kbuild reads Kbuild, not this.

VERSION := 1.3.0

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: all module clean clean-module

all: module

module:
	$(if $(word 2,$(CURDIR)),$(error kbuild cannot work in a path with a space: move this folder))
	@test -d '$(KDIR)' || { \
		echo 'No kernel headers in $(KDIR): install them, or set KDIR.' >&2; \
		exit 1; }
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

clean: clean-module

# Not kbuild's clean, which needs the headers and sweeps every folder below.
clean-module:
	$(RM) textlcd.ko textlcd.o textlcd.mod* .*.cmd .module-common.o \
		Module.symvers modules.order driver/*.o driver/.*.cmd \
		driver/*/*.o driver/*/.*.cmd

include $(wildcard userspace/targets.mk dts/targets.mk packaging/targets.mk \
	selftests/targets.mk)
