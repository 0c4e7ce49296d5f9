# SPDX-License-Identifier: GPL-2.0
"""For programs written for RPLCD: in their imports, change RPLCD to textlcd.rplcd."""

from __future__ import annotations

import errno
import importlib
import io
import re
import sys
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from types import SimpleNamespace
from typing import Any, NamedTuple

from . import _wiring
from ._cells import cells
from ._controller import CLEAR, HOME, Controller, code_cell, joined
from ._layout import whole
from ._panel import Panel, _choose

__all__ = ["CharLCD", "cleared", "cursor"]

# RPLCD has the submodules gpio, i2c and pigpio, one for each kind of wiring. Here one CharLCD class
# takes the arguments of all three, so each of those names is an alias of this module.
gpio = i2c = pigpio = sys.modules[__name__]
sys.modules.update({f"{__name__}.{name}": gpio for name in ("gpio", "i2c", "pigpio")})

_CURSOR_MODES = {"hide": "off", "line": "underline", "blink": "blink"}
_SHIFT_MODES = {"cursor": False, "display": True}

# RPLCD sends Latin-1 characters as codes of the character ROM, so programs write chr(223) for a
# degree sign, chr(254) for a blank and chr(255) for a full block. In Unicode those are ß, þ and ÿ.
# _ROM_SIGN matches these letters outside words, and _SIGNS has the symbols that were meant.
_SIGNS = {"ß": "°", "þ": " ", "ÿ": "█"}
_VOWEL = "[aeiouyäöüAEIOUYÄÖÜ]"
_ROM_SIGN = re.compile(rf"""(?<!{_VOWEL}) ß (?: (?![a-zäöü]) | (?=[cf]\b) ) | ß(?=[CF]\b)
                            | [þÿ] (?![a-záæéíóöúý]) | (?<![A-Za-z]) ÿ | (?<=\d) þ""", re.VERBOSE)


def __getattr__(name: str) -> Any:
    """Provides the attribute GPIO: the module RPi.GPIO, or a stub if the import fails.

    RPLCD.gpio imports RPi.GPIO as GPIO, and some programs import GPIO from RPLCD.gpio.
    """
    if name != "GPIO":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    try:
        return importlib.import_module("RPi.GPIO")
    except (ImportError, RuntimeError):
        # RPi.GPIO is not available, so return a stub that does nothing. The driver controls the
        # panel's pins, so the stub is enough for a program that uses no other pins.
        def nothing(*args: object) -> None:
            pass
        return SimpleNamespace(BOARD=10, BCM=11, setmode=nothing, setwarnings=nothing,
                               cleanup=nothing)


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


