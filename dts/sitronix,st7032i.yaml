# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032i.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST7032i character panels

maintainers:
  - textlcd developers <textlcd@example.org>

description:
  A controller with I2C built in, which makes its own drive voltage. It cannot
  be read.

properties:
  compatible:
    const: sitronix,st7032i

  reg:
    maxItems: 1

  bus-readable: false

  character-height-dots:
    const: 8

  contrast-percent:
    description:
      The drive voltage, over the range that is safe. The default is 57 with
      sitronix,no-booster, and else 50.
    minimum: 0
    maximum: 100

  glyph-slots:
    description: How many glyphs the glass is strapped for.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 6, 8]
    default: 8

  sitronix,no-booster:
    description: The supply is above 3.5 V, so the booster must stay off.
    type: boolean

  backlight-gpios:
    description: The line that switches the backlight on.
    maxItems: 1

required:
  - reg

allOf:
  - $ref: textlcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "sitronix,st7032i";
            reg = <0x3e>;
            display-height-chars = <2>;
            display-width-chars = <16>;
            contrast-percent = <55>;
        };
    };
