# SPDX-License-Identifier: GPL-2.0
"""For programs written for Adafruit's CircuitPython library, adafruit_character_lcd.

Import textlcd.character_lcd in place of any of that library's modules. For a panel on GPIO, also
import digitalio from here.
"""

from __future__ import annotations

import importlib
import sys
from collections.abc import Sequence
from typing import Any

from . import _abi, _wiring
from . import _digitalio as digitalio
from ._adafruit import DEFAULT_ADDRESS, DEFAULT_BUS, AdafruitLCD
from ._buttons import DOWN, LEFT, RIGHT, SELECT, UP, Buttons
from ._controller import joined, rom_cells
from ._layout import whole

__all__ = ["Character_LCD", "Character_LCD_I2C", "Character_LCD_Mono", "Character_LCD_RGB",
           "Character_LCD_RGB_I2C", "digitalio"]

# This allows "from textlcd.character_lcd.digitalio import DigitalInOut".
sys.modules[f"{__name__}.digitalio"] = digitalio


def _mode(flag: int) -> property:
    def switch(lcd: AdafruitLCD, on: bool) -> None:
        lcd._switch_mode(flag, on)

    return property(lambda lcd: bool(lcd._controller.panel._state().modes & flag), switch)


def _button(button: int) -> property:
    return property(lambda lcd: lcd._plate_buttons.is_pressed(button))


def _make_output(pin: Any) -> None:
    if not isinstance(pin, digitalio.DigitalInOut):
        pin.direction = importlib.import_module("digitalio").Direction.OUTPUT


def _panel_on(*pins: Any) -> str | None:
    """Finds the panel by its six pins. Refuses any that the program has taken from the driver."""
    lines = _wiring.driver_lines()
    taken = [pin for pin in pins
             if digitalio.gpio_number(pin) in lines and not isinstance(pin, digitalio.DigitalInOut)]
    # The original digitalio has made these lines inputs. The panel would stay dead until a reboot.
    for pin in taken:
        _make_output(pin)
    if taken:
        raise ValueError(f"GPIO {digitalio.gpio_number(taken[0])} belongs to the panel's driver: "
                         "import digitalio from textlcd.character_lcd")
    return _wiring.with_pins(*map(digitalio.gpio_number, pins))


class Character_LCD(AdafruitLCD):
    """Stands in for the class of that name. The pins serve only to find the panel."""

    LEFT_TO_RIGHT, RIGHT_TO_LEFT = 0, 1

    cursor = _mode(_abi.UNDERLINE)
    blink = _mode(_abi.BLINK)
    display = _mode(_abi.DISPLAY)

    def __init__(self, reset_dio: Any, enable_dio: Any, d4_dio: Any, d5_dio: Any, d6_dio: Any,
                 d7_dio: Any, columns: int, lines: int) -> None:
        self._open(_panel_on(reset_dio, enable_dio, d4_dio, d5_dio, d6_dio, d7_dio), columns, lines)

    def _open(self, path: str | None, columns: int, lines: int) -> None:
        self.columns, self.lines = whole("columns", columns), whole("lines", lines)
        # Where the next message starts.
        self.column = self.row = 0
        self.column_align = False
        self._message = ""
        AdafruitLCD.__init__(self, path)

    def cursor_position(self, column: int, row: int) -> None:
        self.column, self.row = (min(whole("column", column), self.columns - 1),
                                 min(whole("row", row), self.lines - 1))
        self._controller.go_to(self.row, self.column)

    @property
    def message(self) -> str:
        """The last text that was set. Characters up to chr(255) are codes of the character ROM.

        Text starts at the top left, unless cursor_position() was called since the last message.
        """
        return self._message

    @message.setter
    def message(self, message: str) -> None:
        text = joined(message)
        self._message = message
        edge = self.columns - 1 if self._is_right_to_left else 0
        column = edge - self.column if self._is_right_to_left else self.column

        for row, part in enumerate(text.split("\n") if text else [], self.row):
            self.cursor_position(column, row)
            self._controller.write(rom_cells(part))
            column = self.column if self.column_align else edge
        self.column = self.row = 0

    @property
    def text_direction(self) -> int:
        return self.RIGHT_TO_LEFT if self._is_right_to_left else self.LEFT_TO_RIGHT

    @text_direction.setter
    def text_direction(self, direction: int) -> None:
        self._set_direction(direction == self.RIGHT_TO_LEFT)

    def _write8(self, value: int, char_mode: bool = False) -> None:
        """Private in the original, but programs call it to send a code or an instruction."""
        self._controller.send(value, is_data=char_mode)


