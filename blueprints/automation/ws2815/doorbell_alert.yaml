blueprint:
  name: Doorbell alert (WS2815)
  description: >-
    Pulses lights when the doorbell rings, whether they are on or off. Afterwards they show
    what they did before, or what they were set to in the meantime.
  domain: automation
  input:
    doorbell:
      name: Doorbell
      description: An event or a button, or a sensor that turns on.
      selector:
        entity:
          filter: { domain: [event, binary_sensor, button, input_button, input_boolean] }
    lights:
      name: Lights
      selector:
        target:
          entity: { integration: ws2815, domain: light }
    color:
      name: Colour
      default: [0, 120, 255]
      selector:
        color_rgb:
    seconds:
      name: Duration
      default: 10
      selector:
        number: { min: 1, max: 300, unit_of_measurement: s }
    brightness_pct:
      name: Brightness
      default: 100
      selector:
        number: { min: 1, max: 100, unit_of_measurement: "%" }
    effect:
      name: Effect
      description: Any name from the light's effect list, or off for a steady colour.
      default: Breathe
      selector:
        text:
    speed:
      name: Speed
      description: 50 is the effect's own pace.
      default: 85
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }

mode: queued

triggers:
  - trigger: state
    entity_id: !input doorbell
    not_from: unavailable
    not_to: [unavailable, unknown, "off"]

conditions:
  # An event is unknown until its first ring. A sensor that goes from unknown to on has just started.
  - alias: It rang, and did not just come back
    condition: template
    value_template: >-
      {{ trigger.platform != 'state' or (trigger.from_state is not none
         and trigger.to_state is not none
         and (trigger.to_state.state != 'on' or trigger.from_state.state == 'off')) }}

actions:
  - action: ws2815.alert
    target: !input lights
    data:
      effect: !input effect
      rgb_color: !input color
      palette: light_color
      speed: !input speed
      intensity: 100
      brightness_pct: !input brightness_pct
      duration: !input seconds
      transition: 0.2
