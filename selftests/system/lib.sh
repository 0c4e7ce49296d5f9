# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
#
# Boots a Debian system from disks. What belongs to the test, such as the emulator
# and the job, comes in the initramfs, and so leaves no trace on the disks.

. "$(dirname "${BASH_SOURCE[0]}")/../qemu/lib/rig.sh"
. "$rig/lib/machine.sh"
. "$rig/lib/guest.sh"

here=$top/selftests/system
kernel=6.12 machine=arm64 macros=() overlays=()

# module_files KERNEL NAME...: where the package has those modules, and those that they need.
module_files() {
	local name file needed

	for name in "${@:2}"; do
		file=$(find "$(dirname "$(realpath "$1/Image")")/.." -name "${name//[-_]/[-_]}.ko*")
		[[ $file ]] || die "Debian's kernel lacks the module $name"
		echo "$file"
		IFS=, read -ra needed <<<"$(modinfo -F depends "$file")"
		module_files "$1" "${needed[@]}"
	done
}

# take_modules KERNEL NAME...
take_modules() {
	local file

	module_files "$@" | sort -u | while read -r file; do
		xz -dcf "$file" >"$(basename "$file" .xz)"
	done
}

# system_modules KERNEL: prints a folder with that kernel's modules from our list.
system_modules() {
	local names

	mapfile -t names < <(grep -v '^#' "$here/modules")
	cached system-modules take_modules "$1" "${names[@]}"
}

# start_initramfs KERNEL: sets $root and $modules, to which a caller may add.
start_initramfs() {
	local userland debians

	prepared=$1 root=$scratch/root
	modules=$root/lib/modules/$(release "$prepared")
	userland=$("$rig/userland" arm64)
	debians=$(system_modules "$prepared")

	rm -rf "$root"
	install -D -t "$root/bin" "$userland/bin/busybox"
	install -D -m 644 -t "$modules" "$debians"/*.ko
	cp "$here/guest/init" "$root"
	cp -r "$here/guest" "$root/test"
	cp -r "$here/steps" "$top"/selftests/{ktap/checks.sh,lib/manual.sh} "$root/test"
}

# copy_disks FROM TO: the new root disk holds only what differs from the old one.
copy_disks() {
	qemu-img create -q -f qcow2 -F qcow2 -b "$1/root.qcow2" "$2/root.qcow2"
	cp --sparse=always "$1/firmware.img" "$2"
}

# boot_system FOLDER MODE SECONDS LOG COMMAND: FOLDER is as for qemu/boot, but for root.cpio.
boot_system() {
	pack_root "$1/root.cpio"
	# systemd begins by resetting the console, which would reach the host's terminal.
	"$rig/boot" "$1" "$machine" "${@:2}" | sed -u 's/^\x1b.*\x1b\[?7h//'
}

# as_program NAME COMMAND...: frames the command's KTAP for ktap/report, and passes its status on.
as_program() {
	local status start=$SECONDS

	echo "@@ begin $1"
	# Before "||", the command would run on after an error.
	set +e
	(set -e; "${@:2}") 2>&1
	status=$?
	set -e
	echo "# This took $((SECONDS - start)) s on the host"
	echo "@@ end $status"
	return $status
}

select_kernel $kernel
need_packages "${guest_packages[@]}" qemu-utils