class Character_LCD_Mono(Character_LCD):
    """Stands in for the class of that name. @backlight_pin need not be one of the driver's."""

    def __init__(self, reset_dio: Any, enable_dio: Any, d4_dio: Any, d5_dio: Any, d6_dio: Any,
                 d7_dio: Any, columns: int, lines: int, backlight_pin: Any = None,
                 backlight_inverted: bool = False) -> None:
        super().__init__(reset_dio, enable_dio, d4_dio, d5_dio, d6_dio, d7_dio, columns, lines)
        self.backlight_pin, self.backlight_inverted = backlight_pin, backlight_inverted
        if backlight_pin is not None:
            _make_output(backlight_pin)
        self.backlight = True

    @property
    def backlight(self) -> bool:
        return self._backlight_on

    @backlight.setter
    def backlight(self, enable: bool) -> None:
        high = bool(enable) != bool(self.backlight_inverted)
        if self.backlight_pin is None:
            self._set_brightness(high)
        else:
            self.backlight_pin.value = high
        self._backlight_on = enable


class Character_LCD_RGB(Character_LCD):
    """Stands in for the class of that name. It drives the program's three pins for the colours."""

    def __init__(self, reset_dio: Any, enable_dio: Any, d4_dio: Any, d5_dio: Any, d6_dio: Any,
                 d7_dio: Any, columns: int, lines: int, red: Any, green: Any, blue: Any,
                 read_write: Any = None) -> None:
        super().__init__(reset_dio, enable_dio, d4_dio, d5_dio, d6_dio, d7_dio, columns, lines)
        self.rgb_led, self.read_write = [red, green, blue], read_write
        self._color: Sequence[float] = [0, 0, 0]
        for pin in red, green, blue, read_write:
            if hasattr(pin, "direction"):
                _make_output(pin)

    @property
    def color(self) -> Sequence[float]:
        """Red, green and blue, each from 0 to 100. It may also be set to a number 0xRRGGBB."""
        return self._color

    @color.setter
    def color(self, color: Sequence[float] | int) -> None:
        if isinstance(color, int):
            if color not in range(1 << 24):
                raise ValueError(f"color must be from 0 to 0xFFFFFF, not {color:#x}")
            color = [byte / 2.55 for byte in color.to_bytes(3, "big")]
        if isinstance(color, str) or len(color) < 3:
            raise ValueError(f"color must be three numbers from 0 to 100, not {color!r}")

        # A pin that cannot dim is on above 1. The LEDs light when their pins are low.
        is_lit = [percent > 1 for percent in color[:3]]
        for pin, percent, on in zip(self.rgb_led, color, is_lit):
            if hasattr(pin, "duty_cycle"):
                pin.duty_cycle = int(0xFFFF * (1 - min(max(percent, 0), 100) / 100))
            else:
                pin.value = not on
        self._set_channels(is_lit)
        self._color = color


class Character_LCD_I2C(Character_LCD_Mono):
    """Stands in for the class of Adafruit's backpack. @address finds the panel; @i2c is unused."""

    def __init__(self, i2c: object, columns: int, lines: int, address: int | None = None,
                 backlight_inverted: bool = False) -> None:
        self._open(_wiring.at_address(address or DEFAULT_ADDRESS, DEFAULT_BUS), columns, lines)
        self.backlight_pin, self.backlight_inverted = None, backlight_inverted
        self.backlight = True


class Character_LCD_RGB_I2C(Character_LCD_RGB):
    """Stands in for the class of Adafruit's plate. @address finds the panel; @i2c is unused."""

    select_button = _button(SELECT)
    right_button = _button(RIGHT)
    down_button = _button(DOWN)
    up_button = _button(UP)
    left_button = _button(LEFT)

    def __init__(self, i2c: object, columns: int, lines: int, address: int | None = None) -> None:
        self._open(_wiring.at_address(address or DEFAULT_ADDRESS, DEFAULT_BUS), columns, lines)
        self.rgb_led, self._color = [], [0, 0, 0]
        self._plate_buttons = Buttons(self._controller.panel._info.number)
