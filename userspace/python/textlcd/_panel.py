# SPDX-License-Identifier: GPL-2.0
"""The class Panel, a thin layer over /dev/lcdN. The driver keeps the state and checks ranges."""

from __future__ import annotations

import errno
import fcntl
import os
import select
import struct
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, SupportsFloat

from . import _abi, _layout
from ._big import big_rows
from ._cells import cells
from ._colors import rgb
from ._find import path_of
from ._layout import is_iterable, string, whole

_CAUSES = {
    errno.ENOENT: "no such panel; 'lcdctl doctor' says why",
    errno.EACCES: "no permission; join the group video, and log in again",
    errno.ENOTTY: "not a textlcd panel, or its driver is older than this package",
    errno.EIO: "the panel does not answer; check its wiring",
    errno.ENODEV: "the panel has gone",
    errno.EBUSY: "the panel has been taken over already",
    errno.EOPNOTSUPP: "the panel has no backlight control",
}
_CURSOR_STYLES = {
    "off": 0, "underline": _abi.UNDERLINE, "blink": _abi.BLINK, "both": _abi.UNDERLINE | _abi.BLINK,
}
_ALIGNMENTS = {"left": "<", "center": "^", "right": ">"}
# The strings that the setter of Panel.display refuses. Every non-empty string is true in Python, so
# display = "off" would otherwise switch the display on.
_WORDS_FOR_OFF = ("off", "no", "false", "0")


def _choose(name: str, word: str, choices: dict[str, Any]) -> Any:
    if word not in list(choices):
        raise ValueError(f"{name} must be one of {', '.join(choices)}, not {word!r}")
    return choices[word]


def _level(value: Any) -> Any:
    """Converts a bool to a backlight level of 0 or 100. Any other value is returned as it is.

    NumPy has a bool type of its own. Checking the type's name covers it without importing NumPy.
    """
    return 100 * bool(value) if type(value).__name__ in ("bool", "bool_") else value


@contextmanager
def _ignoring_bus_errors() -> Iterator[None]:
    """Suppresses EIO, which means that the bus to the panel has failed.

    The driver still stores what a failed call wrote, and shows it when the bus works again.
    """
    try:
        yield
    except OSError as error:
        if error.errno != errno.EIO:
            raise


def _milliseconds(seconds: float) -> int:
    """Converts seconds to milliseconds for an ioctl.

    Returns -1 if @seconds is not a finite number or rounds to 0 ms. Panel._call() cannot pack
    -1 into the ioctl's unsigned argument, and so raises ValueError.
    """
    try:
        return round(seconds * 1000) or -1
    except (OverflowError, TypeError, ValueError):
        return -1


