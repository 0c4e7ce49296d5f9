# SPDX-License-Identifier: GPL-2.0
"""For programs written for Adafruit_CharLCD: import textlcd.adafruit_charlcd in its place."""

from __future__ import annotations

import importlib
from collections.abc import Iterable, Sequence
from contextlib import suppress

from . import _abi, _wiring
from ._adafruit import DEFAULT_ADDRESS, DEFAULT_BUS, AdafruitLCD
from ._buttons import DOWN, LEFT, RIGHT, SELECT, UP, Buttons
from ._controller import joined, rom_cells
from ._layout import whole

__all__ = ["Adafruit_CharLCD", "Adafruit_CharLCDBackpack", "Adafruit_CharLCDPlate",
           "Adafruit_RGBCharLCD", "DOWN", "LEFT", "RIGHT", "SELECT", "UP"]

# Importing the original sets RPi.GPIO's pin numbering, which programs rely on for their own pins.
with suppress(ImportError, RuntimeError, ValueError):
    _gpio = importlib.import_module("RPi.GPIO")
    _gpio.setwarnings(False)
    _gpio.setmode(_gpio.BCM)


class Adafruit_CharLCD(AdafruitLCD):
    """Stands in for the class of that name. The pins serve only to find the panel."""

    def __init__(self, rs: int, en: int, d4: int, d5: int, d6: int, d7: int, cols: int, lines: int,
                 backlight: int | None = None, invert_polarity: bool = True,
                 enable_pwm: bool = False, gpio: object = None, pwm: object = None,
                 initial_backlight: float = 1.0) -> None:
        # Many programs leave invert_polarity wrong for their wiring, and so write set_backlight(0)
        # for on. To keep their meaning, give the backlight's pin the level that the original would.
        line = _wiring.driver_lines().get(backlight)
        is_inverted = bool(line and line.is_backlight and line.active_low != bool(invert_polarity))
        self._open(_wiring.with_pins(rs, en, d4, d5, d6, d7), cols, lines, enable_pwm, is_inverted)
        self._set_brightness(self._level(initial_backlight))

    def _open(self, path: str | None, cols: int, lines: int, can_dim: bool = False,
              is_inverted: bool = False) -> None:
        # Subclasses in users' programs read _cols and _lines, so they keep the original's names.
        self._cols, self._lines = whole("cols", cols), whole("lines", lines)
        self._can_dim, self._is_inverted = can_dim, is_inverted
        AdafruitLCD.__init__(self, path)

    def _level(self, value: float) -> float:
        level = value if self._can_dim else bool(value)
        return 1 - level if self._is_inverted else level

    def message(self, text: Iterable[str]) -> None:
        """Writes @text at the cursor. Characters up to chr(255) are codes of the character ROM.

        The first newline goes to row 1, the second to row 2, and so on, wherever the text began.
        """
        for row, part in enumerate(joined(text).split("\n")):
            if row:
                self.set_cursor(self._cols - 1 if self._is_right_to_left else 0, row)
            self._controller.write(rom_cells(part))

    def set_cursor(self, col: int, row: int) -> None:
        # As in the original, the row just below a panel of two rows is out of sight, so a third
        # line of text is lost. Only rows further down count as the last row.
        if whole("row", row) > min(self._lines, 3):
            row = self._lines - 1
        self._controller.go_to(row, whole("col", col))

    def enable_display(self, enable: bool) -> None:
        self._switch_mode(_abi.DISPLAY, enable)

    def show_cursor(self, show: bool) -> None:
        self._switch_mode(_abi.UNDERLINE, show)

    def blink(self, blink: bool) -> None:
        self._switch_mode(_abi.BLINK, blink)

    def set_left_to_right(self) -> None:
        self._set_direction(False)

    def set_right_to_left(self) -> None:
        self._set_direction(True)

    def autoscroll(self, autoscroll: bool) -> None:
        self._controller.shifting = bool(autoscroll)
        self._set_direction(self._is_right_to_left)

    def set_backlight(self, backlight: float) -> None:
        self._set_brightness(self._level(backlight))

    def write8(self, value: int, char_mode: bool = False) -> None:
        self._controller.send(value, is_data=char_mode)


class Adafruit_RGBCharLCD(Adafruit_CharLCD):
    """Stands in for the class of that name. It colours the backlight that the driver has."""

    def __init__(self, rs: int, en: int, d4: int, d5: int, d6: int, d7: int, cols: int, lines: int,
                 red: int, green: int, blue: int, gpio: object = None,
                 invert_polarity: bool = True, enable_pwm: bool = False, pwm: object = None,
                 initial_color: Sequence[float] = (1.0, 1.0, 1.0)) -> None:
        self._open(_wiring.with_pins(rs, en, d4, d5, d6, d7), cols, lines, enable_pwm)
        self.set_color(*initial_color)

    def set_color(self, red: float, green: float, blue: float) -> None:
        self._set_channels([self._level(value) for value in (red, green, blue)])

    def set_backlight(self, backlight: float) -> None:
        self.set_color(backlight, backlight, backlight)


class Adafruit_CharLCDPlate(Adafruit_RGBCharLCD):
    """Stands in for the class of that name, with the plate's colours and buttons."""

    def __init__(self, address: int = DEFAULT_ADDRESS, busnum: int = DEFAULT_BUS, cols: int = 16,
                 lines: int = 2) -> None:
        self._open(_wiring.at_address(address, busnum), cols, lines)
        self._set_channels((1, 1, 1))
        self._plate_buttons = Buttons(self._controller.panel._info.number)

    def is_pressed(self, button: int) -> bool:
        if button not in (SELECT, RIGHT, DOWN, UP, LEFT):
            raise ValueError(f"button must be SELECT, RIGHT, DOWN, UP or LEFT, not {button!r}")
        return self._plate_buttons.is_pressed(int(button))


class Adafruit_CharLCDBackpack(Adafruit_CharLCD):
    """Stands in for the class of that name.

    As in the original, the backlight starts off, and set_backlight(0) switches it on.
    """

    def __init__(self, address: int = DEFAULT_ADDRESS, busnum: int = DEFAULT_BUS, cols: int = 16,
                 lines: int = 2) -> None:
        self._open(_wiring.at_address(address, busnum), cols, lines, is_inverted=True)
        self._set_brightness(0)
