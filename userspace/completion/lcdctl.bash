# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Bash completion for lcdctl. It needs nothing from the bash-completion package.

# Adds to COMPREPLY each of this function's arguments that starts with $current, the word being
# completed.
_lcdctl_offer()
{
	local choice

	for choice; do
		if [[ -n $choice && $choice == "$current"* ]]; then
			COMPREPLY+=("$choice")
		fi
	done
}

_lcdctl_files()
{
	local names

	mapfile -t names < <(compgen -f -- "$current")
	_lcdctl_offer "${names[@]}"
	compopt -o filenames 2>/dev/null
}

_lcdctl_devices()
{
	local device label

	while IFS=$'\t' read -r device _ label; do
		_lcdctl_offer "$device" "${device#/dev/lcd}" "$label"
	done < <("${COMP_WORDS[0]}" list 2>/dev/null)
	compopt -o filenames 2>/dev/null
}

_lcdctl_glyphs()
{
	local folders folder file

	IFS=: read -ra folders <<<"${XDG_DATA_DIRS:-/usr/local/share:/usr/share}"
	for folder in "${folders[@]}"; do
		while read -r file; do
			file=${file##*/}
			_lcdctl_offer "${file%.glyph}"
		done < <(compgen -G "$folder/textlcd/glyphs/*.glyph")
	done
}

_lcdctl_options()
{
	_lcdctl_offer --device --help

	case $1 in
	'') _lcdctl_offer --version ;;
	list | info | doctor) _lcdctl_offer --json ;;
	show) _lcdctl_offer --watch ;;
	print) _lcdctl_offer --row --rows --col --width --align --wrap --keep-blank --escapes --encoding ;;
	marquee)
		_lcdctl_offer --row --col --width --interval --count --hold --if-long --align \
			--keep-blank --escapes --encoding
		;;
	notify) _lcdctl_offer --for --color --replace --escapes --encoding ;;
	bar) _lcdctl_offer --row --col --width --min --max --encoding ;;
	big) _lcdctl_offer --row --rows --col --width --align --encoding ;;
	backlight) _lcdctl_offer --color --for ;;
	detect) _lcdctl_offer --bus ;;
	batch) _lcdctl_offer --repeat --encoding ;;
	glyph) _lcdctl_offer --encoding ;;
	charmap) _lcdctl_offer --interval ;;
	selftest) _lcdctl_offer --patterns --interval ;;
	esac
}

# Offers the next operand. The arguments are the lcdctl command and the operands typed so far.
_lcdctl_operands()
{
	local IFS=' '

	case $* in
	'' | help)
		_lcdctl_offer help doctor detect list info show clear home print marquee notify bar big \
			reset cursor shift glyph display backlight set refresh charmap selftest batch sleep
		;;
	cursor) _lcdctl_offer goto left right off underline blink both ;;
	shift | 'set direction') _lcdctl_offer left right ;;
	display | backlight | 'set wrap' | 'set autoshift') _lcdctl_offer on off ;;
	set) _lcdctl_offer wrap direction autoshift rom refresh contrast ;;
	'set rom') _lcdctl_offer a00 a02 0b cyrillic st7032 ;;
	'set refresh') _lcdctl_offer off ;;
	glyph) _lcdctl_offer set load get free ;;
	'glyph set' | 'glyph load' | 'glyph get' | 'glyph free') _lcdctl_offer {0..7} ;;
	'glyph load '[0-7])
		_lcdctl_glyphs
		_lcdctl_files
		;;
	batch) _lcdctl_files ;;
	esac
}

_lcdctl()
{
	local current=${COMP_WORDS[COMP_CWORD]} option='' word
	local operands=()

	# Collect the operands before the cursor, and leave in $option any option that still needs
	# its value. Bash splits --align=left into three words, so an = after an option is skipped.
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		if [[ -n $option ]]; then
			[[ $word == = ]] || option=''
			continue
		fi
		case $word in
		-d | --device | --row | --rows | --col | --width | --align | --encoding | --interval | \
			--color | --count | --for | --hold | --min | --max | --bus)
			option=$word
			;;
		-*) ;;
		*) operands+=("$word") ;;
		esac
	done
	[[ $current != = ]] || current=''

	COMPREPLY=()
	case $option in
	-d | --device) _lcdctl_devices ;;
	--row) _lcdctl_offer {0..3} ;;
	--rows) _lcdctl_offer {1..4} ;;
	--color) _lcdctl_offer white red orange yellow green cyan blue purple magenta pink ;;
	--align) _lcdctl_offer left center right ;;
	--encoding) _lcdctl_offer utf-8 utf-16le utf-16be latin1 windows-1252 ;;
	'')
		if [[ $current == -* ]]; then
			_lcdctl_options "${operands[0]-}"
		else
			_lcdctl_operands "${operands[@]}"
		fi
		;;
	esac
}

complete -F _lcdctl lcdctl
