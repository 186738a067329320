# An ESP32 with four outputs.
substitutions:
  board_file: esp32-quad.yaml
  data_pin_2: GPIO17
  data_pin_3: GPIO18
  data_pin_4: GPIO19

packages:
  first_output: !include esp32.yaml

ws2815:
  outputs:
    - pin: ${data_pin_2}
    - pin: ${data_pin_3}
    - pin: ${data_pin_4}
