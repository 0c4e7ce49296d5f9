# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The guests' kernels, and the cache that holds what comes from Debian.

. "$(dirname "${BASH_SOURCE[0]}")/../../../scripts/common.sh"

rig=$top/selftests/qemu
build=$(realpath -m "${TEXTLCD_BUILD:-$top/build}")
cache=$(realpath -m "${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}")

# refuse_space PATH VARIABLE: kbuild would fail on it, late and for another reason.
refuse_space() {
	[[ $1 != *[[:space:]]* ]] ||
		die "kbuild cannot work in '$1': set $2 to a folder with no space in its path"
}

refuse_space "$build" TEXTLCD_BUILD
refuse_space "$cache" TEXTLCD_CACHE
refuse_space "${TMPDIR:-}" TMPDIR

armhf_packages=(gcc-arm-linux-gnueabihf libc6-dev-armhf-cross)
driver_in_tree=drivers/auxdisplay/textlcd

guest_packages=(
	binutils cpio debian-archive-keyring device-tree-compiler gcc gcc-aarch64-linux-gnu kmod
	libc6-dev libc6-dev-arm64-cross libelf-dev make ncurses-bin qemu-system-arm rsync xz-utils
)
source_packages=(bc bison flex libssl-dev perl)

# The caller's kernel settings are not the guest's.
unset ARCH CROSS_COMPILE KDIR CC CFLAGS LDFLAGS

# select_kernel NAME: sets the variables that describe one of the guest kernels.
select_kernel() {
	series=6.12 debian_arch=arm64 flavour=arm64 arch=arm64 cross=aarch64-linux-gnu-
	case $1 in
	6.12 | debug) ;;
	6.1 | newest) series=$1 ;;
	armhf) debian_arch=armhf flavour=armmp arch=arm cross=arm-linux-gnueabihf- ;;
	*) die "no kernel is called '$1': choose 6.12, 6.1, newest, armhf or debug" ;;
	esac
}

# kbuild FOLDER ARGUMENT...: runs the kernel's make for the selected kernel.
# A kernel that needs a compiler of its own has a link to it, FOLDER/gcc.
kbuild() {
	local compiler=${cross}gcc

	[[ ! -e $1/gcc ]] || compiler=$(realpath "$1/gcc")
	make -s -j"$(nproc)" -C "$1" ARCH="$arch" CROSS_COMPILE="$cross" CC="$compiler" \
		CONFIG_DEBUG_INFO_BTF_MODULES= {CONFIG_,}PAHOLE_VERSION=0 "${@:2}"
}

# copy_sources FROM TO: kbuild writes beside its sources, so it gets a copy.
copy_sources() {
	mkdir -p "$2"
	# At the top, lcdctl is a product; below it, a folder of sources.
	rsync -rlc --delete --include=/lcdctl/ --exclude-from="$top/.gitignore" "$1/" "$2/"
}

# copy_driver TO
copy_driver() {
	copy_sources "$top/driver" "$1/driver"
	copy_sources "$top/uapi" "$1/uapi"
	cp -p "$top/Kbuild" "$top/Kconfig" "$1"
}

# compile_python FOLDER: a guest would take seconds to do it, at each start.
compile_python() {
	/usr/bin/python3 -m compileall -q --invalidation-mode unchecked-hash "$1"
}

# preprocess_dts FILE [CPP-OPTION...]
preprocess_dts() {
	local source

	source=$("$rig/kernel-source")
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$source/include" "$@"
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
