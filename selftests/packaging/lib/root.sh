# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2016,SC2034,SC2154
#
# A throw-away Debian root with a kernel, make, and a Pi's boot partition as a
# plain folder; and the checks that hold however textlcd was installed there,
# under $prefix.

((EUID == 0)) || exec sudo --preserve-env=LCD_SOAK,TEXTLCD_MIRROR,TEXTLCD_VERBOSE "$0"

. "$(dirname "${BASH_SOURCE[0]}")/harness.sh"
. "$rig/lib/debian.sh"

host_arch=$(dpkg --print-architecture)
archives=$cache/archives
declare -A commit_of=([1.0.0]=85f0b95 [1.1.0]=eeb2ffc [1.2.0]=a6c85f1)
last_release=$(sed -nE 's/^textlcd \((.*)\).*/\1/p' "$top/debian/changelog" | sed -n 2p)
version=$(sed -n 's/^VERSION := //p' "$top/Makefile")
stock_config='dtparam=audio=on'

# bootstrap SUITE KERNEL: the kernel's own modules and initramfs would only cost time.
# A few stay, because DKMS takes a kernel with none for one that has been removed.
bootstrap() {
	say "Making a Debian $1 root with $2"
	sources_list "$1" >sources.list
	apt-config dump Acquire::http Acquire::https Acquire::Check-Date \
		Acquire::Check-Valid-Until >apt.conf
	INITRD=No quietly mmdebstrap --variant=minbase --include="make,linux-image-$host_arch" \
		--aptopt="$PWD/apt.conf" --dpkgopt=force-unsafe-io \
		--dpkgopt='path-exclude=*/lib/modules/*/kernel/*' \
		--dpkgopt='path-include=*/lib/modules/*/kernel/fs/fat/*' "$1" root sources.list
}

# Sets $base, from which new_root copies, and $release, the kernel in it.
prepare_base() {
	local suite image

	suite=$(suite_of 6.12)
	use_archive "$suite" "$host_arch"
	image=$(dependency "linux-image-$host_arch" '^linux-image-')
	release=${image#linux-image-}
	base=$(cached root bootstrap "$suite" "$image")/root
	mkdir -p "$archives"
}

new_root() {
	cp -a "$base" "$root"
	cp --remove-destination /etc/resolv.conf /etc/hosts "$root/etc"
	printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root/usr/sbin/policy-rc.d"
	mkdir "$root/boot/firmware"
	echo "$stock_config" >"$root/boot/firmware/config.txt"
}

# The mounts last only as long as the command, so deleting a root is always safe.
in_root() {
	unshare --mount sh -ec '
		mount -t proc proc "$1/proc"
		mount --bind "$0" "$1/var/cache/apt/archives"
		exec chroot "$@"' "$archives" "$root" \
		env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root INITRD=No \
		DEBIAN_FRONTEND=noninteractive "$@"
}

apt_install() {
	in_root apt-get -q -y --no-install-recommends install "$@"
}

clone() {
	git -c safe.directory='*' clone -q "file://$top" "$root/clone"
}

# clone_release VERSION: to /old.
clone_release() {
	rm -rf "$root/old"
	mkdir "$root/old"
	git -c safe.directory='*' -C "$top" archive "${commit_of[$1]}" | tar -x -C "$root/old"
}

is_the_new_release() {
	prints "lcdctl $version" in_root lcdctl --version
	prints "textlcd/$version" in_root sh -c 'dkms status | cut -d, -f1 | uniq'
	says sitronix,st7032i in_root modinfo -k "$release" textlcd
	says i2c:textlcd-1602 in_root modinfo -k "$release" textlcd
	overlays_are_plain_copies
}

# autoloads COMPATIBLE: the modules that udev would load for such a node.
autoloads() {
	in_root modprobe --show-depends --use-blacklist --set-version "$release" \
		"of:NlcdT(null)C$1" | sed -En 's,^insmod .*/(textlcd|hd44780)\.ko.*,\1,p' | sort
}

module_is_built_for() {
	says installed in_root dkms status textlcd -k "$1"
	says "$1 " in_root modinfo -k "$1" -F vermagic textlcd
}

module_is_built() {
	module_is_built_for "$release"
}

module_loads_for_the_overlays() {
	prints textlcd autoloads sunplus,splc780d
	prints textlcd autoloads sitronix,st7066u
}

# Debian does not build hd44780. To modprobe, a module is its name and aliases.
in_tree_driver_stands_back() {
	local stand_in=/lib/modules/$release/hd44780.ko override=$root/etc/modprobe.d/textlcd.conf

	in_root gcc -x c -c -o "$stand_in" - <<-EOF
		char info[] __attribute__((section(".modinfo"))) = "alias=of:N*T*Chit,hd44780";
	EOF
	in_root depmod "$release"
	prints textlcd autoloads hit,hd44780

	echo 'blacklist textlcd' >"$override"
	prints hd44780 autoloads hit,hd44780

	in_root rm "$stand_in" "${override#"$root"}"
	in_root depmod "$release"
}

overlays_are_plain_copies() {
	local name copy

	for name in textlcd textlcd-{i2c,adafruit-backpack,adafruit-plate,aip31068,st7032}; do
		copy=/boot/firmware/overlays/$name.dtbo
		cmp "$root$copy" "$root$prefix/share/textlcd/overlays/$name.dtbo"
		prints 'regular file 1' env LC_ALL=C stat -c '%F %h' "$root$copy"
		refuses 'no path found' in_root dpkg --search "$copy"
	done
	prints "$stock_config" cat "$root/boot/firmware/config.txt"
}

tools_work() {
	says lcdctl in_root lcdctl --version
	refuses /dev/lcd0 in_root lcdctl info
	says textlcd in_root infocmp textlcd
	in_root gcc -Wall -Werror -o /dev/null "$prefix/share/doc/textlcd/examples/timer.c"
	grep -q 'GROUP="video"' "$root$prefix"/lib/udev/rules.d/*textlcd.rules
	in_root sh -c "ls $prefix/share/man/man1/lcdctl.1* $prefix/share/man/man4/textlcd.4*"
	in_root test -x "$prefix/share/textlcd/status"
	prints '' find "$root/etc" -name textlcd-status.service
	in_root sh -c 'ls /usr/lib/$(gcc -print-multiarch)/lcdproc/textlcd.so'
	in_root bash -n "$prefix/share/bash-completion/completions/lcdctl"
}

overlays_come_back_with_a_kernel() {
	rm -r "$root/boot/firmware/overlays"
	in_root run-parts --arg="$release" --regex=textlcd /etc/kernel/postinst.d
	overlays_are_plain_copies
}

nothing_bears_its_name() {
	prints '' find "$root" -path "$root/clone" -prune -o \
		\( -name '*textlcd*' -o -name '*lcdctl*' \) -print
	prints '' sed -n /textlcd/p "$root"/usr/lib/modules/*/modules.{alias,dep}
}

make_scratch
root=$scratch/root
prepare_base
