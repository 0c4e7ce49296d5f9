#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""What MPD is playing, how far it has got, and a pop-up when the volume changes."""

import itertools
import os
import time

import textlcd
from mpd import MPDClient

ICONS = {"play": "▶", "pause": "⏸", "stop": "⏹"}

mpd = MPDClient()
mpd.connect("localhost", 6600)
lcd = textlcd.Panel()
os.set_blocking(lcd.fileno(), False)    # Carry on if a wire comes loose.
lcd.clear()
old_title = old_volume = None

while True:
    status, song = mpd.status(), mpd.currentsong()

    title = song.get("title") or song.get("file", "Nothing to play")
    if title != old_title:
        frames = itertools.cycle(textlcd.marquee(str(title), lcd.columns, if_long=True))
    lcd.set_row(0, next(frames))

    # A radio stream has no duration.
    duration = float(status.get("duration", 0))
    lcd.set_row(1, ICONS[status["state"]], width=2)
    lcd.set_bar(1, 100 * float(status.get("elapsed", 0)) / duration if duration else 0, column=2)

    volume = status.get("volume")
    if volume and old_volume and volume != old_volume:
        bar = "█" * (int(volume) * lcd.columns // 100)
        lcd.notify(f"Volume {volume}%\n{bar}", 2, wait=False)

    old_title, old_volume = title, volume
    time.sleep(0.3)
