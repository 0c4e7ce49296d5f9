# SPDX-License-Identifier: GPL-2.0
"""Character LCDs through the textlcd Linux driver.

Programs that were written for another library can import one of these modules in its place:

    textlcd.rplcd               for RPLCD
    textlcd.i2c_lcd_driver      for I2C_LCD_driver.py
    textlcd.adafruit_charlcd    for Adafruit_CharLCD
    textlcd.character_lcd       for adafruit_character_lcd
"""

from ._layout import marquee
from ._panel import Panel

__all__ = ["Panel", "marquee"]
