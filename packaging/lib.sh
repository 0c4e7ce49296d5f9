# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What the packaging scripts share.

set -euo pipefail
shopt -s inherit_errexit nullglob
umask 022

# The builds below are not part of the caller's.
unset MAKEFLAGS MAKELEVEL MFLAGS
PATH=$PATH:/usr/sbin:/sbin

top=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
tool_packages=(device-tree-compiler gcc libc6-dev ncurses-bin)

# What "make install" created, parents first; a folder's name ends in a slash.
manifest=/var/lib/textlcd.manifest

die() {
	echo "textlcd: $*" >&2
	exit 1
}

need_root() {
	((EUID == 0)) || die "this needs root: run 'sudo make ${0##*/}'"
}

need_packages() {
	"$top/selftests/qemu/install-deps" "$@"
}

# Leaves a clean copy of the sources in $scratch/textlcd until the script ends,
# so that root leaves no files in a user's clone, and picks up no stale ones.
copy_sources() {
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	mkdir "$scratch/textlcd"
	cp -R "$top"/{Kbuild,Makefile,README.md,debian,docs,driver,dts,packaging,uapi,userspace} \
		"$scratch/textlcd"
}
