# SPDX-License-Identifier: GPL-2.0
"""A panel as the older libraries see it: a controller, with addresses and instructions."""

from __future__ import annotations

from collections.abc import Iterable

from . import _abi
from ._panel import Panel

_LINE_CELLS = 40
_GLYPH_CODES = 16


class _Leftovers:
    """The glyphs that earlier programs defined, and that this one has not used yet."""

    def __init__(self, panel: Panel) -> None:
        self.glyphs = {slot: panel.get_glyph(slot) for slot in range(panel._info.glyph_slots)}
        self.freed = False


_leftovers: dict[str, _Leftovers] = {}


def code_cell(code: int) -> str:
    if not isinstance(code, int) or code not in range(256):
        raise ValueError(f"a character's code is from 0 to 255, not {code!r}")
    return chr(_abi.DIRECT_BASE + code)


class Controller:
    """Nothing here is public. _cols and _rows are the size that the program has in mind."""

    def __init__(self, panel: Panel, cols: int, rows: int, lit: bool) -> None:
        self._last_opened = panel
        self._cols, self._rows = cols, rows
        self._step = 1
        self._shifting = False

        self._clear()
        panel._set_modes(_abi.DISPLAY | _abi.UNDERLINE | _abi.BLINK, _abi.DISPLAY)
        if self._has_backlight():
            panel.backlight = 100 if lit else 0
        if panel.path not in _leftovers:
            _leftovers[panel.path] = _Leftovers(panel)

    @property
    def _panel(self) -> Panel:
        """The older libraries go on working after close()."""
        if self._last_opened._file.closed:
            self._last_opened = Panel(self._last_opened.path)
        return self._last_opened

    def _has_backlight(self) -> bool:
        return bool(self._panel._info.capabilities & _abi.CAP_BACKLIGHT)

    def _clear(self) -> None:
        self._panel.clear()
        self._pos: tuple[int, int] = 0, 0

    def _home(self) -> None:
        self._panel.home()
        self._pos = 0, 0

    def _define(self, slot: int, rows: Iterable[int]) -> None:
        self._panel.set_glyph(slot, [row & 0x1F for row in rows])
        _leftovers[self._panel.path].glyphs.pop(slot, None)

    def _share_slots(self, chars: Iterable[str]) -> None:
        """Leftovers make way for characters that may need a slot, and return if they are used."""
        leftovers = _leftovers[self._panel.path]
        for char in chars:
            code = ord(char) - _abi.DIRECT_BASE
            if code in range(_GLYPH_CODES):
                slot = code % 8
                dots = leftovers.glyphs.pop(slot, None)
                if dots and leftovers.freed:
                    self._define(slot, dots)
            elif code not in range(256) and (char > "}" or char == "\\") and not leftovers.freed:
                leftovers.freed = True
                for slot in leftovers.glyphs:
                    self._panel.free_glyph(slot)

    def _locate(self, row: int, col: int) -> tuple[int, int] | None:
        """The driver's row and unshifted column for the DDRAM cell that is meant."""
        rows, columns = self._panel.rows, self._panel.columns
        if self._panel._info.controllers == 2:
            return row % rows, col % _LINE_CELLS
        if rows == 1 and self._rows == 1:
            return 0, col % (2 * _LINE_CELLS)

        index = row % 2 * _LINE_CELLS + row // 2 * self._cols + col
        line, cell = divmod(index % (2 * _LINE_CELLS), _LINE_CELLS)
        if rows == 1:
            # To its controller the usual 16x1 is an 8x2.
            return (0, line * columns // 2 + cell) if cell < columns // 2 else None
        if rows > 2 and columns <= cell < 2 * columns and line + 2 < rows:
            return line + 2, cell - columns
        return line, cell

    def _show(self, written: Iterable[tuple[tuple[int, int], str]] = ()) -> None:
        """Puts each cell in its place, a run at a time, and then the cursor."""
        shift, ring = self._panel._state().shifted_left, self._panel._info.row_cells
        final = {(place[0], (place[1] - shift) % ring): char
                 for pos, char in written if (place := self._locate(*pos))}
        self._share_slots(final.values())

        for row, column in sorted(final):
            run = ""
            while (row, column + len(run)) in final:
                run += final.pop((row, column + len(run)))
            if run:
                self._panel._set_block(row, column, [run])

        place = self._locate(*self._pos)
        if place:
            self._panel.cursor = place[0], (place[1] - shift) % ring

    def _advance(self) -> None:
        self._pos = self._pos[0], self._pos[1] + self._step

    def _write_cells(self, chars: str) -> None:
        written = []
        for char in chars:
            written.append((self._pos, char))
            self._advance()

        self._show(written)
        if self._shifting:
            self._panel.shift(-self._step * len(chars))

    def _go_to_address(self, address: int) -> None:
        row, col = divmod(address, 0x40) if self._rows > 1 else (0, address)
        if row + 2 < self._rows and col >= self._cols:
            row, col = row + 2, col - self._cols
        self._pos = row, col
        self._show()

    def _obey(self, value: int) -> None:
        """Any instruction but Function Set and the CGRAM address, which callers see to."""
        if value & 0x80:
            self._go_to_address(value & 0x7F)
        elif value & 0x18 == 0x18:
            self._panel.shift(1 if value & 0x04 else -1)
        elif value & 0x10:
            self._pos = self._pos[0], self._pos[1] + (1 if value & 0x04 else -1)
            self._show()
        elif value & 0x08:
            self._panel.display = bool(value & 0x04)
            self._panel.cursor_style = ("off", "blink", "underline", "both")[value & 0x03]
        elif value & 0x04:
            self._step = 1 if value & 0x02 else -1
            self._shifting = bool(value & 0x01)
        elif value & 0x02:
            self._home()
        elif value:
            self._clear()
