# SPDX-License-Identifier: GPL-2.0
#
# The demo, the tests and the linters. Each installs what it needs.

RIG := selftests/qemu
RIG_BUILD := $(abspath $(or $(TEXTLCD_BUILD),build))

# Everything that runs in a guest, on the kernel $(1).
guest_tests = '$(RIG)/run -k $(1)' '$(RIG)/test-shutdown $(1)'

.PHONY: demo test test-debug test-kernels test-pi replay lint fuzz bench clean-selftests

demo bench test-pi:
	@$(RIG)/$@

test:
	@$(RIG)/tally $(RIG)/test-host $(call guest_tests,6.12) '$(RIG)/demo --check'

test-debug:
	@$(RIG)/tally $(call guest_tests,debug)

test-kernels:
	@$(RIG)/tally $(call guest_tests,6.1) $(call guest_tests,armhf) \
		'$(RIG)/test-compile 6.1' '$(RIG)/test-compile newest'

replay:
	@$(RIG)/test-host '$(or $(CAPTURES),$(error Usage: make replay CAPTURES=folder))'

lint:
	@selftests/lint

fuzz:
	@$(RIG)/install-deps clang libclang-rt-dev
	@$(MAKE) -C selftests/host fuzz O='$(RIG_BUILD)/fuzz'

clean: clean-selftests

clean-selftests:
	$(RM) -r build
