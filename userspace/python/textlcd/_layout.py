# SPDX-License-Identifier: GPL-2.0
"""Lays out numbers, bars, wrapped text, messages and marquees in the same way as lcdctl."""

from __future__ import annotations

import enum
import operator
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any, SupportsFloat

from ._cells import NO_BREAK, cells, line_cells, without_sequences

_BAR_STEPS = " ▏▍▌▊█"
_CELL_DOTS = len(_BAR_STEPS) - 1
_MARQUEE_GAP = 4
_VOICING_MARKS = "ﾞﾟ"
_LAST_WORD_END = re.compile(".*[^ ](?= )")
_WORD = re.compile("[^ ]")


def whole(name: str, value: Any) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise ValueError(f"{name} must be a whole number, not {value!r}") from None


def is_iterable(value: Any) -> bool:
    """Returns whether @value can be iterated over.

    isinstance(value, Iterable) would miss an object that has only __getitem__, such as a ctypes
    array.
    """
    try:
        iter(value)
    except TypeError:
        return False
    return True


def string(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise ValueError(f"{name} must be a str, not {value!r}")
    return value


def text_of(value: str | SupportsFloat, width: int) -> str:
    """Returns @value as text for a field that is @width cells wide.

    A str is returned without its escape sequences, and is not shortened. A number is rounded to
    fewer decimals until it fits, because a truncated number would mislead. A number that still does
    not fit becomes a row of #.
    """
    if isinstance(value, str):
        return without_sequences(value)
    if isinstance(value, bool):
        return str(value)
    if not isinstance(value, SupportsFloat):
        raise ValueError(f"text must be a str or a number, not {value!r}")

    forms = [str(value.value if isinstance(value, enum.Enum) else value)]
    if not isinstance(value, int):
        # Adding 0.0 turns -0.0 into 0.0, so that a small negative number is not shown as "-0".
        forms += [str(round(float(value), decimals) + 0.0).removesuffix(".0")
                  for decimals in reversed(range(width))]
    return next((form for form in forms if len(form) <= width), "#" * width)


def bar(percent: float, width: int) -> str:
    if not isinstance(percent, SupportsFloat) or percent != percent:
        raise ValueError(f"percent must be a number, not {percent!r}")
    thousandths = round(float(min(max(percent, 0), 100)) * 1000, 6)
    dots = int(thousandths * width * _CELL_DOTS / 100_000 + 0.5)
    return (_BAR_STEPS[-1] * (dots // _CELL_DOTS) + _BAR_STEPS[dots % _CELL_DOTS])[:width]


def lines_of(text: str) -> list[str]:
    return re.split("\r\n|[\r\n]", text)


def _wrapped(line: str, width: int) -> Iterator[str]:
    start = 0
    while len(line) - start > width:
        word_ends = _LAST_WORD_END.match(line, start, start + width + 1)
        end = word_ends.end() if word_ends else (
            start + width - (width > 1 and line[start + width] in _VOICING_MARKS))
        yield line[start:end]

        next_word = _WORD.search(line, end)
        if not next_word:
            return
        start = next_word.start()
    yield line[start:]


def block(texts: list[str], height: int, width: int, wrap: bool) -> list[str]:
    """Lays out @texts as exactly @height rows. If @wrap is true, wraps lines at @width cells.

    Text with more than @height lines before wrapping is treated as a log, and keeps its last rows.
    Any other text keeps its first rows, even if wrapping makes the text too long.
    """
    lines = [line_cells(line) for text in texts for line in lines_of(text)]
    while lines and not lines[-1].strip():
        lines.pop()

    rows = [row.replace(NO_BREAK, " ") for line in lines
            for row in (islice(_wrapped(line, width), height) if wrap else [line])]
    return (rows + [""] * height)[:height] if len(lines) <= height else rows[-height:]


def pages(text: str, height: int, width: int) -> str:
    """Wraps a message into pages of @height rows by @width cells, joined into one string.

    The last page is padded with spaces. A blank line at the top of a page is dropped.
    """
    rows: list[str] = []
    for line in lines_of(without_sequences(text).rstrip()):
        shown = line_cells(line.rstrip())
        if shown or len(rows) % height:
            rows += _wrapped(shown, width)
    rows += [""] * (-len(rows) % height)
    return "".join(row.replace(NO_BREAK, " ").ljust(width) for row in rows)


def marquee(text: str, width: int, *, if_long: bool = False) -> Iterator[str]:
    """Returns the frames that scroll @text once from right to left, for Panel.set_row().

    Each frame is @width cells long. If @if_long is true and the text fits in one frame, the text
    does not scroll, and there is only one frame.
    """
    width = whole("width", width)
    if width < 1:
        raise ValueError(f"width must be 1 or more, not {width}")
    line = cells(" ".join(filter(None, lines_of(without_sequences(string("text", text))))))
    if if_long and len(line) <= width:
        return iter([line.ljust(width)])

    loop = (line + " " * _MARQUEE_GAP).ljust(width)
    twice = loop * 2
    return (twice[start:start + width] for start in range(len(loop)))
