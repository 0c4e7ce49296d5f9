# SPDX-License-Identifier: GPL-2.0
"""Reads the buttons of Adafruit's RGB plate, which are lines of the plate's GPIO chip."""

from __future__ import annotations

import errno
import fcntl
import os
from pathlib import Path
from struct import Struct

from ._wiring import i2c_chips

# Each button's number is its line on the chip.
SELECT, RIGHT, DOWN, UP, LEFT = range(5)

# From <linux/gpio.h>: the two ioctls, their structs gpio_v2_line_request and gpio_v2_line_values,
# and the flags for an input that is active low.
_GET_LINE, _REQUEST = 0xC250B407, Struct("=I252x32sQ264xI24xi")
_GET_VALUES, _VALUES = 0xC010B40E, Struct("=QQ")
_ACTIVE_LOW_INPUT = 1 << 1 | 1 << 2

_CAUSES = {
    errno.EACCES: "no permission to read the buttons; join the group gpio, and log in again",
    errno.EBUSY: "another program has claimed the buttons",
}


class Buttons:
    """The buttons of the panel /dev/lcd@number. If that is not a plate, none is ever pressed."""

    def __init__(self, number: int) -> None:
        self._path = None
        for name in i2c_chips(Path(f"/sys/class/textlcd/lcd{number}")):
            device = Path("/sys/bus/i2c/devices", name)
            names = device / "of_node/gpio-line-names"
            if names.exists() and names.read_bytes().startswith(b"lcd-select\0"):
                self._path = f"/dev/{next(device.glob('gpiochip*')).name}"

    def is_pressed(self, button: int) -> bool:
        if self._path is None:
            return False
        try:
            return _read_line(self._path, button)
        except OSError as error:
            cause = _CAUSES.get(error.errno or 0, f"cannot read the buttons: {error.strerror}")
            raise OSError(error.errno, cause, self._path) from None


def _read_line(path: str, line: int) -> bool:
    # With Adafruit's libraries any number of objects and programs can read the buttons, but a GPIO
    # line has only one owner. So claim the line for one reading, with the chip's file locked.
    with open(path, "rb", buffering=0) as chip:
        fcntl.flock(chip, fcntl.LOCK_EX)
        request = bytearray(_REQUEST.pack(line, b"textlcd", _ACTIVE_LOW_INPUT, 1, 0))
        fcntl.ioctl(chip, _GET_LINE, request)
        claim = _REQUEST.unpack(request)[-1]
        try:
            return bool(_VALUES.unpack(fcntl.ioctl(claim, _GET_VALUES, _VALUES.pack(0, 1)))[0])
        finally:
            os.close(claim)
