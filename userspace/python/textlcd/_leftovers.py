# SPDX-License-Identifier: GPL-2.0
"""The glyphs that earlier programs left, which this one may want to show, or to have gone."""

from __future__ import annotations

from collections.abc import Iterable

from . import _abi
from ._panel import Panel

_SLOTS = 8
_GLYPH_CODES = 16


def _users_glyph(panel: Panel, slot: int) -> list[int] | None:
    owner, dots = panel._owned_glyph(slot)
    return dots if owner == _abi.OWNER_USER else None


def _may_need_a_slot(char: str) -> bool:
    return (char > "}" and char not in "°█") or char == "\\"


class Leftovers:
    def __init__(self, panel: Panel) -> None:
        self._glyphs = {slot: dots for slot in range(panel._info.glyph_slots)
                        if (dots := _users_glyph(panel, slot))}
        self._freed = False

    def forget(self, slot: int) -> None:
        self._glyphs.pop(slot, None)

    def prepare_for(self, panel: Panel, chars: Iterable[str]) -> None:
        """A glyph that has been defined since is neither freed nor replaced."""
        for char in chars:
            code = ord(char) - _abi.DIRECT_BASE
            if code in range(_GLYPH_CODES):
                dots = self._glyphs.pop(code % _SLOTS, None)
                if dots and self._freed and not _users_glyph(panel, code % _SLOTS):
                    panel.set_glyph(code % _SLOTS, dots)
            elif code not in range(256) and _may_need_a_slot(char) and not self._freed:
                self._freed = True
                for slot, dots in self._glyphs.items():
                    if _users_glyph(panel, slot) == dots:
                        panel.free_glyph(slot)


_known: dict[_abi.Info, Leftovers] = {}


def leftovers_of(panel: Panel) -> Leftovers:
    """Those from before this process first opened the panel."""
    if panel._info not in _known:
        _known[panel._info] = Leftovers(panel)
    return _known[panel._info]
