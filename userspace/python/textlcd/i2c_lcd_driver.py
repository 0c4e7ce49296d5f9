# SPDX-License-Identifier: GPL-2.0
"""For programs written for I2C_LCD_driver.py or one of its variants. Change their import to

    from textlcd import i2c_lcd_driver as I2C_LCD_driver
"""

from __future__ import annotations

import operator
import re
from collections.abc import Iterable

from . import _wiring
from ._controller import CLEAR, GLYPH_ROWS, SLOTS, Controller, code_cell, joined, rom_cells
from ._layout import whole
from ._panel import Panel, _choose

__all__ = ["CustomCharacters", "Lcd", "lcd"]


class lcd:
    """Stands in for the class lcd of I2C_LCD_driver.py.

    The I2C address @addr and the bus number @port serve only to choose among the driver's panels.
    """

    def __init__(self, addr: int | None = None, port: int = 1) -> None:
        panel = Panel(_wiring.at_address(addr, port))
        self._controller = Controller.with_fixed_addresses(panel, backlight_on=True)

    def _show_at(self, chars: str, line: int, pos: int) -> None:
        line = whole("line", line)
        if line in range(1, 5):
            self._controller.pos = line - 1, whole("pos", pos)
        self._controller.write(chars)

    def lcd_display_string(self, string: Iterable[str], line: int = 1, pos: int = 0) -> None:
        """Shows @string at column @pos of @line, which counts from 1.

        If @line is not from 1 to 4, the text starts at the cursor instead.
        Characters up to chr(255) are taken as codes of the panel's character ROM.
        """
        self._show_at(rom_cells(joined(string)), line, pos)

    lcd_display_string_pos = lcd_display_string

    def lcd_display_extended_string(self, string: str, line: int = 1) -> None:
        """Shows @string at the start of @line. A code in braces, such as {0xDF}, is a ROM code."""
        pieces = re.split(r"\{(0[xX][0-9a-fA-F]{2})\}", joined(string))
        self._show_at("".join(code_cell(int(piece, 16)) if i % 2 else rom_cells(piece)
                              for i, piece in enumerate(pieces)), line, 0)

    def lcd_clear(self) -> None:
        self.lcd_write(CLEAR)

    def backlight(self, state: int | str) -> None:
        """Switches the backlight on or off. @state is 1, 0, "on" or "off".

        Writing text later does not switch the backlight on again.
        """
        if isinstance(state, str):
            state = _choose("state", state.lower(), {"on": 1, "off": 0})
        if self._controller.has_backlight:
            self._controller.panel.backlight = bool(state)

    lcd_backlight = backlight

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Loads the glyphs in fontdata into the slots, starting at slot 0.

        The rows of all glyphs are joined into one sequence, as in the controller's memory. Each
        slot takes the next eight rows. So a glyph with more or fewer than eight rows shifts the
        glyphs after it.
        """
        try:
            rows = [operator.index(row) for glyph in fontdata for row in glyph]
        except TypeError:
            raise ValueError("fontdata must be a list of glyphs, each a list of numbers") from None
        for start in range(0, len(rows), GLYPH_ROWS):
            self._controller.define(start // GLYPH_ROWS % SLOTS, rows[start:start + GLYPH_ROWS])

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Imitates sending an HD44780 an instruction if @mode is 0, or data if @mode is 1."""
        self._controller.send(cmd, is_data=bool(mode & 1))

    def lcd_write_char(self, charvalue: int, mode: int = 1) -> None:
        self.lcd_write(charvalue, mode)


Lcd = lcd


class CustomCharacters:
    """Holds eight custom glyphs, which load_custom_characters_data() sends to the panel.

    The attributes char_1_data to char_8_data are each a list of eight rows, such as "10001".
    """

    def __init__(self, lcd: lcd) -> None:
        self.lcd = lcd
        for number in range(1, SLOTS + 1):
            setattr(self, f"char_{number}_data", ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        self.lcd.lcd_load_custom_chars(
            [[int(row, 2) for row in getattr(self, f"char_{number}_data")]
             for number in range(1, SLOTS + 1)])
