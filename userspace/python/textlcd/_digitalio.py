# SPDX-License-Identifier: GPL-2.0
"""CircuitPython's digitalio, except that it leaves the driver's lines alone.

The original makes a pin an input as soon as a program names it. On one of the driver's lines, that
either fails or cuts the panel off, depending on the GPIO library beneath it.
"""

from __future__ import annotations

import errno
import importlib
from typing import Any

from . import _wiring
from ._panel import Panel

__all__ = ["DigitalInOut", "Direction", "DriveMode", "Pull"]  # noqa: F822


def __getattr__(name: str) -> Any:
    """Provides Direction, Pull and the rest from the original module."""
    if name.startswith("_"):
        raise AttributeError(name)
    return getattr(importlib.import_module("digitalio"), name)


def gpio_number(pin: Any) -> int | None:
    """Returns the GPIO number of a pin such as board.D26, or of a DigitalInOut for that pin."""
    number = getattr(getattr(pin, "_pin", pin), "id", None)
    # Some versions of Blinka, the CircuitPython for Linux, number a Pi 5's pins as (chip, line).
    if isinstance(number, tuple):
        number = number[-1]
    return number if isinstance(number, int) else None


class DigitalInOut:
    """A line that belongs to the driver. For any other pin, the original class is used instead.

    Setting the value of the backlight's line switches the backlight. A program may set any other
    line up, or make it low, to no effect. Reading it or making it high is refused.
    """

    direction = pull = drive_mode = None
    _line: _wiring.Line

    def __new__(cls, pin: Any) -> Any:
        line = _wiring.driver_lines().get(gpio_number(pin))
        if line is None:
            return importlib.import_module("digitalio").DigitalInOut(pin)
        self = super().__new__(cls)
        self._line = line
        return self

    def __init__(self, pin: Any) -> None:
        self._pin = pin
        self._value = False

    def _refuse_unless_backlight(self) -> None:
        if not self._line.is_backlight:
            raise OSError(errno.EBUSY, f"GPIO {gpio_number(self._pin)} belongs to the panel's "
                          "driver: use another pin, or for the LCD import textlcd.character_lcd")

    @property
    def value(self) -> bool:
        self._refuse_unless_backlight()
        return self._value

    @value.setter
    def value(self, high: bool) -> None:
        if high:
            self._refuse_unless_backlight()
        self._value = bool(high)
        if self._line.is_backlight:
            with Panel(self._line.path) as panel:
                panel.backlight = self._value != self._line.active_low

    def switch_to_output(self, value: bool = False, drive_mode: object = None) -> None:
        self.value = value

    def switch_to_input(self, pull: object = None) -> None:
        self._refuse_unless_backlight()

    def deinit(self) -> None:
        pass

    def __enter__(self) -> DigitalInOut:
        return self

    def __exit__(self, *exception: object) -> None:
        pass
