# SPDX-License-Identifier: GPL-2.0
"""Character LCDs through the textlcd Linux driver.

Programs that were written for RPLCD or for I2C_LCD_driver.py can import textlcd.rplcd or
textlcd.i2c_lcd_driver in place of those libraries.
"""

from ._layout import marquee
from ._panel import Panel

__all__ = ["Panel", "marquee"]
