#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""The ioctls of <linux/textlcd.h> from Python, with no library: ioctls.py [DEVICE]"""

import fcntl
import struct
import sys

WRITE, READ = 1, 2
MODE_BLINK = 1 << 2

INFO = struct.Struct("9I28x64s")
MODES = struct.Struct("2I")
POSITION = struct.Struct("2I")
GLYPH = struct.Struct("I12x16s")


def request(direction: int, number: int, argument: struct.Struct) -> int:
    """What _IOR() and _IOW() work out in C, on ARM and x86."""
    return direction << 30 | argument.size << 16 | 0xBB << 8 | number


GET_INFO = request(READ, 0x00, INFO)
SET_MODES = request(WRITE, 0x12, MODES)
SET_CURSOR = request(WRITE, 0x13, POSITION)
SET_GLYPH = request(WRITE, 0x17, GLYPH)


def main(device: str = "/dev/lcd0") -> None:
    with open(device, "r+b", buffering=0) as lcd:
        info = fcntl.ioctl(lcd, GET_INFO, bytes(INFO.size))
        _number, _capabilities, rows, columns, *_ = INFO.unpack(info)

        tick = bytes([0b00000, 0b00001, 0b00001, 0b00010, 0b10010, 0b01100, 0b00100])
        fcntl.ioctl(lcd, SET_GLYPH, GLYPH.pack(0, tick))
        lcd.write(f"\f\0 {columns}x{rows}".encode())

        fcntl.ioctl(lcd, SET_CURSOR, POSITION.pack(rows - 1, columns - 1))
        fcntl.ioctl(lcd, SET_MODES, MODES.pack(MODE_BLINK, MODE_BLINK))


if __name__ == "__main__":
    main(*sys.argv[1:2])
