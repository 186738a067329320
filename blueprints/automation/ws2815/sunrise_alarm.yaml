blueprint:
  name: Sunrise alarm (WS2815)
  description: >-
    Wakes you with a dawn that grows from a red glow to daylight. The node plays it, so it
    carries on if the network drops. Turn the light off to end it.
  domain: automation
  input:
    light:
      name: Light
      description: For several segments, choose their span or the whole strip.
      selector:
        entity:
          filter: { integration: ws2815, domain: light }
    wake_time:
      name: Wake-up time
      description: The sunrise is complete at this time.
      default: "07:00:00"
      selector:
        time:
    minutes:
      name: Length of the sunrise
      default: 30
      selector:
        number: { min: 2, max: 80, unit_of_measurement: min }
    days:
      name: Days
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - { value: mon, label: Monday }
            - { value: tue, label: Tuesday }
            - { value: wed, label: Wednesday }
            - { value: thu, label: Thursday }
            - { value: fri, label: Friday }
            - { value: sat, label: Saturday }
            - { value: sun, label: Sunday }
    brightness_pct:
      name: Brightness at the end
      default: 100
      selector:
        number: { min: 1, max: 100, unit_of_measurement: "%" }
    kelvin:
      name: White afterwards
      description: The light stays on in this white.
      default: 4000
      selector:
        color_temp: { unit: kelvin, min: 1900, max: 6500 }
    only_if_on:
      name: Skip while any of these is off (optional)
      description: Such as a workday sensor. One that is unavailable does not stop the alarm.
      default: []
      selector:
        entity:
          multiple: true
          filter: { domain: [binary_sensor, input_boolean, switch, schedule] }

mode: restart

trigger_variables:
  wake_time: !input wake_time
  minutes: !input minutes

variables:
  light: !input light
  days: !input days
  kelvin: !input kelvin
  only_if_on: !input only_if_on

triggers:
  - trigger: template
    value_template: >-
      {{ (now() + timedelta(minutes=minutes)).strftime('%H:%M')
         == today_at(wake_time).strftime('%H:%M') }}

conditions:
  - alias: The day of waking is one of the days
    condition: template
    value_template: >-
      {{ ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun']
         [(now() + timedelta(minutes=minutes)).weekday()] in days }}
  - alias: Nothing says to skip
    condition: template
    value_template: "{{ only_if_on | select('is_state', 'off') | list == [] }}"

actions:
  - alias: Better late than never, if the node is away
    wait_template: "{{ has_value(light) }}"
    timeout:
      minutes: !input minutes
    continue_on_timeout: false
  - action: ws2815.set_look
    target:
      entity_id: !input light
    data:
      effect: Sunrise
      palette: default
      intensity: 50
      # Sunrise takes 10 minutes at speed 50, and eight times as long at 0.
      speed: "{{ (50 - 50 * log(minutes / 10, 8)) | round }}"
      brightness_pct: !input brightness_pct
  - alias: Wait for the end, or for someone to change the light
    wait_template: "{{ has_value(light) and not is_state_attr(light, 'effect', 'Sunrise') }}"
    timeout:
      minutes: !input minutes
  - alias: Leave alone what someone else has chosen
    condition: template
    value_template: "{{ is_state(light, 'off') or is_state_attr(light, 'effect', 'Sunrise') }}"
  - alias: Change to a white, so that the next turn-on is no sunrise
    action: ws2815.set_look
    target:
      entity_id: !input light
    data: >-
      {% set white = {'effect': 'off', 'color_temp_kelvin': kelvin, 'speed': 50} %}
      {{ dict(white, transition=30) if is_state(light, 'on') else dict(white, brightness=0) }}