class CharLCD:
    """Stands in for RPLCD's CharLCD, and takes the arguments of its I2C, GPIO or pigpio class.

    The address or pins serve only to find the panel. charmap is ignored, since the driver knows the
    panel's character ROM.
    """

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        settings = _wiring.settings_of(args, kwargs)
        panel = Panel(settings.path)
        self.auto_linebreaks = settings.auto_linebreaks
        self.__dotsize = settings.dotsize
        self.__last_char = " "
        self.__controller = Controller(panel, settings.cols or panel.columns,
                                       settings.rows or panel.rows, settings.backlight_enabled)
        # Programs often declare a 16x1 panel as 8x2. So if the program declares half the panel's
        # columns, show the program's row 0 on the left half and its row 1 on the right half. Do so
        # even if the panel is not really wired as two halves.
        self.__controller.row_is_split |= 2 * self.__controller.cols == panel.columns
        # RPLCD's constructor calls clear(), and a subclass that overrides clear() may rely on that.
        self.clear()

    @property
    def lcd(self) -> LCDConfig:
        return LCDConfig(self.__controller.rows, self.__controller.cols, self.__dotsize)

    @lcd.setter
    def lcd(self, config: LCDConfig) -> None:
        self.__controller.rows, self.__controller.cols, self.__dotsize = config

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self.__controller.close()

    def write_string(self, value: str) -> None:
        """Writes text at the cursor.

        As in RPLCD, a newline moves down a row and keeps the column. From the last row, the cursor
        wraps to the first row. The screen never scrolls.
        """
        text = self.__last_char + unicodedata.normalize("NFC", joined(value))
        self.__last_char = text[-1]
        text = _ROM_SIGN.sub(lambda found: _SIGNS[found[0]], text)[1:]

        controller = self.__controller
        for piece in re.findall("\r\n|\n\r|[\r\n]|[^\r\n]+", text):
            if piece[0] not in "\r\n":
                controller.write(cells(re.sub("[\x08-\x1f\x7f-\x9f]", " ", piece)),
                                 self.auto_linebreaks)
            elif len(piece) == 1 or not controller.just_wrapped:
                row, col = controller.pos
                controller.go_to((row + ("\n" in piece)) % controller.rows,
                                 controller.start_col if "\r" in piece else col)

    def write(self, value: int) -> None:
        """Writes the ROM character or custom glyph with the code @value at the cursor."""
        self.__controller.write(code_cell(value), self.auto_linebreaks)
        self.__last_char = chr(value)

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self.__controller.execute(CLEAR)
        self.__last_char = " "

    def home(self) -> None:
        self.__controller.execute(HOME)
        self.__last_char = " "

    def shift_display(self, amount: int) -> None:
        self.__controller.panel.shift(amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        location = whole("location", location)
        assert 0 <= location <= 7, f"location must be from 0 to 7, not {location}"
        assert len(bitmap) == 8, f"a bitmap has 8 rows, not {len(bitmap)}"
        self.__controller.define(location, bitmap)

    def command(self, value: int) -> None:
        """Imitates sending the instruction byte @value to an HD44780.

        Function Set and Set CGRAM Address raise NotImplementedError, since the driver manages both.
        """
        value = whole("an instruction", value)
        if value not in range(1, 256):
            raise ValueError(f"an instruction is from 1 to 255, not {value!r}")
        if 0x40 <= value < 0x80:
            raise NotImplementedError("the driver shares CGRAM out: use create_char()")
        if 0x20 <= value < 0x40:
            raise NotImplementedError("Function Set follows from the overlay's parameters")
        self.__controller.execute(value)
        self.__last_char = " "

    # RPLCD marks the getters and setters below as private, but programs call them directly, so they
    # keep RPLCD's names.

    def _get_cursor_pos(self) -> tuple[int, int]:
        return self.__controller.pos

    def _set_cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError(f"cursor_pos is a row and a column, not {value!r}")
        row, col = (whole("each part of cursor_pos", part) for part in value)
        rows, cols = self.__controller.rows, self.__controller.cols
        if self.auto_linebreaks and not (row in range(rows) and col in range(cols)):
            raise ValueError(f"{value!r} is off this {cols}x{rows} screen")
        if (row, col) != self.__controller.pos:
            self.__last_char = " "
        self.__controller.go_to(row, col)

    def _get_cursor_mode(self) -> str:
        style = self.__controller.panel.cursor_style
        return {"off": "hide", "underline": "line"}.get(style, "blink")

    def _set_cursor_mode(self, value: str) -> None:
        self.__controller.panel.cursor_style = _choose("cursor_mode", value, _CURSOR_MODES)

    def _get_text_align_mode(self) -> str:
        return "left" if self.__controller.step > 0 else "right"

    def _set_text_align_mode(self, value: str) -> None:
        self.__controller.step = _choose("text_align_mode", value, {"left": 1, "right": -1})

    def _get_write_shift_mode(self) -> str:
        return "display" if self.__controller.shifting else "cursor"

    def _set_write_shift_mode(self, value: str) -> None:
        self.__controller.shifting = _choose("write_shift_mode", value, _SHIFT_MODES)

    def _get_display_enabled(self) -> bool:
        return self.__controller.panel.display

    def _set_display_enabled(self, value: bool) -> None:
        self.__controller.panel.display = bool(value)

    def _get_backlight_enabled(self) -> bool:
        return self.__controller.panel.backlight > 0

    def _set_backlight_enabled(self, value: float) -> None:
        if not self.__controller.has_backlight:
            # Panel raises OSError for a missing backlight, but RPLCD raises ValueError.
            # UnsupportedOperation is a subclass of both.
            raise io.UnsupportedOperation(errno.EOPNOTSUPP, "the panel has no backlight control",
                                          self.__controller.panel.path)
        # RPLCD's pigpio class takes a float between 0 and 1 as a brightness.
        is_fraction = isinstance(value, float) and 0 < value < 1
        percent = max(round(value * 100), 1) if is_fraction else 100 * bool(value)
        self.__controller.panel.backlight = percent

    cursor_pos = property(_get_cursor_pos, _set_cursor_pos)
    cursor_mode = property(_get_cursor_mode, _set_cursor_mode)
    text_align_mode = property(_get_text_align_mode, _set_text_align_mode)
    write_shift_mode = property(_get_write_shift_mode, _set_write_shift_mode)
    display_enabled = property(_get_display_enabled, _set_display_enabled)
    backlight_enabled = property(_get_backlight_enabled, _set_backlight_enabled)


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = row, col
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
