blueprint:
  name: Motion-lit stairs (WS2815)
  description: >-
    Light runs along the stairs from the end where someone steps on, and fades once they have
    gone. A light that is on already keeps its look until then.
  domain: automation
  input:
    light:
      name: Light
      description: >-
        Its first pixel is at the bottom. For a segment on each step, choose their span.
      selector:
        entity:
          filter: { integration: ws2815, domain: light }
    bottom:
      name: Motion sensors at the bottom
      selector: &sensors
        entity:
          multiple: true
          filter: { domain: binary_sensor }
    top:
      name: Motion sensors at the top (optional)
      default: []
      selector: *sensors
    color:
      name: Colour
      default: [255, 170, 90]
      selector:
        color_rgb:
    brightness_pct:
      name: Brightness
      default: 60
      selector:
        number: { min: 1, max: 100, unit_of_measurement: "%" }
    sweep_seconds:
      name: Time to run from end to end
      default: 1.5
      selector:
        number: { min: 0, max: 10, step: 0.1, unit_of_measurement: s }
    stay_seconds:
      name: Time to stay on after the last motion
      description: A sensor that is unavailable counts as seeing no motion.
      default: 60
      selector:
        number: { min: 0, max: 3600, mode: box, unit_of_measurement: s }
    darkness:
      name: Only in the dark
      collapsed: true
      input:
        lux_sensor:
          name: Light sensor (optional)
          description: While it is unavailable, the stairs light up.
          default: ""
          selector:
            entity:
              filter: { domain: sensor, device_class: illuminance }
        dark_below:
          name: Dark below
          default: 20
          selector:
            number: { min: 1, max: 1000, mode: box, unit_of_measurement: lx }

mode: restart

variables:
  light: !input light
  bottom: !input bottom
  top: !input top
  color: !input color
  lux_sensor: !input lux_sensor
  dark_below: !input dark_below

triggers:
  - trigger: state
    entity_id: !input bottom
    from: "off"
    to: "on"
  - trigger: state
    id: top
    entity_id: !input top
    from: "off"
    to: "on"

conditions:
  - alias: It is dark, or the light sensor sees the stairs' own light
    condition: template
    value_template: >-
      {{ not lux_sensor or is_state(light, 'on') or states(lux_sensor) | float(0) < dark_below }}

actions:
  - if: "{{ is_state(light, 'off') }}"
    then:
      # Downwards, a black bar shrinks on a lit background.
      - variables:
          down: "{{ trigger.id is defined and trigger.id == 'top' }}"
      - action: ws2815.show_progress
        target:
          entity_id: !input light
        data:
          value: "{{ 100 if down else 0 }}"
          rgb_color: "{{ [0, 0, 0] if down else color }}"
          second_color: "{{ color if down else [0, 0, 0] }}"
          brightness_pct: !input brightness_pct
      - action: ws2815.show_progress
        target:
          entity_id: !input light
        data:
          value: "{{ 0 if down else 100 }}"
          transition: !input sweep_seconds
      - delay: !input sweep_seconds
  - wait_template: "{{ (bottom + top) | select('is_state', 'on') | list == [] }}"
  - delay: !input stay_seconds
  - if: "{{ is_state_attr(light, 'effect', 'Progress') }}"
    then:
      - alias: Fade out to a plain colour, which the next turn-on then gives
        action: ws2815.set_look
        target:
          entity_id: !input light
        data:
          effect: "off"
          rgb_color: !input color
          second_color: [0, 0, 0]
          brightness: 0
          transition: !input sweep_seconds
    else:
      - action: light.turn_off
        target:
          entity_id: !input light
        data:
          transition: !input sweep_seconds
