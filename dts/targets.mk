# SPDX-License-Identifier: GPL-2.0
#
# The Raspberry Pi overlays.

DTC ?= dtc
OVERLAYS := $(patsubst dts/overlays/%.dtso,%.dtbo,$(wildcard dts/overlays/*.dtso))

.PHONY: overlays clean-overlays

all: overlays

overlays: $(OVERLAYS)

# A panel has a unit address but no reg, and "label" is also a parameter.
$(OVERLAYS): %.dtbo: dts/overlays/%.dtso $(wildcard dts/overlays/*.dtsi)
	@command -v $(DTC) >/dev/null || { \
		echo 'No $(DTC): install device-tree-compiler, or set DTC.' >&2; \
		exit 1; }
	$(DTC) -Wno-unit_address_vs_reg -Wno-label_is_string -I dts -O dtb -o $@ $<

clean: clean-overlays

clean-overlays:
	$(RM) $(OVERLAYS)
