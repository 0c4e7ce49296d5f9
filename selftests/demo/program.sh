# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# How a guest runs a program of the user's. Source rig.sh first.

# choose_interpreter FILE: sets $interpreter, with the options of the #! line.
choose_interpreter() {
	local line pattern='^#!(.*[/ ])?(python[0-9.]*|bash|dash|ash|sh)([[:blank:]]+(.*))?$'

	line=$(head -c 256 "$1" | tr -d '\0' | sed -n '1{s/^\xef\xbb\xbf//; s/\r$//; p}')
	if [[ $line =~ $pattern ]]; then
		read -ra interpreter <<<"${BASH_REMATCH[2]} ${BASH_REMATCH[4]}"
	elif [[ $line == '#!'* ]]; then
		die "'$1' starts with '$line', but the guest has only sh, bash and Python"
	elif [[ ${1,,} == *.py ]]; then
		interpreter=(python3)
	elif [[ ${1,,} == *.@(sh|bash) ]]; then
		interpreter=(bash)
	else
		die "is '$1' shell or Python? Give it a #! line, or end its name in .sh or .py"
	fi

	case ${interpreter[0]} in
	python*) interpreter[0]=python3; return ;;
	*dash) interpreter[0]='sh' ;;
	esac
	! grep -q $'\r$' "$1" || die "'$1' has Windows line ends (CRLF), which no shell reads;" \
		"this removes them: sed -i 's/\\r\$//' ${1@Q}"
}

# choose_program FILE ARGUMENT...: sets $folder, and the $command to run in it.
choose_program() {
	local file=$1 interpreter

	# Only some shells expand it after "RUN=".
	[[ $file != \~/* ]] || file=$HOME/${file:2}
	[[ -e $file ]] || die "there is no file '$(realpath -ms -- "$file")'"
	file=$(realpath -- "$file")
	[[ ! -d $file ]] || die "'$file' is a folder; name the program in it"
	[[ -f $file && -r $file ]] || die "'$file' is not a file that you can read"

	choose_interpreter "$file"
	folder=$(dirname "$file")
	command=("${interpreter[@]}" "./${file##*/}" "${@:2}")
}
