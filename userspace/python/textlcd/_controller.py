# SPDX-License-Identifier: GPL-2.0
"""Imitates an HD44780 controller on top of a Panel.

Other libraries use the controller's addresses and instructions. This module translates those into
driver calls, for the modules that stand in for such libraries.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from . import _abi
from ._cells import cells
from ._layout import whole
from ._panel import Panel
from ._wiring import has_split_row

CLEAR, HOME = 0x01, 0x02
SLOTS = GLYPH_ROWS = 8

_LINE_CELLS = 40
_CLASSIC_COLUMNS = 20

# Splits a string into Unicode text (the group "text") and single characters up to 0xFF, which are
# codes of the character ROM. A "°" after a digit or before C or F counts as text: it means degrees,
# but as a code it would show a dash on the usual ROM.
_PIECE = re.compile(r"(?P<text>(?<=\d)°|°(?=[CF])|[^\0-\xff]+)|.", re.DOTALL)


def code_cell(code: int) -> str:
    code = whole("a character's code", code)
    if code not in range(256):
        raise ValueError(f"a character's code is from 0 to 255, not {code!r}")
    return chr(_abi.DIRECT_BASE + code)


def rom_cells(text: str) -> str:
    """Returns the cells of @text, for a library that sends each character's number as its code."""
    return "".join(cells(piece[0]) if piece["text"] else code_cell(ord(piece[0]))
                   for piece in _PIECE.finditer(text))


def joined(string: Iterable[str]) -> str:
    """Returns @string as one str. The original libraries also accept a list of characters."""
    try:
        return "".join(string)
    except TypeError:
        raise ValueError(f"string must be a str, not {string!r}") from None


