#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Pages of two rows that take turns. Each value is read just before it is shown.

row() {
	# If a wire comes loose, carry on without repeating the error.
	lcdctl print --row "$1" --align center -- "$2" || exec 2>/dev/null
}

page() {
	row 0 "$1"
	row 1 "$2"
	sleep 4
}

address() {
	ip -o -4 address show scope global | awk -F '[ /]+' '{ print $4; exit }' | grep . ||
		echo No network
}

lcdctl clear
while true; do
	page "$(date +%H:%M)" "$(date '+%a %d %b')"
	page "$(uname -n)" "$(address)"
	page "Load $(cut -d ' ' -f 1 /proc/loadavg)" "Disk $(df -P . | awk 'NR == 2 { print $5 }')"
done
