#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# A clock and MPD's title take turns, on a panel of two rows or more. Any script
# can put a message over them, as this one does when the music stops.
# Choose the panel with LCDCTL_DEVICE.
set -eu

# Without a panel there is no point in starting. A bus that fails later is no reason to
# stop, since the driver shows the newest text when it is back. So warn once, and go on.
lcdctl info >/dev/null
show() {
	lcdctl "$@" || exec 2>/dev/null
}

was=

while :; do
	show print --rows 2 --align center "$(date '+%H:%M%n%a %d %b')"
	sleep 5

	title=$(mpc current 2>/dev/null) || title=
	if [ "$title" ]; then
		show print --rows 2 --align center 'Now playing'
		lcdctl marquee --row 1 --if-long --align center --hold 1.5 --count 1 -- "$title" ||
			show print --row 1 "(no title)"
		sleep 3
	elif [ "$was" ]; then
		lcdctl notify --for 3 The music has stopped &
	fi
	was=$title
done