class Panel:
    """An open character LCD.

    @device is the panel's path, number or label. The default is $LCDCTL_DEVICE, or else /dev/lcd0.

    Rows and columns count from 0. Each call returns when the panel shows the change. A bad argument
    raises ValueError, and changes nothing; every other failure raises OSError.
    """

    __slots__ = ("path", "rows", "columns", "label", "_file", "_info", "_message_lock",
                 "_is_notifying")
    _info: _abi.Info

    def __init__(self, device: int | str | os.PathLike[str] | None = None) -> None:
        self.path = path_of(device)
        self._message_lock = threading.RLock()
        self._is_notifying = False
        self._open()
        # If the minor number is not the panel's number, the open file is /dev/lcd, which speaks the
        # protocol of the kernel's charlcd driver. Open the same panel's /dev/lcdN instead.
        if os.minor(os.fstat(self.fileno()).st_rdev) != self._info.number:
            self.close()
            self.path = path_of(self._info.number)
            self._open()

        self.rows = self._info.rows
        self.columns = self._info.columns
        self.label = os.fsdecode(self._info.label.rstrip(b"\0"))

    def _open(self) -> None:
        with self._explaining_errors():
            self._file = open(self.path, "r+b", buffering=0)
        try:
            self._info = _abi.Info(*self._call(_abi.GET_INFO, *[0] * 9, b""))
        except OSError:
            self.close()
            raise

    @contextmanager
    def _explaining_errors(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            cause = _CAUSES.get(error.errno or 0, error.strerror)
            raise OSError(error.errno, cause, self.path) from None

    def _call(self, call: _abi.Call, *values: object, refusal: str = "",
              tail: bytes = b"") -> tuple[Any, ...]:
        try:
            argument = bytearray(call.layout.pack(*values) + tail)
            with self._explaining_errors():
                fcntl.ioctl(self._file, call.number, argument)
        except (OSError, struct.error) as error:
            if isinstance(error, OSError) and error.errno != errno.EINVAL:
                raise
            raise ValueError(refusal or str(error)) from None
        return call.layout.unpack_from(argument)

    def _state(self) -> _abi.State:
        return _abi.State(*self._call(_abi.GET_STATE, *[0] * 7))

    def _set_modes(self, mask: int, values: int) -> None:
        self._call(_abi.SET_MODES, mask, values)

    def _set_block(self, row: int, column: int, lines: list[str]) -> None:
        chars = [ord(char) for line in lines for char in line]
        chars += [0] * (_abi.MAX_CELLS - len(chars))
        self._call(_abi.SET_BLOCK, row, column, len(lines), len(lines[0]), *chars,
                   refusal=f"{len(lines[0])}x{len(lines)} cells at row {row}, column {column} "
                   f"do not fit this {self.columns}x{self.rows} panel")

    def fileno(self) -> int:
        return self._file.fileno()

    def close(self) -> None:
        """Closes the device. The text stays on the panel.

        If another thread is waiting in notify(), closing removes that thread's message.
        """
        # A thread in notify() keeps the file open while it waits in poll(), so _file.close() would
        # not remove that thread's message. An empty NOTIFY does.
        if self._is_notifying:
            with suppress(OSError, ValueError):
                self._call(_abi.NOTIFY, 0, 0, 0, 0)
        self._file.close()

    def __enter__(self) -> Panel:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def write(self, text: str) -> int:
        """Writes text at the cursor, as on a terminal. "\\0" to "\\7" show the custom glyphs."""
        rest = memoryview(string("text", text).encode(errors="surrogateescape"))
        with self._explaining_errors():
            while rest:
                rest = rest[os.write(self.fileno(), rest):]
        return len(text)

    def flush(self) -> None:
        """Does nothing, since write() has no buffer. print() and logging may call this method."""

    def read(self) -> list[str]:
        """Returns the visible text, as one string for each row."""
        with self._explaining_errors():
            return os.pread(self.fileno(), 4096, 0).decode().split("\n")[:-1]

    def clear(self) -> None:
        self._call(_abi.CLEAR)

    def home(self) -> None:
        """Puts the cursor at the top left, and undoes the effect of shift()."""
        self._call(_abi.HOME)

    def reset(self) -> None:
        """Restores the boot state: no text, no custom glyphs, default modes, backlight on."""
        # Ignore bus errors while clearing the text and the glyphs, so that a failing bus cannot
        # leave the reset half done. The final step, which sets the backlight or homes the cursor,
        # still reports a bus error.
        with _ignoring_bus_errors():
            self.write("\x1bc")
        # "\x1bc" has undone any switch between the 5x8 and 5x11 fonts, which differ in glyph_slots.
        # So read _info again.
        self._info = _abi.Info(*self._call(_abi.GET_INFO, *[0] * 9, b""))
        for slot in range(self._info.glyph_slots):
            with _ignoring_bus_errors():
                self.set_glyph(slot, [])
            with _ignoring_bus_errors():
                self.free_glyph(slot)

        if self._info.capabilities & _abi.CAP_COLOR:
            self._call_backlight(_abi.SET_COLOR, rgb("white"), 100, 0)
        elif self._info.capabilities & _abi.CAP_BACKLIGHT:
            self.backlight = 100
        else:
            self.home()

    def _field_width(self, column: int, width: int | None) -> int:
        column = whole("column", column)
        room = self.columns - column
        width = room if width is None else whole("width", width)
        if column < 0 or not 0 < width <= room:
            raise ValueError(f"no field of {width} cells starts at column {column} "
                             f"of this {self.columns}x{self.rows} panel")
        return width

    def set_row(self, row: int, text: str | SupportsFloat, *, column: int = 0,
                width: int | None = None, align: str = "left") -> None:
        """Replaces the text of one row. @column and @width select a part of the row.

        The rest of the screen is unchanged. Text that does not fit is cut off. A number that does
        not fit is rounded to fewer decimals. If rounding is not enough, the number shows as ####.
        """
        self.set_rows(row, [text], column=column, width=width, align=align)

    def set_rows(self, row: int, lines: Iterable[str | SupportsFloat], *, column: int = 0,
                 width: int | None = None, align: str = "left", rows: int | None = None,
                 wrap: bool = False) -> None:
        """Shows @lines on consecutive rows, starting at @row, in one update.

        @column and @width select a part of each row. If @rows is given, exactly that many rows are
        replaced. If @wrap is true, lines are broken between words, and @rows defaults to all the
        rows down to the bottom of the panel.
        """
        row = whole("row", row)
        room = self.rows - row
        width = self._field_width(column, width)
        form = f"{_choose('align', align, _ALIGNMENTS)}{width}.{width}"
        is_block = rows is not None or wrap
        if isinstance(lines, str):
            lines = (_layout.lines_of(lines) if is_block else lines.splitlines()) or [""]
        elif isinstance(lines, (bytes, bytearray)) or not is_iterable(lines):
            raise ValueError(f"lines must be a str or a list, not {lines!r}")
        texts = [_layout.text_of(line, width) for line in lines]

        if not is_block:
            texts = list(map(cells, texts))
        else:
            rows = room if rows is None else whole("rows", rows)
            if row < 0 or not 0 < rows <= room:
                raise ValueError(f"no block of {rows} rows starts at row {row} "
                                 f"of this {self.columns}x{self.rows} panel")
            texts = _layout.block(texts, rows, width, wrap)
        if texts:
            self._set_block(row, column, [format(text, form) for text in texts])

    def set_bar(self, row: int, percent: float, *, column: int = 0,
                width: int | None = None) -> None:
        """Draws a bar graph in a row. @column and @width select a part of the row.

        Each cell shows five steps. A percent below 0 gives an empty bar, and a percent above 100
        gives a full bar.
        """
        self.set_row(row, _layout.bar(percent, self._field_width(column, width)),
                     column=column, width=width)

    def set_big(self, text: str | SupportsFloat, *, row: int = 0, rows: int | None = None,
                column: int = 0, width: int | None = None, align: str = "left") -> None:
        """Shows a time or a measurement in digits that are 2 or 4 rows tall.

        @row is the top row of the digits. By default the digits are 4 rows tall if they fit.
        """
        row = whole("row", row)
        room = self.rows - row
        rows = (2 if room < 4 else 4) if rows is None else whole("rows", rows)
        if rows not in (2, 4):
            raise ValueError(f"rows must be 2 or 4, not {rows}")
        if row < 0 or rows > room:
            raise ValueError(f"digits of {rows} rows do not fit at row {row} "
                             f"of this {self.columns}x{self.rows} panel")

        width = self._field_width(column, width)
        self.set_rows(row, big_rows(text, rows, width), column=column, width=width, align=align)

    def notify(self, text: str, seconds: float = 5, *, color: str | None = None,
               wait: bool = True) -> None:
        """Covers the screen with a temporary message.

        A long message is split into pages, and each page shows for the given seconds. The call
        waits for earlier messages to end, shows the new message, and returns when that message
        ends. With wait=False, the new message replaces the current one, and the call returns at
        once. While a message is showing, other calls edit the hidden screen beneath the message.
        """
        chars = _layout.pages(string("text", text), self.rows, self.columns)
        if len(chars) > _abi.MAX_MESSAGE_CELLS:
            raise ValueError(f"a message has up to {_abi.MAX_MESSAGE_CELLS} cells, "
                             f"not {len(chars)}")
        color_rgb = 0 if color is None else rgb(color)

        def send(flags: int, shown: str) -> None:
            self._call(_abi.NOTIFY, flags, _milliseconds(seconds), color_rgb,
                       len(shown) // (self.rows * self.columns),
                       tail=struct.pack(f"={len(shown)}I", *map(ord, shown)),
                       refusal=f"seconds must be from 0.001 to 86400, not {seconds!r}")

        if not wait:
            send(_abi.MESSAGE_REPLACE, chars)
            return

        # The driver keeps one message for each open file, so threads take turns under this lock.
        # The lock is reentrant, so that a signal handler may call notify() too; the handler's
        # message then replaces the one that was interrupted.
        with self._message_lock:
            try:
                self._is_notifying = True
                with _ignoring_bus_errors():
                    send(0, chars)
                is_over = select.poll()
                is_over.register(self, select.POLLWRBAND)
                is_over.poll()
            except BaseException:
                with suppress(OSError, ValueError):
                    send(0, "")
                raise
            finally:
                self._is_notifying = False
            # send(0, "") shows nothing, but waits until the panel is up to date, and raises OSError
            # if the bus is down. ValueError means that another thread called close().
            with suppress(ValueError):
                send(0, "")

    def shift(self, cells: int) -> None:
        """Rotates every row to the right by @cells columns, or left if @cells is negative."""
        self._call(_abi.SHIFT, cells, refusal=f"cannot shift by {cells!r} cells")

    @property
    def cursor(self) -> tuple[int, int]:
        """The cursor's position, as (row, column)."""
        state = self._state()
        return state.row, state.column

    @cursor.setter
    def cursor(self, place: tuple[int, int]) -> None:
        self._call(_abi.SET_CURSOR, *place if is_iterable(place) else (),
                   refusal=f"{place} is no row and column of this {self.columns}x{self.rows} panel")

    @property
    def cursor_style(self) -> str:
        """How the cursor is drawn: "off", "underline", "blink" or "both"."""
        modes = self._state().modes & _CURSOR_STYLES["both"]
        return next(style for style in _CURSOR_STYLES if _CURSOR_STYLES[style] == modes)

    @cursor_style.setter
    def cursor_style(self, style: str) -> None:
        self._set_modes(_CURSOR_STYLES["both"], _choose("cursor_style", style, _CURSOR_STYLES))

    @property
    def display(self) -> bool:
        """Whether the display is on. The text is kept while the display is off."""
        return bool(self._state().modes & _abi.DISPLAY)

    @display.setter
    def display(self, shown: bool) -> None:
        if isinstance(shown, str) and shown.strip().lower() in _WORDS_FOR_OFF:
            raise ValueError(f"display must be True or False, not {shown!r}")
        self._set_modes(_abi.DISPLAY, _abi.DISPLAY if shown else 0)

    @property
    def backlight(self) -> int:
        """The backlight's brightness in percent. Assigning True sets 100.

        A backlight that cannot dim is fully on at every level but 0.
        """
        return self._state().backlight

    @backlight.setter
    def backlight(self, percent: int) -> None:
        refusal = f"backlight must be a whole number from 0 to 100, not {percent!r}"
        self._call_backlight(_abi.SET_BACKLIGHT, percent, refusal=refusal)

    @property
    def color(self) -> str:
        """The backlight's colour, as "#rrggbb".

        It may also be set to a name, such as "red". Setting the colour keeps the brightness.
        """
        return f"#{self._call_backlight(_abi.GET_COLOR, 0)[0]:06x}"

    @color.setter
    def color(self, color: str) -> None:
        self._call_backlight(_abi.SET_COLOR, rgb(color), self.backlight, 0)

    def hold_backlight(self, seconds: float, percent: int = 100, *,
                       color: str | None = None) -> None:
        """Sets the backlight's brightness, and its colour if given, for the given seconds.

        The call returns at once. When the time is up, the driver restores the backlight.
        """
        ms = _milliseconds(seconds)
        refusal = (f"a hold is 0 to 100 percent for 0.001 to 86400 seconds, "
                   f"not {percent!r} for {seconds!r}")
        if color is None:
            self._call_backlight(_abi.HOLD_BACKLIGHT, percent, ms, refusal=refusal)
        else:
            self._call_backlight(_abi.SET_COLOR, rgb(color), percent, ms, refusal=refusal)

    def _call_backlight(self, call: _abi.Call, *values: int, refusal: str = "") -> tuple[Any, ...]:
        try:
            return self._call(call, *map(_level, values), refusal=refusal)
        except OSError as error:
            if error.errno == errno.EIO:
                error.strerror = "the backlight or its panel does not answer; dmesg has the cause"
            if error.errno == errno.EOPNOTSUPP and call in (_abi.GET_COLOR, _abi.SET_COLOR):
                error.strerror = "the panel has no backlight with colours"
            raise

    def _no_slot(self, slot: int) -> str:
        if not self._info.glyph_slots:
            return "this panel has no glyph slots"
        return f"slot must be from 0 to {self._info.glyph_slots - 1}, not {slot!r}"

    def set_glyph(self, slot: int, rows: Iterable[int]) -> None:
        """Defines the custom glyph in a slot. Writing chr(slot) then shows the glyph.

        @rows has a number for each row of five dots, from the top. Bit 4 is the leftmost dot.
        """
        if not is_iterable(rows):
            raise ValueError(f"rows must be a list of numbers, not {rows!r}")
        dots = [whole("each row of a glyph", row) for row in rows]
        if len(dots) > self._info.glyph_rows or not all(row in range(32) for row in dots):
            raise ValueError(f"a glyph is up to {self._info.glyph_rows} numbers from 0 to 31, "
                             f"not {dots}")
        self._call(_abi.SET_GLYPH, slot, bytes(dots), refusal=self._no_slot(slot))

    def get_glyph(self, slot: int) -> list[int]:
        _, _, dots = self._call(_abi.GET_GLYPH, slot, 0, b"", refusal=self._no_slot(slot))
        return list(dots[:self._info.glyph_rows])

    def free_glyph(self, slot: int) -> None:
        """Frees a custom glyph's slot. The driver uses free slots for characters the ROM lacks.

        This call is optional: the driver also borrows the slot of a glyph that is not on screen.
        """
        self._call(_abi.FREE_GLYPH, slot, refusal=self._no_slot(slot))

    @contextmanager
    def take_over(self) -> Iterator[Panel]:
        """Gives this object a private, blank screen for the duration of a with block.

        Normally all programs write to one shared screen. The panel shows the shared screen again
        when the block ends.
        """
        # TAKE_OVER may take effect even if the call fails or Ctrl-C interrupts the call, so
        # HAND_BACK must follow. The one exception is EBUSY: the panel was already taken over.
        was_busy = False
        try:
            try:
                self._call(_abi.TAKE_OVER)
            except OSError as error:
                was_busy = error.errno == errno.EBUSY
                raise
            yield self
        finally:
            if not was_busy:
                # HAND_BACK raises ValueError if the earlier TAKE_OVER had no effect, or if the file
                # is closed. Either way there is no private screen to give up.
                with suppress(ValueError):
                    self._call(_abi.HAND_BACK)
