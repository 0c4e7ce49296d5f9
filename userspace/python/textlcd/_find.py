# SPDX-License-Identifier: GPL-2.0
"""Finds a panel's device file from its number, label or path."""

from __future__ import annotations

import errno
import operator
import os
import re
from pathlib import Path
from typing import SupportsIndex

SYSFS = Path("/sys/class/textlcd")


def panels() -> list[Path]:
    """Returns the sysfs directory of each panel."""
    return sorted(SYSFS.glob("lcd*"))


def path_of(device: int | str | os.PathLike[str] | None) -> str:
    if device is None:
        device = os.environ.get("LCDCTL_DEVICE") or 0
    if not isinstance(device, (SupportsIndex, str, os.PathLike)):
        raise ValueError(f"device must be a path, a number or a label, not {device!r}")
    name = str(operator.index(device)) if isinstance(device, SupportsIndex) else os.fspath(device)

    if re.fullmatch("(lcd)?[0-9]+", name):
        return f"/dev/lcd{int(name.removeprefix('lcd'))}"
    if name.startswith(("/", ".")):
        return name

    found = [panel for panel in panels()
             if name and (panel / "label").read_bytes()[:-1] == os.fsencode(name)]
    if len(found) > 1:
        raise ValueError(f"{len(found)} panels have the label {name!r}: choose one by number")
    if not found:
        raise FileNotFoundError(errno.ENOENT,
                                f"no panel has the label {name!r}; 'lcdctl list' shows them")
    return f"/dev/{found[0].name}"
