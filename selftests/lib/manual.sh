# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# Takes commands from the manual, so that a test fails if a page changes. The pages are in $clone.

# quote PAGE TEXT: prints TEXT if that page still has it between backticks.
quote() {
	[[ $(tr -s '\n ' ' ' <"$clone/$1") == *"\`$2\`"* ]] ||
		{ echo "$1 no longer says: $2" >&2; return 1; }
	echo "$2"
}

# block PAGE TEXT: prints the first fenced block of that page that has TEXT in it.
block() {
	TEXT=$2 awk '
		/^ *```/ && inside && index(lines, ENVIRON["TEXT"]) { printf "%s", lines; found = 1; exit }
		/^ *```/ { inside = !inside; lines = ""; indent = index($0, "`"); next }
		{ lines = lines substr($0, indent) "\n" }
		END { exit !found }' "$clone/$1" || { echo "$1 has no block with: $2" >&2; return 1; }
}
