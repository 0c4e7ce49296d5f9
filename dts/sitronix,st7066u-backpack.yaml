# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST7066U, SPLC780D, HD44780 and WS0010 character panels on an I2C backpack

maintainers:
  - textlcd developers <textlcd@example.org>

description:
  A panel whose 4-bit bus is wired to the eight pins of a PCF8574, PCF8574A or
  MCP23008 that serves nothing else. No pin may have two uses.

select:
  properties:
    compatible:
      contains:
        enum:
          - hit,hd44780
          - sitronix,st7066u
          - sunplus,splc780d
          - winstar,ws0010
  required:
    - compatible
    - reg

properties:
  reg:
    maxItems: 1

  expander:
    description: The backpack's chip. A PCF8574A is a pcf8574.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, mcp23008]
    default: pcf8574

  data-pins:
    description: The pins for DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  enable-pins:
    description:
      The pin for E. A panel with two controllers has two, and the first is for
      the upper rows.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  rs-pin:
    description: The pin for register select.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  rw-pin:
    description: The pin for read/write, unless that is tied to ground.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backlight-pin:
    description: The pin that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backlight-active-low:
    description: The backlight is on while its pin is low.
    type: boolean

required:
  - reg
  - data-pins
  - enable-pins
  - rs-pin

dependencies:
  bus-readable: [rw-pin]

allOf:
  - $ref: textlcd-common.yaml#
  - not:
      required:
        - backlight
        - backlight-pin
  - if:
      required:
        - bus-readable
    then:
      properties:
        expander:
          const: pcf8574

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;
        clock-frequency = <400000>;

        display@27 {
            compatible = "sunplus,splc780d";
            reg = <0x27>;
            data-pins = <4 5 6 7>;
            enable-pins = <2>;
            rs-pin = <0>;
            rw-pin = <1>;
            backlight-pin = <3>;
            display-height-chars = <4>;
            display-width-chars = <20>;
            refresh-interval-ms = <60000>;
        };
    };
