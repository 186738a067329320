blueprint:
  name: A sensor as a bar (WS2815)
  description: >-
    Shows a number, such as a battery's charge or a print's progress, as a bar whose colour
    follows its length. The bar goes dark while the sensor has no number.
  domain: automation
  input:
    sensor:
      name: Sensor
      selector:
        entity:
          filter: { domain: [sensor, number, input_number, counter] }
    light:
      name: Light
      selector:
        entity:
          filter: { integration: ws2815, domain: light }
    empty:
      name: Value of an empty bar
      default: 0
      selector: &any_number
        number: { step: any, mode: box }
    full:
      name: Value of a full bar
      default: 100
      selector: *any_number
    low_color:
      name: Colour when nearly empty
      default: [255, 0, 0]
      selector:
        color_rgb:
    high_color:
      name: Colour when full
      default: [0, 255, 0]
      selector:
        color_rgb:
    brightness_pct:
      name: Brightness
      default: 50
      selector:
        number: { min: 1, max: 100, unit_of_measurement: "%" }
    glide_seconds:
      name: Time to glide to a new value
      default: 1
      selector:
        number: { min: 0, max: 60, step: 0.1, unit_of_measurement: s }
    only_if_on:
      name: Show only while all of these are on (optional)
      description: Such as a presence sensor or a schedule. At other times the light is yours.
      default: []
      selector:
        entity:
          multiple: true
          filter: { domain: [binary_sensor, input_boolean, switch, schedule] }

# A run reads the sensor when its turn comes, so one waiting run is enough.
mode: queued
max: 2
max_exceeded: silent

variables:
  sensor: !input sensor
  light: !input light
  empty: !input empty
  full: !input full
  low_color: !input low_color
  high_color: !input high_color
  only_if_on: !input only_if_on

triggers:
  - trigger: state
    entity_id: !input sensor
    to: ~
  - trigger: state
    entity_id: !input only_if_on
    to: ~
  - trigger: state
    entity_id: !input light
    from: unavailable
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

actions:
  - condition: template
    value_template: "{{ has_value(light) }}"
  - if: "{{ states(sensor) | is_number and only_if_on | reject('is_state', 'on') | list == [] }}"
    then:
      - action: ws2815.show_progress
        target:
          entity_id: !input light
        data:
          value: "{{ states(sensor) }}"
          min: !input empty
          max: !input full
          rgb_color: >-
            {% set share = (states(sensor) | float - empty) / (full - empty or 1) %}
            {% set share = min(max(share, 0), 1) %}
            [{% for i in range(3) -%}
              {{ (low_color[i] + (high_color[i] - low_color[i]) * share) | round }},
            {%- endfor %}]
          brightness_pct: !input brightness_pct
          transition: !input glide_seconds
    else:
      - condition: template
        value_template: "{{ is_state_attr(light, 'effect', 'Progress') }}"
      - action: light.turn_off
        target:
          entity_id: !input light
        data:
          transition: !input glide_seconds
