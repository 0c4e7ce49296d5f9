# SPDX-License-Identifier: GPL-2.0
"""Reads the buttons of Adafruit's RGB plate, which are lines of the plate's GPIO chip."""

from __future__ import annotations

import errno
import fcntl
import os
import signal
import time
from pathlib import Path
from struct import Struct

from ._find import SYSFS
from ._wiring import i2c_chips

# Each button's number is its line on the chip.
SELECT, RIGHT, DOWN, UP, LEFT = range(5)
_ALL_FIVE = 0b11111

# From <linux/gpio.h>: the two ioctls, their structs gpio_v2_line_request and gpio_v2_line_values,
# and the flags for an input that is active low.
_GET_LINE, _REQUEST = 0xC250B407, Struct("=5I236x32sQ264xI24xi")
_GET_VALUES, _VALUES = 0xC010B40E, Struct("=QQ")
_ACTIVE_LOW_INPUT = 1 << 1 | 1 << 2

_CLAIM_SECONDS = 2

_CAUSES = {
    errno.EACCES: "no permission to read the buttons; join the group gpio, and log in again",
    errno.EBUSY: "another program has claimed the buttons, or was stopped as it read them",
}


class Buttons:
    """The buttons of the panel /dev/lcd@number. If that is not a plate, none is ever pressed."""

    def __init__(self, number: int) -> None:
        self._path = None
        for name in i2c_chips(SYSFS / f"lcd{number}"):
            device = Path("/sys/bus/i2c/devices", name)
            names = device / "of_node/gpio-line-names"
            if names.exists() and names.read_bytes().startswith(b"lcd-select\0"):
                self._path = f"/dev/{next(device.glob('gpiochip*')).name}"

    def is_pressed(self, button: int) -> bool:
        if self._path is None:
            return False
        try:
            pressed = _read_in_turn(self._path)
        except OSError as error:
            cause = _CAUSES.get(error.errno or 0, f"cannot read the buttons: {error.strerror}")
            raise OSError(error.errno, cause, self._path) from None

        # After a power dip the chip has no pull-ups, and the kernel does not set them again. A
        # program must not act on the presses that it would then see.
        if pressed == _ALL_FIVE:
            raise OSError(errno.EIO, "all five buttons read as pressed; if the plate has lost "
                          "power, reboot", self._path)
        return bool(pressed >> button & 1)


def _read_in_turn(path: str) -> int:
    """Reads the buttons, and waits for its turn if another reader has them.

    With Adafruit's libraries any number of objects and programs can read the buttons, but a GPIO
    line has only one owner. So each reader claims the lines for just one reading.
    """
    deadline = time.monotonic() + _CLAIM_SECONDS
    while True:
        # Put off Ctrl-Z, since a program that stopped now would keep the lines.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTSTP])
        try:
            return _read(path)
        except OSError as error:
            if error.errno != errno.EBUSY or time.monotonic() > deadline:
                raise
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        time.sleep(0.001)


def _read(path: str) -> int:
    """Returns a bit for each button that is pressed."""
    request = bytearray(_REQUEST.pack(*range(5), b"textlcd", _ACTIVE_LOW_INPUT, 5, 0))
    with open(path, "rb", buffering=0) as chip:
        fcntl.ioctl(chip, _GET_LINE, request)
    claim = _REQUEST.unpack(request)[-1]
    try:
        return int(_VALUES.unpack(fcntl.ioctl(claim, _GET_VALUES, _VALUES.pack(0, _ALL_FIVE)))[0])
    finally:
        os.close(claim)
