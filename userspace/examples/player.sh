#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# A clock and MPD's title take turns, on a panel of two rows or more. Any script
# can put a message over them, as this one does when the music stops.
# Choose the panel with LCDCTL_DEVICE.
set -eu

was=

while :; do
	lcdctl print --rows 2 --align center "$(date '+%H:%M%n%a %d %b')"
	sleep 5

	title=$(mpc current 2>/dev/null) || title=
	if [ "$title" ]; then
		lcdctl print --rows 2 --align center 'Now playing'
		lcdctl marquee --row 1 --if-long --align center --hold 1.5 --count 1 -- "$title" ||
			lcdctl print --row 1 "(no title)"
		sleep 3
	elif [ "$was" ]; then
		lcdctl notify --for 3 The music has stopped &
	fi
	was=$title
done