class Controller:
    """The cursor and entry mode of an imitated HD44780, whose text is shown on a Panel.

    @cols and @rows are the size that the calling program assumes. The panel's size may differ.
    If @backlight_on is None, the backlight is left as it is.
    """

    def __init__(self, panel: Panel, cols: int, rows: int, backlight_on: bool | None) -> None:
        self._last_opened = panel
        self.cols, self.rows = cols, rows
        self.pos: tuple[int, int] = 0, 0
        self.row_is_split = has_split_row(panel._info.number)
        self.step = 1
        self.shifting = False
        self.just_wrapped = False
        self._cgram_address: int | None = None
        self.has_backlight = bool(panel._info.capabilities & _abi.CAP_BACKLIGHT)

        self.execute(CLEAR)
        panel._set_modes(_abi.DISPLAY | _abi.UNDERLINE | _abi.BLINK, _abi.DISPLAY)
        if self.has_backlight and backlight_on is not None:
            panel.backlight = 100 if backlight_on else 0

    @classmethod
    def with_fixed_addresses(cls, panel: Panel, backlight_on: bool | None) -> Controller:
        """Returns a Controller for a library that addresses every panel as it would a 20x4.

        On a narrower panel of four rows, the lower two rows still start at the left edge.
        """
        return cls(panel, panel.columns if panel.rows > 2 else _CLASSIC_COLUMNS,
                   max(panel.rows, 2), backlight_on)

    @property
    def panel(self) -> Panel:
        """The Panel, which is opened again if it was closed.

        RPLCD goes on working after close(), and programs rely on that.
        """
        if self._last_opened._file.closed:
            self._last_opened = Panel(self._last_opened.path)
        return self._last_opened

    @property
    def start_col(self) -> int:
        return 0 if self.step > 0 else self.cols - 1

    def close(self) -> None:
        self._last_opened.close()

    def define(self, slot: int, rows: Iterable[int]) -> None:
        self.panel.set_glyph(slot, [whole("each row of a glyph", row) & 0x1F for row in rows])

    def _locate(self, row: int, col: int) -> tuple[int, int] | None:
        """Converts the calling program's @row and @col to a position on the panel.

        @row and @col stand for an address in the HD44780's display RAM, so a column past the end of
        one row may land on another row. Returns None if the panel has no cell for that address.
        Any display shift is ignored.
        """
        rows, columns = self.panel.rows, self.panel.columns
        if self.panel._info.controllers == 2:
            return row % rows, col % _LINE_CELLS
        if rows == 1 and self.rows == 1:
            return 0, col % (2 * _LINE_CELLS)

        index = row % 2 * _LINE_CELLS + row // 2 * self.cols + col
        line, cell = divmod(index % (2 * _LINE_CELLS), _LINE_CELLS)
        if rows == 1 and not self.row_is_split:
            return None if line else (0, cell)
        if rows == 1:
            # A split 16x1 is wired as an 8x2: the controller's second line is the right half.
            return (0, line * columns // 2 + cell) if cell < columns // 2 else None
        if rows > 2 and columns <= cell < 2 * columns and line + 2 < rows:
            return line + 2, cell - columns
        return line, cell

    def _show(self, written: Iterable[tuple[tuple[int, int], str]] = ()) -> None:
        """Shows each ((row, col), character) in @written, and then moves the cursor to self.pos.

        Characters that are next to each other in a row are sent in one ioctl.
        """
        shift, ring = self.panel._state().shifted_left, self.panel._info.row_cells
        final = {(place[0], (place[1] - shift) % ring): char
                 for pos, char in written if (place := self._locate(*pos))}

        for row, column in sorted(final):
            run = ""
            while (row, column + len(run)) in final:
                run += final.pop((row, column + len(run)))
            if run:
                self.panel._set_block(row, column, [run])

        place = self._locate(*self.pos)
        if place:
            self.panel.cursor = place[0], (place[1] - shift) % ring

    def go_to(self, row: int, col: int) -> None:
        self.pos = row, col
        self._show()

    def write(self, chars: str, wraps: bool = False) -> None:
        """Writes @chars at the cursor, and advances the cursor.

        If @wraps is true, text continues in the next row when a row is full. The last row wraps to
        the first row.
        """
        self._cgram_address = None
        written = []
        for char in chars:
            row, col = self.pos
            written.append(((row, col), char))
            self.just_wrapped = wraps and not 0 <= col + self.step < self.cols
            if self.just_wrapped:
                self.pos = (row + 1) % self.rows, self.start_col
            else:
                self.pos = row, col + self.step

        self._show(written)
        if self.shifting:
            self.panel.shift(-self.step * len(chars))

    def _go_to_address(self, address: int) -> None:
        row, col = divmod(address, 0x40) if self.rows > 1 else (0, address)
        if row + 2 < self.rows and col >= self.cols:
            row, col = row + 2, col - self.cols
        self.go_to(row, col)

    def execute(self, value: int) -> None:
        """Carries out the HD44780 instruction byte @value.

        The caller must handle Function Set and Set CGRAM Address (0x20 to 0x7F) itself.
        """
        if value & 0x80:
            self._go_to_address(value & 0x7F)
        elif value & 0x18 == 0x18:
            self.panel.shift(1 if value & 0x04 else -1)
        elif value & 0x10:
            self.go_to(self.pos[0], self.pos[1] + (1 if value & 0x04 else -1))
        elif value & 0x08:
            self.panel.display = bool(value & 0x04)
            self.panel.cursor_style = ("off", "blink", "underline", "both")[value & 0x03]
        elif value & 0x04:
            self.step = 1 if value & 0x02 else -1
            self.shifting = bool(value & 0x01)
        elif value & HOME:
            self.panel.home()
            self.pos = 0, 0
        elif value & CLEAR:
            self.panel.clear()
            self.pos = 0, 0

    def send(self, value: int, is_data: bool) -> None:
        """Imitates sending any byte to an HD44780, as an instruction or as data.

        A data byte is normally a character code. After a Set CGRAM Address instruction, a data byte
        is a row of a glyph.
        """
        value = whole("an instruction or a code", value)
        if value not in range(256):
            raise ValueError(f"an instruction or a code is from 0 to 255, not {value!r}")

        if is_data:
            self._write_data(value)
        elif 0x40 <= value < 0x80:
            self._cgram_address = value - 0x40
        # Ignore Function Set (0x20 to 0x3F). The driver takes the bus width, the number of lines
        # and the font from the device tree.
        elif not 0x20 <= value < 0x40:
            if value >= 0x80 or value < 0x04:
                self._cgram_address = None
            if value == CLEAR:
                self.step = 1
            self.execute(value)

    def _write_data(self, value: int) -> None:
        if self._cgram_address is None:
            self.write(code_cell(value))
            return

        slot, row = divmod(self._cgram_address, GLYPH_ROWS)
        dots = self.panel.get_glyph(slot)
        dots[row] = value
        self.define(slot, dots)
        self._cgram_address = (self._cgram_address + self.step) % (SLOTS * GLYPH_ROWS)
