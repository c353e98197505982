# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/panel-monitor-lvds.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LVDS monitor panels with a timed power sequence

maintainers:
  - The panel-monitor-lvds project <maintainers@panel-monitor-lvds.invalid>

description: |
  These panels have one or two LVDS links, and find the picture by the data
  enable (DE) signal alone. Their supply, video and backlight must be switched
  in a fixed order, with delays that the compatible implies.

  The backlight is described in one of two ways. Either the backlight property
  points to a node of its own, or the panel's node names the backlight's supply,
  enable pin and PWM.

# Without this, the binding would apply to every node that has the fallback
# compatible "panel-lvds".
select:
  properties:
    compatible:
      contains:
        enum:
          - auo,g185xw01
          - chunghwa,claa185wa03
          - innolux,g185bge-l01
          - innolux,m185b1-l07
          - innolux,m190a1-l02
  required:
    - compatible

properties:
  compatible:
    description:
      Add "panel-lvds" only on Allwinner SoCs, whose display driver sends LVDS
      to no other kind of panel. The generic panel-lvds driver cannot bind to
      the node, because it has no width-mm.
    minItems: 1
    items:
      - enum:
          - auo,g185xw01
          - chunghwa,claa185wa03
          - innolux,g185bge-l01
          - innolux,m185b1-l07
          - innolux,m190a1-l02
      - const: panel-lvds

  power-supply:
    description: The regulator that switches VCC, the supply of the panel's logic.

  enable-gpios:
    maxItems: 1
    description:
      Controls a switch on the board between power-supply and the panel's VCC.
      The panels have no enable pin of their own.

  backlight: true

  backlight-supply:
    description: The supply of the backlight's LED converter or CCFL inverter.

  backlight-enable-gpios:
    maxItems: 1
    description: The on/off input of the converter or inverter.

  pwms:
    maxItems: 1
    description:
      The dimming input of the converter or inverter. A period of 0 selects the
      panel's default period.

  default-brightness-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    description:
      The first brightness of a backlight that is described in this node. It is
      not used if the bootloader has left the backlight on. The default is the
      highest level, which is 255 with pwms and 1 without.

  data-mapping:
    description:
      Each panel has one fixed mapping. Some LVDS transmitters read it from this
      property, which must then repeat it.
    enum:
      - jeida-18
      - jeida-24
      - vesa-24

  label: true

  rotation: true

  panel-timing:
    description:
      Replaces the panel's own modes, for a board that cannot make their pixel
      clocks. The clock and the horizontal figures count both links of a
      dual-link panel together.
    type: object
    properties:
      hfront-porch:
        $ref: '#/$defs/blanking'
      hsync-len:
        $ref: '#/$defs/blanking'
      hback-porch:
        $ref: '#/$defs/blanking'
      vfront-porch:
        $ref: '#/$defs/blanking'
      vsync-len:
        $ref: '#/$defs/blanking'
      vback-porch:
        $ref: '#/$defs/blanking'
      de-active:
        const: 1
      interlaced: false
      doublescan: false
      doubleclk: false

  port:
    $ref: /schemas/graph.yaml#/properties/port
    properties:
      dual-lvds-odd-pixels: false
      dual-lvds-even-pixels: false

  ports:
    $ref: /schemas/graph.yaml#/properties/ports
    patternProperties:
      '^port@[01]$':
        $ref: /schemas/graph.yaml#/$defs/port-base
        unevaluatedProperties: false
        properties:
          dual-lvds-odd-pixels:
            type: boolean
            description: This link carries the first pixel, the third, and so on.
          dual-lvds-even-pixels:
            type: boolean
            description: This link carries the second pixel, the fourth, and so on.
        required:
          - endpoint
      '^port@([2-9a-f]|..+)$': false
    required:
      - port@0

required:
  - compatible
  - power-supply

