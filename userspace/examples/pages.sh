#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Pages of two rows that take turns. Each value is read just before it is shown.

page() {
	printf '%s\n%s\n' "$1" "$2" || exit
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
done | lcdctl print --rows 2 --align center
