# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The machines that QEMU plays.

# select_machine arm64|arm|pi MODE: sets $qemu.
select_machine() {
	case $1 in
	arm64) qemu=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m "${TEXTLCD_MEMORY:-1G}") ;;
	arm) qemu=(qemu-system-arm -M "virt,highmem=off" -cpu cortex-a15 -m 512M) ;;
	pi) qemu=(qemu-system-aarch64 -M raspi3b) ;;
	esac
	qemu+=(-nodefaults -nic none -display none -no-reboot)

	case $2 in
	icount) qemu+=(-icount "shift=0,sleep=off" -rtc clock=vm) ;;
	smp | interactive | demo) qemu+=(-smp 2) ;;
	esac
}
