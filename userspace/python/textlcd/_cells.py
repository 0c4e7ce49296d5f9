# SPDX-License-Identifier: GPL-2.0
"""Converts text to cells: a string with exactly one character for each cell of the panel.

The driver combines accents and expands ligatures in text from write(), but not in text from an
ioctl. This module does that work for the ioctls. It follows the steps of driver/text/unicode.c, so
that Python and lcdctl agree on the width of any text.
"""

from __future__ import annotations

import re
from bisect import bisect

from . import _unicode_tables as tables
from ._abi import DIRECT_BASE

NO_BREAK = "\xa0"

_GLYPHS = 8
_TAB_STOP = 8
_NO_BREAKS = "\xa0\u2007\u202f"
_NEGATION = "\u0338"
_JOINER = "\u200d"

_FIRSTS = [first for first, *_ in tables.RANGES]
_FORMS = {word[0]: word[1:] for word in tables.FORMS}
_COMPOSED = {word[:2]: word[2] for word in tables.COMPOSITIONS}
_PARTS = {word[2]: (word[0], word[1]) for word in tables.COMPOSITIONS}
# Unicode's canonical combining classes, for the marks that do not stand above their letter. Every
# other mark that the panel can show has the class _ABOVE.
_MARK_CLASSES = {_NEGATION: 1, "\u0327": 202, "\u0328": 202, "\u0326": 220}
_ABOVE = 230

# Matches one escape sequence. The four alternatives are: a code of the kernel's charlcd driver (ESC
# [ L ...); a control sequence (CSI); a control string, such as a window's title; and any other.
_SEQUENCE = re.compile(r"""\x1b(?: \[L (?: [Gxy][ -:<-~]{0,30}[ -~]? | [-+*BbCcDdFfIkLlNnRr] )?
                                | \[ [ -?]* [@-~]?
                                | [\]PX^_] [^\x07\x18\x1a\x1b\n]* \x07?
                                | [ -/]* [0-~]? )""", re.VERBOSE)
_UNSHOWN = re.compile("[\x08\x0a-\x1f\x7f-\x9f\ud800-\udfff]")


def without_sequences(text: str) -> str:
    return _SEQUENCE.sub("", text) if "\x1b" in text else text


def _kind_of(code: int) -> tuple[str, int, int]:
    """Finds the range in tables.RANGES that contains the code point @code.

    Returns three values:
    - The range's kind, or "plain" if @code is outside all ranges.
    - The offset of @code in the range.
    - The first code point of the characters that are shown in place of the range, or 0 if the range
      is not replaced. For example, full-width letters are shown as ASCII. Add the offset to this
      value to get the code point to show.
    """
    first, last, kind, narrow = tables.RANGES[bisect(_FIRSTS, code) - 1]
    return (kind, code - first, narrow) if first <= code <= last else ("plain", 0, 0)


def _is_pictograph(char: str) -> bool:
    return "\u2190" <= char <= "\u2bff" or "\U0001f000" <= char <= "\U0001faff"


def _with_accent(letter: str, accent: str) -> str:
    """Returns @letter combined with @accent, or @letter alone if the two cannot be combined.

    A cell has room for one accent. If @letter already has an accent, the accent with the higher
    Unicode combining class wins. On a tie, the old accent stays.
    """
    base, mark = _PARTS.get(letter) or (letter, "")
    if letter > "\uffff" or (
            mark and _MARK_CLASSES.get(accent, _ABOVE) <= _MARK_CLASSES.get(mark, _ABOVE)):
        return letter
    # _NEGATION is the stroke through a sign, as in "≮". Dropping it would reverse the meaning, so
    # return "?" if _COMPOSED lacks the negated sign.
    is_negated = accent == _NEGATION and (letter in "<>" or letter >= "\u2190")
    return _COMPOSED.get(base + accent, "?" if is_negated else letter)


def _plain(last: str, code: int) -> str:
    # Unicode repeats its 52 Latin and 58 Greek mathematical letters in many styles, such as bold
    # and italic. _FORMS has only the first style, so convert @code to that style for the lookup.
    listed = code
    if 0x1D400 <= code < 0x1D6A4:
        listed = 0x1D400 + (code - 0x1D400) % 52
    elif 0x1D6A8 <= code < 0x1D7CA:
        listed = 0x1D6A8 + (code - 0x1D6A8) % 58

    digit = code - tables.DIGIT_ZEROS[bisect(tables.DIGIT_ZEROS, code) - 1]
    form = _FORMS.get(chr(listed)) or (str(digit) if digit in range(10) else chr(code))
    # Put a space between a digit and a fraction, or "1⅔" would read as "12/3". An input character
    # may expand to four cells at most. The space plus "1/10" would need five, so that becomes "?".
    if len(form) > 1 and "0" <= last <= "9" and 0x2150 <= code <= 0x215F:
        return "?" if len(form) > 3 else " " + form
    return form


def line_cells(line: str) -> str:
    """Converts one line of text to a string with one character for each cell of the panel.

    Tabs are expanded to the next tab stop. Each non-breaking space becomes NO_BREAK, so that the
    caller does not wrap the line there.
    """
    if line.isascii() and line.isprintable():
        return line

    done: list[str] = []
    last = ""
    joining = half_flag = False
    for char in _UNSHOWN.sub("", line):
        code = ord(char) + DIRECT_BASE * (ord(char) < _GLYPHS)
        kind, index, narrow = _kind_of(code)
        new = ""
        if char == "\t":
            new = " " * (_TAB_STOP - len(done) % _TAB_STOP)
        elif kind == "accent" and last:
            done[-1] = last = _with_accent(last, chr(narrow + index) if narrow else char)
        elif kind == "space":
            new = NO_BREAK if char in _NO_BREAKS else " "
        elif kind == "narrowed" or (kind == "voicing" and "\uff66" <= last <= "\uff9d"):
            new = chr(narrow + index)
        elif kind == "kana":
            new = tables.KANA[index]
        elif kind == "skin_tone" and not _is_pictograph(last):
            new = char
        elif kind == "flag_letter" and not half_flag:
            new = char
        elif kind == "plain" and not (joining and _is_pictograph(char)):
            new = _plain(last, code)

        done += new
        last = new[-1:] or last
        joining = char == _JOINER and _is_pictograph(last)
        half_flag = kind == "flag_letter" and bool(new)
    return "".join(done)


def cells(text: str) -> str:
    """Converts text to one character per cell, on one row: a tab, CR or LF becomes a space."""
    return line_cells(re.sub("[\t\n\r]", " ", text)).replace(NO_BREAK, " ")
