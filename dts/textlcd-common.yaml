# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character panels with an HD44780 or its kin

maintainers:
  - textlcd developers <textlcd@example.org>

select: false

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - i-core,aip31068
          - sitronix,st7032i
          - sitronix,st7066u
          - sunplus,splc780d
          - winstar,ws0010
      - items:
          - enum:
              - sitronix,st7066u
              - sunplus,splc780d
          - const: hit,hd44780

  display-height-chars:
    description: Rows of text.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  display-width-chars:
    description:
      Characters in a row. One controller has 80 cells to share among the rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  internal-buffer-width:
    description:
      Where the third and fourth rows start in the controller's two lines of
      memory, if not at display-width-chars. The rows must not overlap, and must
      end within the 40 cells of a line. It has no meaning on other panels.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  split-row:
    description:
      The right half of the only row is wired as the controller's second line.
    type: boolean

  character-height-dots:
    description: Dot rows in a character cell, the cursor's included.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [8, 11]
    default: 8

  character-rom:
    description:
      The controller's built-in character set. Only an ST7032 may
      have st7032, which is its default.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, cyrillic, st7032]
    default: a00

  bus-readable:
    description:
      The host's pins tolerate the voltage that the panel drives onto the data
      lines when it is read. Without this, R/W must stay low.
    type: boolean

  clock-frequency:
    description:
      The slowest that the controller's oscillator may run. The default is
      190000 for a sitronix,st7066u without bus-readable and for an
      i-core,aip31068, 350000 for a sitronix,st7032i, and else 100000.
    minimum: 50000
    maximum: 350000

  enable-pulse-ns:
    description:
      The shortest pulse on E that reaches the controller intact. The other bus
      timings are stretched in proportion.
    minimum: 480
    maximum: 100000
    default: 480

  backlight:
    description: A backlight device, for dimming.
    $ref: /schemas/types.yaml#/definitions/phandle

  leds:
    description: The red, green and blue LEDs of the backlight, and a white one.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 3
    maxItems: 4
    items:
      maxItems: 1

  power-supply:
    description: The regulator that feeds the controller.

  label:
    description: A name for people and scripts, of up to 63 bytes.

  boot-text:
    description: UTF-8 text to show until the panel is first used.
    $ref: /schemas/types.yaml#/definitions/string

  shutdown-text:
    description: UTF-8 text to show at halt or power-off.
    $ref: /schemas/types.yaml#/definitions/string

  refresh-interval-ms:
    description:
      How often to send the panel everything again, in case it has lost it to
      noise. 0 is never.
    default: 5000
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000

  linux,lcd-number:
    description:
      The N of /dev/lcdN. An alias lcdN does the same, but not in an overlay
      that is applied at run time.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

required:
  - compatible
  - display-height-chars
  - display-width-chars

allOf:
  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        character-height-dots:
          const: 8
        split-row: false

  - if:
      required:
        - split-row
    then:
      properties:
        character-height-dots:
          const: 8

additionalProperties: true
