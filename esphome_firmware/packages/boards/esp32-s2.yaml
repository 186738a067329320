# An ESP32-S2 with one output.
substitutions:
  board_file: esp32-s2.yaml
  data_pin: GPIO16
  button_pin: GPIO7
  relay_pin: GPIO5

packages:
  node: !include ../node.yaml
  wifi: !include ../wifi.yaml

esp32:
  variant: esp32s2

ws2815:
  outputs:
    - pin: ${data_pin}
