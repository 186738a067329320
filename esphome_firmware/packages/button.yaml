# A push button from `button_pin` to ground. It switches the light, also without Home Assistant.
binary_sensor:
  - platform: gpio
    id: ws2815_button
    pin:
      number: ${button_pin}
      mode: INPUT_PULLUP
      inverted: true
    filters:
      - delayed_on_off: 30ms
    on_press:
      - ws2815.toggle:
