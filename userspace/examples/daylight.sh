#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Sets the backlight by the time of day. It touches no text, so run it beside anything.

last=
while true; do
	case $(date +%H) in
	23 | 0[0-5]) level=0 ;;
	06 | 2[0-2]) level=20 ;;
	*) level=100 ;;
	esac

	# Set it only when it changes, so that you can overrule it in between.
	if [ "$level" != "$last" ]; then
		# After a failure, try again each minute without repeating the error.
		if lcdctl backlight "$level"; then last=$level; else exec 2>/dev/null; fi
	fi
	sleep 60
done
