# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# Builds what goes into a guest. Products are kept in $out and installed below
# $root; $prepared is what `kernel` printed. Source rig.sh and machine.sh first.

add_base() {
	local userland

	userland=$("$rig/userland" "$debian_arch")
	cp -a "$userland" "$root"
	cp "$rig/guest/init" "$root"
	mkdir -p "$root/tests" "$modules"
	cp "$prepared"/modules/* "$modules"
}

# add_module NAME FOLDER [MAKE-ARGUMENT...]: builds it from the sources in FOLDER.
add_module() {
	local flags=-Werror inputs

	# Kernels zero the stack, which would hide a variable that we forgot to set.
	[[ $kernel != debug ]] || flags+=" -ftrivial-auto-var-init=pattern"
	inputs=$(echo "$prepared $flags"
		find "$2" \( -name '*.[ch]' -o -name Kbuild \) ! -name '*.mod.c' -exec cksum {} + | sort)

	# kbuild takes seconds to find that there is nothing to do.
	if [[ ! -e $2/$1.ko || ! -e $2.built || $inputs != "$(<"$2.built")" ]]; then
		rm -f "$2.built"
		kbuild "$prepared/build" M="$2" KCFLAGS="$flags" "${@:3}" modules >&2
		echo "$inputs" >"$2.built"
	fi
	"${cross}strip" --strip-debug -o "$modules/$1.ko" "$2/$1.ko"
}

# $out/linux is as much of a kernel tree as the kselftests' own makefiles need.
add_modules() {
	local driver=$out/linux/$driver_in_tree

	copy_driver "$driver"
	if [[ ${commit:-} ]]; then
		driver=$out/drivers/$(git -C "$top" rev-parse --verify "$commit^{commit}")
		mkdir -p "$driver"
		git -C "$top" archive "$commit" Kbuild driver uapi | tar -x -C "$driver"
	fi
	add_module textlcd "$driver"
	copy_sources "$top/selftests/emulator" "$out/lcdemu"
	add_module lcdemu "$out/lcdemu"
}

add_userspace() {
	quietly make -s -j"$(nproc)" -C "$top" TOOLS_DIR="$out/tools" CROSS_COMPILE="$cross" \
		LDFLAGS=-static DESTDIR="$root" PREFIX=/usr examples install-tools \
		install-python PYTHON_DIR=/usr/lib/python3/dist-packages
	cp "$out"/tools/{buttons,timer} "$root/usr/bin"
	# The tests run the manual's examples.
	cp "$top/README.md" "$top"/docs/{config-txt,i2c-panels}.md "$root/usr/share/doc/textlcd"

	copy_sources "$top/dts" "$out/overlays/dts"
	quietly make -C "$out/overlays" -f dts/targets.mk overlays
	install -D -t "$root/usr/share/textlcd/overlays" "$out"/overlays/*.dtbo
}

add_lcdproc() {
	local userland

	userland=$("$rig/userland" "$debian_arch" lcdproc)
	cp -a "$userland/." "$root"
	quietly make -s -C "$top" TOOLS_DIR="$out/tools" CROSS_COMPILE="$cross" DESTDIR="$root" \
		install-lcdproc
	cp "$top/docs/lcdproc.md" "$root/usr/share/doc/textlcd"
}

# add_kselftests PROGRAM...: installs them in /kselftest, as a kernel developer would.
add_kselftests() {
	local userland source folder=tools/testing/selftests compat=''

	if [[ $* == *_test32* ]]; then
		need_packages "${armhf_packages[@]}"
		compat=arm-linux-gnueabihf-
	fi
	userland=$("$rig/userland" "$debian_arch" programs)
	cp -a "$userland/." "$root"
	[[ $* != *lcdproc_test* ]] || add_lcdproc

	source=$("$rig/kernel-source")
	ln -sfT "$source/scripts" "$out/linux/scripts"
	copy_sources "$top/selftests" "$out/linux/$folder/textlcd"
	cp -ru "$source/$folder"/* "$out/linux/$folder"

	quietly make -j"$(nproc)" -C "$out/linux/$folder" O="$out" TARGETS=textlcd FORCE_TARGETS=1 \
		CROSS_COMPILE="$cross" CROSS_COMPILE_COMPAT="$compat" ONLY="$*" \
		KSFT_INSTALL_PATH="$root/kselftest" install
}

add_python() {
	local userland

	userland=$("$rig/userland" "$debian_arch" python)
	cp -a --remove-destination "$userland/." "$root"
	compile_python "$root/usr/lib/python3/dist-packages"
}

# The modules that mount the host's folder. Which of them exist depends on the kernel.
add_sharing() {
	local packaged file

	packaged=$(dirname "$(readlink "$prepared/Image")")
	while read -r file; do
		xz -dcf "$file" >"$modules/$(basename "$file" .xz)"
	done < <(find "$packaged" -name '*.ko*' |
		grep -E '/(9p|9pnet|9pnet_virtio|fscache|netfs|overlay)\.ko')
}

# The Pi's firmware would apply the overlay. Its PL011 is our console, not Bluetooth.
make_pi_tree() {
	cp "$(find "$(dirname "$(readlink "$prepared/Image")")" -name bcm2837-rpi-3-b.dtb)" "$1"
	fdtput -r "$1" /soc/serial@7e201000/bluetooth
	apply_shipped textlcd "$1"
}

# apply_shipped OVERLAY DTB
apply_shipped() {
	fdtoverlay -i "$2" -o "$2" "$out/overlays/$1.dtbo"
}

# Each overlay finds its own emulated bus under the Raspberry Pi's name for it.
add_i2c_overlays() {
	local name

	for name in i2c adafruit_backpack adafruit_plate aip31068 st7032; do
		fdtput -t s "$1" /__symbols__ i2c_arm "/emu-$name"
		apply_shipped "textlcd-${name/_/-}" "$1"
	done
}

# make_board NAME MODE DTB: adds a board from dts/test to the machine's own tree.
make_board() {
	local source

	if [[ $machine == pi ]]; then
		make_pi_tree "$3"
	else
		select_machine "$machine" "$2"
		quietly "${qemu[@]}" -M dumpdtb="$3"
		# Unused, and with no driver it makes the kernel warn at the sixth suspend.
		fdtput -r "$3" /gpio-keys /pl061@9030000
	fi
	preprocess_dts "$top/dts/test/$1.dtso" "${macros[@]}" | dtc -q -@ -O dtb -o "$3o"
	fdtoverlay -i "$3" -o "$3" "$3o"
	[[ $1 != shipped ]] || add_i2c_overlays "$3"
	for source in "${overlays[@]}"; do
		dtc -@ -O dtb -o "$3o" "$source"
		fdtoverlay -i "$3" -o "$3" "$3o"
	done
}

index_modules() {
	touch "$modules"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$root" "${modules##*/}"
}

# pack_root CPIO
pack_root() {
	index_modules
	(cd "$root" && find . | cpio -o -H newc -R 0:0 --quiet) >"$1"
}

# What `uname -r` will say.
release() {
	sed -n 's/^#define UTS_RELEASE "\(.*\)"/\1/p' "$1/build/include/generated/utsrelease.h"
}
