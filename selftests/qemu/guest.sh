# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# Builds what goes into a guest. Products are kept in $out and installed below
# $root; $prepared is what `kernel` printed. Source lib.sh and machine.sh first.

add_base() {
	local userland

	userland=$("$rig/userland" "$debian_arch")
	cp -a "$userland" "$root"
	cp "$rig/init" "$root"
	mkdir -p "$root/tests" "$modules"
	cp "$prepared"/modules/* "$modules"
}

# add_module NAME: builds the copy of its sources in $out/NAME.
add_module() {
	local flags=-Werror

	# Kernels zero the stack, which would hide a variable that we forgot to set.
	[[ $kernel != debug ]] || flags+=" -ftrivial-auto-var-init=pattern"
	kbuild "$prepared/build" M="$out/$1" KCFLAGS="$flags" modules >&2
	"${cross}strip" --strip-debug -o "$modules/$1.ko" "$out/$1/$1.ko"
}

add_driver() {
	copy_driver "$out/textlcd"
	add_module textlcd
}

add_emulator() {
	copy_sources "$top/selftests/emulator" "$out/lcdemu"
	add_module lcdemu
}

add_userspace() {
	quietly make -s -j"$(nproc)" -C "$top" TOOLS_DIR="$out/tools" CROSS_COMPILE="$cross" \
		LDFLAGS=-static DESTDIR="$root" PREFIX=/usr examples install-tools
	cp "$out/tools/animate" "$root/usr/bin"
	# The tests run the README's examples.
	cp "$top/README.md" "$root/usr/share/doc/textlcd"
}

# make_programs CROSS_COMPILE FOLDER NAME...
make_programs() {
	local source names=("${@:3}")

	source=$("$rig/kernel-source")
	mkdir -p "$2"
	quietly make -j"$(nproc)" -C "$top/selftests/guest" CROSS_COMPILE="$1" OUTPUT="$2" \
		KSELFTEST="$source/tools/testing/selftests" "${names[@]/#/$2/}"
}

# add_programs NAME...: NAME_test32 is NAME_test as a 32-bit program.
add_programs() {
	local name native=()

	for name; do
		if [[ $name == *_test32 ]]; then
			"$rig/install-deps" "${armhf_packages[@]}"
			make_programs arm-linux-gnueabihf- "$out/guest32" "${name%32}"
			cp "$out/guest32/${name%32}" "$root/tests/$name"
		else
			native+=("$name")
		fi
	done
	if ((${#native[@]})); then
		make_programs "$cross" "$out/guest" "${native[@]}"
		cp "${native[@]/#/$out/guest/}" "$root/tests"
	fi
}

# The Pi's firmware would apply the overlay. Its PL011 is our console, not Bluetooth.
make_pi_tree() {
	cp "$(find "$(dirname "$(readlink "$prepared/Image")")" -name bcm2837-rpi-3-b.dtb)" "$1"
	fdtput -r "$1" /soc/serial@7e201000/bluetooth
	copy_sources "$top/dts" "$scratch/dts"
	quietly make -C "$scratch" -f dts/targets.mk textlcd.dtbo
	fdtoverlay -i "$1" -o "$1" "$scratch/textlcd.dtbo"
}

# make_board NAME MODE DTB: adds a board from dts/test to the machine's own tree.
make_board() {
	if [[ $machine == pi ]]; then
		make_pi_tree "$3"
	else
		select_machine "$machine" "$2"
		quietly "${qemu[@]}" -M dumpdtb="$3"
		# Unused, and with no driver it makes the kernel warn at the sixth suspend.
		fdtput -r "$3" /gpio-keys /pl061@9030000
	fi
	preprocess_dts "$top/dts/test/$1.dtso" | dtc -q -@ -O dtb -o "$3o"
	fdtoverlay -i "$3" -o "$3" "$3o"
}

# pack_root CPIO
pack_root() {
	touch "$modules"/modules.{order,builtin.modinfo}
	depmod -b "$root" "${modules##*/}"
	(cd "$root" && find . | cpio -o -H newc -R 0:0 --quiet) >"$1"
}

# What `uname -r` will say.
release() {
	sed -n 's/^#define UTS_RELEASE "\(.*\)"/\1/p' "$1/build/include/generated/utsrelease.h"
}
