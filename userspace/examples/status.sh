#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# A clock and the load on row 0, and memory in use as a bar on row 1, for a
# panel of 16x2 or more. Other scripts are free to use the other rows.
# Choose the panel with LCDCTL_DEVICE.
set -eu

trap 'exit 0' INT TERM

while :; do
	read -r load _ </proc/loadavg
	memory=$(awk '/^MemTotal:/ { total = $2 } /^MemAvailable:/ { available = $2 }
		END { print 100 - 100 * available / total }' /proc/meminfo)

	lcdctl batch <<-END
		print --row 0 --width 8 $(date +%T)
		print --row 0 --col 8 --align right $load
		print --row 1 --width 4 Mem
		bar --row 1 --col 4 $memory
	END
	sleep 1
done
