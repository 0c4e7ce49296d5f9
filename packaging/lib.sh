# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What the packaging scripts share.

. "$(dirname "${BASH_SOURCE[0]}")/../scripts/common.sh"

umask 022
program=textlcd
tool_packages=(device-tree-compiler gcc libc6-dev ncurses-bin)

# What "make install" created, parents first; a folder's name ends in a slash.
manifest=/var/lib/textlcd.manifest

# What a file is called until it takes the old one's place. apt and run-parts ignore such names.
waiting=.new~

need_root() {
	((EUID == 0)) || die "this needs root: run 'sudo make ${0##*/}'"
}

# An installation that was killed may still be finishing.
take_turns() {
	exec 8</var/lib
	flock 8
}

# remove_listed FILE: takes away what those lines of the manifest stand for.
remove_listed() {
	local path module

	while read -r path; do
		case $path in
		/usr/src/textlcd-*/dkms.conf)
			module=textlcd/$(basename "$(dirname "${path/textlcd-/}")")
			[[ ! $(dkms status "$module") ]] || dkms remove "$module" --all
			;;
		*/textlcd/py.typed)
			rm -rf "${path%/*}/__pycache__"
			;;
		esac
	done <"$1"

	tac "$1" | while read -r path; do
		if [[ $path != */ ]]; then
			rm -f "$path" "$path$waiting"
		elif [[ -d $path ]]; then
			rmdir --ignore-fail-on-non-empty "$path"
		fi
	done
}

# Leaves a clean copy of the sources in $scratch/textlcd until the script ends,
# so that root leaves no files in a user's clone, and picks up no stale ones.
copy_sources() {
	make_scratch
	mkdir "$scratch/textlcd"
	cp -R "$top"/{Kbuild,Makefile,README.md,debian,docs,driver,dts,packaging,uapi,userspace} \
		"$scratch/textlcd"
}
