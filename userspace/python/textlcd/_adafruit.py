# SPDX-License-Identifier: GPL-2.0
"""The methods that Adafruit's two Python libraries have in common."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice

from . import _abi
from ._controller import CLEAR, GLYPH_ROWS, HOME, SLOTS, Controller
from ._layout import is_iterable, whole
from ._panel import Panel

# The address of Adafruit's backpack and plate, and the I2C bus of a Raspberry Pi's header.
DEFAULT_ADDRESS, DEFAULT_BUS = 0x20, 1


class AdafruitLCD:
    """The base of the classes in textlcd.adafruit_charlcd and textlcd.character_lcd."""

    def __init__(self, path: str | None) -> None:
        self._controller = Controller.with_fixed_addresses(Panel(path), backlight_on=None)
        # Clearing an HD44780 makes it write left to right again, but Adafruit's libraries do not
        # notice. So the direction that they assume is kept apart from the controller's.
        self._is_right_to_left = False

    def home(self) -> None:
        self._controller.send(HOME, is_data=False)

    def clear(self) -> None:
        self._controller.send(CLEAR, is_data=False)

    def move_left(self) -> None:
        self._controller.panel.shift(-1)

    def move_right(self) -> None:
        self._controller.panel.shift(1)

    def create_char(self, location: int, pattern: Iterable[int]) -> None:
        if not is_iterable(pattern):
            raise ValueError(f"pattern must be a list of numbers, not {pattern!r}")
        self._controller.define(whole("location", location) % SLOTS, islice(pattern, GLYPH_ROWS))

    def _switch_mode(self, mode: int, on: object) -> None:
        self._controller.panel._set_modes(mode, mode if on else 0)

    def _set_direction(self, is_right_to_left: bool) -> None:
        self._is_right_to_left = is_right_to_left
        self._controller.step = -1 if is_right_to_left else 1

    def _set_brightness(self, level: float) -> None:
        """Sets the backlight to @level, from 0 to 1. Does nothing if the panel has no backlight."""
        if self._controller.has_backlight:
            self._controller.panel.backlight = _percent(level)

    def _set_channels(self, channels: Sequence[float]) -> None:
        """Sets red, green and blue, each from 0 to 1. A plain backlight follows the brightest."""
        panel = self._controller.panel
        levels = [_percent(channel) for channel in channels]
        brightest = max(levels)
        if brightest and panel._info.capabilities & _abi.CAP_COLOR:
            color = int.from_bytes(bytes(255 * level // brightest for level in levels), "big")
            panel._call_backlight(_abi.SET_COLOR, color, brightest, 0)
        else:
            self._set_brightness(brightest / 100)


def _percent(level: float) -> int:
    """Converts 0 to 1 into a percentage. Any level above 0 gives some light."""
    return min(max(round(100 * level), 1), 100) if level > 0 else 0
