# SPDX-License-Identifier: GPL-2.0
#
# The demo, the tests and the linters. Each installs what it needs.

GUEST := selftests/qemu/run
SYSTEM := selftests/driver/system
TALLY := selftests/ktap/tally

# Everything that runs in a guest, on the kernel $(1) and with the options $(2).
guest_tests = '$(GUEST) -k $(1) $(2)' '$(SYSTEM)/shutdown $(1)' '$(SYSTEM)/overlays $(1)'

# The slowest kselftests, which "make test" leaves to test-all. The host's simulation runs the two
# campaigns too.
SLOW := fault_campaign i2c_campaign lcdctl_config selftest

# Reads through gpio-pcf857x are slow to emulate. The other kernels repeat them.
REPEATED_BOARDS := -V 20x4_i2c_read -V 16x2_mjkdz_read

# The boards that cost most, where a cheaper one takes the same path through the driver.
COSTLY_BOARDS := -V mcp23017 -V mcp23008 $(REPEATED_BOARDS)

SOAKED := fault_campaign i2c_campaign stress_smp release users lcdctl_config lcdctl_time \
	lcdctl_household

# What each of the other kernels is likeliest to find. docs/testing.md says why.
SAMPLE_DEBUG := driver/device power fault_i2c backpack backlight charlcd lamp
SAMPLE_6.1 := probe properties lifetime sysfs compat_abi read wiring backlight power bus_read \
	fault_i2c backpack differential_known
SAMPLE_NEWEST := probe properties lifetime sysfs wiring backlight
SAMPLE_ARMHF := compat_abi ioctl limits_memory read clock wiring refresh utf8 lcdctl_files \
	lcdctl_inspect

.PHONY: demo pictures test test-debug test-kernels test-sample test-pi test-packages test-recipes \
	test-status test-system test-all soak replay lint fuzz bench clean-selftests

# The shell takes RUN and SIZE from its environment, so a name may have spaces and quotes.
# After "make -C", RUN may be in the folder that make was called from.
demo: export CALLED_FROM := $(or $(PWD),.)
demo:
	$(if $(filter %.py %.sh %x1 %x2 %x3 %x4,$(subst X,x,$(MAKECMDGOALS)))$(filter \
		run=% size=% FILE=%,$(MAKEOVERRIDES)), \
		$(error write it as in "make demo RUN=clock.py SIZE=16x2"))
	@demo=$$PWD/selftests/demo/demo; test -e "$$RUN" || cd "$$CALLED_FROM"; \
		exec "$$demo" $${SIZE:+--size "$$SIZE"} -- $${RUN:+"$$RUN"}

pictures:
	@selftests/recipes/run --draw

test:
	@$(TALLY) -p selftests/run-host \
		$(call guest_tests,6.12,$(SLOW:%=-x %) -- $(REPEATED_BOARDS)) \
		'selftests/demo/demo --check' selftests/lcdctl/completion

# That kernel has no network, so LCDd cannot run on it.
test-debug:
	@$(TALLY) $(call guest_tests,debug,-x lcdproc)

test-kernels:
	@$(TALLY) $(call guest_tests,6.1) $(call guest_tests,newest) $(call guest_tests,armhf) \
		'$(SYSTEM)/in-tree 6.1' '$(SYSTEM)/in-tree newest'

test-sample:
	@$(TALLY) '$(GUEST) -k 6.1 $(SAMPLE_6.1)' \
		'$(GUEST) -k newest $(SAMPLE_NEWEST) -- $(COSTLY_BOARDS)' \
		'$(GUEST) -k armhf $(SAMPLE_ARMHF) -- $(COSTLY_BOARDS)' \
		'$(GUEST) -k debug -x release -x users $(SAMPLE_DEBUG) -- $(COSTLY_BOARDS)'

test-pi:
	@$(SYSTEM)/pi

test-packages:
	@selftests/packaging/run

test-recipes:
	@selftests/recipes/run

# The short part of test-system, which CI runs.
test-status:
	@selftests/system/status

test-system:
	@$(TALLY) selftests/system/status selftests/system/run

# The second and third of these keep one core busy at most, so they run beside the first.
test-all:
	@$(TALLY) -p "$(TALLY) 'make -s test' 'make -s test-kernels' 'make -s test-debug'" \
		"$(TALLY) 'make -s test-pi' 'LCD_SOAK=1 make -s test-packages' $(SYSTEM)/detected \
		'$(GUEST) $(SLOW)' 'selftests/demo/demo --check-more' selftests/clients/packaged \
		'make -s test-recipes'" \
		'make -s test-system'

soak:
	@FUZZ_SECONDS=$(or $(FUZZ_SECONDS),30) $(TALLY) -p \
		'$(GUEST) -l $(SOAKED)' \
		'LCD_SOAK=1 selftests/run-host simulated_campaign_test vterm_test curses_test' \
		'selftests/run-host fuzz'

replay:
	@selftests/run-host replay '$(CAPTURES)'

lint:
	@scripts/lint

fuzz:
	@selftests/run-host fuzz $(FUZZERS)

bench:
	@$(GUEST) -t 3600 bench -c bench

clean: clean-selftests

clean-selftests:
	$(RM) -r build
