# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/i-core,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: AiP31068 character panels

maintainers:
  - textlcd developers <textlcd@example.org>

description:
  A controller from Wuxi I-CORE with I2C built in, as on Grove, Waveshare and
  DFRobot LCDs. It cannot be read.

properties:
  compatible:
    const: i-core,aip31068

  reg:
    maxItems: 1

  bus-readable: false

  backlight-chip:
    description:
      The chip that works the light, at its usual address on the same bus. It
      needs no node. With auto, the driver looks for one. No known board needs
      sn3193-rgb.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - auto
      - none
      - dfrobot-v2
      - pca9632
      - pca9633
      - pca9633-mono
      - sgm31323
      - sn3193
      - sn3193-42ma
      - sn3193-rgb
    default: none

required:
  - reg

allOf:
  - $ref: textlcd-common.yaml#
  - not:
      required:
        - backlight
        - backlight-chip

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "i-core,aip31068";
            reg = <0x3e>;
            display-height-chars = <2>;
            display-width-chars = <16>;
            backlight-chip = "auto";
        };
    };
