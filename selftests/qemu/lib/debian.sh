# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# Downloads Debian packages of any suite and architecture, without root and
# without touching the host's own package state. Source rig.sh first.

keyring=/usr/share/keyrings/debian-archive-keyring.gpg

# suite_of SERIES: the suite that has this kernel, in a form that the host can run.
suite_of() {
	if [[ $1 == newest ]]; then
		echo trixie-backports
	elif [[ $1 == 6.1 ]] || grep -qx VERSION_CODENAME=bookworm /etc/os-release; then
		echo bookworm
	else
		echo trixie
	fi
}

# host_mirror LABEL: where the host's apt gets the archive with this label.
host_mirror() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

sources_list() {
	local suite=$1 main security

	main=${TEXTLCD_MIRROR:-$(host_mirror Debian)}
	[[ $main ]] ||
		die "apt knows no Debian archive: run 'apt-get update', or set TEXTLCD_MIRROR"
	echo "deb [signed-by=$keyring] $main $suite main"

	security=$(host_mirror Debian-Security)
	[[ $suite != *-backports ]] || return 0
	echo "deb [signed-by=$keyring] ${security:-${main%/}-security} $suite-security main"
}

# use_archive SUITE ARCH: points the functions below at an up-to-date index.
use_archive() {
	local state=$cache/apt/$1-$2

	apt_options=(
		-o "APT::Architecture=$2" -o "APT::Architectures=$2"
		-o "APT::Sandbox::User=$(id -un)" -o APT::Default-Release=
		-o Acquire::Languages=none -o Acquire::Retries=3
		-o "Dir::Cache=$state" -o "Dir::State::Lists=$state/lists"
		-o Dir::State::status=/dev/null -o "Dir::Etc::SourceList=$state/sources.list"
		-o "Dir::Etc::SourceParts=$state/none" -o "Dir::Etc::PreferencesParts=$state/none"
		-o Dir::Cache::pkgcache=pkgcache.bin
	)
	mkdir -p "$state/lists/partial" "$state/none"
	(
		flock 9
		# Old versions leave the archive, so an old index is of no use.
		[[ ! $(find "$state" -maxdepth 1 -name updated -mmin -60) ]] || exit 0
		say "Reading the index of Debian $1 for $2"
		sources_list "$1" >"$state/sources.list"
		quietly apt-get "${apt_options[@]}" --error-on=any update
		touch "$state/updated"
	) 9>"$state/lock"
}

has_package() {
	apt-cache "${apt_options[@]}" pkgnames "$1" | grep -xF "$1" >/dev/null
}

dependencies() {
	apt-cache "${apt_options[@]}" depends "$1" | sed -n 's/^ *|\?Depends: //p' | tr -d '<>'
}

# dependency PACKAGE PATTERN: what PACKAGE depends on whose name matches.
dependency() {
	dependencies "$1" | grep -E "$2" | sed -n 1p || die "$1 depends on nothing like $2"
}

# with_dependencies PACKAGE...: all that a system with nothing on it would install.
with_dependencies() {
	apt-get "${apt_options[@]}" -s --no-install-recommends install "$@" |
		awk '$1 == "Inst" { print $2 }'
}

# unpack FOLDER PACKAGE...
unpack() {
	local deb

	say "Downloading ${*:2}"
	apt-get "${apt_options[@]}" -q download "${@:2}"
	for deb in *.deb; do
		dpkg-deb -x "$deb" "$1"
		rm "$deb"
	done
}

# use_own_libraries FOLDER: has the host's programs that are unpacked there use the C
# library, and the others, that are unpacked with them. The folder can then no longer move.
use_own_libraries() {
	local libraries loader file

	need_packages patchelf
	libraries=$(dirname "$1"/usr/lib/*/libc.so.6)
	loader=$(basename "$(patchelf --print-interpreter /bin/sh)")
	while read -r file; do
		[[ $(patchelf --print-interpreter "$file" 2>/dev/null) == */"$loader" ]] || continue
		patchelf --set-interpreter "$libraries/$loader" --force-rpath \
			--set-rpath "$libraries" "$file"
	done < <(find "$1" -type f -executable ! -name '*.so*')
}
