# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST7066U, SPLC780D and HD44780 character LCDs on GPIO

maintainers:
  - textlcd developers <textlcd@example.org>

description:
  A panel of up to four rows of text, behind one or two controllers on a 4- or
  8-bit parallel bus. The lines may be on any GPIO chips, including the PCF8574
  of an I2C backpack. An alias lcdN gives the panel the number N.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - sitronix,st7066u
          - sunplus,splc780d
      - items:
          - enum:
              - sitronix,st7066u
              - sunplus,splc780d
          - const: hit,hd44780

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: The register select line.
    maxItems: 1

  enable-gpios:
    description:
      The E line. A panel with two controllers has two, and the first is for
      the upper rows.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: The read/write line, unless it is tied to ground.
    maxItems: 1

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
    description: The controller's built-in character set.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, cyrillic]
    default: a00

  bus-readable:
    description:
      The host's pins tolerate the voltage that the panel drives onto the data
      lines when it is read. Without this, R/W must stay low.
    type: boolean

  clock-frequency:
    description:
      The slowest that the controller's oscillator may run. The default is
      190000 for a sitronix,st7066u without bus-readable, and else 100000.
    minimum: 50000
    maximum: 350000

  enable-pulse-ns:
    description:
      The shortest pulse on E that reaches the controller intact. The other bus
      timings are stretched in proportion.
    minimum: 480
    maximum: 100000
    default: 480

  backlight-gpios:
    description: The line that switches the backlight on.
    maxItems: 1

  backlight:
    description: A backlight device, for dimming.
    $ref: /schemas/types.yaml#/definitions/phandle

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

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios
  - display-height-chars
  - display-width-chars

dependencies:
  bus-readable: [rw-gpios]

allOf:
  - not:
      required:
        - backlight
        - backlight-gpios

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

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sitronix,st7066u";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        display-height-chars = <4>;
        display-width-chars = <20>;
        label = "front";
        boot-text = "Starting";
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sunplus,splc780d";
        data-gpios = <&pcf8574 4 GPIO_ACTIVE_HIGH>,
                     <&pcf8574 5 GPIO_ACTIVE_HIGH>,
                     <&pcf8574 6 GPIO_ACTIVE_HIGH>,
                     <&pcf8574 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&pcf8574 0 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&pcf8574 1 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&pcf8574 2 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&pcf8574 3 GPIO_ACTIVE_LOW>;
        display-height-chars = <1>;
        display-width-chars = <16>;
        split-row;
        bus-readable;
        character-rom = "a02";
    };
