# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What the checks in the guest share: the glass, the journal, and the manual's commands.

set -euo pipefail
shopt -s inherit_errexit nullglob extglob

# shellcheck source=../../ktap/checks.sh
. /run/test/checks.sh
# shellcheck source=../../lib/manual.sh
. /run/test/manual.sh

panel=backpack
clone=/home/pi/textlcd
tutorial=docs/getting-started.md

# The emulator draws the glass in a frame. This sets $glass to its rows, each ended by a bar.
read_glass() {
	local line

	glass=''
	while IFS= read -r line; do
		[[ $line != │*│ ]] || glass+="${line:1:-1}|"
	done <"/sys/kernel/debug/lcdemu/$panel/glass"
}

# A short sleep. Starting a program for each would be most of the guest's work.
pause() {
	read -r -t 0.25 <>/run/test/silence || true
}

# Each kind of breach is listed as "NAME: COUNT". A step may narrow this to the kind that counts in it.
judged=:

has_no_breach() {
	local breaches

	breaches=$(<"/sys/kernel/debug/lcdemu/$panel/breaches")
	[[ $breaches != *$judged* ]] || { echo "$breaches"; return 1; }
}

# shows ROW...: the glass comes to this. A ROW is a pattern, without the blanks at its end.
shows() {
	local deadline=$((SECONDS + 60)) pattern

	printf -v pattern '%s*( )|' "$@"
	# shellcheck disable=SC2053
	until read_glass && [[ $glass == $pattern ]]; do
		((SECONDS < deadline)) || { echo "The glass has $glass"; return 1; }
		pause
	done
	echo "$glass"
	has_no_breach
}

shows_the_clock() {
	shows '    [0-2][0-9]:[0-5][0-9]:[0-5][0-9]' '   [A-Z]?? [0-3][0-9] [A-Z]??'
}

shows_lcdd_alone() {
	shows '*LCDproc*' 'Cli: 0  Scr: 0'
}

# prints TEXT COMMAND...
prints() {
	local output

	output=$("${@:2}")
	diff -u <(echo "$1") - <<<"$output"
}

# The status display has logged nothing, and the kernel has killed nothing for a system call.
journal_is_quiet() {
	journalctl --sync
	prints '' journalctl -q -b _SYSTEMD_UNIT=textlcd-status.service + _AUDIT_TYPE=1326
	prints '' journalctl -q -b -p warning -u textlcd-status
	! dmesg | grep type=1326
}

# add_interface NAME [ADDRESS...]
add_interface() {
	local address

	ip link add "$1" up type dummy
	for address in "${@:2}"; do
		ip address add "$address" dev "$1"
	done
}

# as_user COMMAND: in a login shell of the ordinary user, in the clone.
as_user() {
	runuser --login pi --command "set -e -o pipefail; cd $clone; $1"
}

# follow PAGE COMMAND: the user types a command from the page's text, and says yes if it asks.
follow() {
	quote "$1" "$2" >/dev/null
	echo "\$ $2"
	as_user "$2" < <(yes 2>/dev/null)
}

# follow_block PAGE TEXT: the user types a block of commands.
follow_block() {
	local commands

	commands=$(block "$1" "$2")
	echo "\$ ${commands//$'\n'/$'\n'\$ }"
	as_user "$commands" < <(yes 2>/dev/null)
}

# briefly COMMAND...: shows only the end of its output, unless it fails. All is in $said.
briefly() {
	local status start=$SECONDS

	set +e
	(set -e; "$@") &>"$said"
	status=$?
	set -e
	if ((status)); then cat "$said"; else sed -n 1p "$said"; tail -n +2 "$said" | tail -n 12; fi
	echo "This took $((SECONDS - start)) s"
	return $status
}

# What one boot leaves for the checks of a later one.
notes=/var/lib/test-notes
said=/run/test/said

list_files() {
	find / /boot/firmware -xdev -path $notes -prune -o -print | LC_ALL=C sort -u
}

[[ -p /run/test/silence ]] || mkfifo /run/test/silence
