# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# The mode "demo" of qemu/boot, in which the console belongs to a user's program.
# boot sources this file, and these functions replace its own of the same names.

# The whole guest waits while the reader of the program's output does, as a pager will.
# The kernel must not report that wait as a lockup.
kernel_options+=(nosoftlockup rcupdate.rcu_cpu_stall_suppress=1)

# The console takes its keys from the FIFO $folder/keys. Standard input goes to a virtio
# port, which unlike a serial line holds input until it is wanted, and can end.
connect_console() {
	ln -s "$(realpath "$folder/keys")" "$scratch/console.in"
	ln -s /dev/stdout "$scratch/console.out"
	qemu+=(-chardev "pipe,id=console,path=$scratch/console" -chardev "stdio,id=input"
		-device virtio-serial-pci -device "virtserialport,chardev=input")
	# QEMU would change the modes of a terminal, so it gets a pipe.
	exec < <(cat)
}

# A user's program may stamp its lines as the kernel does, so a stamp proves nothing.
is_from_kernel() {
	false
}

# Sets $line. A user's program may prompt with no newline, so in a pause what has
# come is printed at once, unless it may be a part of "@@ status" or of CRLF.
read_line() {
	local LC_ALL=C byte

	# Once the program has ended, only the kernel's log follows.
	if [[ $status ]]; then
		IFS= read -r line || [[ $line ]]
		return
	fi

	# A pause is not found by a time limit, at which bash's read can lose a byte.
	line=''
	while read -r -N 1 byte; do
		[[ $byte != $'\n' ]] || return 0
		line+=$byte
		read -r -t 0 || [[ $byte == [@$'\r'] || $line == *@@* ]] ||
			{ print "$line"; line=''; }
	done
	[[ $line ]]
}
