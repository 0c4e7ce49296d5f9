# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What every script of the rig shares: folders, messages and the cache.

set -euo pipefail
shopt -s inherit_errexit nullglob

rig=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
top=$(realpath "$rig/../..")
build=$(realpath -m "${TEXTLCD_BUILD:-$top/build}")
cache=$(realpath -m "${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}")

armhf_packages=(gcc-arm-linux-gnueabihf libc6-dev-armhf-cross)
source_packages=(bc bison flex libssl-dev perl)

# The caller's make and the caller's kernel settings are not the guest's.
unset MAKEFLAGS MAKELEVEL MFLAGS ARCH CROSS_COMPILE KDIR CC CFLAGS LDFLAGS
PATH=$PATH:/usr/sbin:/sbin

say() {
	echo "# $*" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# Prints the comment at the top of the running script.
usage() {
	sed -n '4,/^$/s/^# \?//p' "$0"
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
	local output

	if [[ ${TEXTLCD_VERBOSE:-} ]]; then
		"$@" >&2
	elif ! output=$("$@" 2>&1); then
		echo "$output" >&2
		return 1
	fi
}

# Sets $scratch to a folder that lasts as long as this shell.
make_scratch() {
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
}

# select_kernel NAME: sets the variables that describe one of the guest kernels.
select_kernel() {
	series=6.12 debian_arch=arm64 flavour=arm64 arch=arm64 cross=aarch64-linux-gnu-
	case $1 in
	6.12 | debug) ;;
	6.1) series=6.1 ;;
	armhf) debian_arch=armhf flavour=armmp arch=arm cross=arm-linux-gnueabihf- ;;
	*) die "no kernel is called '$1': choose 6.12, 6.1, armhf or debug" ;;
	esac
}

# kbuild FOLDER ARGUMENT...: runs the kernel's make for the selected kernel.
kbuild() {
	make -s -j"$(nproc)" -C "$1" ARCH="$arch" CROSS_COMPILE="$cross" CC="${cross}gcc" \
		CONFIG_DEBUG_INFO_BTF_MODULES= "${@:2}"
}

# copy_sources FROM TO: kbuild writes beside its sources, so it gets a copy.
copy_sources() {
	mkdir -p "$2"
	rsync -rlc --delete --exclude=.git --exclude-from="$top/.gitignore" "$1/" "$2/"
}

# copy_driver TO
copy_driver() {
	copy_sources "$top/driver" "$1/driver"
	copy_sources "$top/uapi" "$1/uapi"
	cp -p "$top/Kbuild" "$top/Kconfig" "$1"
}

# preprocess_dts FILE
preprocess_dts() {
	local source

	source=$("$rig/kernel-source")
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$source/include" "$1"
}

# cached NAME FUNCTION ARGUMENT...: prints a folder that FUNCTION has filled.
#
# FUNCTION runs in the empty folder, once. Its text and its arguments name the
# folder, so a changed recipe gets a new one. Concurrent callers wait for the
# first, and an interrupted attempt is thrown away.
cached() {
	local key folder

	key=$({ declare -f "$2"; echo "${@:3}"; } | sha256sum)
	folder=$cache/$1-${key:0:8}
	if [[ ! -e $folder/.complete ]]; then
		mkdir -p "$cache"
		(
			flock -n 9 || { say "Waiting for another run to prepare $1"; flock 9; }
			[[ ! -e $folder/.complete ]] || exit 0
			rm -rf "$folder"
			mkdir "$folder"
			cd "$folder"
			"${@:2}" >&2
			touch "$folder/.complete"
		) 9>"$folder.lock"
	fi
	echo "$folder"
}