allOf:
  - $ref: panel-common.yaml#

  # A node has either port or ports. It needs neither if the display controller
  # points to it with a phandle.
  - if:
      required: [port]
    then:
      properties:
        ports: false

  # A backlight that has a node of its own is not described here as well.
  - if:
      required: [backlight]
    then:
      properties:
        backlight-enable-gpios: false
        backlight-supply: false
        default-brightness-level: false
        pwms: false

  # These panels have two LVDS links, and all others have one.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - innolux,m190a1-l02
    then:
      properties:
        # Allwinner SoCs have one link, so the fallback compatible is of no use.
        compatible:
          maxItems: 1
        panel-timing:
          properties:
            hfront-porch:
              $ref: '#/$defs/even'
            hsync-len:
              $ref: '#/$defs/even'
            hback-porch:
              $ref: '#/$defs/even'
        ports:
          required:
            - port@1
          oneOf:
            - properties:
                port@0:
                  $ref: '#/$defs/odd-link'
                port@1:
                  $ref: '#/$defs/even-link'
            - properties:
                port@0:
                  $ref: '#/$defs/even-link'
                port@1:
                  $ref: '#/$defs/odd-link'
    else:
      properties:
        ports:
          properties:
            port@1: false

  # The rest of this list gives the mapping, the size and the pixel clocks of each
  # panel. If a datasheet has no lowest clock, the minimum is the clock of the
  # smallest frame at the lowest frame rate, less 0.5 Hz for rounding.
  - if:
      properties:
        compatible:
          contains:
            const: auo,g185xw01
    then:
      properties:
        data-mapping:
          const: vesa-24
        panel-timing:
          properties:
            clock-frequency:
              minimum: 54391392
              maximum: 90000000
            hactive:
              const: 1366
            vactive:
              const: 768

  - if:
      properties:
        compatible:
          contains:
            const: chunghwa,claa185wa03
    then:
      properties:
        data-mapping:
          const: vesa-24
        panel-timing:
          properties:
            clock-frequency:
              minimum: 54500000
              maximum: 89000000
            hactive:
              const: 1366
            vactive:
              const: 768

  - if:
      properties:
        compatible:
          contains:
            const: innolux,g185bge-l01
    then:
      properties:
        data-mapping:
          const: vesa-24
        panel-timing:
          properties:
            clock-frequency:
              minimum: 60000000
              maximum: 96000000
            hactive:
              const: 1366
            vactive:
              const: 768

  - if:
      properties:
        compatible:
          contains:
            const: innolux,m185b1-l07
    then:
      properties:
        data-mapping:
          const: vesa-24
        panel-timing:
          properties:
            clock-frequency:
              minimum: 60000000
              maximum: 96000000
            hactive:
              const: 1366
            vactive:
              const: 768

  - if:
      properties:
        compatible:
          contains:
            const: innolux,m190a1-l02
    then:
      properties:
        data-mapping:
          const: vesa-24
        panel-timing:
          properties:
            clock-frequency:
              minimum: 75341250
              maximum: 112000000
            hactive:
              const: 1440
            vactive:
              const: 900

additionalProperties: false

$defs:
  # The driver checks the exact limits, which apply to the sum of these figures.
  blanking:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      minimum: 1
      maximum: 2047

  # Two links each carry half of a line.
  even:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      multipleOf: 2

  odd-link:
    properties:
      dual-lvds-even-pixels: false
    required:
      - dual-lvds-odd-pixels

  even-link:
    properties:
      dual-lvds-odd-pixels: false
    required:
      - dual-lvds-even-pixels

examples:
  - |
    reg_panel_5v: regulator-panel {
        compatible = "regulator-fixed";
        regulator-name = "panel";
        regulator-min-microvolt = <5000000>;
        regulator-max-microvolt = <5000000>;
        gpio = <&gpio1 2 0>;
        enable-active-high;
        off-on-delay-us = <600000>;
    };

    panel {
        compatible = "innolux,g185bge-l01";
        power-supply = <&reg_panel_5v>;
        pwms = <&pwm1 0 0 0>;
        backlight-enable-gpios = <&gpio1 3 0>;
        backlight-supply = <&reg_12v>;

        port {
            endpoint {
                remote-endpoint = <&lvds_out>;
            };
        };
    };

  - |
    panel {
        compatible = "innolux,m190a1-l02";
        power-supply = <&reg_panel_5v>;
        backlight = <&backlight>;

        ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;
                dual-lvds-odd-pixels;

                endpoint {
                    remote-endpoint = <&lvds0_out>;
                };
            };

            port@1 {
                reg = <1>;
                dual-lvds-even-pixels;

                endpoint {
                    remote-endpoint = <&lvds1_out>;
                };
            };
        };
    };
...
