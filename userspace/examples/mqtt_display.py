#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""The MQTT topics lcd/row/0, lcd/row/1 and so on set the rows. lcd/alert shows a pop-up."""

import os
from typing import Any

import textlcd
from paho.mqtt import subscribe

BROKER = "localhost"

lcd = textlcd.Panel()
os.set_blocking(lcd.fileno(), False)    # Carry on if a wire comes loose.
lcd.clear()
rows = {f"lcd/row/{row}": row for row in range(lcd.rows)}


def show(client: Any, userdata: Any, message: Any) -> None:
    text = message.payload.decode(errors="replace")[:200]
    if message.topic in rows:
        lcd.set_row(rows[message.topic], text)
    elif message.topic == "lcd/alert":
        lcd.notify(text, 10, wait=False)


# For a broker with a password, add auth={"username": "...", "password": "..."}.
subscribe.callback(show, "lcd/#", hostname=BROKER)
